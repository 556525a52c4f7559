// The floor that guards see, and the blind spots that polygon-clipping makes of the rest.
import type { Point } from "../../exact/point.ts";
import type { Guarding } from "../../guarding/guarding.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { plural } from "../../text.ts";
import { INK } from "../colors.ts";
import type { Mark } from "../marks.ts";
import { coordinatesFor, type XY } from "../scene/viewport.ts";
import { blindPieces, type Eye } from "./blind_pieces.ts";
import { Sector } from "./sector.ts";
import type { Drawing } from "./pen.ts";

const SEEN = { color: "#fbf0c8", legend: "seen" },
  BLIND = { color: "#4b3f72", legend: "blind spot" };

/** `union` of polygon-clipping: shapes as lists of rings, the outer one first. */
export type Union = (shapes: XY[][][]) => XY[][][];

/** Grids to round to, in steps across the polygon. Finer ones often make it throw. */
const GRIDS = [2 ** 24, 2 ** 22, 2 ** 20, 2 ** 26];

/** The area within some rings, of which those that run clockwise are holes. */
function areaOf(rings: readonly XY[][]): number {
  let twice = 0;
  for (const ring of rings) {
    const [ox, oy] = ring[0];
    ring.forEach(([ax, ay], i) => {
      const [bx, by] = ring[(i + 1) % ring.length];
      twice += (ax - ox) * (by - oy) - (ay - oy) * (bx - ox);
    });
  }
  return twice / 2;
}

/** Pieces joined into spots, each a list of rings; nothing if the union fails on every grid. */
function joined(pieces: XY[][], outline: XY[], union: Union): XY[][][] | undefined {
  const [ox, oy] = outline[0];
  const span = outline.reduce(
    (most, [x, y]) => Math.max(most, Math.abs(x - ox), Math.abs(y - oy)),
    0,
  );
  for (const step of GRIDS.map((grid) => span / grid)) {
    const snap = ([x, y]: XY): XY => [Math.round((x - ox) / step), Math.round((y - oy) / step)];
    try {
      const spots = union(pieces.map((piece) => [piece.map(snap)]));
      // Where all that is blind is thinner than the grid, the pieces must stand for themselves.
      if (spots.length === 0) continue;
      return spots.map((rings) =>
        rings.map((ring) => ring.map(([x, y]) => [ox + x * step, oy + y * step]))
      );
    } catch {
      continue;
    }
  }
  return undefined;
}

/** The guards of a guarding. A camera sees only within its field of view and its range. */
export function eyesOf({ guards, problem: { camera } }: Guarding): Eye[] {
  return guards.map((guard) => ({
    at: guard.at,
    parts: camera && new Sector(guard, camera, camera.fieldOfView ?? 360).parts(),
  }));
}

/** The floor in one colour where some guard sees it, and in another where none does. */
export function drawFloor(polygon: Polygon, guards: readonly Eye[], union: Union): Drawing {
  const area = ([points, ...rings]: Point[][], look: typeof SEEN): Mark => (
    { kind: "area", points, rings, opacity: 1, under: true, ...look }
  );
  const legend = guards.some(({ parts }) => parts) ? "camera" : "guard";
  const walls = polygon.boundary.rings(), who = plural(guards.length, legend);
  const marks = [area(walls, SEEN)], radius = guards.length > 40 ? 2 : 4;
  for (const { at } of guards) {
    marks.push({ kind: "dot", at, color: INK, radius, tip: legend, legend });
  }
  const pieces = blindPieces(polygon, guards);
  if (pieces.length === 0) return { polygon, marks, caption: `No blind spot with ${who}` };

  const { place, point } = coordinatesFor([polygon.vertices]);
  const [floor, blind] = [walls, pieces].map((rings) => rings.map((ring) => ring.map(place)));
  const spots = joined(blind, floor[0], union)?.map((rings) =>
    rings.map((ring) => ring.map(point))
  );
  for (const rings of spots ?? [pieces]) marks.push(area(rings, BLIND));
  const percent = Number((100 * areaOf(blind) / areaOf(floor)).toPrecision(2));
  const count = spots ? plural(spots.length, "blind spot") : "Blind spots";
  return { polygon, marks, caption: `${count} with ${who}: ${percent}% of the floor` };
}
