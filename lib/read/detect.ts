import { InputError, quote } from "../errors.ts";
import type { Decoded } from "./decode.ts";
import { MAX_BYTES, tooMany } from "./limits.ts";
import { FORMATS, type InputFormat, type ReadOptions } from "./options.ts";

/** Text that is ready for the reader of its format. */
export interface Source extends Decoded {
  readonly format: InputFormat;
}

/** The start of a geometry in well-known text. */
export const WKT_START =
  /^(?:SRID\s*=\s*-?\d+\s*;\s*)?(?:(?:MULTI|CURVE)?(?:POLYGON|LINESTRING|POINT|SURFACE)|LINEARRING|TRIANGLE|GEOMETRYCOLLECTION)\s*(?:(?:ZM|Z|M)\s*)?(?:EMPTY\b|\(\s*(?:[-+.\d(]|EMPTY|[A-Z]{5}[A-Z ]*\(|$))/i;

/** Evens out what editors and copying add to a text, and tells its format. */
export function prepare({ text, guessed }: Decoded, options: ReadOptions): Source {
  if (typeof text !== "string") {
    throw new InputError("bad-option", `Expected the text of a polygon, found ${quote(text)}`);
  }
  if (text.length > MAX_BYTES) throw tooMany("The text", MAX_BYTES, "characters", "split it");
  text = tidy(text);
  if (!/\S/.test(text)) throw new InputError("no-polygon", "The input is empty");
  return { text, guessed, format: options.format ? FORMATS[options.format] : detect(text) };
}

/** Drops a byte-order mark, a DOS end mark and a Markdown fence. Line numbers stay as they are. */
export function tidy(text: string): string {
  if (text.startsWith("\uFEFF")) text = text.slice(1);
  if (text.endsWith("\x1a")) text = text.slice(0, -1);
  if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
  return /^\s*```/.test(text) ? text.replace(/^[ \t]*```\w*[ \t]*$/gm, "") : text;
}

function detect(text: string): InputFormat {
  const head = text.slice(0, 10_000).replace(/^[ \t]*(?:#|\/\/).*$/gm, "").trimStart();
  if (/^<[?!a-z]/i.test(head)) return "svg";
  // deno-lint-ignore no-control-regex
  if (/^(?:\x1e|\{|\/\*|[[(]\s*(?:[-+.\d[({"\]]|$))/.test(head)) return "json";
  if (WKT_START.test(head)) return "wkt";
  if (/^(?:999[ \t]*\n.*\n\s*)*0[ \t]*\n\s*SECTION\b/.test(head)) return "dxf";
  // A count and then fractions, unless that is the first row of a table with numbered rows.
  const fractions = /^\d+\s+-?\d+\/\d+\s+-?\d+\/\d+\s+-?\d+\/\d+\s/.test(head);
  const [first, ...rest] = head.trimEnd().split("\n");
  const oneLine = rest.length === 0 && /^\d+(?:[ \t]+[-+.\d/eE]+){6}/.test(first);
  return oneLine || (fractions && first.trim().split(/\s+/).length !== 4) ? "pol" : "table";
}
