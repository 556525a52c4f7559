import { meet } from "./constructions.ts";
import { Line, type Point } from "./point.ts";
import { comparePoints, orient, side, turn } from "./predicates.ts";

/** Up to this many corners, testing each is quicker than searching by angle. */
const FEW = 8;

/**
 * A closed, bounded, convex set: a polygon, a segment, a point or nothing.
 *
 * It is kept as its bounding lines in counter-clockwise order, each a strict left turn from the
 * last. Sides may have no length, so thin sets need no special case, and every corner is the
 * crossing of two given lines, so numbers do not grow as the set is cut.
 */
export class Convex {
  /** `corners[i]` is where `lines[i]` starts. */
  private constructor(readonly lines: Line[], readonly corners: Point[]) {}

  /** The set with the given corners, which must all turn strictly left. */
  static of(corners: Point[]): Convex {
    const lines = corners.map((p, i) => new Line(p, corners[(i + 1) % corners.length]));
    return new Convex(lines, corners);
  }

  get isEmpty(): boolean {
    return this.corners.length === 0;
  }

  copy(): Convex {
    return new Convex(this.lines.slice(), this.corners.slice());
  }

  contains(point: Point): boolean {
    return !this.isEmpty && this.lines.every((line) => side(line, point) >= 0);
  }

  /**
   * The index of a corner farthest to the right of `line`. When a whole side is farthest, `last`
   * picks the end that lies ahead in the direction of `line`, and otherwise the end behind.
   */
  rightmost(line: Line, last = false): number {
    const { lines } = this, base = lines[0];
    // Angles are measured from the first line. Parallel to it means 0 or a half turn, and the
    // second line, a strict left turn, tells which.
    const fromBase = turn(base, line);
    const level = fromBase === 0 && turn(line, lines[1]) > 0;
    if (level) return last ? 1 : 0;
    let low = 1, high = lines.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const firstHalf = turn(base, lines[middle]) > 0;
      const order = firstHalf === fromBase > 0 ? turn(lines[middle], line) : firstHalf ? 1 : -1;
      if (order > 0 || (order === 0 && last)) low = middle + 1;
      else high = middle;
    }
    return low % lines.length;
  }

  /** Whether any of the set is on or left of `line`. */
  reaches(line: Line): boolean {
    const { corners } = this;
    if (corners.length > FEW) return side(line, corners[this.rightmost(line.reversed())]) >= 0;
    return corners.some((corner) => side(line, corner) >= 0);
  }

  /** Cuts away what is strictly right of `line`. Returns whether anything is left. */
  clip(line: Line): boolean {
    if (this.tryClip(line)) return true;
    this.lines.length = this.corners.length = 0;
    return false;
  }

  /** As `clip`, but a cut that would leave nothing is not made. */
  tryClip(line: Line): boolean {
    const { lines, corners } = this, size = corners.length;
    let first = 0;
    if (size > FEW) {
      first = this.rightmost(line);
      if (side(line, corners[first]) >= 0) return true;
    } else {
      while (first < size && side(line, corners[first]) >= 0) first++;
      if (first === size) return size > 0;
    }
    // Grow the run of lost corners both ways; it may wrap round the end of the arrays.
    let lost = 1;
    while (lost < size && side(line, corners[(first + lost) % size]) < 0) lost++;
    if (lost === size) return false;
    if (size > FEW || first === 0) {
      while (side(line, corners[(first + size - 1) % size]) < 0) {
        first = (first + size - 1) % size;
        lost++;
      }
    }
    const kept = lines[(first + lost - 1) % size];
    const enter = meet(lines[(first + size - 1) % size], line), leave = meet(line, kept);
    const wrapped = Math.max(first + lost - size, 0);
    replaceRun(lines, first, lost - wrapped, wrapped, line, kept);
    replaceRun(corners, first, lost - wrapped, wrapped, enter, leave);
    return true;
  }

  /** The true corners, counter-clockwise: two for a segment, one for a point. */
  vertices(): Point[] {
    const { corners } = this;
    const distinct = corners.filter((p, i) => !p.equals(corners[(i + 1) % corners.length]));
    if (distinct.length === 0) return corners.slice(0, 1);
    return distinct.length === 2 ? distinct.sort(comparePoints) : withoutStraights(distinct);
  }
}

/** The points of a closed ring at which it turns. */
export function withoutStraights(ring: Point[]): Point[] {
  return ring.filter((p, i) => orient(ring.at(i - 1)!, p, ring[(i + 1) % ring.length]) !== 0);
}

/** Puts `a` and `b` in the place of `count` items from `start`, then drops `front` items. */
function replaceRun<T>(items: T[], start: number, count: number, front: number, a: T, b: T): void {
  if (count === 2) {
    items[start] = a;
    items[start + 1] = b;
  } else {
    items.splice(start, count, a, b);
  }
  if (front > 0) items.splice(0, front);
}
