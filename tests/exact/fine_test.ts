import { meet } from "../../lib/exact/constructions.ts";
import { fineTurn } from "../../lib/exact/fine.ts";
import { Line } from "../../lib/exact/point.ts";
import { orient, turn } from "../../lib/exact/predicates.ts";
import { Rational } from "../../lib/exact/rational.ts";
import { Point } from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertEquals } from "../assert.ts";
import { cross, type Exact, exact, mix, turnOf } from "../oracle.ts";

/** The binary value of a double. */
function binary(value: number) {
  let den = 1n;
  for (; !Number.isInteger(value); value *= 2) den *= 2n;
  return new Rational(BigInt(value), den);
}

/** Checks both of a point's error bounds, before it has tails and after. */
function assertBounds(point: Point, truth: Exact) {
  const isWithin = (value: Rational, axis: number, error: number) =>
    error === Infinity ||
    [value.sub(truth[axis]), truth[axis].sub(value)].every((gap) =>
      gap.compare(binary(error)) <= 0
    );
  const estimatesHold = () =>
    [point.ax, point.ay].every((value, axis) => isWithin(binary(value), axis, point.error));
  assert(estimatesHold());
  const tails = point.tails();
  assert(estimatesHold());
  for (const [axis, value] of [point.ax, point.ay].entries()) {
    assert(isWithin(binary(value).add(binary(tails[axis])), axis, tails[2 + axis]), `${tails}`);
  }
}

/** Points that doubles put along a slanting wall, or along a steep parabola. */
const nearlyInLine = (count: number) =>
  fc.tuple(
    fc.constantFrom(0, 0.3, -48.862011, 5e6),
    fc.constantFrom(1, 0.1, 1 / 16, 1e-7, 1e9 + 7),
    fc.nat(7),
    fc.array(fc.noBias(fc.nat(1000)), { minLength: count, maxLength: count }),
  ).map(([origin, step, angle, shares]) => {
    const [dx, dy] = angle === 0 ? [3, 4] : [Math.cos(angle), Math.sin(angle)];
    return shares.map((k) =>
      angle === 7
        ? [origin + k * step, (k + 1e6) ** 2]
        : [origin + k * step * dx, origin + k * step * dy]
    );
  });

Deno.test("a tail is what the printed decimal exceeds its double by", () => {
  const numbers = fc.oneof(
    fc.noBias(fc.double({ min: -1e17, max: 1e17, noNaN: true })),
    fc.tuple(fc.noBias(fc.integer()), fc.integer({ min: -15, max: 3 }), fc.constantFrom(1, 3, 7))
      .map(([digits, power, by]) => Number(`${digits}e${power}`) / by),
    fc.constantFrom(0.1, 0.001, 1.001, 999.999, 0.9999999999999999, 1000.0000000000001),
  );
  const property = fc.property(numbers, numbers, (x, y) => {
    const point = Point.from([x, y]), size = Math.abs(x);
    assertBounds(point, exact([x, y]));
    if (size > 1e-5 && size < 2 ** 53) assert(point.tails()[2] < size * 2 ** -100);
  });
  check(property, 2000);
});

Deno.test("points nearly in line turn as their decimals do, and most need no BigInt for it", () => {
  let decided = 0;
  const property = fc.property(nearlyInLine(4), (pairs) => {
    const [p, q, r, s] = pairs.map((pair) => Point.from(pair)), [a, b, c, d] = pairs.map(exact);
    assertEquals(orient(p, q, r), turnOf(a, b, c));
    assertEquals(turn(new Line(p, q), new Line(r, s)), cross(c, d, a).compare(cross(c, d, b)));
    if (fineTurn(p, q, p, r) !== null) decided++;
  });
  check(property, 2000);
  assert(decided > 1800, `${decided}`);
});

Deno.test("a product is called 0 only if it is less than the least that its decimals allow", () => {
  const turnAt = (...pairs: number[][]) => {
    const [p, q, r] = pairs.map((pair) => Point.from(pair));
    return fineTurn(p, q, p, r);
  };
  assertEquals(turnAt([0.1, 0.2], [0.4, 0.8], [0.7, 1.4]), 0);
  // These products are 1, and the larger ones have an error bound above that.
  const turns = [45, 48, 49, 50, 51, 52].map((bits) => {
    const k = 2 ** bits;
    return turnAt([0, 0], [k - 1, k - 2], [k, k - 1]);
  });
  assertEquals(new Set(turns), new Set([1, null]));
});

Deno.test("crossings of lines that are nearly parallel, and crossings of those, keep within their bounds", () => {
  const picks = fc.array(fc.noBias(fc.nat(999)), { minLength: 36, maxLength: 36 });
  const property = fc.property(nearlyInLine(6), picks, (pairs, picks) => {
    const points = pairs.map((pair) => Point.from(pair)), truth = pairs.map(exact);
    for (let k = 0; k < picks.length; k += 6) {
      const [a, b, c, d, e, f] = picks.slice(k, k + 6).map((pick) => pick % points.length);
      const from = cross(truth[c], truth[d], truth[a]), to = cross(truth[c], truth[d], truth[b]);
      if (from.compare(to) === 0) continue;
      const point = meet(new Line(points[a], points[b]), new Line(points[c], points[d]));
      const value = mix(truth[a], truth[b], from.div(from.sub(to)));
      assertBounds(point, value);
      assertEquals(orient(points[e], point, points[f]), turnOf(truth[e], value, truth[f]));
      assertBounds(point, value);
      points.push(point);
      truth.push(value);
    }
  });
  check(property, 600);
});
