import type { Position } from "./boundary.ts";
import type { Chain } from "./chain.ts";

/** Whether a position is on a chain or at one of its ends. */
export function isOn(chain: Chain, position: Position): boolean {
  const { boundary } = chain.polygon;
  return boundary.ringOf[position.edge] === chain.ring &&
    (chain.isWhole || boundary.orderFrom(chain.start, position, chain.end) <= 0);
}

/** Whether all of `part` lies on `chain`. */
export function isWithin(chain: Chain, part: Chain): boolean {
  return isOn(chain, part.end) &&
    (chain.isWhole || chain.polygon.boundary.orderFrom(chain.start, part.start, part.end) < 0);
}
