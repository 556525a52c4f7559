import { Line } from "../../lib/exact/point.ts";
import { side } from "../../lib/exact/predicates.ts";
import { Hull } from "../../lib/polygon/mesh/hull.ts";
import { isBlindRow } from "../../lib/visibility/blind_rows.ts";
import { Core } from "../../lib/visibility/core.ts";
import { EdgeRun, NO_EDGE } from "../../lib/visibility/edge_run.ts";
import { core } from "../../lib/visibility/regions.ts";
import { type Point, Polygon, shapes } from "../../mod.ts";
import { check, fc, U_SHAPE, wallPoints } from "../arbitraries.ts";
import { assert, assertEquals } from "../assert.ts";

const far = 10n ** 30n;
const ROOMS = [
  shapes.saw(1200),
  shapes.flower(1500),
  Polygon.from(wallPoints(Polygon.from(U_SHAPE), 150)),
  // No double tells two of its vertices apart.
  Polygon.from(shapes.saw(400).vertices.map(({ x, y }) => [far + BigInt(x), far + BigInt(y)])),
].map((polygon) => polygon.boundary);

const any = fc.noBias(fc.nat(99_999));
const runs = fc.tuple(fc.constantFrom(...ROOMS.keys()), any, any).map(([k, a, b]) => {
  const { size } = ROOMS[k];
  return [k, a % size, 1 + b % (size >> 1)];
});

Deno.test("a core that is cut on demand has the extremes of one cut edge by edge", () => {
  const property = fc.property(runs, any, ([k, first, count], pick) => {
    const boundary = ROOMS[k], way = boundary.line(pick % boundary.size);
    const lazy = new Core(boundary, first, count), full = core(boundary, first, count);
    for (const last of [false, true]) {
      const found = lazy.settle(lazy.bound, (set) => set.rightmost(way, last));
      assertEquals(found?.exact, full.isEmpty ? undefined : full.rightmost(way, last).exact);
    }
  });
  check(property, 120);
});

Deno.test("a run of edges names one that hides a point, whenever there is one", () => {
  const property = fc.property(runs, ([k, first, count]) => {
    const boundary = ROOMS[k], run = new EdgeRun(boundary, first, count);
    const lines = Array.from(
      { length: count },
      (_, i) => boundary.line(boundary.advance(first, i)),
    );
    // The corners of a slightly larger core are on the border or just behind it.
    for (const point of core(boundary, boundary.next(first), count - 3).corners.slice(0, 20)) {
      const edge = run.hiding(point);
      if (edge === NO_EDGE) assert(lines.every((line) => side(line, point) >= 0));
      else assert(side(boundary.line(edge), point) < 0 && boundary.distance(first, edge) < count);
    }
  });
  check(property, 40);
});

Deno.test("a row is called blind only if each of its vertices is behind an edge of the chain", () => {
  const verdicts = new Set<boolean>();
  const chains = fc.array(fc.tuple(fc.nat(300), fc.nat(600)), { minLength: 20 });
  const property = fc.property(runs, chains, ([k, start, most], chains) => {
    const on = ROOMS[k], row = [start, 1 + most % 40] as const;
    for (const [before, length] of chains) {
      const first = on.advance(start, on.size - before), count = 1 + length % on.size;
      const isBlind = isBlindRow(on, row, first, count), run = new EdgeRun(on, first, count);
      verdicts.add(isBlind);
      for (let i = 0; isBlind && i < row[1]; i++) {
        assert(run.hiding(on.point(on.advance(start, i))) !== NO_EDGE);
      }
    }
  });
  check(property, 200);
  assertEquals(verdicts.size, 2);
});

Deno.test("a hull finds a vertex left of a line, whenever there is one", () => {
  const property = fc.property(runs, any, any, fc.boolean(), ([k, first, count], a, b, closed) => {
    const boundary = ROOMS[k],
      among = Array.from({ length: count }, (_, i) => boundary.advance(first, i));
    const [p, q] = [among[a % count], b % boundary.size].map((i) => boundary.point(i));
    fc.pre(p !== q);
    const line = new Line(p, q), isLeft = (point: Point) => side(line, point) >= (closed ? 0 : 1);
    const hullOf = (row: number[]): Hull => {
      const halves = [row.slice(0, row.length >> 1), row.slice(row.length >> 1)];
      const [shorter = null, rest] = row.length > 8
        ? halves.map((half) => ({ left: hullOf(half) }))
        : [];
      return new Hull(boundary, { size: row.length, leftAt: (i) => row[i], shorter, rest });
    };
    const hull = hullOf(among);
    const any = among.some((i) => isLeft(boundary.point(i)));
    // Asked again and again, it turns from its halves to its corners.
    for (let round = 0; round < 7; round++) {
      const found = hull.cornerLeftOf(p, q, closed);
      assert(found ? isLeft(found) : !any);
    }
  });
  check(property, 200);
});
