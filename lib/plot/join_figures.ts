// Figures made of figures: next to one another, or one after another under a slider.
import { InputError, quote } from "../errors.ts";
import { Figure } from "./figure.ts";
import type { Panel, Scene } from "./marks.ts";
import { ANYTHING, check, checkOptions, shown, TEXT, wholeNumber } from "../options.ts";
import { plot } from "./plot.ts";
import type { Plottable } from "./plottable.ts";

/** The choices of {@linkcode sideBySide}. */
export interface SideBySideOptions {
  /** A title over all the figures. */
  title?: string;
  /** How many pictures stand in a row; by default up to three, or two rows of two for four. */
  columns?: number;
}

/** The choices of {@linkcode slider}. */
export interface SliderOptions {
  /** The word beside the slider. */
  label?: string;
  /** Where the slider starts, as an index into the values. A still picture shows this. */
  at?: number;
}

/** The most positions of a slider. Each is a picture in the spec. */
const MOST_VALUES = 500;

const figureOf = (thing: Figure | Plottable): Figure =>
  thing instanceof Figure ? thing : plot(thing);

/**
 * Sets figures next to one another.
 *
 * @param figures Figures, or things to plot.
 * @param options A title, and the length of a row.
 * @returns One figure, in which each keeps its own slider and zoom.
 *
 * @example
 * ```ts
 * import { shapes, sideBySide, solve } from "../../mod.ts";
 *
 * sideBySide([solve(shapes.comb()), solve(shapes.spiral())], { title: "Two shapes" });
 * ```
 */
export function sideBySide(
  figures: readonly (Figure | Plottable)[],
  options: SideBySideOptions = {},
): Figure {
  if (!Array.isArray(figures) || figures.length === 0) {
    const found = figures instanceof Figure
      ? "one figure; write sideBySide([a, b])"
      : quote(figures);
    throw new InputError("bad-option", `Expected an array of figures, found ${found}`);
  }
  checkOptions(options, { title: TEXT, columns: wholeNumber(1, 12) }, {
    advice: "put the figures in one array",
  });
  const panels = figures.flatMap((figure) => figureOf(figure).panels);
  return new Figure(panels, options.columns ?? (panels.length === 4 ? 2 : 3), options.title);
}

/**
 * Draws a picture for each of some values, with a slider to move between them. The pictures are
 * drawn at once, so the slider works with no kernel running.
 *
 * @param values The values, at most 500.
 * @param draw Gives the figure, or the things to plot, for a value.
 * @param options The slider's label, and where it starts.
 * @returns The figure.
 *
 * @example
 * ```ts
 * import { shapes, slider, visibilityRegion } from "../../mod.ts";
 *
 * const comb = shapes.comb();
 * slider(comb.vertices, (vertex) => visibilityRegion(comb, vertex), { label: "vertex" });
 * ```
 */
export function slider<T>(
  values: Iterable<T>,
  draw: (value: T, index: number) => Figure | Plottable,
  options: SliderOptions = {},
): Figure {
  checkOptions(options, { label: TEXT, at: ANYTHING });
  if (typeof draw !== "function") {
    throw new InputError(
      "bad-option",
      `Expected a function that draws a value, found ${quote(draw)}`,
    );
  }
  const list: T[] = [];
  if (Symbol.iterator in Object(values)) {
    for (const value of values) if (list.push(value) > MOST_VALUES) break;
  }
  if (list.length === 0 || list.length > MOST_VALUES) {
    const found = list.length > 0 ? "more" : quote(values);
    throw new InputError(
      "bad-option",
      `Expected a list of 1 to ${MOST_VALUES} values, found ${found}`,
    );
  }
  check("at", options.at, wholeNumber(0, list.length - 1));

  const figures = list.map((value, index) => {
    const drawn = draw(value, index);
    if (drawn !== undefined) return figureOf(drawn);
    const message = `The function gave nothing to draw for ${shown(value)}; return what to plot`;
    throw new InputError("bad-option", message);
  });
  const [first] = figures;
  if (figures.some(({ panels }) => panels.length !== first.panels.length)) {
    throw new InputError("bad-option", "Expected as many pictures side by side for every value");
  }
  const control = { label: options.label ?? "value", start: options.at ?? 0 };
  const panels = first.panels.map((_, k): Panel => ({
    scenes: figures.map(({ panels }) => still(panels[k])),
    slider: control,
  }));
  return new Figure(panels, first.columns, first.title);
}

/** What a panel shows before any slider of its own is moved. */
function still(panel: Panel): Scene {
  if ("scenes" in panel) return panel.scenes[panel.slider?.start ?? 0];
  throw new InputError(
    "bad-option",
    "A chart cannot follow a slider; set it beside one with sideBySide",
  );
}
