// The solver and the check among holes, against brute force.
import { halves } from "../../lib/guarding/walk/two_guards.ts";
import {
  farthestReach,
  greedy,
  type Guarding,
  InputError,
  Polygon,
  shapes,
  solve,
  type SolveOptions,
  verify,
} from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertEquals, assertMatch } from "../assert.ts";
import { type Exact, exact, fits, HAIR, same, simple, toPoint, visible } from "../oracle.ts";
import {
  assertCovers,
  assertWitness,
  type Coverable,
  cutsOf,
  ringsOf,
  stretchOf,
  withGuardAt,
  withStep,
} from "./judge.ts";
import { Plan } from "./plan.ts";
import { anyPlan, crowded, picks, PLANS, polygonOf, type Rings } from "./plans.ts";
import { fewest, guardFor } from "./search.ts";

/**
 * Solves, and asserts that brute force finds the same count. Under a restriction it tries every end
 * that a chain could need. Otherwise it tries the solver's ends among others, and its witness.
 */
function assertOptimal(rings: Rings, options: SolveOptions): Guarding {
  const plan = new Plan(rings), guarding = solve(polygonOf(rings), options);
  const { vertexGuards, wholeEdges, stretch } = guarding.problem;
  const coverable: Coverable = vertexGuards
    ? (chain) => plan.corners.some((corner) => plan.covers(corner, chain))
    : (chain) => guardFor(plan, chain) !== undefined;
  const ends = wholeEdges
    ? []
    : vertexGuards
    ? plan.corners.flatMap((corner) => plan.shadowEnds(corner))
    : guarding.guards.flatMap(({ from, to }) => [from, to]).map(exact);
  const best = ringsOf(plan, guarding).map((ring) =>
    fewest(
      cutsOf(plan, guarding, ring, ends),
      !stretch,
      (cuts) => coverable(plan.stretch(cuts[0], cuts.at(-1)!)),
    )
  ).reduce((a, b) => a + b);
  assertEquals([guarding.count, guarding.lowerBound], [best, best]);
  assertCovers(plan, guarding);
  if (!wholeEdges) assertWitness(plan, guarding, coverable);
  const isCorner = (point: Exact) => plan.corners.some((corner) => same(corner, point));
  for (const { at, from, to } of guarding.guards) {
    assert(
      [...vertexGuards ? [at] : [], ...wholeEdges ? [from, to] : []].map(exact).every(isCorner),
    );
  }
  return guarding;
}

const restrictions = fc.record({ vertexGuards: fc.boolean(), wholeEdges: fc.boolean() });

for (const [kind, plans] of Object.entries(PLANS)) {
  Deno.test(`the optimum equals brute force: ${kind}`, () => {
    check(fc.property(plans(), (rings) => void assertOptimal(rings, {})), 6);
  });
}

Deno.test("the optimum at vertices, or on whole edges, equals brute force", () => {
  const rules = restrictions.filter((rule) => rule.vertexGuards || rule.wholeEdges);
  check(fc.property(anyPlan(), rules, (rings, rule) => void assertOptimal(rings, rule)), 20);
});

Deno.test("the two guards that a small ring gets without a walk do cover it", () => {
  const outcomes = new Set<boolean>();
  const property = fc.property(crowded, fc.boolean(), (rings, vertexGuards) => {
    const polygon = polygonOf(rings);
    const small = [...rings.keys()].filter((ring) => {
      const isHalved = halves(polygon, ring, vertexGuards) !== null;
      if (rings[ring].length > 4) outcomes.add(isHalved);
      return isHalved;
    });
    const guarding = solve(polygon, { vertexGuards, rings: small });
    assertCovers(new Plan(rings), guarding);
    assertEquals([guarding.count, verify(guarding).problems], [2 * small.length, []]);
  });
  check(property, 60);
  assertEquals(outcomes.size, 2);
});

