import { InputError } from "../errors.ts";
import { meet } from "../exact/constructions.ts";
import { Line, type Point } from "../exact/point.ts";
import { onSegment } from "../exact/predicates.ts";
import type { Vertices } from "./vertices.ts";

/**
 * An outline that crosses or touches itself. `plot` draws it with the fault marked.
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
  readonly #edges: [Point, Point][];
  readonly #vertices: Vertices;

  /** @internal Describes the fault between edges `i` and `j`, which share a point they should not. */
  constructor(vertices: Vertices, i: number, j: number) {
    const { numbers } = vertices;
    const ends = [i, j]
      .map((edge) => [edge, vertices.next(edge)].sort((a, b) => numbers[a] - numbers[b]))
      .sort((e, f) => numbers[e[0]] - numbers[f[0]]);
    const edges = ends.map(([a, b]): [Point, Point] => [vertices.point(a), vertices.point(b)]);
    const [[a, b], [c, d]] = edges;
    const adjacent = vertices.next(i) === j || vertices.next(j) === i;
    const touch = adjacent
      ? vertices.point(vertices.next(i) === j ? j : i)
      : [c, d].find((p) => onSegment(a, b, p)) ?? [a, b].find((p) => onSegment(c, d, p));
    const at = touch ?? meet(new Line(a, b), new Line(c, d));
    const verb = adjacent ? "doubles back on" : touch ? "touches" : "crosses";
    const [first, second] = ends.map(([from, to]) => `edge ${numbers[from]}-${numbers[to]}`);
    super("not-simple", `The outline ${verb} itself at ${at}: ${first} meets ${second}`);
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
    return this.#edges;
  }

  /** The whole outline. */
  get outline(): Point[] {
    return this.#vertices.points();
  }
}
