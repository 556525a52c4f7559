// Files that list points, and then the segments between them.
import { InputError, quote } from "../errors.ts";
import type { Point } from "../exact/point.ts";
import { plural } from "../text.ts";
import { type Contents, pointsIn } from "./contents.ts";
import { nest, ringHolds } from "./rings.ts";

/**
 * Adds a graph: as polygons if it consists of rings, and otherwise as the lines of a drawing. Where
 * the format marks each hole by a point in it, `marks` are those points.
 */
export function addGraph(
  vertices: ReadonlyMap<string, readonly unknown[]>,
  segments: readonly (readonly [string, string])[],
  contents: Contents,
  marks?: readonly Point[],
): void {
  const neighbours = new Map([...vertices.keys()].map((id) => [id, new Set<string>()]));
  for (const [from, to] of segments) {
    const lost = [from, to].find((id) => !vertices.has(id));
    if (lost !== undefined) {
      throw new InputError(
        "syntax",
        `A segment ends at vertex ${quote(lost)}, which is not listed`,
      );
    }
    if (from === to) continue;
    neighbours.get(from)!.add(to);
    neighbours.get(to)!.add(from);
  }
  for (const [id, { size }] of neighbours) {
    if (size === 0 && neighbours.delete(id)) contents.leaveOut("vertex on no segment");
  }
  if ([...neighbours.values()].some(({ size }) => size !== 2)) {
    contents.isDrawing = true;
    for (const ends of segments) {
      contents.strokes.push({ kind: "segment", points: ends.map((id) => vertices.get(id)) });
    }
    return;
  }

  // Each ring starts at its first vertex in the file, and goes on to the next if that is a neighbour.
  const order = new Map([...vertices.keys()].map((id, i) => [id, i])), rings: Point[][] = [];
  for (const start of neighbours.keys()) {
    const ring = [];
    for (let id: string | undefined = start; id !== undefined;) {
      const next: string[] = [...neighbours.get(id)!].filter((other) => neighbours.has(other));
      ring.push(vertices.get(id));
      neighbours.delete(id);
      id = next.sort((a, b) => order.get(a)! - order.get(b)!)[0];
    }
    rings.push(pointsIn(ring));
  }
  for (const [outer, ...inner] of nest(rings)) {
    const holes = inner.map((i) => rings[i])
      .filter((hole) => marks?.some((mark) => ringHolds(hole, [mark])) ?? true);
    const unmarked = inner.length - holes.length;
    const notices = unmarked
      ? [`Ignored ${plural(unmarked, "inner ring")} with no hole marked`]
      : [];
    contents.outlines.push({ ring: rings[outer], holes, notices });
  }
}