Deno.test("the optimum for a stretch of any ring equals brute force", () => {
  check(
    fc.property(anyPlan(), restrictions, picks, picks, picks, (rings, rule, k, i, j) => {
      const plan = new Plan(rings),
        cuts = plan.cuts(k % rings.length, rule.wholeEdges ? [] : plan.probes());
      const [from, to] = [i, j].map((index) => toPoint(cuts[index % cuts.length]));
      const { guards } = assertOptimal(rings, { ...rule, stretch: { from, to } });
      assert(guards.every(({ ring }) => ring === k % rings.length));
    }),
    30,
  );
});

Deno.test("the optimum for chosen rings equals brute force, and those of all rings add up", () => {
  check(
    fc.property(anyPlan(), restrictions, picks, (rings, rule, k) => {
      const chosen = k % rings.length, rest = [...rings.keys()].filter((ring) => ring !== chosen);
      const { count } = assertOptimal(rings, { ...rule, rings: [chosen] }),
        polygon = polygonOf(rings);
      assertEquals(
        count + solve(polygon, { ...rule, rings: rest.reverse() }).count,
        solve(polygon, rule).count,
      );
    }),
    15,
  );
});

Deno.test("the count survives a mirror, a shear, new first vertices and another order of holes", () => {
  check(
    fc.property(anyPlan(24, 8), picks, (rings, k) => {
      const [outer, ...holes] = rings.map((ring) =>
        ring.map((_, i) => ring[(i + k) % ring.length]).map((
          [x, y],
        ) => [`${y - 2 * x}/3`, `${x}/7`])
      );
      const { count } = solve(polygonOf(rings)),
        image = solve(Polygon.from(outer, { holes: holes.reverse() }));
      assertEquals([image.count, image.lowerBound, verify(image).problems], [count, count, []]);
    }),
    60,
  );
});

Deno.test("a reach has a guard, and no guard gets a hair farther, either way", () => {
  check(
    fc.property(anyPlan(12, 4), picks, picks, (rings, k, i) => {
      const plan = new Plan(rings), cuts = plan.cuts(k % rings.length, plan.probes());
      const start = toPoint(cuts[i % cuts.length]);
      for (const direction of ["ccw", "cw"] as const) {
        const reach = farthestReach(polygonOf(rings), start, { direction });
        const chain = stretchOf(plan, reach.chain);
        assert(reach.start.equals(start) && plan.covers(exact(reach.guard.at), chain), `${reach}`);
        assertEquals(guardFor(plan, plan.longer(chain, direction === "cw")), undefined, `${reach}`);
      }
    }),
    80,
  );
});

Deno.test("the greedy covers, with at most one guard too many on each ring", () => {
  check(
    fc.property(anyPlan(12, 4), picks, fc.boolean(), (rings, k, backwardStep) => {
      const plan = new Plan(rings), polygon = polygonOf(rings), best = solve(polygon);
      const { guarding } = greedy(polygon, {
        start: polygon.pointAt(k / 1000, k % rings.length),
        backwardStep,
      });
      assertCovers(plan, guarding);
      assertWitness(plan, guarding, (chain) => guardFor(plan, chain) !== undefined);
      assert(guarding.lowerBound <= best.count);
      for (const ring of rings.keys()) {
        const [used, needed] = [guarding, best].map(({ guards }) =>
          guards.filter((guard) => guard.ring === ring).length
        );
        assert(used === needed || used === needed + 1, `${used} guards for ${needed}`);
      }
    }),
    30,
  );
});

