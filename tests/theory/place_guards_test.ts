import { gapsBetween } from "../../lib/polygon/gaps.ts";
import {
  type Chain,
  greedy,
  InputError,
  maximalChains,
  type PlacedGuard,
  placeGuards,
  shapes,
  solve,
  verify,
} from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertEquals, assertThrows } from "../assert.ts";
import { polygons, u } from "./fixtures.ts";

Deno.test("one guard in a U leaves the far arm unseen", () => {
  const placed = placeGuards(u, [[0.5, 0.5]]);
  assertEquals(`${placed}`, "1 guard, 1 stretch of wall unseen");
  assertEquals(placed.unseen.map(({ from, to }) => `${from} ${to}`), [
    "(3, 1.3333333333333333) (2, 1)",
  ]);
  assertEquals([placed.method, verify(JSON.stringify(placed)).ok], ["manual", false]);
  assertEquals(placeGuards(u, []).unseen.map((chain) => chain.isWhole), [true]);
});

Deno.test("a guard takes the chain that it faces, or the one named", () => {
  const comb = shapes.comb(3), at = [5, 0.5];
  const chains = maximalChains(comb, at);
  assert(chains.length > 1);
  for (const chain of chains) {
    assertEquals(
      `${placeGuards(comb, [{ at, facing: chain.points[1] }]).guards[0].chain}`,
      `${chain}`,
    );
  }
  const { unseen } = placeGuards(u, [{ at: { x: 1, y: 0.5 }, from: [0, 0], to: [2, 0] }]);
  assertEquals(unseen.map(({ from, to }) => `${from} ${to}`), ["(2, 0) (0, 0)"]);
});

Deno.test("the places of an optimal guarding are enough to find a guarding again", () => {
  const large = [shapes.museum(), shapes.hall(120), shapes.saw(60), shapes.randomSimple(1000)];
  check(
    fc.property(polygons(30), (polygon) => {
      const { guards } = solve(polygon);
      assertEquals(verify(placeGuards(polygon, guards.map(({ at }) => at))).problems, []);
      assertEquals(placeGuards(polygon, guards).guards.join(), guards.join());
    }),
    100,
  );
  for (const polygon of large) {
    assertEquals(placeGuards(polygon, solve(polygon).guards.map(({ at }) => at)).unseen.length, 0);
  }
});

Deno.test("no wall is left unseen exactly when some choice of maximal chains leaves none", () => {
  const outcomes = new Set<boolean>();
  check(
    fc.property(
      polygons(),
      fc.array(fc.nat(999), { minLength: 2, maxLength: 6 }),
      (polygon, shares) => {
        const places = shares.map((share) => polygon.pointAt(share / 1000));
        const choices = places.reduce<Chain[][]>(
          (all, at) =>
            maximalChains(polygon, at).flatMap((chain) => all.map((rest) => [...rest, chain])),
          [[]],
        );
        const possible = choices.some((chains) => gapsBetween(polygon, chains).length === 0);
        const placed = placeGuards(polygon, places), { problems } = verify(placed);
        outcomes.add(possible);
        assertEquals(placed.unseen.length === 0, possible);
        assertEquals(problems.length, placed.unseen.length);
      },
    ),
    200,
  );
  assertEquals(outcomes.size, 2);
});

Deno.test("a bad guard is named, with the cause", () => {
  const at = [0.5, 0.5];
  const cases: [unknown, string][] = [
    [[1.5, 1.5], "(1.5, 1.5) is outside"],
    [7, "Expected a point"],
    [{ at, facing: [3, 2] }, "(0.5, 0.5) sees no stretch of wall at (3, 2)"],
    [{ at, facing: [0.1, 0.1] }, "(0.1, 0.1) is not exactly on the boundary"],
    [{ at, from: [0, 0], to: [3, 2] }, "(0.5, 0.5) does not see all of"],
    [{ at, from: [0, 0] }, 'Expected either "facing"'],
    [{ at, faces: [0, 0] }, 'Unknown option "faces" for a guard'],
  ];
  for (const [guard, cause] of cases) {
    assertThrows(() => placeGuards(u, [at, guard as PlacedGuard]), InputError, `Guard 1: ${cause}`);
  }
  assertThrows(() => placeGuards(u, null as never), InputError, "a list of guards");
});

Deno.test("guards can be placed again from their exact strings, however long", () => {
  const spiral = shapes.spiral(400),
    guards = JSON.parse(JSON.stringify(greedy(spiral).guarding)).guards;
  const places = guards.map(({ exact }: { exact: { at: string[] } }) => exact.at);
  assert(places.flat().some((text: string) => text.length > 1000));
  for (const given of [guards, places]) assertEquals(placeGuards(spiral, given).unseen, []);
});

Deno.test("a copy of a guard can be moved, and keeps its chain", () => {
  const [guard] = placeGuards(u, [{ at: [1, 0.5], from: 0, to: 1 }]).guards;
  const [moved] = placeGuards(u, [{ ...guard, at: [2.5, 0.5] }]).guards;
  assertEquals(`${moved}`, "Guard at (2.5, 0.5) watching from (0, 0) to (3, 0)");
});
