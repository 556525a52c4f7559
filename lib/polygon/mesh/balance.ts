import { Boundary } from "../boundary.ts";
import { flip, nextHalf, previousHalf, WALL } from "./half_edges.ts";

/**
 * The same vertices, and so the same positions, over a mesh in which a line across a wide room meets
 * few diagonals; a sweep leaves long thin triangles side by side.
 *
 * Each vertex in turn hands what diagonals it can to those still waiting: first the convex
 * vertices, which lays bare the rooms between the reflex ones, and then those. As the order is
 * scrambled, a line across a convex room then crosses about log n triangles.
 */
export function balanced(boundary: Boundary): Boundary {
  const mesh = structuredClone(boundary.mesh), { origin, twin, wall } = mesh;
  const done = new Uint8Array(boundary.size);
  const order = scrambled(boundary.size);
  const isConvex = (v: number): boolean => boundary.turnAt(v) > 0;
  for (const v of [...order.filter(isConvex), ...order.filter((v) => !isConvex(v))]) {
    // Turn about v from its own edge. `near` starts at v, in the triangle before the diagonal.
    for (let near = wall[v], far; (far = twin[previousHalf(near)]) !== WALL;) {
      const a = origin[nextHalf(near)], b = origin[nextHalf(far)], c = origin[previousHalf(far)];
      const waiting = !done[a] && !done[b] && !done[c];
      if (waiting && boundary.orient(v, a, c) > 0 && boundary.orient(a, b, c) > 0) {
        flip(mesh, near);
        // The diagonal before this one may have come free.
        if (twin[near] !== WALL) near = nextHalf(twin[near]);
      } else {
        near = far;
      }
    }
    done[v] = 1;
  }
  return new Boundary(boundary.rings(), mesh);
}

/** The numbers below `size` in a fixed, random-looking order. */
function scrambled(size: number): Int32Array {
  const order = new Int32Array(size);
  for (let i = 0, random = 1; i < size; i++) {
    random = Math.imul(random, 1664525) + 1013904223 >>> 0;
    const place = Math.floor(random / 2 ** 32 * (i + 1));
    order[i] = order[place];
    order[place] = i;
  }
  return order;
}
