// The narrow places of a drawing: where a disc that rolls along the floor would stick.
import { between } from "../../exact/constructions.ts";
import type { Point } from "../../exact/point.ts";
import { orient } from "../../exact/predicates.ts";
import { distance } from "../rings.ts";
import { type Edge, type Foot, footOn } from "./edges.ts";
import type { Faces, Side } from "./faces.ts";

/** The cosine up to which an opening counts as square to its jamb: real doors are a little askew. */
const ASKEW = 0.04;
/** A width that was measured from the drawing and typed in may fall short by its rounding. */
const ROUNDING = 1 + 1e-9;

/** The borders of the sectors round a corner. */
const RAYS = Array.from(
  { length: 16 },
  (_, i) => [Math.cos(i * Math.PI / 8), Math.sin(i * Math.PI / 8)],
);

/**
 * Edges across the openings. Each runs from a corner that juts out, or the end of a line, to the
 * nearest point of another wall, and no third wall comes into the circle that it spans. `widthAt`
 * gives the widest opening to shut at a corner, from the sides that leave it.
 */
export function acrossOpenings(
  faces: Faces,
  added: Edge["added"],
  widthAt: (sides: readonly Side[]) => number,
): Edge[] {
  const edges: Edge[] = [];
  for (const [corner, sides] of faces.around) {
    const width = widthAt(sides) * ROUNDING;
    if (width === 0 || !jutsOut(corner, sides)) continue;
    const near = wallsNear(faces, corner, width);
    for (const [rank, { edge, t, x, y, distance: span }] of near.entries()) {
      const dx = x - corner.ax, dy = y - corner.ay;
      const isClear = ({ to }: Side): boolean =>
        (to.ax - corner.ax) * dx + (to.ay - corner.ay) * dy <= ASKEW * span * distance(corner, to);
      if (edge.a === corner || edge.b === corner || !sides.every(isClear)) continue;
      // Only a wall that is nearer to the corner can come into the circle.
      const centre = { ax: x - dx / 2, ay: y - dy / 2 }, radius = span / 2 * (1 - ASKEW ** 2);
      let blocker = 0;
      while (blocker < rank && footOn(near[blocker].edge, centre).distance >= radius) blocker++;
      if (blocker === rank) edges.push({ a: corner, b: landing(edge, corner, t, span), added });
    }
  }
  return edges;
}

/** The edges within `width` of a corner, the nearest first, without those that lie far behind others. */
function wallsNear(faces: Faces, corner: Point, width: number): (Foot & { edge: Edge })[] {
  for (let reach = width / 81;; reach = Math.min(3 * reach, width)) {
    const near = faces.index.near(corner, reach).map((edge) => ({ edge, ...footOn(edge, corner) }))
      .filter(({ distance }) => distance <= reach);
    // Whether every direction of a sector goes more than `least` along the way to a point.
    const isShut = (sector: number, x: number, y: number, least: number): boolean =>
      [RAYS[sector], RAYS.at(sector - 1)!]
        .every(([cos, sin]) => cos * (x - corner.ax) + sin * (y - corner.ay) > least);
    const isHemmedIn = RAYS.every((_, sector) =>
      faces.around.get(corner)!
        .some(({ to }) => isShut(sector, to.ax, to.ay, ASKEW * distance(corner, to))) ||
      near.some(({ x, y, distance }) =>
        distance > 0 && isShut(sector, x, y, 1.1 * distance ** 2 / reach)
      )
    );
    if (isHemmedIn || reach >= width) return near.sort((p, q) => p.distance - q.distance);
  }
}

function jutsOut(corner: Point, sides: readonly Side[]): boolean {
  return sides.length === 1 ||
    sides.some(({ to }, i) => orient(corner, sides.at(i - 1)!.to, to) < 0);
}

/** The end of the edge if that is about opposite the corner, or else the exact foot. */
function landing({ a, b }: Edge, corner: Point, t: number, span: number): Point {
  if (Math.min(t, 1 - t) * distance(a, b) <= ASKEW * span) return t < 0.5 ? a : b;
  const [[ax, ay], [bx, by], [x, y]] = [a, b, corner].map((point) => point.rationals());
  const dx = bx.sub(ax), dy = by.sub(ay);
  const along = x.sub(ax).mul(dx).add(y.sub(ay).mul(dy));
  return between(a, b, along.div(dx.mul(dx).add(dy.mul(dy))).reduced());
}
