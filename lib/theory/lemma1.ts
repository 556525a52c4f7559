import { InputError } from "../errors.ts";
import { Guard } from "../guarding/guarding.ts";
import { Chain } from "../polygon/chain.ts";
import { nextHalf, previousHalf, triangleOf, WALL } from "../polygon/mesh/half_edges.ts";
import { type Polygon, simpleBoundaryOf } from "../polygon/polygon.ts";
import { publicMesh, Triangulation } from "./triangulation.ts";

/** The statement of Lemma 1 that holds for a polygon, from {@linkcode lemma1}. */
export class Lemma1Case {
  /** The triangulation at the ends of whose diameter path the vertices were found. */
  readonly triangulation: Triangulation;
  /** 1: a vertex covers 6 edges in a row. 2: two cover 7 in a row. 3: two cover 4 in a row each. */
  readonly statement: 1 | 2 | 3;
  /** The one or two vertices, each with its edges. In statement 2 the chains share an edge. */
  readonly guards: readonly Guard[];
  /** The number in the input of each guard's vertex. */
  readonly vertexNumbers: readonly number[];

  /** @internal Use {@linkcode lemma1}. */
  constructor(triangulation: Triangulation, statement: 1 | 2 | 3, fans: readonly Fan[]) {
    const { polygon } = triangulation;
    this.triangulation = triangulation;
    this.statement = statement;
    this.guards = fans.map((fan) => guardOf(polygon, fan));
    this.vertexNumbers = fans.map((fan) => polygon.boundary.numbers[fan.vertex]);
  }

  /** The polygon. */
  get polygon(): Polygon {
    return this.triangulation.polygon;
  }

  /** A one-line description. */
  toString(): string {
    const who = this.vertexNumbers.join(" and ");
    const what = [
      `vertex ${who} covers 6 consecutive edges`,
      `vertices ${who} together cover 7 consecutive edges`,
      `vertices ${who} each cover 4 consecutive edges`,
    ][this.statement - 1];
    return `Lemma 1, statement ${this.statement}: ${what}`;
  }
}

/** A vertex that covers some consecutive edges, from edge `first` on. */
export interface Fan {
  readonly vertex: number;
  readonly first: number;
  readonly edges: number;
}

/** The guard at a fan's vertex. The fan's indices may run past the size of the polygon. */
export function guardOf(polygon: Polygon, { vertex, first, edges }: Fan): Guard {
  const { boundary, size } = polygon;
  const start = boundary.vertex(first % size), end = boundary.vertex((first + edges) % size);
  return new Guard(boundary.point(vertex % size), new Chain(polygon, start, end));
}

/**
 * Finds one or two vertices that cover many edges, as the proof of Lemma 1 does.
 *
 * @param polygon A simple polygon with at least 8 vertices.
 * @returns The statement that holds, with its vertices and edges.
 *
 * @example
 * ```ts
 * import { lemma1, shapes } from "../../mod.ts";
 *
 * const { statement, guards } = lemma1(shapes.museum());
 * console.log(statement, guards.join("\n"));
 * ```
 */
export function lemma1(polygon: Polygon): Lemma1Case {
  const boundary = simpleBoundaryOf(polygon, "Lemma 1");
  if (boundary.size < 8) {
    const message = `Lemma 1 is for polygons with at least 8 vertices, found ${boundary.size}`;
    throw new InputError("too-few-points", message);
  }
  const triangulation = new Triangulation(polygon), path = triangulation.diameterPath;
  const ends = [fanAt(polygon, path[1], path[2]), fanAt(polygon, path.at(-2)!, path.at(-3)!)];
  const [p, q] = ends.toSorted((a, b) => a.first - b.first);
  const ahead = boundary.distance(p.first, q.first), behind = boundary.size - ahead;
  if (p.vertex === q.vertex) {
    return new Lemma1Case(triangulation, 1, [{ ...ahead < behind ? p : q, edges: 6 }]);
  }
  return new Lemma1Case(triangulation, Math.min(ahead, behind) < 4 ? 2 : 3, [p, q]);
}

/**
 * The four edges at one end of the diameter path. `triangle` is p′, next to the end, and `inward`
 * is the node after it; its other neighbours can only be leaves.
 */
function fanAt({ boundary }: Polygon, triangle: number, inward: number): Fan {
  const { origin, twin } = publicMesh(boundary);
  let base = 3 * triangle;
  while (twin[base] === WALL || triangleOf(twin[base]) !== inward) base++;
  const first = origin[nextHalf(base)], apex = origin[previousHalf(base)], last = origin[base];
  // With degree 2, an end of the base is on both triangles, and also covers its edge beyond them.
  if (twin[nextHalf(base)] === WALL) return { vertex: last, first, edges: 4 };
  if (twin[previousHalf(base)] === WALL) {
    return { vertex: first, first: boundary.previous(first), edges: 4 };
  }
  return { vertex: apex, first, edges: 4 };
}
