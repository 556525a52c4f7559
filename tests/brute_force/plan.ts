// A floor plan as a list of walls, in plain fractions. Nothing here cuts it into triangles, and
// every question is answered by looking at every wall.
import type { Rational } from "../../lib/exact/rational.ts";
import type { PointLike } from "../../mod.ts";
import {
  cross,
  edgesOf,
  type Exact,
  exact,
  HAIR,
  HALF,
  join,
  lies,
  mix,
  same,
  sideOf,
  type Triple,
  triple,
  turnOf,
  visible,
  ZERO,
} from "../oracle.ts";

/** The points of a stretch of wall, with the floor on their left: its ends and the corners between. */
export type Stretch = Exact[];

export class Plan {
  /** The outer ring and then the holes, each with the floor on its left. */
  readonly rings: Exact[][];
  readonly walls: Exact[][];
  readonly corners: Exact[];
  readonly reflexCorners: Exact[];
  /** Each wall's two ends and its line. */
  readonly #lines: Triple[][];

  constructor(rings: readonly (readonly PointLike[])[]) {
    this.rings = rings.map((points, i) => {
      const ring = points.map(exact);
      return (twiceArea(ring).compare(ZERO) > 0) === (i === 0) ? ring : ring.reverse();
    });
    this.walls = this.rings.flatMap(edgesOf);
    this.#lines = this.walls.map((wall) => wall.map(triple)).map(([p, q]) => [p, q, join(p, q)]);
    this.corners = this.rings.flat();
    this.reflexCorners = this.rings.flatMap((ring) =>
      ring.filter((p, i) => turnOf(ring.at(i - 1)!, p, ring[(i + 1) % ring.length]) < 0)
    );
  }

  /** The ring of a point of the wall, and the edge that leaves or passes it. */
  place(point: Exact): { ring: number; edge: number } {
    for (const [ring, corners] of this.rings.entries()) {
      const edge = edgesOf(corners).findIndex(([a, b]) => lies(point, a, b) && !same(point, b));
      if (edge >= 0) return { ring, edge };
    }
    throw new Error(`${point} is on no wall`);
  }

  /** The wall from one point to another of the same ring; all of it if they are the same. */
  stretch(from: Exact, to: Exact): Stretch {
    const { ring, edge } = this.place(from), corners = this.rings[ring], points = [from];
    if (this.place(to).ring !== ring) throw new Error(`${from} and ${to} are on different rings`);
    for (let k = edge + 1;; k++) {
      const last = points.at(-1)!, next = corners[k % corners.length];
      if (lies(to, last, next) && !same(to, last)) return [...points, to];
      points.push(next);
    }
  }

  holds(stretch: Stretch, point: Exact): boolean {
    return stretch.slice(1).some((b, i) => lies(point, stretch[i], b));
  }

  /** A stretch made a hair longer, at its end or else at its start. */
  longer(stretch: Stretch, atStart = false, share = HAIR): Stretch {
    const tip = atStart ? stretch[0] : stretch.at(-1)!;
    const [a, b] = this.walls.find(([a, b]) => lies(tip, a, b) && !same(tip, atStart ? a : b))!;
    return atStart ? [mix(tip, a, share), ...stretch] : [...stretch, mix(tip, b, share)];
  }

  /** A ring's corners and those of `points` that are on it, in order and each once. */
  cuts(ring: number, points: Exact[] = []): Exact[] {
    return edgesOf(this.rings[ring]).flatMap(([a, b]) => {
      const on = [a, ...points.filter((p) => lies(p, a, b) && !same(p, b))];
      on.sort((p, q) => same(p, q) ? 0 : lies(p, a, q) ? -1 : 1);
      return on.filter((p, i) => i === 0 || !same(p, on[i - 1]));
    });
  }

  /** Those of the cuts that lie on the way from one point to another. */
  cutsBetween(from: Exact, to: Exact, points: Exact[]): Exact[] {
    const cuts = this.cuts(this.place(from).ring, [...points, from, to]);
    const [first, last] = [from, to].map((end) => cuts.findIndex((cut) => same(cut, end)));
    return [...cuts, ...cuts].slice(first, last + 1 + (last <= first ? cuts.length : 0));
  }

  /** Where the lines from a point through the reflex corners cross walls. */
  shadowEnds(point: Exact): Exact[] {
    return this.reflexCorners.flatMap((corner) =>
      this.walls.flatMap(([a, b]) => {
        const from = cross(point, corner, a), to = cross(point, corner, b);
        if (from.compare(ZERO) * to.compare(ZERO) >= 0) return [];
        return [mix(a, b, from.div(from.sub(to))).map((value) => value.reduced()) as Exact];
      })
    );
  }

  /** The lines from each point of a stretch to the reflex corners that it sees. */
  sightLines(stretch: Stretch): Exact[][] {
    return stretch.flatMap((point) =>
      this.reflexCorners.filter((corner) => visible(this.rings, point, corner)).map((
        corner,
      ) => [point, corner])
    );
  }

  /** Points worth asking about: the corners, and the middles of the walls and of some chords. */
  probes(): Exact[] {
    const { corners } = this, across = (i: number) => corners[(3 * i + 2) % corners.length];
    const chords = [...this.walls, ...corners.map((corner, i) => [corner, across(i)])];
    return [...corners, ...chords.map(([a, b]) => mix(a, b, HALF))];
  }

  /** Whether a point sees every point of a stretch. */
  covers(guard: Exact, stretch: Stretch): boolean {
    const pieces = edgesOf(stretch).slice(0, -1),
      turns = pieces.map(([a, b]) => turnOf(a, b, guard));
    return !turns.includes(-1) &&
      pieces.every(([a, b], i) => turns[i] === 0 || this.#isClear([a, b, guard].map(triple))) &&
      pieces.every((ends, i) =>
        turns[i] > 0 || ends.every((end) => visible(this.rings, guard, end))
      );
  }

  /** Whether no wall enters a counter-clockwise triangle: its own line, or a side, keeps it out. */
  #isClear(triangle: Triple[]): boolean {
    const sides = edgesOf(triangle).map(([a, b]) => join(a, b));
    return this.#lines.every(([p, q, line]) => {
      if (sides.some((side) => sideOf(side, p) <= 0 && sideOf(side, q) <= 0)) return true;
      const turns = triangle.map((corner) => sideOf(line, corner));
      return !turns.includes(1) || !turns.includes(-1);
    });
  }
}

export function twiceArea(ring: Exact[]): Rational {
  return edgesOf(ring).reduce((sum, [a, b]) => sum.add(cross(ring[0], a, b)).reduced(), ZERO);
}
