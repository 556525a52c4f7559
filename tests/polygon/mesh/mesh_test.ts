import { balanced } from "../../../lib/polygon/mesh/balance.ts";
import type { Boundary } from "../../../lib/polygon/boundary.ts";
import { nextHalf, WALL } from "../../../lib/polygon/mesh/half_edges.ts";
import { refine } from "../../../lib/polygon/mesh/refine.ts";
import { doorsBetween } from "../../../lib/visibility/sleeve.ts";
import { InputError, NotSimpleError, Point, Polygon, shapes } from "../../../mod.ts";
import { anyPolygon, check, fc, U_SHAPE, wallPoints } from "../../arbitraries.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../../assert.ts";
import { exact, lies, simple } from "../../oracle.ts";

function assertTriangulated({ boundary }: { boundary: Boundary }) {
  const { origin, twin, wall } = boundary.mesh;
  assertEquals(origin.length, 3 * (boundary.size - 2));
  for (let half = 0; half < origin.length; half++) {
    const [a, b, c] = [half, nextHalf(half), nextHalf(nextHalf(half))].map((h) => origin[h]);
    assertEquals(boundary.orient(a, b, c), 1);
    if (twin[half] === WALL) assertEquals([wall[a], b], [half, boundary.next(a)]);
    else assertEquals([twin[twin[half]], origin[twin[half]]], [half, b]);
  }
  assertEquals(twin.filter((half) => half === WALL).length, boundary.size);
}

Deno.test("every polygon is cut into proper triangles that fit together", () => {
  check(fc.property(anyPolygon(40), (points) => assertTriangulated(Polygon.from(points))), 200);
});

Deno.test("balancing keeps the triangulation proper, and shortens the way across a round room", () => {
  check(fc.property(anyPolygon(40), (points) => {
    assertTriangulated({ boundary: balanced(Polygon.from(points).boundary) });
  }));
  const saw = balanced(shapes.saw(4000).boundary);
  assert(doorsBetween(saw, saw.triangleAt(0), saw.triangleAt(2000)).length < 60);
});

Deno.test("refining a comb, however it lies, leaves a proper mesh without large fans", () => {
  for (const [a, b] of [[1, 0], [0, 1], [3, -4]]) {
    const comb = Polygon.from(
      shapes.comb(400).vertices.map(({ x, y }) => [a * x - b * y, b * x + a * y]),
    );
    const { boundary, into, back } = refine(comb.boundary), degree = new Int32Array(boundary.size);
    assertTriangulated({ boundary });
    for (const vertex of boundary.mesh.origin) assert(++degree[vertex] < 50);
    for (const point of wallPoints(comb, 4).slice(0, 12)) {
      const position = comb.boundary.locate(point), fine = into(position);
      assertEquals(fine.edge, boundary.locate(point).edge);
      assertEquals(comb.boundary.order(back(fine), position), 0);
    }
  }
});

Deno.test("an upright corridor gets a proper mesh in which facing walls are close", () => {
  const side = shapes.comb(400).vertices.slice(2).map(({ x, y }) => [y, x]);
  const corridor = Polygon.from([...side, ...side.toReversed().map(([x, y]) => [-x, y])]);
  const across = (boundary: Boundary) => {
    const [a, b] = [[1, 800], [-1, 800]].map((point) => boundary.locate(Point.from(point)).edge);
    return doorsBetween(boundary, boundary.triangleAt(a), boundary.triangleAt(b)).length;
  };
  assertTriangulated(refine(corridor.boundary));
  assert(across(corridor.boundary) > 100 && across(refine(corridor.boundary).boundary) < 10);
});

Deno.test("the sweep accepts exactly the simple outlines, and its fault lies on both edges", () => {
  const cell = fc.tuple(fc.noBias(fc.nat(5)), fc.noBias(fc.nat(5)));
  const moved = fc.tuple(anyPolygon(), fc.nat(99), cell)
    .map(([points, i, to]) => points.with(i % points.length, to));
  const rings = fc.oneof(fc.array(cell, { minLength: 3, maxLength: 9 }), moved)
    .filter((ring) => ring.every((p, i) => `${p}` !== `${ring.at(i - 1)}`));
  const property = fc.property(rings, (ring) => {
    if (simple(ring.map(exact))) return assertTriangulated(Polygon.from(ring));
    const error = assertThrows(() => Polygon.from(ring), InputError);
    if (!(error instanceof NotSimpleError)) return;
    for (const [a, b] of error.edges) assert(lies(exact(error.at), exact(a), exact(b)));
  });
  check(property, 800);
});

Deno.test("vertices that no double can tell apart are still distinct and in order", () => {
  const far = 10n ** 40n;
  const polygon = Polygon.from(U_SHAPE.map(([x, y]) => [far + BigInt(x), far - BigInt(y)]));
  assertTriangulated(polygon);
  assertEquals(polygon.reflexVertices.length, 2);
  assertAlmostEquals(polygon.fractionOf(polygon.pointAt(0.3)), 0.3);
});
