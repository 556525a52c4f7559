// Can one camera cover a given chain? Incidence adds half-planes to the core; each cell of the
// covering region is then asked for a guard within range and field of view.
import type { Convex } from "../../exact/convex.ts";
import { Line, type Point } from "../../exact/point.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { nextHalf, WALL } from "../../polygon/mesh/half_edges.ts";
import { type Cell, searchCells } from "../covering_cells.ts";
import type { Lens } from "./lens.ts";
import { type Found, Shot } from "./shot.ts";

/** The chains from one start. Each ends at a point of the edge some steps further on. */
export class CameraSearch {
  /** By steps: where a guard can be that gets onto that edge. The list ends where none can. */
  readonly #cores: Convex[] = [];

  constructor(
    readonly boundary: Boundary,
    readonly lens: Lens,
    readonly from: Position,
    readonly atVertices = false,
  ) {}

  /** The first thing found in a chain's cells, where guards see all of it, and none too flatly. */
  find<T>(steps: number, end: Point, look: (shot: Shot, cell: Cell) => T | null): T | null {
    const { boundary, lens, from, atVertices } = this, points = [from.point];
    for (let k = 1; k <= steps; k++) points.push(boundary.point(boundary.advance(from.edge, k)));
    if (end !== points[steps]) points.push(end);
    const shot = new Shot(lens, points), core = this.#core(steps)?.copy();
    const wall = boundary.line(boundary.advance(from.edge, steps));
    if (!core || (lens.tilt && !core.clip(lens.notBehind(wall, end)))) return null;
    // A guard on its own chain may need less than the turn from end to end, but incidence bars those.
    const promising = (set: Convex): unknown =>
      lens.tilt ? shot.guardIn(set) : !lens.range || shot.tried(set, shot.discs, () => true);
    if (!promising(core)) return null;
    const find = (cell: Cell): T | null => look(shot, cell);
    return searchCells(boundary, from, steps, end, core, { find, promising, atVertices });
  }

  /** Whether one guard covers the chain. */
  covers(steps: number, end: Point): Found | null {
    return this.find(steps, end, (shot, cell) => this.guardIn(shot, cell));
  }

  /** A guard in one cell of a chain. */
  guardIn(shot: Shot, { triangle, set }: Cell): Found | null {
    const { boundary, lens, atVertices } = this, { origin, twin } = boundary.mesh;
    const found = atVertices ? null : shot.guardIn(set);
    if (found || !(atVertices || (lens.view && !lens.tilt))) return found;
    // All that a guard on the wall sees lies within the angle of the floor there.
    for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
      const vertex = origin[half], at = boundary.point(vertex);
      const fits = holdsCorner(lens, boundary, vertex) || (atVertices && shot.inView(at));
      if (fits && shot.inRange(at) && set.contains(at)) return () => at;
      if (atVertices || lens.wide < 0 || twin[half] !== WALL) continue;
      const next = boundary.point(origin[nextHalf(half)]), wall = set.within([new Line(next, at)]);
      const onWall = shot.tried(
        wall,
        shot.discs,
        (guard) =>
          shot.inView(guard) ||
          [vertex, boundary.next(vertex)].every((end) =>
            !guard.equals(boundary.point(end)) || holdsCorner(lens, boundary, end)
          ),
      );
      if (onWall) return onWall;
    }
    return null;
  }

  #core(steps: number): Convex | null {
    const { boundary, lens, from } = this, cores = this.#cores;
    while (cores.length <= steps && !cores.at(-1)?.isEmpty) {
      const k = cores.length, edge = boundary.advance(from.edge, k), wall = boundary.line(edge);
      const core = cores.at(-1)?.copy() ?? boundary.box();
      if (!lens.tilt) core.clip(wall);
      else if (k === 0) core.clip(lens.notAhead(wall, from.point));
      else if (core.clip(lens.notBehind(boundary.line(boundary.previous(edge)), wall.p))) {
        core.clip(lens.notAhead(wall, wall.p));
      }
      cores.push(core);
    }
    return cores[steps]?.isEmpty === false ? cores[steps] : null;
  }
}

/** Whether the field of view holds the angle of the floor at a vertex. */
export function holdsCorner(lens: Lens, boundary: Boundary, vertex: number): boolean {
  const [at, ahead, behind] = [vertex, boundary.next(vertex), boundary.previous(vertex)]
    .map((i) => boundary.point(i));
  return lens.spans(at, ahead, behind, false);
}
