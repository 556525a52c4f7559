// Each predicate first works in doubles beside a proven error bound, and goes to exact arithmetic
// when the bound leaves the sign open. Overflow gives NaN or Infinity, which passes no filter.
import { BOUNDS } from "./bounds.ts";
import { orient2d } from "npm:robust-predicates@3.0.3";
import { fineTurn } from "./fine.ts";
import { sign } from "./integer.ts";
import { coefficients, Line, type Origin, type Point } from "./point.ts";

const { MARGIN, ULP, UNDERFLOW } = BOUNDS;

/**
 * A bound on the error of `ux * vy - uy * vx`, where u and v are computed differences of
 * coordinates whose errors add up to `eu` and `ev`.
 */
export function crossError(
  ux: number,
  uy: number,
  eu: number,
  vx: number,
  vy: number,
  ev: number,
): number {
  const rounding = 3 * ULP * (Math.abs(ux * vy) + Math.abs(uy * vx));
  const inherited = eu * (Math.abs(vx) + Math.abs(vy) + 2 * ev) +
    ev * (Math.abs(ux) + Math.abs(uy));
  return rounding + inherited * MARGIN + UNDERFLOW;
}

/**
 * The sign of the cross product of pq and rs if it is beyond doubt, and otherwise 0. Its bound is no
 * less than `crossError`, but quicker. Doubles are not passed on, as a call would box them.
 */
function sureTurn(p: Point, q: Point, r: Point, s: Point): number {
  const ux = q.ax - p.ax, uy = q.ay - p.ay, vx = s.ax - r.ax, vy = s.ay - r.ay;
  const error = p.error + q.error + r.error + s.error;
  const size = Math.abs(ux) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy) + error;
  const det = ux * vy - uy * vx, bound = size * (size * ULP + 2 * error) + UNDERFLOW;
  return det > bound ? 1 : det < -bound ? -1 : 0;
}

/** 1 when `c` is left of the line from `a` to `b` (y up), -1 when right, 0 when on it. */
export function orient(a: Point, b: Point, c: Point): number {
  return sureTurn(a, b, a, c) || closeOrient(a, b, c);
}

/** `orient`, for one who has tried the quick bound. */
export function closeOrient(a: Point, b: Point, c: Point): number {
  if (a === b || b === c || c === a) return 0;
  const ux = b.ax - a.ax, uy = b.ay - a.ay, vx = c.ax - a.ax, vy = c.ay - a.ay;
  const det = ux * vy - uy * vx;
  if (Math.abs(det) > crossError(ux, uy, a.error + b.error, vx, vy, a.error + c.error)) {
    return det > 0 ? 1 : -1;
  }
  if (a.error + b.error + c.error === 0) {
    const clockwise = orient2d(a.ax, a.ay, b.ax, b.ay, c.ax, c.ay);
    return clockwise < 0 ? 1 : clockwise > 0 ? -1 : 0;
  }
  if (a.plain && b.plain && c.plain) {
    if ((a.ax === b.ax && a.ax === c.ax) || (a.ay === b.ay && a.ay === c.ay)) return 0;
  } else if (madeInLine(c, a, b) || madeInLine(a, b, c) || madeInLine(b, c, a)) return 0;
  // Errors count twice at the common end, so a plain point goes there.
  const fine = a.plain ? fineTurn(a, b, a, c) : fineTurn(b, c, b, a);
  if (fine !== null) return fine;
  const [p, q, r] = coefficients(new Line(a, b)), [x, y, w] = c.homogeneous();
  return sign(p * x + q * y + r * w);
}

/** Whether `point` was constructed on a line that `a` and `b` are known to be on too. */
export function madeInLine({ origin }: Point, a: Point, b: Point): boolean {
  if (origin === null) return false;
  const { first, second } = origin;
  return (first !== null && isOn(a, first) && isOn(b, first)) ||
    (second !== null && isOn(a, second) && isOn(b, second));
}

function isOn(point: Point, line: Line): boolean {
  const { origin } = point, { p, q } = line;
  if (point === p || point === q) return true;
  return origin !== null &&
    (madeOn(origin, line) || madeAlike(origin, p.origin) || madeAlike(origin, q.origin));
}

/** Whether two points are the crossing of the same two lines. */
function madeAlike(origin: Origin, other: Origin | null): boolean {
  return !!other?.second && madeOn(origin, other.first!) && madeOn(origin, other.second);
}

function madeOn({ first, second }: Origin, { p, q }: Line): boolean {
  return joins(first, p, q) || joins(second, p, q);
}

function joins(line: Line | null, a: Point, b: Point): boolean {
  return line !== null && ((line.p === a && line.q === b) || (line.p === b && line.q === a));
}

/** 1 when `point` is left of `line`, -1 when right, 0 when on it. */
export function side(line: Line, point: Point): number {
  return orient(line.p, line.q, point);
}

/** So many corners can be sorted by `sidesOf`. */
export const FEW_CORNERS = 12;

/**
 * `side` for a few corners at once, and quicker, as it reads the line once and seldom branches. Bit i
 * is set if corner i is right of the line, and bit `FEW_CORNERS` + i if it is on it.
 */
