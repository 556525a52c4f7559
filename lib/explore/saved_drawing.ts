// A drawing as JSON, to go into a page. Whatever its format was, the page needs no reader for it.
import { InputError } from "../errors.ts";
import { Point } from "../exact/point.ts";
import { Plan } from "../read/choose/plan.ts";
import { ringsIn } from "../read/choose/selection.ts";
import { Contents, type Label, pointsIn, type Stroke } from "../read/contents.ts";
import type { ReadOptions } from "../read/options.ts";
import { attempt, type Written, written } from "./draft.ts";
import type { Drawing } from "./drawing.ts";

export interface SavedDrawing extends Omit<Drawing, "plan"> {
  options: ReadOptions;
  isDrawing: boolean;
  /** One that could not be read has no rings, and keeps its number. */
  outlines: (Label & { rings: Written[][] })[];
  strokes: Stroke[];
  captions: { text: string; at: Written }[];
}

export function savedDrawing({ plan: { contents, options }, ...switches }: Drawing): SavedDrawing {
  return {
    ...switches,
    options: { ...options, at: undefined, pick: undefined },
    isDrawing: contents.isDrawing,
    outlines: contents.outlines.map((outline) => {
      const { ring: _ring, holes: _holes, ...label } = outline;
      return { ...label, rings: ringsIn(outline).map((ring) => ring.map(written)) };
    }),
    strokes: contents.strokes.flatMap((stroke) => {
      const points = attempt(() => pointsIn(stroke.points));
      return points instanceof InputError ? [] : [{ ...stroke, points: points.map(written) }];
    }),
    captions: contents.captions.map(({ text, at }) => ({ text, at: written(at) })),
  };
}

export function restoredDrawing(saved: SavedDrawing): Drawing {
  const { options, isDrawing, outlines, strokes, captions, ...switches } = saved;
  const contents = Object.assign(new Contents(), { isDrawing, strokes });
  const unread = new InputError("no-polygon", "This shape could not be read");
  for (const { rings: [ring = unread, ...holes], ...label } of outlines) {
    contents.outlines.push({ ...label, ring, holes });
  }
  for (const { text, at } of captions) contents.captions.push({ text, at: Point.from(at) });
  return { ...switches, plan: new Plan(contents, options) };
}
