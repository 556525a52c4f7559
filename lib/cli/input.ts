import { InputError } from "../errors.ts";
import { outlinesOf } from "../io/choose.ts";
import type { Outline, Reader } from "../io/contents.ts";
import { decode } from "../io/decode.ts";
import { prepare } from "../io/detect.ts";
import { fileError } from "../io/file_error.ts";
import type { InputFormat, ReadOptions } from "../io/options.ts";
import { readAll, readBytes } from "../io/read_bytes.ts";
import { warn } from "./terminal.ts";

/** A run loads only the reader that it needs. */
const READERS: Record<InputFormat, () => Promise<Reader>> = {
  table: async () => (await import("../io/table.ts")).readTable,
  json: async () => (await import("../io/json.ts")).readJson,
  wkt: async () => (await import("../io/wkt.ts")).readWkt,
  svg: async () => (await import("../io/svg.ts")).readSvg,
  dxf: async () => (await import("../io/dxf.ts")).readDxf,
  pol: async () => (await import("../io/pol.ts")).readPol,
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