export function sidesOf({ p, q }: Line, corners: readonly { readonly corner: Point }[]): number {
  const px = p.ax, py = p.ay, ux = q.ax - px, uy = q.ay - py;
  const length = Math.abs(ux) + Math.abs(uy), lineError = 2 * p.error + q.error;
  let bits = 0;
  for (let i = 0; i < corners.length; i++) {
    const { corner } = corners[i], vx = corner.ax - px, vy = corner.ay - py;
    const error = lineError + corner.error, size = length + Math.abs(vx) + Math.abs(vy) + error;
    const det = ux * vy - uy * vx;
    if (Math.abs(det) > size * (size * ULP + 2 * error) + UNDERFLOW) bits |= +(det < 0) << i;
    else {
      const where = corner === p || corner === q ? 0 : closeOrient(p, q, corner);
      if (where <= 0) bits |= 1 << (where < 0 ? i : FEW_CORNERS + i);
    }
  }
  return bits;
}

/** Whether doubles hold the cross product of pq and rs with no rounding at all. */
export function onSmallGrid(p: Point, q: Point, r: Point, s: Point): boolean {
  const size = Math.abs(q.ax - p.ax) + Math.abs(q.ay - p.ay) + Math.abs(s.ax - r.ax) +
    Math.abs(s.ay - r.ay) + Math.abs(r.ax - p.ax) + Math.abs(r.ay - p.ay);
  return size < 2 ** 22 && p.plain && q.plain && r.plain && s.plain &&
    p.error + q.error + r.error + s.error === 0;
}

/** 1 when the direction of `second` is a left turn from that of `first`, -1 right, 0 parallel. */
export function turn(first: Line, second: Line): number {
  return turnOf(first.p, first.q, second.p, second.q);
}

/** `turn` from the direction of pq to that of rs. */
export function turnOf(p: Point, q: Point, r: Point, s: Point): number {
  return sureTurn(p, q, r, s) || closeTurn(p, q, r, s);
}

function closeTurn(p: Point, q: Point, r: Point, s: Point): number {
  const ux = q.ax - p.ax, uy = q.ay - p.ay, vx = s.ax - r.ax, vy = s.ay - r.ay;
  const det = ux * vy - uy * vx;
  const bound = crossError(ux, uy, p.error + q.error, vx, vy, r.error + s.error);
  if (Math.abs(det) > bound || onSmallGrid(p, q, r, s)) return det > 0 ? 1 : det < 0 ? -1 : 0;
  if (p.plain && q.plain && r.plain && s.plain) {
    if ((ux === 0 && vx === 0) || (uy === 0 && vy === 0)) return 0;
  }
  const fine = fineTurn(p, q, r, s);
  if (fine !== null) return fine;
  const [a, b] = coefficients(new Line(p, q)), [c, d] = coefficients(new Line(r, s));
  return sign(a * d - b * c);
}

/** The sign of `a.x - b.x` for axis 0, or of `a.y - b.y` for axis 1. */
export function compareAxis(a: Point, b: Point, axis: 0 | 1): number {
  const gap = axis === 0 ? a.ax - b.ax : a.ay - b.ay;
  const slack = (a.error + b.error) * MARGIN;
  if (gap > slack) return 1;
  if (gap < -slack) return -1;
  if (a === b || slack === 0 || (a.plain && b.plain)) return gap > 0 ? 1 : gap < 0 ? -1 : 0;
  const p = a.homogeneous(), q = b.homogeneous();
  return sign(p[axis] * q[2] - q[axis] * p[2]);
}

/** Orders points by x, then by y. Along any one line this is an order of travel. */
export function comparePoints(a: Point, b: Point): number {
  return compareAxis(a, b, 0) || compareAxis(a, b, 1);
}

/** Of two points on the line from `from` to `to`: 1 when `a` is ahead of `b`, -1 when behind. */
export function compareAlong(from: Point, to: Point, a: Point, b: Point): number {
  // The axis that the line runs along most is the one on which doubles tell points apart.
  const axis = Math.abs(to.ax - from.ax) >= Math.abs(to.ay - from.ay) ? 0 : 1;
  const way = compareAxis(to, from, axis);
  return (way ? way * compareAxis(a, b, axis) : comparePoints(to, from) * comparePoints(a, b)) || 0;
}

/** Whether `point` lies on the closed segment from `a` to `b`. */
export function onSegment(a: Point, b: Point, point: Point): boolean {
  if (orient(a, b, point) !== 0) return false;
  const past = compareAlong(a, b, point, a);
  return past > 0 ? compareAlong(a, b, point, b) <= 0 : point.equals(a);
}

/** Whether the closed segments `ab` and `cd` share a point. */
export function segmentsMeet(a: Point, b: Point, c: Point, d: Point): boolean {
  const sc = orient(a, b, c), sd = orient(a, b, d);
  if (sc * sd > 0) return false;
  if (sc !== 0 || sd !== 0) return orient(c, d, a) * orient(c, d, b) <= 0;
  return onSegment(a, b, c) || onSegment(a, b, d) || onSegment(c, d, a);
}
