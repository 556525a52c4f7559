// All that the explorer remembers. A state never changes, so undo is a list of earlier ones.
import type { Point } from "../exact/point.ts";
import type { Guard } from "../guarding/guarding.ts";
import type { CameraLimits } from "../visibility/camera/camera.ts";
import type { Draft } from "./draft.ts";
import type { Drawing } from "./drawing.ts";

/** What one can do in the explorer. */
export type ExploreMode = "draw" | "see" | "walk" | "guard" | "play";

/** The pictures that each mode offers, the usual one first, with the words on their buttons. */
export const SHOWS: Record<ExploreMode, Record<string, string>> = {
  draw: { guards: "Guards", witness: "Witness" },
  see: { point: "A point", chain: "A chain", guards: "A guard" },
  walk: { greedy: "The greedy", reach: "One reach" },
  guard: {},
  play: {},
};

export const MODES = Object.keys(SHOWS) as ExploreMode[];

/** What a check box can turn on. */
export type Switch = "snap" | "extensions" | "pinned" | "eachView" | "backwardStep";

export interface State extends Readonly<Partial<Record<Switch, boolean>>> {
  readonly mode: ExploreMode;
  /** Whether that mode is the only one on offer. */
  readonly alone: boolean;
  readonly shows: Readonly<Partial<Record<ExploreMode, string>>>;
  readonly draft: Draft;
  readonly camera?: CameraLimits;

  // These were put on some earlier form of the draft. places.ts finds where they are now.
  readonly viewpoint?: Point;
  readonly ends?: readonly [from: Point, to: Point];
  readonly start?: Point;
  readonly guard?: Guard;
  readonly placed: readonly Guard[];

  /** The player's guards on each level, which outlast any draft. */
  readonly played: Readonly<Record<number, readonly Guard[]>>;
  /** The level in play, from 1; 0 is the user's own draft. */
  readonly level: number;

  /** The file that the draft is from, if it may hold other floors. */
  readonly drawing?: Drawing;
  /** Set while one of those is being chosen: `"first"` if there is no draft to go back to. */
  readonly choosing?: "first" | "freely";
  /** What came of opening a file or a floor, until it is dismissed. */
  readonly notice?: { readonly text: string; readonly bad?: boolean };

  /** A ring that is being clicked out, and where its next corner would go. */
  readonly sketch?: { readonly points: readonly Point[]; readonly hole: boolean };
  readonly cursor?: Point;
  /** The name of the handle that was last touched. */
  readonly selected?: string;
  /** How much of the answer the player has asked for. */
  readonly hint?: "witness" | "solution";
}

/** What an action does to the state. */
export type Change = Partial<State>;

/** The change to another draft, on which the points and limits of the last one mean nothing. */
export function opened(draft: Draft): Change {
  const gone = undefined;
  return {
    ...{ draft, level: 0, placed: [], camera: gone },
    ...{ viewpoint: gone, ends: gone, start: gone, guard: gone },
    ...{ sketch: gone, choosing: gone, selected: gone, hint: gone, notice: gone },
  };
}

/** The picture that the current mode shows. */
export function showOf({ mode, shows }: State): string | undefined {
  return shows[mode] ?? Object.keys(SHOWS[mode])[0];
}

/** Whether undo should stop between two states: it passes over mere changes of view. */
export function isEdit(before: State, after: State): boolean {
  const edits = [
    "draft",
    "camera",
    "drawing",
    "sketch",
    "ends",
    "start",
    "guard",
    "placed",
    "played",
  ] as const;
  return edits.some((key) => before[key] !== after[key]);
}
