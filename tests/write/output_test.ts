import { Guard } from "../../lib/guarding/guarding.ts";
import { measure } from "../../lib/write/measure.ts";
import {
  type Guarding,
  InputError,
  placeGuards,
  Point,
  Polygon,
  shapes,
  solve,
  toCsv,
  toGeoJson,
} from "../../mod.ts";
import { anyPolygon, check, fc } from "../arbitraries.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../assert.ts";

const square = (x: number, y: number, side: number, geographic: boolean) =>
  Polygon.from([[x, y], [x + side, y], [x + side, y + side], [x, y + side]], { geographic });

Deno.test("a guard's direction, angle and length are those of its wedge and chain", () => {
  const room = square(0, 0, 2, false), centre = Point.from([1, 1]);
  const of = (from: number[], to: number[]) => {
    const { direction, angle, length } = measure(new Guard(centre, room.chain(from, to)));
    return { direction, angle, length };
  };
  assertEquals(of([2, 0], [2, 2]), { direction: 0, angle: 90, length: 2 });
  assertEquals(of([2, 2], [2, 0]), { direction: 180, angle: 270, length: 6 });
  assertEquals(of([0, 1], [2, 1]), { direction: 270, angle: 180, length: 4 });
  assertEquals(of([2, 1], [2, 1]), { direction: 180, angle: 360, length: 8 });
});

Deno.test("geographic angles and lengths are true on the ground", () => {
  // On WGS 84 at 60° north, a degree is 55,800 m of longitude and 111,412 m of latitude.
  const block = square(0, 60, 1 / 1024, true), [a, b, c] = block.vertices;
  const { length, angle, direction, bearing } = measure(new Guard(a, block.chain(b, c)));
  assertAlmostEquals(length * 1024, 111_412, 1);
  assertAlmostEquals(angle, Math.atan2(111_412, 55_800) * 180 / Math.PI, 1e-3);
  assertAlmostEquals(direction + bearing!, 90, 1e-5);
  // From the equator to the pole is 10,001,965.729 m.
  const octant = square(0, 0, 90, true);
  const meridian = new Guard(octant.vertices[0], octant.chain([90, 0], [90, 90]));
  assertAlmostEquals(measure(meridian).length, 10_001_965.729, 0.01);
});

Deno.test("CSV and GeoJSON tell the same guarding, and each wedge is a simple polygon", () => {
  check(
    fc.property(anyPolygon(16), (points) => {
      const guarding = solve(Polygon.from(points), { vertexGuards: true, wholeEdges: true });
      const rows = toCsv(guarding).trimEnd().split("\n").slice(1).map((row) =>
        row.split(",").map(Number)
      );
      const { features } = JSON.parse(toGeoJson(guarding));
      assertEquals([rows.length, features.length], [guarding.count, 1 + 3 * guarding.count]);
      const twiceArea = (ring: number[][]) =>
        ring.slice(1).reduce((sum, [x, y], i) => sum + ring[i][0] * y - x * ring[i][1], 0);
      assert(twiceArea(features[0].geometry.coordinates[0]) > 0);
      for (const [i, { at, from, to, chain }] of guarding.guards.entries()) {
        const [wedge, wall, guard] = [0, 1, 2].map((k) => features[1 + k * guarding.count + i]);
        const { direction, angle, length } = guard.properties;
        assertEquals(rows[i].slice(0, 10), [i, ...at, direction, angle, ...from, ...to, length]);
        assertEquals(guard.geometry.coordinates, [...at]);
        assertEquals(wall.geometry.coordinates, chain.points.map((point) => [...point]));
        let area = 0;
        for (const [ring] of wedge.geometry?.coordinates ?? []) {
          assertEquals(Polygon.from(ring).size, ring.length - 1);
          area += twiceArea(ring);
        }
        assertEquals(area, twiceArea([[...at], ...wall.geometry.coordinates, [...at]]) + 0);
      }
    }),
    100,
  );
});

Deno.test("a name stays text in a spreadsheet", () => {
  const cell = (name: string) =>
    toCsv(solve(Polygon.from([[0, 0], [4, 0], [0, 3]], { name }))).match(
      /,12,(.*)(,[^,]*){3}\n$/,
    )![1];
  assertEquals(cell("=1+1"), "'=1+1");
  assertEquals(cell("\t@a"), "' @a");
  assertEquals(cell('a,"b"\n;=c'), `"a,""b"" ;'=c"`);
  assertThrows(() => toCsv({} as never), InputError, "Guarding");
});

Deno.test("a CSV tells where to aim and how wide a view it takes, beside the paper's wedge", () => {
  const columns = (guarding: Guarding, ...names: string[]) => {
    const [header, ...rows] = toCsv(guarding).trim().split("\n").map((line) => line.split(","));
    return rows.map((row) => names.map((name) => Number(row[header.indexOf(name)])));
  };
  const corner = placeGuards(square(0, 0, 2, false), [[2, 0]]);
  assertEquals(columns(corner, "angle", "ring", "aim", "field_of_view"), [[360, 0, 135, 90]]);
  const southEast = placeGuards(square(0, 0, 1 / 1024, true), [[1 / 1024, 0]]);
  assertEquals(columns(southEast, "aim", "aim_bearing", "field_of_view"), [[135, 315, 90]]);
  assertEquals(columns(solve(shapes.colonnade(1, 1)), "ring").flat(), [0, 0, 1, 1]);
});
