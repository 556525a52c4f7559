// A sleeve is a path of triangles. Each diagonal on it is a door, given as the half-edge by which
// the walk leaves a triangle: that half-edge starts on the walker's right and ends on the left.
//
// A walk never turns back through the door it came by, and a triangle that is reached by two ways
// counts as two. So the triangles form a tree even among holes: the polygon's universal cover.
import { Line } from "../exact/point.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { nextHalf, previousHalf, triangleOf, WALL } from "../polygon/mesh/half_edges.ts";
import type { Leg } from "../polygon/mesh/passages.ts";

/** A leg costs about so many doors of a sight line, as views are carried along it. */
const LEG = 4;

/**
 * The way along the wall, from edge `first` to the edge `steps` further on, with each detour into a
 * pocket left out.
 */
export function legsAlong(boundary: Boundary, first: number, steps: number): Leg[] {
  const { twin, wall } = boundary.mesh, legs: Leg[] = [];
  if (steps === 0 || (steps === boundary.size && !boundary.hasHoles)) return legs;
  // The goal is `ahead` edges on from the vertex on the right.
  for (let entry = wall[first], ahead = steps - 1;;) {
    const near = nextHalf(entry), behind = boundary.edgesBehind(near);
    const door = behind <= ahead ? previousHalf(entry) : near;
    if (behind <= ahead) ahead -= behind;
    if (twin[door] === WALL) return legs;
    let passage = boundary.aisles.from(door, legs.length, LEG);
    for (; passage; passage = passage.shorter) {
      if (passage.passed <= ahead && ahead - passage.passed < boundary.edgesBehind(passage.last)) {
        break;
      }
    }
    legs.push(passage ?? door);
    ahead -= passage?.passed ?? 0;
    entry = twin[passage?.last ?? door];
  }
}

/** The same legs, walked the other way. */
export function backward({ mesh: { twin } }: Boundary, legs: readonly Leg[]): Leg[] {
  return legs.map((leg) => typeof leg === "number" ? twin[leg] : leg.back).reverse();
}

/** In a simple polygon, the side of a triangle that leads to an edge, or is that edge. */
function doorToEdge(boundary: Boundary, triangle: number, edge: number): number {
  const { origin } = boundary.mesh, half = 3 * triangle, first = origin[half];
  const along = boundary.distance(first, edge);
  if (along < boundary.distance(first, origin[half + 1])) return half;
  return along < boundary.distance(first, origin[half + 2]) ? half + 1 : half + 2;
}

/** The side by which to leave `triangle` for a different triangle, `goal`. */
function doorToTriangle(boundary: Boundary, triangle: number, goal: number): number {
  const { origin } = boundary.mesh;
  // All three corners of the goal lie behind the one door. Only the last of them in boundary order
  // can start an edge that does not, so two of the three edges agree.
  const door = doorToEdge(boundary, triangle, origin[3 * goal]);
  if (door === doorToEdge(boundary, triangle, origin[3 * goal + 1])) return door;
  return doorToEdge(boundary, triangle, origin[3 * goal + 2]);
}

/** The doors from one triangle of a simple polygon to another, in order. */
export function doorsBetween(boundary: Boundary, from: number, to: number): number[] {
  const doors: number[] = [];
  for (let triangle = from; triangle !== to;) {
    const door = doorToTriangle(boundary, triangle, to);
    doors.push(door);
    triangle = triangleOf(boundary.mesh.twin[door]);
  }
  return doors;
}

/** The vertex on the left of someone who leaves through `door`. */
export function leftOf(boundary: Boundary, door: number): number {
  return boundary.mesh.origin[nextHalf(door)];
}

/** The half-plane that a door leads into. */
export function farSide(boundary: Boundary, door: number): Line {
  const right = boundary.mesh.origin[door];
  return new Line(boundary.point(leftOf(boundary, door)), boundary.point(right));
}
