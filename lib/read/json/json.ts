import { InputError, quote } from "../../errors.ts";
import { axesAmong } from "../axes.ts";
import { at, type Contents, type Label, nameFrom } from "../contents.ts";
import { checkMarks } from "../limits.ts";
import { type Fields, isFields, isGeoJson, listIn, readGeoJson } from "./geojson.ts";
import { parseJsonValues } from "./syntax.ts";

/** The keys under which an object may hold its outer ring. CG:SHOP uses the first. */
const RING_KEYS = ["outer_boundary", "polygon", "points", "vertices", "coordinates"];
/** The keys under which it may hold its holes. */
const HOLES = /^(?:holes|interiors|inner_?(?:rings|boundaries)|obstacles)$/i;
/** The versions of the result file. */
const RESULT = /^contiguous-guarding\/[12]$/;

/** Reads points, rings, GeoJSON, a CG:SHOP instance or a result file; or one such on each line. */
export function readJson(text: string, contents: Contents): void {
  checkMarks(text, ["[", "{", "("]);
  let values;
  try {
    values = parseJsonValues(text);
  } catch (error) {
    const broken = error instanceof InputError && error.code === "syntax";
    if (broken && isJsonLines(text)) return readLines(text, contents);
    throw error;
  }
  if (values.length === 1) readValue(values[0], contents, {});
  else if (isPoint(values[0])) readRings([values], contents, {});
  else readEach(values, contents);
}

function isJsonLines(text: string): boolean {
  const [first, second = ""] = text.trimStart().split("\n", 2);
  return /^.?\{.*\}\s*$/.test(first) && /^.?\{/.test(second) && /"(type|polygon)"/.test(first);
}

/** One line at a time, so that a damaged line costs only its own polygon. */
function readLines(text: string, contents: Contents): void {
  for (const [i, line] of text.split("\n").entries()) {
    const label = { place: `line ${i + 1}` };
    contents.attempt(label, () => {
      for (const value of parseJsonValues(line, i + 1)) readValue(value, contents, label);
    });
  }
}

function readEach(values: readonly unknown[], contents: Contents): void {
  for (const [i, value] of values.entries()) {
    const label = { place: `[${i}]` };
    contents.attempt(label, () => readValue(value, contents, label));
  }
}

function isPoint(value: unknown): boolean {
  if (Array.isArray(value)) return value.some((item) => item !== null && typeof item !== "object");
  if (!isFields(value) || isGeoJson(value)) return false;
  return !RING_KEYS.some((key) => key in value) && axesAmong(Object.keys(value)).length > 0;
}

function readValue(value: unknown, contents: Contents, label: Label): void {
  if (isFields(value)) return readObject(value, contents, label);
  const list = listIn(value, "a polygon"), [first] = list;
  if (list.length === 0) return contents.leaveOut("empty list");
  if (typeof first !== "object" || list.slice(0, 3).some(isPoint)) {
    return readRings([list], contents, label);
  }
  // Rings as in GeoJSON and earcut: the outer one, then its holes.
  if (Array.isArray(first) && first.slice(0, 3).some(isPoint)) {
    return readRings(list, contents, label);
  }
  readEach(list, contents);
}

function readObject(object: Fields, contents: Contents, outer: Label): void {
  if (isGeoJson(object)) return readGeoJson(object, contents, outer);
  const label = { ...outer, name: nameFrom(object.name ?? object.instance_name) };
  if (typeof object.format === "string" && object.format.startsWith("contiguous-guarding/")) {
    if (!RESULT.test(object.format)) {
      throw new InputError(
        "bad-result",
        `The format ${quote(object.format)} needs a later release`,
      );
    }
    const view = { geographic: object.geographic === true, yDown: object.yDown === true };
    const rings = [listIn(object.polygon, '"polygon"'), ...listIn(object.holes ?? [], '"holes"')];
    return readRings(rings, contents, { ...label, ...view, crs: nameFrom(object.crs) });
  }
  const others = Object.keys(object)
    .filter((key) => !RING_KEYS.includes(key) && !HOLES.test(key) && holdsPoints(object[key]));
  const known = RING_KEYS.filter((key) => typeof object[key] === "object" && object[key] !== null);
  const keys = known.length > 0 ? known : others;
  for (const key of others) {
    if (keys === others) contents.notices.push(`Took ${quote(key)} as the outline`);
    else contents.leaveOut(`list ${quote(key)}`);
  }
  if (keys.length > 1) {
    const message = `Both ${quote(keys[0])} and ${quote(keys[1])} could be the outline; keep one`;
    throw new InputError("ambiguous", message);
  }
  if (keys.length === 0) {
    const expected = `a list of points, GeoJSON, or an object with "${RING_KEYS.join('" or "')}"`;
    const found = `an object with the keys ${quote(Object.keys(object))}`;
    throw new InputError("no-polygon", `Expected ${expected}; found ${found}`);
  }
  const before = contents.outlines.length;
  const holes = Object.keys(object).filter((key) => HOLES.test(key))
    .flatMap((key) => listIn(object[key] ?? [], quote(key))).map((hole) => ringOf(hole).ring);
  readValue(object[keys[0]], contents, label);
  for (let i = before; holes.length > 0 && i < contents.outlines.length; i++) {
    const outline = contents.outlines[i];
    contents.outlines[i] = { ...outline, holes: [...outline.holes ?? [], ...holes] };
  }
}

/** Whether a value is a list of three points or more, or a list of such rings. */
function holdsPoints(value: unknown): boolean {
  const isPair = (item: unknown): boolean =>
    isPoint(item) && (!Array.isArray(item) || item.every((part) => /^[-+.\d]/.test(`${part}`)));
  const isRing = (list: unknown): boolean =>
    Array.isArray(list) && list.length > 2 && list.slice(0, 3).filter(isPair).length > 1;
  return isRing(value) || (Array.isArray(value) && isRing(value[0]));
}

function readRings(lists: readonly unknown[], contents: Contents, label: Label): void {
  const [{ ring, geographic }, ...holes] = lists.map(ringOf);
  contents.outlines.push({ geographic, ...label, ring, holes: holes.map(({ ring }) => ring) });
}

/** Reads pairs, or objects whose keys name the axes as the columns of a table would. */
function ringOf(list: unknown): { ring: unknown[]; geographic?: boolean } {
  const points = listIn(list, "a ring"), [first] = points;
  if (!isFields(first)) {
    // Four numbers in each entry are more likely segments or boxes than x, y, z and m.
    const long = points.findIndex((point) => Array.isArray(point) && point.length > 3);
    if (long < 0) return { ring: points };
    const message = `Expected a point as [x, y] or [x, y, z], found ${quote(points[long])}`;
    throw at(`Vertex ${long}`, new InputError("bad-point", message));
  }
  const keys = Object.keys(first), choices = axesAmong(keys);
  if (choices.length > 1) {
    const pairs = choices.map(({ x, y }) => quote([keys[x], keys[y]])).join(" or ");
    throw new InputError("ambiguous", `The coordinates could be ${pairs}; keep one pair of keys`);
  }
  const [axes] = choices, [x, y] = axes ? [keys[axes.x], keys[axes.y]] : ["x", "y"];
  const ring = points.map((p) => isFields(p) && x in p && y in p ? [p[x], p[y]] : p);
  return { ring, geographic: axes?.geographic };
}
