import { InputError } from "../errors.ts";
import { MAX_VERTICES, tooManyVertices } from "../polygon/vertices.ts";
import { grouped } from "../text.ts";

/** The largest file. The longest string that V8 can hold is a little longer. */
export const MAX_BYTES = 500_000_000;
/** The deepest nesting of brackets or elements. */
const MAX_DEPTH = 200;
/** The most points, lists and objects in one file, all its polygons together. */
const MAX_ITEMS = 20_000_000;

/** A file past a limit. It ends the reading, unlike the fault of one of its shapes. */
export class Excess extends InputError {}

/** The refusal of something past a limit, such as `tooMany("The file", 9, "bytes", "split it")`. */
export function tooMany(
  what: string,
  limit: number,
  things: string,
  advice: string,
  Kind = InputError,
): InputError {
  return new Kind("limit", `${what} has more than ${grouped(limit)} ${things}; ${advice}`);
}

/** Throws once a ring is too long, leaving room for a repeated closing point. */
export function checkRingSize(size: number): void {
  if (size > MAX_VERTICES + 1) throw tooManyVertices();
}

/** Throws once brackets or elements nest too deep. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw tooMany("The input", MAX_DEPTH, "levels of nesting", "flatten it");
}

/** Throws once a file has held too many items. */
export function checkItems(count: number): void {
  if (count <= MAX_ITEMS) return;
  throw tooMany("The input", MAX_ITEMS, "points and lists", "split it", Excess);
}

/** Counts a text's items by a mark that each has, so that too many are refused before any is built. */
export function checkMarks(text: string, marks: readonly string[], marksPerItem = 1): void {
  if (text.length <= MAX_ITEMS) return;
  checkItems(marks.reduce((sum, mark) => sum + countOf(text, mark), 0) / marksPerItem);
}

/** How often a string occurs in a text. */
export function countOf(text: string, mark: string): number {
  let count = 0;
  for (let i = text.indexOf(mark); i >= 0; i = text.indexOf(mark, i + 1)) count++;
  return count;
}
