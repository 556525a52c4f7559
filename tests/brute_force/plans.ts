// Seeded polygons with holes, each as its rings. Whether a hole fits is the oracle's word.
import { type CameraLimits, Polygon } from "../../mod.ts";
import { anyPolygon, fc, general, orthogonal, type Pairs, smallGrid } from "../arbitraries.ts";
import { exact, fits } from "../oracle.ts";

export type Rings = Pairs[];

export const polygonOf = ([outer, ...holes]: Rings) => Polygon.from(outer, { holes });

const scaled = (ring: Pairs, by: number): Pairs => ring.map(([x, y]) => [by * x, by * y]);
const box = (w: number, h: number): Pairs => [[0, 0], [w, 0], [w, h], [0, h]];
const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

/** Tries each shape at the points of a grid of `side` × `side`, from a random one on, until it fits. */
function furnished(
  rooms: fc.Arbitrary<Pairs>,
  shapes: fc.Arbitrary<Pairs>,
  { side, pitch = 1, most }: { side: number; pitch?: number; most: number },
): fc.Arbitrary<Rings> {
  const holes = fc.array(fc.tuple(shapes, between(0, side * side), fc.boolean()), {
    minLength: 1,
    maxLength: most,
  });
  return fc.noBias(fc.tuple(rooms, fc.boolean(), holes)).map(([room, reversed, holes]) => {
    const rings = [reversed ? room.toReversed() : room];
    for (const [shape, first, reversed] of holes) {
      const taken = rings.map((ring) => ring.map(exact)), [[x0, y0]] = shape;
      for (let k = 0; k < 60; k++) {
        const cell = (first + 97 * k) % (side * side);
        const dx = pitch * (cell % side) - x0, dy = pitch * Math.floor(cell / side) - y0;
        const hole: Pairs = shape.map(([x, y]) => [x + dx, y + dy]);
        if (!fits(taken, hole.map(exact))) continue;
        rings.push(reversed ? hole.reverse() : hole);
        break;
      }
    }
    return rings;
  }).filter((rings) => rings.length > 1);
}

const pillars = fc.tuple(between(1, 3), between(1, 3)).map(([w, h]) => box(w, h));
const wedges = fc.constantFrom<Pairs[]>(
  [[0, 0], [1, 0], [0, 1]],
  [[0, 0], [2, 1], [1, 2]],
  [[0, 0], [1, 1], [0, 2], [-1, 1]],
  [[0, 0], [3, 1], [2, 1]],
);

/** The kinds of plan, by the most vertices of the outer ring and the most holes. */
export const PLANS: Record<string, (size?: number, most?: number) => fc.Arbitrary<Rings>> = {
  general: (size = 9, most = 3) =>
    furnished(general(size).map((ring) => scaled(ring, 5)), general(5), {
      side: 100,
      pitch: 49_999,
      most,
    }),
  grid: (size = 9, most = 3) =>
    furnished(smallGrid(size).map((ring) => scaled(ring, 2)), fc.oneof(wedges, smallGrid(6)), {
      side: 14,
      most,
    }),
  orthogonal: (size = 10, most = 3) =>
    furnished(orthogonal(size).map((ring) => scaled(ring, 3)), fc.oneof(pillars, orthogonal(8)), {
      side: 24,
      most,
    }),
  /** Columns in line with each other, between which sight lines just pass. */
  hall: (_, most = 4) =>
    furnished(fc.constant(box(10, 8)), fc.oneof(fc.constant(box(1, 1)), wedges, pillars), {
      side: 5,
      pitch: 2,
      most,
    }),
};

/** A room crowded with holes of up to six corners, many of them hidden from the nearest guards. */
export const crowded = furnished(fc.constant(box(16, 16)), smallGrid(6), { side: 16, most: 9 });

/** All kinds. */
export const anyPlan = (size?: number, most?: number) =>
  fc.oneof(...Object.values(PLANS).map((kind) => kind(size, most)));

/** A number by which to pick one of some things. */
export const picks = between(0, 999);

/** A small plan, with holes or without, and a camera for it. Round limits make ties. */
export function filmed(): fc.Arbitrary<[Rings, CameraLimits]> {
  const maybe = (...values: number[]) =>
    fc.noBias(fc.oneof(fc.constant(undefined), fc.constantFrom(...values)));
  const views = maybe(30, 45, 60, 90, 90, 110.5, 135, 179, 180, 180, 200, 225, 270, 315, 350);
  const plans = fc.noBias(fc.oneof(anyPolygon(12).map((ring) => [ring]), anyPlan(8, 2)));
  return fc.tuple(plans, views, maybe(0.25, 0.4, 0.5, 0.7, 1), maybe(30, 45, 45, 60, 75, 85, 89))
    .filter((drawn) => drawn.slice(1).some(Boolean))
    .map(([rings, fieldOfView, share, maxIncidence]) => {
      const xs = rings[0].map(([x]) => x), ys = rings[0].map(([, y]) => y);
      const size = Math.max(...[xs, ys].map((values) => Math.max(...values) - Math.min(...values)));
      return [rings, {
        fieldOfView,
        range: share && Math.ceil(2 * share * size) / 2,
        maxIncidence,
      }];
    });
}
