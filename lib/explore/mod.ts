export { explore, type Explorer } from "./explorer.ts";
export type { ExploreOptions } from "./options.ts";
export type { ExploreMode } from "./state.ts";
