import { InputError } from "../errors.ts";
import { fileError } from "../file_error.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { plainOutline, polygonOf, reportFile } from "../read/choose/polygon_of.ts";
import { at, type Contents } from "../read/contents.ts";
import { loadContents } from "../read/load.ts";
import type { ReadOptions } from "../read/options.ts";
import { readAll, readBytes } from "../read/read_bytes.ts";
import type { Flags } from "./arguments.ts";
import { readOptionsOf } from "./settings.ts";
import { shellWord, warn } from "./terminal.ts";

/** What messages call the input. */
export function labelOf(file: string): string {
  return file === "-" ? "stdin" : file;
}

/** The bytes of a file, or of standard input for "-". */
export async function bytesOf(file: string): Promise<Uint8Array> {
  if (file !== "-") return await readBytes(file);
  if (Deno.stdin.isTerminal()) warn("Reading from the keyboard; end with Ctrl-D");
  try {
    return await readAll(Deno.stdin);
  } catch (cause) {
    throw cause instanceof InputError ? cause : fileError("read", "standard input", cause);
  }
}

/** How to read a file, with its notices going to standard error. */
export function readingOf(file: string, flags: Flags): ReadOptions {
  return { ...readOptionsOf(flags), onNotice: (text) => warn(`${labelOf(file)}: ${text}`) };
}

/** The shapes in a file. */
export async function contentsIn(file: string, reading: ReadOptions): Promise<Contents> {
  const bytes = await bytesOf(file);
  try {
    return await loadContents(bytes, reading, file);
  } catch (error) {
    // The command that converts a file is then ready to be copied.
    if (error instanceof InputError && error.message.startsWith("The file is") && file !== "-") {
      error.message = error.message.replace("FILE", () => shellWord(file));
    }
    throw at(labelOf(file), error);
  }
}

/** The polygon that the flags choose in a file. */
export async function polygonIn(file: string, flags: Flags): Promise<Polygon> {
  const reading = readingOf(file, flags), contents = await contentsIn(file, reading);
  try {
    const outline = plainOutline(contents, reading);
    if (outline) {
      reportFile(contents, reading);
      return polygonOf(outline, reading);
    }
    const { Plan } = await import("../read/choose/plan.ts");
    return new Plan(contents, reading).polygon();
  } catch (error) {
    throw at(labelOf(file), error);
  }
}
