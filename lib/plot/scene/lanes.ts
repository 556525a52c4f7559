// Chains that overlap run side by side where they do, like lines on a metro map.
import type { Point } from "../../exact/point.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import type { Chain } from "../../polygon/chain.ts";
import type { Polygon } from "../../polygon/polygon.ts";

/** A part of a chain, and how many lanes outside the wall it runs. */
export interface Run {
  lane: number;
  points: Point[];
}

/** A part of one edge that a chain has taken. A null `to` is the end of the edge. */
interface Claim {
  from: Position;
  to: Position | null;
  lane: number;
}

/** Hands each chain, edge by edge, the innermost lane that the chains before it left free. */
export class Lanes {
  readonly #claims = new Map<Boundary, Map<number, Claim[]>>();

  /** How many edges of a polygon have some chain on them. */
  edgesTaken({ boundary }: Polygon): number {
    return this.#claims.get(boundary)?.size ?? 0;
  }

  /** Takes lanes for a chain, and returns its parts in order. */
  take(chain: Chain): Run[] {
    const { boundary } = chain.polygon, runs: Run[] = [];
    const edges = this.#claims.get(boundary) ?? new Map<number, Claim[]>();
    this.#claims.set(boundary, edges);
    const before = (a: Position, b: Position | null) => b === null || boundary.order(a, b) < 0;

    for (let k = 0, count = chain.edgeCount; k < count; k++) {
      const edge = boundary.advance(chain.start.edge, k), claims = edges.get(edge) ?? [];
      edges.set(edge, claims);
      const last = k === count - 1 && !boundary.isVertex(chain.end) ? chain.end : null;
      let from: Position | null = k === 0 ? chain.start : boundary.vertex(edge);
      while (from && before(from, last)) {
        let to = last, lane = 0;
        const taken = new Set<number>();
        for (const claim of claims) {
          const ahead = before(from, claim.from), change = ahead ? claim.from : claim.to;
          if (!before(from, change)) continue;
          if (!ahead) taken.add(claim.lane);
          if (change && before(change, to)) to = change;
        }
        while (taken.has(lane)) lane++;
        claims.push({ from, to, lane });
        if (runs.at(-1)?.lane !== lane) runs.push({ lane, points: [from.point] });
        runs.at(-1)!.points.push(to?.point ?? boundary.point(boundary.next(edge)));
        from = to;
      }
    }
    return runs;
  }
}
