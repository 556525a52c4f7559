import type { Boundary } from "../../polygon/boundary.ts";
import { FEW_EDGES } from "../../visibility/edge_run.ts";
import type { fastStep, Next } from "./step.ts";

/** Chains of fewer edges are often alike by chance. */
const TELLING = 5;

/**
 * A step for one who walks round and round. It is told how many edges to expect: as many as a long
 * chain had that started near there on an earlier turn, or else as many as the last chain had. That
 * is a close guess if the last few were alike.
 */
export function stepper(boundary: Boundary, step: typeof fastStep): Next {
  const lengths = new Int32Array(Math.ceil(boundary.size / FEW_EDGES) + 1);
  let last = 1, alike = 0;
  return (from, enough) => {
    const near = Math.floor(from.edge / FEW_EDGES);
    let expected = lengths[near];
    for (let k = 1; !expected && k <= 1 + last / FEW_EDGES / 2; k++) {
      expected = lengths[near + k] || (k <= near && last > 4 * FEW_EDGES ? lengths[near - k] : 0);
    }
    expected ||= last;
    const isClose = expected > FEW_EDGES || alike >= 3;
    const found = step(boundary, from, { expected, isClose, enough });
    const length = boundary.verticesPassed(from, found.to);
    alike = length >= TELLING && Math.abs(length - last) <= 2 ? alike + 1 : 0;
    last = Math.max(length, last > FEW_EDGES || alike >= 3 ? 0 : last - 1);
    if (length > FEW_EDGES) lengths[near] = length;
    return found;
  };
}
