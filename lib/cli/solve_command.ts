import { InputError } from "../errors.ts";
import { onePolygon } from "../read/choose.ts";
import { at } from "../read/contents.ts";
import { progressBar } from "../notebook/progress_bar.ts";
import { NotSimpleError } from "../polygon/not_simple_error.ts";
import { setDefaultProgressBar } from "../progress.ts";
import { solve } from "../solve.ts";
import type { Flags } from "./arguments.ts";
import { bytesOf, labelOf, outlinesIn } from "./input.ts";
import { readOptionsOf, solveOptionsOf } from "./settings.ts";
import { summaryOf } from "./summary.ts";
import { print, warn } from "./terminal.ts";

/** Runs `solve` and returns the exit status. */
export async function solveCommand(file: string, flags: Flags): Promise<number> {
  const label = labelOf(file), { out = [] } = flags, optionsFor = solveOptionsOf(flags);
  const reading = {
    ...readOptionsOf(flags),
    onNotice: (text: string) => warn(`${label}: ${text}`),
  };
  const outputs = flags.out && await import("./outputs.ts");
  await outputs?.checkOutputs(out, file);
  const bytes = await bytesOf(file);
  let guarding;
  try {
    const outlines = await outlinesIn(bytes, reading);
    if (flags.all) {
      const { solveAll } = await import("./solve_all.ts");
      return await solveAll(label, outlines, reading, optionsFor);
    }
    const polygon = onePolygon(outlines, reading);
    setDefaultProgressBar(progressBar);
    guarding = solve(polygon, optionsFor(polygon));
  } catch (error) {
    if (error instanceof InputError && error.code === "several-polygons" && !flags.pick) {
      error.message += ", or solve each with --all";
    }
    if (!(error instanceof NotSimpleError)) throw at(label, error);
    warn(`${label}: ${error.message}`);
    await outputs?.writeFault(out, error);
    return 1;
  }
  // The answer goes out first, so that a file that cannot be written does not lose it.
  await print(flags.json ? JSON.stringify(guarding) : summaryOf(guarding));
  await outputs?.writeOutputs(out, guarding);
  return 0;
}
