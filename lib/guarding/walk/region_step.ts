import type { Point } from "../../exact/point.ts";
import type { Position } from "../../polygon/boundary.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { viewFrom } from "../../visibility/regions.ts";
import { viewOfEdge } from "../../visibility/view_of_edge.ts";
import { wallSeen } from "../../visibility/walls_seen.ts";
import type { Step } from "./step.ts";

/**
 * Lemma 4 as the paper proves it, in a simple polygon that is not star-shaped: add edges while the
 * covering region lasts, then look along the next edge from each of the region's vertices.
 */
export function regionStep(polygon: Polygon, from: Position): Step {
  const { boundary } = polygon;
  let edge = from.edge, region = viewFrom(polygon, from.point, boundary.triangleAt(edge));
  for (;; edge = boundary.next(edge)) {
    const end = boundary.point(boundary.next(edge));
    const smaller = region.intersect(viewFrom(polygon, end, boundary.triangleAt(edge)));
    if (smaller.isEmpty) break;
    region = smaller;
  }
  let best: { guard: Point; to: Position } | undefined;
  for (const [triangle, [cell]] of region.cells) {
    for (const guard of cell.vertices()) {
      const to = wallSeen(viewFrom(polygon, guard, triangle), edge)[0]?.[1] ??
        boundary.vertex(edge);
      if (!best || boundary.order(to, best.to) > 0) best = { guard, to };
    }
  }
  const { guard, to } = best!;
  if (boundary.isVertex(to)) return { guard, to, blocker: null };
  return { guard, to, blocker: viewOfEdge(boundary, guard, edge)!.blocker };
}
