/** No slot. */
export const NONE = -1;

/**
 * The slots of the edges that the sweep line cuts, from the bottom up: a linked list for
 * neighbours, and for searching a treap over a random quarter of it. Slots are small integers, reused when freed.
 */
export class SweepLine {
  readonly above: number[] = [];
  readonly below: number[] = [];
  /** The lower child of slot s is at 2s, the upper at 2s + 1. */
  readonly #child: number[] = [];
  readonly #parent: number[] = [];
  readonly #priority: number[] = [];
  #root = NONE;
  #lowest = NONE;
  #free = NONE;
  #used = 0;
  #random = 0x2545f491;

  /** The highest slot that `isBelow` accepts, or NONE. */
  search(isBelow: (slot: number) => boolean): number {
    let found = NONE;
    for (let slot = this.#root; slot !== NONE;) {
      const up = isBelow(slot);
      if (up) found = slot;
      slot = this.#child[2 * slot + (up ? 1 : 0)];
    }
    for (let slot = this.#over(found); slot !== NONE; slot = this.above[found = slot]) {
      if (this.#isInTree(slot) || !isBelow(slot)) break;
    }
    return found;
  }

  /** Makes a slot just above `under`, or at the bottom for NONE. */
  insertAbove(under: number): number {
    const { above, below } = this, child = this.#child, priority = this.#priority;
    const slot = this.#free === NONE ? this.#used++ : this.#free;
    if (slot === this.#free) this.#free = above[slot];
    const over = this.#over(under);
    below[slot] = under;
    above[slot] = over;
    if (under !== NONE) above[under] = slot;
    else this.#lowest = slot;
    if (over !== NONE) below[over] = slot;

    child[2 * slot] = child[2 * slot + 1] = this.#parent[slot] = NONE;
    this.#random = Math.imul(this.#random, 1664525) + 1013904223 | 0;
    priority[slot] = this.#random >> 2;
    if (!this.#isInTree(slot)) return slot;
    // Of two neighbours in a search tree, one has no child on the side that faces the other.
    let low = under, high = over;
    while (low !== NONE && !this.#isInTree(low)) low = below[low];
    if (low !== NONE && child[2 * low + 1] === NONE) this.#attach(low, 1, slot);
    else {
      while (high !== NONE && !this.#isInTree(high)) high = above[high];
      this.#attach(high, 0, slot);
    }
    while (slot !== this.#root && priority[slot] > priority[this.#parent[slot]]) this.#lift(slot);
    return slot;
  }

  remove(slot: number): void {
    const { above, below } = this, child = this.#child;
    while (child[2 * slot] !== NONE && child[2 * slot + 1] !== NONE) {
      const low = child[2 * slot], high = child[2 * slot + 1];
      this.#lift(this.#priority[low] > this.#priority[high] ? low : high);
    }
    if (this.#isInTree(slot)) {
      this.#replace(slot, child[2 * slot] !== NONE ? child[2 * slot] : child[2 * slot + 1]);
    }
    if (below[slot] !== NONE) above[below[slot]] = above[slot];
    else this.#lowest = above[slot];
    if (above[slot] !== NONE) below[above[slot]] = below[slot];
    above[slot] = this.#free;
    this.#free = slot;
  }

  #over(slot: number): number {
    return slot === NONE ? this.#lowest : this.above[slot];
  }

  #isInTree(slot: number): boolean {
    return this.#priority[slot] > 2 ** 28;
  }

  #attach(parent: number, side: number, slot: number): void {
    if (parent === NONE) this.#root = slot;
    else this.#child[2 * parent + side] = slot;
    if (slot !== NONE) this.#parent[slot] = parent;
  }

  #replace(slot: number, other: number): void {
    const parent = this.#parent[slot];
    this.#attach(parent, parent !== NONE && this.#child[2 * parent] === slot ? 0 : 1, other);
  }

  /** Rotates `slot` above its parent. */
  #lift(slot: number): void {
    const parent = this.#parent[slot], side = this.#child[2 * parent] === slot ? 0 : 1;
    this.#replace(parent, slot);
    this.#attach(parent, side, this.#child[2 * slot + 1 - side]);
    this.#attach(slot, 1 - side, parent);
  }
}
