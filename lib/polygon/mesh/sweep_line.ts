/** No slot. */
export const NONE = -1;

/**
 * The slots of the edges that the sweep line cuts, from the bottom up: a linked list for
 * neighbours, and a treap over it for searching. Slots are small integers, reused when freed.
 */
export class SweepLine {
  readonly above: number[] = [];
  readonly below: number[] = [];
  /** The lower child of slot s is at 2s, the upper at 2s + 1. */
  readonly #child: number[] = [];
  readonly #parent: number[] = [];
  readonly #priority: number[] = [];
  #root = NONE;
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
    return found;
  }

  /** Makes a slot just above `under`, or at the bottom for NONE. */
  insertAbove(under: number): number {
    const { above, below } = this, child = this.#child, priority = this.#priority;
    const slot = this.#free === NONE ? this.#used++ : this.#free;
    if (slot === this.#free) this.#free = above[slot];
    let over = under === NONE ? this.#root : above[under];
    if (under === NONE) {
      while (over !== NONE && child[2 * over] !== NONE) {
        over = child[2 * over];
      }
    }
    below[slot] = under;
    above[slot] = over;
    if (under !== NONE) above[under] = slot;
    if (over !== NONE) below[over] = slot;

    child[2 * slot] = child[2 * slot + 1] = NONE;
    // Of two neighbours in a search tree, one has no child on the side that faces the other.
    if (under !== NONE && child[2 * under + 1] === NONE) this.#attach(under, 1, slot);
    else this.#attach(over, 0, slot);
    priority[slot] = this.#random = Math.imul(this.#random, 1664525) + 1013904223 | 0;
    while (slot !== this.#root && priority[slot] > priority[this.#parent[slot]]) this.#lift(slot);
    return slot;
  }

  remove(slot: number): void {
    const { above, below } = this, child = this.#child;
    while (child[2 * slot] !== NONE && child[2 * slot + 1] !== NONE) {
      const low = child[2 * slot], high = child[2 * slot + 1];
      this.#lift(this.#priority[low] > this.#priority[high] ? low : high);
    }
    this.#replace(slot, child[2 * slot] !== NONE ? child[2 * slot] : child[2 * slot + 1]);
    if (below[slot] !== NONE) above[below[slot]] = above[slot];
    if (above[slot] !== NONE) below[above[slot]] = below[slot];
    above[slot] = this.#free;
    this.#free = slot;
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
