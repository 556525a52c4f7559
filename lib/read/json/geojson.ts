import { InputError, quote } from "../../errors.ts";
import { isGeographicCrs } from "../axes.ts";
import { type Contents, nameFrom, type Outline } from "../contents.ts";

/** A JSON object. */
export type Fields = Record<string, unknown>;

const TYPES = [
  "FeatureCollection",
  "Feature",
  "GeometryCollection",
  "MultiPolygon",
  "Polygon",
  "MultiLineString",
  "LineString",
  "MultiPoint",
  "Point",
];
const BY_LOWER_CASE = new Map(TYPES.map((type) => [type.toLowerCase(), type]));

/** Whether a value is a JSON object. */
export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The value, which must be a list. */
export function listIn(value: unknown, what: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw new InputError("syntax", `Expected ${what} to be a list, found ${quote(value)}`);
}

/** Whether an object claims to be GeoJSON, rightly or not. */
export function isGeoJson(object: Fields): boolean {
  if ("features" in object || "geometry" in object || "geometries" in object) return true;
  return "type" in object && "coordinates" in object;
}

/** Reads any GeoJSON object. `outer` holds what its parents say of it. */
export function readGeoJson(
  value: unknown,
  contents: Contents,
  outer: Omit<Outline, "ring">,
): void {
  const object = isFields(value) ? value : {};
  const type = BY_LOWER_CASE.get(`${nameFrom(object.type)}`.toLowerCase());
  const geographic = object.crs ? crsOf(object.crs) : outer.geographic ?? "if-in-range";
  const label = { ...outer, geographic, name: nameOf(object, type) ?? outer.name };
  const addPolygon = (rings: unknown): void => {
    const list = listIn(rings, "the rings of a polygon");
    if (list.length === 0) return contents.leaveOut("empty Polygon");
    const ring = listIn(list[0], "a ring");
    if (typeof ring[0] === "number") {
      const message = 'The "coordinates" need one more pair of brackets: a polygon lists rings';
      throw new InputError("syntax", message);
    }
    contents.outlines.push({ ...label, ring, holes: list.length - 1 });
  };
  const addLine = (line: unknown): void =>
    contents.addLine("LineString", listIn(line, "a line"), label);
  const each = (key: string, read: (item: unknown, index: number) => void): void =>
    listIn(object[key], `"${key}"`).forEach(read);

  switch (type) {
    case "FeatureCollection":
      return each("features", (feature, i) => {
        const inner = {
          geographic,
          place: `${outer.place ? `${outer.place}.` : ""}features[${i}]`,
        };
        const name = isFields(feature) ? nameOf(feature, "Feature") : undefined;
        contents.attempt({ ...inner, name }, () => readGeoJson(feature, contents, inner));
      });
    case "Feature":
      if (object.geometry === null) return contents.leaveOut("Feature without geometry");
      return readGeoJson(object.geometry, contents, label);
    case "GeometryCollection":
      return each("geometries", (geometry) => readGeoJson(geometry, contents, label));
    case "MultiPolygon":
      return each("coordinates", (rings) => contents.attempt(label, () => addPolygon(rings)));
    case "Polygon":
      return addPolygon(object.coordinates);
    case "MultiLineString":
      return each("coordinates", addLine);
    case "LineString":
      return addLine(object.coordinates);
    case undefined: {
      const found = isFields(value) ? `"type": ${quote(object.type)}` : quote(value);
      const expected = 'GeoJSON with a "type" such as "Polygon" or "Feature"';
      throw new InputError("syntax", `Expected ${expected}, found ${found}`);
    }
    default:
      return contents.leaveOut(type);
  }
}

function nameOf(object: Fields, type: string | undefined): string | undefined {
  if (type !== "Feature") return undefined;
  const { name, Name, NAME, id } = isFields(object.properties) ? object.properties : {} as Fields;
  return nameFrom(name ?? Name ?? NAME) ?? nameFrom(object.id ?? id);
}

/** The `crs` member is gone from the standard, but GDAL writes it for projected data. */
function crsOf(crs: unknown): boolean {
  const { name, code } = isFields(crs) && isFields(crs.properties) ? crs.properties : { name: crs };
  return isGeographicCrs(nameFrom(name ?? code) ?? "");
}
