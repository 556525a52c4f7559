import { InputError } from "../errors.ts";
import { entriesOf } from "../read/choose/every.ts";
import { Plan } from "../read/choose/plan.ts";
import { at } from "../read/contents.ts";
import { progressBar } from "../notebook/progress_bar.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { solve, type SolveOptions } from "../solve.ts";
import { grouped, plural } from "../text.ts";
import type { Flags } from "./arguments.ts";
import { contentsIn, labelOf, readingOf } from "./input.ts";
import { inFlags, print, safeJson, warn } from "./terminal.ts";

/** Lines are written together, after this many characters or milliseconds. */
const BATCH_SIZE = 1 << 20, BATCH_TIME = 100;

/** Prints a line of JSON for each polygon, a result or an error, and returns the exit status. */
export async function solveAll(
  file: string,
  flags: Flags,
  optionsFor: (polygon: Polygon) => SolveOptions,
): Promise<number> {
  const label = labelOf(file), reading = readingOf(file, flags);
  const plan = new Plan(await contentsIn(file, reading), reading);
  let entries;
  try {
    entries = entriesOf(plan);
  } catch (error) {
    throw at(label, error);
  }
  // Results on the same screen would tear a bar, and show the progress themselves.
  const bar = Deno.stdout.isTerminal() ? undefined : progressBar();
  let lines: string[] = [], size = 0, printedAt = Date.now(), failures = 0, noted = 0;
  try {
    for (const [done, { index, place, name, take }] of entries.entries()) {
      const notices: string[] = [];
      let fields;
      try {
        const polygon = take({ ...reading, onNotice: (text) => notices.push(inFlags(text)) });
        fields = solve(polygon, { ...optionsFor(polygon), progress: false }).toJSON();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        fields = { name, code: error.code, error: inFlags(error.message) };
        failures++;
      }
      if (notices.length > 0) noted++;
      const line = safeJson({ index, place, ...fields, ...notices.length > 0 && { notices } });
      lines.push(line);
      size += line.length;
      const due = size > BATCH_SIZE || Date.now() - printedAt > BATCH_TIME;
      if (!due && done < entries.length - 1) continue;
      if (!await print(lines.join("\n"))) return 0;
      [lines, size, printedAt] = [[], 0, Date.now()];
      bar?.update(done / entries.length, plural(entries.length, "polygon"));
    }
  } finally {
    bar?.close();
  }
  if (noted > 0) warn(`${label}: See "notices" in ${plural(noted, "line")}`);
  if (failures === 0) return 0;
  const total = plural(entries.length, "polygon");
  warn(`${label}: ${grouped(failures)} of ${total} failed; see "error" in their lines`);
  return 1;
}
