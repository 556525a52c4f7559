// How bad input is told: in a line, with a list where there is a choice, and in any picture asked for.
import type { InputError } from "../errors.ts";
import { NotSimpleError } from "../polygon/not_simple_error.ts";
import { ChoiceError } from "../read/choose/choice_error.ts";
import { grouped } from "../text.ts";
import type { Arguments } from "./arguments.ts";
import { labelOf } from "./input.ts";
import { floorTable, layerList } from "./listing.ts";
import { writePictures } from "./outputs.ts";
import { warn, warnVerbatim } from "./terminal.ts";

const LISTED = 10;

/** Tells of an error that a command has thrown. */
export async function explain(
  error: InputError,
  { command, file, flags }: Arguments,
): Promise<void> {
  const out = command === "solve" ? flags.out ?? [] : [];
  if (!(error instanceof ChoiceError)) {
    warn(error.message);
    if (error instanceof NotSimpleError) await writePictures(out, error, "Marked the fault in");
    return;
  }
  const { reason, plan, floors } = error, rest = floors.length - LISTED;
  warn(`${labelOf(file)}: ${reason}`);
  if (floors.length > 0) {
    const hasShapes = floors.filter(({ options }) => "pick" in options).length > 1;
    warnVerbatim([
      "",
      ...floorTable(plan, floors.slice(0, LISTED)),
      ...rest > 0 ? [`  and ${grouped(rest)} more`] : [],
      ...layerList(plan, LISTED),
      "",
      "The command show lists them all, and with --out plan.png draws them." +
      (hasShapes && command === "solve" ? " --all solves each shape." : ""),
    ]);
  }
  if (plan.layers.length > 0) await writePictures(out, plan, "Drew the plan in");
}
