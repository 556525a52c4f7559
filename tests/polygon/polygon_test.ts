import { InputError, Polygon } from "../../mod.ts";
import { anyPolygon, check, fc, type Pairs, U_SHAPE } from "../arbitraries.ts";
import { assert, assertEquals, assertThrows } from "../assert.ts";
import { exact, inside } from "../oracle.ts";

Deno.test("errors name the cause, the place and the input's own vertex numbers", () => {
  const cases: [unknown, string, string][] = [
    [
      [[0, 0], [0, 0], [2, 2], [2, 0], [0, 2]],
      "not-simple",
      "crosses itself at (1, 1): edge 0-2 meets edge 3-4",
    ],
    [[[0, 0], [4, 0], [4, 4], [2, 0], [0, 4]], "not-simple", "touches itself at (2, 0): edge 0-1"],
    [[[0, 0], [4, 0], [2, 0], [2, 2]], "not-simple", "doubles back on itself at (4, 0)"],
    [[[0, 0], [1, 1], [0, 0], [1, 1]], "too-few-points", "found 2"],
    [[], "too-few-points", "found 0"],
    [[[0, 0], [0.1, 0.2], [0.3, 0.6]], "no-area", "no area"],
    [[[0, 0], [1, NaN], [0, 1]], "bad-number", "Vertex 1: Expected a finite number, found NaN"],
    [[[0, 0], [1], [0, 1]], "bad-point", "Vertex 1: Expected a point"],
    [undefined, "bad-point", "Expected a list of points"],
    [new Array(2_000_002), "limit", "2,000,000"],
  ];
  for (const [input, code, text] of cases) {
    assertEquals(assertThrows(() => Polygon.from(input as Pairs), InputError, text).code, code);
  }
});

Deno.test("repeats are dropped and the input's order is kept, whichever way it runs", () => {
  const polygon = Polygon.from([[0, 0], [0, 1], ["0.0", "2/2"], { x: 1, y: 1 }, [1, 0], [0, 0]]);
  assertEquals(polygon.toJSON(), [["0", "0"], ["0", "1"], ["1", "1"], ["1", "0"]]);
  assertEquals(polygon.chain([0, 0], [1, 1]).points.join(" "), "(0, 0) (1, 0) (1, 1)");
});

Deno.test("contains agrees with counting crossings", () => {
  const point = fc.tuple(fc.nat(16), fc.nat(16)).map(([x, y]) => [x / 2, y / 2]);
  check(fc.property(anyPolygon(), fc.array(point), (points, samples) => {
    const polygon = Polygon.from(points), ring = points.map(exact);
    for (const p of samples) assertEquals(polygon.contains(p), inside(ring, exact(p)));
  }));
});

Deno.test("boundary points can be named by share or by nearness, and must be exact otherwise", () => {
  const polygon = Polygon.from(U_SHAPE);
  assertEquals(polygon.pointAt(0.125).exact, ["3/2", "0"]);
  assertEquals(polygon.nearest([2.9, 0.5]).exact, ["3", "1/2"]);
  assertEquals(polygon.chain([2, 0], [1, 0]).edgeCount, 9);
  assert(polygon.chain([2, 0], [2, 0]).isWhole);
  assertThrows(() => polygon.chain([2.9, 0.5], [0, 0]), InputError, "not exactly on the boundary");
});
