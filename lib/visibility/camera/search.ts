// Can one camera cover a given chain? Incidence adds half-planes to the core; the cells of the
// covering region are then asked for a guard within range and field of view.
import type { Convex } from "../../exact/convex.ts";
import type { Line, Point } from "../../exact/point.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { type Cell, searchCells } from "../covering_cells.ts";
import { seesStart, trace } from "../sees.ts";
import type { Lens } from "./lens.ts";
import { type Found, Shot } from "./shot.ts";

/** A convex part of a chain's core, and how to find a guard in some of it, walls aside. */
export interface Part {
  readonly set: Convex;
  /** Whether it is a piece of the chain itself, where the floor's angle is all the view needed. */
  readonly onWall: boolean;
  guardIn(set: Convex): Found | null;
  /** A quicker test, which every set with a guard passes. */
  mayHold?(set: Convex): unknown;
}

/** The chains from one start. Each ends at a point of the edge some steps further on. */
export class CameraSearch {
  /** By steps: where a guard can be that gets onto that edge. The list ends where none can. */
  readonly #cores: Convex[] = [];
  /** The last guard that took a search through the cells. It often does for a longer chain too. */
  #hardWon: Found | null = null;

  constructor(
    readonly boundary: Boundary,
    readonly lens: Lens,
    readonly from: Position,
    readonly atVertices = false,
  ) {}

  /** Whether one guard covers the chain. */
  covers(steps: number, end: Point): Found | null {
    return this.find(
      steps,
      end,
      (shot, part, cell) => this.guardIn(shot, part, cell),
      !this.atVertices,
    );
  }

  /**
   * The first guard found in a chain's cells, where guards see all of it, and none too flatly. With
   * `hopeful`, an earlier guard and the one that would do with no other walls are tried first.
   */
  find(
    steps: number,
    end: Point,
    look: (shot: Shot, part: Part, cell: Cell) => Found | null,
    hopeful = false,
  ): Found | null {
    const { boundary, lens, from, atVertices } = this, edge = boundary.advance(from.edge, steps);
    const core = this.#core(steps)?.copy();
    if (!core || (lens.tilt && !core.clip(lens.notBehind(boundary.line(edge), end)))) return null;
    const points = [from.point];
    for (let k = 1; k <= steps; k++) points.push(boundary.point(boundary.advance(from.edge, k)));
    if (end !== points[steps]) points.push(end);
    const shot = new Shot(lens, points);
    const seesAll = (guard: Point): boolean => {
      const winding = trace(boundary, end, boundary.triangleAt(edge), guard);
      return winding !== null && seesStart(boundary, from, steps, guard, winding);
    };
    for (const part of this.#parts(shot, steps, core)) {
      const possible = part.guardIn(part.set);
      if (!possible) continue;
      if (hopeful) {
        const earlier = this.#hardWon?.();
        const fits = earlier && core.contains(earlier) && shot.inRange(earlier) &&
          shot.inView(earlier);
        const guard = [fits ? earlier : null, possible()].find((guard) => guard && seesAll(guard));
        if (guard) return () => guard;
      }
      const find = (cell: Cell): Found | null => look(shot, part, cell);
      const quest = { find, promising: part.mayHold ?? part.guardIn, atVertices };
      const found = searchCells(boundary, from, steps, end, part.set, quest);
      if (found) return this.#hardWon = found;
    }
    return null;
  }

  /** A guard in one cell of a chain. */
  guardIn(shot: Shot, part: Part, { triangle, set }: Cell): Found | null {
    if (!this.atVertices) return part.guardIn(set);
    const { boundary } = this;
    for (const vertex of boundary.mesh.origin.subarray(3 * triangle, 3 * triangle + 3)) {
      const at = boundary.point(vertex), fits = shot.inView(at) || this.#holdsCorner(vertex);
      if (fits && set.contains(at) && shot.inRange(at)) return () => at;
    }
    return null;
  }

  /** The core, and then the places on the chain itself where the floor's angle is within the view. */
  *#parts(shot: Shot, steps: number, core: Convex): Generator<Part> {
    const rough = shot.rough();
    yield {
      set: core,
      onWall: false,
      guardIn: (set) => shot.guardIn(set),
      mayHold: (set) => rough.guardIn(set),
    };
    const { boundary, from, lens: { view, tilt, wide, metric } } = this;
    if (!view || tilt) return;
    for (let k = 0; k <= steps; k++) {
      const edge = boundary.advance(from.edge, k),
        wall = boundary.line(edge),
        next = boundary.next(edge);
      // At an end of the chain the turn from end to end is the narrower, so `edge` itself needs no test.
      if ((wide < 0 && !this.#holdsCorner(next)) || !core.reaches(wall.reversed())) continue;
      const across = (at: Point): Line =>
        metric.line(at, metric.vector(wall.p, wall.q).rightward());
      const set = core.within([
        wall.reversed(),
        across(wide < 0 ? wall.q : wall.p),
        across(wall.q).reversed(),
      ]);
      const fits = (guard: Point): boolean =>
        shot.inView(guard) ||
        [edge, next].every((end) => !guard.equals(boundary.point(end)) || this.#holdsCorner(end));
      if (set) yield { set, onWall: true, guardIn: (set) => shot.tried(set, shot.discs, fits) };
    }
  }

  /** Whether the field of view holds the angle of the floor at a vertex. */
  #holdsCorner(vertex: number): boolean {
    const { boundary } = this, ahead = boundary.point(boundary.next(vertex));
    return this.lens.spans(
      boundary.point(vertex),
      ahead,
      boundary.point(boundary.previous(vertex)),
      false,
    );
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
