import type { Point } from "../exact/point.ts";
import type { Camera } from "../visibility/camera/camera.ts";
import type { Guarding, Method } from "./guarding.ts";

/** The result formats. A result is written in the first, unless it has holes or a camera. */
export const FORMATS = ["contiguous-guarding/1", "contiguous-guarding/2"] as const;

/** A result file. Exact coordinates are strings, `"p"` or `"p/q"`; the rest are nearest doubles. */
export interface ResultDocument {
  /** `"contiguous-guarding/1"`, or with holes or a camera `"contiguous-guarding/2"`. */
  format: string;
  /** How the guards were found. */
  method: Method;
  /** The problem solved. When absent, it is the paper's: no restriction, the whole boundary. */
  problem?: {
    vertexGuards: boolean;
    wholeEdges: boolean;
    stretch?: { from: [string, string]; to: [string, string] };
    rings?: number[];
    camera?: Camera;
  };
  /** The polygon's name, if it has one. */
  name?: string;
  /** Present and true for longitude and latitude. */
  geographic?: boolean;
  /** Present and true when pictures show y growing down the page. */
  yDown?: boolean;
  /** The name of the coordinates' reference system, if it is known. */
  crs?: string;
  /** The outer wall's vertices in the order of the input, without repeats. */
  polygon: [string, string][];
  /** In version 2, the same for each hole. */
  holes?: [string, string][][];
  /** The place in the input of each vertex, holes last; present only if a dropped repeat has shifted one. */
  vertexNumbers?: number[];
  /** The number of guards. */
  count: number;
  /** What the witness proves. */
  lowerBound: number;
  /** The guards, in boundary order. */
  guards: {
    /** In version 2, the ring that the chain lies on. */
    ring?: number;
    at: [number, number];
    from: [number, number];
    to: [number, number];
    exact: { at: [string, string]; from: [string, string]; to: [string, string] };
  }[];
  /** The proof of `lowerBound`. */
  witness: { points: [string, string][]; holes?: [string, string][][] };
}

export function writeDocument(guarding: Guarding): ResultDocument {
  const { polygon, witness, problem: { vertexGuards, wholeEdges, stretch, rings, camera } } =
    guarding;
  const second = polygon.boundary.hasHoles || camera !== undefined;
  const exact = (points: readonly Point[]): [string, string][] => points.map((p) => p.exact);
  const vertexNumbers = polygon.indices().map((i) => polygon.boundary.numbers[i]);
  return {
    format: FORMATS[second ? 1 : 0],
    method: guarding.method,
    problem: {
      vertexGuards,
      wholeEdges,
      ...stretch && { stretch: { from: stretch.from.exact, to: stretch.to.exact } },
      ...rings && { rings: [...rings] },
      ...camera && { camera: structuredClone(camera) },
    },
    ...polygon.name !== undefined && { name: polygon.name },
    ...polygon.geographic && { geographic: true },
    ...polygon.yDown && { yDown: true },
    ...polygon.crs !== undefined && { crs: polygon.crs },
    polygon: exact(polygon.vertices),
    ...second && { holes: polygon.holes.map(exact) },
    ...vertexNumbers.some((number, i) => number !== i) && { vertexNumbers },
    count: guarding.count,
    lowerBound: guarding.lowerBound,
    guards: guarding.guards.map((guard) => ({
      ...second && { ring: guard.ring },
      ...guard.toJSON(),
    })),
    witness: { points: exact(witness.points), ...second && { holes: witness.holes.map(exact) } },
  };
}
