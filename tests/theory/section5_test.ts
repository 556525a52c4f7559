import { between } from "../../lib/exact/constructions.ts";
import { Rational } from "../../lib/exact/rational.ts";
import {
  candidateGuards,
  extensions,
  firstEndpoints,
  greedy,
  InputError,
  maximalChains,
  placeGuards,
  type Point,
  type Polygon,
  sees,
  shapes,
  solve,
  startingPoints,
  verify,
} from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertEquals, assertThrows } from "../assert.ts";
import { needs } from "../permissions.ts";
import { ell, hardPolygon, noHardPolygons, polygons, u } from "./fixtures.ts";

/** Past `to` by far less than any feature of the test polygons. */
const justPast = (from: Point, to: Point): Point =>
  between(from, to, new Rational(10n ** 60n + 1n, 10n ** 60n));

function assertNoVertexStart(polygon: Polygon): void {
  assertEquals(solve(polygon, { method: "paper" }).count, 2);
  // If a chain of an optimum ended at a vertex, the greedy from there would match that optimum.
  for (const start of polygon.vertices) {
    assertEquals(greedy(polygon, { start, backwardStep: false }).count, 3);
  }
}

Deno.test("the extensions, Q and S of a U", () => {
  const { ofEdges, ofVertices } = extensions(u), q = candidateGuards(u);
  assertEquals(ofEdges.map(({ to }) => `${to}`), ["(2, 0)", "(3, 1)", "(0, 1)", "(1, 0)"]);
  assertEquals(`${ofVertices}`, "Vertex-extension through vertices 5 and 4, from (0, 1) to (3, 1)");
  assertEquals(`${q}`, "Q: 12 points (8 vertex, 4 boundary, 0 edge-edge, 0 edge-vertex)");
  assertEquals([q.kindOf([1, 1]), q.kindOf([1, 0]), q.kindOf([1.5, 1])], [
    "vertex",
    "boundary",
    null,
  ]);
  assertEquals(
    startingPoints(u).points.join(" "),
    "(1, 0) (2, 0) (3, 1) (3, 1.5) (3, 2) (2, 2) (2, 1) (1, 1) (1, 2) (0, 2) (0, 1.5) (0, 1)",
  );
});

Deno.test("each extension lies in the polygon and could go no farther", () => {
  check(fc.property(polygons(), (polygon) => {
    const all = extensions(polygon), reflex = polygon.reflexVertices;
    assertEquals(all.ofEdges.length, 2 * reflex.length);
    for (const { kind, from, to, edge, vertexNumbers } of all) {
      const [a, b] = vertexNumbers.map((number) => polygon.vertices[number]);
      assert(sees(polygon, from, to) && sees(polygon, a, to));
      assert(!polygon.contains(justPast(from, to)));
      if (kind === "vertex") assert(!polygon.contains(justPast(to, from)));
      else assert(from === b && edge!.points.includes(a) && edge!.points.includes(b));
    }
    for (const [i, a] of reflex.entries()) {
      for (const b of reflex.slice(0, i)) {
        assertEquals(all.through(a).through(b).ofVertices.length, sees(polygon, a, b) ? 1 : 0);
      }
    }
  }));
});

Deno.test("each point of Q is listed once, under the first kind that fits it", () => {
  const found = new Set<string>();
  check(
    fc.property(polygons(14), (polygon) => {
      const { points, kinds } = candidateGuards(polygon);
      assertEquals(new Set(points.map((point) => `${point.exact}`)).size, points.length);
      points.forEach((point, i) => {
        const { ofEdges, ofVertices } = extensions(polygon).through(point);
        found.add(kinds[i]);
        assertEquals(kinds[i] === "vertex", polygon.vertices.some((v) => v.equals(point)));
        assertEquals(kinds[i].startsWith("edge"), !polygon.nearest(point).equals(point));
        if (kinds[i] === "edge-edge") assert(ofEdges.length >= 2);
        if (kinds[i] === "edge-vertex") assert(ofEdges.length > 0 && ofVertices.length > 0);
      });
    }),
    60,
  );
  assertEquals(found.size, 4);
});

Deno.test("F(q) holds both ends of every maximal chain of q, and S holds F(q)", () => {
  check(
    fc.property(polygons(12), (polygon) => {
      const all = new Set(startingPoints(polygon).points.map((point) => `${point.exact}`));
      for (const q of candidateGuards(polygon).points) {
        const { points } = firstEndpoints(polygon, q);
        assert(points.every((point) => all.has(`${point.exact}`) && sees(polygon, q, point)));
        for (const { from, to, isWhole } of maximalChains(polygon, q)) {
          assert(isWhole || [from, to].every((end) => points.some((point) => point.equals(end))));
        }
      }
    }),
    50,
  );
});

