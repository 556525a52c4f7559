import {
  coveringRegion,
  InputError,
  lemma1,
  type Point,
  Polygon,
  sees,
  shapes,
  solve,
  triangulation,
  verify,
} from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertEquals, assertThrows } from "../assert.ts";
import { ell, polygons } from "./fixtures.ts";

const twiceArea = (ring: readonly Point[]): number =>
  ring.reduce((sum, p, i) => sum + ring.at(i - 1)!.x * p.y - ring.at(i - 1)!.y * p.x, 0);

function assertTheorem1(polygon: Polygon): void {
  const guarding = solve(polygon, { method: "combinatorial" }), { size } = polygon;
  assertEquals(guarding.method, "combinatorial");
  assertEquals(verify(guarding).problems, []);
  assert(guarding.count <= Math.max(1, Math.floor((size - 2) / 2)), `${guarding} for n = ${size}`);
  const vertices = new Set(polygon.vertices);
  assert(guarding.guards.every((guard) => vertices.has(guard.at)));
}

Deno.test("the triangles tile the polygon, and the diameter path is a longest path", () => {
  check(fc.property(polygons(), (polygon) => {
    const { triangles, diagonals, dualTree, diameterPath, diameter } = triangulation(polygon);
    const areas = triangles.map(twiceArea);
    assert(areas.every((area) => area > 0));
    assertEquals(areas.reduce((a, b) => a + b), Math.abs(twiceArea(polygon.vertices)));
    assertEquals([triangles.length, dualTree.length], [polygon.size - 2, polygon.size - 3]);
    const far = triangles.map((_, a) => triangles.map((_, b): number => a === b ? 0 : Infinity));
    dualTree.forEach(([a, b], i) => {
      far[a][b] = far[b][a] = 1;
      assert(sees(polygon, ...diagonals[i]));
      assert(diagonals[i].every((end) => triangles[a].includes(end) && triangles[b].includes(end)));
    });
    for (const via of far.keys()) {
      for (const row of far) {
        row.forEach((old, b) => row[b] = Math.min(old, row[via] + far[via][b]));
      }
    }
    assertEquals(diameter, Math.max(...far.flat()));
    diameterPath.forEach((node, i) => {
      assertEquals([far[diameterPath[0]][node], far[node][diameterPath[diameter]]], [
        i,
        diameter - i,
      ]);
    });
  }));
});

Deno.test("Lemma 1: the vertices cover the edges that the statement says", () => {
  const statements = new Set<number>();
  check(
    fc.property(polygons(14).filter(({ size }) => size >= 8), (polygon) => {
      const { statement, guards, vertexNumbers } = lemma1(polygon);
      const edges = new Set(guards.flatMap(({ chain }) => chain.points.slice(1)));
      statements.add(statement);
      assertEquals(guards.map(({ chain }) => chain.edgeCount), statement === 1 ? [6] : [4, 4]);
      assertEquals(edges.size, 5 + statement);
      guards.forEach(({ at, chain }, i) => {
        assert(coveringRegion(chain).contains(at));
        assert(polygon.vertices[vertexNumbers[i]].equals(at));
      });
    }),
    400,
  );
  assertEquals([...statements].sort(), [1, 2, 3]);
  assertThrows(() => lemma1(ell), InputError, "at least 8 vertices, found 6");
});

Deno.test("Theorem 1: the guarding verifies and meets its bound", () => {
  const sizes = new Set<number>();
  check(
    fc.property(fc.oneof(polygons(8), polygons(24)), (polygon) => {
      sizes.add(polygon.size);
      assertTheorem1(polygon);
    }),
    500,
  );
  assert([3, 4, 5, 6, 7, 8].every((size) => sizes.has(size)));
});

Deno.test("Theorem 1 with nearly all vertices straight, and on a deep dual tree", () => {
  for (let n = 3; n < 14; n++) {
    assertTheorem1(Polygon.from([...Array.from({ length: n - 1 }, (_, x) => [x, 0]), [0, 1]]));
  }
  assertTheorem1(shapes.staircase(10_000));
});

Deno.test("Theorem 1 is tight: the lower-bound polygons need exactly ⌊(n − 2) / 2⌋ guards", () => {
  for (let n = 6; n <= 103; n += n % 2 === 0 ? 1 : 3) {
    const polygon = shapes.lowerBound(n), guarding = solve(polygon), most = Math.floor((n - 2) / 2);
    assertEquals([polygon.size, guarding.count, guarding.lowerBound], [n, most, most]);
    assertEquals(verify(guarding).problems, []);
    assertTheorem1(polygon);
    if (n % 2 === 0) assertEquals(solve(shapes.arcs(n)).count, most);
  }
});
