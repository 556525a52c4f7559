// The floor that no guard sees, exactly, as convex pieces. Most triangles are soon seen whole, so
// this leaves polygon-clipping a few small shapes to join in place of every guard's whole view.
import type { Convex } from "../../exact/convex.ts";
import type { Line, Point } from "../../exact/point.ts";
import { comparePoints, onSegment } from "../../exact/predicates.ts";
import { triangleOf } from "../../polygon/mesh/half_edges.ts";
import { locateTriangle } from "../../polygon/mesh/locate.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { withProgress } from "../../progress.ts";
import { flood } from "../../visibility/cone.ts";

/** What is left of a piece outside the meet of some half-planes. Parts with no area are dropped. */
function outside(piece: Convex, lines: readonly Line[]): Convex[] {
  const inside = piece.copy(), parts: Convex[] = [];
  for (const line of lines) {
    if (!inside.cornerLeftOf(line)) return [piece];
    if (!inside.cornerLeftOf(line.reversed())) continue;
    parts.push(inside.within([line.reversed()])!);
    inside.clip(line);
  }
  return parts;
}

/** Gives each piece a corner wherever another has one on its side, so rounding opens no crack. */
function conformed(pieces: Point[][]): Point[][] {
  const corners = [...new Set(pieces.flat())].map((at) => ({ at, x: at.x, y: at.y }))
    .sort((a, b) => a.x - b.x);
  const firstFrom = (x: number): number => {
    let low = 0;
    for (let step = 2 ** 30; step >= 1; step /= 2) if (corners[low + step - 1]?.x < x) low += step;
    return low;
  };
  return pieces.map((piece) =>
    piece.flatMap((p, i) => {
      const q = piece[(i + 1) % piece.length], between: Point[] = [];
      const right = Math.max(p.x, q.x), bottom = Math.min(p.y, q.y), top = Math.max(p.y, q.y);
      for (let k = firstFrom(Math.min(p.x, q.x)); corners[k]?.x <= right; k++) {
        const { at, y } = corners[k];
        if (y < bottom || y > top || at.equals(p) || at.equals(q)) continue;
        if (onSegment(p, q, at)) between.push(at);
      }
      const way = comparePoints(q, p);
      return [p, ...between.sort((a, b) => way * comparePoints(a, b))];
    })
  );
}

/** Where a guard stands, and for a camera the convex parts of its sector, as half-planes. */
export interface Eye {
  at: Point;
  parts?: Line[][];
}

/** The corners of each piece of floor that no eye sees. */
export function blindPieces({ boundary }: Polygon, eyes: readonly Eye[]): Point[][] {
  const count = boundary.mesh.origin.length / 3;
  const unseen = Array.from({ length: count }, (_, t) => [boundary.triangle(t)]);
  withProgress({}, "", (tick) =>
    eyes.forEach(({ at, parts }, i) => {
      tick(i / eyes.length, "Looking out from each guard");
      flood(boundary, at, locateTriangle(boundary, at), (entry, cone) => {
        const t = triangleOf(entry), sight = cone ? [cone.left, cone.right] : [];
        const views = parts?.map((part) => [...sight, ...part])
          .filter((lines) => boundary.triangle(t).within(lines)) ?? [sight];
        for (const lines of views) unseen[t] = unseen[t].flatMap((piece) => outside(piece, lines));
        return views.length > 0;
      });
    }));
  return conformed(unseen.flat().map((piece) => piece.vertices()));
}
