import { type Guard, Guarding } from "../guarding/guarding.ts";
import { inBoundaryOrder } from "../guarding/walk/optimal.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { gapsBetween } from "../polygon/gaps.ts";
import { nextHalf } from "../polygon/mesh/half_edges.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { type Fan, guardOf, lemma1 } from "./lemma1.ts";
import { publicMesh } from "./triangulation.ts";

/** At most ⌊(n − 2) / 2⌋ guards, or one for a triangle, all at vertices, in linear time once it is triangulated. */
export function theorem1(polygon: Polygon): Guarding {
  const guards = polygon.size < 8
    ? fewFans(polygon.boundary).map((fan) => guardOf(polygon, fan))
    : withEverySecondVertex(polygon, lemma1(polygon).guards);
  return new Guarding({ polygon, method: "combinatorial", guards: inBoundaryOrder(guards) });
}

/** The `given` guards, and one more for each two edges that they leave. */
function withEverySecondVertex(polygon: Polygon, given: readonly Guard[]): Guard[] {
  const guards = [...given];
  for (const { start, edgeCount } of gapsBetween(polygon, given.map((guard) => guard.chain))) {
    for (let done = 0; done < edgeCount; done += 2) {
      const first = start.edge + done, edges = Math.min(2, edgeCount - done);
      guards.push(guardOf(polygon, { vertex: first + 1, first, edges }));
    }
  }
  return guards;
}

/** The cases n ≤ 7. Any triangulation of up to five vertices has one that is joined to all. */
function fewFans(boundary: Boundary): Fan[] {
  const { size } = boundary, { origin } = publicMesh(boundary);
  const joined = (a: number, b: number): boolean =>
    origin.some((from, half) => {
      const to = origin[nextHalf(half)];
      return (from === a && to === b) || (from === b && to === a);
    });
  const fan = (first: number, edges: number): Fan => {
    const corners = Array.from({ length: edges + 1 }, (_, k) => (first + k) % size);
    const vertex = corners.find((a) => corners.every((b) => a === b || joined(a, b)))!;
    return { vertex, first, edges };
  };
  if (size <= 5) return [fan(0, size)];
  const cut = origin.find((vertex) => joined(vertex, (vertex + 4) % size))!;
  return [fan(cut, 4), fan(cut + 4, size - 4)];
}
