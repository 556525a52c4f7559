import { enclose } from "../../lib/exact/angles.ts";
import { compareLengths } from "../../lib/exact/lengths.ts";
import { Rational, simplestBetween } from "../../lib/exact/rational.ts";
import { Real } from "../../lib/exact/real.ts";
import { Point } from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertAlmostEquals, assertEquals } from "../assert.ts";

const ZERO = new Rational(0n);

Deno.test("a lazy real stays within its error bound, and has the sign of its exact value", () => {
  const number = fc.tuple(
    fc.integer({ min: -9, max: 9 }),
    fc.constantFrom(0, 0, -1, -17, 15, -200, 200),
  )
    .map(([digit, power]) => Rational.from(`${digit}e${power}`));
  const steps = fc.array(fc.tuple(fc.constantFrom("add", "sub", "mul", "div"), number), {
    maxLength: 8,
  });
  const property = fc.property(number, steps, (start, steps) => {
    let [lazy, exact] = [Real.of(start), start];
    for (const [how, other] of steps) {
      if (how === "div" && other.num === 0n) continue;
      [lazy, exact] = [lazy[how](Real.of(other)), exact[how](other)];
    }
    if (lazy.error < Infinity) assert(Math.abs(lazy.value - exact.toNumber()) <= 1.5 * lazy.error);
    assertEquals(lazy.sub(Real.of(exact)).sign(), 0);
    assertEquals(lazy.sign(), exact.compare(ZERO));
  });
  check(property, 1000);
});

Deno.test("an angle is enclosed closely, in its quadrant, and exactly at multiples of 45°", () => {
  for (const degrees of [0.001, 30, 89.999999, 90.5, 110, 179.9999999999, 200, 359.5]) {
    const [low, high] = enclose(Rational.from(degrees), 40)
      .map(([x, y]) => (Math.atan2(y.toNumber(), x.toNumber()) * 180 / Math.PI + 360) % 360);
    assert(low <= degrees && degrees <= high && high - low < 1e-10, `${degrees}`);
    assertEquals(
      [low, high].map((angle) => Math.floor(angle / 90)),
      [degrees, degrees].map((angle) => Math.floor(angle / 90)),
    );
  }
  // tan² 60° is 3, which settles the order far below what doubles can.
  const [low, high] = enclose(new Rational(60n), 300).map(([x, y]) => y.mul(y).div(x.mul(x)));
  assertEquals([low, high].map((square) => square.compare(new Rational(3n))), [-1, 1]);
  assertAlmostEquals(high.sub(low).toNumber() * 2 ** 290, 0, 1);
  const [before, after] = enclose(new Rational(135n), 40);
  assertEquals([before === after, before.join()], [true, "-1,1"]);
});

Deno.test("the simplest fraction in a range has the least denominator there", () => {
  const fraction = fc.tuple(fc.nat(60), fc.integer({ min: 1, max: 40 }))
    .map(([num, den]) => new Rational(BigInt(num), BigInt(den)));
  check(fc.property(fraction, fraction, (a, b) => {
    const [low, high] = [a, b].sort((a, b) => a.compare(b)), found = simplestBetween(low, high);
    assert(low.compare(found) <= 0 && found.compare(high) <= 0);
    for (let den = 1n; den < found.den; den++) {
      assert(new Rational(high.num * den / high.den, den).compare(low) < 0);
    }
  }));
});

Deno.test("lengths of paths are compared exactly, ties included", () => {
  const path = (...points: (number | string)[][]) => points.map((point) => Point.from(point));
  // √2 + √8 is √18.
  const bent = path([0, 0], [1, 1], [3, -1]);
  assertEquals(compareLengths(bent, path([0, 0], [3, 3])), 0);
  const hair = `3.${"0".repeat(60)}1`;
  assertEquals(compareLengths(bent, path([0, 0], [3, hair])), -1);
  assertEquals(compareLengths(path([0, 0], [3, hair]), bent), 1);
});
