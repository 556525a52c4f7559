// Cameras, against brute force.
import { Rational } from "../../lib/exact/rational.ts";
import {
  type CameraLimits,
  coveringRegion,
  farthestReach,
  type Guarding,
  InputError,
  Polygon,
  solve,
  type SolveOptions,
  verify,
} from "../../mod.ts";
import { anyPolygon, check, fc, orthogonal, smallGrid } from "../arbitraries.ts";
import { assert, assertEquals, assertMatch } from "../assert.ts";
import { type Exact, exact, same, toPoint } from "../oracle.ts";
import { cameraFor, cameraPlaces, keeps, MUCH } from "./cameras.ts";
import { assertCovers, assertWitness, stretchOf, withGuardAt, withStep } from "./judge.ts";
import { Plan } from "./plan.ts";
import { filmed, picks, PLANS, polygonOf, type Rings } from "./plans.ts";
import { fewest } from "./search.ts";

/** The plan, or null if it is refused as unguardable. */
function attempt(polygon: Polygon, options: SolveOptions): Guarding | null {
  try {
    return solve(polygon, { ...options, progress: false });
  } catch (error) {
    if (error instanceof InputError && error.code === "unguardable") return null;
    throw error;
  }
}

/** The least angle of the floor at any corner, in degrees. */
function sharpest(plan: Plan): number {
  return Math.min(...plan.rings.flatMap((ring) =>
    ring.map((corner, i) => {
      const [ahead, behind] = [ring[(i + 1) % ring.length], ring.at(i - 1)!]
        .map(([x, y]) => Math.atan2(y.sub(corner[1]).toNumber(), x.sub(corner[0]).toNumber()));
      return Number((((behind - ahead) * 180 / Math.PI + 360) % 360).toFixed(9));
    })
  ));
}

function assertPlan(plan: Plan, camera: CameraLimits, guarding: Guarding): void {
  assertCovers(plan, guarding);
  for (const guard of guarding.guards) {
    assert(keeps(camera, exact(guard.at), stretchOf(plan, guard)), `${guard} breaks a limit`);
  }
  assert(guarding.lowerBound <= guarding.count);
}

const covers = (plan: Plan, camera: CameraLimits, guard: Exact, chain: Exact[]) =>
  plan.covers(guard, chain) && keeps(camera, guard, chain);

Deno.test("each camera keeps the limits, none beats the witness, and only a sharp corner is refused", () => {
  let proven = 0, solved = 0;
  check(
    fc.property(filmed(), ([rings, camera]) => {
      const plan = new Plan(rings), guarding = attempt(polygonOf(rings), { camera });
      assertEquals(guarding === null, sharpest(plan) < 90 - (camera.maxIncidence ?? 90));
      if (!guarding) return;
      assertPlan(plan, camera, guarding);
      if (guarding.witness.points.length < 40) {
        assertWitness(plan, guarding, (chain) => cameraFor(plan, camera, chain) !== undefined);
      }
      solved++;
      if (guarding.count === guarding.lowerBound) proven++;
    }),
    30,
  );
  assert(proven >= 0.95 * solved, `only ${proven} of ${solved} were proven`);
});

Deno.test("cameras at vertices, on whole edges or for a stretch are no more than brute force needs", () => {
  const rules = fc.record({ vertexGuards: fc.boolean(), wholeEdges: fc.boolean() });
  check(
    fc.property(filmed(), rules, picks, picks, ([rings, camera], rule, k, i) => {
      const plan = new Plan(rings), ring = plan.rings[k % rings.length];
      const [from, to] = [i, i + 1 + k % 4].map((index) => ring[index % ring.length]);
      const guarding = attempt(polygonOf(rings), {
        ...rule,
        camera,
        stretch: { from: toPoint(from), to: toPoint(to) },
      });
      const coverable = (chain: Exact[]) =>
        rule.vertexGuards
          ? plan.corners.some((corner) => covers(plan, camera, corner, chain))
          : cameraFor(plan, camera, chain) !== undefined;
      const cuts = plan.cutsBetween(from, to, rule.wholeEdges ? [] : plan.probes());
      const enough = fewest(cuts, false, (part) => coverable(plan.stretch(part[0], part.at(-1)!)));
      assert((guarding?.lowerBound ?? Infinity) <= enough, `${enough} will do, not ${guarding}`);
      if (!guarding) return;
      assertPlan(plan, camera, guarding);
      if (!rule.wholeEdges) assertWitness(plan, guarding, coverable);
      const isCorner = (point: Exact) => plan.corners.some((corner) => same(corner, point));
      assert(!rule.vertexGuards || guarding.guards.every(({ at }) => isCorner(exact(at))));
    }),
    40,
  );
});

