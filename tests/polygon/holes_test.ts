import { roundPillar } from "../../bench/families.ts";
import { InputError, NotSimpleError, parseGuarding, Polygon, solve, verify } from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertEquals, assertThrows } from "../assert.ts";
import { exact, fits, simple } from "../oracle.ts";

const box = (x: number, y: number, side: number) =>
  [[0, 0], [side, 0], [side, side], [0, side]].map(([dx, dy]) => [x + dx, y + dy]);
const HALL = box(0, 0, 10);

Deno.test("rings that cross, touch, nest or lie outside are refused, with the place", () => {
  const cases: [number[][][], string][] = [
    [[box(9, 4, 2)], "Hole 1 crosses the outer wall at (10, "],
    [[[[0, 5], [2, 4], [2, 6]]], "Hole 1 touches the outer wall at (0, 5): edge 0-3 meets edge 4-"],
    [[box(1, 1, 2), box(3, 3, 2)], "Hole 2 touches hole 1 at (3, 3)"],
    [[box(3, 3, 1), box(2, 2, 5)], "Hole 1 lies inside hole 2, at (3, 3)"],
    [[box(1, 1, 1), box(20, 2, 5)], "Hole 2 lies outside the outer wall, at (20, 2)"],
    [[box(-5, -5, 30)], "Hole 1 lies outside the outer wall"],
    [[[[2, 2], [4, 4], [4, 2], [2, 4]]], "Hole 1 crosses itself at (3, 3)"],
  ];
  for (const [holes, text] of cases) {
    const error = assertThrows(() => Polygon.from(HALL, { holes }), NotSimpleError, text);
    assertEquals(error.rings.length, holes.length + 1);
  }
  const flawed: [unknown, string][] = [
    [[[[1, 1], [2, 2]]], "Hole 1 needs at least 3"],
    [[[]], "Hole 1 needs at least 3"],
    [[[[1, 1], [2, 2], [3, 3]]], "Hole 1 has no area"],
    [[[[1, 1], ["x", 2]]], "Hole 1, point 1"],
    [box(1, 1, 2), "Hole 1, point 0"],
    [[7], "hole 1 to be a list of points"],
    [7, "holes to be a list of rings"],
  ];
  for (const [holes, text] of flawed) {
    assertThrows(() => Polygon.from(HALL, { holes } as never), InputError, text);
  }
});

Deno.test("the sweep accepts exactly the holes that fit", () => {
  const point = fc.tuple(fc.noBias(fc.nat(12)), fc.noBias(fc.nat(12)));
  const hole = fc.tuple(
    point,
    fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 3, maxLength: 4 }),
  )
    .map(([[x, y], ring]) => ring.map(([dx, dy]) => [x + dx - 2, y + dy - 2]))
    .filter((ring) => new Set(ring.map(String)).size === ring.length && simple(ring.map(exact)));
  let accepted = 0;
  const property = fc.property(fc.array(hole, { minLength: 1, maxLength: 3 }), (holes) => {
    const rings = [HALL, ...holes].map((ring) => ring.map(exact));
    const make = () => Polygon.from(HALL, { holes });
    if (!holes.every((_, k) => fits(rings.slice(0, k + 1), rings[k + 1]))) {
      return void assertThrows(make, InputError);
    }
    const { size, boundary } = make();
    assertEquals(boundary.mesh.origin.length / 3, size + 2 * holes.length - 2);
    accepted++;
  });
  check(property, 600);
  assert(accepted > 30);
});

Deno.test("holes keep the input's order and numbers, through JSON and a result file", () => {
  const holes = [[...box(2, 2, 2), [2, 2]], box(6, 6, 2).reverse()];
  const polygon = Polygon.from(HALL, { holes });
  assertEquals(`${polygon}`, "Polygon with 12 vertices and 2 holes");
  assertEquals(polygon.holes[1].join(" "), "(6, 8) (8, 8) (8, 6) (6, 6)");
  assertEquals(polygon.chain(4, 6).points.join(" "), "(2, 2) (2, 4) (4, 4)");
  assertEquals([polygon.chain(9, 10).ring, `${polygon.pointAt(0.25, 2)}`], [2, "(8, 8)"]);
  assertThrows(() => polygon.chain(0, 4), InputError, "one ring");
  assertThrows(() => polygon.chain(8, 4), InputError, "was dropped");
  assertEquals(Polygon.from(polygon.toJSON()).toJSON(), polygon.toJSON());
  const document = solve(polygon, { rings: [2, 1] }).toJSON();
  assertEquals([document.format, document.problem?.rings], ["contiguous-guarding/2", [1, 2]]);
  assertEquals(parseGuarding(JSON.stringify(document)).toJSON(), document);
  assertEquals(solve(Polygon.from(HALL, { holes: [] })).toJSON().format, "contiguous-guarding/1");
});

Deno.test("a ring that two guards cover has no witness, and one that needs more has", () => {
  const hexagon = [[3, 6], [4, 6], [5, 7], [4, 8], [3, 8], [2, 7]];
  const guarding = solve(Polygon.from(HALL, { holes: [box(6, 2, 2), hexagon] }));
  const counts = [1, 2].map((k) => guarding.guards.filter(({ ring }) => ring === k).length);
  assertEquals([counts, guarding.witness.holes], [[2, 2], [[], []]]);
  assertEquals([guarding.lowerBound, verify(guarding).problems], [guarding.count, []]);
  const { witness } = solve(guarding.polygon, { rings: [1, 2] });
  assertEquals(`${witness}`, "Witness: no guard sees a whole ring, so at least 4 guards");
  const tight = solve(Polygon.from(roundPillar(40, 0.9)));
  assert(tight.witness.holes[0].length > 2);
});
