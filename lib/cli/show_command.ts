import { Plan } from "../read/choose/plan.ts";
import { reportFile } from "../read/choose/polygon_of.ts";
import { at } from "../read/contents.ts";
import type { Flags } from "./arguments.ts";
import { contentsIn, labelOf, readingOf } from "./input.ts";
import { floorTable, layerList } from "./listing.ts";
import { checkOutputs, PICTURES, writePictures } from "./outputs.ts";
import { print, printJson } from "./terminal.ts";

/** Runs `show` and returns the exit status. */
export async function showCommand(file: string, flags: Flags): Promise<number> {
  const { out = [] } = flags, reading = readingOf(file, flags);
  await checkOutputs(out, file, PICTURES);
  const plan = new Plan(await contentsIn(file, reading), reading);
  try {
    const { floors, layers } = plan;
    reportFile(plan.contents, reading);
    if (flags.json) {
      await printJson({
        floors: floors.map(({ label, name, layer, area, options }) => ({
          label,
          name,
          layer,
          area,
          options,
        })),
        layers: layers.map(({ name, shapes }) => ({ name, shapes })),
      });
    } else {
      const table = floors.length > 0 ? ["", ...floorTable(plan, floors)] : [];
      await print([`${plan}`, ...table, ...layerList(plan)].join("\n"));
    }
  } catch (error) {
    throw at(labelOf(file), error);
  }
  await writePictures(out, plan, "Wrote");
  return 0;
}
