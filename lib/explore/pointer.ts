// What a mouse, a finger or the keyboard points at. Pixels choose; the point chosen is exact.
import { between, meet } from "../exact/constructions.ts";
import { Line, type Point } from "../exact/point.ts";
import { onSegment, turn } from "../exact/predicates.ts";
import { Rational } from "../exact/rational.ts";
import type { XY } from "../plot/scene/viewport.ts";
import type { Polygon } from "../polygon/polygon.ts";
import type { Lens } from "./lens.ts";

/** The place on a segment that is nearest to the pointer. */
export interface Foot {
  readonly segment: Line;
  /** The segment's place in its list. */
  readonly index: number;
  readonly distance: number;
  /** A point exactly on the segment, within a pixel of that place. */
  point(): Point;
}

/** Among more lines than this, only the nearest are tried for a crossing. */
const MOST_CROSSED = 8;

export class Pointer {
  /** `reach` is how many pixels away a thing may be and still be meant. */
  constructor(readonly lens: Lens, readonly pixel: XY, readonly reach: number) {}

  /** The point itself, or the nearest one of the grid. */
  point(onGrid = false): Point {
    return this.lens.pointAt(this.pixel, onGrid);
  }

  distanceTo(point: Point): number {
    const [x, y] = this.lens.pixelOf(point);
    return Math.hypot(x - this.pixel[0], y - this.pixel[1]);
  }

  /** The nearest of some things, if it is within reach. Of equals, the last. */
  nearest<T>(things: Iterable<T>, at: (thing: T) => Point, reach = this.reach): T | undefined {
    let best: T | undefined;
    for (const thing of things) {
      const distance = this.distanceTo(at(thing));
      if (distance <= reach) [best, reach] = [thing, distance];
    }
    return best;
  }

  /** The feet on those segments that are within reach, the nearest first. */
  feet(segments: readonly Line[], reach = this.reach): Foot[] {
    const feet: Foot[] = [], [x, y] = this.pixel;
    segments.forEach((segment, index) => {
      const [ax, ay] = this.lens.pixelOf(segment.p), [bx, by] = this.lens.pixelOf(segment.q);
      const dx = bx - ax, dy = by - ay, length = Math.hypot(dx, dy);
      const share = Math.max(0, Math.min(((x - ax) * dx + (y - ay) * dy) / length ** 2 || 0, 1));
      const distance = Math.hypot(ax + share * dx - x, ay + share * dy - y);
      if (distance > reach) return;
      const point = (): Point => {
        const steps = 10 ** Math.ceil(Math.log10(length + 2));
        const rounded = new Rational(BigInt(Math.round(share * steps)), BigInt(steps));
        return between(segment.p, segment.q, rounded.reduced());
      };
      feet.push({ segment, index, distance, point });
    });
    return feet.sort((a, b) => a.distance - b.distance);
  }

  /** The nearest point of the wall, however far that is. Corners attract. */
  onWall(polygon: Polygon): Point {
    const [foot] = this.feet(wallsOf(polygon), Infinity), { p, q } = foot.segment;
    const point = foot.point();
    const there = new Pointer(this.lens, this.lens.pixelOf(point), this.reach / 2);
    return there.nearest([p, q], (end) => end) ?? point;
  }

  /** The point itself if it is on the floor, and else the nearest of the wall. */
  inside(polygon: Polygon): Point {
    const point = this.point();
    return polygon.contains(point) ? point : this.onWall(polygon);
  }

  /** An end of one of the segments, or a crossing of two, or else a point on one, if in reach. */
  snapped(segments: readonly Line[]): Point | undefined {
    const feet = this.feet(segments).slice(0, MOST_CROSSED);
    const points = feet.flatMap(({ segment: a }, i) => [
      a.p,
      a.q,
      ...feet.slice(0, i).flatMap(({ segment: b }) => {
        const at = turn(a, b) !== 0 && meet(a, b);
        return at && onSegment(a.p, a.q, at) && onSegment(b.p, b.q, at) ? [at] : [];
      }),
    ]);
    return this.nearest(points, (point) => point) ?? feet[0]?.point();
  }
}

/** The edges of a polygon. */
export function wallsOf({ boundary }: Polygon): Line[] {
  return Array.from({ length: boundary.size }, (_, edge) => boundary.line(edge));
}

/** The segments between one point and the next. */
export function segmentsOf(points: readonly Point[]): Line[] {
  return points.slice(1).map((point, i) => new Line(points[i], point));
}
