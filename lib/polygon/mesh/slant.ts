import { Line, Point } from "../../exact/point.ts";
import { turn } from "../../exact/predicates.ts";
import { Boundary } from "../boundary.ts";
import { type Mesh, WALL } from "./half_edges.ts";
import { sweep } from "./sweep.ts";

/** A sweep line that floor plans are unlikely to follow. */
const SLANT = new Line(Point.ofNumbers(0, 0), Point.ofNumbers(-610, 987));

/**
 * The same vertices, over the mesh of a slanting sweep if that one is much better. A corridor that
 * lies along the sweep line, as an upright one does, is cut into slivers as long as itself.
 */
export function slanted(boundary: Boundary): Boundary {
  const { walls, diagonals } = lengths(boundary, boundary.mesh);
  if (!(diagonals > 64 * walls)) return boundary;
  const points = boundary.points();
  const order = Array.from(points.keys())
    .sort((a, b) => turn(SLANT, new Line(points[a], points[b])) || boundary.compare(a, b));
  const mesh = sweep(boundary, Int32Array.from(order));
  const better = 4 * lengths(boundary, mesh).diagonals < diagonals;
  return better ? new Boundary(boundary.rings(), mesh) : boundary;
}

/** Rough total lengths. Their ratio tells how many diagonals a sight line may expect to cross. */
function lengths(boundary: Boundary, { origin, twin }: Mesh): { walls: number; diagonals: number } {
  const { xs, ys } = boundary;
  let walls = 0, diagonals = 0;
  for (let half = 0; half < origin.length; half++) {
    if (twin[half] > half) continue;
    const a = origin[half], b = twin[half] === WALL ? boundary.next(a) : origin[twin[half]];
    const length = Math.abs(xs[a] - xs[b]) + Math.abs(ys[a] - ys[b]);
    if (twin[half] === WALL) walls += length;
    else diagonals += length;
  }
  return { walls, diagonals };
}
