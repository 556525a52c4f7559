// What the modes with guards of one's own share: where a guard may snap, and its choice of chain.
import { InputError } from "../../errors.ts";
import { Line, type Point } from "../../exact/point.ts";
import { Guard } from "../../guarding/guarding.ts";
import { INK, LOOKS } from "../../plot/colors.ts";
import { drawExtensions, extensionMark } from "../../plot/draw/extensions.ts";
import { guardMarks, type GuardStyle } from "../../plot/draw/guards.ts";
import type { Mark, Stroke } from "../../plot/marks.ts";
import { newPen } from "../../plot/overlay.ts";
import { indexed } from "../../plot/scene/text.ts";
import type { Chain } from "../../polygon/chain.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { isWithin } from "../../polygon/within.ts";
import { candidateGuards } from "../../theory/candidate_guards.ts";
import { extensions } from "../../theory/extensions.ts";
import { maximalChains } from "../../visibility/walls_seen.ts";
import { attempt, remembered } from "../draft.ts";
import { type Pointer, segmentsOf, wallsOf } from "../pointer.ts";

/** Beyond so many extensions Q is too dense to draw, and beyond the second number so are they. */
const MOST_WITH_Q = 120, MOST_DRAWN = 600;

/** The walls, and the extensions where the polygon has them. */
const linesOf = remembered((polygon: Polygon): Line[] => {
  const all = attempt(() => [...extensions(polygon)]);
  const more = all instanceof InputError ? [] : all.map(({ from, to }) => new Line(from, to));
  return [...wallsOf(polygon), ...more];
});

/** Where a guard goes that is held at the pointer: if it snaps, exactly onto a line or two. */
export function standAt(pointer: Pointer, polygon: Polygon, snap = false): Point {
  return snap && pointer.snapped(linesOf(polygon)) || pointer.inside(polygon);
}

/** The extensions and Q, pale enough to lie under a guard's own marks. */
export const scaffold: (polygon: Polygon) => Mark[] = remembered((polygon) => {
  const count = linesOf(polygon).length - polygon.size, dense = count > 60;
  if (count === 0 || count > MOST_DRAWN) return [];
  const lines = drawExtensions(extensions(polygon), { ...newPen(), alone: false })
    .marks as Stroke[];
  const marks = lines.map((line): Mark => (
    { ...line, width: 1, opacity: line.dashed ? 0.35 : dense ? 0.1 : 0.25 }
  ));
  if (count > MOST_WITH_Q) return marks;
  const { points } = candidateGuards(polygon);
  const dot = { ...LOOKS.candidate, radius: points.length > 250 ? 1.5 : 2.75, under: true };
  return [...marks, ...points.map((at): Mark => ({ kind: "dot", at, ...dot }))];
});

/** The edge-extensions that guards stand on, at full strength. */
export function tracks(polygon: Polygon, guards: readonly Guard[]): Mark[] {
  if (scaffold(polygon).length === 0) return [];
  return extensions(polygon).ofEdges.filter((one) => guards.some(({ at }) => one.contains(at)))
    .map((one) => ({ ...extensionMark(one), raised: true, legend: "a guard's track" }));
}

/** Up to so many guards bear the paper's names. */
const MOST_NAMED = 14;

/** A guard with the name that the paper gives it, from g₁, in place of its index. */
export function namedGuardMarks(guard: Guard, style: GuardStyle & { index: number }): Mark[] {
  const { index, count = 1 } = style, marks = guardMarks(guard, { ...style, index: undefined });
  const text = indexed("g", index + 1);
  return count > MOST_NAMED ? marks : [...marks, { kind: "label", at: guard.at, text, color: INK }];
}

/** The other chains that a guard could watch from where it stands. */
export class Choices {
  readonly #guard: Guard;
  /** Those after the guard's own come first. */
  readonly #chains: Chain[];

  constructor(guard: Guard) {
    const all = maximalChains(guard.chain.polygon, guard.at);
    const own = all.findIndex((chain) => isWithin(chain, guard.chain));
    this.#guard = guard;
    this.#chains = [...all.slice(own + 1), ...all.slice(0, own)];
  }

  get count(): number {
    return this.#chains.length;
  }

  marks(color: string): Mark[] {
    const style = { color, width: 3, dashed: true, raised: true, legend: "another chain in sight" };
    return this.#chains.map(({ points }) => ({ kind: "stroke", points, ...style }));
  }

  /** The guard with the next chain round the wall, or with its own if it sees no other. */
  next(): Guard {
    return new Guard(this.#guard.at, this.#chains[0] ?? this.#guard.chain);
  }

  /** The guard with the chain under the pointer, if one is. */
  under(pointer: Pointer): Guard | undefined {
    const distance = ({ points }: Chain) => pointer.feet(segmentsOf(points))[0]?.distance;
    const [chain] = this.#chains.filter((chain) => distance(chain) !== undefined)
      .sort((a, b) => distance(a) - distance(b));
    return chain && new Guard(this.#guard.at, chain);
  }
}
