import { offset } from "../../polygon/along.ts";
import type { Point } from "../../exact/point.ts";
import { orient } from "../../exact/predicates.ts";
import type { Chain } from "../../polygon/chain.ts";
import { groundScale } from "../../polygon/ground.ts";
import { type Span, wedgesHolding } from "./limits.ts";

/** A wedge for people: its middle and its width, in degrees, to six decimals. */
export interface View {
  readonly aim: number;
  readonly angle: number;
}

/** The narrowest wedge at a guard that holds a chain which it sees, measured as a camera's is. */
export function narrowestView(guard: Point, chain: Chain): View {
  const [east, north] = chain.polygon.geographic ? groundScale(chain.polygon) : [1, 1];
  const direction = (point: Point): number => {
    const [x, y] = offset(guard, point);
    return Math.atan2(y * north, x * east) * 180 / Math.PI;
  };
  const rounded = (degrees: number): number => Number(degrees.toFixed(6));
  const measure = ([first, last, narrow]: Span): View => {
    const start = direction(first), turn = (direction(last) - start + 360) % 360;
    // Which half of the turn it is in is decided exactly, as doubles confuse none of it with all.
    const least = Math.min(turn, 360 - turn), half = orient(guard, first, last);
    const angle = half > 0 || (half === 0 && narrow) ? least : 360 - least;
    return { aim: rounded((start + angle / 2 + 360) % 360) % 360, angle: rounded(angle) };
  };
  return wedgesHolding(guard, chain).map(measure).reduce((a, b) => b.angle < a.angle ? b : a);
}
