import { progressBar } from "../notebook/progress_bar.ts";
import { setDefaultProgressBar } from "../progress.ts";
import { at } from "../read/contents.ts";
import { solve } from "../solve.ts";
import type { Flags } from "./arguments.ts";
import { labelOf, polygonIn } from "./input.ts";
import { readOptionsOf, solveOptionsOf } from "./settings.ts";
import { summaryOf } from "./summary.ts";
import { print, printJson } from "./terminal.ts";

/** Runs `solve` and returns the exit status. */
export async function solveCommand(file: string, flags: Flags): Promise<number> {
  const { out = [] } = flags, optionsFor = solveOptionsOf(flags);
  readOptionsOf(flags);
  if (flags.all) return await (await import("./solve_all.ts")).solveAll(file, flags, optionsFor);
  const outputs = flags.out && await import("./outputs.ts");
  await outputs?.checkOutputs(out, file);
  const polygon = await polygonIn(file, flags);
  let guarding;
  try {
    setDefaultProgressBar(progressBar);
    guarding = solve(polygon, optionsFor(polygon));
  } catch (error) {
    throw at(labelOf(file), error);
  }
  // The answer goes out first, so that a file that cannot be written does not lose it.
  await (flags.json ? printJson(guarding) : print(summaryOf(guarding)));
  await outputs?.writeOutputs(out, guarding);
  return 0;
}
