import { InputError, quote } from "../errors.ts";
import { Contents, type Reader } from "./contents.ts";
import { type Decoded, refuseForeign } from "./decode.ts";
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
  refuseForeign(text.slice(0, 200));
  if (!/\S/.test(text)) throw new InputError("no-polygon", "The input is empty");
  return { text, guessed, format: options.format ? FORMATS[options.format] : detect(text) };
}

/** The shapes of a source, added to any that other parts of its file held. */
export function contentsOf(
  source: Source,
  read: Reader,
  options: ReadOptions,
  contents = new Contents(),
): Contents {
  const advice = "save it as UTF-8, or name its encoding with the option encoding";
  try {
    read(source.text, contents, options);
  } catch (error) {
    if (source.guessed && error instanceof InputError && error.code === "syntax") {
      error.message += ` (the file is not UTF-8: ${advice})`;
    }
    throw error;
  }
  const shapes = source.guessed ? [...contents.outlines, ...contents.strokes] : [];
  const doubt = shapes.flatMap(({ name = "", layers = [] }) => [name, ...layers])
    .find((name) => /[^ -~]/.test(name));
  if (doubt) {
    contents.notices.push(`The file is not UTF-8; if the name ${quote(doubt)} is wrong, ${advice}`);
  }
  return contents;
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
  if (/^<[?!a-z]/i.test(head)) return xmlFormat(text);
  // deno-lint-ignore no-control-regex
  if (/^(?:\x1e|\{|\/\*|[[(]\s*(?:[-+.\d[({"\]]|$))/.test(head)) {
    return /"arcs"\s*:\s*\[/.test(text) && text.includes('"objects"') ? "topojson" : "json";
  }
  if (WKT_START.test(head)) return "wkt";
  if (/^(?:999[ \t]*\n.*\n\s*)*0[ \t]*\n\s*SECTION\b/.test(head)) return "dxf";
  if (isPoly(head)) return "poly";
  // A count, its points, and another count.
  if (/^\d+[ \t]*\n/.test(head) && /\d[ \t]+[-+.\d][^\n,;]*\n\s*\d+[ \t]*(?:\n|$)/.test(text)) {
    return "pol";
  }
  if (/^\d+[ \t]*\n\s*\d+[ \t]*\n\s*[-+.\d]\S*[ \t]+[-+.\d]\S*[ \t]*\n/.test(head)) return "pol";
  // A count and then fractions, unless that is the first row of a table with numbered rows.
  const fractions = /^\d+\s+-?\d+\/\d+\s+-?\d+\/\d+\s+-?\d+\/\d+\s/.test(head);
  const [first, ...rest] = head.trimEnd().split("\n");
  const oneLine = rest.length === 0 && /^\d+(?:[ \t]+[-+.\d/eE]+){6}/.test(first);
  return oneLine || (fractions && first.trim().split(/\s+/).length !== 4) ? "pol" : "table";
}

/** XML is told by its root. Any other root goes to the reader of SVG, which names it. */
function xmlFormat(text: string): InputFormat {
  const prolog = text.slice(0, 100_000).replace(/<!--[^]*?(?:-->|$)/g, "");
  const root = /<(?:[\w.-]+:)?([a-z]+)[\s/>]/i.exec(prolog)?.[1];
  return root === "ipe" || root === "geogebra" || root === "graphml" || root === "kml"
    ? root
    : "svg";
}

/** Triangle's first line is "n 2 attributes markers", and its second is a vertex as wide as that says. */
function isPoly(head: string): boolean {
  const [first, second = []] = head.replace(/#.*/g, "").trim().split(/\s*\n\s*/, 2)
    .map((line) => line.split(/\s+/));
  if (!/^\d+ 2 \d+ [01]$/.test(first.join(" "))) return false;
  if (first[0] === "0") return second.length === 2;
  const width = 3 + Number(first[2]) + Number(first[3]);
  return Number(first[0]) > 2 && second.length === width && /^[01]$/.test(second[0]);
}
