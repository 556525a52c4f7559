// Mistakes that readers make. The runner tries each exercise as it is set, and its model answer.
import {
  candidateGuards,
  coveringRegion,
  extensions,
  farthestReach,
  greedy,
  placeGuards,
  type Point,
  type Polygon,
  solve,
  startingPoints,
  visibilityRegion,
} from "../../mod.ts";
import type { Feedback } from "../../notebooks/lessons/feedback.ts";
import { check, guard, next, rooms } from "../../notebooks/lessons/mod.ts";
import { assert, assertMatch } from "../assert.ts";

function refuses(feedback: Feedback, words: RegExp): void {
  assert(!feedback.isRight, `${feedback}`);
  assertMatch(feedback.words, words);
}

Deno.test("a function that throws or returns the wrong thing gets an answer", () => {
  const { coveringRegion, next, greedy, candidateGuards, startingPoints, optimum } = check;
  for (const judge of [coveringRegion, next, greedy, candidateGuards, startingPoints, optimum]) {
    for (const value of [undefined, null, 3, "text", {}, [null]]) {
      refuses(judge(() => value as never), /^Expected your function to return/);
    }
    refuses(judge(() => JSON.parse("{")), /JSON/);
    refuses(judge(undefined as never), /not a function/);
  }
});

Deno.test("a region that is too small or too large is told apart", () => {
  const tooSmall = check.coveringRegion((P, chain) =>
    coveringRegion(chain).intersect(visibilityRegion(P, P.vertices[5]))
  );
  refuses(tooSmall, /leaves out/);
  refuses(check.coveringRegion((P, chain) => visibilityRegion(P, chain.from)), /does not see/);
});

Deno.test("next(u) may be neither short of the reach nor past it", () => {
  refuses(check.next((P, u) => farthestReach(P, u).chain.points.at(-2)!), /gets farther/);
  refuses(check.next((P, u) => next(P, next(P, u))), /gets farther|No guard covers/);
  refuses(check.next((P, u) => P.pointAt(P.fractionOf(next(P, u)) + 1e-6)), /No guard covers/);
});

Deno.test("a greedy needs its backward step, chains that can be covered, and an end", async () => {
  const chains = (backwardStep: boolean) => (P: Polygon, start: Point) =>
    greedy(P, { start, backwardStep }).guarding.guards.map(({ chain }) => chain);
  assert(check.greedy(chains(true)).isRight);
  refuses(check.greedy(chains(false)), /the paper's greedy uses/);
  refuses(check.greedy((P, start) => [P.chain(start, start)]), /No one guard/);
  const endless = check.greedy((P, start) => {
    for (let u = start;; u = next(P, u));
  });
  refuses(endless, /does the loop end/);
  await Promise.resolve();
  assert(check.next(next).isRight, "The count of steps outlived its cell");
});

Deno.test("Q has no crossings of two vertex-extensions, and S is more than its far ends", () => {
  const everyCrossing = check.candidateGuards((P) => {
    const all = [...extensions(P)];
    const crossings = all.flatMap((a) => all.flatMap((b) => a.crossing(b) ?? []));
    return [...candidateGuards(P).points, ...crossings];
  });
  refuses(everyCrossing, /more than the \d+ points of Q/);
  const farEnds = check.startingPoints((P) =>
    startingPoints(P).points.filter((point) => !P.reflexVertices.some((r) => r.equals(point)))
  );
  refuses(farEnds, /You have \d+ of the \d+ points of S/);
});

Deno.test("an optimum must cover the wall of the given polygon, also a convex one", () => {
  assert(check.optimum((P) => solve(P)).isRight);
  refuses(check.optimum((P) => placeGuards(P, solve(P).guards.slice(0, 1))), /Gap/);
  refuses(check.optimum(() => solve(rooms.cave)), /a guarding of the polygon/);
  const noStars = check.optimum((P) =>
    startingPoints(P).points.map((start) => greedy(P, { start }).guarding)
      .reduce((a, b) => b.count < a.count ? b : a)
  );
  refuses(noStars, /empty array/);
});

Deno.test("guards, outlines and moves that are out of bounds get an answer", () => {
  const { bar } = rooms, before = guard(bar, [10, 6], [23, 0]);
  refuses(check.guards(bar, [[-1, -1]], 2), /outside/);
  refuses(check.guards(bar, [[1, 1], [22, 1], [10, 10]], 2), /2 will do/);
  refuses(check.needs(1, [[0, 0], [2, 2], [2, 0], [0, 2]]), /crosses itself/);
  refuses(check.move(before, [10, 6]), /not moved/);
  refuses(check.move(before, [10, 2]), /outside/);
  refuses(check.move(guard(rooms.spikes, [19, 6], [22, 0]), [18, 6]), /gains nothing/);
});
