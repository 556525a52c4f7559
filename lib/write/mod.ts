export { toCsv } from "./csv.ts";
export { toGeoJson } from "./geojson.ts";
