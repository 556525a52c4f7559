export { sideBySide, type SideBySideOptions, slider, type SliderOptions } from "./join_figures.ts";
export { chart, type ChartOptions } from "./chart.ts";
export type { Figure } from "./figure.ts";
export type { Layer } from "./layer_class.ts";
/**
 * Points, labels, lines and sliders to draw over a polygon. Each function returns a {@linkcode
 * Layer}.
 */
export * as layers from "./layers.ts";
export { plot, type PlotOptions } from "./plot.ts";
export type { Plottable } from "./plottable.ts";
