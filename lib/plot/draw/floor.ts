// The floor that guards see. This is a picture and no proof, so it is worked out in doubles.
import type { Point } from "../../exact/point.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { withProgress } from "../../progress.ts";
import { plural } from "../../text.ts";
import { visibilityRegion } from "../../visibility/regions.ts";
import { INK } from "../colors.ts";
import type { Drawing } from "./pen.ts";
import type { Mark } from "../marks.ts";
import { coordinatesFor, type XY } from "../scene/viewport.ts";

const SEEN = "#fbf0c8", BLIND = "#4b3f72";

/** `difference` of polygon-clipping: shapes as lists of rings, the outer one first. */
export type Difference = (subject: XY[][], ...clips: XY[][][]) => XY[][][];

/** Grids to round to, in steps across the polygon. Finer ones often make it throw. */
const GRIDS = [2 ** 24, 2 ** 22, 2 ** 20, 2 ** 26];

/** The area and the perimeter of a ring. */
function measure(ring: readonly XY[]): { area: number; perimeter: number } {
  let twice = 0, perimeter = 0;
  const [ox, oy] = ring[0];
  ring.forEach(([ax, ay], i) => {
    const [bx, by] = ring[(i + 1) % ring.length];
    twice += (ax - ox) * (by - oy) - (ay - oy) * (bx - ox);
    perimeter += Math.hypot(bx - ax, by - ay);
  });
  return { area: Math.abs(twice) / 2, perimeter };
}

/** The rings of the floor outside all views, and their share of it; null if clipping fails. */
function blindSpots(polygon: Polygon, views: (readonly Point[])[], difference: Difference) {
  const { place, point } = coordinatesFor([polygon.vertices]),
    outline = polygon.vertices.map(place);
  const [ox, oy] = outline[0];
  const span = outline.reduce(
    (most, [x, y]) => Math.max(most, Math.abs(x - ox), Math.abs(y - oy)),
    0,
  );
  for (const grid of GRIDS) {
    const snap = (
      [x, y]: XY,
    ): XY => [Math.round((x - ox) / span * grid), Math.round((y - oy) / span * grid)];
    const whole = outline.map(snap);
    let pieces: XY[][][];
    try {
      pieces = difference([whole], ...views.map((view) => [view.map(place).map(snap)]));
    } catch {
      continue;
    }
    // Every view touches the wall, so no blind spot has a hole. Rounding leaves slivers a step
    // wide.
    const rings = pieces.map(([ring]) => ring).filter((ring) => {
      const { area, perimeter } = measure(ring);
      return area > perimeter;
    });
    return {
      share: rings.reduce((sum, ring) => sum + measure(ring).area, 0) / measure(whole).area,
      rings: rings.map((ring) =>
        ring.map(([x, y]) => point([ox + x / grid * span, oy + y / grid * span]))
      ),
    };
  }
  return null;
}

/** The floor in one colour where some guard sees it, and in another where none does. */
export function drawFloor(
  polygon: Polygon,
  guards: readonly Point[],
  difference: Difference,
): Drawing {
  const views = withProgress({}, "", (tick) =>
    guards.flatMap((at, i) => {
      tick(i / guards.length, "Looking out from each guard");
      return visibilityRegion(polygon, at).outline.filter((ring) => ring.length > 2);
    }));
  const seen = (points: readonly Point[]): Mark => ({
    kind: "area",
    points,
    color: SEEN,
    opacity: 1,
    legend: "seen",
    under: true,
  });
  const blind = (points: readonly Point[]): Mark => (
    { kind: "area", points, color: BLIND, opacity: 1, legend: "blind spot", under: true }
  );
  const dots = guards.map((at): Mark => ({
    kind: "dot",
    at,
    color: INK,
    radius: guards.length > 40 ? 2 : 4,
    tip: "guard",
  }));
  const spots = blindSpots(polygon, views, difference), who = plural(guards.length, "guard");
  if (!spots) {
    // Painting the views over a blind floor gives the same picture, but no numbers.
    const marks = [blind(polygon.vertices), ...views.map(seen), ...dots];
    return { polygon, marks, caption: `The floor seen by ${who}; its area could not be measured` };
  }
  const { rings, share } = spots, percent = Number((100 * share).toPrecision(2));
  const caption = rings.length === 0
    ? `No blind spot with ${who}`
    : `${plural(rings.length, "blind spot")} with ${who}: ${percent}% of the floor`;
  return { polygon, marks: [seen(polygon.vertices), ...rings.map(blind), ...dots], caption };
}
