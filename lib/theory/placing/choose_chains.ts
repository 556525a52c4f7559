// Each guard may watch one of several chains, and the choices depend on each other. The ends of all
// the chains cut the boundary into pieces, after which this is a covering problem on indices.
import { InputError } from "../../errors.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import { chainLength } from "../../polygon/chain_length.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { choose, type Offer } from "./cover_search.ts";
import { sortedDistinct } from "../sorted_distinct.ts";

/** The most pieces in all the chains together. Many guards in one hall make quadratically many. */
const MAX_PIECES = 10_000_000;

/**
 * One of each guard's `choices`, such that all the wall that any of them holds is watched, if a
 * bounded search finds a way; otherwise such that no one guard could do better by changing.
 */
export function chooseChains(polygon: Polygon, choices: readonly (readonly Chain[])[]): Chain[] {
  const { boundary } = polygon, ends = choices.flat().flatMap(({ start, end }) => [start, end]);
  const cuts = sortedDistinct(ends, (a, b) => boundary.order(a, b));
  const following = followers(cuts.map(({ edge }) => boundary.ringOf[edge]));
  const lengths = cuts.map((cut, i) => chainLength(new Chain(polygon, cut, cuts[following[i]])));
  let total = 0;
  const offerOf = (guard: number, chain: Chain): Offer & { chain: Chain } => {
    const pieces = [indexOf(boundary, cuts, chain.start)],
      last = indexOf(boundary, cuts, chain.end);
    for (let piece = following[pieces[0]]; piece !== last; piece = following[piece]) {
      pieces.push(piece);
    }
    if ((total += pieces.length) <= MAX_PIECES) return { guard, chain, pieces };
    const advice = 'give each one a wall to be "facing", or a chain "from" and "to"';
    throw new InputError("limit", `The guards have too many chains to choose from; ${advice}`);
  };
  const offers = choices.map((chains, guard) => chains.map((chain) => offerOf(guard, chain)));
  return choose(offers, lengths).map((offer) => offer.chain);
}

/** For each cut, given by its ring, the next one on that ring. Piece i lies between the two. */
function followers(rings: readonly number[]): number[] {
  let first = 0;
  return rings.map((ring, i) => {
    if (ring !== rings[first]) first = i;
    return rings[i + 1] === ring ? i + 1 : first;
  });
}

function indexOf(boundary: Boundary, cuts: readonly Position[], cut: Position): number {
  let low = 0, high = cuts.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (boundary.order(cuts[middle], cut) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
