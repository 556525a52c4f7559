import { Line } from "../../../lib/exact/point.ts";
import { FlatCore } from "../../../lib/guarding/walk/flat_core.ts";
import { core } from "../../../lib/visibility/regions.ts";
import { InputError, Polygon, shapes } from "../../../mod.ts";
import { anyPolygon, check, fc, type Pairs, wallPoints } from "../../arbitraries.ts";
import { assertEquals } from "../../assert.ts";

const any = fc.noBias(fc.nat(99_999));

/** Maps under which doubles round, overflow, underflow or tell no two vertices apart. */
const MAPS: ((x: number, y: number) => (number | bigint | string)[])[] = [
  (x, y) => [x, y],
  (x, y) => [`${x}/3`, `${x + 7 * y}/21`],
  (x, y) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y],
  (x, y) => [48 + x * 1e-7 + y * 3e-8, 11 + y * 1e-7],
  (x, y) => [(x - 4) * 4e307, (y - 4) * 4e307],
  (x, y) => [x * 1e-320, y * 1e-320],
  (x, y) => [10n ** 30n + BigInt(x), 10n ** 30n + BigInt(y)],
];

function mapped(pairs: Pairs, map: typeof MAPS[0]): Polygon | null {
  try {
    return Polygon.from(pairs.map(([x, y]) => map(x, y)));
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Asks one flat core about several chains from one edge, each as it is and then narrowed. */
function compare(polygon: Polygon, start: number, picks: number[][]): void {
  const { boundary } = polygon, first = start % boundary.size, points = wallPoints(polygon, 3);
  const flat = FlatCore.from(boundary, first);
  for (const [length, a, b] of picks) {
    const wanted = 1 + length % boundary.size, count = flat.take(wanted);
    if (count < wanted) assertEquals(core(boundary, first, count + 1).isEmpty, true);
    const full = core(boundary, first, count);
    const [p, q] = [a, a + 1 + b % (points.length - 1)].map((k) => points[k % points.length]);
    for (const narrowed of [false, true]) {
      if (narrowed) assertEquals(flat.narrow(new Line(p, q)), full.tryClip(new Line(p, q)));
      for (const way of [new Line(q, p), boundary.line(b % boundary.size)]) {
        for (const last of [false, true]) {
          const corner = full.isEmpty ? undefined : full.rightmost(way, last);
          assertEquals(flat.rightmost(way, last)?.exact, corner?.exact);
        }
      }
    }
  }
}

const picks = fc.array(fc.tuple(any, any, any), { minLength: 3, maxLength: 6 });

Deno.test("a flat core has the extremes of a convex set, whatever doubles make of the vertices", () => {
  const property = fc.property(anyPolygon(14), any, picks, (pairs, start, picks) => {
    for (const polygon of MAPS.map((map) => mapped(pairs, map))) {
      if (polygon) compare(polygon, start, picks);
    }
  });
  check(property, 80);
});

Deno.test("so it has for long chains, which it is cut by on demand", () => {
  const rooms = [shapes.saw(300), shapes.flower(400), shapes.arcs(102)];
  const property = fc.property(any, any, picks, (room, start, picks) => {
    compare(rooms[room % rooms.length], start, picks);
  });
  check(property, 60);
});
