// Rows of data as Vega-Lite layers. Text from users goes into data only, never into an expression.
import { INK, PAPER } from "../colors.ts";
import type { Look, Row } from "../scene/marks_to_rows.ts";
import { sliderFilter, type Timed } from "../scene/slider_times.ts";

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

/** Joins the lines that differ only in place: Vega is slow to draw thousands of separate ones. */
function joined(rows: Timed<Row>[]): Timed<Row>[] {
  const alike = new Map<string, Timed<Row>>();
  for (const row of rows) {
    const { color, tip, group, first, last } = row;
    const key = JSON.stringify([color, tip, group, first, last, "dx" in row]), all = alike.get(key);
    if (!all) alike.set(key, { ...row });
    // A point that is not a number breaks the line.
    else for (const k of ["x", "y", "dx", "dy"] as const) if (k in row) all[k] += ` - ${row[k]}`;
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
export function layersOf(look: Look, given: Timed<Row>[], context: Context): Json[] {
  const { type, size = 1, opacity = 1, shape } = look;
  const rows = type === "line" ? joined(given) : given;
  const has = (field: keyof Row): boolean => rows.some((row) => row[field] !== undefined);
  const color = { field: "color", type: "nominal", scale: null };
  const transform = sliderFilter(rows, context.slider);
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
      Object.assign(
        mark,
        { strokeWidth: size },
        look.dashed && { strokeDash: [5, 4] },
      );
      // Round ends close the notch where two chains meet, but slow down thousands of thin lines.
      if (size >= 2 && !look.dashed) mark.strokeCap = "round";
      encoding.stroke = color;
    }
  } else if (type === "dot") {
    const arrow = shape === "arrow", ring = shape === "ring";
    Object.assign(mark, {
      type: "point",
      shape: arrow ? "M0,-1L0.85,0.9L0,0.45L-0.85,0.9Z" : ring ? "circle" : shape ?? "circle",
      size: 4 * size * size,
      strokeWidth: ring ? 2 : arrow || size < 2 ? 0 : size < 4 ? 0.6 : 1.25,
    }, !ring && { stroke: size > 8 ? PAPER : INK });
    encoding[ring ? "stroke" : "fill"] = color;
    if (arrow) encoding.angle = { field: "angle", type: "quantitative", scale: null };
  } else {
    Object.assign(mark, { type: "text", fontSize: size, baseline: "middle", dy: 0.5 });
    if (look.inset) mark.fontWeight = "bold";
    Object.assign(encoding, { text: { field: "text", type: "nominal" }, fill: color });
  }

  const data = { data: { values: rows }, ...transform.length > 0 && { transform } };
  if (type !== "text" || look.inset) return [{ ...data, mark, encoding }];
  // A halo keeps a label legible on top of lines.
  const halo = { ...mark, stroke: PAPER, strokeWidth: 3, strokeJoin: "round", strokeOpacity: 0.85 };
  return [{ ...data, layer: [{ mark: halo, encoding }, { mark, encoding }] }];
}
