// A file that may mean several floors, and the way from it to one draft.
import { InputError } from "../errors.ts";
import { NotSimpleError } from "../polygon/not_simple_error.ts";
import { ChoiceError } from "../read/choose/choice_error.ts";
import { Plan } from "../read/choose/plan.ts";
import { levelsOf, select, wallsOf } from "../read/choose/selection.ts";
import type { FloorOptions } from "../read/options.ts";
import { attempt, type Draft, draftOf, remembered } from "./draft.ts";
import { type Change, opened } from "./state.ts";

export interface Drawing extends Pick<FloorOptions, "gap" | "joinRooms" | "repair"> {
  readonly plan: Plan;
  /** The layers that are switched off. */
  readonly off: readonly string[];
  /** The storey or page on show, where there are several. */
  readonly storey?: string;
}

export const storeysOf: (plan: Plan) => string[] = remembered(({ contents, options }) =>
  levelsOf(wallsOf(select(contents, options.layers)))
);

function drawingOf(plan: Plan): Drawing {
  const { gap, joinRooms, repair } = plan.options;
  return { plan, off: [], gap, joinRooms, repair };
}

/** The plan with only the walls that are switched on. */
export const planShown: (drawing: Drawing) => Plan = remembered((drawing) => {
  const { plan, off, storey = storeysOf(plan)[0], gap, joinRooms, repair } = drawing;
  const hidden = [...off, ...storeysOf(plan).filter((other) => other !== storey)];
  const layers = [...plan.options.layers ?? [], ...hidden.map((name) => `-${name}`)];
  const options = { ...plan.options, at: undefined, pick: undefined, gap, joinRooms, repair };
  return new Plan(plan.contents, {
    ...options,
    layers: layers.length > 0 ? layers : undefined,
  });
});

/** What the lens fits while a floor is being chosen. */
export const framingOf: (plan: Plan) => Draft = remembered(({ layers, yDown, geographic }) => {
  const rings = layers.flatMap(({ lines }) => lines);
  return { rings, options: { yDown, geographic }, frame: rings.flat() };
});

const CONTROLS: Record<string, string> = {
  at: "a click",
  gap: "“Shut gaps”",
  layers: "the layers' switches",
  repair: "“Repair”",
};

/** A reader's message, with the page's controls in place of the library's options. */
export function inPageWords(said: string | InputError): string {
  const text = said instanceof ChoiceError
    ? said.reason
    : said instanceof Error
    ? said.message
    : said;
  return text.replace(/the option (\w+)/g, (whole, name) => CONTROLS[name] ?? whole);
}

/** The change to one floor of a plan. An outline with a fault opens too, to be mended by hand. */
export function taking(plan: Plan, options: FloorOptions = {}): Change | InputError {
  const notes: string[] = [];
  const found = attempt(() =>
    draftOf(plan.polygon({ ...options, onNotice: (note) => notes.push(inPageWords(note)) }))
  );
  const notice = notes.length > 0 ? { text: `${notes.join(". ")}.` } : undefined;
  if (!(found instanceof InputError)) return { ...opened(found), notice };
  if (!(found instanceof NotSimpleError)) return found;
  const { rings } = found, { yDown, geographic } = plan;
  return { ...opened({ rings, options: { yDown, geographic }, frame: rings[0] }), notice };
}

/** The change that opens a plan: at its only floor, or else at the choice of one. */
export function opening(plan: Plan): Change {
  const { contents: { isDrawing, outlines }, options: { at, pick } } = plan;
  const drawing = isDrawing || outlines.length !== 1 ? drawingOf(plan) : undefined;
  const taken = taking(plan);
  if (!(taken instanceof InputError)) return { ...taken, drawing };
  const isChoice = taken instanceof ChoiceError && at === undefined && pick === undefined;
  if (!isChoice || plan.layers.length === 0) throw taken;
  return { drawing: drawingOf(plan), choosing: "freely", sketch: undefined, notice: undefined };
}
