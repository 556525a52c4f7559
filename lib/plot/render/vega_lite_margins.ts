// The caption above a picture and the legend below it. They are marks, not Vega's own subtitle and
// legend, so that they can follow a slider and show each kind of mark as it is drawn.
import { INK, MUTED } from "../colors.ts";
import type { Mark, Scene } from "../marks.ts";
import { printable, widthOf, wrap } from "../scene/text.ts";
import { overTime, sliderFilter } from "../scene/slider_times.ts";
import type { Json } from "./vega_lite_marks.ts";

const SIZE = 12, LINE = 16;
const field = (name: string, type = "nominal"): Json => ({ field: name, type, scale: null });
const AT_PIXELS = { clip: false, x: { expr: "datum.left" }, y: { expr: "datum.top" } };
const WORDS = { type: "text", align: "left", baseline: "middle", fontSize: SIZE, ...AT_PIXELS };
const TEXT = { text: { field: "text", type: "nominal" } };

/** The captions, one for each position of the slider, all starting on the same line. */
export function captionLayers(captions: string[], width: number, slider?: string): Json[] {
  const wrapped = captions.map((text) => wrap(text, width, SIZE));
  const most = Math.max(...wrapped.map((lines) => lines.length));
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

/** A mark in small, as a Vega symbol. */
function swatch(mark: Mark): { shape: string; opacity?: number; size?: number } {
  const bar = (from: number, to: number, half: number) =>
    `M${from},${-half}H${to}V${half}H${from}Z`;
  if (mark.kind === "area") {
    return { shape: bar(-1, 1, 0.8), opacity: Math.min(1, mark.opacity + 0.1) };
  }
  if (mark.kind === "angle") return { shape: "M-1,.8H1A2,2 0 0 0 .1,-.9Z", opacity: 0.55 };
  if (mark.kind === "dot") {
    const ring =
      "M-.8,0A.8,.8 0 1 1 .8,0A.8,.8 0 1 1 -.8,0ZM-.5,0A.5,.5 0 1 0 .5,0A.5,.5 0 1 0 -.5,0Z";
    const shape = mark.shape === "ring" ? ring : mark.shape ?? "circle";
    return { shape, ...mark.shape !== "ring" && { size: mark.shape === "diamond" ? 120 : 70 } };
  }
  const half = "width" in mark ? Math.max(mark.width, 1.5) / 14 : 0.1;
  const dashed = mark.kind === "stroke" && mark.dashed;
  return { shape: dashed ? bar(-1.1, -0.25, half) + bar(0.25, 1.1, half) : bar(-1.1, 1.1, half) };
}

/** The entries for the marks that have a legend, in rows that start `top` pixels down. */
function entriesOf(marks: readonly Mark[], width: number, top: number) {
  const entries = new Map<string, Mark>();
  for (const mark of marks) {
    if (mark.legend && !entries.has(mark.legend)) entries.set(mark.legend, mark);
  }
  let left = 0;
  return [...entries].map(([legend, mark]) => {
    const text = printable(legend), room = 22 + Math.ceil(widthOf(text, SIZE));
    if (left > 0 && left + room > width) [left, top] = [0, top + LINE + 2];
    const row = { text, left: left + 8, top, color: mark.color, opacity: 1, size: 196 };
    left += room + 12;
    return { ...row, ...swatch(mark) };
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
  const values = overTime(entries);
  if (values.length === 0) return [];
  // An unseen entry holds the room that the longest legend needs.
  const lowest = values.reduce((a, b) => b.top > a.top ? b : a);
  if (values.some((row) => "first" in row)) {
    values.push({
      text: " ",
      left: 8,
      top: lowest.top,
      color: INK,
      opacity: 0,
      size: 196,
      shape: "square",
    });
  }
  const encoding = {
    fill: field("color"),
    shape: field("shape"),
    size: field("size", "quantitative"),
    opacity: field("opacity", "quantitative"),
  };
  return [{
    data: { values },
    transform: sliderFilter(values, slider),
    layer: [
      { mark: { type: "point", strokeWidth: 0, ...AT_PIXELS }, encoding },
      { mark: { ...WORDS, dx: 13, fill: INK }, encoding: TEXT },
    ],
  }];
}
