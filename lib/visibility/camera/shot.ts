// Range and field of view, for one chain from u to v. Range keeps a guard in a disc about each
// vertex. The points that see uv at just the field of view lie on a circle through u and v: below
// 180° a guard must be left of uv and not inside it, and from 180° on it must be left of uv or inside.
import type { Convex } from "../../exact/convex.ts";
import { Line, Point } from "../../exact/point.ts";
import { orient } from "../../exact/predicates.ts";
import { Rational, simplestBetween } from "../../exact/rational.ts";
import { HALF, ONE, pointOn, Real } from "../../exact/real.ts";
import { inAllDiscs, missed } from "./discs.ts";
import type { Lens } from "./lens.ts";
import { type Disc, Vector } from "./metric.ts";

/** Proof that a guard exists. Calling it gives one, or null if the only one found is irrational. */
export type Found = () => Point | null;

/** How often a segment is halved in the search for a rational guard on it. */
const HALVINGS = 150;

const FEW_DISCS = 6;

/** A chain to be taken in through a lens, by a guard that is known to be in its core. */
export class Shot {
  /** The range about each point of the chain. */
  readonly discs: readonly Disc[];
  /** The line from u to v. */
  readonly chord: Line;
  /** Whether the chain ends where it starts: it is a whole ring, or has no length. */
  readonly closed: boolean;
  #straight?: boolean;
  #circle?: Disc;

  /** `points` are the chain's two ends and the vertices between; one point if it has no length. */
  constructor(readonly lens: Lens, readonly points: readonly Point[], centres = points) {
    const { square } = lens;
    this.discs = square ? centres.map((centre) => ({ centre, square })) : [];
    this.chord = new Line(points[0], points.at(-1)!);
    this.closed = this.chord.p.equals(this.chord.q);
  }

  /** The same chain with only a few of its discs: quicker to ask, and it turns no guard away. */
  rough(): Shot {
    const { lens, points } = this, stride = Math.ceil(points.length / FEW_DISCS);
    if (stride === 1) return this;
    return new Shot(
      lens,
      points,
      points.filter((_, k) => k % stride === 0 || k === points.length - 1),
    );
  }

  inRange(guard: Point): boolean {
    const { discs, lens: { metric } } = this;
    // The two ends are most often the farthest.
    if (discs.length > 0 && !metric.holds(discs.at(-1)!, guard)) return false;
    return discs.every((disc) => metric.holds(disc, guard));
  }

