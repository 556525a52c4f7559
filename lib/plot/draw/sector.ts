// What a camera has in view. This is a picture and no proof, so it is worked out in doubles.
import { Line, Point } from "../../exact/point.ts";
import { orient } from "../../exact/predicates.ts";
import { Rational } from "../../exact/rational.ts";
import type { Guard } from "../../guarding/guarding.ts";
import { offset } from "../../polygon/along.ts";
import type { Boundary } from "../../polygon/boundary.ts";
import { nextHalf, previousHalf, WALL } from "../../polygon/mesh/half_edges.ts";
import { locateTriangle } from "../../polygon/mesh/locate.ts";
import type { Camera } from "../../visibility/camera/camera.ts";
import { flood } from "../../visibility/cone.ts";
import { mix } from "../scene/pixels.ts";
import type { XY } from "../scene/viewport.ts";

const TURN = 2 * Math.PI, RADIANS = Math.PI / 180;
/** The most radians between two corners of an arc. */
const STEP = 5 * RADIANS;
/** Radians that no picture shows, and that are far more than rounding makes. */
const HAIR = 1e-6;

const cross = (a: XY, b: XY): number => a[0] * b[1] - a[1] * b[0];
const angleOf = ([x, y]: XY): number => Math.atan2(y, x);

/** Even steps from one angle to another, both included. */
function anglesFrom(low: number, high: number): number[] {
  const steps = Math.ceil((high - low) / STEP) || 1;
  return Array.from({ length: steps + 1 }, (_, k) => low + (high - low) * k / steps);
}

/** The part of a segment that is left of a direction from the origin, if any is. */
function leftOf(direction: XY, [a, b]: XY[]): XY[] | undefined {
  const p = cross(direction, a), q = cross(direction, b);
  if (p <= 0 && q <= 0) return undefined;
  return [p < 0 ? mix(a, b, p / (p - q)) : a, q < 0 ? mix(a, b, p / (p - q)) : b];
}

/** How near a segment comes to the origin. */
function nearest([a, b]: XY[]): number {
  const dx = b[0] - a[0], dy = b[1] - a[1], share = -(a[0] * dx + a[1] * dy) / (dx * dx + dy * dy);
  return Math.hypot(...mix(a, b, Math.max(0, Math.min(share, 1))));
}

/** A camera's field of view out to its range. Angles and lengths are those on the ground. */
export class Sector {
  readonly apex: Point;
  readonly #boundary: Boundary;
  readonly #scale: readonly number[];
  readonly #range: number;
  readonly #start: number;
  readonly #sweep: number;
  /** The range, or for want of one some length of the polygon's own size. */
  readonly #far: number;
  /** The apex in doubles, unless it is too far out for them to tell its surroundings apart. */
  readonly #near?: XY;

