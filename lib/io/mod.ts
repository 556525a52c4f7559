export { parsePolygon } from "./parse.ts";
export { readPolygon } from "./read.ts";
