// Each guard may watch one of several chains, and the choices depend on each other. The ends of all
// the chains cut the boundary into pieces, after which this is a covering problem on indices.
import { InputError } from "../errors.ts";
import type { Boundary, Position } from "../polygon/boundary.ts";
import { Chain } from "../polygon/chain.ts";
import { chainLength } from "../polygon/chain_length.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { sortedDistinct } from "./sorted_distinct.ts";

/** How many times the search may look at a piece or an offer before it gives up. */
const MAX_EFFORT = 50_000_000;
/** The most pieces in all the chains together. Many guards in one hall make quadratically many. */
const MAX_PIECES = 10_000_000;

/** A chain that a guard could take. */
interface Offer {
  readonly guard: number;
  readonly chain: Chain;
  readonly pieces: readonly number[];
}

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
  const offerOf = (guard: number, chain: Chain): Offer => {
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
  const chosen = improveInTurn(offers, lengths);
  for (const offer of searchCover(offers, cuts.length) ?? []) chosen[offer.guard] = offer;
  return chosen.map((offer) => offer.chain);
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

/** Lets each guard in turn take the chain that adds the most wall, until none changes. */
function improveInTurn(offers: readonly Offer[][], lengths: readonly number[]): Offer[] {
  // Whole numbers add up exactly, so each change is a true gain and the changes come to an end.
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const weights = lengths.map((length) => Math.round(length / total * 2 ** 40) || 1);
  const watchers = new Int32Array(lengths.length), chosen: Offer[] = [];
  const gain = ({ pieces }: Offer): number =>
    pieces.reduce((sum, piece) => watchers[piece] > 0 ? sum : sum + weights[piece], 0);
  for (let changed = true; changed;) {
    changed = false;
    offers.forEach((own, guard) => {
      const before: Offer | undefined = chosen[guard];
      for (const piece of before?.pieces ?? []) watchers[piece]--;
      let best = before ?? own[0], most = gain(best);
      for (const offer of own) if (gain(offer) > most) [best, most] = [offer, gain(offer)];
      for (const piece of best.pieces) watchers[piece]++;
      chosen[guard] = best;
      changed ||= best !== before;
    });
  }
  return chosen;
}

/** Backtracks, always on the piece with the fewest offers left. Some guards may not be needed. */
function searchCover(offers: readonly Offer[][], pieceCount: number): Offer[] | null {
  const offersFor: Offer[][] = Array.from({ length: pieceCount }, () => []);
  for (const offer of offers.flat()) for (const piece of offer.pieces) offersFor[piece].push(offer);
  const watchers = new Int32Array(pieceCount), busy = new Uint8Array(offers.length);
  const left = Int32Array.from(offersFor, (list) => list.length);
  let effort = 0;
  const apply = (offer: Offer, change: 1 | -1): void => {
    busy[offer.guard] += change;
    for (const piece of offer.pieces) watchers[piece] += change;
    for (const { pieces } of offers[offer.guard]) {
      for (const piece of pieces) left[piece] -= change;
      effort += pieces.length;
    }
  };
  const taken: Offer[] = [], untried: Offer[][] = [];
  for (; effort < MAX_EFFORT; effort += pieceCount) {
    let hardest = -1;
    for (let piece = 0; piece < pieceCount; piece++) {
      if (watchers[piece] > 0 || offersFor[piece].length === 0) continue;
      if (hardest < 0 || left[piece] < left[hardest]) hardest = piece;
    }
    if (hardest < 0) return taken;
    const open = offersFor[hardest].filter((offer) => !busy[offer.guard]);
    untried.push(open.sort((a, b) => a.pieces.length - b.pieces.length));
    while (untried[untried.length - 1].length === 0) {
      untried.pop();
      if (untried.length === 0) return null;
      apply(taken.pop()!, -1);
    }
    taken.push(untried[untried.length - 1].pop()!);
    apply(taken[taken.length - 1], 1);
  }
  return null;
}
