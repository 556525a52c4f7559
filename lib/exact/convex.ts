import { meet, parallel } from "./constructions.ts";
import { Line, Point } from "./point.ts";
import { comparePoints, FEW_CORNERS, orient, side, sidesOf, turn } from "./predicates.ts";
import { type List, spliced } from "./rope.ts";

/** Up to this many corners, testing each is quicker than searching by angle. */
const FEW = FEW_CORNERS;

const UP = new Line(Point.ofNumbers(0, 0), Point.ofNumbers(0, 1));

/** A side of a convex set: the line it lies on, and the corner where it starts. */
interface Side {
  readonly line: Line;
  readonly corner: Point;
}

/**
 * A closed, bounded, convex set: a polygon, a segment, a point or nothing.
 *
 * It is kept as its bounding lines in counter-clockwise order, each a strict left turn from the
 * last. Sides may have no length, so thin sets need no special case, and every corner is the
 * crossing of two given lines, so numbers do not grow as the set is cut.
 */
export class Convex {
  #sides: List<Side>;

  private constructor(sides: List<Side>) {
    this.#sides = sides;
  }

  /** The set with the given corners, which must all turn strictly left. */
  static of(corners: Point[]): Convex {
    return new Convex(corners.map((corner, i) => ({
      line: new Line(corner, corners[(i + 1) % corners.length]),
      corner,
    })));
  }

  get isEmpty(): boolean {
    return this.#sides.length === 0;
  }

  /** How many lines bound it. */
  get size(): number {
    return this.#sides.length;
  }

  /** The half-planes whose intersection this is. */
  get lines(): Line[] {
    return this.#all().map(({ line }) => line);
  }

  /** Where each of those lines starts to bound it. Corners repeat where a side has no length. */
  get corners(): Point[] {
    return this.#all().map(({ corner }) => corner);
  }

  /** The set of one point, bounded by lines through it in the directions of this set's. */
  only(point: Point): Convex {
    return new Convex(this.lines.map((line) => ({ line: parallel(line, point), corner: point })));
  }

