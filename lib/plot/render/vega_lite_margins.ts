// The caption above a picture and the legend below it. They are marks, not Vega's own subtitle and
// legend, so that they can follow a slider and show each kind of mark as it is drawn.
import { INK, MUTED } from "../colors.ts";
import type { Mark, Scene } from "../marks.ts";
import { legendOf } from "../scene/legend.ts";
import { pathData } from "../scene/shapes.ts";
import { widthOf, wrap } from "../scene/text.ts";
import { overTime, sliderFilter } from "./vega_lite_slider.ts";
import type { Json } from "./vega_lite_marks.ts";

const SIZE = 12, LINE = 16;
const field = (name: string, type = "nominal"): Json => ({ field: name, type, scale: null });
const AT_PIXELS = { clip: false, x: { expr: "datum.left" }, y: { expr: "datum.top" } };
const WORDS = { type: "text", align: "left", baseline: "middle", fontSize: SIZE, ...AT_PIXELS };
const TEXT = { text: { field: "text", type: "nominal" } };

/** The lines of a caption. */
export function captionLines(caption: string, width: number): string[] {
  return wrap(caption, width, SIZE);
}

/** The captions, one for each position of the slider, all starting `most` lines above the picture. */
export function captionLayers(wrapped: string[][], most: number, slider?: string): Json[] {
  if (most === 0) return [];
  const values = overTime(wrapped.map((lines) =>
    // An empty caption keeps its line, or the title would jump.
    (lines.length > 0 ? lines : [" "]).map((text, line) => ({
      text,
      left: 0,
      top: (line - most) * LINE,
    }))
  ));
  const transform = sliderFilter(values, slider);
  return [{ data: { values }, transform, mark: { ...WORDS, fill: MUTED }, encoding: TEXT }];
}

/** The words and swatches of a legend, in rows that start `top` pixels down. */
function entriesOf(marks: readonly Mark[], width: number, top: number) {
  let next = 0;
  return legendOf(marks).map(({ text, shapes }) => {
    const room = 22 + Math.ceil(widthOf(text, SIZE));
    if (next > 0 && next + room > width) [next, top] = [0, top + LINE + 2];
    const left = next + 8;
    next += room + 12;
    const swatches = shapes.map((shape) => {
      const { fill = "transparent", stroke = "transparent", width = 0, opacity = 1 } = shape;
      return { left, top, shape: pathData(shape), fill, stroke, width, opacity };
    });
    return { words: { text, left, top }, swatches };
  });
}

/** The legend of what each position of the slider shows. */
export function legendLayers(
  scenes: readonly Scene[],
  width: number,
  top: number,
  slider?: string,
): Json[] {
  const entries = scenes.map((scene) => entriesOf(scene.marks, width, top));
  const words = overTime(entries.map((all) => all.map((entry) => entry.words)));
  const swatches = overTime(entries.map((all) => all.flatMap((entry) => entry.swatches)));
  if (words.length === 0) return [];
  // An unseen entry holds the room that the longest legend needs.
  if (words.some((row) => "first" in row)) {
    words.unshift({
      text: " ",
      left: 8,
      top: words.reduce((low, row) => Math.max(low, row.top), 0),
    });
  }
  const layer = (values: object[], mark: Json, encoding: Json): Json => (
    { data: { values }, transform: sliderFilter(values, slider), mark, encoding }
  );
  return [
    // At this size, a symbol's path is in pixels.
    layer(swatches, { type: "point", size: 4, strokeJoin: "round", ...AT_PIXELS }, {
      shape: field("shape"),
      fill: field("fill"),
      stroke: field("stroke"),
      strokeWidth: field("width", "quantitative"),
      opacity: field("opacity", "quantitative"),
    }),
    layer(words, { ...WORDS, dx: 13, fill: INK }, TEXT),
  ];
}
