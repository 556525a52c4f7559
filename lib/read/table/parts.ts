// The rings of a table. A column, a blank line or a comment may part one from the next.
import { InputError, quote } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import { plural } from "../../text.ts";
import { type Contents, type Label, nameFrom, pointsIn } from "../contents.ts";
import { checkRingSize } from "../limits.ts";
import { nest, signedArea } from "../rings.ts";
import type { Layout } from "./layout.ts";
import { isNumber } from "./numbers.ts";
import type { Row } from "./rows.ts";

const SUFFIX = "[ _-]?(?:id|no|nr|num|number|name|index)?";
/** The names of columns that tell polygons apart, and of those that tell the rings of one. */
const POLYGON = new RegExp(
  `^(?:(?:poly(?:gon)?|shape|group|feature|building|room|object)${SUFFIX}|f?id|L[23])$`,
  "i",
);
const RING = new RegExp(
  `^(?:(?:ring|part|piece|subgroup|contour|loop|(?:is[ _-]?)?hole)${SUFFIX}|L1)$`,
  "i",
);

/** A column that may group the rows, with the rows at which its value changes. */
interface Column {
  readonly index: number;
  readonly heading?: string;
  readonly starts: number[];
  readonly values: string[];
}

/** Follows the rows of a table, to part them once all are read. */
export class Parts {
  #count = 0;
  #columns: Column[];
  /** The rows that come after a blank line or a comment. */
  readonly #breaks = [0];
  /** The rows that come after the word STEINER. */
  readonly #loose = new Set<number>();

  constructor(readonly layout: Layout) {
    const { width, columns, header } = layout;
    this.#columns = Array.from({ length: width }, (_, index) => {
      return { index, heading: header?.cells[index], starts: [], values: [] };
    }).filter(({ index }) => !columns.includes(index));
  }

  /** Takes note of a row of data. */
  add({ cells, isApart }: Row): void {
    if (isApart) this.#break();
    let start = this.#breaks.at(-1)!, hasDropped = false;
    for (const { index, starts, values } of this.#columns) {
      const value = cells[index] ?? "";
      if (values.at(-1) !== value) {
        starts.push(this.#count);
        values.push(value);
      }
      hasDropped ||= !this.#mayGroup(starts);
      start = Math.max(start, starts.at(-1)!);
    }
    if (hasDropped) this.#columns = this.#columns.filter(({ starts }) => this.#mayGroup(starts));
    checkRingSize(++this.#count - start);
  }

  /** Takes note of a comment or a heading. A point that is commented out parts nothing. */
  divide({ cells, comment, isApart }: Row): void {
    if (isApart || !this.layout.columns.every((i) => isNumber(cells[i]))) this.#break();
    if (!comment && /steiner/i.test(cells[0])) this.#loose.add(this.#count);
  }

  #break(): void {
    if (this.#breaks.at(-1) !== this.#count) this.#breaks.push(this.#count);
  }

  #mayGroup(starts: readonly number[]): boolean {
    return starts.length < 20 + this.#count / 2;
  }

  /** Adds the polygons of the rows, whose points and line numbers are given. */
  addOutlines(points: string[][], lines: readonly number[], contents: Contents): void {
    const { geographic } = this.layout;
    const cut = (starts: readonly number[]): string[][][] =>
      starts.map((start, i) => points.slice(start, starts[i + 1]));
    const grouping = this.#columns.filter((column) => groups(column, cut(column.starts), contents));
    let starts = [...new Set(grouping.flatMap((column) => column.starts))].sort((a, b) => a - b);
    if (grouping.length === 0) {
      starts = this.#blocks(points, lines, contents);
      if (starts.length === 1) return void contents.outlines.push({ ring: points, geographic });
    }

    // Rings are nested within one polygon. Where no column tells polygons apart, all are one's.
    const naming = grouping.filter(({ heading = "" }) => !RING.test(heading));
    const firsts = new Set([0, ...naming.flatMap((column) => column.starts)]);
    const names = new Map(
      [...grouping, ...naming.toReversed()].flatMap(({ starts, values }) =>
        starts.map((start, i) => [start, values[i]])
      ),
    );
    const sets: { ring: string[][]; label: Label }[][] = [];
    for (const [i, ring] of cut(starts).entries()) {
      const start = starts[i], place = `line ${lines[start]}`;
      if (firsts.has(start)) sets.push([]);
      if (this.#loose.has(start)) ring.forEach(() => contents.leaveOut("Steiner point"));
      else {sets.at(-1)!.push({
          ring,
          label: { geographic, place, name: nameFrom(names.get(start)) },
        });}
    }
    for (const set of sets.filter((set) => set.length > 0)) {
      contents.attempt(set[0].label, () => {
        const rings = set.length > 1 ? set.map(({ ring }) => pointsIn(ring)) : [[]];
        for (const [outer, ...inner] of nest(rings)) {
          const { ring, label } = set[outer];
          const isGuess = inner.length > 0 && grouping.length === 0;
          const taken = `Took ${
            plural(inner.length, "block of rows as a hole", "blocks of rows as holes")
          }`;
          const notices = isGuess ? [`${taken}; ${contents.rejoin}`] : [];
          contents.outlines.push({ ...label, ring, holes: inner.map((i) => set[i].ring), notices });
        }
      });
    }
  }

  /** Where the rings start that blank lines and comments part. Pieces too short for that are one. */
  #blocks(points: string[][], lines: readonly number[], contents: Contents): number[] {
    const starts = this.#breaks.filter((start) => start < points.length);
    if (starts.length === 1) return starts;
    const rings = starts.filter((start, i) => isRing(points.slice(start, starts[i + 1])));
    const above = `blank line or comment above line ${lines[starts[1]]}`;
    if (rings.length > 1 || this.#loose.size > 0) {
      contents.rejoin = `if all is one ring, remove the ${above}, and any like it`;
      return starts;
    }
    if (rings.length > 0) contents.notices.push(`Read one ring across the ${above}`);
    return [0];
  }
}

/** Whether a column parts the rows into rings. */
function groups(
  { heading, starts, values }: Column,
  runs: string[][][],
  contents: Contents,
): boolean {
  const long = runs.filter((run) => run.length >= 3).length;
  if (starts.length < 2 || values.includes("") || 2 * long < runs.length) return false;
  if (heading && (POLYGON.test(heading) || RING.test(heading))) return true;
  // Any other column may name the walls of one ring, or their heights.
  const closes = (run: string[][]): boolean => run.length > 3 && `${run[0]}` === `${run.at(-1)}`;
  if (closes(runs[0])) return true;
  if (runs.filter(isRing).length < 2) return false;
  const isSure = !heading || /^(?:name|label)$/i.test(heading);
  const column = heading ? `the column ${quote(heading)}` : "the column that groups the rows";
  if (isSure) contents.rejoin = `if they are one, remove ${column}`;
  else contents.notices.push(`Read one ring; if ${column} parts polygons, head it "polygon"`);
  return isSure;
}

/** Whether some rows could be a ring by themselves. */
function isRing(rows: string[][]): boolean {
  let ring: Point[];
  try {
    ring = rows.length < 3 ? [] : pointsIn(rows);
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
  return signedArea(ring) !== 0;
}
