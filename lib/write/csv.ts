import type { Guarding } from "../guarding/guarding.ts";
import { printable } from "../read/contents.ts";
import { checkGuarding, measure } from "./measure.ts";

/**
 * Lists the guards for a spreadsheet: where each stands, the paper's wedge, the ends, length and
 * ring of its chain, and where to aim a camera with how wide a view.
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
  const onGround = <T>(value: T): T[] => geographic ? [value] : [];
  // Programs may count columns, so new ones go last.
  const header = [
    "guard,x,y,direction,angle,from_x,from_y,to_x,to_y,length,name",
    ...onGround("bearing"),
    "ring,aim,field_of_view",
    ...onGround("aim_bearing"),
  ];
  const rows = guarding.guards.map((guard, i) => {
    const { direction, angle, length, bearing, ring, aim, fieldOfView, aimBearing } = measure(
      guard,
    );
    const paper = [i, ...guard.at, direction, angle, ...guard.from, ...guard.to, length, cell];
    return [...paper, ...onGround(bearing), ring, aim, fieldOfView, ...onGround(aimBearing)];
  });
  return [header, ...rows, ""].join("\n");
}

/** A spreadsheet would run text that starts like a formula. */
function textCell(text: string): string {
  const safe = printable(text).replace(/^(?=\s*[-=+@\uff0b\uff0d\uff1d\uff20])/, "'");
  // A spreadsheet that splits at semicolons ignores quotes that do not start one of its cells.
  const inert = safe.replace(/;(?=[\s"]*[-=+@])/g, ";'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
