import type { Point } from "../exact/point.ts";
import type { Guarding } from "../guarding/guarding.ts";
import { grouped } from "../text.ts";
import { columns } from "./terminal.ts";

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
    ["Guard", "Ring", "Stands at", "Watches the wall", " Aim", "View"],
    ...listed.map(({ at, from, to, chain, aim, fieldOfView }, i) => [
      `${i}`,
      polygon.boundary.hasHoles ? `${chain.ring}` : "",
      show(at),
      chain.isWhole ? "all the way round" : `from ${show(from)} to ${show(to)}`,
      `${Math.round(aim) % 360}°`.padStart(4),
      // Rounded up, so that a camera with this view will do.
      `${Math.ceil(Number(fieldOfView.toFixed(6)))}°`.padStart(4),
    ]),
  ];
  const table = columns(rows, 2);
  if (listed.length < count) {
    table.push(
      `  and ${grouped(count - FIRST_FEW)} more; --json or --out guards.csv gives them all`,
    );
  }
  return [`${guarding}`, `${polygon}`, "", ...table].join("\n");
}