  /** Whether the field of view holds the turn from one end of the chain to the other. */
  inView(guard: Point): boolean {
    const { points, chord: { p, q }, lens } = this;
    if (!lens.view || points.length === 1) return true;
    this.#straight ??= !this.closed && points.every((point) => orient(p, q, point) === 0);
    const first = guard.equals(p) ? points[1] : p, last = guard.equals(q) ? points.at(-2)! : q;
    return lens.spans(guard, first, last, this.#straight);
  }

  /** The circle through the chain's two ends. For 180° it is the least one. */
  get circle(): Disc {
    if (this.#circle) return this.#circle;
    const { metric, view, wide } = this.lens, { p, q } = this.chord, gap = metric.vector(p, q);
    const lean = wide === 0 ? gap : gap.turned(new Vector(ONE, view!.x.div(view!.y)));
    const radius = lean.times(HALF);
    return this.#circle = { centre: metric.moved(p, radius), square: radius.dot(radius) };
  }

  /** A guard in `set` that is in range, and in view by the turn from end to end; null for none. */
  guardIn(set: Convex): Found | null {
    const { lens: { view, wide }, chord, discs } = this;
    if (!view || this.points.length === 1) return this.tried(set, discs, () => true);
    if (this.closed) return null;
    const left = set.within([chord]);
    if (wide < 0) return left && this.#outsideCircle(left);
    // The guards of a convex part form a closed set. So if the point tried is u or v, where the turn
    // jumps, and fails, the part has no other.
    const inView = (guard: Point): boolean => this.inView(guard);
    return this.tried(left, discs, inView) ?? this.tried(
      set.within(wide > 0 ? [chord.reversed()] : [chord, chord.reversed()]),
      [this.circle, ...discs],
      inView,
    );
  }

  /** A point of `set` in all the discs, if the first that is found `passes`. */
  tried(
    set: Convex | null,
    discs: readonly Disc[],
    passes: (guard: Point) => boolean,
  ): Found | null {
    const guard = set && inAllDiscs(this.lens.metric, set, discs);
    return guard && passes(guard) ? () => guard : null;
  }

  /**
   * A convex set gets out of the circle only if a corner does. With a range, cut the set down to
   * where the circle's power is no less than that of any disc, as it is at every guard. A point
   * there that is inside the circle is in range, so a guard stands on the way from any point in range
   * to any point in view.
   */
  #outsideCircle(set: Convex): Found | null {
    const { metric, square } = this.lens;
    let uncut = this.discs;
    const cut = (disc: Disc): boolean => {
      const half = metric.fartherFrom(this.circle, disc);
      return half === true || (half !== false && set.clip(half));
    };
    /** A disc whose power at a point is more than the circle's. Only such a one need be cut by. */
    const outweighing = (point: Point): Disc | undefined => {
      const { centre, square: own } = this.circle;
      const reach = square!.add(metric.square(centre, point).sub(own));
      const found = missed(metric, uncut.map(({ centre }) => ({ centre, square: reach })), point);
      return found ? uncut.find(({ centre }) => centre === found.centre) : undefined;
    };
    for (;;) {
      const seeing = set.corners.filter((corner) => this.inView(corner)), [far] = seeing;
      const corner = seeing.find((corner) => this.inRange(corner));
      if (corner) return () => corner;
      const near = far && inAllDiscs(metric, set, this.discs);
      if (!near) return null;
      if (this.inView(near)) return () => near;
      const disc = outweighing(far) ?? outweighing(near);
      if (!disc) {
        return () =>
          uncut.every(cut) ? this.#shortened(set, this.#byMiddle(near, far, set.corners)) : null;
      }
      if (!cut(disc)) return null;
      uncut = uncut.filter((other) => other !== disc);
    }
  }

  /** The nearest point with short numbers if that is a guard in `set` too, or else the guard. */
  #shortened(set: Convex, guard: Point | null): Point | null {
    const short = guard && Point.ofNumbers(guard.ax, guard.ay);
    return short && set.contains(short) && this.inRange(short) && this.inView(short)
      ? short
      : guard;
  }

  /** A rational guard between a point that is only in range and one that is only in view. */
  #between(near: Point, far: Point): Point | null {
    const line = new Line(near, far);
    for (let k = 1, below = 0n; k <= HALVINGS; k++) {
      const unit = 1n << BigInt(k), middle = (below *= 2n) + 1n;
      const at = (share: Rational): Point => pointOn(line, Real.of(share));
      const guard = at(new Rational(middle, unit)), inRange = this.inRange(guard);
      if (inRange && this.inView(guard)) return guard;
      if (inRange) below = middle;
      if (k % 25 !== 0) continue;
      // The guards on the segment may be a single point.
      const tie = at(simplestBetween(new Rational(below, unit), new Rational(below + 1n, unit)));
      if (this.inRange(tie) && this.inView(tie)) return tie;
    }
    return null;
  }

  /** The same by way of the set's middle, as along a side range and view may end together. */
  #byMiddle(near: Point, far: Point, corners: Point[]): Point | null {
    const spread = corners.filter((_, k) => k % Math.ceil(corners.length / 8) === 0);
    const middle = spread.reduce((a, b) => pointOn(new Line(a, b), HALF));
    if (!this.inRange(middle)) return this.#between(near, middle);
    return this.inView(middle) ? middle : this.#between(middle, far);
  }
}
