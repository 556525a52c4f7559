import { meet } from "../exact/constructions.ts";
import { Line, type Point } from "../exact/point.ts";
import { side } from "../exact/predicates.ts";
import type { Boundary, Position } from "../polygon/boundary.ts";
import { flood } from "../visibility/cone.ts";
import { inSight } from "../visibility/sees.ts";
import { viewOfEdge } from "../visibility/view_of_edge.ts";
import { cornerStep, type Step } from "./step.ts";

/** next(u) for guards at vertices, when no vertex is in the kernel: try each that sees u. */
export function vertexStep(boundary: Boundary, from: Position): Step {
  const inView = new Set<number>();
  flood(boundary, from.point, boundary.triangleAt(from.edge), (triangle, cone) => {
    for (const vertex of boundary.mesh.origin.subarray(3 * triangle, 3 * triangle + 3)) {
      if (!cone || cone.contains(boundary.point(vertex))) inView.add(vertex);
    }
  });
  let best = cornerStep(boundary, from);
  for (const vertex of inView) {
    const guard = boundary.point(vertex);
    // A guard that sees both ends of a chain covers it if it is on the inner side of every edge.
    for (let edge = from.edge; boundary.orient(edge, boundary.next(edge), vertex) >= 0;) {
      if (edge === best.to.edge) {
        const step = along(boundary, guard, boundary.triangleAt(vertex), edge);
        if (step && boundary.orderFrom(from, step.to, best.to) > 0) best = step;
        if (!step || step.blocker) break;
      }
      edge = boundary.next(edge);
    }
  }
  return best;
}

/** How far past the start of `edge` a guard on its inner side sees, or null for not at all. */
function along(boundary: Boundary, guard: Point, triangle: number, edge: number): Step | null {
  const wall = boundary.line(edge);
  const whole = { guard, to: boundary.vertex(boundary.next(edge)), blocker: null };
  if (side(wall, guard) === 0) {
    return inSight(boundary, guard, triangle, wall.q, boundary.triangleAt(edge)) ? whole : null;
  }
  const view = viewOfEdge(boundary, guard, edge);
  if (!view?.blocker) return view && whole;
  const { blocker } = view;
  return { guard, to: { edge, point: meet(new Line(guard, blocker), wall) }, blocker };
}
