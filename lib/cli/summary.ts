import type { Point } from "../exact/point.ts";
import type { Guarding } from "../guarding/guarding.ts";
import { grouped } from "../text.ts";

/** A longer list is cut to its first few guards. */
const MOST_LISTED = 12, FIRST_FEW = 5;

/** A result for people: the count, the polygon, and a table of the guards. */
export function summaryOf(guarding: Guarding): string {
  const { polygon, guards, count } = guarding;
  // Four digits of the polygon's own size, however far it is from the origin.
  const [left, low, right, high] = polygon.boundary.bounds();
  const places = Math.ceil(4 - Math.log10(Math.max(right - left, high - low)));
  const round = (value: number): number =>
    places <= 100 ? Number(value.toFixed(Math.max(places, 0))) : value;
  const show = ({ x, y }: Point): string => `(${round(x)}, ${round(y)})`;

  const listed = count > MOST_LISTED ? guards.slice(0, FIRST_FEW) : guards;
  const rows = [
    ["Guard", "Stands at", "Watches the wall"],
    ...listed.map(({ at, from, to, chain }, i) => [
      `${i}`,
      show(at),
      chain.isWhole ? "all the way round" : `from ${show(from)} to ${show(to)}`,
    ]),
  ];
  const width = Math.max(...rows.map((row) => row[1].length));
  const table = rows.map(([i, at, wall]) => `${i.padStart(5)}  ${at.padEnd(width)}  ${wall}`);
  if (listed.length < count) {
    table.push(
      `  and ${grouped(count - FIRST_FEW)} more; --json or --out guards.csv gives them all`,
    );
  }
  return [`${guarding}`, `${polygon}`, "", ...table].join("\n");
}
