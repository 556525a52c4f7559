// Where one long wall faces many vertices, as in a comb, every triangulation is a fan of slivers,
// and even a short sight line crosses them all. Straight vertices added to that wall change no
// answer and let the triangles be local. Doubles choose where they go; the mesh stays exact.
import { between } from "../../exact/constructions.ts";
import type { Point } from "../../exact/point.ts";
import { looksInCircle, orient } from "../../exact/predicates.ts";
import { Rational } from "../../exact/rational.ts";
import { Boundary, type Position } from "../boundary.ts";
import { flip, type Mesh, nextHalf, place, previousHalf, WALL } from "./half_edges.ts";
import { slanted } from "./slant.ts";

/** The same polygon, perhaps with more vertices, and the way between the two sets of positions. */
export interface Refinement {
  readonly boundary: Boundary;
  into(position: Position): Position;
  back(position: Position): Position;
}

/** A wall is crowded when more vertices than this are close to it and joined to its ends. */
const CROWD = 32;
/** Crowds cost about the square of their size; below this much for each vertex, let them be. */
const BEARABLE = 64;
/** The most pieces that one edge is cut into. */
const FINEST = 2 ** 40;

/** The boundary as it is. */
export function unrefined(boundary: Boundary): Refinement {
  return { boundary, into: (position) => position, back: (position) => position };
}

/** The boundary over a mesh for walking, with its crowded walls cut up if they matter. */
export function refine(original: Boundary): Refinement {
  const coarse = slanted(original);
  const { size, mesh } = coarse, degree = new Int32Array(size), crowded: number[] = [];
  for (let half = 0; half < mesh.origin.length; half++) degree[mesh.origin[half]]++;
  let cost = 0;
  for (let edge = 0; edge < size; edge++) {
    if (degree[edge] + degree[coarse.next(edge)] <= CROWD) continue;
    const count = crowd(mesh, edge, (vertex) => coarse.point(vertex));
    if (count > CROWD) crowded.push(edge);
    cost += count * count;
  }
  if (crowded.length === 0 || cost <= BEARABLE * size) return unrefined(coarse);

  const { boundary, firsts, parents } = inOrder(coarse, halveWalls(coarse, crowded));
  return {
    boundary,
    into({ edge, point }) {
      let low = firsts[edge], high = firsts[edge + 1] - 1;
      while (low < high) {
        const middle = (low + high + 1) >> 1, start = { edge, point: boundary.point(middle) };
        if (coarse.order(start, { edge, point }) <= 0) low = middle;
        else high = middle - 1;
      }
      return boundary.position(low, point);
    },
    back: ({ edge, point }) => ({ edge: parents[edge], point }),
  };
}

/** How many neighbours of the ends of the wall from `start` see it at an obtuse angle. */
function crowd({ origin, twin, wall }: Mesh, start: number, at: (vertex: number) => Point): number {
  const a = at(start), b = at(origin[nextHalf(wall[start])]);
  let count = 0;
  for (const onward of [previousHalf, nextHalf]) {
    for (let half = wall[start]; half !== WALL; half = twin[onward(half)]) {
      const { ax, ay } = at(origin[previousHalf(half)]);
      if ((a.ax - ax) * (b.ax - ax) + (a.ay - ay) * (b.ay - ay) < 0) count++;
    }
  }
  return count;
}

/** Halves walls until none is crowded. New vertices are numbered after the old. */
function halveWalls(coarse: Boundary, crowded: number[]): [Point[], Mesh] {
  const points = coarse.points();
  const room = coarse.size >> 1;
  const grown = (array: Int32Array, more: number): Int32Array => {
    const copy = new Int32Array(array.length + more);
    copy.set(array);
    return copy;
  };
  const origin = grown(coarse.mesh.origin, 3 * room), twin = grown(coarse.mesh.twin, 3 * room);
  const mesh = { origin, twin, wall: grown(coarse.mesh.wall, room) };
  const queue = crowded.map((edge) => ({ edge, start: edge, from: 0, span: FINEST }));
  for (const { edge, start, from, span } of queue) {
    if (points.length === coarse.size + room) break;
    if (span === 1 || crowd(mesh, start, (vertex) => points[vertex]) <= CROWD) continue;
    const { p, q } = coarse.line(edge), middle = from + span / 2, vertex = points.length;
    points.push(between(p, q, new Rational(BigInt(middle), BigInt(FINEST)).reduced()));
    insert(mesh, points, mesh.wall[start], coarse.mesh.origin.length + 3 * (vertex - coarse.size));
    queue.push({ edge, start, from, span: span / 2 });
    queue.push({ edge, start: vertex, from: middle, span: span / 2 });
  }
  return [points, mesh];
}

/** Puts the last of `points` on the wall `ab`, and gives it the diagonals that Delaunay would. */
function insert(mesh: Mesh, points: Point[], ab: number, added: number): void {
  const { origin, twin } = mesh, vertex = points.length - 1;
  const bc = nextHalf(ab);
  place(mesh, added, vertex, WALL);
  place(mesh, added + 1, origin[bc], twin[bc]);
  place(mesh, added + 2, origin[previousHalf(ab)], bc);
  origin[bc] = vertex;
  // Each of these half-edges ends at the new vertex.
  const open = [ab, added + 2];
  for (let half = open.pop(); half !== undefined; half = open.pop()) {
    const far = twin[previousHalf(half)];
    if (far === WALL) continue;
    const [v, b, c] = [half, nextHalf(far), previousHalf(far)].map((h) => points[origin[h]]);
    const a = points[vertex];
    if (!looksInCircle(v, a, b, c) || orient(v, a, c) <= 0 || orient(a, b, c) <= 0) continue;
    flip(mesh, half);
    open.push(half, previousHalf(far));
  }
}

/** Numbers the vertices along the boundary again. */
function inOrder(
  coarse: Boundary,
  [points, { origin, twin, wall }]: [Point[], Mesh],
): { boundary: Boundary; firsts: Int32Array; parents: Int32Array } {
  const size = points.length, coarseSize = coarse.size, index = new Int32Array(size);
  const halves = coarse.mesh.origin.length + 3 * (size - coarseSize);
  const order = new Int32Array(size), parents = new Int32Array(size);
  const rings = Array.from({ length: coarse.ringCount }, (): Point[] => []);
  for (let edge = 0, i = 0; edge < coarseSize; edge++) {
    let vertex = edge;
    do {
      rings[coarse.ringOf[edge]].push(points[vertex]);
      order[i] = vertex;
      parents[i] = edge;
      index[vertex] = i++;
    } while ((vertex = origin[nextHalf(wall[vertex])]) >= coarseSize);
  }
  const boundary = new Boundary(rings, {
    origin: origin.subarray(0, halves).map((vertex) => index[vertex]),
    twin: twin.subarray(0, halves),
    wall: order.map((vertex) => wall[vertex]),
  });
  const firsts = index.slice(0, coarseSize + 1);
  firsts[coarseSize] = size;
  return { boundary, firsts, parents };
}
