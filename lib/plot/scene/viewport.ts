// From exact points to the numbers in a spec, and from those to pixels.
import { Point } from "../../exact/point.ts";
import { Rational } from "../../exact/rational.ts";
import { pointsOf, type Scene } from "../marks.ts";

export type XY = [x: number, y: number];
type Box = [minX: number, minY: number, maxX: number, maxY: number];

/** The clear pixels round a picture, which hold its labels. */
const MARGIN = 26;
/** The narrowest picture, which leaves room for a caption. */
const LEAST_WIDTH = 300;

/** The least upright box round some sets of points. */
export function boxOf(sets: readonly (readonly Point[])[], place: (point: Point) => XY): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const points of sets) {
    for (const point of points) {
      const [x, y] = place(point);
      if (x < box[0]) box[0] = x;
      if (y < box[1]) box[1] = y;
      if (x > box[2]) box[2] = x;
      if (y > box[3]) box[3] = y;
    }
  }
  return box;
}

/** Coordinates that doubles can draw, and what the axes must then be called. */
export interface Coordinates {
  place(point: Point): XY;
  /** The inverse of `place`. */
  point(place: XY): Point;
  /** Absent when the coordinates are the user's own. */
  titles?: [string, string];
}

/** The user's own coordinates if doubles can tell them apart, or else shifted and scaled ones. */
export function coordinatesFor(sets: readonly (readonly Point[])[]): Coordinates {
  const near = (point: Point): XY => [point.x, point.y];
  const own: Coordinates = { place: near, point: ([x, y]) => Point.ofNumbers(x, y) };
  const box = boxOf(sets, near), span = Math.max(box[2] - box[0], box[3] - box[1]);
  const far = Math.max(...box.map(Math.abs)) > 1e8 * span, origin = sets.flat(1)[0];
  if (!far && span >= 1e-5 && span <= 1e12) return own;
  if (sets.every((points) => points.every((point) => point.equals(origin)))) return own;

  const [x0, y0] = far ? origin.rationals() : [new Rational(0n), new Rational(0n)];
  const shifted = (point: Point): Rational[] => {
    const [x, y] = point.rationals();
    return [x.sub(x0), y.sub(y0)];
  };
  let power = -Infinity;
  for (const { num, den } of sets.flat(1).flatMap(shifted)) {
    if (num !== 0n) power = Math.max(power, `${num < 0n ? -num : num}`.length - `${den}`.length);
  }
  if (Math.abs(power) <= 4) power = 0;
  const scale = 10n ** BigInt(Math.abs(power));
  const unit = power < 0 ? new Rational(1n, scale) : new Rational(scale);
  const title = (axis: string, zero: number): string =>
    `${axis}${far ? `, from about ${zero}` : ""}${power ? `, in units of 1e${power}` : ""}`;
  return {
    place: (point) => shifted(point).map((value) => value.div(unit).toNumber()) as XY,
    point: ([x, y]) =>
      Point.ofRationals(Rational.from(x).mul(unit).add(x0), Rational.from(y).mul(unit).add(y0)),
    titles: [title("x", origin.x), title("y", origin.y)],
  };
}

/** Tells whether a point is in the box round some others, or within a tenth of its size. */
export function nearTo(points: readonly Point[]): (point: Point) => boolean {
  const { place } = coordinatesFor([points]), [minX, minY, maxX, maxY] = boxOf([points], place);
  const slack = Math.max(maxX - minX, maxY - minY) / 10;
  return (point) => {
    const [x, y] = place(point);
    return Math.max(minX - x, x - maxX, minY - y, y - maxY) <= slack;
  };
}

/** A window on the plane. */
export interface View {
  readonly width: number;
  readonly height: number;
  /** Whether y grows down the page. */
  readonly yDown: boolean;
  /** A point as doubles, by a shift and a scaling of each axis. */
  place(point: Point): XY;
  /** Where a place is, in pixels from the top left. */
  pixel(place: XY): XY;
}

