import { Line, Point } from "../../exact/point.ts";
import type { Vertices } from "../vertices.ts";

/** Vertices that follow one another round a ring. */
export type Row = readonly [first: number, count: number];

/**
 * Up to four half-planes that hold one or two rows of vertices, and fit them well if each row is
 * fairly straight. Doubles place each line, and it is kept only if all the vertices are inside it.
 */
export function frameOf(vertices: Vertices, rows: readonly Row[]): Line[] {
  const { xs, ys } = vertices, frame: Line[] = [];
  const ends = rows.flatMap(([first, count]) => [first, vertices.advance(first, count - 1)]);
  const ways = ends.map((from, k) => {
    const to = ends[(k + 1) % ends.length];
    return [xs[to] - xs[from], ys[to] - ys[from]];
  });
  if (rows.length === 1) ways.push(...ways.map(([x, y]) => [-y, x]));
  const span = Math.max(...ways.map(([x, y]) => Math.abs(x) + Math.abs(y)));
  for (const [x, y] of ways) {
    const length = Math.abs(x) + Math.abs(y), ux = x / length, uy = y / length;
    let outermost = ends[0], most = -Infinity;
    for (const [first, count] of rows) {
      for (let k = 0, v = first; k < count; k++, v = vertices.next(v)) {
        const out = uy * xs[v] - ux * ys[v];
        if (out > most) {
          most = out;
          outermost = v;
        }
      }
    }
    const room = (span + Math.abs(xs[outermost]) + Math.abs(ys[outermost])) * 2 ** -49;
    const px = xs[outermost] + room * uy, py = ys[outermost] - room * ux;
    const qx = px + span * ux, qy = py + span * uy;
    if (!Number.isFinite(qx + qy)) continue;
    const line = new Line(Point.ofNumbers(px, py), Point.ofNumbers(qx, qy));
    if (rows.every((row) => isInside(vertices, row, line))) frame.push(line);
  }
  return frame;
}

function isInside(vertices: Vertices, [first, count]: Row, { p, q }: Line): boolean {
  for (let k = 0, v = first; k < count; k++, v = vertices.next(v)) {
    if (vertices.sideOfVertex(p, q, v) <= 0) return false;
  }
  return true;
}
