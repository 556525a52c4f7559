export type { Camera, CameraLimits } from "./camera/camera.ts";
export type { Region } from "./region.ts";
export { coveringRegion, kernel, visibilityRegion } from "./regions.ts";
export { sees } from "./sees.ts";
export { type Path, shortestPath } from "./shortest_path.ts";
export { maximalChains } from "./walls_seen.ts";
