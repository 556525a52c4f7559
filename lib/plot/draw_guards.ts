// Guards, their chains and their wedges.
import type { Guard, Guarding } from "../guarding/guarding.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { plural } from "../text.ts";
import { ringColor } from "./colors.ts";
import type { Mark } from "./marks.ts";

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
  /** Its place among the guards, which is its group under the pointer. */
  index?: number;
  /** How many guards the picture must have room for. */
  count?: number;
  /** Whether it bears its number. */
  numbered?: boolean;
}

/** A guard, its chain, and the floor between the two. */
export function guardMarks({ at, chain }: Guard, style: GuardStyle): Mark[] {
  const { color, index: group, count = 1, numbered = count <= MOST_BADGES } = style;
  const width = wallWidth(chain.polygon), name = group === undefined ? "guard" : `guard ${group}`;
  if (count > MOST_WEDGES) {
    return [
      { kind: "wall", chain, color, width },
      { kind: "dot", at, color, radius: count > 5000 ? 1 : 1.5, tip: name },
    ];
  }
  const radius = count <= MOST_BADGES ? 4.5 : count <= 120 ? 3 : 2;
  const badge = numbered && group !== undefined ? `${group}` : undefined;
  const tip = `chain of ${name}: ${plural(chain.edgeCount, "edge")}`;
  const marks: Mark[] = [
    { kind: "area", points: [at, ...chain.points], color, opacity: 0.17, group },
    { kind: "wall", chain, color, width, group, tip },
    { kind: "dot", at, color, radius, badge, group, tip: name },
  ];
  if (!chain.isWhole && count <= 300) {
    const points = [chain.from, at, chain.to];
    marks.push({
      kind: "stroke",
      points,
      color,
      width: count <= MOST_BADGES ? 1 : 0.5,
      opacity: 0.8,
      group,
    });
  }
  return marks;
}

/** All the guards of a guarding, each in its colour. */
export function guardingMarks({ guards, count }: Guarding): Mark[] {
  return guards.flatMap((guard, index) =>
    guardMarks(guard, { color: ringColor(index, count), index, count })
  );
}
