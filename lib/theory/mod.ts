export { type CandidateGuards, candidateGuards, type CandidateKind } from "./candidate_guards.ts";
export { type Extension, type Extensions, extensions } from "./extensions.ts";
export { type GuardFacts, guardFacts, type RayBound } from "./guard_facts.ts";
export { lemma1, type Lemma1Case } from "./lemma1.ts";
export {
  type PlacedGuard,
  placeGuards,
  type Placement,
  type PlaceOptions,
} from "./place_guards.ts";
export { rayEnd } from "./rays.ts";
export { slideGuard } from "./slide_guard.ts";
export {
  type StartProfile,
  startProfile,
  type StartProfileOptions,
  type StartSample,
} from "./start_profile.ts";
export { firstEndpoints, type StartingPoints, startingPoints } from "./starting_points.ts";
export { type Triangulation, triangulation } from "./triangulation.ts";
export { type Wedge, wedge } from "./wedge.ts";
