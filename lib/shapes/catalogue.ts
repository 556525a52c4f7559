/**
 * Named and random polygons to try things on, all with integer coordinates.
 *
 * @module
 */

export { comb, koch, staircase, star } from "./classic.ts";
export { flower, hall, saw, spiral } from "./families.ts";
export { apartment, cathedral, fortress, museum } from "./floor_plans.ts";
export { arcs, figure7, lowerBound } from "./from_paper.ts";
export { randomOrthogonal } from "./random_orthogonal.ts";
export { randomSimple, randomWithHoles } from "./random_simple.ts";
export { cloister, colonnade, station, temple } from "./with_columns.ts";