  /** The sector of so many `degrees` about a guard's aim. */
  constructor(guard: Guard, { range = Infinity, scale = [1, 1] }: Camera, degrees: number) {
    this.apex = guard.at;
    this.#boundary = guard.chain.polygon.boundary;
    this.#scale = scale;
    this.#range = range;
    this.#start = (guard.aim - degrees / 2) * RADIANS;
    this.#sweep = degrees * RADIANS;
    const { p, q } = this.#boundary.line(0), near = guard.at.toJSON();
    this.#far = range < Infinity ? range : Math.hypot(...this.#toward(p), ...this.#toward(q));
    if (Math.hypot(...near) < 1e9 * this.#far / scale[1]) this.#near = near;
  }

  #toward(point: Point): XY {
    const [x, y] = this.#near ?? [NaN, NaN];
    let dx = point.ax - x, dy = point.ay - y;
    // `offset` is slow, but keeps its digits however short the step.
    if (!(Math.abs(dx) + Math.abs(dy) > 1e-9 * Math.hypot(x, y))) {
      [dx, dy] = offset(this.apex, point);
    }
    return [dx * this.#scale[0], dy * this.#scale[1]];
  }

  /** The point so far from the apex, at an angle from the sector's first ray. */
  #point(angle: number, far: number): Point {
    const turned = this.#start + angle;
    const dx = far * Math.cos(turned) / this.#scale[0],
      dy = far * Math.sin(turned) / this.#scale[1];
    if (this.#near) return Point.ofNumbers(this.#near[0] + dx, this.#near[1] + dy);
    const [ex, ey] = this.apex.rationals();
    return Point.ofRationals(ex.add(Rational.from(dx)), ey.add(Rational.from(dy)));
  }

  /** The range that would just reach all of some points. */
  rangeFor(points: readonly Point[]): number {
    return points.reduce((most, point) => Math.max(most, Math.hypot(...this.#toward(point))), 0);
  }

  /** What ends the sight lines all round: pieces of wall, and of diagonals that are out of range. */
  #horizon(): XY[][] {
    const boundary = this.#boundary, { origin, twin } = boundary.mesh, { apex } = this;
    const pieces: XY[][] = [];
    flood(boundary, apex, locateTriangle(boundary, apex), (entry, cone) => {
      const sides = [entry, nextHalf(entry), previousHalf(entry)].flatMap((half) => {
        const ends = [half, nextHalf(half)].map((k) => boundary.point(origin[k]));
        if (orient(apex, ends[0], ends[1]) <= 0) return [];
        let piece: XY[] | undefined = ends.map((end) => this.#toward(end));
        if (cone) {
          const [x, y] = this.#toward(cone.left.p);
          piece = leftOf([-x, -y], piece);
          piece &&= leftOf(this.#toward(cone.right.q), piece);
        }
        return piece ? [{ piece, wall: twin[half] === WALL }] : [];
      });
      const open = sides.some(({ piece, wall }) => !wall && nearest(piece) < this.#range);
      for (const { piece, wall } of sides) if (wall || !open) pieces.push(piece);
      return open || !cone;
    });
    return pieces;
  }

  /** The outline of the floor in view: the sector, cut by the walls. */
  outline(): Point[] {
    const range = this.#range, spans: { low: number; high: number; corners: Point[] }[] = [];
    for (const [a, b] of this.#horizon()) {
      const first = ((angleOf(a) - this.#start) % TURN + TURN) % TURN;
      const width = Math.atan2(cross(a, b), a[0] * b[0] + a[1] * b[1]);
      // The piece's line is `height` away, and nearest at `foot` radians past the piece's start.
      const normal: XY = [b[1] - a[1], a[0] - b[0]], height = cross(a, b) / Math.hypot(...normal);
      const foot = Math.atan2(cross(a, normal), a[0] * normal[0] + a[1] * normal[1]);
      const inRange = Math.acos(Math.min(height / range, 1));
      for (const from of [first, first - TURN]) {
        const low = Math.max(from, 0), high = Math.min(from + width, this.#sweep);
        if (!(high - low > HAIR)) continue;
        const [near, far] = [-inRange, inRange]
          .map((side) => Math.max(low, Math.min(from + foot + side, high)));
        const arc = (from: number, to: number) =>
          to - from > HAIR ? anglesFrom(from, to).map((angle) => this.#point(angle, range)) : [];
        const wall = (far > near ? [near, far] : [])
          .map((angle) => this.#point(angle, height / Math.cos(angle - from - foot)));
        spans.push({ low, high, corners: [...arc(low, near), ...wall, ...arc(far, high)] });
      }
    }
    // Where no sight line leaves the apex, as into the wall that it is on, the outline returns to it.
    spans.sort((a, b) => a.low - b.low);
    return spans.flatMap(({ low, corners }, i) => {
      const before = i > 0 ? spans[i - 1].high : spans.at(-1)!.high - TURN;
      return low - before > 100 * HAIR ? [this.apex, ...corners] : corners;
    });
  }

  /** Convex parts that together hold the sector and a hair more, each as its half-planes. */
  parts(): Line[][] {
    const range = this.#range, count = Math.floor(this.#sweep / 3) + 1;
    const far = this.#far / Math.cos(STEP / 2);
    return Array.from({ length: count }, (_, k) => {
      const low = this.#sweep * k / count, high = this.#sweep * (k + 1) / count;
      const arc = anglesFrom(low - HAIR, high + HAIR).map((angle) => this.#point(angle, far));
      const behind = this.#point((low + high) / 2, -HAIR * far);
      const chords = range < Infinity ? arc.slice(1).map((to, i) => new Line(arc[i], to)) : [];
      return [new Line(behind, arc[0]), new Line(arc.at(-1)!, behind), ...chords];
    });
  }
}
