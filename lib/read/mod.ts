export type { InputFormat, ReadOptions } from "./options.ts";
export { parsePolygon, parsePolygons } from "./parse.ts";
export { readPolygon, readPolygons } from "./read.ts";
