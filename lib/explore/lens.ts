// The window on the plane, which pans and zooms, and the way back from a pixel to an exact point.
import type { Point } from "../exact/point.ts";
import { type Coordinates, coordinatesFor, type XY } from "../plot/scene/viewport.ts";
import type { Draft } from "./draft.ts";

/** The clear pixels beside a draft that has just been fitted, and above and below it. */
const MARGINS = [30, 46];
/** The fewest pixels between two lines of the grid. */
const LEAST_CELL = 5;
/** How far one can zoom out and in. Beyond that, doubles no longer tell pixels apart. */
const LEAST_ZOOM = 0.02, MOST_ZOOM = 20_000;

interface Fit {
  coordinates: Coordinates;
  /** Pixels to one unit of each axis, with a sign for the way that it grows. */
  scale: XY;
}

export class Lens {
  readonly place: (point: Point) => XY;

  private constructor(
    readonly width: number,
    readonly height: number,
    private readonly fit: Fit,
    private readonly centre: XY,
    readonly zoom: number,
  ) {
    this.place = fit.coordinates.place;
  }

  /** The lens that shows all of some points of a draft. */
  static fitting(points: readonly Point[], options: Draft["options"], [width, height]: XY): Lens {
    const coordinates = coordinatesFor([points]), places = points.map(coordinates.place);
    const [[left, right], [low, high]] = [0, 1].map((axis) =>
      [Math.min, Math.max].map((pick) => places.reduce((a, b) => pick(a, b[axis]), places[0][axis]))
    );
    const latitude = options.geographic ? Math.min(Math.abs(points[0].y), 89) : 0;
    const narrowing = Math.cos(latitude * Math.PI / 180);
    const [across, down] = [width, height].map((all, axis) =>
      Math.max(all - 2 * MARGINS[axis], 40)
    );
    const most = Math.min(across / (right - left) / narrowing, down / (high - low));
    const unit = Number.isFinite(most) ? most : 1;
    const scale: XY = [unit * narrowing, options.yDown ? unit : -unit];
    const centre: XY = [(left + right) / 2, (low + high) / 2];
    return new Lens(width, height, { coordinates, scale }, centre, 1);
  }

  get yDown(): boolean {
    return this.fit.scale[1] > 0;
  }

  /** Pixels to one unit of an axis. */
  perUnit(axis: 0 | 1): number {
    return this.fit.scale[axis] * this.zoom;
  }

  pixel([x, y]: XY): XY {
    return [
      this.width / 2 + (x - this.centre[0]) * this.perUnit(0),
      this.height / 2 + (y - this.centre[1]) * this.perUnit(1),
    ];
  }

  pixelOf(point: Point): XY {
    return this.pixel(this.place(point));
  }

  /** The inverse of `pixel`. */
  placeAt([x, y]: XY): XY {
    return [
      this.centre[0] + (x - this.width / 2) / this.perUnit(0),
      this.centre[1] + (y - this.height / 2) / this.perUnit(1),
    ];
  }

  /** The side of a cell of the grid: a power of ten, or half of one. */
  get gridStep(): number {
    const least = LEAST_CELL / Math.abs(this.perUnit(1)), power = powerOfTenAbove(least);
    return power / 2 >= least ? power / 2 : power;
  }

  /** The point at a pixel: on the grid, or else with no more digits than the pixel tells. */
  pointAt(pixel: XY, onGrid = false): Point {
    const step = onGrid ? this.gridStep : powerOfTenAbove(0.1 / Math.abs(this.perUnit(1)));
    const round = (value: number): number =>
      Number((Math.round(value / step) * step).toPrecision(15)) + 0;
    return this.fit.coordinates.point(this.placeAt(pixel).map(round) as XY);
  }

  /** The lens that shows at `to` what this one shows at `from`, `factor` times as large. */
  moved(from: XY, to: XY, factor = 1): Lens {
    const { width, height, fit } = this, held = this.placeAt(from);
    const zoom = Math.max(LEAST_ZOOM, Math.min(this.zoom * factor, MOST_ZOOM));
    const centre = new Lens(width, height, fit, held, zoom).placeAt([
      width - to[0],
      height - to[1],
    ]);
    return new Lens(width, height, fit, centre, zoom);
  }
}

function powerOfTenAbove(value: number): number {
  return Number(`1e${Math.ceil(Math.log10(value))}`);
}
