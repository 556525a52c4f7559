// The sleeve between two triangles is the path that joins them in the dual tree. Each diagonal on
// it is a door, given as the half-edge by which the walk leaves a triangle: that half-edge starts
// on the walker's right and ends on the left.
import type { Boundary } from "../polygon/boundary.ts";
import { nextHalf, triangleOf } from "../polygon/mesh/half_edges.ts";

/** The side of a triangle that leads to an edge of the polygon, or is that edge. */
function doorToEdge(boundary: Boundary, triangle: number, edge: number): number {
  const { origin } = boundary.mesh, half = 3 * triangle, first = origin[half];
  const along = boundary.distance(first, edge);
  if (along < boundary.distance(first, origin[half + 1])) return half;
  return along < boundary.distance(first, origin[half + 2]) ? half + 1 : half + 2;
}

/** The side by which to leave `triangle` for a different triangle, `goal`. */
export function doorToTriangle(boundary: Boundary, triangle: number, goal: number): number {
  const { origin } = boundary.mesh;
  // All three corners of the goal lie behind the one door. Only the last of them in boundary order
  // can start an edge that does not, so two of the three edges agree.
  const door = doorToEdge(boundary, triangle, origin[3 * goal]);
  if (door === doorToEdge(boundary, triangle, origin[3 * goal + 1])) return door;
  return doorToEdge(boundary, triangle, origin[3 * goal + 2]);
}

/** The doors from one triangle to another, in order. */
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
