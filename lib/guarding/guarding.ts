import type { Point } from "../exact/point.ts";
import { type Chain, ringName } from "../polygon/chain.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { plural } from "../text.ts";
import { describeCamera } from "../visibility/camera/camera.ts";
import { narrowestView } from "../visibility/camera/view.ts";
import { type Problem, UNRESTRICTED } from "./problem.ts";
import { Witness } from "./witness.ts";
import { type ResultDocument, writeDocument } from "./write_result.ts";

/** How a guarding was found. `"manual"` is for guards that the user placed. */
export type Method = "optimal" | "paper" | "greedy" | "combinatorial" | "manual";

/** A guard and the chain that it watches. */
export class Guard {
  /** Where the guard stands. */
  readonly at: Point;
  /** The wall it watches: ∂(g) in the paper. */
  readonly chain: Chain;

  /** @internal Guards come from {@linkcode solve} and its kin. */
  constructor(at: Point, chain: Chain) {
    this.at = at;
    this.chain = chain;
  }

  /** The first endpoint of the chain. */
  get from(): Point {
    return this.chain.from;
  }

  /** The last endpoint of the chain. */
  get to(): Point {
    return this.chain.to;
  }

  /** The ring that the chain lies on: 0 for the outer wall, and holes from 1. */
  get ring(): number {
    return this.chain.ring;
  }

  /**
   * Where to point a camera here: the middle of the narrowest wedge that holds the chain, in degrees
   * from the x axis towards the y axis. For longitude and latitude that is on the ground.
   */
  get aim(): number {
    return narrowestView(this.at, this.chain).aim;
  }

  /** The angle of that wedge in degrees: the least field of view that a camera here needs. */
  get fieldOfView(): number {
    return narrowestView(this.at, this.chain).angle;
  }

  /** The guard's entry in a result file. */
  toJSON(): ResultDocument["guards"][number] {
    const { at, from, to } = this;
    const exact = { at: at.exact, from: from.exact, to: to.exact };
    return { at: at.toJSON(), from: from.toJSON(), to: to.toJSON(), exact };
  }

  /** A one-line description. */
  toString(): string {
    const wall = this.chain.isWhole
      ? `the whole ${ringName(this.chain)}`
      : `from ${this.from} to ${this.to}`;
    return `Guard at ${this.at} watching ${wall}`;
  }
}

/** What a {@linkcode Guarding} is made of. */
export interface GuardingParts {
  polygon: Polygon;
  method: Method;
  guards: readonly Guard[];
  problem?: Problem;
  lowerBound?: number;
  witness?: Witness;
}

const DISPLAY = Symbol.for("Jupyter.display");
let guardsDisplay: PropertyDescriptor | undefined;

/** Sets how a guarding's list of guards shows itself in a notebook. */
export function setGuardsDisplay(show: (this: readonly Guard[]) => unknown): void {
  guardsDisplay = { value: show, configurable: true };
}

/**
 * Guards whose chains cover the wall, with a proven lower bound on how many it takes.
 * `JSON.stringify` gives the result file.
 *
 * @example
 * ```ts
 * import { Polygon, solve } from "../../mod.ts";
 *
 * const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * const { count, lowerBound, guards } = solve(u);
 * console.log(count, lowerBound, guards.join("\n"));
 * ```
 */
export class Guarding {
  /** The polygon. */
  readonly polygon: Polygon;
  /** How the guards were found. */
  readonly method: Method;
  /** The problem that the guards solve and the bound is for. */
  readonly problem: Problem;
  /** The guards, in the order of their chains along the boundary. */
  readonly guards: readonly Guard[];
  /** The number of guards. */
  readonly count: number;
  /** No solution has fewer guards than this. When it equals `count`, the guarding is optimal. */
  readonly lowerBound: number;
  /** The proof of `lowerBound`. */
  readonly witness: Witness;

  /** @internal Use {@linkcode solve}. */
  constructor(parts: GuardingParts) {
    this.polygon = parts.polygon;
    this.method = parts.method;
    this.problem = parts.problem ?? UNRESTRICTED;
    this.guards = parts.guards;
    this.count = parts.guards.length;
    this.witness = parts.witness ?? new Witness(parts.polygon, [], this.problem);
    this.lowerBound = parts.lowerBound ?? this.witness.bound;
    if (guardsDisplay) Object.defineProperty(this.guards, DISPLAY, guardsDisplay);
  }

  /** The result file: exact, and complete enough to be verified alone. */
  toJSON(): ResultDocument {
    return writeDocument(this);
  }

  /** A one-line summary, such as "195 guards, proven optimal". */
  toString(): string {
    const { vertexGuards, wholeEdges, stretch, rings, camera } = this.problem;
    const guards = [
      plural(this.count, "guard"),
      camera && `(${describeCamera(camera)})`,
      vertexGuards && "at vertices",
      wholeEdges && "on whole edges",
      stretch && "for one stretch of wall",
      rings && `for ${rings.length > 1 ? plural(rings.length, "ring") : `ring ${rings[0]}`}`,
    ].filter(Boolean).join(" ");
    if (this.count === this.lowerBound) return `${guards}, proven optimal`;
    return this.lowerBound > 1 ? `${guards}, at least ${this.lowerBound} needed` : guards;
  }
}
