// A covering problem on indices: each guard takes one of its offers, and each offer holds some
// pieces. It is hard in general, so the searches are bounded.

/** How many times a search may look at a piece or an offer before it gives up. */
const MAX_EFFORT = 30_000_000;

/** Pieces in a row that a guard could take. */
export interface Offer {
  readonly guard: number;
  readonly pieces: readonly number[];
}

/**
 * One of each guard's offers, such that each piece that any offer holds is taken, if a way is
 * found; otherwise such that no one guard could add to the length taken by changing.
 */
export function choose<T extends Offer>(offers: readonly T[][], lengths: readonly number[]): T[] {
  const picks = improveInTurn(offers, lengths),
    [short, offersFor] = reduced(offers, lengths.length);
  const exact = backtrack(short, offersFor);
  const cover = exact === "gave up"
    ? wander(picks.map((pick, guard) => short[guard][pick]), offersFor)
    : exact;
  for (const offer of cover) picks[offer.guard] = short[offer.guard].indexOf(offer);
  return picks.map((pick, guard) => offers[guard][pick]);
}

/**
 * The same offers with only the pieces that matter to a cover, and the offers for each of those. A
 * piece does not matter if all offers for a neighbour hold it too, and others do besides.
 */
function reduced(offers: readonly Offer[][], count: number): [Offer[][], Offer[][]] {
  const holders = new Int32Array(count), goOn = new Int32Array(count), next = new Int32Array(count);
  for (const { pieces } of offers.flat()) {
    pieces.forEach((piece, k) => {
      holders[piece]++;
      if (k + 1 === pieces.length) return;
      goOn[piece]++;
      next[piece] = pieces[k + 1];
    });
  }
  const needless = new Uint8Array(count);
  goOn.forEach((shared, piece) => {
    const here = holders[piece], there = holders[next[piece]];
    if (shared > 0 && shared === here && there > here) needless[next[piece]] = 1;
    if (shared > 0 && shared === there && here > there) needless[piece] = 1;
  });
  const offersFor: Offer[][] = [];
  const numbers = holders.map((held, piece) =>
    held && !needless[piece] ? offersFor.push([]) - 1 : -1
  );
  const short = offers.map((own) =>
    own.map(({ guard, pieces }) => ({
      guard,
      pieces: pieces.map((piece) => numbers[piece]).filter((piece) => piece >= 0),
    }))
  );
  for (const offer of short.flat()) for (const piece of offer.pieces) offersFor[piece].push(offer);
  return [short, offersFor];
}

/** Each guard in turn takes the offer that adds the most length, until none changes; their indices. */
function improveInTurn(offers: readonly Offer[][], lengths: readonly number[]): number[] {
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
  return chosen.map((offer, guard) => offers[guard].indexOf(offer));
}

/** The offers of a cover, or none if there is none. It branches on the piece with the fewest left. */
function backtrack(offers: readonly Offer[][], offersFor: readonly Offer[][]): Offer[] | "gave up" {
  const pieceCount = offersFor.length;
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
      if (watchers[piece] > 0) continue;
      if (hardest < 0 || left[piece] < left[hardest]) hardest = piece;
    }
    if (hardest < 0) return taken;
    const open = offersFor[hardest].filter((offer) => !busy[offer.guard]);
    untried.push(open.sort((a, b) => a.pieces.length - b.pieces.length));
    while (untried[untried.length - 1].length === 0) {
      untried.pop();
      if (untried.length === 0) return [];
      apply(taken.pop()!, -1);
    }
    taken.push(untried[untried.length - 1].pop()!);
    apply(taken[taken.length - 1], 1);
  }
  return "gave up";
}

/**
 * Looks for a cover near `start`; none if it finds none. A piece that is left out gets the guard who
 * loses least by turning to it, and pieces weigh more the longer they wait, which ends any circling.
 */
function wander(start: readonly Offer[], offersFor: readonly Offer[][]): Offer[] {
  const chosen = [...start], watchers = new Int32Array(offersFor.length);
  const weights = new Float64Array(offersFor.length).fill(1);
  let effort = 0, moved = -1;
  const apply = ({ pieces }: Offer, change: 1 | -1): void => {
    for (const piece of pieces) watchers[piece] += change;
  };
  const worth = ({ pieces }: Offer): number => {
    effort += pieces.length;
    return pieces.reduce((sum, piece) => watchers[piece] > 0 ? sum : sum + weights[piece], 0);
  };
  for (const offer of chosen) apply(offer, 1);
  for (let step = 0; effort < MAX_EFFORT; step++, effort += offersFor.length / 16) {
    const open: number[] = [];
    for (let piece = -1; (piece = watchers.indexOf(0, piece + 1)) >= 0;) open.push(piece);
    if (open.length === 0) return chosen;
    for (const piece of open) weights[piece]++;
    let best: Offer | undefined, most = -Infinity;
    for (const offer of offersFor[open[step % open.length]]) {
      const present = chosen[offer.guard];
      apply(present, -1);
      const gain = worth(offer) - worth(present);
      apply(present, 1);
      if (gain > most && offer.guard !== moved) [best, most] = [offer, gain];
    }
    moved = best?.guard ?? -1;
    if (!best) continue;
    apply(chosen[moved], -1);
    apply(chosen[moved] = best, 1);
  }
  return [];
}
