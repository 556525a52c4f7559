// Numbers as spreadsheets write them, with decimal commas and marks between the thousands.
import { InputError, quote } from "../../errors.ts";

type Mark = "." | ",";

/** What `Polygon.from` reads as it stands. */
export const PLAIN = /^[-+]?(?:\d+(?:\.\d*|\/[-+]?\d+$)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const WRITTEN: Record<Mark, RegExp> = {
  ".": /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[, ']\d{3}){1,99})(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/,
  ",": /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3}){1,99})(?:,\d+)?|,\d+)(?:[eE][-+]?\d+)?$/,
};

/** Evens out wide digits, odd spaces and typographic signs, and drops a trailing comment. */
function even(cell: string): string {
  return cell.replace(/\s(?:#|\/\/).*/, "").trimEnd()
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\u00a0\u2009\u202f]/g, " ").replace(/^[\u2212\u2013]/, "-").replaceAll(
      "\u2019",
      "'",
    );
}

/** Whether a cell is a number under either decimal mark. */
export function isNumber(cell: string | undefined): boolean {
  if (!cell) return false;
  if (PLAIN.test(cell)) return true;
  const text = even(cell);
  return PLAIN.test(text) || WRITTEN["."].test(text) || WRITTEN[","].test(text);
}

/**
 * Rewrites the cells of `points`, which pass `isNumber`, in plain form. One decimal mark must suit
 * them all. Where both do, as in "1.250", it refuses, unless that mark is `trusted`
 * as a decimal one. Returns a notice if it took such a mark for one of thousands.
 */
export function makePlain(
  points: string[][],
  lines: readonly number[],
  given: Mark | undefined,
  trusted: readonly Mark[],
): string | undefined {
  const needs: { [mark in Mark]?: string } = {};
  const doubts: { [mark in Mark]?: string } = {};
  for (const [i, point] of points.entries()) {
    for (const axis of [0, 1]) {
      const text = point[axis] = even(point[axis]);
      if (!/[., ']/.test(text)) continue;
      const dot = WRITTEN["."].test(text), comma = WRITTEN[","].test(text);
      const place = (): string => `${quote(text)} on line ${lines[i]}`;
      if (dot !== comma) needs[dot ? "." : ","] ??= place();
      else if (/[.,]/.test(text)) doubts[text.includes(".") ? "." : ","] ??= place();
    }
  }
  const likely = doubts[","] ? "," : ".", doubt = doubts[likely];
  const sure = !doubt || (trusted.includes(likely) && !(doubts[","] && doubts["."]));
  const mark = given ?? (needs["."] ? "." : needs[","] ? "," : sure ? likely : undefined);
  if (!mark) {
    const advice = 'set the option decimal to "." or ","';
    throw new InputError("ambiguous", `${doubt} could have decimals or thousands; ${advice}`);
  }
  const other = mark === "." ? "," : ".", clash = needs[other];
  if (clash) {
    const rule = given ? `the option decimal is "${mark}"` : `${needs["."]} has a decimal point`;
    throw new InputError("ambiguous", `${clash} has another decimal mark, but ${rule}; use one`);
  }
  const thousands = mark === "." ? /[, ']/g : /[. ']/g;
  for (const point of points) {
    for (const axis of [0, 1]) point[axis] = point[axis].replace(thousands, "").replace(",", ".");
  }
  if (doubts[other] && !given) {
    return `Read ${doubts[other]} as thousands, since ${needs[mark]} shows the decimal mark`;
  }
}
