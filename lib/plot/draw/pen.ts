// What a drawer of one kind of thing is given, and what it hands back.
import type { Point } from "../../exact/point.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { INK } from "../colors.ts";
import type { Dot, Mark, Scene } from "../marks.ts";

/** How a thing is to be drawn among the others in its picture. */
export interface Pen {
  /** The colour that the user asked for, or else one that is not yet in the picture. */
  color(): string;
  /** The colour that the user asked for, if any. */
  chosen?: string;
  /** Whether nothing else but polygons is in the picture, which leaves room to explain. */
  alone: boolean;
  /** Reserves groups for marks that light up together, and returns the first. */
  groups(count: number): number;
}

/** What a slider shows at one position. */
export interface Frame {
  marks: Mark[];
  caption: string;
  /** A diagram to stand beside the polygon. */
  beside?: Scene;
}

/** One thing, drawn. */
export interface Drawing {
  polygon?: Polygon;
  marks: Mark[];
  caption?: string;
  axes?: boolean;
  /** What changes with a slider, drawn over `marks`. */
  slider?: { label: string; start: number; frames: Frame[] };
}

/** The most positions of a slider that is not the user's own. Each is a picture in the spec. */
const MOST_FRAMES = 60;

/** The numbers from 0 to `count - 1`, or an even spread of them if a slider cannot hold all. */
export function spread(count: number, most = MOST_FRAMES): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, i) => Math.round(i * (count - 1) / Math.max(length - 1, 1)));
}

/** A dot with its name beside it. */
export function named(at: Point, text: string, style: Partial<Dot> = {}): Mark[] {
  return [
    { kind: "dot", at, color: INK, radius: 2.75, tip: text, ...style },
    { kind: "label", at, text, color: INK },
  ];
}

/** A description with its long decimals cut to what a reader can use. */
export function brief(value: unknown, polygon?: Polygon): string {
  return `${value}`.replace(/\d+\.\d{5,}(e[+-]\d+)?/g, (digits) => {
    const number = Number(digits), decimals = polygon?.geographic ? 6 : 3;
    return `${
      Number(
        number < 1 || number > 1e15 ? number.toPrecision(decimals + 1) : number.toFixed(decimals),
      )
    }`;
  });
}
