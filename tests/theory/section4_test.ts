import {
  farthestReach,
  greedy,
  InputError,
  shapes,
  solve,
  startProfile,
  verify,
} from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../assert.ts";
import { ell, polygons } from "./fixtures.ts";

Deno.test("Theorem 2: from any start the greedy uses at most one guard too many", () => {
  check(fc.property(polygons(), fc.nat(999), (polygon, share) => {
    const { count } = solve(polygon);
    for (const start of [polygon.pointAt(share / 1000), ...polygon.vertices]) {
      const { guarding } = greedy(polygon, { start });
      assert(guarding.count <= count + 1 && guarding.lowerBound <= count, `from ${start}`);
      assertEquals(verify(guarding).problems, []);
    }
  }));
});

Deno.test("Theorem 2: from an end of an optimal chain the greedy is optimal", () => {
  check(
    fc.property(polygons(), (polygon) => {
      const { count, guards } = solve(polygon);
      for (const start of guards.flatMap(({ from, to }) => [from, to])) {
        assertEquals(greedy(polygon, { start }).count, count);
      }
    }),
    200,
  );
});

Deno.test("a start profile samples next(u), which is monotone, and the greedy's size", () => {
  check(
    fc.property(polygons(), fc.boolean(), (polygon, backwardStep) => {
      const { samples } = startProfile(polygon, { samples: 20, backwardStep });
      assert(polygon.vertices.every((vertex) => samples.some(({ start }) => start.equals(vertex))));
      samples.forEach(({ start, next, startFraction, nextFraction, count }, i) => {
        assert(next.equals(farthestReach(polygon, start).end));
        assertEquals(count, greedy(polygon, { start, backwardStep }).count);
        assertEquals(startFraction, polygon.fractionOf(start));
        assert(startFraction < nextFraction && nextFraction <= startFraction + 1);
        // The fractions are rounded; the points are not.
        assert(i === 0 || samples[i - 1].nextFraction <= nextFraction + 1e-12);
      });
    }),
    40,
  );
});

Deno.test("a start profile of a star-shaped polygon goes a whole turn from each start", () => {
  const profile = startProfile(ell, { samples: 8 });
  assertEquals(`${profile}`, "Greedy: 1 guard from 8 starts");
  for (const one of profile.samples) assertAlmostEquals(one.nextFraction - one.startFraction, 1);
  assertThrows(() => startProfile(shapes.comb(), { samples: 0 }), InputError, "samples");
});
