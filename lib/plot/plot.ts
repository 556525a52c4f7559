import { InputError, quote } from "../errors.ts";
import { Polygon } from "../polygon/polygon.ts";
import { nearTo } from "./scene/viewport.ts";
import { compose, newPen } from "./overlay.ts";
import { vertexNumbers } from "./draw/geometry.ts";
import { Figure } from "./figure.ts";
import { type Mark, type Panel, pointsOf, type Scene } from "./marks.ts";
import { ANYTHING, check, checkOptions, FLAG, PIXELS, TEXT, wholeNumber } from "../options.ts";
import type { Plottable } from "./plottable.ts";

/** The choices of {@linkcode plot}. */
export interface PlotOptions {
  /** The title; the polygon's name by default, and `""` for none. */
  title?: string;
  /** The words under the title; a description of the thing by default, and `""` for none. */
  caption?: string;
  /** The most pixels across, from 100 to 4,000. */
  width?: number;
  /** The most pixels down, from 100 to 4,000. */
  height?: number;
  /** Whether to draw axes; by default only for a polygon alone. */
  axes?: boolean;
  /**
   * `true` numbers the vertices as the input does, and `false` leaves out the guards' numbers too.
   * By default guards have theirs, and so have the vertices of a small polygon alone.
   */
  numbers?: boolean;
  /** Whether to explain the marks in a legend, as by default. */
  legend?: boolean;
  /** Whether to tint the floor between each guard and its chain, as by default. */
  wedges?: boolean;
  /** Whether both axes have one scale, as by default. Stretching changes no line of sight. */
  equalAspect?: boolean;
  /** What to zoom in on, such as a guard, a region or two opposite corners. */
  focus?: Plottable;
  /** Where the slider starts, from 0, for a thing that has one. A still picture shows this. */
  at?: number;
}

const RULES = {
  title: TEXT,
  caption: TEXT,
  width: PIXELS,
  height: PIXELS,
  axes: FLAG,
  numbers: FLAG,
  legend: FLAG,
  wedges: FLAG,
  equalAspect: FLAG,
  focus: ANYTHING,
  at: ANYTHING,
};

/** A polygon alone shows its numbers up to so many vertices. */
const MOST_NUMBERED = 50;

/**
 * Draws a polygon, a guarding or any other geometric value, or an array of them over one another.
 *
 * @param things What to draw. Most values bring their polygon with them.
 * @param options The title, the size, and what else to show.
 * @returns The figure, which a notebook shows and `save` writes to a file.
 *
 * @example
 * ```ts
 * import { layers, plot, shapes, solve, visibilityRegion } from "../../mod.ts";
 *
 * const museum = shapes.museum(), q = museum.pointAt(0.1);
 * plot(solve(museum), { title: "Night shift" });
 * plot([visibilityRegion(museum, q), layers.labels({ q })]);
 * ```
 */
export function plot(things: Plottable, options: PlotOptions = {}): Figure {
  checkOptions(options, RULES, { advice: "put things to draw in one array" });
  const focus = options.focus === undefined ? undefined : focusOn(options.focus);
  const drawing = compose(things, { ...newPen(), shows: focus && nearTo(focus) }),
    { polygon, view, slider } = drawing;
  if (!polygon && drawing.marks.length === 0) {
    throw new InputError("bad-option", `Expected something to plot, found ${quote(things)}`);
  }
  const frames = slider?.frames ?? [{ marks: [], caption: drawing.caption, beside: undefined }];
  if (!slider && options.at) {
    const message = `Expected no at, as this figure has no slider, found ${quote(options.at)}`;
    throw new InputError("bad-option", `${message}; to zoom in on a place, use focus`);
  }
  check("at", options.at, wholeNumber(0, frames.length - 1));

  const { width, height, equalAspect, axes = drawing.axes } = options;
  const { title = polygon?.name ?? slider?.title } = options;
  const numbered = options.numbers ?? (things instanceof Polygon && things.size <= MOST_NUMBERED);
  const numbers = numbered && polygon ? vertexNumbers(polygon) : [];
  const scenes = frames.map((frame): Scene => ({
    marks: pared([...drawing.marks, ...frame.marks, ...numbers], options),
    caption: options.caption ?? frame.caption,
    ...{ polygon, view, title, width, height, axes, equalAspect, focus },
  }));

  const control = slider && frames.length > 1
    ? { label: slider.label, start: options.at ?? slider.start }
    : undefined;
  const panels: Panel[] = [{ scenes, slider: control }];
  if (frames[0].beside) {
    const scenes = frames.map(({ beside }) => ({
      ...beside,
      marks: pared(beside!.marks, options),
    }));
    panels.push({ scenes, slider: control });
  }
  return new Figure(panels);
}

/** The marks, less what the options leave out. */
function pared(
  marks: Mark[],
  { legend = true, wedges = true, numbers = true }: PlotOptions,
): Mark[] {
  if (legend && wedges && numbers) return marks;
  return marks.filter((mark) => wedges || mark.role !== "wedge").map((mark) => (
    { ...mark, ...!legend && { legend: undefined }, ...!numbers && { badge: undefined } }
  ));
}

function focusOn(things: Plottable): Scene["focus"] {
  const { marks, polygon } = compose(things, { ...newPen(), alone: false });
  const points = marks.flatMap((mark) => mark.kind === "wall" ? mark.chain.points : pointsOf(mark));
  if (points.some((point) => !point.equals(points[0]))) return points;
  if (polygon && points.length === 0) return polygon.vertices;
  throw new InputError(
    "bad-option",
    "Expected a focus with some extent, such as two opposite corners",
  );
}
