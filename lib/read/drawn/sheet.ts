// Where the readers of drawings put their ink.
import { InputError } from "../../errors.ts";
import { MAX_VERTICES } from "../../polygon/vertices.ts";
import { type Contents, nameFrom, type Outline } from "../contents.ts";
import { Excess, tooMany } from "../limits.ts";
import { nest } from "../rings.ts";
import { applyRoughly, type Matrix } from "./affine.ts";
import { flatten, type Pair, pointNear, type Subpath } from "./curves.ts";

/** With blocks and symbols, a small file can draw its shapes any number of times. */
export const MAX_ELEMENTS = 500_000;
const MAX_POINTS = 2 * MAX_VERTICES;
const ADVICE = "export the walls alone";

/** How an element is drawn. */
export interface Ink extends Omit<Outline, "ring" | "holes"> {
  /** What a notice calls it. */
  readonly kind: string;
  /**
   * Whether it is a thing such as a hatch or a circle, which is offered as a polygon only where the
   * drawing has no proper outline. It is wall either way.
   */
  readonly isDetail?: boolean;
}

export function tooManyElements(limit = MAX_ELEMENTS): InputError {
  return tooMany("The drawing", limit, "elements", ADVICE, Excess);
}

export function checkPoints(count: number): void {
  if (count > MAX_POINTS) throw tooMany("The drawing", MAX_POINTS, "points", ADVICE, Excess);
}

/** Fills the contents of a drawing, within the limits. */
export class Sheet {
  readonly #details: (Outline & { ring: readonly unknown[]; kind: string })[] = [];
  #elements = 0;
  #points = 0;

  constructor(readonly contents: Contents, readonly tolerance?: number) {
    contents.isDrawing = true;
  }

  /** Counts an element, whether it draws anything or not. */
  visit(): void {
    if (++this.#elements > MAX_ELEMENTS) throw tooManyElements();
  }

  /** Runs `read`. If a detail cannot be read, that must not make a choice of a clear drawing. */
  attempt(ink: Ink, read: () => void): void {
    if (!ink.isDetail) return this.contents.attempt(ink, read);
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError) || error.code === "limit") throw error;
      this.contents.leaveOut(`unreadable ${ink.kind}`);
    }
  }

  /** Adds the subpaths of one element. A closed one within another is its hole. */
  draw(subpaths: readonly Subpath[], ink: Ink): void {
    const { contents } = this;
    if (ink.isHidden) {
      if (ink.isDetail) return;
      subpaths = subpaths.filter(({ closed }) => closed);
    } else if (subpaths.length === 0) contents.leaveOut(`empty ${ink.kind}`);
    const lines = subpaths.map(({ trace, closed }) => {
      const line = flatten(trace, this.tolerance);
      checkPoints(this.#points += line.points.length);
      return { ...line, closed };
    });
    const noticesOf = (parts: typeof lines): string[] => {
      const strays = parts.reduce((most, part) => Math.max(most, part.strays), 0);
      return [...ink.notices ?? [], ...strays > 0 ? [curveNotice(strays)] : []];
    };
    const rings = lines.filter(({ closed }) => closed);
    for (const line of lines.filter(({ closed }) => !closed)) {
      const kind = /^(?:line|arc|segment)$/i.test(ink.kind) ? ink.kind : `open ${ink.kind}`;
      contents.strokes.push({ ...ink, kind, points: line.points, notices: noticesOf([line]) });
    }
    for (const numbers of nest(rings.map(({ points }) => points))) {
      const parts = numbers.map((i) => rings[i]),
        [ring, ...holes] = parts.map(({ points }) => points);
      const outline = { ...ink, ring, holes, notices: noticesOf(parts) };
      (ink.isDetail ? this.#details : contents.outlines).push(outline);
    }
  }

  /** Adds words, which may name a room. */
  write(words: string, at: Pair, matrix: Matrix): void {
    const text = nameFrom(words.replace(/\s+/g, " ")), place = applyRoughly(matrix, at, 1);
    if (!text || !place.every((value) => Math.abs(value) < 1e20)) return;
    this.contents.captions.push({ text, at: pointNear(place) });
  }

  finish(): void {
    const { outlines, strokes } = this.contents,
      isAlone = outlines.every(({ isHidden }) => isHidden);
    for (const detail of this.#details) {
      const { ring, holes = [], ...label } = detail;
      if (isAlone) outlines.push(detail);
      else {for (const line of [ring, ...holes]) {
          strokes.push({ ...label, points: [...line, line[0]] });
        }}
    }
  }
}

const CURVES = "Curves were flattened to within ";

function curveNotice(strays: number): string {
  return `${CURVES}${strays} units, and the guards are those of the flattened outline; ` +
    "change that with the option tolerance";
}

/** The notices of many shapes, each once, and of those about curves only the one that says most. */
export function mergeNotices(notices: readonly string[]): string[] {
  const all = [...new Set(notices)], curves = all.filter((notice) => notice.startsWith(CURVES));
  const strays = curves.map((notice) => parseFloat(notice.slice(CURVES.length)));
  const others = all.filter((notice) => !curves.includes(notice));
  return curves.length > 0 ? [...others, curveNotice(Math.max(...strays))] : others;
}
