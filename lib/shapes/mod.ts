/** Named and random polygons to try things on. Each function returns a {@linkcode Polygon}. */
export * as shapes from "./catalogue.ts";