Deno.test("one point for each ray, as F(q) is printed, would miss first endpoints", () => {
  const firstOf = (q: number[]): string => `${maximalChains(ell, q)[0].from}`;
  assertEquals([firstOf([2, 0.5]), firstOf([0.5, 2])], ["(0, 1.5)", "(1, 1)"]);
  assertEquals(firstEndpoints(ell, [2, 0.5]).points.join(" "), "(1, 1) (0, 1.5)");
  assertEquals(firstEndpoints(ell, [0.5, 2]).points.join(" "), "(1.5, 0) (1, 1)");
});

Deno.test("Lemma 6: some optimal solution has a guard at a point of Q", () => {
  check(
    fc.property(polygons(), (polygon) => {
      const { count } = solve(polygon);
      assert(
        candidateGuards(polygon).points.some((q) =>
          maximalChains(polygon, q).some(({ from, to, isWhole }) =>
            count === 1 + (isWhole ? 0 : solve(polygon, { stretch: { from: to, to: from } }).count)
          )
        ),
      );
    }),
    150,
  );
});

Deno.test("Theorem 3: the paper's method finds the optimum", () => {
  check(
    fc.property(polygons(16), (polygon) => {
      const guarding = solve(polygon, { method: "paper" }), { count } = solve(polygon);
      assertEquals([guarding.method, guarding.count, guarding.lowerBound], ["paper", count, count]);
      assertEquals(verify(guarding).problems, []);
    }),
    100,
  );
});

Deno.test("Figure 7: an optimum avoids Q, and no optimum has a chain that ends at a vertex", () => {
  const polygon = shapes.figure7(), q = candidateGuards(polygon);
  const placed = placeGuards(polygon, [[9, -3], [-9, 3]]);
  assertEquals([verify(placed).ok, solve(polygon).count], [true, 2]);
  assertEquals(placed.guards.map(({ at }) => q.kindOf(at)), [null, null]);
  assertNoVertexStart(polygon);
});

needs("read")("Theorem 3 on the hard polygons", () => {
  assertNoVertexStart(hardPolygon("no-vertex-start-1"));
  const optima = {
    "knife-edge-00a": 2,
    "knife-edge-00b": 3,
    "thin-region-15": 2,
    "thin-region-18": 3,
  };
  for (const [name, count] of Object.entries(optima)) {
    assertEquals(solve(hardPolygon(name), { method: "paper" }).count, count);
  }
}, { ignore: noHardPolygons });

Deno.test("the paper's method reports progress and keeps to its budget", () => {
  const tasks: string[] = [], method = "paper";
  solve(u, { method, progress: (_, task) => tasks.push(task) });
  assert(tasks.length > 0);
  // The listener outlasts the budget, whatever the speed of the machine.
  const progress = (): void => {
    for (const until = Date.now() + 5; Date.now() < until;);
  };
  const spent = assertThrows(
    () => solve(u, { method, progress, timeBudget: 0.001 }),
    InputError,
    "default method",
  );
  assertEquals(spent.code, "budget");
});

Deno.test("a polygon too large for Section 5 is turned away, unless it is star-shaped", () => {
  const refusals: [() => unknown, string][] = [
    [() => solve(shapes.comb(100), { method: "paper" }), "200 vertices"],
    [() => solve(shapes.saw(100), { method: "paper" }), "rays"],
    [() => candidateGuards(shapes.randomSimple(2000)), "pairs of extensions"],
    [() => extensions(shapes.saw(1000)), "pairs of reflex vertices"],
    [() => extensions(shapes.comb(4000)), "10,000 vertices"],
  ];
  for (const [run, cause] of refusals) {
    const { code, message } = assertThrows(run, InputError, cause);
    assert(code === "limit" && message.includes("default method"));
  }
  assertEquals(solve(shapes.star(500), { method: "paper" }).count, 1);
  assertThrows(() => firstEndpoints(u, [1.5, 1.5]), InputError, "outside");
});

Deno.test("extensions cross at a point of both, and not when apart or on one line", () => {
  const [right, , , left] = extensions(u).ofEdges, { ofEdges, ofVertices: [along] } = extensions(u);
  assertEquals([`${right.crossing(along)}`, `${along.crossing(left)}`], ["(2, 1)", "(1, 1)"]);
  assertEquals([right.crossing(left), along.crossing(ofEdges[1])], [null, null]);
});
