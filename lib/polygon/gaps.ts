import type { Position } from "./boundary.ts";
import { Chain } from "./chain.ts";
import type { Polygon } from "./polygon.ts";

/** The stretches of wall that none of `chains` covers, each with its two ends, in boundary order. */
export function gapsBetween(polygon: Polygon, chains: readonly Chain[]): Chain[] {
  const byRing = Array.from({ length: polygon.boundary.ringCount }, (): Chain[] => []);
  for (const chain of chains) byRing[chain.ring].push(chain);
  return byRing.flatMap((chains, ring) => gapsOfRing(polygon, ring, chains));
}

function gapsOfRing(polygon: Polygon, ring: number, chains: readonly Chain[]): Chain[] {
  const { boundary } = polygon, origin = boundary.vertex(boundary.starts[ring]);
  // Cut the ring open at its first vertex, which then also stands at the far end.
  const far: Position = { edge: boundary.size, point: origin.point };
  const spans: [Position, Position][] = [[far, far]];
  for (const { start, end } of chains) {
    if (boundary.order(start, end) < 0) spans.push([start, end]);
    else spans.push([start, far], [origin, end]);
  }
  const gaps: [Position, Position][] = [];
  let reached = origin;
  for (const [start, end] of spans.sort((a, b) => boundary.order(a[0], b[0]))) {
    if (boundary.order(reached, start) < 0) gaps.push([reached, start]);
    if (boundary.order(reached, end) < 0) reached = end;
  }
  const last = gaps.at(-1);
  if (last?.[1] === far) {
    const joins = gaps.length > 1 && gaps[0][0] === origin;
    last[1] = joins ? gaps.shift()![1] : origin;
  }
  return gaps.map(([start, end]) => new Chain(polygon, start, end));
}
