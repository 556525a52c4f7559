// Curves become straight edges. The points between a curve's ends are found in doubles; the ends
// stay exact.
import { Point } from "../../exact/point.ts";
import { checkRingSize } from "../limits.ts";

/** A point or a vector in doubles. */
export type Pair = readonly [number, number];

/** A curve for t from 0 to 1. */
export interface Curve {
  at(t: number): Pair;
  /** A bound on the length of the second derivative. */
  readonly bend: number;
}

/** A line: its corners, and between two of them perhaps a curve. */
export type Trace = (Point | Curve)[];

/** A line that is drawn without lifting the pen. */
export interface Subpath {
  readonly trace: Trace;
  closed: boolean;
}

/** The default tolerance, as a share of the longer side of the box round the outline. */
const SHARE = 1e-3;

/** The quadratic or cubic Bézier curve with the given control points. */
export function bezier(controls: readonly Pair[]): Curve {
  const degree = controls.length - 1;
  const bends = controls.slice(2).map(([x, y], i) => {
    const [a, b] = [controls[i], controls[i + 1]];
    return Math.hypot(a[0] - 2 * b[0] + x, a[1] - 2 * b[1] + y);
  });
  const value = (t: number, axis: number): number => {
    const row = controls.map((control) => control[axis]);
    for (let n = degree; n > 0; n--) {
      for (let i = 0; i < n; i++) row[i] += t * (row[i + 1] - row[i]);
    }
    return row[0];
  };
  return {
    at: (t) => [value(t, 0), value(t, 1)],
    bend: degree * (degree - 1) * Math.max(...bends),
  };
}

/** The arc `centre` + `u` cos a + `v` sin a, for a from `start` through `sweep` radians. */
export function arc(centre: Pair, u: Pair, v: Pair, start: number, sweep: number): Curve {
  const longest = (Math.hypot(u[0] + v[1], u[1] - v[0]) + Math.hypot(u[0] - v[1], u[1] + v[0])) / 2;
  const at = (t: number): Pair => {
    const cos = Math.cos(start + t * sweep), sin = Math.sin(start + t * sweep);
    return [centre[0] + u[0] * cos + v[0] * sin, centre[1] + u[1] * cos + v[1] * sin];
  };
  return { at, bend: longest * sweep * sweep };
}

/** A point that was worked out in doubles, without the noise in its last digits. */
export function pointNear(pair: Pair): Point {
  const largest = Math.max(...pair.map(Math.abs), 1e-80);
  const places = Math.max(Math.ceil(13 - Math.log10(largest)), 0);
  return Point.from(pair.map((value) => Number(value.toFixed(places)) + 0));
}

/** A curve with its two ends. */
export function whole(curve: Curve): Trace {
  return [pointNear(curve.at(0)), curve, pointNear(curve.at(1))];
}

/** The points of a trace, and how far they may stray from its curves. */
export function flatten(trace: Trace, tolerance?: number): { points: Point[]; strays: number } {
  if (trace.every((part) => part instanceof Point)) return { points: trace, strays: 0 };
  const allowed = tolerance ?? Number((SHARE * extentOf(trace)).toPrecision(1));
  // Short decimals keep the exact arithmetic quick; they use under 1% of the tolerance.
  const places = Math.ceil(4 - Math.log10(allowed)), ring: Point[] = [];
  const round = (value: number): number =>
    places <= 100 ? Number(value.toFixed(Math.max(places, 0))) + 0 : value;
  for (const part of trace) {
    if (part instanceof Point) {
      ring.push(part);
      continue;
    }
    // A chord over a step h strays at most bend · h² / 8 from its curve.
    const steps = part.bend && Math.ceil(Math.sqrt(part.bend / (8 * 0.99 * allowed)));
    checkRingSize(Number.isNaN(steps) ? Infinity : ring.length + steps);
    for (let i = 1; i < steps; i++) ring.push(Point.from(part.at(i / steps).map(round)));
  }
  return { points: ring, strays: allowed };
}

function extentOf(trace: Trace): number {
  const low = [Infinity, Infinity], high = [-Infinity, -Infinity];
  for (const part of trace) {
    const samples = part instanceof Point ? [part.toJSON()] : [0.25, 0.5, 0.75].map(part.at);
    for (const sample of samples) {
      for (const axis of [0, 1]) {
        low[axis] = Math.min(low[axis], sample[axis]);
        high[axis] = Math.max(high[axis], sample[axis]);
      }
    }
  }
  return Math.max(high[0] - low[0], high[1] - low[1]);
}
