import type { Point } from "../exact/point.ts";
import { compareAxis } from "../exact/predicates.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { Envelope, isBehind, NO_EDGE } from "./envelope.ts";

export { NO_EDGE };

/** Up to so many edges are simply cut by. */
export const FEW_EDGES = 32;

/** The edges in the smallest block, and how many times as many each larger size has: powers of 2. */
const SMALLEST = 32, GROWTH = 8;

/** How many of the edges that hid a point are kept in mind. */
const SUSPECTS = 4;

/** Edges that follow one another, to ask whether a point is behind any of them. */
export class EdgeRun {
  readonly #shelf: Shelf;
  /** The blocks that it is made of. The last that hid a point comes first, as it often hides the next. */
  #blocks: Block[] | null = null;
  #lastClear: Point | null = null;

  constructor(boundary: Boundary, readonly first: number, readonly count: number) {
    this.#shelf = boundary.derived(shelfOf);
  }

  /**
   * The edges of a long run that most often decide: two at each end, and those at the places where
   * edges of earlier runs hid a point, as a like chain needs them again.
   */
  suspects(): number[] {
    const { boundary, places } = this.#shelf, { first, count } = this, edges: number[] = [];
    for (const place of [count - 1, 0, 1, count - 2]) edges.push(boundary.advance(first, place));
    for (const place of places) if (place < count) edges.push(boundary.advance(first, place));
    return edges;
  }

  /** An edge that `point` is strictly behind, or NO_EDGE. */
  hiding(point: Point): number {
    if (point === this.#lastClear) return NO_EDGE;
    const blocks = this.#blocks ??= this.#shelf.blocksOf(this.first, this.count);
    for (let k = 0; k < blocks.length; k++) {
      const block = blocks[k], edge = block.hiding(point);
      if (edge === NO_EDGE) continue;
      const { boundary, places } = this.#shelf;
      if (places.unshift(boundary.distance(this.first, edge)) > SUSPECTS) places.pop();
      blocks[k] = blocks[0];
      blocks[0] = block;
      return edge;
    }
    this.#lastClear = point;
    return NO_EDGE;
  }
}

const shelfOf = (boundary: Boundary): Shelf => new Shelf(boundary);

/** The whole blocks of a polygon. They start at multiples of their size, so that few serve all chains. */
class Shelf {
  /** How far along their runs the last few edges were that hid a point, the latest first. */
  readonly places: number[] = [];
  /** By their middles. */
  readonly #blocks: (Block | undefined)[];

  constructor(readonly boundary: Boundary) {
    this.#blocks = new Array(Math.ceil(2 * boundary.size / SMALLEST));
  }

  /** The fewest blocks that make up a run. Only those at its ends and at its ring's are not whole. */
  blocksOf(first: number, count: number): Block[] {
    const { starts, ringOf } = this.boundary, ring = ringOf[first], end = starts[ring + 1];
    const blocks: Block[] = [];
    for (let edge = first, size; count > 0; count -= size, edge += size) {
      if (edge === end) edge = starts[ring];
      const room = Math.min(count, end - edge);
      size = Math.min(room, SMALLEST - (edge & SMALLEST - 1));
      for (let next = SMALLEST; next <= room && (edge & next - 1) === 0; next *= GROWTH) {
        size = next;
      }
      blocks.push(size < SMALLEST ? new Block(this, edge, size) : this.block(edge, size));
    }
    return blocks;
  }

  block(first: number, size: number): Block {
    return this.#blocks[(2 * first + size) / SMALLEST] ??= new Block(this, first, size);
  }
}

/** How often a block's edges are tried one by one, before its envelopes are worth making. */
const PATIENCE = 16;

class Block {
  #asked = 0;
  #sloped: Envelope[] | null = null;
  /** Of the upright edges, the leftmost that runs up and the rightmost that runs down. */
  #upright: number[] = [];

  constructor(readonly shelf: Shelf, readonly first: number, readonly size: number) {}

  hiding(point: Point): number {
    const { shelf: { boundary }, first, size } = this;
    if (size < SMALLEST || (!this.#sloped && this.#asked++ < PATIENCE)) {
      // The middle one of those that hide it cuts away more than the first would.
      let from = NO_EDGE, to = NO_EDGE;
      for (let edge = first; edge < first + size; edge++) {
        if (!isBehind(boundary, edge, point)) continue;
        to = edge;
        if (from === NO_EDGE) from = edge;
      }
      const middle = (from + to) >> 1;
      return from !== to && isBehind(boundary, middle, point) ? middle : from;
    }
    for (const envelope of this.#sloped ??= this.#sortOut()) {
      const edge = envelope.behind(point);
      if (edge !== NO_EDGE) return edge;
    }
    for (const edge of this.#upright) if (isBehind(boundary, edge, point)) return edge;
    return NO_EDGE;
  }

  /** The edges that the envelopes are chosen from: all of a small block, or those of its parts'. */
  #candidates(): number[] {
    const { shelf, first, size } = this, edges: number[] = [];
    if (size === SMALLEST) return Array.from({ length: size }, (_, k) => first + k);
    for (let start = first; start < first + size; start += size / GROWTH) {
      const part = shelf.block(start, size / GROWTH);
      for (const envelope of part.#sloped ??= part.#sortOut()) {
        for (const edge of envelope.edges) edges.push(edge);
      }
      edges.push(...part.#upright);
    }
    return edges;
  }

  #sortOut(): Envelope[] {
    const { boundary } = this.shelf;
    const [rightward, leftward]: number[][] = [[], []], upright = [NO_EDGE, NO_EDGE];
    for (const edge of this.#candidates()) {
      const from = boundary.point(edge), to = boundary.point(boundary.next(edge));
      const way = compareAxis(to, from, 0), k = compareAxis(to, from, 1) > 0 ? 0 : 1;
      if (way !== 0) (way > 0 ? rightward : leftward).push(edge);
      else if (upright[k] === NO_EDGE || isBehind(boundary, edge, boundary.point(upright[k]))) {
        upright[k] = edge;
      }
    }
    this.#upright = upright.filter((edge) => edge !== NO_EDGE);
    return [new Envelope(boundary, rightward, 1), new Envelope(boundary, leftward, -1)];
  }
}
