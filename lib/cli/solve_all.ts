import { InputError } from "../errors.ts";
import { polygonOf } from "../read/choose.ts";
import type { Outline } from "../read/contents.ts";
import type { ReadOptions } from "../read/options.ts";
import { progressBar } from "../notebook/progress_bar.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { solve, type SolveOptions } from "../solve.ts";
import { grouped, plural } from "../text.ts";
import { inFlags, print, warn } from "./terminal.ts";

/** Lines are written together, after this many characters or milliseconds. */
const BATCH_SIZE = 1 << 20, BATCH_TIME = 100;

/** Prints a line of JSON for each outline, a result or an error, and returns the exit status. */
export async function solveAll(
  label: string,
  outlines: readonly Outline[],
  reading: ReadOptions,
  optionsFor: (polygon: Polygon) => SolveOptions,
): Promise<number> {
  // Results on the same screen would tear a bar, and show the progress themselves.
  const bar = Deno.stdout.isTerminal() ? undefined : progressBar();
  let lines: string[] = [], size = 0, printedAt = Date.now(), failures = 0, noted = 0;
  try {
    for (const [index, outline] of outlines.entries()) {
      const notices: string[] = [], { place, name } = outline;
      let fields;
      try {
        const polygon = polygonOf(outline, {
          ...reading,
          onNotice: (n) => notices.push(inFlags(n)),
        });
        fields = solve(polygon, { ...optionsFor(polygon), progress: false }).toJSON();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        fields = { name, code: error.code, error: inFlags(error.message) };
        failures++;
      }
      if (notices.length > 0) noted++;
      const line = JSON.stringify({
        index,
        place,
        ...fields,
        ...notices.length > 0 && { notices },
      });
      lines.push(line);
      size += line.length;
      const due = size > BATCH_SIZE || Date.now() - printedAt > BATCH_TIME;
      if (!due && index < outlines.length - 1) continue;
      if (!await print(lines.join("\n"))) return 0;
      [lines, size, printedAt] = [[], 0, Date.now()];
      bar?.update(index / outlines.length, plural(outlines.length, "polygon"));
    }
  } finally {
    bar?.close();
  }
  if (noted > 0) warn(`${label}: See "notices" in ${plural(noted, "line")}`);
  if (failures === 0) return 0;
  const total = plural(outlines.length, "polygon");
  warn(`${label}: ${grouped(failures)} of ${total} failed; see "error" in their lines`);
  return 1;
}
