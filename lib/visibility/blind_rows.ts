// In a room that is nearly convex, a long chain's core runs close beside the wall, and geometry is
// slow to show that it holds no vertex. But most vertices are behind an edge near by, and so cannot
// guard a chain that takes in the wall around them. That is found out once, and serves all chains.
import type { Boundary } from "../polygon/boundary.ts";
import type { Row } from "../polygon/mesh/frame.ts";
import { EdgeRun, NO_EDGE } from "./edge_run.ts";

/** How many times as much wall each try looks at as the last. */
const GROWTH = 4;

/** Each of a row's first `done` vertices is behind an edge that is within `margin` edges of it. */
interface Findings {
  done: number;
  margin: number;
}

const findings = new WeakMap<Row, Findings>();
/** The margin of each vertex, or 0 until it is asked for. */
const margins = ({ size }: Boundary): Int32Array => new Int32Array(size);

/** True only if each vertex of `row` is behind one of the `count` edges from `first`. */
export function isBlindRow(boundary: Boundary, row: Row, first: number, count: number): boolean {
  const [start, size] = row;
  if (boundary.ringOf[start] !== boundary.ringOf[first]) return false;
  const before = boundary.distance(first, start), room = Math.min(before, count - before - size);
  if (room < GROWTH) return false;
  if (!findings.has(row)) findings.set(row, { done: 0, margin: 0 });
  const found = findings.get(row)!;
  for (; found.done < size && found.margin <= room; found.done++) {
    found.margin = Math.max(found.margin, marginOf(boundary, boundary.advance(start, found.done)));
  }
  return found.margin <= room;
}

/** So many edges on each side of a vertex include one that it is behind, or else the whole ring. */
function marginOf(boundary: Boundary, vertex: number): number {
  const known = boundary.derived(margins);
  if (known[vertex] > 0) return known[vertex];
  const around = boundary.around(vertex);
  let margin = GROWTH;
  for (; 2 * margin < around; margin *= GROWTH) {
    const near = new EdgeRun(boundary, boundary.advance(vertex, around - margin), 2 * margin);
    if (near.hiding(boundary.point(vertex)) !== NO_EDGE) return known[vertex] = margin;
  }
  return known[vertex] = 2 * around;
}