  /** A copy, in constant time. */
  copy(): Convex {
    return new Convex(this.#sides);
  }

  contains(point: Point): boolean {
    const sides = this.#sides, size = sides.length;
    if (size <= FEW) return size > 0 && this.#all().every(({ line }) => side(line, point) >= 0);
    // Only the side under the point and the one over it can shut it out.
    const ends = [this.#rightmost(UP.reversed(), true), this.#rightmost(UP, true)];
    return [1, -1].every((way, k) => {
      let low = ends[k], high = low + (ends[1 - k] - low + size) % size;
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (way * comparePoints(point, this.#corner(middle % size)) < 0) high = middle;
        else low = middle;
      }
      return side(sides.at(low % size)!.line, point) >= 0;
    });
  }

  /** A point of the set: among a few corners, the one with the shortest numbers. */
  simplest(): Point {
    let best = this.#corner(0);
    for (let i = 1, end = Math.min(this.#sides.length, 2 * FEW); i < end && !best.plain; i++) {
      const corner = this.#corner(i);
      if (corner.depth < best.depth) best = corner;
    }
    return best;
  }

  /**
   * A corner farthest to the right of `line`. When a whole side is farthest, `last` picks the end
   * that lies ahead in the direction of `line`, and otherwise the end behind.
   */
  rightmost(line: Line, last = false): Point {
    return this.#corner(this.#rightmost(line, last));
  }

  /** A corner strictly left of `line`, or also on it when `closed`; null if there is none. */
  cornerLeftOf(line: Line, closed = false): Point | null {
    const least = closed ? 0 : 1, size = this.#sides.length;
    const only = size > FEW ? this.#rightmost(line.reversed()) : -1;
    for (let i = Math.max(only, 0), end = only < 0 ? size : only + 1; i < end; i++) {
      if (side(line, this.#corner(i)) >= least) return this.#corner(i);
    }
    return null;
  }

  /** Whether any of the set is on or left of `line`. */
  reaches(line: Line): boolean {
    return this.cornerLeftOf(line, true) !== null;
  }

  /** The part of the set in all the half-planes, or null. */
  within(lines: readonly Line[]): Convex | null {
    const part = this.copy();
    for (const line of lines) if (!part.tryClip(line)) return null;
    return part;
  }

  /** Cuts away what is strictly right of `line`. Returns whether anything is left. */
  clip(line: Line): boolean {
    if (this.tryClip(line)) return true;
    this.#sides = [];
    return false;
  }

  /** As `clip`, but a cut that would leave nothing is not made. */
  tryClip(line: Line): boolean {
    const sides = this.#sides, size = sides.length;
    if (size <= FEW) return this.#clipFew(line);
    let first = this.#rightmost(line);
    if (side(line, this.#corner(first)) >= 0) return true;
    // The lost corners are one run, which may wrap round the end of the list.
    const ahead = this.#lostBeyond(line, first, 1);
    if (ahead === size) return false;
    const behind = this.#lostBeyond(line, first, -1);
    const lost = behind + 1 + ahead;
    first = (first + size - behind) % size;
    const before = sides.at((first + size - 1) % size)!.line;
    const after = sides.at((first + lost - 1) % size)!.line;
    const wrapped = Math.max(first + lost - size, 0);
    const cut = spliced(sides, first, lost - wrapped, [
      { line, corner: meet(before, line) },
      { line: after, corner: meet(line, after) },
    ]);
    this.#sides = wrapped > 0 ? spliced(cut, 0, wrapped, []) : cut;
    return true;
  }

  #clipFew(line: Line): boolean {
    const sides = this.#sides as Side[], size = sides.length;
    const bits = sidesOf(line, sides), all = (1 << size) - 1, lost = bits & all, on = bits >> FEW;
    if (lost === 0 || lost === all) return lost !== all;
    // The kept corners are one run, from just after a lost one to just before one.
    const first = highestBit(~lost & (lost << 1 | lost >> size - 1) & all);
    const last = highestBit(~lost & (lost >> 1 | lost << size - 1) & all);
    const count = last - first + (last < first ? size + 1 : 1);
    const cut = new Array<Side>(count + 2), after = sides[(first || size) - 1].line;
    for (let k = 0; k < count; k++) cut[k] = sides[first + k < size ? first + k : first + k - size];
    cut[count] = {
      line,
      corner: on >> last & 1 ? sides[last].corner : meet(sides[last].line, line),
    };
    cut[count + 1] = {
      line: after,
      corner: on >> first & 1 ? sides[first].corner : meet(line, after),
    };
    this.#sides = cut;
    return true;
  }

  /** The true corners, counter-clockwise: two for a segment, one for a point. */
  vertices(): Point[] {
    const { corners } = this;
    const distinct = corners.filter((p, i) => !p.equals(corners[(i + 1) % corners.length]));
    if (distinct.length === 0) return corners.slice(0, 1);
    return distinct.length === 2 ? distinct.sort(comparePoints) : withoutStraights(distinct);
  }

  #all(): Side[] {
    return Array.isArray(this.#sides) ? this.#sides : [...this.#sides];
  }

  #corner(index: number): Point {
    return this.#sides.at(index)!.corner;
  }

  #rightmost(line: Line, last = false): number {
    const sides = this.#sides, base = sides.at(0)!.line;
    // Angles are measured from the first line. Parallel to it means 0 or a half turn, and the
    // second line, a strict left turn, tells which.
    const fromBase = turn(base, line);
    if (fromBase === 0 && turn(line, sides.at(1)!.line) > 0) return last ? 1 : 0;
    let low = 1, high = sides.length;
    while (low < high) {
      const middle = (low + high) >> 1, tried = sides.at(middle)!.line;
      const firstHalf = turn(base, tried) > 0;
      const order = firstHalf === fromBase > 0 ? turn(tried, line) : firstHalf ? 1 : -1;
      if (order > 0 || (order === 0 && last)) low = middle + 1;
      else high = middle;
    }
    return low % sides.length;
  }

  /** How many corners in a row after `start`, one way round, are right of `line`; the size if all. */
  #lostBeyond(line: Line, start: number, way: 1 | -1): number {
    const size = this.#sides.length;
    let lost = 0;
    for (; lost < FEW; lost++) {
      if (lost + 1 === size) return size;
      if (side(line, this.#corner((start + size + way * (lost + 1)) % size)) >= 0) return lost;
    }
    // A long run: bisect between here and the corner that is farthest left.
    const leftmost = this.#rightmost(line.reversed());
    if (side(line, this.#corner(leftmost)) < 0) return size;
    for (let kept = (size + way * (leftmost - start)) % size; kept - lost > 1;) {
      const middle = (lost + kept) >> 1;
      if (side(line, this.#corner((start + size + way * middle) % size)) < 0) lost = middle;
      else kept = middle;
    }
    return lost;
  }
}

function highestBit(bits: number): number {
  return 31 - Math.clz32(bits);
}

/** The points of a closed ring at which it turns. */
export function withoutStraights(ring: Point[]): Point[] {
  return ring.filter((p, i) => orient(ring.at(i - 1)!, p, ring[(i + 1) % ring.length]) !== 0);
}
