// Seeded chance, in integer arithmetic alone, so that a seed means one polygon on every machine.
import { demand } from "../options.ts";

/** A seeded source of random choices: a Weyl sequence, scrambled by an integer hash. */
export class Random {
  #state: number;

  constructor(seed: number) {
    demand("the seed", seed, ["a whole number", Number.isSafeInteger]);
    this.#state = scramble(scramble(Math.floor(seed / 2 ** 32)) ^ seed);
  }

  /** A whole number from 0 up to, but without, `count`. */
  below(count: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    return scramble(this.#state) % count;
  }

  /** A whole number from `-most` to `most`. */
  within(most: number): number {
    return this.below(2 * most + 1) - most;
  }

  /** True in `percent` of 100 cases. */
  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  /**
   * Removes and returns a place to grow from: mostly one of the newest, which makes long winding
   * arms, and now and then any, which makes them branch.
   */
  take(frontier: number[]): number {
    const among = this.chance(90) ? Math.min(frontier.length, 3) : frontier.length;
    const index = frontier.length - 1 - this.below(among), taken = frontier[index];
    frontier[index] = frontier[frontier.length - 1];
    frontier.pop();
    return taken;
  }
}

/** The 32-bit finalizer of MurmurHash3. */
function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
  return (value ^ (value >>> 16)) >>> 0;
}