Deno.test("a camera's reach keeps the limits, and no camera gets much farther, either way", () => {
  check(
    fc.property(filmed(), picks, picks, fc.boolean(), ([rings, camera], k, i, back) => {
      const plan = new Plan(rings), cuts = plan.cuts(k % rings.length, plan.probes());
      fc.pre(sharpest(plan) >= 90 - (camera.maxIncidence ?? 90));
      const start = toPoint(cuts[i % cuts.length]), direction = back ? "cw" : "ccw";
      const reach = farthestReach(polygonOf(rings), start, { camera, direction }),
        chain = stretchOf(plan, reach.chain);
      assert(
        reach.start.equals(start) && covers(plan, camera, exact(reach.guard.at), chain),
        `${reach}`,
      );
      if (reach.chain.isWhole) return;
      const better = cameraFor(plan, camera, plan.longer(chain, back, MUCH));
      assert(!better, `${reach}, but a guard at ${better} gets farther`);
    }),
    100,
  );
});

Deno.test("a camera's covering region, and verify, accept the places that brute force does", () => {
  const outcomes = new Set<boolean>();
  check(
    fc.property(
      filmed(),
      picks,
      picks,
      fc.integer({ min: 1, max: 4 }),
      ([rings, camera], k, i, span) => {
        const plan = new Plan(rings),
          polygon = polygonOf(rings),
          cuts = plan.cuts(k % rings.length, plan.probes());
        const [from, to] = [i, i + span].map((index) => cuts[index % cuts.length]);
        const chain = plan.stretch(from, to), stretch = polygon.chain(toPoint(from), toPoint(to));
        const region = coveringRegion(stretch, { camera }),
          guarding = attempt(polygon, { camera, stretch });
        if (cameraFor(plan, camera, chain)) assert(!region.isEmpty && guarding?.lowerBound === 1);
        for (const corner of region.outline.flat().filter((_, n) => n % 5 === 0)) {
          assert(covers(plan, camera, exact(corner), chain), `the outline's corner ${corner}`);
        }
        const some = cameraPlaces(plan, camera, chain).filter((_, n) => n % 23 === k % 23);
        for (const place of [...plan.probes(), ...some]) {
          const expected = covers(plan, camera, place, chain);
          outcomes.add(expected);
          assertEquals(region.contains(toPoint(place)), expected, `the region, at ${place}`);
          if (guarding?.count !== 1) continue;
          assertEquals(
            verify(withGuardAt(guarding.toJSON(), 0, place)).ok,
            expected,
            `verify, at ${place}`,
          );
        }
      },
    ),
    30,
  );
  assertEquals(outcomes.size, 2);
});

