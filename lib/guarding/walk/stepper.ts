import type { Boundary } from "../../polygon/boundary.ts";
import { FEW_EDGES } from "../../visibility/core.ts";
import type { fastStep, Next } from "./step.ts";

/**
 * A step for one who walks round and round. It is told how many edges to expect: as many as a long
 * chain had that started near there on an earlier turn, or else as many as the last chain had.
 */
export function stepper(boundary: Boundary, step: typeof fastStep): Next {
  const lengths = new Int32Array(Math.ceil(boundary.size / FEW_EDGES) + 1);
  let last = 1;
  return (from) => {
    const near = Math.floor(from.edge / FEW_EDGES);
    let expected = lengths[near];
    for (let k = 1; !expected && k <= 1 + last / FEW_EDGES / 2; k++) {
      expected = lengths[near + k] || (k <= near && last > 4 * FEW_EDGES ? lengths[near - k] : 0);
    }
    const found = step(boundary, from, expected || last);
    const length = boundary.verticesPassed(from, found.to);
    last = Math.max(length, last > FEW_EDGES ? 0 : last - 1);
    if (length > FEW_EDGES) lengths[near] = length;
    return found;
  };
}
