import { Mesh, WALL } from "./half_edges.ts";
import { NONE } from "./sweep_line.ts";
import type { Vertices } from "../vertices.ts";

/**
 * The fronts of a triangulating sweep. Each stretch of interior on the sweep line has a front: a
 * list of nodes, from its floor up to its ceiling, with triangles or walls to its left and
 * untriangulated room to its right. A new vertex joins a front and cuts off what it sees of it.
 */
export class Fronts {
  readonly mesh: Mesh;
  readonly #vertices: Vertices;
  readonly #vertex: number[] = [];
  readonly #up: number[] = [];
  readonly #down: number[] = [];
  /** What lies behind the link from a node up to the next: a half-edge, or WALL. */
  readonly #behind: number[] = [];
  /** The first of the nodes that are out of use, which are linked upward. */
  #free = NONE;
  /** All places before this half-edge are taken. A later one is if its corners differ. */
  #filled = 0;

  /** Triangles whose corners are all below index `owners` get places of their own. */
  constructor(vertices: Vertices, private readonly owners: number) {
    this.#vertices = vertices;
    this.mesh = new Mesh(vertices.size, vertices.size + 2 * vertices.ringCount - 4);
  }

  /** A new front of one node. */
  open(vertex: number): number {
    const node = this.#free === NONE ? this.#behind.push(WALL) - 1 : this.#free;
    if (node === this.#free) this.#free = this.#up[node];
    this.#vertex[node] = vertex;
    this.#up[node] = this.#down[node] = NONE;
    return node;
  }

  /** Puts `vertex` under the lowest node of a front, with `behind` behind the new link. */
  addBelow(lowest: number, vertex: number, behind = WALL): number {
    const node = this.open(vertex), at = this.#vertex;
    let near = lowest;
    for (let far = this.#up[near]; far !== NONE; far = this.#up[near = far]) {
      if (this.#vertices.orient(vertex, at[far], at[near]) <= 0) break;
      behind = this.#triangle(vertex, at[far], at[near], this.#behind[near], behind);
      this.#drop(near);
    }
    this.#link(node, near, behind);
    return node;
  }

  /** Puts `vertex` over the highest node of a front, with `behind` behind the new link. */
  addAbove(highest: number, vertex: number, behind = WALL): number {
    const node = this.open(vertex), at = this.#vertex;
    let near = highest;
    for (let far = this.#down[near]; far !== NONE; far = this.#down[near = far]) {
      if (this.#vertices.orient(at[far], vertex, at[near]) <= 0) break;
      behind = this.#triangle(at[far], vertex, at[near], behind, this.#behind[far]);
      this.#drop(near);
    }
    this.#link(near, node, behind);
    return node;
  }

  /** Ends a front at `vertex`, where its floor and its ceiling meet. */
  close(lowest: number, vertex: number): void {
    const last = this.addBelow(lowest, vertex);
    this.#join(this.#behind[last], WALL);
    this.#drop(this.#up[last]);
    this.#drop(last);
  }

  /** Makes one front of two whose `highest` and `lowest` nodes are the same vertex. */
  merge(highest: number, lowest: number): void {
    this.#link(highest, this.#up[lowest], this.#behind[lowest]);
    this.#drop(lowest);
  }

  /**
   * Cuts a front in two at its rightmost node, for a new diagonal from there. Returns the copy
   * of that node that starts the upper front; the node itself ends the lower one.
   */
  split(rightmost: number): number {
    const copy = this.open(this.#vertex[rightmost]);
    if (this.#up[rightmost] !== NONE) {
      this.#link(copy, this.#up[rightmost], this.#behind[rightmost]);
    }
    return copy;
  }

  /**
   * A stand-in for the far side of a new diagonal, from a node to a vertex. The two half-edges given
   * it become twins.
   */
  diagonal(from: number, to: number): number {
    const { xs, ys, ringOf, hasHoles } = this.#vertices, start = this.#vertex[from];
    if (hasHoles && ringOf[start] !== ringOf[to]) {
      this.mesh.tieLength += xs[to] - xs[start] + Math.abs(ys[to] - ys[start]);
    }
    const node = this.open(NONE);
    this.#behind[node] = WALL;
    return -2 - node;
  }

  #drop(node: number): void {
    this.#up[node] = this.#free;
    this.#free = node;
  }

  #link(lower: number, upper: number, behind: number): void {
    this.#up[lower] = upper;
    this.#down[upper] = lower;
    this.#behind[lower] = behind;
  }

  /** Adds triangle abc, with what lies behind bc and ca. Returns the half-edge ab. */
  #triangle(a: number, b: number, c: number, behindBc: number, behindCa: number): number {
    const { origin } = this.mesh, half = this.#placeFor(a, b, c);
    origin[half] = a;
    origin[half + 1] = b;
    origin[half + 2] = c;
    this.#join(half + 1, behindBc);
    this.#join(half + 2, behindCa);
    return half;
  }

  /**
   * Where to keep a triangle. Of those with all corners on the outer wall, no two have the same middle
   * one. In that order, the triangles that a walk meets lie together in memory. Others fill the gaps.
   */
  #placeFor(a: number, b: number, c: number): number {
    const { origin } = this.mesh, last = Math.max(a, b, c);
    const own = 3 * (a + b + c - Math.min(a, b, c) - last - 1);
    if (last < this.owners && own >= this.#filled) return own;
    while (origin[this.#filled] !== origin[this.#filled + 1]) this.#filled += 3;
    return (this.#filled += 3) - 3;
  }

  #join(half: number, other: number): void {
    if (other < WALL) {
      const waiting = -2 - other;
      other = this.#behind[waiting];
      this.#behind[waiting] = half;
      if (other === WALL) return;
      this.#drop(waiting);
    }
    this.mesh.join(half, other);
  }
}
