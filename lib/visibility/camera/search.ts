// Can one camera cover a given chain? Incidence adds half-planes to the core; each cell of the
// covering region is then asked for a guard within range and field of view.
import type { Convex } from "../../exact/convex.ts";
import { Line, type Point } from "../../exact/point.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { nextHalf, WALL } from "../../polygon/mesh/half_edges.ts";
import { type Cell, coveringCells } from "../covering_cells.ts";
import type { Lens } from "./lens.ts";
import { type Found, Shot } from "./shot.ts";

/** The chains from one start. Each ends at a point of the edge some steps further on. */
export class CameraSearch {
  /** By steps: where a guard can be that gets onto that edge. The list ends where none can. */
  readonly #cores: Convex[] = [];

  constructor(readonly boundary: Boundary, readonly lens: Lens, readonly from: Position) {}

  /** The chain with its cells, in which a guard sees all of it and nowhere at too flat an angle. */
  chainTo(steps: number, end: Point): [Shot, Iterable<Cell>] {
    const { boundary, lens, from } = this, points = [from.point];
    for (let k = 1; k <= steps; k++) points.push(boundary.point(boundary.advance(from.edge, k)));
    if (end !== points[steps]) points.push(end);
    const shot = new Shot(lens, points), core = this.#core(steps)?.copy();
    const wall = boundary.line(boundary.advance(from.edge, steps));
    if (!core || (lens.tilt && !core.clip(lens.notBehind(wall, end)))) return [shot, []];
    // A guard on its own chain may need less than the turn from end to end, but incidence bars those.
    const promising = (set: Convex): unknown =>
      lens.tilt ? shot.guardIn(set) : !lens.range || shot.tried(set, shot.discs, () => true);
    return [
      shot,
      promising(core) ? coveringCells(boundary, from, steps, end, core, promising) : [],
    ];
  }

  /** Whether one guard covers the chain. */
  covers(steps: number, end: Point, vertexGuards: boolean): Found | null {
    const [shot, cells] = this.chainTo(steps, end);
    for (const cell of cells) {
      const found = this.guardIn(shot, cell, vertexGuards);
      if (found) return found;
    }
    return null;
  }

  /** A guard in one cell of a chain. */
  guardIn(shot: Shot, { triangle, set }: Cell, vertexGuards: boolean): Found | null {
    const { boundary, lens } = this, { origin, twin } = boundary.mesh;
    const found = vertexGuards ? null : shot.guardIn(set);
    if (found || !(vertexGuards || (lens.view && !lens.tilt))) return found;
    // All that a guard on the wall sees lies within the angle of the floor there.
    for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
      const vertex = origin[half], at = boundary.point(vertex);
      const fits = holdsCorner(lens, boundary, vertex) || (vertexGuards && shot.inView(at));
      if (fits && shot.inRange(at) && set.contains(at)) return () => at;
      if (vertexGuards || lens.wide < 0 || twin[half] !== WALL) continue;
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
