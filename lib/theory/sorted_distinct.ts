/** Sorts `items` and keeps the first of each run of equal ones. */
export function sortedDistinct<T>(items: T[], compare: (a: T, b: T) => number): T[] {
  return items.sort(compare).filter((item, i) => i === 0 || compare(items[i - 1], item) !== 0);
}
