import { type Convex, withoutStraights } from "../exact/convex.ts";
import type { Point } from "../exact/point.ts";
import { comparePoints, onSegment, orient } from "../exact/predicates.ts";

type Segment = readonly [Point, Point];

const key = (point: Point): string => point.exact.join(" ");

/** The outline of a union of cells: its rings, then its bare segments, then its lone points. */
export function outlineOf(cells: Iterable<Convex>): Point[][] {
  const shapes = Array.from(cells, (cell) => cell.vertices());
  // A cell is all of the set within its triangle, so two cells agree on the diagonal between them.
  const sides = new Map<string, Segment>();
  for (const shape of shapes.filter((shape) => shape.length > 2)) {
    shape.forEach((p, i) => {
      const q = shape[(i + 1) % shape.length];
      sides.set(`${key(p)} ${key(q)}`, [p, q]);
    });
  }
  const has = (p: Point, q: Point): boolean => sides.has(`${key(p)} ${key(q)}`);
  const outer = [...sides.values()].filter(([p, q]) => !has(q, p));
  const bare = shapes.filter((s) => s.length === 2 && !has(s[0], s[1]) && !has(s[1], s[0]));
  const pieces = [...rings(outer), ...joined(bare)];
  // A point is a cell of its own where the set only touches a triangle, at a corner of another cell.
  const corners = new Set(shapes.filter((shape) => shape.length > 1).flat().map(key));
  for (const shape of shapes.filter((shape) => shape.length === 1)) {
    if (!corners.has(key(shape[0]))) pieces.push(shape);
    corners.add(key(shape[0]));
  }
  return pieces;
}

/** Strings sides into rings, closing one wherever the walk meets itself. */
function rings(sides: Segment[]): Point[][] {
  const leaving = new Map<string, Point[]>();
  for (const [p, q] of sides) leaving.set(key(p), [...leaving.get(key(p)) ?? [], q]);
  const found: Point[][] = [];
  for (const [start] of sides) {
    const path: Point[] = [], places = new Map<string, number>();
    for (let point: Point | undefined = start; point; point = leaving.get(key(point))?.pop()) {
      const earlier = places.get(key(point));
      if (earlier !== undefined) {
        const ring = path.splice(earlier);
        for (const passed of ring) places.delete(key(passed));
        found.push(withoutStraights(ring));
      }
      places.set(key(point), path.push(point) - 1);
    }
  }
  return found;
}

/** Joins collinear segments that touch. Each must come with its lesser end first. */
function joined(segments: Point[][]): Point[][] {
  const runs: Point[][] = [];
  for (const [p, q] of segments.sort((s, t) => comparePoints(s[0], t[0]))) {
    const run = runs.find(([a, b]) => onSegment(a, b, p) && orient(a, b, q) === 0);
    if (!run) runs.push([p, q]);
    else if (comparePoints(q, run[1]) > 0) run[1] = q;
  }
  return runs;
}
