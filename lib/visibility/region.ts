import { InputError } from "../errors.ts";
import type { Convex } from "../exact/convex.ts";
import { Point, type PointLike } from "../exact/point.ts";
import { offset } from "../polygon/along.ts";
import type { Chain } from "../polygon/chain.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { plural } from "../text.ts";
import { outlineOf } from "./outline.ts";

/**
 * A closed part of a polygon, such as what a point sees. It may be a polygon, have whiskers, be only
 * a segment or a point, or be empty. Among holes it may be in several pieces. A camera's region
 * has arcs, which `outline` and `area` follow from inside by straight pieces; `contains` is exact.
 *
 * @example
 * ```ts
 * import { Polygon, visibilityRegion } from "../../mod.ts";
 *
 * const ell = Polygon.from([[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * const both = visibilityRegion(ell, [2, 1]).intersect(visibilityRegion(ell, [1, 2]));
 * console.log(both.area); // 1
 * ```
 */
export class Region {
  /** The polygon that holds the region. */
  readonly polygon: Polygon;
  /** @internal The region's convex parts in each triangle that it meets; one, but among holes. */
  readonly cells: ReadonlyMap<number, readonly Convex[]>;
  /** The point whose view this is, for a visibility region. */
  readonly viewpoint: Point | undefined;
  /** The chain that this region covers, for a covering region. */
  readonly chain: Chain | undefined;
  /** Which points it holds, where the cells only follow its curved sides from inside. */
  readonly #holds: ((point: Point) => boolean) | undefined;
  #outline?: Point[][];

  /** @internal Use {@linkcode visibilityRegion}, {@linkcode coveringRegion} or {@linkcode kernel}. */
  constructor(
    polygon: Polygon,
    cells: Iterable<readonly [triangle: number, cell: Convex]>,
    of: { viewpoint?: Point; chain?: Chain; holds?: (point: Point) => boolean } = {},
  ) {
    this.polygon = polygon;
    const byTriangle = new Map<number, Convex[]>();
    for (const [triangle, cell] of cells) {
      if (!byTriangle.get(triangle)?.push(cell)) byTriangle.set(triangle, [cell]);
    }
    this.cells = byTriangle;
    this.viewpoint = of.viewpoint;
    this.chain = of.chain;
    this.#holds = of.holds;
  }

  /** Whether the region has no point at all. */
  get isEmpty(): boolean {
    return this.cells.size === 0;
  }

  /** The pieces: counter-clockwise rings of 3 or more points, segments of 2, and lone points. */
  get outline(): readonly (readonly Point[])[] {
    return this.#outline ??= outlineOf([...this.cells.values()].flat());
  }

  /** The area, in the square of the coordinates' unit, rounded. */
  get area(): number {
    let twice = 0;
    for (const piece of this.outline) {
      for (let i = 2; i < piece.length; i++) {
        const [ax, ay] = offset(piece[0], piece[i - 1]), [bx, by] = offset(piece[0], piece[i]);
        twice += ax * by - ay * bx;
      }
    }
    return twice / 2;
  }

  /**
   * Tells whether the region holds a point.
   *
   * @param point Any point.
   * @returns Whether it is in the region or on its outline.
   */
  contains(point: PointLike): boolean {
    const exact = Point.from(point);
    if (this.#holds) return this.#holds(exact);
    for (const cells of this.cells.values()) {
      if (cells.some((cell) => cell.contains(exact))) return true;
    }
    return false;
  }

  /**
   * Intersects two regions, keeping the parts that have no area.
   *
   * @param other A region of the same polygon.
   * @returns The points that are in both.
   */
  intersect(other: Region): Region {
    if (other?.polygon?.boundary !== this.polygon.boundary) {
      throw new InputError("bad-option", "Only regions of one polygon can be intersected");
    }
    const cells: [number, Convex][] = [];
    for (const [triangle, mine] of this.cells) {
      for (const { lines } of other.cells.get(triangle) ?? []) {
        for (const cell of mine.map((cell) => cell.within(lines))) {
          if (cell) cells.push([triangle, cell]);
        }
      }
    }
    const holds = (point: Point): boolean => this.contains(point) && other.contains(point);
    return new Region(this.polygon, cells, this.#holds || other.#holds ? { holds } : {});
  }

  /** A one-line description. */
  toString(): string {
    const { outline } = this;
    if (this.isEmpty) return "Empty region";
    if (outline.length === 1 && outline[0].length === 1) {
      return `Region: only the point ${outline[0][0]}`;
    }
    if (outline.length === 1 && outline[0].length === 2) {
      return `Region: only the segment from ${outline[0].join(" to ")}`;
    }
    const whiskers = outline.filter((piece) => piece.length === 2).length;
    const corners = plural(outline.flat().length - 2 * whiskers, "corner");
    const parts = whiskers > 0 ? `${corners} and ${plural(whiskers, "whisker")}` : corners;
    return `Region of area ${Number(this.area.toPrecision(6))} with ${parts}`;
  }
}
