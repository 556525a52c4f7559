import { InputError, quote } from "../../errors.ts";
import { systemNamed } from "../axes.ts";
import { type Contents, type Label, nameFrom, namesFrom } from "../contents.ts";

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
  outer: Label,
): void {
  const object = isFields(value) ? value : {};
  const type = BY_LOWER_CASE.get(`${nameFrom(object.type)}`.toLowerCase());
  const system: Label = object.crs
    ? systemOf(object.crs)
    : { geographic: outer.geographic ?? "if-in-range", crs: outer.crs };
  const label = { ...outer, ...system, ...type === "Feature" && labelOf(object) };
  const addPolygon = (rings: unknown): void => {
    const list = listIn(rings, "the rings of a polygon");
    if (list.length === 0) return contents.leaveOut("empty Polygon");
    const ring = listIn(list[0], "a ring");
    if (typeof ring[0] === "number") {
      const message = 'The "coordinates" need one more pair of brackets: a polygon lists rings';
      throw new InputError("syntax", message);
    }
    const holes = list.slice(1).map((hole) => listIn(hole, "a ring"));
    contents.outlines.push({ ...label, ring, holes });
  };
  const addLine = (line: unknown): void =>
    contents.addLine("LineString", listIn(line, "a line"), label);
  const each = (key: string, read: (item: unknown, index: number) => void): void =>
    listIn(object[key], `"${key}"`).forEach(read);

  switch (type) {
    case "FeatureCollection":
      return each("features", (feature, i) => {
        const place = `${outer.place ? `${outer.place}.` : ""}features[${i}]`;
        const inner = { ...system, layers: outer.layers, place };
        const { name } = isFields(feature) ? labelOf(feature) : inner as Label;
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

/** The names, layer and storey of a feature, from the properties that GDAL, OSM and IMDF use. */
function labelOf(feature: Fields): Label {
  const properties = isFields(feature.properties) ? feature.properties : {};
  const { name, Name, NAME, alt_name, category, Layer, level, level_id, floor } = properties;
  // IMDF gives a name for each language, and OpenStreetMap a property for each.
  const byLanguage = (value: unknown): unknown[] =>
    isFields(value) ? [value.en, ...Object.values(value)] : [value];
  const translations = Object.keys(properties).filter((key) => key.startsWith("name:"));
  const given = [name, Name, NAME, ...translations.map((key) => properties[key]), alt_name];
  const id = nameFrom(feature.id ?? properties.id), isUuid = id?.length === 36;
  const [first, ...aliases] = namesFrom([...given.flatMap(byLanguage), isUuid && category, id]);
  const storey = nameFrom(level ?? level_id ?? floor), layers = namesFrom([storey, Layer]);
  return {
    ...first !== undefined && { name: first },
    ...aliases.length > 0 && { aliases },
    // OpenStreetMap's "0;1" is a thing on both levels, such as a stair.
    ...layers.length > 0 && { layers: namesFrom([...storey?.split(";") ?? [], ...layers]) },
    ...storey !== undefined && !storey.includes(";") && { level: storey },
  };
}

/** The `crs` member is gone from the standard, but GDAL writes it for projected data. */
function systemOf(crs: unknown): Label {
  const { name, code } = isFields(crs) && isFields(crs.properties) ? crs.properties : { name: crs };
  return { crs: undefined, ...systemNamed(nameFrom(name ?? code) ?? "") };
}
