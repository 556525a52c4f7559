import { InputError, Polygon, solve, verify } from "../../../mod.ts";
import { assert, assertEquals, assertThrows } from "../../assert.ts";

function bounds(ring: number[][], options: Parameters<typeof solve>[1]) {
  const guarding = solve(Polygon.from(ring), options);
  assertEquals(verify(JSON.stringify(guarding)).problems, []);
  return [guarding.count, guarding.lowerBound];
}

const square = (side: number) => [[0, 0], [side, 0], [side, side], [0, side]];

Deno.test("an orbit that misses a tie by 1e-18 is still proven", () => {
  const hook = [[6, 6], [6, 9], [15, 9], [15, 12], [6, 12], [6, 18], [18, 18], [18, 6]];
  assertEquals(bounds(hook, { camera: { range: 3 } }), [11, 11]);
  assertEquals(bounds(hook, { camera: { range: 3.0000000001 } }), [10, 10]);
});

Deno.test("a tie that only irrational guards meet gives both bounds, until a limit is eased", () => {
  assertEquals(bounds(square(4), { camera: { range: 2, maxIncidence: 30 } }), [12, 8]);
  assertEquals(bounds(square(4), { camera: { range: 2.001, maxIncidence: 30 } }), [8, 8]);
});

Deno.test("a step whose best guard is irrational falls back on one that is not", () => {
  const room = [[2, 2], [6, 2], [6, 6], [0, 6], [0, 3], [2, 3]];
  assertEquals(bounds(room, { camera: { fieldOfView: 135, range: 4, maxIncidence: 80 } }), [3, 3]);
});

Deno.test("guards that are squeezed between range and view keep numbers of a modest length", () => {
  const room = Polygon.from([[1, 1], [2, 1], [2, 0], [0, 0], [0, 1], [0, 2]]);
  const stretch = { from: [0, 1.5], to: [1, 0] };
  const guarding = solve(room, { camera: { fieldOfView: 30, range: 2 }, stretch });
  assert(verify(guarding).ok && guarding.guards.every(({ at }) => at.exact.join().length < 5000));
});

Deno.test("an orbit that drifts slowly is followed for as many turns as its proof takes", () => {
  const camera = { fieldOfView: 110, range: 12, maxIncidence: 80 };
  const { count, lowerBound, witness } = solve(Polygon.from(square(710)), { camera });
  assert(count === lowerBound && witness.turns > 9, `${count}, ${lowerBound}, ${witness.turns}`);
});

Deno.test("a thin corridor that needs billions of cameras is refused before any step", () => {
  const corridor = (side: number) =>
    Polygon.from(square(side), { holes: [square(side - 2).map(([x, y]) => [x + 1, y + 1])] });
  const camera = { maxIncidence: 60 }, progress = () => assert(false, "a step was taken");
  assertEquals(
    assertThrows(() => solve(corridor(1e9), { camera, progress }), InputError).code,
    "limit",
  );
  assert(verify(solve(corridor(100), { camera })).ok);
});
