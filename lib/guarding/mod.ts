export { parseGuarding } from "./read_result.ts";
export type { ResultDocument } from "./write_result.ts";
export { greedy, type GreedyOptions, type GreedyTrace } from "./walk/greedy.ts";
export type { Guard, Guarding, Method } from "./guarding.ts";
export type { Witness } from "./witness.ts";
export type { Problem } from "./problem.ts";
export { farthestReach, type Reach, type ReachOptions } from "./walk/reach.ts";
export { type Verdict, verify } from "./verify/verify.ts";
