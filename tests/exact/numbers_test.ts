import { gcd, nearestDouble } from "../../lib/exact/integer.ts";
import { Rational } from "../../lib/exact/rational.ts";
import { InputError, Point } from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertEquals, assertThrows } from "../assert.ts";

const big = (bits: number) => fc.bigInt(-(1n << BigInt(bits)), 1n << BigInt(bits));

Deno.test("gcd agrees with Euclid", () => {
  const size = fc.oneof(big(20), big(60), big(200), big(1500));
  const property = fc.property(size, size, size, (a, b, factor) => {
    let [x, y] = [a * factor, b * factor];
    while (y !== 0n) [x, y] = [y, x % y];
    assertEquals(gcd(a * factor, b * factor), x < 0n ? -x : x);
  });
  check(property, 500);
});

Deno.test("a fraction rounds as the engine rounds the same decimal, subnormals included", () => {
  const exponent = fc.oneof(fc.integer({ min: -30, max: 30 }), fc.integer({ min: -370, max: 300 }));
  const property = fc.property(fc.oneof(big(54), big(130)), exponent, (digits, power) => {
    const text = `${digits}e${power}`;
    assertEquals(Rational.from(text).toNumber() + 0, Number(text) + 0);
  });
  check(property, 2000);
  assertEquals(nearestDouble(2n ** 53n + 1n, 1n), 2 ** 53);
  assertEquals(nearestDouble(2n ** 153n + 2n ** 100n + 1n, 2n ** 100n), 2 ** 53 + 2);
});

Deno.test("a coordinate means what is written", () => {
  assertEquals(Point.from([0.1, "9.4E-4"]).exact, ["1/10", "47/50000"]);
  assertEquals(Point.from({ x: "-3/7", y: 10n ** 30n }).exact, ["-3/7", `${10n ** 30n}`]);
  assertEquals(Point.from([1e21, "6/-4"]).exact, ["1000000000000000000000", "-3/2"]);
  assertEquals(Point.from([-0, " +.50 "]).exact, ["0", "1/2"]);
  assert(Point.from([0.1, 2]).equals(["1/10", "2.000"]));
  assert(!Point.from([0.1, 2]).equals(["0.10000000000000000001", 2]));
});

Deno.test("what is not a number is refused by name", () => {
  for (const bad of [NaN, Infinity, "", "abc", "0x10", "1/0", "1,5", ".", null, undefined, [1]]) {
    assertEquals(assertThrows(() => Point.from([bad as number, 0]), InputError).code, "bad-number");
  }
  for (const huge of ["1e999999999", "1e-999999999", "1e400", "1".repeat(1001), 10n ** 400n]) {
    assertEquals(assertThrows(() => Point.from([0, huge]), InputError).code, "limit");
  }
  assertEquals(assertThrows(() => Point.from([1]), InputError).code, "bad-point");
});
