import { InputError } from "../errors.ts";
import { Point, type PointLike } from "../exact/point.ts";
import { grouped, plural } from "../text.ts";
import type { ReadOptions } from "./options.ts";

/** One polygon of a file, read but not yet checked. */
export interface Outline {
  /** The outer ring, or why it could not be read. One bad outline must not spoil the others. */
  readonly ring: readonly unknown[] | InputError;
  readonly holes?: number;
  readonly name?: string;
  /** Where it is in the file, such as "features[3]" or "line 7". */
  readonly place?: string;
  /** `"if-in-range"` where a format means degrees but is often used for other units. */
  readonly geographic?: boolean | "if-in-range";
  readonly yDown?: boolean;
  /** What the user should know if this outline is used. */
  readonly notice?: string;
}

/** Finds the outlines in the text of one format, whose lines all end in "\n". */
export type Reader = (text: string, contents: Contents, options: ReadOptions) => void;

/** What a file holds. */
export class Contents {
  readonly outlines: Outline[] = [];
  /** What the user should know about the whole file. */
  readonly notices: string[] = [];
  readonly #leftOut = new Map<string, number>();

  /** Runs `read`, which adds outlines. If it fails, one faulty outline stands for them. */
  attempt(label: Pick<Outline, "name" | "place">, read: () => void): void {
    const before = this.outlines.length;
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.outlines.length = before;
      this.outlines.push({ ...label, ring: error });
    }
  }

  /** Adds a line as an outline if it ends where it starts. */
  addLine(kind: string, points: readonly unknown[], label: Omit<Outline, "ring">): void {
    const closed = points.length > 2 &&
      Point.from(points[0] as PointLike).equals(points.at(-1) as PointLike);
    if (closed) this.outlines.push({ ...label, ring: points });
    else this.leaveOut(`open ${kind}`);
  }

  /** Counts a shape that is no polygon, so that nothing is dropped without a word. */
  leaveOut(kind: string): void {
    this.#leftOut.set(kind, (this.#leftOut.get(kind) ?? 0) + 1);
  }

  /** Such as "3 shapes (2 Point, 1 open LineString)", or undefined if nothing was left out. */
  get leftOut(): string | undefined {
    const counts = [...this.#leftOut], total = counts.reduce((sum, [, count]) => sum + count, 0);
    const kinds = counts.slice(0, 8).map(([kind, n]) => `${grouped(n)} ${kind.slice(0, 40)}`);
    if (counts.length > 8) kinds.push("...");
    return total ? printable(`${plural(total, "shape")} (${kinds.join(", ")})`) : undefined;
  }
}

/** Text from a file as one line that cannot steer a terminal. */
export function printable(text: string): string {
  // deno-lint-ignore no-control-regex
  return text.replace(/[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]+/g, " ");
}

/** A name from a file, or undefined if it has none worth showing. */
export function nameFrom(value: unknown): string | undefined {
  if (typeof value !== "string" && typeof value !== "number") return undefined;
  return printable(`${value}`).trim().normalize() || undefined;
}

/** Puts a place before the message of an `InputError`, and returns the error. */
export function at(place: string | undefined, error: unknown): unknown {
  if (place && error instanceof InputError) error.message = `${place}: ${error.message}`;
  return error;
}
