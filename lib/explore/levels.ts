// The levels of Play. Each has one idea, which tests/explore/levels_test.ts holds it to.
import { Polygon } from "../polygon/polygon.ts";
import { pairs } from "../shapes/build.ts";
import { comb, figure7, fortress } from "../shapes/catalogue.ts";
import { type Draft, draftOf, remembered } from "./draft.ts";

export interface Level {
  title: string;
  /** What the player is told first, and what once it is solved. */
  task: string;
  moral: string;
  polygon(): Polygon;
}

const rings = (...lists: number[][]) => (): Polygon => Polygon.from(lists.map(pairs));

export const LEVELS: readonly Level[] = [
  {
    title: "Round the corner",
    task: "One guard can watch all of this wall. Place it, and drag it until no wall is black.",
    moral: "The points that see the whole polygon are called its kernel.",
    polygon: rings([0, 0, 10, 0, 10, 3, 3, 3, 3, 8, 0, 8]),
  },
  {
    title: "Leave the corners",
    task: "Corners look like good posts. Here none of them will do.",
    moral: "A guard may stand anywhere, and that can save guards: on corners it would take two.",
    polygon: rings([0, 0, 6, 2, 7, -3, 9, 2, 14, 1, 11, 5, 15, 9, 9, 8, 7, 12, 5, 7, 0, 8, 3, 4]),
  },
  {
    title: "Look along the wall",
    task: "Two rooms, and still one guard. A wall that is seen edge-on counts as seen.",
    moral: "Only one line works: the extension of a wall. Guards snap to such lines exactly.",
    polygon: rings([0, 0, 9, 0, 9, 4, 14, 4, 14, 8, 5, 8, 5, 4, 0, 4]),
  },
  {
    title: "Hand over",
    task: "No point sees into both arms. Let a second guard take over where the first one stops.",
    moral: "Each guard watches one unbroken chain of wall. Chains may overlap, but leave no gap.",
    polygon: rings([0, 0, 12, 0, 12, 8, 9, 8, 9, 3, 3, 3, 3, 8, 0, 8]),
  },
  {
    title: "Why no fewer?",
    task: "Guard the comb. Then turn on the hint: it is a proof that you cannot do better.",
    moral: "No guard gets from one point of the witness past the next, so it counts the guards.",
    polygon: () => comb(4),
  },
  {
    title: "Seeing is not enough",
    task: "Three guards could see all of this wall. But each may watch only one chain: " +
      "click a dashed one to choose it.",
    moral: "The two alcoves in the middle are in sight of one point, yet never in one chain.",
    polygon: rings([
      [0, 0, 4, 0, 4, 3, 8, 3, 8, 0, 12, 0, 12, 3, 16, 3, 16, 0, 20, 0],
      [20, 10, 16, 10, 16, 7, 12, 7, 12, 10, 8, 10, 8, 7, 4, 7, 4, 10, 0, 10],
    ].flat()),
  },
  {
    title: "The one point",
    task: "One guard again, but it must look along four walls at once. Extensions will help.",
    moral:
      "Where extensions cross is a point of Q. Some optimum always has a guard in Q (Lemma 6).",
    polygon: rings([
      3,
      0,
      9,
      0,
      7,
      4,
      0,
      3,
      0,
      9,
      -4,
      7,
      -3,
      0,
      -9,
      0,
      -7,
      -4,
      0,
      -3,
      0,
      -9,
      4,
      -7,
    ]),
  },
  {
    title: "Meet in mid-wall",
    task: "Two guards are enough, but only if each stops in the middle of a wall.",
    moral: "With whole edges it would take four. This is what makes the problem hard.",
    polygon: figure7,
  },
  {
    title: "A column",
    task: "A column is wall too, and a chain cannot jump to it from the outer wall.",
    moral: "Each ring is a problem of its own, and the column hides a part of the outer wall.",
    polygon: rings([0, 0, 14, 0, 14, 9, 0, 9], [6, 3, 9, 3, 9, 6, 6, 6]),
  },
  {
    title: "The fortress",
    task: "Let each guard go as far as it can. If you end one over, begin somewhere else.",
    moral: "That is the greedy: never more than one guard over, and optimal from the right start.",
    polygon: fortress,
  },
];

const drafts = remembered(({ polygon }: Level) => draftOf(polygon()));

/** The draft of a level, counted from 1. */
export function levelDraft(level: number): Draft {
  return drafts(LEVELS[level - 1]);
}
