// A camera's covering region is bounded by arcs. Its cells follow them from inside, by straight
// pieces with rational corners; which points belong to it is still decided exactly.
import { meet } from "../../exact/constructions.ts";
import type { Convex } from "../../exact/convex.ts";
import { Line, type Point } from "../../exact/point.ts";
import { side } from "../../exact/predicates.ts";
import { Rational } from "../../exact/rational.ts";
import { Real, ZERO } from "../../exact/real.ts";
import type { Chain } from "../../polygon/chain.ts";
import type { Camera } from "./camera.ts";
import { lensesOf } from "./lens.ts";
import { type Metric, Vector } from "./metric.ts";
import { CameraSearch } from "./search.ts";
import type { Shot } from "./shot.ts";

/** The straight pieces for a whole circle. */
const PIECES = 96;
/** The precision of the angles, which is far finer than that of the arcs. */
const BITS = 48;

let turns: Vector[] | undefined;

/** Rational points of the unit circle, about evenly round it from (1, 0). */
function unitTurns(): Vector[] {
  return turns ??= Array.from({ length: PIECES }, (_, k) => {
    const half = Math.PI * k / PIECES;
    const [c, s] = [Math.cos(half), Math.sin(half)].map((part) => BigInt(Math.round(1000 * part)));
    const part = (num: bigint): Real => Real.of(new Rational(num, c * c + s * s).reduced());
    return new Vector(part(c * c - s * s), part(2n * c * s));
  });
}

/** Convex sets of guards that cover a chain within a camera's limits, each with its triangle. */
export function cameraCells(chain: Chain, camera: Camera): [number, Convex][] {
  const { boundary } = chain.polygon, lens = lensesOf(camera, BITS).stricter;
  const search = new CameraSearch(boundary, lens, chain.start);
  const cells: [number, Convex][] = [];
  let parts: Line[][], reach: Line[];
  search.find(chain.edgeCount - 1, chain.to, (shot, part, cell) => {
    parts ??= partsInView(shot);
    reach ??= shot.discs.flatMap(({ centre }) =>
      inscribed(lens.metric, centre, new Vector(lens.range!, ZERO))
    );
    const { triangle } = cell, near = cell.set.within(reach);
    const sets = (part.onWall ? [[]] : parts).flatMap((lines) => near?.within(lines) ?? []);
    // A piece of wall adds nothing where the turn from end to end is in view, and may be a bare corner.
    if (
      part.onWall &&
      sets.every((set) => !part.guardIn(set) || set.corners.every((at) => shot.inView(at)))
    ) sets.length = 0;
    // What the straight pieces miss altogether is shown by one point of it.
    const guard = sets.length === 0 && part.guardIn(cell.set)?.();
    for (const set of guard ? [cell.set.only(guard)] : sets) cells.push([triangle, set]);
    return null;
  });
  return cells;
}

/** The sides of a polygon whose corners lie on a circle, the first at the end of `radius`. */
function inscribed(metric: Metric, centre: Point, radius: Vector): Line[] {
  const corners = unitTurns().map((turn) => metric.moved(centre, radius.turned(turn)));
  return corners.map((corner, k) => new Line(corner, corners[(k + 1) % PIECES]));
}

/** Convex parts, as half-planes, of where the chain is in view. Neighbours share whole sides. */
function partsInView(shot: Shot): Line[][] {
  const { lens: { metric, view, wide }, chord } = shot;
  if (!view) return [[]];
  if (shot.closed) return [];
  if (wide === 0) return [[chord]];
  const { centre } = shot.circle, radius = metric.vector(centre, chord.p);
  if (wide < 0) {
    // Outside the circle: between each two spokes, what lies beyond a tangent.
    const tangents = unitTurns().map((turn) => radius.turned(turn))
      .map((spoke) => metric.line(metric.moved(centre, spoke), spoke.rightward()));
    const spokes = tangents.map((tangent, k) =>
      new Line(centre, meet(tangents.at(k - 1)!, tangent))
    );
    return tangents.map((
      tangent,
      k,
    ) => [chord, tangent, spokes[k], spokes[(k + 1) % PIECES].reversed()]);
  }
  const arc = inscribed(metric, centre, radius).filter(({ q }) => side(chord, q) < 0);
  const cap = [chord.reversed(), ...arc, new Line(arc.at(-1)?.q ?? chord.p, chord.q)];
  const across = metric.vector(chord.p, chord.q).rightward();
  const [first, last] = [chord.p, chord.q].map((end) => metric.line(end, across));
  const strips = [[first.reversed()], [first, last.reversed()], [last]];
  return [...strips.map((strip) => [chord, ...strip]), ...arc.length > 0 ? [cap] : []];
}