Deno.test("rings are accepted exactly when they are simple, apart, and holes in one floor", () => {
  const outcomes = new Set<boolean>(), step = fc.noBias(fc.integer({ min: -3, max: 3 }));
  const plans = fc.oneof(PLANS.grid(), PLANS.orthogonal(), PLANS.hall());
  check(
    fc.property(plans, picks, step, step, fc.boolean(), (given, k, dx, dy, whole) => {
      const moved = k % given.length;
      const rings = given.with(
        moved,
        given[moved].map(([x, y], i) => whole || i === 1 ? [x + dx, y + dy] : [x, y]),
      );
      const loops = rings.map((ring) => ring.map(exact));
      fc.pre(loops.every((ring) => ring.every((point, i) => !same(point, ring.at(i - 1)!))));
      const valid = loops.every((ring, i) =>
        simple(ring) && (i === 0 || fits(loops.slice(0, i), ring))
      );
      outcomes.add(valid);
      try {
        polygonOf(rings);
      } catch (error) {
        return error instanceof InputError && !valid;
      }
      return valid;
    }),
    300,
  );
  assertEquals(outcomes.size, 2);
});

Deno.test("verify rejects a guard that sees both ends of a wall while a column hides its middle", () => {
  const hall = shapes.colonnade(1, 1), wall = { from: [10, 10], to: [0, 10] };
  const result = solve(hall, { stretch: wall }).toJSON(), plan = new Plan(hall.rings);
  assert([wall.from, wall.to].every((end) => visible(plan.rings, exact([5, 0]), exact(end))));
  assertMatch(verify(withGuardAt(result, 0, exact([5, 0]))).problems.join(), /Guard 0/);
});

Deno.test("verify accepts a moved guard exactly when brute force does", () => {
  let hidden = 0;
  check(
    fc.property(anyPlan(), picks, (rings, k) => {
      const plan = new Plan(rings), guarding = solve(polygonOf(rings)), index = k % guarding.count;
      const chain = stretchOf(plan, guarding.guards[index]), result = guarding.toJSON();
      for (const place of plan.probes()) {
        const covers = plan.covers(place, chain);
        if (!covers && chain.every((point) => visible(plan.rings, place, point))) hidden++;
        assertEquals(verify(withGuardAt(result, index, place)).ok, covers, `a guard at ${place}`);
      }
    }),
    25,
  );
  assert(hidden > 0, "no guard was put behind a column");
});

Deno.test("verify accepts a step of a witness exactly when no guard gets past it", () => {
  const outcomes = new Set<boolean>();
  check(
    fc.property(anyPlan(), fc.boolean(), picks, picks, (rings, vertexGuards, k, i) => {
      const plan = new Plan(rings), ring = k % rings.length, polygon = polygonOf(rings);
      const cuts = plan.cuts(ring, plan.probes()), from = cuts[i % cuts.length];
      const result = solve(polygon, { rings: [ring], vertexGuards }).toJSON();
      const reach = exact(farthestReach(polygon, toPoint(from)).end);
      const hairShort = plan.longer([reach], true)[0];
      for (const to of [reach, hairShort, ...cuts.filter((_, j) => j % 3 === i % 3)]) {
        if (same(to, from)) continue;
        const longer = plan.longer(plan.stretch(from, to), false, HAIR.mul(HAIR));
        const beaten = vertexGuards
          ? plan.corners.some((corner) => plan.covers(corner, longer))
          : guardFor(plan, longer) !== undefined;
        outcomes.add(beaten);
        assertEquals(verify(withStep(result, ring, from, to)).ok, !beaten, `${from} to ${to}`);
      }
    }),
    25,
  );
  assertEquals(outcomes.size, 2);
});

Deno.test("verify rejects a bound that is raised, or backed by another ring's points", () => {
  check(
    fc.property(anyPlan(), (rings) => {
      const result = solve(polygonOf(rings)).toJSON(), { points, holes } = result.witness;
      const more = {
        ...result,
        guards: [...result.guards, result.guards[0]],
        count: result.count + 1,
      };
      assert(verify(more).ok);
      const forged = [result.witness, { points, holes: [...holes!, points] }, {
        points: [...points, ...points],
        holes,
      }, { points, holes: holes!.map(() => points) }];
      for (const witness of forged) {
        assert(!verify({ ...more, lowerBound: more.count, witness }).ok);
      }
    }),
    30,
  );
});
