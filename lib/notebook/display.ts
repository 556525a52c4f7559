// The one place where geometry meets its pictures. Loading this module teaches every value to show
// itself in a notebook and to print briefly, and gives long work its progress bar.
import { Point } from "../exact/point.ts";
import { setGuardsDisplay } from "../guarding/guarding.ts";
import { setFaultDisplay } from "../read/read.ts";
import { setDefaultProgressBar } from "../progress.ts";
import { Figure } from "../plot/figure.ts";
import { guardTable } from "./guard_table.ts";
import { notebookKernel } from "./kernel.ts";
import { plot } from "../plot/plot.ts";
import { KINDS, type Plottable } from "../plot/plottable.ts";
import { playable } from "../plot/render/vega_lite_slider.ts";
import { progressBar } from "./progress_bar.ts";

const DISPLAY = Symbol.for("Jupyter.display");
/** Deno and Node both heed it. */
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/**
 * The live chart, a picture for viewers that run no scripts, and a line for those that show text.
 */
async function bundle(figure: Figure, text: string): Promise<Record<string, unknown>> {
  const { Buffer } = await import("node:buffer");
  // There is no text/html: JupyterLab would prefer it to the live chart.
  return {
    "application/vnd.vegalite.v5+json": playable(figure.spec),
    "image/png": Buffer.from(await figure.toPng(1)).toString("base64"),
    "text/plain": text,
  };
}

function teach(prototype: object, key: symbol, value: (this: never) => unknown): void {
  Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
}

function describe(this: object): string {
  return `${this}`;
}

function show(this: Figure | Plottable): Promise<Record<string, unknown>> {
  return bundle(this instanceof Figure ? this : plot(this), `${this}`);
}

for (const prototype of [Figure.prototype, ...KINDS.keys()]) {
  // An error is printed with its stack, and a point alone makes no picture.
  if (!(prototype instanceof Error)) teach(prototype, INSPECT, describe);
  if (prototype !== Point.prototype) teach(prototype, DISPLAY, show);
}

setGuardsDisplay(function () {
  return guardTable(this);
});

setDefaultProgressBar(progressBar);

// The kernel shows only the text of an error that is thrown, so the picture is sent ahead of it.
setFaultDisplay(async (error) => {
  await notebookKernel()?.broadcast("display_data", { data: await show.call(error), metadata: {} });
});
