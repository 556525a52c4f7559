// Guards, their chains and their wedges.
import type { Guard, Guarding } from "../../guarding/guarding.ts";
import type { Chain } from "../../polygon/chain.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { plural } from "../../text.ts";
import type { Placement } from "../../theory/place_guards.ts";
import { LOOKS, ringColor } from "../colors.ts";
import { brief, type Drawing, type Pen } from "./pen.ts";
import type { Mark } from "../marks.ts";

/** Up to so many guards are numbered. */
const MOST_BADGES = 40;
/** Up to so many guards have wedges, and light up under the pointer. */
const MOST_WEDGES = 1500;

/** How wide a chain can be before it hides the shape of the wall. */
export function wallWidth({ size }: Polygon): number {
  return size <= 150 ? 4 : size <= 600 ? 3 : size <= 3000 ? 2 : size <= 20_000 ? 1.25 : 0.75;
}

/** How one of several guards is drawn. */
export interface GuardStyle {
  color: string;
  /** Its group under the pointer. */
  group?: number;
  /** Its place in its guarding, which it bears if there is room. */
  index?: number;
  /** What the tooltips call it, if not "guard" and its index. */
  name?: string;
  /** How many guards the picture must have room for. */
  count?: number;
}

/** A guard, its chain, and the floor between the two. */
export function guardMarks({ at, chain }: Guard, style: GuardStyle): Mark[] {
  const { color, group, index, count = 1 } = style, width = wallWidth(chain.polygon);
  const name = style.name ?? (index === undefined ? "guard" : `guard ${index}`);
  if (count > MOST_WEDGES) {
    return [
      { kind: "wall", chain, color, width },
      { kind: "dot", at, color, radius: count > 5000 ? 1 : 1.5, tip: name },
    ];
  }
  const few = count <= MOST_BADGES, radius = few ? 5 : count <= 120 ? 3 : 2;
  const badge = few && index !== undefined ? `${index}` : undefined;
  const tip = `chain of ${name}: ${plural(chain.edgeCount, "edge")}`;
  const marks: Mark[] = [
    { kind: "area", points: [at, ...chain.points], color, opacity: 0.17, group, role: "wedge" },
    { kind: "wall", chain, color, width, group, tip },
    { kind: "dot", at, color, radius, badge, group, tip: name, role: "guard" },
  ];
  if (!chain.isWhole && count <= 300) {
    const points = [chain.from, at, chain.to];
    const look = { color, width: few ? 1 : 0.5, opacity: 0.8, group };
    marks.push({ kind: "stroke", points, ...look, role: "wedge" });
  }
  return marks;
}

export function drawGuard(guard: Guard, pen: Pen): Drawing {
  const { polygon } = guard.chain;
  const marks = guardMarks(guard, { color: pen.color(), group: pen.groups(1) });
  return { polygon, marks, caption: brief(guard, polygon) };
}

/** The colour of each guard, which differs from those of its neighbours on its ring. */
export function guardColors(guards: readonly Guard[]): string[] {
  const colors: string[] = [];
  for (let first = 0, end = 0; first < guards.length; first = end) {
    while (guards[end]?.ring === guards[first].ring) end++;
    for (let i = first; i < end; i++) colors.push(ringColor(i - first, end - first, first));
  }
  return colors;
}

export function drawGuarding(guarding: Guarding, pen: Pen): Drawing {
  const { polygon, guards, count } = guarding,
    first = pen.groups(count),
    colors = guardColors(guards);
  const marks = guards.flatMap((guard, index) => {
    const color = pen.chosen ?? colors[index];
    return guardMarks(guard, { color, group: first + index, index, count });
  });
  return { polygon, marks, caption: `${guarding}` };
}

/** Wall that no guard watches. Width and blackness set it apart without one more hue. */
export function unseenMarks(chains: readonly Chain[]): Mark[] {
  const { color, legend } = LOOKS.unseen;
  return chains.flatMap((chain): Mark[] => [
    { kind: "wall", chain, color, width: wallWidth(chain.polygon) + 2, tip: legend, legend },
    ...(chain.isWhole ? [] : [chain.from, chain.to]).map((at): Mark => (
      { kind: "dot", at, color, radius: 3, tip: `end of ${legend}` }
    )),
  ]);
}

export function drawPlacement(placement: Placement, pen: Pen): Drawing {
  const drawing = drawGuarding(placement, pen);
  return { ...drawing, marks: [...drawing.marks, ...unseenMarks(placement.unseen)] };
}
