// The segments of a drawing, cut exactly where they meet.
import Flatbush from "npm:flatbush@4.7.0";
import { meet } from "../../exact/constructions.ts";
import { Line, Point } from "../../exact/point.ts";
import { comparePoints, onSegment, orient } from "../../exact/predicates.ts";
import type { Label } from "../contents.ts";
import { tooMany } from "../limits.ts";
import { type Box, boxOf } from "../rings.ts";

/** A straight piece of wall. */
export interface Edge {
  readonly a: Point;
  readonly b: Point;
  /** The shape that it is part of. */
  readonly shape?: Label;
  /** For an edge that was not drawn: whether it mends a near miss or shuts an opening. */
  readonly added?: "join" | "door";
  /** How many more rings wind round its left side than round its right. */
  readonly winding?: number;
}

/** The most pieces, and the most pairs of segments that are close enough to need a test. */
const MAX_EDGES = 500_000, MAX_PAIRS = 20_000_000;
const ADVICE = "keep the walls alone with the option layers";

/** Finds, among many things, those whose boxes meet a given one. */
export class BoxIndex<T> {
  readonly #tree?: Flatbush;

  constructor(readonly items: readonly T[], boxOfItem: (item: T) => Box) {
    if (items.length === 0) return;
    this.#tree = new Flatbush(items.length);
    for (const item of items) this.#tree.add(...boxOfItem(item));
    this.#tree.finish();
  }

  meeting(box: Box): T[] {
    return (this.#tree?.search(...box) ?? []).sort((i, j) => i - j).map((i) => this.items[i]);
  }

  near({ x, y }: Point, reach: number): T[] {
    return this.meeting([x - reach, y - reach, x + reach, y + reach]);
  }
}

/** Rounding to the nearest double keeps order, so edges that meet have boxes that meet. */
export function indexOf<T extends Edge>(edges: readonly T[]): BoxIndex<T> {
  return new BoxIndex(edges, ({ a, b }) => boxOf([a, b]));
}

/** A place on an edge, in doubles: `t` is 0 at `a` and 1 at `b`. */
export interface Foot {
  readonly t: number;
  readonly x: number;
  readonly y: number;
  readonly distance: number;
}

/** The place on an edge nearest to a point. */
export function footOn({ a, b }: Edge, { ax: x, ay: y }: Pick<Point, "ax" | "ay">): Foot {
  const dx = b.ax - a.ax, dy = b.ay - a.ay, ux = x - a.ax, uy = y - a.ay;
  const t = Math.min(Math.max((ux * dx + uy * dy) / (dx * dx + dy * dy) || 0, 0), 1);
  return { t, x: a.ax + t * dx, y: a.ay + t * dy, distance: Math.hypot(ux - t * dx, uy - t * dy) };
}

/** Makes a function that gives equal points as one object. */
export function pointPool(): (point: Point) => Point {
  const pool = new Map<string, Point[]>();
  return (point) => {
    const key = `${point.x} ${point.y}`, alike = pool.get(key);
    const known = alike?.find((other) => other.equals(point));
    if (known) return known;
    const kept = simplest(point);
    pool.set(key, [...alike ?? [], kept]);
    return kept;
  };
}

/** The same point with its nearest doubles at hand, and as those alone if they print it exactly. */
export function simplest(point: Point): Point {
  if (point.plain) return point;
  const plain = Point.ofNumbers(point.x + 0, point.y + 0);
  if (plain.equals(point)) return plain;
  const [x, y] = point.rationals();
  return Point.ofRationals(x.reduced(), y.reduced());
}

export function checkEdgeCount(count: number): void {
  if (count > MAX_EDGES) throw tooMany("The drawing", MAX_EDGES, "pieces of line", ADVICE);
}

/**
 * Cuts segments at each point where they cross or touch. The pieces share only their ends, which
 * are the same objects, and a piece that was drawn twice is there once.
 */
export function cutAtCrossings(segments: readonly Edge[]): Edge[] {
  const pooled = pointPool();
  const all = segments.map((edge, number) => {
    return { ...edge, a: pooled(edge.a), b: pooled(edge.b), number, cuts: [] as Point[] };
  }).filter(({ a, b }) => a !== b);
  const index = indexOf(all);
  let pairs = 0, pieces = all.length;
  for (const first of all) {
    const { a, b } = first, near = index.meeting(boxOf([a, b]));
    if ((pairs += near.length) > 2 * MAX_PAIRS) {
      throw tooMany("The drawing", MAX_PAIRS, "pairs of lines that may cross", ADVICE);
    }
    for (const second of near) {
      if (second === first) continue;
      const { a: c, b: d } = second;
      for (const end of [c, d]) {
        if (end === a || end === b || !onSegment(a, b, end)) continue;
        first.cuts.push(end);
        pieces++;
      }
      if (second.number < first.number || a === c || a === d || b === c || b === d) continue;
      if (orient(a, b, c) * orient(a, b, d) >= 0 || orient(c, d, a) * orient(c, d, b) >= 0) {
        continue;
      }
      const crossing = pooled(meet(new Line(a, b), new Line(c, d)));
      first.cuts.push(crossing);
      second.cuts.push(crossing);
      pieces += 2;
    }
    checkEdgeCount(pieces);
  }

  const edges: Edge[] = [], places = new Map<Point, Map<Point, number>>();
  for (const { a, b, cuts, shape, added, winding = 0 } of all) {
    const stops = [...new Set([a, b, ...cuts])].sort(comparePoints);
    const sign = stops[0] === a ? 1 : -1;
    for (let i = 1; i < stops.length; i++) {
      const from = stops[i - 1], to = stops[i];
      if (!places.has(from)) places.set(from, new Map());
      const place = places.get(from)!.get(to) ?? edges.length, old = edges[place];
      places.get(from)!.set(to, place);
      const sum = (old?.winding ?? 0) + sign * winding;
      edges[place] = { ...old ?? { a: from, b: to, shape, added }, winding: sum };
    }
  }
  return edges;
}
