import type { Guarding } from "../guarding/guarding.ts";
import { printable } from "../read/contents.ts";
import { checkGuarding, measure } from "./measure.ts";

/**
 * Lists the guards for a spreadsheet: where each stands, its direction and covering angle in
 * degrees, and the ends and length of its chain.
 *
 * @param guarding Any guarding.
 * @returns The text of a CSV file, with a header and one row for each guard.
 *
 * @example
 * ```ts
 * import { parsePolygon, solve, toCsv } from "../../mod.ts";
 *
 * console.log(toCsv(solve(parsePolygon("0 0\n4 0\n0 3"))));
 * ```
 */
export function toCsv(guarding: Guarding): string {
  checkGuarding(guarding);
  const { name = "", geographic } = guarding.polygon, cell = textCell(name);
  const header = "guard,x,y,direction,angle,from_x,from_y,to_x,to_y,length,name";
  const rows = guarding.guards.map((guard, i) => {
    const { direction, angle, length, bearing } = measure(guard), { at, from, to } = guard;
    return [
      i,
      ...at,
      direction,
      angle,
      ...from,
      ...to,
      length,
      cell,
      ...geographic ? [bearing] : [],
    ];
  });
  return [geographic ? `${header},bearing` : header, ...rows, ""].join("\n");
}

/** A spreadsheet would run text that starts like a formula. */
function textCell(text: string): string {
  const safe = printable(text).replace(/^(?=\s*[-=+@\uff0b\uff0d\uff1d\uff20])/, "'");
  // A spreadsheet that splits at semicolons ignores quotes that do not start one of its cells.
  const inert = safe.replace(/;(?=[\s"]*[-=+@])/g, ";'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
