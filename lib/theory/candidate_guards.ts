import { Point, type PointLike } from "../exact/point.ts";
import { comparePoints } from "../exact/predicates.ts";
import { type Polygon, simpleBoundaryOf } from "../polygon/polygon.ts";
import { grouped, plural } from "../text.ts";
import { type Extensions, extensions } from "./extensions.ts";
import { checkLimit } from "./limits.ts";
import { sortedDistinct } from "./sorted_distinct.ts";

const MAX_PAIRS = 2_000_000;

/**
 * Why a point is in Q: it is a vertex, an extension meets the boundary there, two edge-extensions
 * cross there, or an edge-extension crosses a vertex-extension. The first that applies counts.
 */
export type CandidateKind = "vertex" | "boundary" | "edge-edge" | "edge-vertex";

/** The set Q, from {@linkcode candidateGuards}. */
export class CandidateGuards {
  /** The extensions that the points lie on. */
  readonly extensions: Extensions;
  /** The points, each once, by x and then by y. */
  readonly points: readonly Point[];
  /** The kind of each of `points`. */
  readonly kinds: readonly CandidateKind[];

  /** @internal Use {@linkcode candidateGuards}. */
  constructor(extensions: Extensions, points: readonly Point[], kinds: readonly CandidateKind[]) {
    this.extensions = extensions;
    this.points = points;
    this.kinds = kinds;
  }

  /** The polygon. */
  get polygon(): Polygon {
    return this.extensions.polygon;
  }

  /**
   * Tells whether a point is in Q, and why.
   *
   * @param point Any point.
   * @returns Its kind, or null if it is not in Q.
   */
  kindOf(point: PointLike): CandidateKind | null {
    const exact = Point.from(point);
    return this.kinds[this.points.findIndex((member) => member.equals(exact))] ?? null;
  }

  /** A one-line description. */
  toString(): string {
    const count = (kind: CandidateKind): string =>
      `${grouped(this.kinds.filter((other) => other === kind).length)} ${kind}`;
    const kinds = (["vertex", "boundary", "edge-edge", "edge-vertex"] as const).map(count);
    return `Q: ${plural(this.points.length, "point")} (${kinds.join(", ")})`;
  }
}

/**
 * Finds the set Q of Section 5, at one of whose points some optimal solution has a guard (Lemma 6).
 *
 * @param polygon A small simple polygon; Q can have of the order of n³ points.
 * @returns The points, each with its kind.
 *
 * @example
 * ```ts
 * import { candidateGuards, shapes } from "../../mod.ts";
 *
 * console.log(candidateGuards(shapes.comb(3)).kindOf([2, 1])); // vertex
 * ```
 */
export function candidateGuards(polygon: Polygon): CandidateGuards {
  simpleBoundaryOf(polygon, "The set Q (Lemma 6)");
  const all = extensions(polygon), { ofEdges, ofVertices } = all, listed = [...all];
  const pairs = ofEdges.length * ((ofEdges.length - 1) / 2 + ofVertices.length);
  checkLimit("the set Q", "pairs of extensions", pairs, MAX_PAIRS);
  const found: [Point, CandidateKind][] = polygon.vertices.map((vertex) => [vertex, "vertex"]);
  // Between its ends, an extension can meet the boundary only at vertices or along whole edges.
  for (const { from, to } of listed) found.push([from, "boundary"], [to, "boundary"]);
  for (const [others, kind] of [[ofEdges, "edge-edge"], [ofVertices, "edge-vertex"]] as const) {
    ofEdges.forEach((one, i) => {
      for (const other of others === ofEdges ? others.slice(i + 1) : others) {
        const point = one.crossing(other);
        if (point) found.push([point, kind]);
      }
    });
  }
  const members = sortedDistinct(found, (a, b) => comparePoints(a[0], b[0]));
  return new CandidateGuards(all, members.map(([point]) => point), members.map(([, kind]) => kind));
}
