import { InputError } from "../errors.ts";
import { meet } from "../exact/constructions.ts";
import { Line, type Point } from "../exact/point.ts";
import { onSegment } from "../exact/predicates.ts";
import { refuseNew } from "../options.ts";
import { Vertices } from "./vertices.ts";

/**
 * An outline that crosses or touches itself, or rings that cross, touch, nest or lie apart. `plot`
 * draws it with the fault marked.
 *
 * @example
 * ```ts
 * import { NotSimpleError, Polygon } from "../../mod.ts";
 *
 * try {
 *   Polygon.from([[0, 0], [2, 2], [2, 0], [0, 2]]);
 * } catch (error) {
 *   if (error instanceof NotSimpleError) console.log(`${error.at}`); // (1, 1)
 * }
 * ```
 */
export class NotSimpleError extends InputError {
  /** The name of the error's class. */
  override name = "NotSimpleError";
  readonly #at: Point;
  /** The two edges, each by its two vertices. */
  readonly #edges: number[][];
  readonly #vertices: Vertices;
  #view: { yDown: boolean; geographic: boolean } | undefined;

  /** @internal It is thrown by {@linkcode Polygon.from}. */
  constructor(vertices: Vertices, message: string, at: Point, edges: number[][]) {
    super("not-simple", message);
    if (!(vertices instanceof Vertices)) refuseNew("NotSimpleError", "InputError for your own");
    this.#at = at;
    this.#edges = edges;
    this.#vertices = vertices;
  }

  /** Where the fault is. */
  get at(): Point {
    return this.#at;
  }

  /** The two edges that meet there. */
  get edges(): readonly (readonly [Point, Point])[] {
    return this.#edges.map(([a, b]) => [this.#vertices.point(a), this.#vertices.point(b)]);
  }

  /** @internal The ends of those edges, by their numbers in the input. */
  get ends(): Map<number, Point> {
    const vertices = this.#vertices;
    return new Map(this.#edges.flat().map((end) => [vertices.numbers[end], vertices.point(end)]));
  }

  /** @internal Which way up to draw it, if the outline came from a file that says. */
  get view(): { yDown: boolean; geographic: boolean } | undefined {
    return this.#view;
  }

  set view(view: { yDown: boolean; geographic: boolean }) {
    this.#view = view;
  }

  /** The whole outer wall. */
  get outline(): Point[] {
    return this.rings[0];
  }

  /** The outer wall, then each hole. */
  get rings(): Point[][] {
    return this.#vertices.rings();
  }
}

/** The fault between edges `i` and `j`, which share a point that they should not. */
export function edgesMeet(vertices: Vertices, i: number, j: number): NotSimpleError {
  const { numbers, ringOf } = vertices;
  const ends = [i, j]
    .map((edge) => [edge, vertices.next(edge)].sort((a, b) => numbers[a] - numbers[b]))
    .sort((e, f) => numbers[e[0]] - numbers[f[0]]);
  const [a, b, c, d] = ends.flat().map((end) => vertices.point(end));
  const adjacent = vertices.next(i) === j || vertices.next(j) === i;
  const touch = adjacent
    ? vertices.point(vertices.next(i) === j ? j : i)
    : [c, d].find((p) => onSegment(a, b, p)) ?? [a, b].find((p) => onSegment(c, d, p));
  const at = touch ?? meet(new Line(a, b), new Line(c, d));
  const verb = adjacent ? "doubles back on" : touch ? "touches" : "crosses";
  const [first, second] = ends.map(([from, to]) => `edge ${numbers[from]}-${numbers[to]}`);
  const [early, late] = ends.map(([from]) => ringOf[from]);
  const subject = late === 0 ? "The outline" : `Hole ${late}`;
  const object = early === late ? "itself" : early === 0 ? "the outer wall" : `hole ${early}`;
  const message = `${subject} ${verb} ${object} at ${at}: ${first} meets ${second}`;
  return new NotSimpleError(vertices, message, at, ends);
}

/** The fault of a hole whose `vertex` is off the floor: within hole `host`, or outside for 0. */
export function strayHole(vertices: Vertices, vertex: number, host: number): NotSimpleError {
  const at = vertices.point(vertex);
  const edges = [[vertices.previous(vertex), vertex], [vertex, vertices.next(vertex)]];
  const [place, advice] = host === 0
    ? ["outside the outer wall", "give the outer wall first, and only rings within it as holes"]
    : [`inside hole ${host}`, "leave it out, or guard it as a polygon of its own"];
  const message = `Hole ${vertices.ringOf[vertex]} lies ${place}, at ${at}; ${advice}`;
  return new NotSimpleError(vertices, message, at, edges);
}
