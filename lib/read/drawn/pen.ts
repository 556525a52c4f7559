import { Point } from "../../exact/point.ts";
import { onSegment } from "../../exact/predicates.ts";
import { checkRingSize } from "../limits.ts";
import { distance } from "../rings.ts";
import { apply, applyRoughly, type Exact, type Matrix, ZERO } from "./affine.ts";
import { arc, bezier, type Pair, type Subpath, type Trace } from "./curves.ts";

/** Draws subpaths, through a transform. */
export class Pen {
  readonly subpaths: Subpath[] = [];
  at: Exact = [ZERO, ZERO];
  /** Whether a subpath ended beside its start, and was led back to it. */
  drifted = false;
  #start = this.at;
  /** Absent until a subpath has its first segment. */
  #current?: Subpath;
  #size = 0;

  constructor(readonly matrix: Matrix) {}

  move(to: Exact): void {
    this.at = this.#start = to;
    this.#current = undefined;
  }

  line(to: Exact, ...curve: Trace): void {
    if (!this.#current) {
      this.subpaths.push(this.#current = { trace: [apply(this.matrix, this.at)], closed: false });
    }
    checkRingSize(++this.#size);
    this.#current.trace.push(...curve, apply(this.matrix, to));
    this.#current.closed = same(this.at = to, this.#start);
  }

  /** Relative steps that were each rounded may end beside the start that they were meant to reach. */
  close(mayDrift = false): void {
    if (this.#current) {
      const { trace, closed } = this.#current;
      if (mayDrift && !closed && hasDrifted(trace)) {
        trace[trace.length - 1] = trace[0];
        this.drifted = true;
      }
      this.#current.closed = true;
    }
    this.move(this.#start);
  }

  /** Draws a Bézier curve; the last of the points is its end. */
  curve(points: Exact[]): void {
    const controls = [this.at, ...points].map((point) => apply(this.matrix, point));
    // Editors write straight walls as curves too, and rounded points would put kinks in them.
    const straight = controls.every((p) => onSegment(controls[0], controls.at(-1)!, p));
    this.line(points.at(-1)!, ...straight ? [] : [bezier(controls.map((p) => p.toJSON()))]);
  }

  /** Draws an elliptical arc, by the conversion in the SVG specification's appendix. */
  arc(radii: Exact, degrees: number, large: boolean, sweep: boolean, to: Exact): void {
    let [rx, ry] = radii.map((radius) => Math.abs(radius.toNumber()));
    if (rx === 0 || ry === 0 || same(this.at, to)) return this.line(to);
    const cos = Math.cos(degrees * Math.PI / 180), sin = Math.sin(degrees * Math.PI / 180);
    const [hx, hy] = [0, 1].map((i) => this.at[i].sub(to[i]).toNumber() / 2);
    // In the frame where the ellipse is the unit circle, the chord runs from (x, y) to (-x, -y).
    let x = (cos * hx + sin * hy) / rx, y = (cos * hy - sin * hx) / ry;
    const growth = Math.max(Math.hypot(x, y), 1);
    [x, y, rx, ry] = [x / growth, y / growth, rx * growth, ry * growth];
    const half = Math.min(Math.hypot(x, y), 1);
    const aside = (large === sweep ? -1 : 1) * Math.sqrt(1 - half * half) / half;
    const cx = aside * y, cy = -aside * x, short = 2 * Math.asin(half);
    const u: Pair = [rx * cos, rx * sin], v: Pair = [-ry * sin, ry * cos];
    const centre: Pair = [
      to[0].toNumber() + hx + cx * u[0] + cy * v[0],
      to[1].toNumber() + hy + cx * u[1] + cy * v[1],
    ];
    const { matrix } = this, angle = (sweep ? 1 : -1) * (large ? 2 * Math.PI - short : short);
    const [uImage, vImage] = [u, v].map((axis) => applyRoughly(matrix, axis, 0));
    const start = Math.atan2(y - cy, x - cx);
    this.line(to, arc(applyRoughly(matrix, centre, 1), uImage, vImage, start, angle));
  }
}

function same(a: Exact, b: Exact): boolean {
  return a[0].compare(b[0]) === 0 && a[1].compare(b[1]) === 0;
}

/** Whether the edge that would close a trace is nothing beside the two that it would join. */
function hasDrifted(trace: Trace): boolean {
  const points = trace.filter((part) => part instanceof Point), [first, second] = points;
  if (points.length < 4) return false;
  const [before, last] = points.slice(-2);
  return 200 * distance(first, last) < Math.min(distance(first, second), distance(before, last));
}
