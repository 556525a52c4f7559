/** The last of 1 to `most` that passes, or 0. It gallops away from `guess`, then bisects. */
export function lastSuccess(
  most: number,
  guess: number,
  passes: (count: number) => boolean,
): number {
  let low = 0, high = most + 1;
  for (let next = guess, stride = 1; high - low > 1; stride *= 2) {
    const count = Math.max(low + 1, Math.min(next, high - 1));
    if (passes(count)) low = count;
    else high = count;
    next = high > most ? low + stride : low === 0 ? high - stride : (low + high) >> 1;
  }
  return low;
}
