// The lines of a file, with the floors that it may mean.
import type { Point } from "../../exact/point.ts";
import { roughly } from "../../read/choose/choice_error.ts";
import type { Plan } from "../../read/choose/plan.ts";
import type { Floor } from "../../read/choose/survey.ts";
import { ringHolds, signedArea } from "../../read/rings.ts";
import { INK, MUTED, ringColor } from "../colors.ts";
import type { Mark } from "../marks.ts";
import type { Drawing } from "./pen.ts";

/** How many of the likeliest floors get a label: wherever they lie, and where there is room. */
const ALWAYS = 8, MOST = 80;

/** Shades and labels each floor that overlaps no likelier one, and labels the likeliest of the rest. */
export function drawPlan(plan: Plan): Drawing {
  const { floors, layers, yDown, geographic } = plan, shaded: Floor[] = [], marks: Mark[] = [];
  for (const { name, lines } of layers) {
    for (const points of lines) {
      marks.push({ kind: "stroke", points, color: INK, width: 0.75, raised: true, tip: name });
    }
  }
  const smallest = (floors[0]?.area ?? 0) / 50;
  let labelled = 0;
  for (const [rank, floor] of floors.slice(0, MOST).entries()) {
    const { label, name, area, at } = floor;
    if (!at) continue;
    const isClear = shaded.every((other) => !holds(other, at) && !holds(floor, other.at!));
    if (rank >= ALWAYS && !(isClear && area >= smallest)) continue;
    labelled++;
    const color = isClear ? ringColor(shaded.push(floor) - 1) : MUTED;
    const tip = [label, name, `area ${roughly(area)}`].filter(Boolean).join(", ");
    const [points, ...rings] = floor.rings
      .map((ring, i) => signedArea(ring) > 0 === (i === 0) ? ring : ring.toReversed());
    if (isClear) marks.push({ kind: "area", points, rings, color, opacity: 0.25, tip });
    marks.push({
      kind: "dot",
      at,
      color,
      radius: 4 + 2.5 * Math.max(label.length, 1.5),
      badge: label,
      tip,
    });
  }
  const rest = labelled < floors.length ? `; ${labelled} of the likeliest are labelled` : "";
  return { marks, view: { yDown, geographic }, caption: `${plan}${rest}`, axes: true };
}

export function holds({ rings }: Floor, point: Point): boolean {
  return rings.every((ring, i) => ringHolds(ring, [point]) === (i === 0));
}
