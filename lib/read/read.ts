import type { InputError } from "../errors.ts";
import { NotSimpleError } from "../polygon/not_simple_error.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { ChoiceError } from "./choose/choice_error.ts";
import { everyPolygon } from "./choose/every.ts";
import { Plan } from "./choose/plan.ts";
import { at } from "./contents.ts";
import { loadContents } from "./load.ts";
import { checkReadOptions, type ReadOptions } from "./options.ts";
import { readBytes } from "./read_bytes.ts";

let showFault: ((thing: NotSimpleError | Plan) => Promise<void>) | undefined;

/**
 * Sets what shows a faulty outline, or the floors to choose from, before the error is thrown.
 * Readers draw nothing.
 */
export function setFaultDisplay(show: typeof showFault): void {
  showFault = show;
}

/**
 * Reads a polygon from a file in any format that {@linkcode parsePolygon} reads, or from a
 * spreadsheet, a shapefile or an archive.
 *
 * @param path The path of a file, or its `file:` URL.
 * @param options Which polygon to take, and what the file leaves in doubt.
 * @returns The polygon.
 * @throws {InputError} If the file holds no valid polygon, or leaves a choice of several.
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
  return readWith(path, options, (plan) => plan.polygon());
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
  return readWith(path, options, (plan) => everyPolygon(plan, `${path}`));
}

/**
 * Reads all that a file holds, to look at it and choose a floor. A notebook shows it as a picture.
 *
 * @param path The path of a file, or its `file:` URL.
 * @param options What the file leaves in doubt, and which layers and gap to use.
 * @returns The plan.
 * @throws {InputError} If the file as a whole cannot be read.
 *
 * @example
 * ```ts
 * import { readPlan, solve } from "../../mod.ts";
 *
 * const path = await Deno.makeTempFile();
 * await Deno.writeTextFile(path, "POLYGON ((0 0, 1 0, 0 1, 0 0))\nPOLYGON ((2 0, 6 0, 2 3, 2 0))");
 * const plan = await readPlan(path);
 * console.log(solve(plan.polygon(plan.floors[0].options)).count); // 1, for the larger triangle
 * await Deno.remove(path);
 * ```
 */
export function readPlan(path: string | URL, options: ReadOptions = {}): Promise<Plan> {
  return readWith(path, options, (plan) => plan);
}

async function readWith<T>(
  path: string | URL,
  options: ReadOptions,
  choose: (plan: Plan) => T,
): Promise<T> {
  checkReadOptions(options);
  const bytes = await readBytes(path);
  try {
    return choose(new Plan(await loadContents(bytes, options, path), options));
  } catch (error) {
    if (error instanceof NotSimpleError) await showFault?.(error);
    if (error instanceof ChoiceError && error.floors.length > 0) await showFault?.(error.plan);
    throw at(`${path}`, error);
  }
}
