// The lines of each kind of entity, in its own plane.
import { InputError } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import {
  arc,
  type Curve,
  type Pair,
  pointNear,
  type Subpath,
  type Trace,
  whole,
} from "../drawn/curves.ts";
import { spline, splineThrough } from "../drawn/spline.ts";
import { checkRingSize } from "../limits.ts";
import {
  type Entity,
  FLAGS,
  type Group,
  numberIn,
  numbersIn,
  pointIn,
  SECOND_X,
  splitAt,
  X,
} from "./groups.ts";

const RADIUS = 40, BULGE = 42, START = 50, END = 51, VERTEX_COUNT = 90;
const CLOSED = 1, SPLINE_FRAME = 16;
const TURN = 2 * Math.PI, DEGREE = TURN / 360;

/** What draws each type of entity. `parts` are the VERTEX entities that follow it. */
export const DRAWERS: Record<string, (entity: Entity, parts: Entity[]) => Subpath[]> = {
  LINE: (entity) => [open([pointIn(entity), pointIn(entity, SECOND_X)])],
  LWPOLYLINE: (entity) => {
    const vertices = splitAt(entity, X),
      announced = numberIn(entity, VERTEX_COUNT, vertices.length);
    if (announced === vertices.length) return polyline(vertices, isClosed(entity));
    const found = `announces ${announced} vertices and has ${vertices.length}`;
    throw new InputError(
      "syntax",
      `Line ${entity[0].line}: The polyline ${found}; export it again`,
    );
  },
  POLYLINE: (entity, parts) =>
    polyline(parts.filter((part) => !(numberIn(part, FLAGS) & SPLINE_FRAME)), isClosed(entity)),
  CIRCLE: (entity) => [open(circular(entity, 0, 0, true))],
  ARC: (entity) => [open(circular(entity, numberIn(entity, START), numberIn(entity, END), true))],
  ELLIPSE: (entity) => {
    const start = numberIn(entity, 41), sweep = sweepOf(start, numberIn(entity, 42, TURN), TURN);
    return [open(elliptic(entity, start, sweep, numberIn(entity, 230, 1) >= 0))];
  },
  SPLINE: (entity) => {
    const fit = splitAt(entity, SECOND_X).map((run) => pointIn(run, SECOND_X));
    if (isClosed(entity) && fit.length > 1 && fit[0].equals(fit.at(-1)!)) fit.pop();
    const trace = entity.some(({ code }) => code === X)
      ? splineOf(entity, numberIn(entity, 71, 3), 41)
      : splineThrough(fit, isClosed(entity));
    return [isClosed(entity) ? { trace, closed: true } : open(trace)];
  },
  SOLID: quadrilateral,
  TRACE: quadrilateral,
  HATCH: (entity) => {
    // The pattern and the seed points that follow the boundaries use the same codes.
    const first = entity.findIndex(({ code }) => code === 92);
    const end = entity.findIndex(({ code }, i) => i > first && (code === 75 || code === 98));
    return splitAt(end < 0 ? entity : entity.slice(0, end), 92).flatMap(boundary);
  },
  MLINE: (entity) => {
    // Each corner has a direction across the wall, and for each of its lines a distance that way.
    const corners = splitAt(entity, SECOND_X).map((corner) => {
      const { x, y } = pointIn(corner, SECOND_X), across = pointIn(corner, 13);
      return splitAt(corner, 74).map((line) => numberIn(line, 41))
        .map((far) => pointNear([x + far * across.x, y + far * across.y]));
    });
    const closed = !!(numberIn(entity, 71) & 2);
    return (corners[0] ?? []).map((_, i) => ({
      trace: corners.flatMap((c) => c[i] ?? []),
      closed,
    }));
  },
};

function isClosed(entity: Entity): boolean {
  return !!(numberIn(entity, FLAGS) & CLOSED);
}

/** A line, which is closed only if it ends where it starts. */
function open(trace: Trace): Subpath {
  return { trace, closed: trace.length > 2 && (trace[0] as Point).equals(trace.at(-1) as Point) };
}

