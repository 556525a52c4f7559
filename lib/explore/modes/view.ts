// What a mode makes of a state: a picture, words, and what can be done next. No mode knows the DOM.
import type { InputError } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import type { Guard, Guarding } from "../../guarding/guarding.ts";
import { brief } from "../../plot/draw/pen.ts";
import type { Mark, Scene } from "../../plot/marks.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { range } from "../../shapes/build.ts";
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
  /** The number or letter on its mark. Where that has stepped aside, it too can be picked up. */
  badge?: string;
  /** Rings that light up while it is pointed at. */
  outline?: readonly (readonly Point[])[];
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

/** A number with a slider, which may also be left with no value. */
export interface Limit {
  label: string;
  /** What it means, as a tooltip. */
  title: string;
  unit: string;
  /** The slider's values, rising, with no value at one end. */
  stops: (number | undefined)[];
  /** Whether it takes effect only on release. */
  lazy?: boolean;
  value?: number;
  set(value?: number): Change;
}

export type Control =
  & { label: string }
  & (
    | { kind: "button"; primary?: boolean; disabled?: boolean; press(): Change }
    | { kind: "toggle"; on: boolean; set(on: boolean): Change }
    | { kind: "limit" } & Limit
    | { kind: "fold"; open: boolean; controls: Control[] }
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
  /** The result that they are from, unless they were placed by hand. */
  guarding?: Guarding;
  handles: Handle[];
  /** A point that lights the floor, which is dark where no mark of `LIGHT` lies. */
  lamp?: Point;
  /** Whether to draw the grid, to which handles then keep. */
  grid?: boolean;

  /** What the picture is of, if not the polygon by its name. */
  title?: string;
  /** The first line, which starts with a count of guards if there is one. */
  status: string;
  /** What a still picture says in place of the status, if that does not describe it. */
  subject?: string;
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

/** What a view says of an optimum that it shows, or that stands behind what it shows. */
export function showing(guarding: Guarding): Pick<View, "guarding" | "guards" | "status"> {
  // The limits are in sight on their controls, and would make the line jump as they change.
  const status = `${guarding}`.replace(/ \(.*\)/, "");
  return { guarding, guards: guarding.guards, status };
}

/** The view of a mode that cannot take a polygon, or a camera's limits. */
export function refusal(polygon: Polygon, { message }: InputError): View {
  return {
    ...{ polygon, marks: [], guards: [], handles: [], controls: [] },
    status: "No answer",
    tone: "bad",
    invitation: "",
    reading: brief(message, polygon),
  };
}

/** The colour of floor that a lamp lights. */
export const LIGHT = "#ffc845";

/** The control that chooses among the mode's pictures, if it has several. */
export function showControl(state: State): Control[] {
  const { mode, shows } = state;
  const choices = Object.entries(SHOWS[mode]).map(([value, text]) => ({ value, text }));
  const set = (show: string): Change => ({
    shows: { ...shows, [mode]: show },
    selected: undefined,
  });
  const value = showOf(state);
  return choices.length > 0 ? [{ kind: "segments", label: "Show", choices, value, set }] : [];
}

/** The round numbers from `least` to `most`, ten to each power of ten. */
export function roundNumbers(least: number, most: number): number[] {
  const first = Math.floor(Math.log10(least));
  return range(Math.floor(Math.log10(most)) - first + 1)
    .flatMap((k) => [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8].map((n) => Number(`${n}e${first + k}`)))
    .filter((value) => value >= least && value <= most);
}

export function toggle(state: State, key: Switch, label: string, on = state[key]): Control {
  return { kind: "toggle", label, on: on ?? false, set: (on) => ({ [key]: on }) };
}
