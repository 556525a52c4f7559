// From what a file holds to the polygons that the user asked for.
import { InputError, quote } from "../errors.ts";
import type { PointLike } from "../exact/point.ts";
import { Polygon } from "../polygon/polygon.ts";
import { grouped, plural } from "../text.ts";
import { at, Contents, type Outline, type Reader } from "./contents.ts";
import type { Source } from "./detect.ts";
import type { ReadOptions } from "./options.ts";

/** The most polygons that a message lists. */
const LISTED = 10;
const ENCODING_ADVICE = "save it as UTF-8, or name its encoding with the option encoding";

function notify({ onNotice = console.warn }: ReadOptions, message: string): void {
  onNotice(message);
}

/** The outlines of a source, of which there is at least one. */
export function outlinesOf(source: Source, read: Reader, options: ReadOptions): Outline[] {
  const contents = new Contents();
  try {
    read(source.text, contents, options);
  } catch (error) {
    if (source.guessed && error instanceof InputError && error.code === "syntax") {
      error.message += ` (the file is not UTF-8: ${ENCODING_ADVICE})`;
    }
    throw error;
  }
  const { outlines, notices, leftOut } = contents;
  if (outlines.length === 0) {
    const found = leftOut ? `, only ${leftOut}; draw the wall as one closed outline` : "";
    throw new InputError("no-polygon", `The input holds no polygon${found}`);
  }
  if (leftOut) notices.push(`Left out ${leftOut}: only closed outlines are read`);
  const doubtful = source.guessed && outlines.find(({ name = "" }) => /[^ -~]/.test(name));
  if (doubtful) {
    const name = quote(doubtful.name);
    notices.push(`The file is not UTF-8; if the name ${name} is wrong, ${ENCODING_ADVICE}`);
  }
  for (const notice of notices) notify(options, notice);
  return outlines;
}

/** The only polygon, or the one that the options pick. */
export function onePolygon(outlines: readonly Outline[], options: ReadOptions): Polygon {
  const outline = outlines[indexOf(outlines, options.pick)];
  return polygonOf(outline, options);
}

function indexOf(outlines: readonly Outline[], pick: number | string | undefined): number {
  const all = [...outlines.keys()], holds = `The input holds ${plural(all.length, "polygon")}`;
  if (pick === undefined) {
    if (all.length === 1) return 0;
    const advice = "choose one by its number or name with the option pick";
    throw new InputError("several-polygons", `${holds}: ${listing(outlines, all)}; ${advice}`);
  }
  if (typeof pick === "number" && pick < all.length) return pick;
  const named = all.filter((i) => outlines[i].name === `${pick}`.normalize());
  if (named.length === 1) return named[0];
  if (named.length === 0) {
    const message = `There is no polygon ${quote(pick)}. ${holds}: ${listing(outlines, all)}`;
    throw new InputError("no-polygon", message);
  }
  const share = `${grouped(named.length)} polygons are named ${quote(pick)}`;
  throw new InputError("several-polygons", `${share}: ${listing(outlines, named)}; pick a number`);
}

function listing(outlines: readonly Outline[], indices: readonly number[]): string {
  const entries = indices.slice(0, LISTED).map((index) => {
    const { name, ring, holes } = outlines[index];
    const size = ring instanceof InputError ? "unreadable" : plural(ring.length, "point");
    const facts = holes ? `${size}, ${plural(holes, "hole")}` : size;
    return `${index}${name === undefined ? "" : ` ${quote(name)}`} (${facts})`;
  });
  if (indices.length > LISTED) entries.push(`and ${grouped(indices.length - LISTED)} more`);
  return entries.join(", ");
}

/** Checks an outline and makes it a polygon. */
export function polygonOf(outline: Outline, options: ReadOptions): Polygon {
  const { ring, holes } = outline;
  if (ring instanceof InputError) throw ring;
  if (holes && !options.outerRing) {
    const advice = "pass the option outerRing to guard its outer wall alone";
    throw new InputError("holes", `The polygon has ${plural(holes, "hole")}; ${advice}`);
  }
  const { boundary } = Polygon.from(ring as PointLike[]);
  if (outline.notice) notify(options, outline.notice);
  let geographic = options.geographic ?? outline.geographic;
  if (geographic) {
    const [west, south, east, north] = boundary.bounds();
    const inRange = west >= -360 && east <= 360 && south >= -90 && north <= 90;
    const range = `(${west}, ${south}) to (${east}, ${north}) is out of range for degrees`;
    if (!inRange && options.geographic) {
      throw new InputError("bad-option", `${range}; leave out the option geographic`);
    }
    if (!inRange && geographic === true) notify(options, `${range}; read as plain x and y`);
    if (inRange && west < -170 && east > 170 && crossesAntimeridian(boundary.xs)) {
      const advice = "if it should cross the 180th meridian, add 360 to the negative longitudes";
      notify(options, `An edge runs the long way round the globe; ${advice}`);
    }
    geographic = inRange;
  }
  const { name = outline.name, yDown = outline.yDown } = options;
  return new Polygon(boundary, { name, geographic, yDown });
}

function crossesAntimeridian(longitudes: Float64Array): boolean {
  return longitudes.some((longitude, i) => Math.abs(longitude - longitudes.at(i - 1)!) > 180);
}

/** Each outline as a polygon, or as the reason why it is none. */
export function everyPolygon(
  outlines: readonly Outline[],
  options: ReadOptions,
  file?: string,
): (Polygon | InputError)[] {
  if (options.pick !== undefined) {
    throw new InputError("bad-option", "Leave out the option pick to read every polygon");
  }
  return outlines.map((outline) => {
    try {
      return polygonOf(outline, options);
    } catch (error) {
      if (error instanceof InputError) return at(file, error) as InputError;
      throw error;
    }
  });
}
