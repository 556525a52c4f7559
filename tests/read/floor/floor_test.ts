import {
  type InputError,
  parsePlan,
  parsePolygons,
  Point,
  Polygon,
  solve,
  verify,
} from "../../../mod.ts";
import { anyPolygon, check, fc, type Pairs } from "../../arbitraries.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "../../assert.ts";
import { areaOf, lines, read, refuses } from "../helpers.ts";

const QUIET = { onNotice() {} };
const wkt = (segments: number[][][]) =>
  `MULTILINESTRING (${segments.map((ends) => `(${ends.map((p) => p.join(" "))})`)})`;
const corners = ({ boundary }: Polygon) =>
  boundary.points().filter((_, i) => boundary.turnAt(i) !== 0).map(String).sort();

Deno.test("a polygon's edges, shuffled, split and drawn twice, enclose that very polygon", () => {
  const noise = fc.array(fc.nat(999), { minLength: 20, maxLength: 20 });
  check(fc.property(anyPolygon(16), noise, (points: Pairs, noise) => {
    const segments = points.flatMap((a, i) => {
      const b = points.at(i - 1)!, middle = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
      const ways = [[[a, b]], [[b, middle], [a, middle]], [[b, a], [middle, a]]];
      return ways[noise[i % 20] % 3].map((ends, k) => ({ ends, rank: noise[(i + k + 1) % 20] }));
    }).sort((p, q) => p.rank - q.rank).map(({ ends }) => ends);
    const [found, ...others] = parsePolygons(wkt(segments), { gap: 0, ...QUIET });
    assertEquals([corners(found as Polygon), others], [corners(Polygon.from(points)), []]);
  }));
});

Deno.test("the floor at a point is what a flood over the cells of a grid reaches", () => {
  const wall = fc.tuple(fc.nat(5), fc.nat(5), fc.boolean());
  check(
    fc.property(
      fc.array(wall, { maxLength: 45, size: "max" }),
      fc.nat(5),
      fc.nat(5),
      (walls, x, y) => {
        // A wall is the left side of a cell, or its bottom.
        const shut = new Set(walls.map(String)), reached = new Set([`${x},${y}`]);
        for (const cell of reached) {
          const [i, j] = cell.split(",").map(Number);
          if (i > 0 && !shut.has(`${i},${j},true`)) reached.add(`${i - 1},${j}`);
          if (i < 5 && !shut.has(`${i + 1},${j},true`)) reached.add(`${i + 1},${j}`);
          if (j > 0 && !shut.has(`${i},${j},false`)) {
            reached.add(`${i},${j - 1}`);
          }
          if (j < 5 && !shut.has(`${i},${j + 1},false`)) reached.add(`${i},${j + 1}`);
        }
        const data = walls.map(([i, j, isUpright]) => `M${i} ${j}${isUpright ? "v" : "h"}1`).join(
          "",
        );
        const { polygon } = read(lines(`M0 0H6V6H0z${data}`), { at: [x + 0.5, y + 0.5] });
        for (let cell = 0; cell < 36; cell++) {
          const i = cell % 6, j = Math.floor(cell / 6);
          assertEquals(polygon.contains([i + 0.5, j + 0.5]), reached.has(`${i},${j}`));
        }
        assertAlmostEquals(areaOf(polygon), reached.size, 0.05);
        assert(verify(solve(polygon)).ok);
      },
    ),
    60,
  );
});

Deno.test("among any lines, every face is a polygon, and the faces fill the frame", () => {
  const end = fc.tuple(fc.nat(6), fc.nat(6)),
    segments = fc.array(fc.tuple(end, end), { maxLength: 9 });
  check(
    fc.property(segments, fc.constantFrom(undefined, 0, 1.5), (segments, gap) => {
      const frame = [[[0, 0], [6, 0], [6, 6]], [[6, 6], [0, 6], [0, 0]]];
      const faces = parsePolygons(wkt([...frame, ...segments]), { gap, ...QUIET });
      const areas = faces.map((face) => face instanceof Polygon ? areaOf(face) : NaN);
      assertAlmostEquals(areas.reduce((a, b) => a + b), 36, 0.06);
    }),
    200,
  );
});

Deno.test("lines that cross give exact corners", () => {
  const { ring, notices } = read(lines("M-1 0H9M0-1V9M-1 2L5 0"), { at: [1, 1] });
  assertEquals([ring, notices], ["0,0 5,0 0,5/3", ""]);
});

Deno.test("a partition gets a stated thickness, and the walls round it stay where they are", () => {
  const { ring, notices } = read(lines("M0 0H20V10H0zM8 0V6"), { at: [1, 1] });
  assertEquals(ring, "0,0 1599/200,0 1599/200,6 1601/200,6 1601/200,0 20,0 20,10 0,10");
  assertStringIncludes(notices, "0.01 units thick");
  assertEquals(read(lines("M0 0H20V10H0zM8 2V6"), { at: [1, 1] }).polygon.holes[0].length, 4);
});

Deno.test("slips of the pen are mended and told of, unless the gap is 0", () => {
  const slips = {
    "rounded ends": "M0 0H100M100.0001 0V50M100 50.0001H0V0",
    "a line that stops short": "M0 0H100V50H0V0.1",
    "a line that runs past": "M0 0H100V50H0V0M40-9V0.3",
  };
  for (const [slip, data] of Object.entries(slips)) {
    const { polygon, notices } = read(lines(data), { at: [9, 9] });
    assertEquals([slip, polygon.size], [slip, 4]);
    assertStringIncludes(notices, "Made lines meet");
  }
  assertEquals(read(lines(slips["a line that runs past"]), { at: [9, 9], gap: 0 }).polygon.size, 8);
  refuses(lines(slips["rounded ends"]), "no-polygon", "do not enclose", { at: [9, 9], gap: 0 });
  const beside = read(lines("M0 0H100V50H0zM40 1e-5V50"), { at: [9, 9] });
  assertEquals(beside.polygon.size, 4);
});

