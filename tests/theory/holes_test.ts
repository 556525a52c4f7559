import {
  candidateGuards,
  extensions,
  firstEndpoints,
  guardFacts,
  InputError,
  lemma1,
  placeGuards,
  rayEnd,
  shapes,
  slideGuard,
  solve,
  startingPoints,
  startProfile,
  triangulation,
  verify,
  wedge,
} from "../../mod.ts";
import { anyPolygon, check, fc } from "../arbitraries.ts";
import { assert, assertEquals, assertMatch, assertThrows } from "../assert.ts";
import { Plan } from "../brute_force/plan.ts";
import { anyPlan, polygonOf } from "../brute_force/plans.ts";
import { exact, HAIR, lies, mix, ONE, same, toPoint, visible } from "../oracle.ts";

const hall = shapes.colonnade(1, 1);

Deno.test("what the paper proves of simple polygons refuses holes, by its own name", () => {
  const [guard] = solve(hall).guards;
  const calls: [() => unknown, string][] = [
    [() => triangulation(hall), "dual tree"],
    [() => lemma1(hall), "Lemma 1"],
    [() => solve(hall, { method: "combinatorial" }), "Theorem 1"],
    [() => startProfile(hall), "Theorem 2"],
    [() => extensions(hall), "extensions"],
    [() => candidateGuards(hall), "The set Q"],
    [() => firstEndpoints(hall, [1, 1]), "F(q)"],
    [() => startingPoints(hall), "The set S"],
    [() => solve(hall, { method: "paper" }), "Theorem 3"],
    [() => guardFacts(guard), "Section 6"],
    [() => slideGuard(guard, 0.5), "Section 6"],
  ];
  for (const [call, name] of calls) {
    const error = assertThrows(call, InputError, name);
    assertEquals(error.code, "holes");
    assertMatch(error.message, /has 1 hole; Polygon.from/);
  }
});

Deno.test("a ray ends at the last point that its start sees", () => {
  const plans = fc.oneof(anyPlan(), anyPolygon(12).map((ring) => [ring]));
  check(
    fc.property(plans, fc.nat(999), (rings, pick) => {
      const polygon = polygonOf(rings), plan = new Plan(rings), probes = plan.probes();
      const inner = probes.filter((probe) => polygon.contains(toPoint(probe)));
      const from = inner[pick % inner.length];
      for (const through of probes.filter((probe) => !same(probe, from))) {
        const end = exact(rayEnd(polygon, toPoint(from), toPoint(through)));
        assert(lies(end, from, through) || lies(through, from, end), "off the ray");
        const farther = same(end, from) ? mix(from, through, HAIR) : mix(from, end, ONE.add(HAIR));
        assertEquals([end, farther].map((p) => visible(plan.rings, from, p)), [true, false]);
      }
    }),
    40,
  );
  assertThrows(() => rayEnd(hall, [1, 1], [1, 1]), InputError, "two different points");
  assertEquals(assertThrows(() => rayEnd(hall, [5, 5], [1, 1]), InputError).code, "outside");
});

Deno.test("a guard's wedge holds its chain, on a hole too", () => {
  check(
    fc.property(anyPlan(), (rings) => {
      for (const guard of solve(polygonOf(rings)).guards) {
        assert(guard.chain.points.every((point) => wedge(guard).contains(point)));
      }
    }),
    40,
  );
});

Deno.test("placed guards leave the far side of a column unseen, and can be told to face it", () => {
  const ends = ({ ring, from, to }: { ring: number; from: unknown; to: unknown }) =>
    `${ring}: ${from} ${to}`;
  assertEquals(placeGuards(hall, [[5, 0]]).unseen.map(ends), [
    "0: (7.5, 10) (2.5, 10)",
    "1: (4, 4) (4, 4)",
  ]);
  const faced = placeGuards(hall, [{ at: [5, 0], facing: 4 }, { at: [0, 10], from: 4, to: 6 }]);
  assertEquals(faced.unseen.map(ends), ["0: (0, 0) (0, 0)", "1: (6, 6) (6, 4)"]);
  const behind = () => placeGuards(hall, [{ at: [0, 10], from: 6, to: 4 }]);
  assertThrows(behind, InputError, "the wall of hole 1 clockwise from (6, 6) to (4, 4)");
});

Deno.test("among holes too, the places of an optimal guarding are enough to find one again", () => {
  const assertFound = (polygon: typeof hall) => {
    const placed = placeGuards(polygon, solve(polygon).guards.map(({ at }) => at));
    assertEquals([placed.unseen.map(String), verify(JSON.stringify(placed)).problems], [[], []]);
  };
  check(fc.property(anyPlan(), (rings) => assertFound(polygonOf(rings))), 60);
  [shapes.station(), shapes.cloister(), shapes.temple(), shapes.colonnade(6, 5)].forEach(
    assertFound,
  );
  assertFound(shapes.randomWithHoles(300, 60));
});
