// The faces into which edges divide the plane. Every decision is exact.
import type { Point } from "../../exact/point.ts";
import { compareAxis, comparePoints, onSegment, orient } from "../../exact/predicates.ts";
import { type BoxIndex, type Edge, indexOf } from "./edges.ts";

/** One side of an edge, which runs with its face on the left. */
export interface Side {
  readonly from: Point;
  readonly to: Point;
  readonly edge: Edge;
  twin: Side;
  next: Side;
  cycle: Cycle;
}

/** A closed walk along sides. */
export interface Cycle {
  readonly sides: Side[];
  /** Its leftmost point. */
  least: Point;
  /** Whether it runs round its face, and not round something that stands in the face. */
  encloses: boolean;
  face: Face;
}

/** A connected part of the plane: the walk round it, and then one round each thing in it. */
export type Face = Cycle[];

/** The corners of each walk of a face. */
export function ringsOf(face: Face): Point[][] {
  return face.map(({ sides }) => sides.map(({ from }) => from));
}

/** A plane graph with its faces. */
export class Faces {
  /** The sides that leave each point, counter-clockwise. */
  readonly around = new Map<Point, Side[]>();
  /** The faces that are enclosed. */
  readonly enclosed: Face[] = [];
  /** The face that has no walk round it. */
  readonly outside: Face = [];
  readonly index: BoxIndex<Edge>;
  readonly #sides = new Map<Edge, Side>();

  /** The edges must share nothing but their ends, as those of `cutAtCrossings` do. */
  constructor(readonly edges: readonly Edge[]) {
    this.index = indexOf(edges);
    this.#link();
    const cycles = this.#trace();
    for (const cycle of cycles) if (cycle.encloses) this.enclosed.push(cycle.face = [cycle]);
    for (const cycle of cycles) {
      if (!cycle.encloses) (cycle.face = this.#faceLeftOf(cycle.least)).push(cycle);
    }
  }

  /** The faces on the left and on the right of an edge. */
  beside(edge: Edge): [Face, Face] {
    const { cycle, twin } = this.#sides.get(edge)!;
    return [cycle.face, twin.cycle.face];
  }

  /** The face that holds a point, or undefined if it is on an edge. */
  faceAt(point: Point): Face | undefined {
    const onEdge = this.index.near(point, 0).some(({ a, b }) => onSegment(a, b, point));
    return onEdge ? undefined : this.#faceLeftOf(point);
  }

  #link(): void {
    for (const edge of this.edges) {
      const sides = [[edge.a, edge.b], [edge.b, edge.a]]
        .map(([from, to]) => ({ from, to, edge }) as Side);
      this.#sides.set(edge, sides[0]);
      for (const [i, side] of sides.entries()) {
        side.twin = sides[1 - i];
        if (!this.around.get(side.from)?.push(side)) this.around.set(side.from, [side]);
      }
    }
    for (const [point, sides] of this.around) {
      sides.sort(({ to: p }, { to: q }) =>
        comparePoints(q, point) - comparePoints(p, point) || orient(point, q, p)
      );
      for (const [i, side] of sides.entries()) side.twin.next = sides.at(i - 1)!;
    }
  }

  #trace(): Cycle[] {
    const cycles: Cycle[] = [];
    for (const first of [...this.#sides.values()].flatMap((side) => [side, side.twin])) {
      if (first.cycle) continue;
      const cycle: Cycle = { sides: [], least: first.from, encloses: true, face: this.outside };
      for (let side = first; !side.cycle; side = side.next) {
        side.cycle = cycle;
        cycle.sides.push(side);
        if (comparePoints(side.from, cycle.least) < 0) cycle.least = side.from;
      }
      // A walk round a face turns left whenever it comes to its leftmost point.
      cycle.encloses = cycle.sides.every(({ from, to, next }) =>
        to !== cycle.least || orient(from, to, next.to) > 0
      );
      cycles.push(cycle);
    }
    return cycles;
  }

  /** The face just left of a point, from the walks that a ray to the left crosses. */
  #faceLeftOf(point: Point): Face {
    const odd = new Set<Cycle>();
    for (const edge of this.index.meeting([-Infinity, point.y, point.x, point.y])) {
      const { a, b } = edge, rises = compareAxis(b, point, 1) > 0;
      if (rises === compareAxis(a, point, 1) > 0) continue;
      if (orient(a, b, point) !== (rises ? -1 : 1)) continue;
      const side = this.#sides.get(edge)!;
      for (const { cycle } of [side, side.twin]) if (!odd.delete(cycle)) odd.add(cycle);
    }
    // The walks round the point are nested, so the innermost starts farthest to the right.
    const round = [...odd].filter((cycle) => cycle.encloses);
    return round.sort((c, d) => comparePoints(d.least, c.least))[0]?.face ?? this.outside;
  }
}