Deno.test("a gap shuts the openings up to its width, flush with their jambs", () => {
  // Two rooms with a door of 1 between them, and a front door of 2, in walls half a unit thick.
  const plan = lines("M2 0H0V6H6V4H6.5V6H12V0H6.5V3H6V0H4V-.5H12.5V6.5H-.5V-.5H2z");
  const at = [3, 3];
  refuses(plan, "no-polygon", "set the option gap to 2 to shut them", { at });
  refuses(plan, "no-polygon", "do not enclose (3, 3)", { at, gap: 1.9 });
  const room = read(plan, { at, gap: 2 });
  assertEquals(corners(room.polygon), ["(0, 0)", "(0, 6)", "(6, 0)", "(6, 6)"]);
  assertStringIncludes(room.notices, "Shut 2 openings up to 2 wide");
  const { polygon } = read(plan, { at, gap: 2, joinRooms: true });
  assertEquals([polygon.contains([9, 3]), polygon.contains([3, -1])], [true, false]);
});

Deno.test("a gap ties a column to the wall only where it shuts off the floor behind it", () => {
  const holes = (column: string, joinRooms = false) =>
    read(lines(`M2 0H0V9H9V0H3${column}`), { at: [2, 2], gap: 1, joinRooms }).holes.length;
  assertEquals([holes("M4 6h2L5 8z"), holes("M4 7h1v1H4z"), holes("M4 7h1v1H4z", true)], [1, 0, 1]);
});

Deno.test("a point on a wall is refused", () => {
  refuses(lines("M0 0H9V9H0z"), "outside", "(0, 3) is on a wall", { at: [0, 3] });
});

Deno.test("repair keeps the largest piece of what is inside, and says what it did", () => {
  const cases: [string, number, string][] = [
    ["(0 0, 9 0, 9 4, 5 4, 9 4, 9 9, 0 9)", 81, "Dropped 1 piece"],
    ["(0 0, 9 9, 9 -3, 0 3)", 43.2, "lost 5.9% of the area"],
    ["(0 0, 9 0, 9 9, 0 9), (1 1, 4 1, 4 4, 1 4), (3 3, 3 6, 6 6, 6 3)", 64, "Dropped"],
    ["(0 0, 9 0, 9 9, 0 9), (0 4, 2 3, 2 5)", 79, "0.001 units thick"],
    ["(0 0, 9 0, 9 9, 0 9), (20 0, 21 0, 21 1)", 81, "Dropped 3 pieces"],
  ];
  for (const [rings, area, words] of cases) {
    refuses(`POLYGON (${rings})`, "not-simple", "the option repair");
    const { polygon, notices } = read(`POLYGON (${rings})`, { repair: true });
    assertAlmostEquals(areaOf(polygon), area, 1e-4);
    assertStringIncludes(notices, words);
  }
  assertEquals(read("0 0\n2 0\n4 0\n0 3", { repair: true }).ring, "0,0 2,0 4,0 0,3");
});

Deno.test("any ring is repaired to a polygon that it winds round", () => {
  check(
    fc.property(
      fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { minLength: 3, maxLength: 9 }),
      (ring) => {
        let polygon;
        try {
          polygon = read(JSON.stringify(ring), { repair: true }).polygon;
        } catch (error) {
          return assertEquals((error as InputError).code, "no-area");
        }
        const { x, y } = parsePlan(JSON.stringify(polygon)).floors[0].at ?? Point.from([-1, -1]);
        const angle = (i: number) =>
          Math.atan2(ring.at(i)![1] - y - 1e-7, ring.at(i)![0] - x - 3e-7);
        const turned = ring.reduce((sum, _, i) => {
          const step = angle(i) - angle(i - 1);
          return sum + Math.atan2(Math.sin(step), Math.cos(step));
        }, 0);
        assert(Math.abs(turned) > 6, `${polygon.vertices}`);
      },
    ),
    200,
  );
});

Deno.test("rooms are not joined through the inside of a wall whose end is open", () => {
  const { polygon } = read(lines("M2 0H0V9H9V0H4M5 9V4M5.1 9V4"), {
    at: [2, 2],
    gap: 2,
    joinRooms: true,
  });
  assertEquals([polygon.contains([7, 7]), polygon.contains([5.05, 7])], [true, false]);
});

Deno.test("a stray line far away does not coarsen the plan", () => {
  const plan = "M0 0H30M30 0V20M30 20H10M10 20V10M10 10H0M0 10V0M-5e6 -7e5h1";
  assertEquals(read(lines(plan), { at: [5, 5] }).ring, "0,0 30,0 30,20 10,20 10,10 0,10");
});

Deno.test("a free-standing T whose stem misses by a hair is one thin hole", () => {
  for (const x of ["4.9999999", "5.0000001"]) {
    const { polygon } = read(lines(`M0 0H9V9H0zM5 2V5M3 4L${x} 3`), { at: [1, 1] });
    assertEquals(polygon.rings.map(({ length }) => length), [4, 8]);
  }
});
