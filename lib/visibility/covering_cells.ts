// A guard covers a chain exactly when it is in the chain's core and sees both ends by ways that,
// with the chain, enclose no hole. So the covering region is built triangle by triangle: the views
// from the two ends are carried along the sleeve that follows the wall, and on from it together.
import type { Convex } from "../exact/convex.ts";
import { Line, type Point } from "../exact/point.ts";
import type { Boundary, Position } from "../polygon/boundary.ts";
import { nextHalf, previousHalf, triangleOf, WALL } from "../polygon/mesh/half_edges.ts";
import { Cone } from "./cone.ts";
import { doorsAlong } from "./sleeve.ts";

/** The part of a covering region in one triangle. */
export interface Cell {
  readonly triangle: number;
  readonly set: Convex;
  /** What the chain's end sees of the triangle. */
  readonly endView: Cone;
}

/**
 * The cells of the points in `core` that cover the wall from `from` to `end`, a point of the edge
 * `steps` further on. Each part of the floor is passed over unless it is `promising`, which is told
 * a set that holds all the cells there.
 */
export function* coveringCells(
  boundary: Boundary,
  from: Position,
  steps: number,
  end: Point,
  core: Convex,
  promising: (set: Convex, endView: Cone) => unknown = () => true,
): Generator<Cell> {
  if (core.isEmpty) return;
  const { origin, twin, wall } = boundary.mesh, last = boundary.advance(from.edge, steps);
  const doors = doorsAlong(boundary, from.edge, steps);
  const endViews: (Cone | null)[] = [Cone.fromWall(end, boundary.line(last))];
  for (const door of doors.toReversed()) {
    endViews.push(endViews.at(-1)?.through(boundary, twin[door]) ?? null);
  }

  // Each triangle waits with the side by which the sleeve leaves it, or WALL if it is off the sleeve.
  const open: [entry: number, startView: Cone, endView: Cone, onward: number][] = [];
  let along: Cone | null = Cone.fromWall(from.point, boundary.line(from.edge));
  for (let k = 0; along && k <= doors.length; k++) {
    const back = endViews.pop();
    if (back) {
      open.push([
        k === 0 ? wall[from.edge] : twin[doors[k - 1]],
        along,
        back,
        doors[k] ?? wall[last],
      ]);
    }
    while (open.length > 0) {
      const [entry, startView, endView, onward] = open.pop()!;
      const halves = [entry, nextHalf(entry), previousHalf(entry)];
      const [a, b, c] = halves.map((half) => boundary.point(origin[half]));
      const sides = [new Line(a, b), new Line(b, c), new Line(c, a)];
      const views = [startView.left, startView.right, endView.left, endView.right];
      const seen = core.within(onward === WALL ? [sides[0], ...views] : views);
      if (!seen || !promising(seen, endView)) continue;
      const set = seen.within(sides);
      if (set) yield { triangle: triangleOf(entry), set, endView };
      for (const door of halves.slice(1)) {
        if (door === onward || twin[door] === WALL) continue;
        const first = startView.through(boundary, door);
        const second = first && endView.through(boundary, door);
        if (first && second) open.push([twin[door], first, second, WALL]);
      }
    }
    if (k < doors.length) along = along.through(boundary, doors[k]);
  }
}