/** The window that the scenes of one panel share. */
export class Viewport implements View {
  readonly width: number;
  readonly height: number;
  readonly x: XY;
  readonly y: XY;
  readonly yDown: boolean;
  readonly titles?: [string, string];
  /** Whether the numbers in the spec are the user's own coordinates. */
  readonly faithful: boolean = true;
  /** A point's numbers in the spec, before rounding. */
  readonly place: (point: Point) => XY;
  readonly #decimals: XY;

  /** Frames the scenes within `room` pixels, unless they state a size of their own. */
  constructor(scenes: readonly Scene[], room: XY) {
    const { diagram, polygon, focus, equalAspect = true, width, height } = scenes[0];
    const maxWidth = width ?? (height ? Math.max(room[0], 2 * height) : room[0]);
    const maxHeight = height ?? (width ? width * room[1] / room[0] : room[1]);
    const { yDown = false, geographic = false } = polygon ?? scenes[0].view ?? {};
    this.yDown = yDown;
    if (diagram) {
      this.place = (point) => [point.x, point.y];
      this.width = Math.round(Math.min(maxWidth, maxHeight * diagram.aspect));
      this.height = Math.round(this.width / diagram.aspect);
      ({ x: this.x, y: this.y, titles: this.titles } = diagram);
    } else {
      const polygons = new Set(scenes.flatMap((scene) => scene.polygon ?? []));
      const sets = [...polygons].map((each) => each.vertices);
      for (const { marks, polygon } of scenes) {
        // A guard and its wedge lie within the polygon.
        for (const mark of marks) {
          if (!polygon || mark.group === undefined) sets.push(pointsOf(mark));
        }
      }
      const coordinates = coordinatesFor(focus ? [focus] : sets);
      this.place = coordinates.place;
      this.titles = coordinates.titles;
      this.faithful = !coordinates.titles;
      const [minX, minY, maxX, maxY] = boxOf(focus ? [focus] : sets, this.place);
      const middle = !geographic ? 0 : this.faithful ? (minY + maxY) / 2 : sets[0][0].y;
      const narrowing = Math.cos(Math.min(Math.abs(middle), 89) * Math.PI / 180);
      const span = Math.max(maxX - minX, maxY - minY) ||
        Math.max(1, Math.abs(minX), Math.abs(minY));
      const across = maxX - minX || span / 4, up = maxY - minY || span / 4;
      const margin = scenes.flatMap((scene) => scene.marks)
        .reduce(
          (most, mark) => mark.kind === "angle" ? Math.max(most, mark.radius + 2) : most,
          MARGIN,
        );
      const [roomX, roomY] = [maxWidth, maxHeight].map((room) => Math.max(room - 2 * margin, 20));
      // Pixels to one unit of each axis.
      let perX = roomX / across, perY = roomY / up;
      if (equalAspect) {
        perY = Math.min(perX / narrowing, perY);
        perX = perY * narrowing;
      }
      const least = Math.min(LEAST_WIDTH, maxWidth);
      this.width = Math.max(least, Math.round(across * perX) + 2 * margin);
      this.height = Math.round(up * perY) + 2 * margin;
      const about = (centre: number, half: number): XY => [centre - half, centre + half];
      this.x = about((minX + maxX) / 2, this.width / perX / 2);
      this.y = about((minY + maxY) / 2, this.height / perY / 2);
    }
    // A hundredth of a pixel leaves room to zoom, and keeps the spec short.
    const decimals = ([low, high]: XY, pixels: number): number =>
      Math.max(0, Math.min(Math.ceil(Math.log10(100 * pixels / (high - low))), 100));
    this.#decimals = [decimals(this.x, this.width), decimals(this.y, this.height)];
    this.x = this.x.map((value) => this.round(value, 0)) as XY;
    this.y = this.y.map((value) => this.round(value, 1)) as XY;
  }

  /** A coordinate on an axis, without the digits that no zoom will show. */
  round(value: number, axis: 0 | 1): number {
    return Number(value.toFixed(this.#decimals[axis])) + 0;
  }

  /** Where a place is before any zoom, in pixels from the top left. */
  pixel([x, y]: XY): XY {
    const down = (y - this.y[0]) / (this.y[1] - this.y[0]);
    return [
      this.width * (x - this.x[0]) / (this.x[1] - this.x[0]),
      this.height * (this.yDown ? down : 1 - down),
    ];
  }
}
