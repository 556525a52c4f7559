export { Plan, type PlanLayer } from "./choose/plan.ts";
export type { Floor } from "./choose/survey.ts";
export type { FloorOptions, InputFormat, ReadOptions } from "./options.ts";
export { parsePlan, parsePolygon, parsePolygons } from "./parse.ts";
export { readPlan, readPolygon, readPolygons } from "./read.ts";
