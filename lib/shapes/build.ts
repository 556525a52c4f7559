// What the shapes share: checks of their arguments, and ways to list points.
import { demand, wholeNumber } from "../options.ts";
import { MAX_VERTICES } from "../polygon/vertices.ts";

export type Pair = [x: number, y: number];

/** Checks a size, which is at most the limit on vertices unless `most` says otherwise. */
export function checkCount(name: string, value: number, least: number, most = MAX_VERTICES): void {
  demand(name, value, wholeNumber(least, most));
}

/** The numbers from 0 up to, but without, `count`. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i);
}

/** The grid point nearest to the one with these polar coordinates. */
export function polar(radius: number, angle: number): Pair {
  return [roundToEven(radius * Math.cos(angle)), roundToEven(radius * Math.sin(angle))];
}

/** Ties go to the even neighbour, so that a point and its mirror image round alike. */
function roundToEven(value: number): number {
  const up = Math.round(value);
  return (up - value === 0.5 && up % 2 !== 0 ? up - 1 : up) + 0;
}

/** The points whose coordinates are listed as x, y, x, y and so on. */
export function pairs(coordinates: readonly number[]): Pair[] {
  return range(coordinates.length / 2).map((i) => [coordinates[2 * i], coordinates[2 * i + 1]]);
}

/** The points of `pairs`, and then their images in the x axis, backwards. */
export function mirrored(coordinates: readonly number[]): Pair[] {
  const half = pairs(coordinates);
  return [...half, ...half.map(([x, y]): Pair => [x, -y]).reverse()];
}
