/** A list that is never changed in place. Arrays are the short ones, ropes the long. */
export interface List<T> extends Iterable<T> {
  readonly length: number;
  /** The item at an index, from 0. */
  at(index: number): T | undefined;
}

/** The most items in one array. */
const CHUNK = 256;

/** A new list with `items` in the place of `count` items from `start`. */
export function spliced<T>(list: List<T>, start: number, count: number, items: T[]): List<T> {
  if (list instanceof Rope) return list.spliced(start, count, items);
  const old = list as T[], length = old.length - count + items.length, fresh = new Array<T>(length);
  for (let i = 0; i < start; i++) fresh[i] = old[i];
  for (let i = 0; i < items.length; i++) fresh[start + i] = items[i];
  for (let i = start + items.length; i < length; i++) fresh[i] = old[i + count - items.length];
  return length > CHUNK ? new Rope(chunksOf(fresh)) : fresh;
}

function chunksOf<T>(items: T[]): T[][] {
  if (items.length <= CHUNK) return items.length > 0 ? [items] : [];
  const half = items.length >> 1;
  return [...chunksOf(items.slice(0, half)), ...chunksOf(items.slice(half))];
}

/** A long list in chunks. A change copies one chunk and the list of chunks, and shares the rest. */
class Rope<T> implements List<T> {
  readonly length: number;
  readonly #chunks: T[][];
  /** The index of the first item of each chunk. */
  readonly #starts: number[];

  constructor(chunks: T[][]) {
    this.#chunks = chunks;
    this.#starts = new Array(chunks.length);
    let length = 0;
    for (let k = 0; k < chunks.length; length += chunks[k++].length) this.#starts[k] = length;
    this.length = length;
  }

  at(index: number): T {
    const k = this.#chunkAt(index);
    return this.#chunks[k][index - this.#starts[k]];
  }

  spliced(start: number, count: number, items: T[]): List<T> {
    const first = this.#chunkAt(start), last = this.#chunkAt(start + count);
    const before = this.#chunks[first].slice(0, start - this.#starts[first]);
    const after = this.#chunks[last].slice(start + count - this.#starts[last]);
    const middle = chunksOf(before.concat(items, after));
    const chunks = this.#chunks.toSpliced(first, last - first + 1, ...middle);
    return this.length - count + items.length > CHUNK ? new Rope(chunks) : chunks.flat() as T[];
  }

  *[Symbol.iterator](): Iterator<T> {
    for (const chunk of this.#chunks) yield* chunk;
  }

  #chunkAt(index: number): number {
    let low = 0, high = this.#starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle] <= index) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
