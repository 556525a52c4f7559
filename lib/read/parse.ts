import type { InputError } from "../errors.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { everyPolygon, onePolygon, outlinesOf } from "./choose.ts";
import type { Outline, Reader } from "./contents.ts";
import type { Decoded } from "./decode.ts";
import { prepare } from "./detect.ts";
import { readDxf } from "./dxf/dxf.ts";
import { readJson } from "./json/json.ts";
import { checkReadOptions, type InputFormat, type ReadOptions } from "./options.ts";
import { readPol } from "./counted/pol.ts";
import { readSvg } from "./svg/svg.ts";
import { readTable } from "./table/table.ts";
import { readWkt } from "./wkt/wkt.ts";

const READERS: Record<InputFormat, Reader> = {
  table: readTable,
  json: readJson,
  wkt: readWkt,
  svg: readSvg,
  dxf: readDxf,
  pol: readPol,
};

/** The outlines in a text of any format. */
export function parseOutlines(decoded: Decoded, options: ReadOptions): Outline[] {
  const source = prepare(decoded, options);
  return outlinesOf(source, READERS[source.format], options);
}

/**
 * Reads a polygon from a table, JSON, GeoJSON, WKT, SVG, DXF or AGPLIB text, telling the format
 * from the content and keeping each number as it is written.
 *
 * @param text The text.
 * @param options Which polygon to take, and what the text leaves in doubt.
 * @returns The polygon.
 * @throws {InputError} If the text does not hold exactly one simple polygon without holes.
 *
 * @example
 * ```ts
 * import { parsePolygon } from "../../mod.ts";
 *
 * console.log(`${parsePolygon("x;y\n0;0\n4,5;0\n0;3")}`); // Polygon with 3 vertices
 * console.log(parsePolygon("POLYGON ((0 0, 0.1 0, 0 1, 0 0))").vertices[1].exact); // 1/10, 0
 * ```
 */
export function parsePolygon(text: string, options: ReadOptions = {}): Polygon {
  checkReadOptions(options);
  return onePolygon(parseOutlines({ text }, options), options);
}

/**
 * Reads every polygon of a text, where a bad one does not stop the rest.
 *
 * @param text The text, in any format that {@linkcode parsePolygon} reads.
 * @param options What the text leaves in doubt.
 * @returns In the order of the text, each polygon or the error that refuses it.
 * @throws {InputError} If the text as a whole cannot be read.
 *
 * @example
 * ```ts
 * import { parsePolygons, Polygon, solve } from "../../mod.ts";
 *
 * const text = "MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((2 0, 3 0, 4 0, 2 0)))";
 * for (const item of parsePolygons(text)) {
 *   console.log(item instanceof Polygon ? solve(item).count : item.code); // 1, then no-area
 * }
 * ```
 */
export function parsePolygons(text: string, options: ReadOptions = {}): (Polygon | InputError)[] {
  checkReadOptions(options);
  return everyPolygon(parseOutlines({ text }, options), options);
}
