// A strip of triangles is a first door and then the vertex that each triangle adds: v on the right,
// or ~v on the left.
import type { Vertices } from "../vertices.ts";

/**
 * A strip with the same shortest paths through it and fewer triangles. A corner that bulges outward
 * is cut off, if the vertex before it can take over its triangles.
 */
export function tightened(
  vertices: Vertices,
  right: number,
  left: number,
  strip: number[],
): number[] {
  const kept = [right, ~left], vertexAt = (k: number): number => kept[k] < 0 ? ~kept[k] : kept[k];
  const before = (k: number, onRight: boolean): number =>
    kept.findLastIndex((v, i) => i < k && v >= 0 === onRight);
  for (const added of strip) {
    kept.push(added);
    const onRight = added >= 0, way = onRight ? 1 : -1, vertex = vertexAt(kept.length - 1);
    for (let corner; (corner = before(kept.length - 1, onRight)) > 1; kept.splice(corner, 1)) {
      const hub = vertexAt(before(corner, onRight));
      let across = vertexAt(before(corner, !onRight));
      let fits = way * vertices.orient(hub, vertexAt(corner), vertex) >= 0;
      for (let k = corner + 1; fits && k < kept.length; across = vertexAt(k++)) {
        fits = way * vertices.orient(hub, vertexAt(k), across) > 0;
      }
      if (!fits) break;
    }
  }
  return kept.slice(2);
}
