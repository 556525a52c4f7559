import { meet } from "../../lib/exact/constructions.ts";
import { Convex } from "../../lib/exact/convex.ts";
import { Line } from "../../lib/exact/point.ts";
import { comparePoints, orient, side, turn } from "../../lib/exact/predicates.ts";
import { Rational } from "../../lib/exact/rational.ts";
import { type List, spliced } from "../../lib/exact/rope.ts";
import { Point } from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertEquals } from "../assert.ts";
import { cross, type Exact, exact, mix, turnOf } from "../oracle.ts";

/** Points of a small grid, full of ties, after a shift, a scale and a nudge that doubles miss. */
const awkward = (count: number) =>
  fc.tuple(
    fc.constantFrom("0", "0.1", "48.862011", "4000000", "1e15", "1e30", "-1/3"),
    fc.constantFrom("1", "0.5", "0.1", "1e-7", "1/7", "1000003", "1e-200", "1e200"),
    fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.constantFrom("0", "0", "0", "1e-17")), {
      minLength: count,
      maxLength: count,
    }),
  ).map(([shift, scale, cells]) => {
    const place = (k: number, nudge: string): string | number => {
      const value = Rational.from(k).add(Rational.from(nudge)).mul(Rational.from(scale))
        .add(Rational.from(shift));
      return Rational.from(value.toNumber()).compare(value) === 0 ? value.toNumber() : `${value}`;
    };
    return cells.map(([x, y, nudge]) => [place(x, nudge), place(y, "0")]);
  });

Deno.test("predicates on crossings of crossings agree with plain fractions", () => {
  const picks = fc.array(fc.noBias(fc.nat(999)), { minLength: 49, maxLength: 49 });
  const property = fc.property(awkward(6), picks, (pairs, picks) => {
    const points = pairs.map((pair) => Point.from(pair)), truth: Exact[] = pairs.map(exact);
    for (let k = 0; k < picks.length; k += 7) {
      const [a, b, c, d, e, f, g] = picks.slice(k, k + 7).map((pick) => pick % points.length);
      const from = cross(truth[c], truth[d], truth[a]), to = cross(truth[c], truth[d], truth[b]);
      const first = new Line(points[a], points[b]), second = new Line(points[c], points[d]);
      assertEquals(turn(first, second), from.compare(to));
      if (from.compare(to) === 0) continue;
      const point = meet(first, second), value = mix(truth[a], truth[b], from.div(from.sub(to)));
      points.push(point);
      truth.push(value);
      assertEquals(orient(points[e], point, points[f]), turnOf(truth[e], value, truth[f]));
      const order = value[0].compare(truth[g][0]) || value[1].compare(truth[g][1]);
      assertEquals(comparePoints(point, points[g]), order);
    }
    points.forEach((point, i) => assertEquals(point.exact, [`${truth[i][0]}`, `${truth[i][1]}`]));
  });
  check(property, 300);
});

Deno.test("a convex set cut by many lines keeps exactly the points on their inner sides", () => {
  const ring = [...Array(41).keys()].map((k) => Point.from([k - 20, (k - 20) ** 2]));
  const corner = fc.noBias(fc.nat(ring.length - 1));
  const cuts = fc.array(fc.tuple(corner, corner).filter(([i, j]) => i !== j), { maxLength: 6 });
  const property = fc.property(cuts, (cuts) => {
    const set = Convex.of([...ring]), lines = cuts.map(([i, j]) => new Line(ring[i], ring[j]));
    for (const line of lines) {
      const reaches = set.vertices().some((point) => side(line, point) >= 0);
      assertEquals(set.reaches(line), reaches);
      assertEquals(set.clip(line), reaches);
    }
    const kept = (point: Point) => lines.every((line) => side(line, point) >= 0);
    assert(set.vertices().every(kept));
    for (const point of ring) assertEquals(set.contains(point), kept(point));
  });
  check(property, 300);
});

Deno.test("a set of many sides holds exactly the points that are within each, even if it is thin", () => {
  const at = (x: number, y: number) => Point.from([x, y]), small = fc.integer({ min: -4, max: 4 });
  const ways = fc.array(fc.tuple(small, small, fc.nat(6)), { maxLength: 60, size: "max" });
  const dome = [...Array(15).keys()].map((k) => [k - 7, (k - 7) ** 2 - 52]);
  const barrel = [...dome, ...dome.map(([x, y]) => [-x, -y])];
  const property = fc.property(ways, fc.boolean(), (ways, upright) => {
    const set = Convex.of(barrel.map(([x, y]) => upright ? at(x, y) : at(-y, x)));
    // A cut of no depth goes through the origin, so that sides of no length pile up there.
    for (const [x, y, depth] of ways.filter(([x, y]) => x || y)) {
      set.clip(new Line(at(depth * y, -depth * x), at(depth * y + x, y - depth * x)));
      const { lines, corners } = set;
      const grid = [...Array(19 * 19).keys()].map((k) => at(k % 19 - 9, Math.floor(k / 19) - 9));
      for (const point of set.size > 12 ? [...corners, ...grid] : []) {
        assertEquals(set.contains(point), lines.every((line) => side(line, point) >= 0));
      }
    }
  });
  check(property, 60);
});

Deno.test("a list spliced again and again equals an array, and its old versions stay whole", () => {
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(400), fc.nat(300)), {
    size: "medium",
  });
  check(
    fc.property(edits, (edits) => {
      const lists: List<number>[] = [[]], arrays: number[][] = [[]];
      for (const [k, [place, most, added]] of edits.entries()) {
        const start = place % (arrays[k].length + 1),
          count = Math.min(most, arrays[k].length - start);
        const items = Array.from({ length: added }, (_, i) => 1000 * k + i);
        lists.push(spliced(lists[k], start, count, items));
        arrays.push(arrays[k].toSpliced(start, count, ...items));
      }
      lists.forEach((list, k) => {
        assertEquals(`${[...list]}`, `${arrays[k]}`);
        assert(
          list.length === arrays[k].length && arrays[k].every((item, i) => list.at(i) === item),
        );
      });
    }),
    30,
  );
});

Deno.test("a convex set survives as a segment and as a point", () => {
  const at = (x: number, y: number) => Point.from([x, y]);
  const set = Convex.of([at(0, 0), at(4, 0), at(4, 4), at(0, 4)]);
  for (const line of [new Line(at(0, 1), at(3, 2)), new Line(at(1, 0), at(1, 1))]) {
    assert(set.clip(line) && set.clip(line.reversed()));
    assertEquals(set.vertices().length, line.p.x === 0 ? 2 : 1);
  }
  assertEquals(set.vertices()[0].exact, ["1", "4/3"]);
});
