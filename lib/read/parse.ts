// Reading text. Nothing here touches a file, so it also runs in a browser.
import type { InputError } from "../errors.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { everyPolygon } from "./choose/every.ts";
import { Plan } from "./choose/plan.ts";
import type { Reader } from "./contents.ts";
import { readPoly } from "./counted/poly.ts";
import { readCountedRings } from "./counted/rings.ts";
import { decode } from "./decode.ts";
import { contentsOf, prepare } from "./detect.ts";
import { readDxf } from "./dxf/dxf.ts";
import { readJson } from "./json/json.ts";
import { readTopoJson } from "./json/topojson.ts";
import { checkReadOptions, type InputFormat, type ReadOptions } from "./options.ts";
import { readSvg } from "./svg/svg.ts";
import { readTable } from "./table/table.ts";
import { readWkt } from "./wkt/wkt.ts";
import { readGeoGebra } from "./xml/geogebra.ts";
import { readGraphMl } from "./xml/graphml.ts";
import { readIpe } from "./xml/ipe.ts";
import { readKml } from "./xml/kml.ts";

const READERS: Record<InputFormat, Reader> = {
  table: readTable,
  json: readJson,
  wkt: readWkt,
  svg: readSvg,
  dxf: readDxf,
  pol: readCountedRings,
  poly: readPoly,
  ipe: readIpe,
  geogebra: readGeoGebra,
  graphml: readGraphMl,
  kml: readKml,
  topojson: readTopoJson,
};

/**
 * Reads all that a text holds, to look at it and choose a floor.
 *
 * @param text The text, or the bytes of a file of text.
 * @param options What the text leaves in doubt, and which layers and gap to use.
 * @returns The plan.
 * @throws {InputError} If the text as a whole cannot be read.
 *
 * @example
 * ```ts
 * import { parsePlan } from "../../mod.ts";
 *
 * const plan = parsePlan("MULTILINESTRING ((0 0, 8 0, 8 4), (8 4, 0 4, 0 0), (5 0, 5 4))");
 * console.log(plan.floors.map((floor) => floor.area)); // [20, 12]
 * console.log(plan.polygon(plan.floors[0].options).size); // 4
 * ```
 */
export function parsePlan(text: string | Uint8Array, options: ReadOptions = {}): Plan {
  checkReadOptions(options);
  const decoded = text instanceof Uint8Array ? decode(text, options.encoding) : { text };
  const source = prepare(decoded, options);
  return new Plan(contentsOf(source, READERS[source.format], options), options);
}

/**
 * Reads a polygon from the text of a table, a map or a drawing, telling the format from the content
 * and keeping each number as it is written.
 *
 * @param text The text.
 * @param options Which polygon to take, and what the text leaves in doubt.
 * @returns The polygon.
 * @throws {InputError} If the text holds no valid polygon, or leaves a choice of several.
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
  return parsePlan(text, options).polygon();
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
  return everyPolygon(parsePlan(text, options));
}
