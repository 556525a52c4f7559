// From one outline to its polygon. Most files need no more than this.
import { InputError } from "../../errors.ts";
import { Boundary } from "../../polygon/boundary.ts";
import { NotSimpleError } from "../../polygon/not_simple_error.ts";
import { Polygon } from "../../polygon/polygon.ts";
import type { Contents, Label, Outline } from "../contents.ts";
import { notify, type ReadOptions } from "../options.ts";
import { boxOf } from "../rings.ts";

/** The outline of a file that holds nothing else, unless the options ask for more than that. */
export function plainOutline(contents: Contents, options: ReadOptions): Outline | undefined {
  const { outlines, strokes, isDrawing } = contents, { pick, at, layers, gap, repair } = options;
  const asks = [pick, at, layers, gap, repair].some((option) => option !== undefined);
  return outlines.length === 1 && strokes.length === 0 && !isDrawing && !asks
    ? outlines[0]
    : undefined;
}

/** Gives the notices about the whole file. `unused` are the kinds of the shapes passed over. */
export function reportFile(
  contents: Contents,
  options: ReadOptions,
  unused?: readonly string[],
): void {
  const leftOut = contents.leftOut(unused);
  notify(options, ...contents.notices, ...leftOut ? [`Left out ${leftOut}`] : []);
}

/** Checks an outline and makes it a polygon. */
export function polygonOf(outline: Outline, options: ReadOptions): Polygon {
  const { ring } = outline, holes = options.outerRing ? [] : outline.holes ?? [];
  if (ring instanceof InputError) throw ring;
  let polygon;
  try {
    polygon = new Polygon(new Boundary([ring, ...holes]));
  } catch (error) {
    if (!(error instanceof NotSimpleError)) throw error;
    error.message += "; correct it, or pass the option repair";
    const { yDown = outline.yDown ?? false, geographic: claim = outline.geographic } = options;
    const geographic = isGeographic(boxOf(error.outline), { geographic: claim }, { onNotice() {} });
    error.view = { yDown, geographic };
    throw error;
  }
  notify(options, ...outline.notices ?? []);
  return labelled(polygon, outline, options);
}

/** The polygon with what the options, or else the file, say about it. */
export function labelled({ boundary }: Polygon, label: Label, options: ReadOptions): Polygon {
  const { name = label.name, yDown = label.yDown, crs = label.crs } = options;
  const geographic = isGeographic(boundary.bounds(), label, options);
  const [west, , east] = boundary.bounds(), { xs } = boundary;
  const jumps = (x: number, i: number): boolean => Math.abs(x - xs[boundary.next(i)]) > 180;
  if (geographic && west < -170 && east > 170 && xs.some(jumps)) {
    const advice = "if it should cross the 180th meridian, add 360 to the negative longitudes";
    notify(options, `An edge runs the long way round the globe; ${advice}`);
  }
  return new Polygon(boundary, { name, geographic, yDown, crs });
}

/** Whether coordinates within a box are degrees. A guess that may be wrong gets a notice. */
export function isGeographic(box: readonly number[], label: Label, options: ReadOptions): boolean {
  const [west, south, east, north] = box, claim = options.geographic ?? label.geographic;
  const inRange = west >= -360 && east <= 360 && south >= -90 && north <= 90;
  const span = Math.max(east - west, north - south);
  // A small shape far from the origin is more often a building on the globe than on a sheet.
  const isLikely = inRange && span < 1 && Math.hypot(west, south) > 20 * span;
  const metres = Number((span * 111e3).toPrecision(2));
  const across = metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
  const asLengths =
    "Took x and y as lengths; if they are longitude and latitude, pass the option geographic";
  const asDegrees = `Took x and y as degrees, which makes it about ${across} across; ` +
    "if they are lengths, set the option geographic to false";
  if (claim === "if-likely") {
    if (inRange) notify(options, isLikely ? asDegrees : asLengths);
    return isLikely;
  }
  if (claim && !inRange) {
    const fault = `(${west}, ${south}) to (${east}, ${north}) is out of range for degrees`;
    if (!options.geographic) notify(options, `${fault}; read as plain x and y`);
    else throw new InputError("bad-option", `${fault}; leave out the option geographic`);
    return false;
  }
  if (claim === "if-in-range" && !isLikely) notify(options, asDegrees);
  if (!claim && options.geographic === undefined && isLikely && !label.yDown) {
    notify(options, asLengths);
  }
  return !!claim;
}
