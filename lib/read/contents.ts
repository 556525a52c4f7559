import { InputError } from "../errors.ts";
import { type Point, readPoint } from "../exact/point.ts";
import { MAX_DIGITS } from "../exact/rational.ts";
import { grouped, plural } from "../text.ts";
import { Excess } from "./limits.ts";
import type { ReadOptions } from "./options.ts";

/** What a file says about one of its shapes. */
export interface Label {
  readonly name?: string;
  /** Other names that pick it, such as those in other languages. */
  readonly aliases?: readonly string[];
  /** Where it is in the file, such as "features[3]" or "line 7". */
  readonly place?: string;
  /** Its layer, and then each group round that. */
  readonly layers?: readonly string[];
  /** Its storey or page, which is one of its layers. The walls of two levels never meet. */
  readonly level?: string;
  /**
   * `"if-in-range"` where a format means degrees but is often used for other units, and
   * `"if-likely"` where it is for maps and does not say.
   */
  readonly geographic?: boolean | "if-in-range" | "if-likely";
  readonly crs?: string;
  readonly yDown?: boolean;
  /** What the user should know if this shape is used. */
  readonly notices?: readonly string[];
  /** How wide it is drawn. */
  readonly stroke?: number;
}

/** One polygon of a file, read but not yet checked. */
export interface Outline extends Label {
  /** The outer ring, or why it could not be read. One bad outline must not spoil the others. */
  readonly ring: readonly unknown[] | InputError;
  readonly holes?: readonly (readonly unknown[])[];
  /** For a shape that can be picked but is no wall, what it is. */
  readonly backdrop?: "page rectangle" | "unpainted shape";
  /** Whether the file hides it. It keeps its number, so that hiding one renumbers no other. */
  readonly isHidden?: boolean;
}

/** A line that may be wall. */
export interface Stroke extends Label {
  readonly points: readonly unknown[];
  /** What a notice calls it, such as "open path". */
  readonly kind: string;
}

/** Finds the shapes in the text of one format, whose lines all end in "\n". */
export type Reader = (text: string, contents: Contents, options: ReadOptions) => void;

/** What a file holds. */
export class Contents {
  readonly outlines: Outline[] = [];
  readonly strokes: Stroke[] = [];
  /** Words on a drawing, which name the rooms that they stand in. */
  readonly captions: { readonly text: string; readonly at: Point }[] = [];
  /** What the user should know about the whole file. */
  readonly notices: string[] = [];
  /** Whether the shapes are ink on a sheet, where the floor may be what lies between them. */
  isDrawing = false;
  /** How two outlines that a guess has parted can be read as one. */
  rejoin?: string;
  readonly #leftOut = new Map<string, number>();

  /** Runs `read`, which adds shapes. If it fails, one faulty outline stands for them. */
  attempt(label: Label, read: () => void): void {
    const before = [this.outlines.length, this.strokes.length];
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Excess) throw error;
      [this.outlines.length, this.strokes.length] = before;
      this.outlines.push({ ...label, ring: error });
    }
  }

  /** Adds a line: as an outline if it ends where it starts. */
  addLine(kind: string, points: readonly unknown[], label: Label): void {
    const closed = points.length > 2 &&
      pointFrom(points[0]).equals(pointFrom(points.at(-1)));
    if (closed) this.outlines.push({ ...label, ring: points });
    else this.strokes.push({ ...label, points, kind: `open ${kind}` });
  }

  /** Counts a thing that is neither polygon nor wall, so that nothing is dropped without a word. */
  leaveOut(kind: string): void {
    this.#leftOut.set(kind, (this.#leftOut.get(kind) ?? 0) + 1);
  }

  /**
   * Such as "3 shapes (2 Point, 1 open LineString)", or undefined if nothing was left out. `unused`
   * are the kinds of further shapes.
   */
  leftOut(unused: readonly string[] = []): string | undefined {
    const all = new Map(this.#leftOut);
    for (const kind of unused) all.set(kind, (all.get(kind) ?? 0) + 1);
    const counts = [...all], total = counts.reduce((sum, [, count]) => sum + count, 0);
    const kinds = counts.slice(0, 8).map(([kind, n]) => `${grouped(n)} ${kind.slice(0, 40)}`);
    if (counts.length > 8) kinds.push("...");
    return total ? printable(`${plural(total, "shape")} (${kinds.join(", ")})`) : undefined;
  }
}

/** The characters that steer a terminal, or turn the direction of what follows. */
// deno-lint-ignore no-control-regex
export const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]+/g;

/** Text from a file as one line that cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(CONTROLS, " ");
}

/** A name from a file, or undefined if it has none worth showing. */
export function nameFrom(value: unknown): string | undefined {
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  return printable(`${value}`).trim().normalize() || undefined;
}

/** The names among some values of a file, each once. */
export function namesFrom(values: readonly unknown[]): string[] {
  return [...new Set(values.flatMap((value) => nameFrom(value) ?? []))];
}

/** A point of a file, within the limit on digits. */
export function pointFrom(value: unknown): Point {
  return readPoint(value, MAX_DIGITS);
}

/** The points of a ring or a line, as a reader left them. */
export function pointsIn(list: readonly unknown[]): Point[] {
  return list.map(pointFrom);
}

/** Puts a place before the message of an `InputError`, and returns the error. */
export function at(place: string | undefined, error: unknown): unknown {
  if (place && error instanceof InputError) error.message = `${place}: ${error.message}`;
  return error;
}
