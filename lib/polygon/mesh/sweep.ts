import { segmentsMeet } from "../../exact/predicates.ts";
import { Fronts } from "./fronts.ts";
import type { Mesh } from "./half_edges.ts";
import { edgesMeet, strayHole } from "../not_simple_error.ts";
import { NONE, SweepLine } from "./sweep_line.ts";
import { sweepOrder } from "./sweep_order.ts";
import type { Boundary } from "../boundary.ts";

/**
 * Checks that rings bound a polygon and triangulates it, in one sweep from left to right.
 *
 * At its first vertex the outer ring must turn left and a hole right, and none may double back. Edges are
 * tested whenever they become neighbours on the sweep line (Shamos and Hoey), so a fault is found
 * before the sweep passes it, and the triangulation only ever works on a sound part.
 *
 * The triangles are numbered along the outer wall, which is quickest to walk, or else `asMade`.
 */
export function sweep(vertices: Boundary, asMade = false): Mesh {
  return new Sweep(vertices, new Fronts(vertices, asMade ? 0 : vertices.starts[1])).run(
    sweepOrder(vertices),
  );
}

class Sweep {
  readonly #vertices: Boundary;
  readonly #line: SweepLine = new SweepLine();
  /** Dropped when an edge faces the wrong way: a crossing lies ahead, or else a hole has strayed. */
  #fronts: Fronts | null;
  /** The vertex where that happened, and the ring below it. */
  #stray: [vertex: number, host: number] = [NONE, 0];
  /** The slot of each edge on the sweep line. */
  readonly #slot: Int32Array;
  /** By slot: the edge's left and right vertex. */
  readonly #left: number[] = [];
  readonly #right: number[] = [];
  /** By slot: the least and greatest of the edge's heights, as doubles, which keep their order. */
  readonly #bottom: number[] = [];
  readonly #top: number[] = [];
  /** By slot: the end of the front that lies on this edge. */
  readonly #node: number[] = [];
  /** By the slot of a floor, an edge with the interior above: its front's rightmost node. */
  readonly #rightmost: number[] = [];

  constructor(vertices: Boundary, fronts: Fronts) {
    const { size } = vertices;
    this.#vertices = vertices;
    this.#fronts = fronts;
    this.#slot = new Int32Array(size);
  }

  run(order: Int32Array): Mesh {
    const vertices = this.#vertices, passed = new Uint8Array(order.length);
    for (let k = 1; k < order.length; k++) {
      if (vertices.compare(order[k - 1], order[k]) === 0) {
        throw edgesMeet(vertices, order[k - 1], order[k]);
      }
    }
    for (let k = 0; k < order.length; k++) {
      const v = order[k], before = vertices.previous(v), after = vertices.next(v);
      const arrives = passed[before] === 1, leaves = passed[after] === 0;
      passed[v] = 1;
      if (arrives === leaves) this.#pass(v, before, after, leaves);
      else if (leaves) this.#begin(v, before, after);
      else this.#end(v, before);
    }
    if (!this.#fronts) throw strayHole(vertices, ...this.#stray);
    return this.#fronts.mesh;
  }

  /** One edge ends at `v` and the next takes its slot. */
  #pass(v: number, before: number, after: number, floor: boolean): void {
    const slot = this.#slot[floor ? before : v], { above, below } = this.#line;
    this.#place(slot, floor ? v : before, v, floor ? after : before);
    this.#check(below[slot], slot);
    this.#check(slot, above[slot]);
    if (!this.#fronts) return;
    const node = floor
      ? this.#fronts.addBelow(this.#node[slot], v)
      : this.#fronts.addAbove(this.#node[slot], v);
    this.#node[slot] = this.#rightmost[floor ? slot : below[slot]] = node;
  }

  /** Both edges lie ahead of `v`: it opens a new stretch of interior, or splits one. */
  #begin(v: number, before: number, after: number): void {
    const vertices = this.#vertices, line = this.#line, node = this.#node;
    const y = vertices.ys[v], top = this.#top, bottom = this.#bottom;
    const under = line.search((s) =>
      y > top[s] || (y >= bottom[s] && vertices.orient(this.#left[s], this.#right[s], v) > 0)
    );
    const low = line.insertAbove(under), high = line.insertAbove(low), over = line.above[high];
    while (node.length <= Math.max(low, high)) {
      for (const list of [this.#left, this.#right, node, this.#rightmost]) list.push(NONE);
      top.push(NaN);
      bottom.push(NaN);
    }
    const convex = vertices.turnAt(v) > 0;
    this.#place(convex ? low : high, v, v, after);
    this.#place(convex ? high : low, before, v, before);
    this.#check(under, low);
    this.#check(high, over);
    const fronts = this.#fronts;
    if (!fronts) return;
    if (convex === (under !== NONE && this.#isFloor(under))) {
      this.#fronts = null;
      this.#stray = [v, under === NONE ? 0 : vertices.ringOf[this.#left[under]]];
      return;
    }
    if (convex) {
      node[low] = node[high] = this.#rightmost[low] = fronts.open(v);
      return;
    }
    const rightmost = this.#rightmost[under], copy = fronts.split(rightmost);
    if (node[over] === rightmost) node[over] = copy;
    const diagonal = fronts.diagonal(rightmost, v);
    node[low] = this.#rightmost[under] = fronts.addAbove(rightmost, v, diagonal);
    node[high] = this.#rightmost[high] = fronts.addBelow(copy, v, diagonal);
  }

  /** Both edges lie behind `v`: it closes a stretch of interior, or merges two. */
  #end(v: number, before: number): void {
    const line = this.#line, fronts = this.#fronts, node = this.#node;
    const convex = this.#vertices.turnAt(v) > 0;
    const low = this.#slot[convex ? before : v], high = this.#slot[convex ? v : before];
    const under = line.below[low], over = line.above[high];
    line.remove(low);
    line.remove(high);
    this.#check(under, over);
    if (!fronts) return;
    if (convex) return fronts.close(node[low], v);
    const joint = fronts.addAbove(node[low], v);
    fronts.merge(joint, fronts.addBelow(node[high], v));
    this.#rightmost[under] = joint;
  }

  #place(slot: number, edge: number, left: number, right: number): void {
    this.#slot[edge] = slot;
    this.#left[slot] = left;
    this.#right[slot] = right;
    const { ys } = this.#vertices, falls = ys[left] > ys[right];
    this.#bottom[slot] = ys[falls ? right : left];
    this.#top[slot] = ys[falls ? left : right];
  }

  #isFloor(slot: number): boolean {
    return this.#vertices.next(this.#left[slot]) === this.#right[slot];
  }

  /** Throws if the edges in two neighbouring slots meet anywhere but at a vertex of both. */
  #check(low: number, high: number): void {
    if (low === NONE || high === NONE || this.#top[low] < this.#bottom[high]) return;
    const vertices = this.#vertices;
    const a = this.#left[low], b = this.#right[low], c = this.#left[high], d = this.#right[high];
    if (a === c || b === d || a === d || b === c) return;
    if (vertices.orient(a, b, c) * vertices.orient(a, b, d) > 0) return;
    if (vertices.orient(c, d, a) * vertices.orient(c, d, b) > 0) return;
    if (segmentsMeet(vertices.point(a), vertices.point(b), vertices.point(c), vertices.point(d))) {
      throw edgesMeet(vertices, this.#isFloor(low) ? a : b, this.#isFloor(high) ? c : d);
    }
  }
}
