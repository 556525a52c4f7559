import type { Convex } from "../exact/convex.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { core } from "../visibility/regions.ts";

/** Each level's cores start and end at multiples of a grain this many times the last one's. */
const GROWTH = 4;

/**
 * Cores of long chains that come round again and again, each time shifted by a few edges.
 *
 * A chain's core is that of a slightly shorter chain with rounder ends, cut by the edges left over.
 * That one comes from a still rounder one, and so on, and the recent ones of each grain are kept.
 * A shift by one edge then costs about log n cuts on average, not one for each edge of the chain.
 */
export class Cores {
  readonly #boundary: Boundary;
  readonly #levels: { cores: Map<number, Convex>; edges: number }[] = [];

  constructor(boundary: Boundary) {
    this.#boundary = boundary;
  }

  /** The core of `count` edges from `first`, as a set that may be cut. */
  of(first: number, count: number, level = 0): Convex {
    const boundary = this.#boundary, grain = GROWTH ** (level + 2), end = first + count;
    const low = Math.ceil(first / grain) * grain, high = Math.floor(end / grain) * grain;
    if (high - low < 2 * grain) return core(boundary, first, count);
    const set = this.#kept(boundary.advance(first, low - first), high - low, level).copy();
    for (let k = 0; k < low - first; k++) set.clip(boundary.line(boundary.advance(first, k)));
    for (let k = high - first; k < count; k++) set.clip(boundary.line(boundary.advance(first, k)));
    return set;
  }

  #kept(first: number, count: number, level: number): Convex {
    const { size } = this.#boundary, key = first * (size + 2) + count;
    const kept = this.#levels[level] ??= { cores: new Map(), edges: 0 };
    let set = kept.cores.get(key);
    if (!set) {
      kept.cores.set(key, set = this.of(first, count, level + 1));
      kept.edges += count;
      // A map keeps its keys oldest first. A few turns' worth is all that is asked for again.
      for (const old of kept.cores.keys()) {
        if (kept.edges <= 6 * size) break;
        kept.cores.delete(old);
        kept.edges -= old % (size + 2);
      }
    }
    return set;
  }
}
