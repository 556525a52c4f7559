// From a face to a polygon. A face may have a line with floor on both sides, or a point at which
// its walls touch; a polygon may not. Only those places change.
import { InputError } from "../../errors.ts";
import { between, meet } from "../../exact/constructions.ts";
import { Line, Point } from "../../exact/point.ts";
import { orient } from "../../exact/predicates.ts";
import { Rational } from "../../exact/rational.ts";
import { NotSimpleError } from "../../polygon/not_simple_error.ts";
import { Polygon } from "../../polygon/polygon.ts";
import { boxOf, distance, sizeOf } from "../rings.ts";
import { simplest } from "./edges.ts";
import { type Face, ringsOf } from "./faces.ts";

/** A straight stretch of a walk. It is thick if it has the floor on both sides. */
interface Run {
  from: Point;
  readonly to: Point;
  readonly thick: boolean;
  /** Whether the walk turns left at its end, as it was drawn and before any kink was dropped. */
  readonly isConvex: boolean;
}

/** The thickness is a power of ten: first about this share of the floor's size, then thinner. */
const SHARE = 1e-3, TRIES = 12;

/**
 * The polygon of a face, with the thickness that it took, if any. `isStraight` tells a point on
 * the way between two others that is no corner.
 */
export function polygonOfFace(
  face: Face,
  isStraight: (before: Point, point: Point, after: Point) => boolean,
): { polygon: Polygon; thickness?: number } {
  const rings = ringsOf(face), seen = new Set<Point>(), touching = new Set<Point>();
  for (const point of rings.flat()) (seen.has(point) ? touching : seen).add(point);
  const walks = face.map(({ sides }) =>
    runsOf(
      sides.map(({ from, to, twin, next }) => {
        return {
          from,
          to,
          thick: twin.cycle.face === face,
          isConvex: orient(from, to, next.to) > 0,
        };
      }),
      isStraight,
    )
  );
  const changes = touching.size > 0 || walks.some((runs) => runs.some(({ thick }) => thick));
  const first = Math.floor(Math.log10(SHARE * sizeOf(boxOf(rings[0]))));
  for (let power = first;; power--) {
    const thickness = Number(`1e${power}`);
    const [outer, ...holes] = walks.map((runs) =>
      runs.flatMap((run, i) => corner(runs.at(i - 1)!, run, touching.has(run.from), thickness))
        .map(simplest)
    );
    try {
      return { polygon: Polygon.from(outer, { holes }), ...changes && { thickness } };
    } catch (error) {
      if (!changes || !(error instanceof InputError) || error.code === "limit") throw error;
      if (power > first - TRIES) continue;
      const place = error instanceof NotSimpleError ? ` at ${error.at}` : "";
      const advice = "shut it with the option gap";
      throw new InputError("not-simple", `The floor has too fine a crack${place}; ${advice}`);
    }
  }
}

function runsOf(sides: Run[], isStraight: (a: Point, b: Point, c: Point) => boolean): Run[] {
  const goesOn = (run: Run, next: Run): boolean =>
    run.thick === next.thick && run.from !== next.to && isStraight(run.from, run.to, next.to);
  const runs: Run[] = [];
  for (const side of sides) {
    if (runs.length > 0 && goesOn(runs.at(-1)!, side)) side.from = runs.pop()!.from;
    runs.push(side);
  }
  if (runs.length > 2 && goesOn(runs.at(-1)!, runs[0])) runs[0].from = runs.pop()!.from;
  return runs;
}

/** The points that stand for the corner between two runs. */
function corner(before: Run, after: Run, touches: boolean, thickness: number): Point[] {
  const u = before.from, v = after.from, w = after.to, { isConvex } = before;
  // A convex corner is cut off on its walls, which keeps it clear of whatever else meets there.
  const cut = (end: Point): Point => {
    const share = Math.min(thickness / distance(v, end), 0.3);
    return isConvex ? between(v, end, Rational.from(share.toPrecision(1))) : v;
  };
  if (!before.thick && !after.thick) return touches ? [cut(u), cut(w)] : [v];

  const [first, second] = [before, after].map((run) => lineOf(run, thickness));
  const ahead = ((v.ax - u.ax) * (w.ax - v.ax) + (v.ay - u.ay) * (w.ay - v.ay)) /
    (distance(u, v) * distance(v, w));
  // Lines that are nearly parallel meet far away.
  if (before.thick && after.thick) {
    if (ahead > 0.99) return [first.q];
    return isConvex || ahead > -0.5 ? [meet(first, second)] : [first.q, second.p];
  }
  if (isConvex && ahead < 0.9) return [meet(first, second)];
  return before.thick ? [first.q, cut(w)] : [cut(u), second.p];
}

/** The line of a run; if it is thick, moved into the floor by a short decimal, and so parallel. */
function lineOf({ from, to, thick }: Run, thickness: number): Line {
  if (!thick) return new Line(from, to);
  const length = distance(from, to), unit = Rational.from(thickness).div(new Rational(200n));
  const [dx, dy] = [from.ay - to.ay, to.ax - from.ax]
    .map((part) => unit.mul(Rational.from((100 * part / length).toFixed(0))));
  const [p, q] = [from, to].map((point) => {
    const [x, y] = point.rationals();
    return Point.ofRationals(x.add(dx).reduced(), y.add(dy).reduced());
  });
  return new Line(p, q);
}