function polyline(vertices: Group[][], closed: boolean): Subpath[] {
  checkRingSize(vertices.length);
  const points = vertices.map((groups) => pointIn(groups));
  const trace = points.flatMap((from, i): Trace => {
    const to = points[i + 1] ?? (closed ? points[0] : from), bulge = numberIn(vertices[i], BULGE);
    return bulge === 0 || from.equals(to) ? [from] : [from, bulged(from, to, bulge)];
  });
  return points.length === 0 ? [] : [closed ? { trace, closed } : open(trace)];
}

/** A bulge is the tangent of a quarter of the arc's angle, positive counter-clockwise. */
function bulged(from: Point, to: Point, bulge: number): Curve {
  const dx = to.x - from.x, dy = to.y - from.y, aside = (1 / bulge - bulge) / 4;
  const ux = aside * dy - dx / 2, uy = -aside * dx - dy / 2;
  return arc([from.x - ux, from.y - uy], [ux, uy], [-uy, ux], 0, 4 * Math.atan(bulge));
}

/** The angle from one direction on to another; a full turn if they are the same. */
function sweepOf(start: number, end: number, turn: number): number {
  const sweep = ((end - start) % turn + turn) % turn;
  // Files give a full turn in radians to as few as six digits.
  return sweep < turn * 1e-6 || sweep > turn * (1 - 1e-6) ? turn : sweep;
}

function sweeping(centre: Point, u: Pair, v: Pair, start: number, sweep: number): Trace {
  const trace = whole(arc(centre.toJSON(), u, v, start, sweep));
  return sweep === TURN ? trace.with(2, trace[0]) : trace;
}

/** An arc between angles in degrees, which count the way that it runs. */
function circular(groups: Group[], start: number, end: number, isForward: boolean): Trace {
  const r = numberIn(groups, RADIUS), sweep = sweepOf(start, end, 360) * DEGREE;
  return sweeping(pointIn(groups), [r, 0], [0, isForward ? r : -r], start * DEGREE, sweep);
}

function elliptic(groups: Group[], start: number, sweep: number, isForward: boolean): Trace {
  const { x, y } = pointIn(groups, SECOND_X),
    ratio = numberIn(groups, 40, 1) * (isForward ? 1 : -1);
  return sweeping(pointIn(groups), [x, y], [-y * ratio, x * ratio], start, sweep);
}

function splineOf(groups: Group[], degree: number, weight: number): Trace {
  const controls = splitAt(groups, X).map((run) => pointIn(run));
  return spline(degree, controls, numbersIn(groups, 40), numbersIn(groups, weight));
}

/** The corners come in the order of a Z, and the fourth may be left out. */
function quadrilateral(entity: Entity): Subpath[] {
  const codes = [10, 11, 13, 12].filter((x) => x !== 13 || entity.some(({ code }) => code === x));
  return [{ trace: codes.map((code) => pointIn(entity, code)), closed: true }];
}

/** One boundary of a hatch: a polyline, or lines, arcs and splines end to end. */
function boundary(groups: Group[]): Subpath[] {
  if (numberIn(groups, 92) & 2) return polyline(splitAt(groups, X), true);
  const trace = splitAt(groups, 72).flatMap((edge, i, edges): Trace => {
    const kind = numberIn(edge, 72), isForward = numberIn(edge, 73, 1) !== 0;
    if (kind === 1) return [pointIn(edge), pointIn(edge, SECOND_X)];
    const angles = [numberIn(edge, START), numberIn(edge, END)] as const;
    // These angles are true ones, and not the ellipse's parameter.
    const [start, end] = angles.map((angle) =>
      Math.atan2(Math.sin(angle * DEGREE) / numberIn(edge, 40, 1), Math.cos(angle * DEGREE))
    );
    const curve = kind === 2
      ? circular(edge, ...angles, isForward)
      : kind === 3
      ? elliptic(edge, start, sweepOf(start, end, TURN), isForward)
      : splineOf(edge, numberIn(edge, 94, 3), 42);
    // A computed end would miss, by a hair, the point at which the next edge starts.
    return curve.slice(numberIn(edges.at(i - 1)!, 72) === 1 ? 1 : 0, -1);
  });
  return trace.length > 0 ? [{ trace, closed: true }] : [];
}
