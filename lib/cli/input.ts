import { InputError } from "../errors.ts";
import { outlinesOf } from "../read/choose.ts";
import type { Outline, Reader } from "../read/contents.ts";
import { decode } from "../read/decode.ts";
import { prepare } from "../read/detect.ts";
import { fileError } from "../file_error.ts";
import type { InputFormat, ReadOptions } from "../read/options.ts";
import { readAll, readBytes } from "../read/read_bytes.ts";
import { warn } from "./terminal.ts";

/** A run loads only the reader that it needs. */
const READERS: Record<InputFormat, () => Promise<Reader>> = {
  table: async () => (await import("../read/table/table.ts")).readTable,
  json: async () => (await import("../read/json/json.ts")).readJson,
  wkt: async () => (await import("../read/wkt/wkt.ts")).readWkt,
  svg: async () => (await import("../read/svg/svg.ts")).readSvg,
  dxf: async () => (await import("../read/dxf/dxf.ts")).readDxf,
  pol: async () => (await import("../read/counted/pol.ts")).readPol,
};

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

/** The outlines in the bytes of a file. */
export async function outlinesIn(bytes: Uint8Array, options: ReadOptions): Promise<Outline[]> {
  const source = prepare(decode(bytes, options.encoding), options);
  return outlinesOf(source, await READERS[source.format](), options);
}