Deno.test("the least round limits that a point of the grid keeps are enough for one camera", () => {
  const simple = fc.oneof(smallGrid(10), orthogonal(12)).map((ring) => [ring]);
  const plans = fc.noBias(fc.oneof(simple, PLANS.hall(4, 2), PLANS.grid(7, 1)));
  const grid = Array.from({ length: 15 * 15 }, (_, k) => exact([k % 15, Math.floor(k / 15)]));
  const VIEWS = [45, 90, 135, 180, 225, 270, 315], RANGES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
  const steps = { fieldOfView: VIEWS, range: RANGES, maxIncidence: [45] };
  const orders = fc.noBias(fc.shuffledSubarray(Object.entries(steps), { minLength: 1 }));
  check(
    fc.property(plans, orders, picks, picks, (rings, order, k, i) => {
      const plan = new Plan(rings), ring = plan.rings[k % rings.length], polygon = polygonOf(rings);
      const [from, to] = [i, i + 1 + k % 5].map((index) => ring[index % ring.length]);
      const chain = plan.stretch(from, to), camera: Record<string, number | undefined> = {};
      let guards = grid.filter((point) => plan.covers(point, chain));
      fc.pre(guards.length > 0);
      for (const [name, values] of order) {
        const keep = (value?: number) =>
          guards.filter((guard) => keeps({ [name]: value }, guard, chain));
        guards = keep(camera[name] = values.find((value) => keep(value).length > 0));
      }
      const stretch = polygon.chain(toPoint(from), toPoint(to)),
        guarding = solve(polygon, { camera, stretch });
      const region = coveringRegion(stretch, { camera }), place = guards[0];
      assertEquals(guarding.count, 1, `${JSON.stringify(camera)} is kept at ${place}`);
      assert(!region.isEmpty && region.contains(toPoint(place)));
      assertEquals(verify(withGuardAt(guarding.toJSON(), 0, place)).problems, []);
    }),
    100,
  );
});

Deno.test("verify rejects a step of a witness that a camera gets past", () => {
  check(
    fc.property(filmed(), picks, picks, ([rings, camera], k, i) => {
      const plan = new Plan(rings), ring = k % rings.length, polygon = polygonOf(rings);
      const result = attempt(polygon, { camera, rings: [ring] })?.toJSON(),
        cuts = plan.cuts(ring, plan.probes());
      fc.pre(result !== undefined && result.count > 1);
      const from = cuts[i % cuts.length], reach = farthestReach(polygon, toPoint(from), { camera });
      const chain = stretchOf(plan, reach.chain), [hairShort] = plan.longer([chain.at(-1)!], true);
      for (const to of [...chain.slice(1, -1), hairShort]) {
        assertMatch(verify(withStep(result!, ring, from, to)).problems.join(), /Witness interval/);
      }
    }),
    40,
  );
});

Deno.test("each guard's aim and field of view are those of the narrowest wedge that holds its chain", () => {
  check(
    fc.property(filmed(), fc.boolean(), ([rings, camera], plain) => {
      const plan = new Plan(rings);
      for (const guard of attempt(polygonOf(rings), plain ? {} : { camera })?.guards ?? []) {
        const { at, aim, fieldOfView } = guard, chain = stretchOf(plan, guard), SLACK = 1e-5;
        const holds = (degrees: number) =>
          degrees > 0 && keeps({ fieldOfView: Math.min(degrees, 360) }, exact(at), chain);
        assertEquals(
          [holds(fieldOfView + SLACK), holds(fieldOfView - SLACK)],
          [true, false],
          `${guard}`,
        );
        for (const point of chain.filter((point) => !same(point, exact(at)))) {
          const [x, y] = point.map((value, axis) => value.sub(exact(at)[axis]).toNumber());
          const off = Math.abs((Math.atan2(y, x) * 180 / Math.PI - aim + 900) % 360 - 180);
          assert(off <= fieldOfView / 2 + SLACK, `${guard} is aimed ${off}° off ${point}`);
        }
      }
    }),
    40,
  );
});

/** The least and the most that the optimum can be, by a result. */
const bounds = (
  guarding: Guarding | null,
) => [guarding?.lowerBound ?? Infinity, guarding?.count ?? Infinity];

function assertAgree(a: Guarding | null, b: Guarding | null): void {
  const [[low, high], [otherLow, otherHigh]] = [a, b].map(bounds);
  assert(low <= otherHigh && otherLow <= high, `${a}, but ${b}`);
}

