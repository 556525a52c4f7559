import type { Point } from "../exact/point.ts";
import type { Boundary } from "../polygon/boundary.ts";
import { type Mesh, triangleOf, WALL } from "../polygon/mesh/half_edges.ts";
import { sweep } from "../polygon/mesh/sweep.ts";
import { type Polygon, simpleBoundaryOf } from "../polygon/polygon.ts";
import { plural } from "../text.ts";

const sweepAsMade = (boundary: Boundary): Mesh => sweep(boundary, true);

/** The triangles as users get them. Their numbers are public, and break the ties of Lemma 1. */
export function publicMesh(boundary: Boundary): Mesh {
  return boundary.derived(sweepAsMade);
}

/** A triangulation with its dual tree, from {@linkcode triangulation}. */
export class Triangulation {
  /** The polygon. */
  readonly polygon: Polygon;
  /** The nodes of a longest path in the dual tree, as indices of `triangles`: δ in Lemma 1. */
  readonly diameterPath: readonly number[];
  readonly #mesh: Mesh;
  #triangles?: [Point, Point, Point][];
  #dualTree?: [number, number][];
  #diagonals?: [Point, Point][];

  /** @internal Use {@linkcode triangulation}. */
  constructor(polygon: Polygon) {
    const mesh = this.#mesh = publicMesh(polygon.boundary);
    this.polygon = polygon;
    // The node farthest from any node of a tree is an end of a longest path.
    this.diameterPath = pathFromFarthest(mesh, pathFromFarthest(mesh, 0)[0]);
  }

  /** The n − 2 triangles, each counter-clockwise. None is flat, even at a straight vertex. */
  get triangles(): readonly (readonly [Point, Point, Point])[] {
    return this.#triangles ??= Array.from(
      { length: this.polygon.size - 2 },
      (_, t) => [this.#origin(3 * t), this.#origin(3 * t + 1), this.#origin(3 * t + 2)],
    );
  }

  /** The n − 3 diagonals. */
  get diagonals(): readonly (readonly [Point, Point])[] {
    return this.#diagonals ??= this.#acrossDiagonals((half) => this.#origin(half));
  }

  /** The edges of the dual tree: for each of `diagonals`, the indices of its two triangles. */
  get dualTree(): readonly (readonly [number, number])[] {
    return this.#dualTree ??= this.#acrossDiagonals(triangleOf);
  }

  /** The number of edges of `diameterPath`. */
  get diameter(): number {
    return this.diameterPath.length - 1;
  }

  /** A one-line description. */
  toString(): string {
    const triangles = plural(this.polygon.size - 2, "triangle");
    return `Triangulation with ${triangles}, whose dual tree has diameter ${this.diameter}`;
  }

  #origin(half: number): Point {
    return this.polygon.boundary.point(this.#mesh.origin[half]);
  }

  #acrossDiagonals<T>(read: (half: number) => T): [T, T][] {
    const pairs: [T, T][] = [];
    this.#mesh.twin.forEach((twin, half) => {
      if (twin > half) pairs.push([read(half), read(twin)]);
    });
    return pairs;
  }
}

/**
 * Cuts a polygon into triangles whose corners are its vertices (Section 1.3).
 *
 * @param polygon A simple polygon.
 * @returns The triangles, their dual tree and a longest path in that tree.
 *
 * @example
 * ```ts
 * import { shapes, triangulation } from "../../mod.ts";
 *
 * const { triangles, dualTree } = triangulation(shapes.comb(3));
 * console.log(triangles.length, dualTree.length); // 7 6
 * ```
 */
export function triangulation(polygon: Polygon): Triangulation {
  simpleBoundaryOf(polygon, "A triangulation with a dual tree (Section 1.3)");
  return new Triangulation(polygon);
}

/** The path in the dual tree to `root` from a triangle that is farthest from it. */
function pathFromFarthest({ twin }: Mesh, root: number): number[] {
  const parent = new Int32Array(twin.length / 3), queue = [root];
  parent[root] = root;
  for (const triangle of queue) {
    for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
      if (twin[half] === WALL || triangleOf(twin[half]) === parent[triangle]) continue;
      parent[triangleOf(twin[half])] = triangle;
      queue.push(triangleOf(twin[half]));
    }
  }
  const path = [queue[queue.length - 1]];
  while (path[path.length - 1] !== root) path.push(parent[path[path.length - 1]]);
  return path;
}
