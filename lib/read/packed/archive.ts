// Unpacking, a little at a time: an archive may lie about its size.
import { Gunzip, Unzip, UnzipInflate, zipSync } from "npm:fflate@0.8.4/browser";
import { InputError } from "../../errors.ts";
import { tooMany } from "../limits.ts";

const MAX_UNPACKED = 100_000_000;
/** This much unpacks to at most 17 MB. */
const BITE = 1 << 14;

/** The files of a zip archive whose names are wanted. */
export function unzip(
  bytes: Uint8Array,
  wants: (name: string) => boolean,
): Map<string, Uint8Array> {
  return unpack(bytes, (keep) => {
    const stream = new Unzip((file) => {
      if (!wants(file.name)) return;
      const write = keep(file.name);
      file.ondata = (error, chunk, isLast) => {
        if (error) throw error;
        write(chunk, isLast);
      };
      file.start();
    });
    stream.register(UnzipInflate);
    return stream;
  });
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  return unpack(bytes, (keep) => new Gunzip(keep(""))).get("")!;
}

/** An archive of files that are not compressed, and so have the size that they claim. */
export function stored(files: ReadonlyMap<string, Uint8Array>): Uint8Array {
  return zipSync(Object.fromEntries(files), { level: 0 });
}

type Write = (chunk: Uint8Array, isLast: boolean) => void;

function unpack(
  bytes: Uint8Array,
  open: (keep: (name: string) => Write) => { push: Write },
): Map<string, Uint8Array> {
  const parts = new Map<string, Uint8Array[]>(), unfinished = new Set<string>();
  let total = 0, cause;
  const stream = open((name) => {
    parts.set(name, []);
    unfinished.add(name);
    return (chunk, isLast) => {
      if ((total += chunk.length) > MAX_UNPACKED) {
        throw tooMany("The archive", MAX_UNPACKED, "bytes when unpacked", "unpack the plan alone");
      }
      parts.get(name)!.push(chunk);
      if (isLast) unfinished.delete(name);
    };
  });
  try {
    for (let i = 0; i < bytes.length; i += BITE) {
      stream.push(bytes.subarray(i, i + BITE), i + BITE >= bytes.length);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    cause = error;
  }
  if (cause || unfinished.size > 0) {
    throw new InputError("syntax", "The archive is damaged or cut short; save it again", { cause });
  }
  return new Map([...parts].map(([name, chunks]) => [name, joined(chunks)]));
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
