// What each level tells the player is true, and each can be won with a pointer.
import { candidateGuards, greedy, kernel, maximalChains, solve } from "../../mod.ts";
import { Lens } from "../../lib/explore/lens.ts";
import { levelDraft, LEVELS } from "../../lib/explore/levels.ts";
import { firstState } from "../../lib/explore/options.ts";
import { Pointer } from "../../lib/explore/pointer.ts";
import { Session } from "../../lib/explore/session.ts";
import { Point } from "../../lib/exact/point.ts";
import { gapsBetween } from "../../lib/polygon/gaps.ts";
import { assert, assertEquals } from "../assert.ts";

const polygon = (level: number) => LEVELS[level - 1].polygon();

Deno.test("the levels' lessons hold", () => {
  const counts = LEVELS.map((level) => solve(level.polygon()).count);
  assertEquals(counts, [1, 1, 1, 2, 4, 4, 1, 2, 4, 8]);
  assertEquals(solve(polygon(2), { vertexGuards: true }).count, 2);
  assertEquals([kernel(polygon(3)).isEmpty, kernel(polygon(3)).area], [false, 0]);
  const bays = polygon(6), seen = [2, 10, 18].flatMap((x) => maximalChains(bays, [x, 5]));
  assertEquals(gapsBetween(bays, seen), []);
  assertEquals(kernel(polygon(7)).outline.join(), "(0, 0)");
  assertEquals(candidateGuards(polygon(7)).kindOf([0, 0]), "edge-edge");
  assertEquals(solve(polygon(8), { wholeEdges: true }).count, 4);
  const fortress = polygon(10);
  const runs = fortress.vertices.map((start) =>
    greedy(fortress, { start, backwardStep: false }).count
  );
  assertEquals([...new Set(runs)].sort(), [8, 9]);
});

/** Plays a level on a phone's picture, each press two pixels off its mark. */
function play(level: number, places: (session: Session) => number[][]): string {
  const session = new Session(firstState(undefined, { level }));
  const lens = Lens.fitting(levelDraft(level).frame, {}, [375, 330]);
  for (const place of places(session)) {
    const [x, y] = lens.pixelOf(Point.from(place)), pointer = new Pointer(lens, [x + 2, y - 2], 11);
    session.commit(session.view.grab!(pointer)!(pointer));
  }
  return session.view.status;
}

Deno.test("the levels can be won with no hint, as guards snap", () => {
  const answers = [
    [[1, 1]],
    [[7, 4]],
    [[7, 4]],
    [[1, 1], [11, 1]],
    [[1, 0.5], [5, 0.5], [9, 0.5], [13, 0.5]],
    [[4, 7], [8, 3], [12, 7], [16, 3]],
    [[0, 0]],
    [[9, -3], [-9, 3]],
    [[2, 1], [12, 8], [6, 3], [9, 6]],
  ];
  answers.forEach((places, i) => {
    const status = play(i + 1, () => places);
    assert(status.endsWith("solved!"), `Level ${i + 1}: ${status}`);
  });
  assertEquals(play(3, () => [[7, 5]]), "1 guard placed; 1 will do");
});

Deno.test("the places that the last hint shows win every level", () => {
  LEVELS.forEach((level, i) => {
    const status = play(i + 1, (session) => {
      session.commit({ hint: "solution" });
      return solve(level.polygon()).guards.map(({ at }) => at.toJSON());
    });
    assert(status.endsWith("solved!"), `Level ${i + 1}: ${status}`);
  });
});
