// A sleeve is a path of triangles. Each diagonal on it is a door, given as the half-edge by which
// the walk leaves a triangle: that half-edge starts on the walker's right and ends on the left.
//
// A walk never turns back through the door it came by, and a triangle that is reached by two ways
// counts as two. So the triangles form a tree even among holes: the polygon's universal cover.
import type { Boundary } from "../polygon/boundary.ts";
import { nextHalf, previousHalf, triangleOf, WALL } from "../polygon/mesh/half_edges.ts";

/**
 * The doors on the way along the wall, from edge `first` to the edge `steps` further on, with each
 * detour into a pocket left out.
 */
export function doorsAlong(boundary: Boundary, first: number, steps: number): number[] {
  const { origin, twin, wall } = boundary.mesh, doors: number[] = [];
  if (steps === 0 || (steps === boundary.size && !boundary.hasHoles)) return doors;
  // The goal is `ahead` edges on from the vertex on the right.
  for (let entry = wall[first], ahead = steps - 1;;) {
    const near = nextHalf(entry), far = previousHalf(entry);
    const behind = boundary.isPocket(near)
      ? boundary.distance(origin[near], origin[far])
      : Infinity;
    const door = behind <= ahead ? far : near;
    if (behind <= ahead) ahead -= behind;
    if ((entry = twin[door]) === WALL) return doors;
    doors.push(door);
  }
}

/** One way and then another from where it ends, less what the second undoes of the first. */
export function joined({ mesh: { twin } }: Boundary, first: number[], second: number[]): number[] {
  let undone = 0;
  while (undone < second.length && twin[second[undone]] === first.at(-1 - undone)) undone++;
  return first.slice(0, first.length - undone).concat(second.slice(undone));
}

/** A way, walked from its end to its start. */
export function backward({ mesh: { twin } }: Boundary, doors: number[]): number[] {
  return doors.map((door) => twin[door]).reverse();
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
