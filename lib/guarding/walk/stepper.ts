import { balanced } from "../../polygon/mesh/balance.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { refine } from "../../polygon/mesh/refine.ts";
import { Cores } from "../cores.ts";
import { cornerStep, fastStep, type Step, stepOnto } from "./step.ts";

/** A chain of this many edges is long enough for sharing work to pay. */
const LONG = 256;
/** Starts are remembered to within this many edges. */
const BUCKET = 16;

/** The fast step for one who walks all the way round. It gives the same ends as `fastStep`. */
export function stepper(coarse: Boundary): (from: Position) => Step {
  const { boundary, into, back } = refine(coarse), next = withMemory(boundary);
  if (boundary === coarse) return next;
  return (from) => {
    const step = next(into(from));
    return { ...step, to: back(step.to) };
  };
}

/** After two turns, a long chain is first tried at the length of one nearby, whose core it shares. */
function withMemory(boundary: Boundary): (from: Position) => Step {
  const { size } = boundary, cores = new Cores(boundary);
  /** By the bucket of its start, the number of edges in the last long chain, or 0. */
  const lengths = new Int32Array(Math.ceil(size / BUCKET));
  let walked = 0, last = 0, quick: Boundary | undefined;

  /** How many edges a chain from `edge` may be expected to have, or 0 if none started near. */
  const guess = (edge: number): number => {
    for (let away = 0; away * BUCKET < Math.max(last, LONG) / 2; away++) {
      const length = lengths[(Math.floor(edge / BUCKET) + away) % lengths.length];
      if (length > 0) return length;
    }
    return 0;
  };

  const resume = (from: Position): Step | undefined => {
    const expected = Math.min(guess(from.edge), boundary.around(from.edge));
    if (expected < LONG) return;
    quick ??= balanced(boundary);
    const certain = boundary.distance(from.edge, cornerStep(boundary, from).to.edge);
    for (let margin = BUCKET; expected - margin > certain; margin *= 4) {
      const covered = expected - margin,
        core = cores.of(from.edge, covered);
      const best = !core.isEmpty &&
        stepOnto(quick, from, covered - 1, core);
      if (best) return best.blocker ? best : fastStep(quick, from, margin, { best, core });
    }
  };

  return (from) => {
    // Most walks end just after their first turn, and need none of this.
    const step = (walked > 2 * size && resume(from)) ||
      fastStep(boundary, from, Math.max(1, 2 * last - 3));
    last = boundary.distance(from.edge, step.to.edge);
    walked += last;
    if (last >= LONG) lengths[Math.floor(from.edge / BUCKET)] = last;
    return step;
  };
}
