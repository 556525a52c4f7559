import { InputError, quote } from "../errors.ts";
import { fileError } from "../file_error.ts";
import { MAX_BYTES, tooMany } from "./limits.ts";

/** The part of an open file that Deno and Node have in common. */
interface Readable {
  read(buffer: Uint8Array): Promise<number | null | { bytesRead: number }>;
}

/** Reads a whole file, up to the limit on size. Throws an `InputError`. */
export async function readBytes(path: string | URL): Promise<Uint8Array> {
  if (typeof path !== "string" && !(path instanceof URL)) {
    throw new InputError("bad-option", `Expected the path of a file, found ${quote(path)}`);
  }
  if (/^https?:\/\//i.test(`${path}`)) {
    throw new InputError("file", `Cannot read ${path}: only files are read; download it first`);
  }
  try {
    const target = typeof path === "string" && path.startsWith("file://") ? new URL(path) : path;
    // Under Deno, loading node:fs would take about as long as the rest of a small run.
    const file = typeof Deno === "undefined"
      ? await (await import("node:fs/promises")).open(target)
      : await Deno.open(target);
    try {
      return await readAll(file, (await file.stat()).size);
    } finally {
      await file.close();
    }
  } catch (cause) {
    throw cause instanceof InputError ? cause : fileError("read", `${path}`, cause);
  }
}

/** Reads to the end. `size` is only a hint, as a pipe does not know its length. */
export async function readAll(source: Readable, size = 0): Promise<Uint8Array> {
  let buffer = new Uint8Array(0), length = 0;
  while (Math.max(size, length) <= MAX_BYTES) {
    if (length === buffer.length) {
      const wanted = Math.max(size + 1, 2 * length, 1 << 16), old = buffer;
      (buffer = new Uint8Array(Math.min(wanted, MAX_BYTES + 1))).set(old);
    }
    const result = await source.read(buffer.subarray(length));
    const count = typeof result === "number" ? result : result?.bytesRead;
    if (!count) return buffer.subarray(0, length);
    length += count;
  }
  throw tooMany("The file", MAX_BYTES, "bytes", "split it");
}
