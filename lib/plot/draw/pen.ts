// What a drawer of one kind of thing is given, and what it hands back.
import type { Point } from "../../exact/point.ts";
import type { Chain } from "../../polygon/chain.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { INK, LOOKS, MUTED } from "../colors.ts";
import type { Bearing, Dot, Mark, Scene, Stroke, Wall } from "../marks.ts";

/** How a thing is to be drawn among the others in its picture. */
export interface Pen {
  /** The colour that the user asked for, or else the `usual` or another that is not yet in use. */
  color(usual?: string): string;
  /** The colour that the user asked for, if any. */
  chosen?: string;
  /** Whether nothing else but polygons is in the picture, which leaves room to explain. */
  alone: boolean;
  /** In a close-up, whether a point is within it. */
  shows?: (point: Point) => boolean;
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
  /** Which way up a drawing with no polygon is. */
  view?: Bearing;
  marks: Mark[];
  caption?: string;
  axes?: boolean;
  /** What changes with a slider, drawn over `marks`. Its title is for a polygon with no name. */
  slider?: { label: string; start: number; frames: Frame[]; title?: string };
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

/** Rings as closed lines. */
export function ringMarks(
  rings: readonly (readonly Point[])[],
  width: number,
  color = INK,
): Stroke[] {
  return rings.map((ring) => ({ kind: "stroke", points: [...ring, ring[0]], color, width }));
}

/** Things as they were before a move: pale, broken and hollow, each in its own colour. */
export function ghost(marks: readonly Mark[], legend?: string): Mark[] {
  const plain = { group: undefined, legend: undefined, tip: legend };
  return marks.flatMap((mark): Mark[] => {
    if (mark.kind === "angle") return [];
    if (mark.kind === "label") return [{ ...mark, ...plain, color: MUTED }];
    if (mark.kind === "dot") {
      return [{ ...mark, ...plain, shape: "ring", badge: undefined, role: undefined, legend }];
    }
    if (mark.kind === "wall") return [{ ...mark, ...plain, opacity: 0.35, arrow: undefined }];
    const opacity = mark.kind === "area" ? mark.opacity / 3 : 0.7;
    return [{ ...mark, ...plain, opacity, dashed: true, legend }];
  });
}

/** An arrow from an old place to a new one, which stops short of the dots at both. */
export function moveArrow(from: Point, to: Point, style: Partial<Stroke> = {}): Stroke {
  const look = { color: INK, width: 1.5, raised: true, arrow: true, gap: 8 };
  return { kind: "stroke", points: [from, to], ...look, ...style };
}

/** Wall that a move gains or loses. */
export function wallChange(chain: Chain, change: "gained" | "lost"): Wall {
  return { kind: "wall", chain, width: 5, tip: LOOKS[change].legend, ...LOOKS[change] };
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
