import type { Point } from "../exact/point.ts";
import { compareAxis } from "../exact/predicates.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { Envelope, isBehind, NO_EDGE } from "./envelope.ts";

export { NO_EDGE };

/** The edges in the smallest block, and how many times as many each larger size has. */
const SMALLEST = 16, GROWTH = 8;

/** Edges that follow one another, to ask whether a point is behind any of them. */
export class EdgeRun {
  /** The blocks that it is made of. The last that hid a point comes first, as it often hides the next. */
  readonly #blocks: Block[] = [];
  #lastClear: Point | null = null;

  constructor(boundary: Boundary, first: number, count: number) {
    if (!known.has(boundary)) known.set(boundary, new Array(Math.ceil(2*boundary.size / SMALLEST)));
    const shared = known.get(boundary)!;
    const ring = boundary.ringOf[first], end = boundary.starts[ring + 1];
    for (let edge = first, size; count > 0; count -= size, edge += size) {
      if (edge === end) edge = boundary.starts[ring];
      const room = Math.min(count, end - edge);
      size = Math.min(room, SMALLEST - edge % SMALLEST);
      for (let next = SMALLEST; next <= room && edge % next === 0; next *= GROWTH) size = next;
      // Whole blocks start at multiples of their size, so that few of them serve all chains.
      this.#blocks.push(
        size < SMALLEST
          ? new Block(boundary, edge, size)
          : shared[(2 * edge + size) / SMALLEST] ??= new Block(boundary, edge, size),
      );
    }
  }

  /** The edges that lately hid a point from a run that shared its blocks. A like chain needs them again. */
  get suspects(): number[] {
    const edges: number[] = [];
    for (const { latest, earlier } of this.#blocks) {
      if (latest !== NO_EDGE) edges.push(latest);
      if (earlier !== NO_EDGE) edges.push(earlier);
    }
    return edges;
  }

  /** An edge that `point` is strictly behind, or NO_EDGE. */
  hiding(point: Point): number {
    const blocks = this.#blocks;
    if (point === this.#lastClear) return NO_EDGE;
    for (let k = 0; k < blocks.length; k++) {
      const block = blocks[k], edge = block.hiding(point);
      if (edge === NO_EDGE) continue;
      block.earlier = block.latest;
      block.latest = edge;
      blocks[k] = blocks[0];
      blocks[0] = block;
      return edge;
    }
    this.#lastClear = point;
    return NO_EDGE;
  }
}

const known = new WeakMap<Boundary, (Block | undefined)[]>();

/** How often a block's edges are tried one by one, before its envelopes are worth making. */
const PATIENCE = 4;

class Block {
  /** The last two edges that it named. */
  latest = NO_EDGE;
  earlier = NO_EDGE;
  #asked = 0;
  #sloped: Envelope[] | null = null;
  /** Of the upright edges, the leftmost that runs up and the rightmost that runs down. */
  #upright: number[] = [];

  constructor(readonly boundary: Boundary, readonly first: number, readonly size: number) {}

  hiding(point: Point): number {
    const { boundary, first, size } = this;
    if (size < SMALLEST || this.#asked++ < PATIENCE) {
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

  #sortOut(): Envelope[] {
    const { boundary, first, size } = this;
    const [rightward, leftward]: number[][] = [[], []], upright = [NO_EDGE, NO_EDGE];
    for (let edge = first; edge < first + size; edge++) {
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
