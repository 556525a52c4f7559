import type { Vertices } from "../vertices.ts";

/** The vertex indices from left to right, and from the bottom up where x ties. */
export function sweepOrder(vertices: Vertices): Int32Array {
  const { size, xs } = vertices;
  let low = Infinity, high = -Infinity;
  for (let i = 0; i < size; i++) {
    if (xs[i] < low) low = xs[i];
    if (xs[i] > high) high = xs[i];
  }
  // Deal the vertices into slabs by x, which rounding cannot put out of order, then sort each.
  const scale = (size - 1) / (high - low);
  const ends = new Int32Array(size + 1), order = new Int32Array(size), slabs = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    ends[(slabs[i] = scale < Infinity ? (xs[i] - low) * scale | 0 : 0) + 1]++;
  }
  for (let slab = 0; slab < size; slab++) ends[slab + 1] += ends[slab];
  for (let i = 0; i < size; i++) order[ends[slabs[i]]++] = i;
  const spare = slabs;
  for (let slab = 0, start = 0; slab < size; start = ends[slab++]) {
    if (ends[slab] - start > 1) mergeSort(vertices, order, spare, start, ends[slab]);
  }
  return order;
}

function mergeSort(
  vertices: Vertices,
  order: Int32Array,
  spare: Int32Array,
  start: number,
  end: number,
): void {
  for (let width = 1; width < end - start; width *= 2) {
    for (let left = start; left + width < end; left += 2 * width) {
      const middle = left + width, right = Math.min(middle + width, end);
      if (vertices.compare(order[middle - 1], order[middle]) <= 0) continue;
      for (let i = left; i < middle; i++) spare[i] = order[i];
      for (let i = left, j = middle, k = left; i < middle; k++) {
        order[k] = j < right && vertices.compare(order[j], spare[i]) < 0 ? order[j++] : spare[i++];
      }
    }
  }
}
