import type { Point } from "../exact/point.ts";
import type { Position } from "../polygon/boundary.ts";
import type { Chain } from "../polygon/chain.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { plural } from "../text.ts";
import { type ResultDocument, writeDocument } from "./write_result.ts";

/** How a guarding was found. `"manual"` is for guards that the user placed. */
export type Method = "optimal" | "paper" | "greedy" | "combinatorial" | "manual";

/** The problem that a guarding solves, and that its lower bound is for. */
export interface Problem {
  /** Whether guards may stand only at vertices. */
  readonly vertexGuards: boolean;
  /** Whether chains must consist of whole edges. */
  readonly wholeEdges: boolean;
  /** The one stretch of wall to guard; absent for the whole boundary. */
  readonly stretch?: Chain;
}

/** The problem of the paper. */
export const UNRESTRICTED: Problem = Object.freeze({ vertexGuards: false, wholeEdges: false });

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

  /** The guard's entry in a result file. */
  toJSON(): ResultDocument["guards"][number] {
    const { at, from, to } = this;
    const exact = { at: at.exact, from: from.exact, to: to.exact };
    return { at: at.toJSON(), from: from.toJSON(), to: to.toJSON(), exact };
  }

  /** A one-line description. */
  toString(): string {
    const wall = this.chain.isWhole ? "the whole boundary" : `from ${this.from} to ${this.to}`;
    return `Guard at ${this.at} watching ${wall}`;
  }
}

/**
 * A proof that fewer guards cannot do: boundary points in counter-clockwise order, such that no
 * guard covers the wall from one of them to beyond the next. With j steps between them over at
 * most m turns, every guarding has at least ⌈j / m⌉ guards.
 */
export class Witness {
  /** The polygon whose boundary holds the points. */
  readonly polygon: Polygon;
  /** The problem that it speaks of: what a guard may do, and which wall needs guarding. */
  readonly problem: Problem;
  /** The points, each less than a turn ahead of the one before. */
  readonly points: readonly Point[];
  /** The turns that the points span, rounded up. */
  readonly turns: number;

  /** @internal Witnesses come from {@linkcode solve} and its kin. */
  constructor(polygon: Polygon, stops: readonly Position[] = [], problem: Problem = UNRESTRICTED) {
    const { boundary } = polygon;
    let turns = 0;
    for (let i = 1; i < stops.length; i++) if (boundary.order(stops[i], stops[i - 1]) <= 0) turns++;
    if (stops.length > 1 && boundary.order(stops.at(-1)!, stops[0]) > 0) turns++;
    this.polygon = polygon;
    this.problem = problem;
    this.points = stops.map((stop) => stop.point);
    this.turns = turns;
  }

  /** The number of guards that the points prove necessary. */
  get bound(): number {
    const { points: { length }, problem, turns } = this;
    if (length < 2) return 1;
    // Each step holds a cut. A stretch has one more chain than it has cuts; a ring has as many.
    return problem.stretch ? length : Math.ceil((length - 1) / turns);
  }

  /** A one-line description. */
  toString(): string {
    if (this.points.length < 2) return "Witness: none is needed for one guard";
    const steps = plural(this.points.length - 1, "step");
    const needed = `at least ${plural(this.bound, "guard")}`;
    return `Witness: ${steps} within ${plural(this.turns, "turn")}, so ${needed}`;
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
    this.lowerBound = parts.lowerBound ?? parts.witness?.bound ?? 1;
    this.witness = parts.witness ?? new Witness(parts.polygon, [], this.problem);
  }

  /** The result file: exact, and complete enough to be verified alone. */
  toJSON(): ResultDocument {
    return writeDocument(this);
  }

  /** A one-line summary, such as "195 guards, proven optimal". */
  toString(): string {
    const { vertexGuards, wholeEdges, stretch } = this.problem;
    const guards = [
      plural(this.count, "guard"),
      vertexGuards && "at vertices",
      wholeEdges && "on whole edges",
      stretch && "for one stretch of wall",
    ].filter(Boolean).join(" ");
    if (this.count === this.lowerBound) return `${guards}, proven optimal`;
    return this.lowerBound > 1 ? `${guards}, at least ${this.lowerBound} needed` : guards;
  }
}
