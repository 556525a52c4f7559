// A picture as one flat list of shapes in pixels, which is all that a writer of SVG, PDF or Ipe
// needs to know. Rings fill by the nonzero rule, and lines have round joins.
import type { Scene } from "../marks.ts";
import { Layout } from "./marks_to_rows.ts";
import { pixelsOf } from "./pixels.ts";
import { heightOf, pencilOf, type Row } from "./rows.ts";
import type { View, XY } from "./viewport.ts";

/** How a shape is painted. A colour that is absent is not painted. */
export interface Paint {
  fill?: string;
  /** For text this is a halo, which lies under the letters. */
  stroke?: string;
  width?: number;
  dash?: number[];
  /** Whether lines have round ends. */
  round?: boolean;
  opacity?: number;
  tip?: string;
  /** The shapes of one group light up together under the pointer. */
  group?: number;
}

export interface PathShape extends Paint {
  kind: "path";
  parts: XY[][];
  closed: boolean;
}

export interface DiscShape extends Paint {
  kind: "disc";
  x: number;
  y: number;
  radius: number;
}

export interface TextShape extends Paint {
  kind: "text";
  x: number;
  /** The baseline. */
  y: number;
  text: string;
  size: number;
  bold?: boolean;
  /** The part of the text that lies at x; its middle by default. */
  align?: "left" | "center" | "right";
  /** Degrees clockwise. */
  angle?: number;
}

/** Something to paint, in pixels from the top left. */
export type Shape = PathShape | DiscShape | TextShape;

const CORNERS = {
  square: [[-1, -1], [1, -1], [1, 1], [-1, 1]],
  diamond: [[-1, 0], [0, -1], [1, 0], [0, 1]],
};

/** The shape of one row. */
export function shapeOf(row: Row, view: Pick<View, "pixel">): Shape {
  const { look, color, tip, group } = row, { type, size = 1, opacity, shape } = look;
  const { width, rim, dash, round } = pencilOf(look), hollow = type === "line" || shape === "ring";
  const fill = hollow ? undefined : color, stroke = width > 0 ? rim ?? color : undefined;
  const paint = { fill, stroke, width, dash, round, opacity, tip, group };
  const parts = row.trails.map((trail) => pixelsOf(trail, view)), [[[x, y]]] = parts;
  if (type === "area" || type === "line") {
    return { kind: "path", parts, closed: type === "area", ...paint };
  }
  if (type === "text") {
    const baseline = y + Math.round(0.3 * size) + 0.5;
    return { kind: "text", x, y: baseline, text: row.text!, size, bold: look.inset, ...paint };
  }
  if (shape !== "square" && shape !== "diamond") {
    return { kind: "disc", x, y, radius: size, ...paint };
  }
  const corners = CORNERS[shape].map(([dx, dy]): XY => [x + dx * size, y + dy * size]);
  return { kind: "path", parts: [corners], closed: true, ...paint };
}

/** A scene as shapes, from the bottom up, less any detail finer than `tolerance` pixels. */
export function shapesOf(scene: Scene, view: View, tolerance = 0): Shape[] {
  return new Layout(scene, view, tolerance).rows
    .map((row) => ({ row, height: heightOf(row.look) }))
    .sort((a, b) => a.height - b.height)
    .map(({ row }) => shapeOf(row, view));
}

/** A length to the hundredth of a pixel, as files hold it. */
export function short(value: number): number {
  return Math.round(100 * value) / 100 + 0;
}

/** The outline of a shape, in the path language of SVG. */
export function pathData(shape: PathShape | DiscShape): string {
  if (shape.kind === "disc") {
    const [left, right, y, r] = [
      shape.x - shape.radius,
      shape.x + shape.radius,
      shape.y,
      shape.radius,
    ].map(short);
    return `M${left},${y}A${r},${r} 0 0 1 ${right},${y}A${r},${r} 0 0 1 ${left},${y}Z`;
  }
  return shape.parts.map((part) =>
    `M${part.map(([x, y]) => `${short(x)},${short(y)}`).join("L")}${shape.closed ? "Z" : ""}`
  ).join("");
}
