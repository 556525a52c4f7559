// Rows of data as Vega-Lite layers. Text from users goes into data only, never into an expression.
import { type Look, pencilOf, type Row, type Style } from "../scene/rows.ts";
import type { Viewport } from "../scene/viewport.ts";
import { sliderFilter, type Timed } from "./vega_lite_slider.ts";

/** A piece of a Vega-Lite spec. */
export type Json = Record<string, unknown>;

/** What the layers of one panel share. */
export interface Context {
  x: Json;
  y: Json;
  /** The name of the slider's parameter. */
  slider?: string;
  /** The name of the selection that holds the group under the pointer. */
  hover?: string;
  /** Whether tooltips may quote the numbers in the data as coordinates. */
  coordinates: boolean;
}

/** A row in a spec. A path's numbers are strung together, since notebooks give each number a line. */
export interface Datum extends Style {
  x: number | string;
  y: number | string;
  /** Offsets in pixels, which do not grow with the zoom. */
  dx?: number | string;
  dy?: number | string;
  text?: string;
}

/** A point that is not a number breaks a path. */
const BREAK = " - ";

export function datumOf({ look, trails, color, text, tip, group }: Row, view: Viewport): Datum {
  const column = (value: (trail: Row["trails"][number], i: number) => number) =>
    look.type === "dot" || look.type === "text"
      ? value(trails[0], 0)
      : trails.map((trail) => trail.places.map((_, i) => value(trail, i)).join(" ")).join(BREAK);
  const place = (axis: 0 | 1) => column(({ places }, i) => view.round(places[i][axis], axis));
  const shift = (axis: 0 | 1) =>
    column(({ shifts }, i) => Math.round(10 * (shifts?.[i][axis] ?? 0)) / 10 + 0);
  return {
    x: place(0),
    y: place(1),
    ...trails[0].shifts && { dx: shift(0), dy: shift(1) },
    color,
    ...text !== undefined && { text },
    ...tip && { tip },
    ...group !== undefined && { group },
  };
}

/** Joins the lines that differ only in place: Vega is slow to draw thousands of separate ones. */
function joined(rows: Timed<Datum>[]): Timed<Datum>[] {
  const alike = new Map<string, Timed<Datum>>();
  for (const row of rows) {
    const { color, tip, group, first, last } = row;
    const key = JSON.stringify([color, tip, group, first, last, "dx" in row]), all = alike.get(key);
    if (!all) alike.set(key, { ...row });
    else for (const k of ["x", "y", "dx", "dy"] as const) if (k in row) all[k] += BREAK + row[k];
  }
  return [...alike.values()];
}

/** An opacity that rises while the row's group is under the pointer, and falls while another is. */
function lit(hover: string, opacity: number, bright: number): Json {
  const pointed = `(${hover}.group || [])[0]`;
  return {
    condition: [
      { test: `isValid(${pointed}) && ${pointed} === datum.group`, value: bright },
      {
        test: `isValid(${pointed}) && isValid(datum.group)`,
        value: Number((opacity / 4).toFixed(3)),
      },
    ],
    value: opacity,
  };
}

/** The layers that draw some rows of one look. */
export function layersOf(look: Look, given: Timed<Datum>[], context: Context): Json[] {
  const { type, size = 1, opacity = 1, shape } = look;
  const rows = type === "line" ? joined(given) : given;
  const has = (field: keyof Datum): boolean => rows.some((row) => row[field] !== undefined);
  const color = { field: "color", type: "nominal", scale: null };
  const transform: Json[] = [], { width, rim, dash, round } = pencilOf(look);
  const mark: Json = { clip: true };
  const encoding: Json = { x: context.x, y: context.y, opacity: { value: opacity } };

  if (has("dx")) {
    mark.xOffset = { expr: "+datum.dx || 0" };
    mark.yOffset = { expr: "+datum.dy || 0" };
  }
  if (has("group") && context.hover) {
    encoding.opacity = lit(context.hover, opacity, type === "area" ? Math.max(opacity, 0.45) : 1);
  }
  if (has("tip")) {
    const at = type === "dot" && context.coordinates
      ? " + ' at (' + datum.x + ', ' + datum.y + ')'"
      : "";
    mark.tooltip = { expr: `datum.tip ? datum.tip${at} : null` };
  }

  if (type === "area" || type === "line") {
    const fields = has("dx") ? ["x", "y", "dx", "dy"] : ["x", "y"];
    transform.push(
      { window: [{ op: "row_number", as: "path" }] },
      ...fields.map((as) => ({ calculate: `split(datum.${as} || '', ' ')`, as })),
      { flatten: fields },
      ...["x", "y"].map((as) => ({ calculate: `toNumber(datum.${as})`, as })),
    );
    encoding.detail = { field: "path", type: "nominal" };
    Object.assign(mark, { type: "line", order: false, strokeJoin: "round" });
    if (type === "area") {
      Object.assign(mark, { interpolate: "linear-closed", stroke: null, strokeWidth: 0 });
      encoding.fill = color;
    } else {
      Object.assign(mark, { strokeWidth: width }, dash && { strokeDash: dash });
      if (round) mark.strokeCap = "round";
      encoding.stroke = color;
    }
  } else if (type === "dot") {
    const ring = shape === "ring";
    Object.assign(
      mark,
      { type: "point", size: 4 * size ** 2, strokeWidth: width },
      rim && { stroke: rim },
    );
    mark.shape = ring ? "circle" : shape ?? "circle";
    encoding[ring ? "stroke" : "fill"] = color;
  } else {
    Object.assign(mark, { type: "text", fontSize: size, baseline: "middle", dy: 0.5 });
    if (look.inset) mark.fontWeight = "bold";
    Object.assign(encoding, { text: { field: "text", type: "nominal" }, fill: color });
  }

  transform.push(...sliderFilter(rows, context.slider));
  const data = { data: { values: rows }, ...transform.length > 0 && { transform } };
  if (type !== "text" || look.inset) return [{ ...data, mark, encoding }];
  const halo = {
    ...mark,
    stroke: rim,
    strokeWidth: width,
    strokeJoin: "round",
    strokeOpacity: 0.85,
  };
  return [{ ...data, layer: [{ mark: halo, encoding }, { mark, encoding }] }];
}
