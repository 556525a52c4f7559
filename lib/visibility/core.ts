// The core of a chain is what lies on the inner side of all its edges. That of a long chain may have
// as many sides, and few of them matter. So it is cut only by those that a chosen point turns out to
// be behind, which an `EdgeRun` quickly names.
import type { Convex } from "../exact/convex.ts";
import type { Point } from "../exact/point.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { EdgeRun, FEW_EDGES, NO_EDGE } from "./edge_run.ts";

/** The points of a set that are on the inner side of a run of edges. */
export class Core {
  /** The edges that `bound` may not have been cut by. */
  readonly #pending: EdgeRun | null;
  #trust = 32;

  /** `bound` goes on holding the core, and shrinks as that is asked about. */
  constructor(
    readonly boundary: Boundary,
    first: number,
    count: number,
    readonly bound: Convex = boundary.box(),
  ) {
    this.#pending = count > FEW_EDGES ? new EdgeRun(boundary, first, count) : null;
    if (this.#pending) {
      for (const edge of this.#pending.suspects()) bound.clip(boundary.line(edge));
      return;
    }
    // The last edge goes first: round a column the two ends leave nothing for the others to cut.
    for (let k = 0; k < count && !bound.isEmpty; k++) {
      bound.clip(boundary.line(boundary.advance(first, (k || count) - 1)));
    }
  }

  /** Whether a point of `set`, a part of `bound`, is in the core. If not, `set` loses it. */
  admits(point: Point, set = this.bound): boolean {
    const edge = this.#pending?.hiding(point) ?? NO_EDGE;
    if (edge === NO_EDGE) return true;
    const line = this.boundary.line(edge);
    set.clip(line);
    this.#trust = 0;
    // The next part is spared that cut too, for as long as `bound` stays quick to cut and to copy.
    if (set !== this.bound && this.bound.size < FEW_EDGES) this.bound.clip(line);
    return false;
  }

  /** The first point that `pick` takes from `set`, a part of `bound`, that is in the core. */
  settle(set: Convex, pick: (set: Convex) => Point | null): Point | null {
    while (!set.isEmpty) {
      const point = pick(set);
      if (!point || this.admits(point, set)) return point;
    }
    return null;
  }

  /**
   * False only if `settle` would give null. The bound is seldom loose where it matters, so it is
   * trusted until it has been cut or has been asked a few times. Even then `set` is cut only once:
   * round a curved core, each cut leaves new corners that are just outside.
   */
  mayHold(set: Convex, pick: (set: Convex) => Point | null): boolean {
    const point = pick(set);
    if (!point || this.#trust-- > 0 || this.admits(point, set)) return point !== null;
    return !set.isEmpty && pick(set) !== null;
  }
}
