export type { Figure } from "./figure.ts";
export { plot, type PlotOptions } from "./plot.ts";
