import type { InputError } from "../errors.ts";
import { NotSimpleError } from "../polygon/not_simple_error.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { everyPolygon, onePolygon } from "./choose.ts";
import { at, type Outline } from "./contents.ts";
import { decode } from "./decode.ts";
import { checkReadOptions, type ReadOptions } from "./options.ts";
import { parseOutlines } from "./parse.ts";
import { readBytes } from "./read_bytes.ts";

let showFault: ((error: NotSimpleError) => Promise<void>) | undefined;

/** Sets what shows a file's faulty outline before the error is thrown. Readers draw nothing. */
export function setFaultDisplay(show: typeof showFault): void {
  showFault = show;
}

/**
 * Reads a polygon from a file in any format that {@linkcode parsePolygon} reads.
 *
 * @param path The path of a file, or its `file:` URL.
 * @param options Which polygon to take, and what the file leaves in doubt.
 * @returns The polygon.
 * @throws {InputError} If the file does not hold exactly one simple polygon without holes.
 *
 * @example
 * ```ts
 * import { readPolygon } from "../../mod.ts";
 *
 * const path = await Deno.makeTempFile();
 * await Deno.writeTextFile(path, "lat,lon\n48.1,11.5\n48.1,11.6\n48.2,11.6\n");
 * console.log((await readPolygon(path)).geographic); // true
 * await Deno.remove(path);
 * ```
 */
export function readPolygon(path: string | URL, options: ReadOptions = {}): Promise<Polygon> {
  return readWith(path, options, (outlines) => onePolygon(outlines, options));
}

/**
 * Reads every polygon of a file, where a bad one does not stop the rest.
 *
 * @param path The path of a file, or its `file:` URL.
 * @param options What the file leaves in doubt.
 * @returns In the order of the file, each polygon or the error that refuses it.
 * @throws {InputError} If the file as a whole cannot be read.
 *
 * @example
 * ```ts
 * import { readPolygons } from "../../mod.ts";
 *
 * const path = await Deno.makeTempFile();
 * await Deno.writeTextFile(path, "POLYGON ((0 0, 1 0, 0 1, 0 0))\nPOLYGON ((2 0, 3 0, 2 1, 2 0))");
 * console.log((await readPolygons(path)).length); // 2
 * await Deno.remove(path);
 * ```
 */
export function readPolygons(
  path: string | URL,
  options: ReadOptions = {},
): Promise<(Polygon | InputError)[]> {
  return readWith(path, options, (outlines) => everyPolygon(outlines, options, `${path}`));
}

async function readWith<T>(
  path: string | URL,
  options: ReadOptions,
  choose: (outlines: Outline[]) => T,
): Promise<T> {
  checkReadOptions(options);
  const bytes = await readBytes(path);
  try {
    return choose(parseOutlines(decode(bytes, options.encoding), options));
  } catch (error) {
    if (error instanceof NotSimpleError) await showFault?.(error);
    throw at(`${path}`, error);
  }
}
