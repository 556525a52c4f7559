import {
  type CameraLimits,
  InputError,
  type PlacedGuard,
  placeGuards,
  Polygon,
  shapes,
  solve,
  verify,
} from "../../../mod.ts";
import { check, fc } from "../../arbitraries.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../../assert.ts";
import { keeps, MUCH } from "../../brute_force/cameras.ts";
import { stretchOf } from "../../brute_force/judge.ts";
import { Plan } from "../../brute_force/plan.ts";
import { filmed, picks, polygonOf } from "../../brute_force/plans.ts";
import { inside, toPoint } from "../../oracle.ts";

const room = Polygon.from([[0, 0], [8, 0], [8, 6], [0, 6]]);
const place = (guard: PlacedGuard, camera: CameraLimits) => placeGuards(room, [guard], { camera });
const ends = (guard: PlacedGuard, camera: CameraLimits) =>
  place(guard, camera).guards.map(({ from, to }) => `${from.exact} to ${to.exact}`).join();

Deno.test("a placed camera that just meets a limit is taken at its word", () => {
  assertEquals(place([0, 0], { fieldOfView: 90 }).unseen, []);
  assertEquals(place([4, 3], { range: 5 }).unseen, []);
  assertEquals(ends({ at: [4, 2], facing: [4, 0] }, { range: 2.5 }), "5/2,0 to 11/2,0");
  assertEquals(ends({ at: [4, 2], facing: [3, 0] }, { maxIncidence: 45 }), "2,0 to 6,0");
  assertEquals(ends({ at: [4, "1/3"], facing: [4, 0] }, { fieldOfView: 90 }), "11/3,0 to 13/3,0");
});

Deno.test("a camera facing a point is aimed at it, and the result keeps the camera", () => {
  const placed = place({ at: [1, 1], facing: 2 }, { fieldOfView: 50 }), [guard] = placed.guards;
  assertAlmostEquals(guard.aim, Math.atan2(5, 7) * 180 / Math.PI, 1e-5);
  assertEquals([guard.fieldOfView, placed.toJSON().problem!.camera], [50, { fieldOfView: 50 }]);
});

Deno.test("a camera that cannot do what is asked of it is named, with the limit", () => {
  const cases: [PlacedGuard, CameraLimits, string][] = [
    [[4, 3], { range: 3 }, "(4, 3) sees no stretch of wall within its limits (range 3)"],
    [[4, 3], { fieldOfView: 1e-30 }, "(4, 3) sees no stretch of wall within"],
    [{ at: [4, 3], facing: 0 }, { range: 4 }, "(4, 3) sees no stretch of wall at (0, 0) within"],
    [{ at: [4, 3], from: 0, to: 2 }, { fieldOfView: 179 }, "(4, 3) needs more than 179° of view"],
  ];
  for (const [guard, camera, cause] of cases) {
    assertThrows(() => place(guard, camera), InputError, `Guard 0: ${cause}`);
  }
});

Deno.test("a placed camera keeps its limits, on a chain that it cannot make longer", () => {
  check(
    fc.property(filmed(), picks, ([rings, camera], k) => {
      const plan = new Plan(rings),
        floor = plan.probes().filter((p) => inside(plan.rings, p)),
        at = floor[k % floor.length];
      const covers = (chain: typeof floor) => plan.covers(at, chain) && keeps(camera, at, chain);
      for (const facing of plan.cuts(k % rings.length, plan.probes()).slice(0, 6)) {
        const call = () =>
          placeGuards(polygonOf(rings), [{ at: toPoint(at), facing: toPoint(facing) }], { camera });
        if (![true, false].some((back) => covers(plan.longer([facing], back)))) {
          assertThrows(call, InputError, "sees no stretch of wall");
          continue;
        }
        const [guard] = call().guards, chain = stretchOf(plan, guard);
        assert(covers(chain) && plan.holds(chain, facing), `${guard}`);
        assert(
          guard.chain.isWhole ||
            ![true, false].some((back) => covers(plan.longer(chain, back, MUCH))),
          `${guard}`,
        );
      }
    }),
    40,
  );
});

Deno.test("the places of a camera plan are enough to find where to turn each camera", () => {
  const plans: [Polygon, CameraLimits][] = [
    [shapes.station(), { fieldOfView: 110, range: 20, maxIncidence: 75 }],
    [shapes.museum(), { fieldOfView: 45 }],
    [shapes.cloister(), { range: 15 }],
  ];
  for (const [polygon, camera] of plans) {
    const { guards } = solve(polygon, { camera });
    const placed = placeGuards(polygon, guards.map(({ at }) => at), { camera });
    assertEquals([placed.unseen.join(), verify(JSON.stringify(placed)).problems], ["", []]);
    assertEquals(placeGuards(polygon, guards, { camera }).guards.join(), guards.join());
  }
});
