// What a mode makes of a state: a picture, words, and what can be done next. No mode knows the DOM.
import type { Point } from "../../exact/point.ts";
import type { Guard } from "../../guarding/guarding.ts";
import type { Mark, Scene } from "../../plot/marks.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { optimumOf } from "../draft.ts";
import type { Pointer } from "../pointer.ts";
import { type Change, showOf, SHOWS, type State, type Switch } from "../state.ts";

/** What follows the pointer while it is held down. */
export type Drag = (to: Pointer) => Change;

/** A thing in the picture that can be picked up, with a pointer or with the keyboard. */
export interface Handle {
  /** Its accessible name, which no other handle has. */
  name: string;
  at: Point;
  /** A corner is a dot and a grip a paler one, a ring goes round a mark, and a hidden one is on it. */
  look: "corner" | "grip" | "ring" | "hidden";
  /** The points that it is joined to, while a large polygon waits for the release. */
  tethers?: readonly Point[];
  move?: Drag;
  /** A click, or Enter. */
  use?(): Change;
  /** A double click, or Delete. */
  remove?(): Change;
  /** Insert, or the plus key. */
  add?(): Change;
}

export interface Choice {
  value: string;
  text: string;
  /** More words for it, as a tooltip. */
  title?: string;
  done?: boolean;
}

export type Control =
  & { label: string }
  & (
    | { kind: "button"; primary?: boolean; disabled?: boolean; press(): Change }
    | { kind: "toggle"; on: boolean; set(on: boolean): Change }
    | {
      kind: "segments" | "chips" | "menu";
      choices: Choice[];
      value?: string;
      set(value: string): Change;
    }
  );

/** A statement that is true or false of the picture, or says nothing of it. */
export interface Fact {
  name: string;
  text: string;
  holds: boolean | null;
}

export interface View {
  polygon?: Polygon;
  marks: Mark[];
  /** The guards on show. */
  guards: readonly Guard[];
  handles: Handle[];
  /** A point that lights the floor, which is dark where no mark of `LIGHT` lies. */
  lamp?: Point;
  /** Whether to draw the grid, to which handles then keep. */
  grid?: boolean;

  /** What the picture is of, if not the polygon by its name. */
  title?: string;
  /** The first line, which starts with a count of guards if there is one. */
  status: string;
  tone?: "good" | "bad";
  /** What the picture shows just now. */
  reading?: string;
  /** What to try. */
  invitation: string;
  facts?: Fact[];
  /** A diagram to stand beside the picture. */
  beside?: Scene;
  controls: Control[];

  /** The pointer moves with no button down. */
  hover?(pointer: Pointer): Change | undefined;
  /** Where a press would add something. */
  ghost?(pointer: Pointer): Point | undefined;
  /** A press beside all handles. Unless it starts a drag of the mode's own, it pans. */
  grab?(pointer: Pointer): Drag | undefined;
  /** A press beside all handles that neither grabbed nor moved. */
  tap?(pointer: Pointer): Change | undefined;
  /** Escape. */
  cancel?(): Change;
}

/** The view of a mode that cannot take a polygon. */
export function refusal(polygon: Polygon, reason: string): View {
  const optimum = optimumOf(polygon);
  return {
    ...{ polygon, marks: [], guards: optimum.guards, handles: [], controls: [] },
    status: `${optimum}`,
    invitation: reason,
  };
}

/** The colour of floor that a lamp lights. */
export const LIGHT = "#ffc845";

/** The control that chooses among the mode's pictures, given a word for each. */
export function showControl(state: State, ...texts: string[]): Control {
  const { mode, shows } = state;
  return {
    kind: "segments",
    label: "Show",
    choices: SHOWS[mode].map((value, i) => ({ value, text: texts[i] })),
    value: showOf(state),
    set: (value) => ({ shows: { ...shows, [mode]: value }, selected: undefined }),
  };
}

export function toggle(state: State, key: Switch, label: string, on = state[key]): Control {
  return { kind: "toggle", label, on: on ?? false, set: (on) => ({ [key]: on }) };
}
