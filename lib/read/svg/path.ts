import { InputError, quote } from "../../errors.ts";
import { onSegment } from "../../exact/predicates.ts";
import { Rational } from "../../exact/rational.ts";
import { arc, bezier, type Pair, type Trace } from "../curves.ts";
import { checkRingSize } from "../limits.ts";
import { Scanner } from "../scanner.ts";
import { apply, applyRoughly, type Exact, type Matrix, NUMBER, plus, ZERO } from "./transform.ts";

const NEXT_NUMBER = new RegExp(NUMBER, "y");

/** Draws subpaths, through a transform. */
export class Pen {
  readonly subpaths: { trace: Trace; closed: boolean }[] = [];
  at: Exact = [ZERO, ZERO];
  #start = this.at;
  /** Absent until a subpath has its first segment. */
  #current?: { trace: Trace; closed: boolean };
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

  close(): void {
    if (this.#current) this.#current.closed = true;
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

/** Draws the `d` attribute of a path. */
export function drawPath(data: string, pen: Pen): void {
  const scanner = new Scanner(data, "path");
  const fail = (expected: string): never => {
    const { index } = scanner,
      found = scanner.peek() ? quote(data.slice(index, index + 20)) : "its end";
    const message = `Expected ${expected} at character ${index + 1} of the path, found ${found}`;
    throw new InputError("syntax", message);
  };
  const token = (pattern: RegExp, expected: string): string => {
    scanner.accept(",");
    scanner.peek();
    return scanner.take(pattern) ?? fail(expected);
  };
  const number = (): Rational => Rational.from(token(NEXT_NUMBER, "a number"));
  const flag = (): boolean => token(/[01]/y, "0 or 1") === "1";

  let command = "", before = "", control = pen.at;
  while (scanner.peek() !== "") {
    const written = scanner.take(command ? /[mzlhvcsqta]/iy : /m/iy);
    if (!written && /^z?$/i.test(command)) fail(command ? "a command" : '"M"');
    // Without a letter the command repeats, and the points after a move are lines.
    command = written ?? (command === "M" ? "L" : command === "m" ? "l" : command);
    const kind = command.toUpperCase(), from = pen.at;
    const along = (axis: number): Rational =>
      command === kind ? number() : plus(from[axis], number());
    const point = (): Exact => [along(0), along(1)];
    const mirror = (after: string): Exact => {
      if (!after.includes(before)) return from;
      const [x, y] = from.map((value, i) => plus(value.add(value), control[i].neg()));
      return [x, y];
    };
    if (kind === "M") pen.move(point());
    else if (kind === "L") pen.line(point());
    else if (kind === "H") pen.line([along(0), from[1]]);
    else if (kind === "V") pen.line([from[0], along(1)]);
    else if (kind === "C") pen.curve([point(), control = point(), point()]);
    else if (kind === "S") pen.curve([mirror("CS"), control = point(), point()]);
    else if (kind === "Q") pen.curve([control = point(), point()]);
    else if (kind === "T") pen.curve([control = mirror("QT"), point()]);
    else if (kind === "A") {
      pen.arc([number(), number()], number().toNumber(), flag(), flag(), point());
    } else pen.close();
    before = kind;
  }
}
