// What a drawing means when no option says. A wrong guess is worse than a question, so each rule
// asks for a clear lead.
import type { Face } from "../floor/faces.ts";
import { Floors, type Wall } from "../floor/floors.ts";
import type { ReadOptions } from "../options.ts";
import { boxArea, boxHolds, boxOf, lengthOf, perimeterOf, sizeOf } from "../rings.ts";
import { Space, spacesOf } from "./space.ts";

/** Whether the only closed shape of a drawing is its floor, among these loose lines. */
export function standsAlone(
  shape: Space,
  loose: readonly Wall[],
  { outerRing }: ReadOptions,
): boolean {
  const [outer, ...holes] = shape.rings;
  // The body of a wall is a ring round something larger.
  if (!outerRing && holes.some((hole) => new Space([hole]).area > shape.area)) return false;
  if (loose.length === 0) return true;
  const inkOf = (walls: readonly Wall[]): number =>
    walls.reduce((sum, { points }) => sum + lengthOf(points), 0);
  const perimeter = perimeterOf(outer), span = boxOf(loose.flatMap(({ points }) => points));
  // A table has more wall all round it, and a frame has the plan within it.
  const isDwarfed = boxHolds(span, shape.box) && boxArea(span) > 3 * boxArea(shape.box);
  if (isDwarfed && inkOf(loose) > perimeter) return false;
  const within = loose.filter(({ points }) => boxHolds(shape.box, boxOf(points)));
  const isRectangle = shape.area > 0.999 * boxArea(shape.box);
  if (isRectangle && inkOf(within) > perimeter / 4) return false;
  const [rival] = spacesOf(new Floors(loose, {}));
  return !rival || rival.space.area < shape.area / 2;
}

/** The one floor that some walls enclose, if all else is furniture or masonry. */
export function onlyFloor(floors: Floors): { face: Face; space: Space } | undefined {
  const [best, ...rest] = spacesOf(floors);
  if (!best) return undefined;
  const { area, width } = best.space;
  // Where a door stands open, all that is enclosed is a cupboard or the inside of the walls.
  const span = boxOf(floors.faces.around.keys());
  if (area < boxArea(span) / 5) return undefined;
  const rivals = rest.filter(({ space }) => space.width > width / 5);
  return rivals.some(({ space }) => space.area > area / 20) ? undefined : best;
}

/** Whether a shape is as thin and hollow as the body of a wall. */
export function looksLikeMasonry({ area, width, box }: Space): boolean {
  return width < sizeOf(box) / 25 && area < boxArea(box) / 4;
}
