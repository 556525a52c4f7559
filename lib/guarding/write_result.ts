import type { Guarding, Method } from "./guarding.ts";

/** The name and version of the result format. */
export const FORMAT = "contiguous-guarding/1";

/** A result file. Exact coordinates are strings, `"p"` or `"p/q"`; the rest are nearest doubles. */
export interface ResultDocument {
  /** `"contiguous-guarding/1"`. */
  format: string;
  /** How the guards were found. */
  method: Method;
  /** The problem solved. When absent, it is the paper's: no restriction, the whole boundary. */
  problem?: {
    vertexGuards: boolean;
    wholeEdges: boolean;
    stretch?: { from: [string, string]; to: [string, string] };
  };
  /** The polygon's name, if it has one. */
  name?: string;
  /** Present and true for longitude and latitude. */
  geographic?: boolean;
  /** Present and true when pictures show y growing down the page. */
  yDown?: boolean;
  /** The vertices in the order of the input, without repeats. */
  polygon: [string, string][];
  /** The place of each vertex in the input; present only if a dropped repeat has shifted one. */
  vertexNumbers?: number[];
  /** The number of guards. */
  count: number;
  /** What the witness proves. */
  lowerBound: number;
  /** The guards, in boundary order. */
  guards: {
    at: [number, number];
    from: [number, number];
    to: [number, number];
    exact: { at: [string, string]; from: [string, string]; to: [string, string] };
  }[];
  /** The proof of `lowerBound`. */
  witness: { points: [string, string][] };
}

export function writeDocument(guarding: Guarding): ResultDocument {
  const { polygon, problem: { vertexGuards, wholeEdges, stretch } } = guarding;
  const vertexNumbers = polygon.indices().map((i) => polygon.boundary.numbers[i]);
  return {
    format: FORMAT,
    method: guarding.method,
    problem: {
      vertexGuards,
      wholeEdges,
      ...stretch && { stretch: { from: stretch.from.exact, to: stretch.to.exact } },
    },
    ...polygon.name !== undefined && { name: polygon.name },
    ...polygon.geographic && { geographic: true },
    ...polygon.yDown && { yDown: true },
    polygon: polygon.toJSON(),
    ...vertexNumbers.some((number, i) => number !== i) && { vertexNumbers },
    count: guarding.count,
    lowerBound: guarding.lowerBound,
    guards: guarding.guards.map((guard) => guard.toJSON()),
    witness: { points: guarding.witness.points.map((point) => point.exact) },
  };
}
