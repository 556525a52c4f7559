import { InputError, quote } from "../errors.ts";
import { Guarding } from "../guarding/guarding.ts";
import { NotSimpleError } from "../polygon/not_simple_error.ts";
import { Polygon } from "../polygon/polygon.ts";
import { INK, RED } from "./colors.ts";
import { guardingMarks } from "./draw_guards.ts";
import { Figure } from "./figure.ts";
import type { Scene } from "./marks.ts";

/** The choices of {@linkcode plot}. */
export interface PlotOptions {
  /** The title; the polygon's name by default. */
  title?: string;
}

/** Draws a polygon, a guarding or a faulty outline. */
export function plot(
  thing: Polygon | Guarding | NotSimpleError,
  options: PlotOptions = {},
): Figure {
  let scene: Scene;
  if (thing instanceof Polygon) {
    scene = { polygon: thing, marks: [], axes: true, caption: `${thing}` };
  } else if (thing instanceof Guarding) {
    scene = { polygon: thing.polygon, marks: guardingMarks(thing), caption: `${thing}` };
  } else if (thing instanceof NotSimpleError) {
    const { outline, edges, at } = thing;
    scene = {
      caption: thing.message,
      axes: true,
      marks: [
        { kind: "stroke", points: [...outline, outline[0]], color: INK, width: 1.25 },
        ...edges.map((points) => ({ kind: "stroke" as const, points, color: RED, width: 3 })),
        { kind: "dot", at, color: RED, radius: 11, shape: "ring" },
      ],
    };
  } else throw new InputError("bad-option", `Expected something to plot, found ${quote(thing)}`);
  return new Figure([{ scenes: [{ ...scene, title: options.title ?? scene.polygon?.name }] }]);
}
