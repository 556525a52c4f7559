import { Polygon, type PolygonOptions } from "../polygon/polygon.ts";

/**
 * Reads a polygon from text.
 *
 * @param text Lines of `x y`, or JSON pairs.
 * @param options A name, and how to draw it.
 * @returns The polygon.
 */
export function parsePolygon(text: string, options?: PolygonOptions): Polygon {
  if (/^\s*\[/.test(text)) return Polygon.from(JSON.parse(text), options);
  const lines = text.split("\n").map((line) => line.trim()).filter((line) => /^[^#]/.test(line));
  return Polygon.from(lines.map((line) => line.split(/[\s,]+/)), options);
}
