import type { Point } from "../exact/point.ts";
import { orient } from "../exact/predicates.ts";
import type { Guard } from "../guarding/guarding.ts";
import type { Chain } from "../polygon/chain.ts";
import { locateTriangle } from "../polygon/mesh/locate.ts";
import { type Polygon, simpleBoundaryOf } from "../polygon/polygon.ts";
import { isWithin } from "../polygon/within.ts";
import { maximalChains } from "../visibility/walls_seen.ts";
import { edgeChain, type Extensions, extensions } from "./extensions.ts";
import { reflexInSight } from "./rays.ts";
import { onRay, type Wedge, wedge } from "./wedge.ts";

/** A reflex vertex that a guard sees on a ray of its wedge. */
export interface RayBound {
  /** The vertex. */
  readonly vertex: Point;
  /** Its number in the input. */
  readonly vertexNumber: number;
  /** `"outside"` if both its edges lead out of the wedge. */
  readonly side: "inside" | "outside";
}

/** What the lemmas of Section 6 ask about a guard, from {@linkcode guardFacts}. */
export class GuardFacts {
  /** The guard. */
  readonly guard: Guard;
  /** Its wedge, w(g). */
  readonly wedge: Wedge;
  /** Where in the polygon it stands. */
  readonly place: "vertex" | "edge" | "interior";
  /** The extensions that it lies on. */
  readonly extensions: Extensions;
  /** Whether it stands at a point of Q. */
  readonly inQ: boolean;
  /** Whether it could watch no longer chain from where it stands. */
  readonly isMaximal: boolean;
  /** e(g), if the guard is on exactly one edge or exactly one edge-extension, and not on both. */
  readonly edge: Chain | null;
  /** The reflex vertices that bound the first ray of the wedge. */
  readonly firstRay: readonly RayBound[];
  /** The reflex vertices that bound the last ray of the wedge. */
  readonly lastRay: readonly RayBound[];

  /** @internal Use {@linkcode guardFacts}. */
  constructor(guard: Guard) {
    this.wedge = wedge(guard);
    const { at, chain } = guard, { polygon } = chain;
    const boundary = simpleBoundaryOf(polygon, "Section 6 (Lemmas 5 to 12)");
    const through = extensions(polygon).through(at), { ofEdges } = through, all = [...through];
    const position = boundary.find(at, chain.start.edge);
    const edges = ofEdges.map((extension) => extension.edge!);
    if (position) edges.push(edgeChain(polygon, position.edge));
    const reflex = reflexInSight(boundary, at, locateTriangle(boundary, at));
    this.guard = guard;
    this.place = !position ? "interior" : boundary.isVertex(position) ? "vertex" : "edge";
    this.extensions = through;
    this.inQ = this.place === "vertex" ||
      (position !== null && all.some(({ from, to }) => at.equals(from) || at.equals(to))) ||
      ofEdges.some((one) => all.some((other) => one.crossing(other)));
    this.isMaximal = maximalChains(polygon, at).some((longest) => isWithin(chain, longest));
    this.edge = this.place !== "vertex" && edges.length === 1 ? edges[0] : null;
    this.firstRay = boundsOf(this.wedge, "first", reflex);
    this.lastRay = boundsOf(this.wedge, "last", reflex);
  }

  /** The polygon. */
  get polygon(): Polygon {
    return this.wedge.polygon;
  }

  /**
   * For each lemma, whether its conclusion is true of this guard; null where it says nothing.
   * Lemmas 7 to 12 describe an optimum that is assumed, for a contradiction, to avoid Q, so any of
   * them may be false of a guard of a real optimum.
   */
  get lemmas(): Readonly<Record<5 | 7 | 8 | 9 | 10 | 11 | 12, boolean | null>> {
    const { guard: { chain }, wedge, edge } = this, { alpha } = wedge;
    const rays = [this.firstRay, this.lastRay], interior = this.place === "interior";
    return {
      5: chain.isWhole || !this.isMaximal ? null : rays.every((bounds) => bounds.length > 0),
      7: interior ? !wedge.isFull : null,
      8: interior ? edge !== null && isWithin(chain, edge) : null,
      9: this.extensions.ofVertices.length === 0,
      10: rays.every((bounds) => bounds.length === 1 && bounds[0].side === "outside"),
      11: wedge.comparedToPi >= 0,
      12: edge && alpha && edge.points.every((end) => wedge.contains(end) && !alpha.surrounds(end)),
    };
  }

  /** A one-line description. */
  toString(): string {
    const lemmas = Object.entries(this.lemmas);
    const list = (verdict: boolean): string =>
      lemmas.filter(([, holds]) => holds === verdict).map(([lemma]) => lemma).join(", ") || "none";
    const guard = `Guard at ${this.guard.at}, ${this.inQ ? "in" : "not in"} Q`;
    return `${guard}; lemmas true of it: ${list(true)}; false: ${list(false)}`;
  }
}

/**
 * Reports the facts about a guard that Lemmas 5 and 7 to 12 speak of.
 *
 * @param guard A guard with its chain, from any guarding of a simple polygon.
 * @returns Its extensions, e(g), the vertices that bound its rays, and which lemmas are true of it.
 *
 * @example
 * ```ts
 * import { guardFacts, shapes, solve } from "../../mod.ts";
 *
 * console.log(solve(shapes.museum()).guards.map(guardFacts).join("\n"));
 * ```
 */
export function guardFacts(guard: Guard): GuardFacts {
  return new GuardFacts(guard);
}

/** Those of the `reflex` vertices that are on one ray of a wedge. */
function boundsOf(wedge: Wedge, ray: "first" | "last", reflex: readonly number[]): RayBound[] {
  const { apex, polygon: { boundary } } = wedge, through = wedge[ray];
  const outward = ray === "first" ? -1 : 1;
  const hasNoWidth = !wedge.isFull && onRay(apex, wedge.first, wedge.last);
  const leadsOut = (neighbour: number): boolean => {
    const turn = orient(apex, through, boundary.point(neighbour));
    return !wedge.isFull && (hasNoWidth ? turn !== 0 : turn === outward);
  };
  return reflex.filter((r) => onRay(apex, through, boundary.point(r))).map((r) => ({
    vertex: boundary.point(r),
    vertexNumber: boundary.numbers[r],
    side: leadsOut(boundary.previous(r)) && leadsOut(boundary.next(r)) ? "outside" : "inside",
  }));
}
