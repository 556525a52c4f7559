// The files of `--out`.
import { InputError, quote } from "../errors.ts";
import type { Guarding } from "../guarding/guarding.ts";
import { codeOf, fileError } from "../file_error.ts";
import { writeWhole } from "../write/whole_file.ts";
import type { Plottable } from "../plot/plottable.ts";
import { UsageError } from "./arguments.ts";
import { warn } from "./terminal.ts";

/** Those of `Figure.save`. Importing them would load the figures into every run that writes. */
export const PICTURES = [".svg", ".png", ".pdf", ".ipe", ".html", ".vl.json"];
const RESULTS = [".json", ".geojson", ".csv"];

function endsIn(path: string, endings: readonly string[]): boolean {
  return endings.some((ending) => path.toLowerCase().endsWith(ending));
}

/** Refuses, before any long work, a path that cannot or must not be written. */
export async function checkOutputs(
  paths: readonly string[],
  input: string,
  endings: readonly string[] = [...PICTURES, ...RESULTS],
): Promise<void> {
  for (const path of paths) {
    if (!endsIn(path, endings)) {
      const expected = endings.length > 1 ? `one of ${endings.join(", ")}` : endings[0];
      throw new UsageError(`Expected --out to end in ${expected}, found ${quote(path)}`);
    }
    if (path === input || await isInput(path, input)) {
      throw new UsageError(`--out ${path} would overwrite the input; choose another name`);
    }
  }
  for (const path of paths) {
    const { state } = Deno.permissions.requestSync({ name: "write", path });
    if (state !== "granted") throw fileError("write", path, { name: "NotCapable" });
    const folder = path.replace(/[^/\\]*$/, "") || ".";
    if (!mayRead(folder)) continue;
    await Deno.stat(folder).catch((cause) => {
      if (codeOf(cause) === "ENOENT") throw fileError("write", path, cause);
    });
  }
}

function mayRead(path: string): boolean {
  return Deno.permissions.querySync({ name: "read", path }).state === "granted";
}

/** Compares the files and not their names, which links and letter case can disguise. */
async function isInput(path: string, input: string): Promise<boolean> {
  if (!mayRead(path)) {
    // Then only the input can be looked at, and only if it is no link can its name be trusted.
    const link = input !== "-" && await Deno.lstat(input).catch(() => null);
    if (!link || !link.isSymlink) return false;
    const message = `Cannot tell whether ${path} is the input, a link; run with --allow-read`;
    throw new InputError("file", message);
  }
  try {
    const target = await Deno.stat(path);
    const source = input === "-" ? (await import("node:fs")).fstatSync(0) : await Deno.stat(input);
    if (target.ino) return target.ino === source.ino && target.dev === source.dev;
    return await Deno.realPath(path) === await Deno.realPath(input);
  } catch {
    // A file that is not there cannot be overwritten, and reading will report a missing input.
    return false;
  }
}

/** Writes a guarding to each path, in the form that its ending asks for. */
export async function writeOutputs(paths: readonly string[], guarding: Guarding): Promise<void> {
  for (const path of paths) {
    await writeOutput(path, guarding);
    warn(`Wrote ${path}`);
  }
}

/** Draws a thing in each path that asks for a picture, and says so after the given words. */
export async function writePictures(
  paths: readonly string[],
  thing: Plottable,
  words: string,
): Promise<void> {
  for (const path of paths.filter((path) => endsIn(path, PICTURES))) {
    await writePicture(path, thing);
    warn(`${words} ${path}`);
  }
}

async function writePicture(path: string, thing: Plottable): Promise<void> {
  try {
    const { plot } = await import("../plot/plot.ts");
    await plot(thing).save(path);
  } catch (cause) {
    if (codeOf(cause) !== "NotCapable") throw cause;
    const message = `Cannot draw ${path}: the renderer reads its own files; run with --allow-read`;
    throw new InputError("file", message, { cause });
  }
}

async function writeOutput(path: string, guarding: Guarding): Promise<void> {
  if (endsIn(path, PICTURES)) return await writePicture(path, guarding);
  if (/\.json$/i.test(path)) return await writeWhole(path, `${JSON.stringify(guarding)}\n`);
  if (/\.geojson$/i.test(path)) {
    return await writeWhole(path, (await import("../write/geojson.ts")).toGeoJson(guarding));
  }
  const csv = (await import("../write/csv.ts")).toCsv(guarding);
  // Without a byte-order mark, Excel reads a name such as "Köln" in the local code page.
  await writeWhole(path, /[^\n -~]/.test(csv) ? `\uFEFF${csv}` : csv);
}
