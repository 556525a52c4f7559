// Dots and their numbers, set so that no guard hides another, and no number hides a point.
import { INK, inkOn } from "../colors.ts";
import type { Dot } from "../marks.ts";
import type { LabelPlacer } from "./label_placer.ts";
import { distance, mix, pinned, pixelsOf, sidesBeyond } from "./pixels.ts";
import { type Look, type Row, rowOf, type Trail } from "./rows.ts";
import { widthOf } from "./text.ts";
import type { View, XY } from "./viewport.ts";

const BADGE_RADIUS = 9;
/** A longer number is written beside its dot. */
const MOST_DIGITS = 3;

/** More rings round one guard would hide the room. */
const MOST_RINGS = 4;

/** A dot, where it is and how large it is drawn. */
interface Spot {
  dot: Dot;
  place: XY;
  pixel: XY;
  radius: number;
}

/** Makes guards on one spot into rings round each other, the later outside. */
function pileUp(guards: readonly Spot[]): void {
  const cells = new Map<string, Spot[]>();
  for (const spot of guards) {
    // Among hundreds of small dots, those that merely touch are left as they are.
    const { radius } = spot.dot,
      near = radius < 3 ? 0.25 : 1.2 * radius,
      step = Math.min(radius, 3);
    const [column, row] = spot.pixel.map((value) => Math.floor(value / 6));
    for (let k = 0; k < 9; k++) {
      for (const other of cells.get(`${column + k % 3 - 1} ${row + (k / 3 | 0) - 1}`) ?? []) {
        if (distance(other.pixel, spot.pixel) > near) continue;
        spot.radius = Math.max(
          spot.radius,
          Math.min(other.radius + step, radius + MOST_RINGS * step),
        );
      }
    }
    cells.set(`${column} ${row}`, [...cells.get(`${column} ${row}`) ?? [], spot]);
  }
}

/** Widens a guard until it shows round the marks that lie on it, such as points of Q. */
function showRound(guard: Spot, spots: readonly Spot[]): void {
  for (const { dot: { role, shape, radius }, pixel } of spots) {
    if (role || shape === "ring" || radius <= 3 || distance(pixel, guard.pixel) > radius) continue;
    guard.radius = Math.max(guard.radius, Math.min(radius + 3, 8));
  }
}

/** Something small that a number must not cover: a dot, or a column. */
interface Speck {
  pixel: XY;
  radius: number;
  dot?: Dot;
}

/** The rings that are no larger than a number. */
function columnsAmong(rings: readonly Trail[], view: View): Speck[] {
  return rings.flatMap((ring) => {
    const pixels = pixelsOf(ring, view);
    const pixel = pixels.reduce((mean, next, i) => mix(mean, next, 1 / (i + 1)));
    const radius = pixels.reduce((most, next) => Math.max(most, distance(pixel, next)), 0);
    return radius < 2 * BADGE_RADIUS ? [{ pixel, radius }] : [];
  });
}

/** Whether a number on this spot would cover a speck. A ring that is wider than it still shows. */
function isCrowded(spot: Spot, specks: readonly Speck[]): boolean {
  return specks.some(({ dot, pixel, radius }) =>
    dot !== spot.dot && !(dot && dot.radius > BADGE_RADIUS) &&
    distance(pixel, spot.pixel) < BADGE_RADIUS + (dot?.badge ? BADGE_RADIUS : radius) - 1
  );
}

function badge({ dot, place }: Spot, shift?: XY): Row[] {
  const trails = [{ places: [place], shifts: shift && [shift] }], text = dot.badge!;
  const look: Look = {
    type: "text",
    depth: "badge",
    size: Math.min(11, 25 / text.length),
    inset: true,
  };
  return [
    rowOf({ type: "dot", depth: "dot", size: BADGE_RADIUS }, trails, dot),
    { ...rowOf(look, trails, { color: inkOn(dot.color), group: dot.group }), text },
  ];
}

/** The rows of some dots. A number stands on its dot, or else on a short lead beside it. */
export function dotRows(
  dots: readonly Dot[],
  rings: readonly Trail[],
  view: View,
  placer: LabelPlacer,
): Row[] {
  const spots = dots.map((dot): Spot => {
    const place = view.place(dot.at);
    return { dot, place, pixel: view.pixel(place), radius: dot.radius };
  });
  const guards = spots.filter(({ dot }) => dot.role === "guard");
  for (const guard of guards) if (guard.radius > 3) showRound(guard, spots);
  pileUp(guards);
  const specks = dots.some((dot) => dot.badge) ? [...spots, ...columnsAmong(rings, view)] : [];
  const rows: Row[] = [], aside: Spot[] = [];
  for (const spot of spots) {
    const { dot, place, pixel, radius } = spot,
      numbered = dot.badge && dot.badge.length <= MOST_DIGITS && !isCrowded(spot, specks);
    const depth = dot.under ? "head" : "dot";
    const look: Look = { type: "dot", depth, size: radius, shape: dot.shape };
    rows.push(...numbered ? badge(spot) : [rowOf(look, [{ places: [place] }], dot)]);
    const half = numbered ? BADGE_RADIUS : radius;
    placer.avoid(pixel, [half, half], dot.under ? 1 : 12);
    if (dot.badge && !numbered) aside.push(spot);
  }
  for (const spot of aside) {
    const { dot: { color, group }, place, pixel, radius } = spot;
    const text = spot.dot.badge!;
    if (text.length > MOST_DIGITS) {
      const shift = placer.place(pixel, [widthOf(text, 11) / 2, 5.5], radius + 2);
      const look: Look = { type: "text", depth: "label", size: 11 };
      rows.push({ ...rowOf(look, [pinned(place, [shift])], { color: INK, group }), text });
      continue;
    }
    const shift = placer.place(pixel, [BADGE_RADIUS, BADGE_RADIUS], Math.max(radius + 5, 12));
    const lead: Look = { type: "line", depth: "raised", size: 1.5 };
    rows.push(rowOf(lead, [pinned(place, [[0, 0], shift])], { color, group }));
    rows.push(...badge(spot, shift));
  }
  return rows;
}

/** One dot for each place that some dots would cover, and none far out of view. */
export function thinned(dots: readonly Dot[], view: View): Dot[] {
  const taken = new Set<string>();
  return dots.filter(({ at, radius, badge }) => {
    if (badge) return true;
    const pixel = view.pixel(view.place(at));
    const cell = pixel.map((value) => Math.round(value / (2 * radius)));
    return !sidesBeyond(pixel, view) && taken.size < taken.add(cell.join()).size;
  });
}