Deno.test("a kinder camera never needs more, and verify holds each result to its own limits", () => {
  const names = fc.constantFrom("fieldOfView", "range", "maxIncidence" as const);
  check(
    fc.property(
      filmed(),
      names,
      fc.constantFrom(1.01, 1.25, 2),
      ([rings, camera], name, factor) => {
        const most = { fieldOfView: 360, range: 1e12, maxIncidence: 90 }[name];
        const eased = { ...camera, [name]: Math.min(most, (camera[name] ?? most) * factor) };
        const [strict, kind] = [camera, eased].map((camera) =>
          attempt(polygonOf(rings), { camera })
        );
        assert(bounds(kind)[0] <= bounds(strict)[1], `${kind}, but ${strict}`);
        if (!strict || !kind || kind.count >= strict.lowerBound) return;
        const [a, b] = [strict.toJSON(), kind.toJSON()];
        assert(
          !verify({ ...a, problem: b.problem }).ok &&
            !verify({ ...b, problem: a.problem, format: a.format }).ok,
        );
      },
    ),
    40,
  );
});

Deno.test("turning, mirroring, moving or scaling a plan with its range changes nothing", () => {
  const maps = fc.constantFrom([3, 4, 5], [-5, 12, 13], [0, 1, 1], [1, 0, 1]);
  const scales = fc.constantFrom(0, -7, 12), shifts = fc.constantFrom(0, 1e9);
  check(
    fc.property(
      filmed(),
      maps,
      fc.boolean(),
      scales,
      shifts,
      ([rings, camera], [c, s, length], flip, power, shift) => {
        const scaled = (value: number) => Number(`${value}e${power}`);
        const image: Rings = rings.map((ring) =>
          ring.map((
            [x, y],
          ) => [scaled(c * x - s * y + shift), scaled((s * x + c * y) * (flip ? -1 : 1))])
        );
        const range = camera.range && scaled(camera.range * length);
        assertAgree(
          attempt(polygonOf(image), { camera: { ...camera, range } }),
          attempt(polygonOf(rings), { camera }),
        );
      },
    ),
    40,
  );
});

Deno.test("a plan in degrees needs as many cameras as the same plan in metres", () => {
  check(
    fc.property(filmed(), fc.constantFrom(-70, 0, 48), ([rings, camera], latitude) => {
      const size = BigInt(Math.max(...rings[0].flat())), step = new Rational(1n, 100_000n * size);
      const degrees = rings.map((ring) =>
        ring.map(([x, y]) =>
          [x, y].map((value, axis) =>
            Rational.from(value).mul(step).add(Rational.from(axis * latitude))
          )
        )
      );
      const limits = { ...camera, range: camera.range && camera.range / Number(size) };
      const mapped = (scale: readonly number[]) =>
        degrees.map((ring) =>
          ring.map((point) =>
            point.map((value, axis) => `${value.mul(Rational.from(scale[axis]))}`)
          )
        );
      const onGlobe = attempt(Polygon.from(mapped([1, 1]), { geographic: true }), {
        camera: limits,
      });
      if (!onGlobe) return;
      assertEquals(verify(JSON.stringify(onGlobe)).problems, []);
      assertAgree(
        onGlobe,
        attempt(Polygon.from(mapped(onGlobe.problem.camera!.scale!)), { camera: limits }),
      );
    }),
    15,
  );
});

Deno.test("a camera with no limits, or none that binds, needs what plain guards need", () => {
  check(
    fc.property(
      fc.oneof(filmed().map(([rings]) => rings), anyPolygon(20).map((ring) => [ring])),
      (rings) => {
        const polygon = polygonOf(rings), plain = solve(polygon);
        for (const camera of [{}, { fieldOfView: 360, maxIncidence: 90 }]) {
          assertEquals(solve(polygon, { camera }).toJSON(), plain.toJSON());
        }
        assertAgree(solve(polygon, { camera: { range: 1e8 } }), plain);
      },
    ),
    30,
  );
});
