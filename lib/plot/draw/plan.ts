// The lines of a file, with the floors that it may mean.
import type { Point } from "../../exact/point.ts";
import { roughly } from "../../read/choose/choice_error.ts";
import type { Plan } from "../../read/choose/plan.ts";
import { Space } from "../../read/choose/space.ts";
import type { Floor } from "../../read/choose/survey.ts";
import { boxHolds, boxOf, ringHolds, signedArea } from "../../read/rings.ts";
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
    const legend = isClear ? "a likely floor" : "overlaps a likelier floor";
    const place = placeOf(floor, floors.slice(0, MOST));
    marks.push({ kind: "dot", at: place, color, radius: 4, badge: label, tip, legend });
  }
  const rest = labelled < floors.length ? `; ${labelled} of the likeliest are labelled` : "";
  const key = labelled > 0
    ? "\nClosed shapes have numbers, and spaces between lines have letters"
    : "";
  return { marks, view: { yDown, geographic }, caption: `${plan}${rest}${key}`, axes: true };
}

/** Where a floor's label goes: in its middle, but off any far smaller floor, such as a column. */
function placeOf(floor: Floor, all: readonly Floor[]): Point {
  const at = floor.at!;
  const small = all.filter((other) => other.at && other.area < floor.area / 20);
  if (!small.some(({ rings }) => boxHolds(boxOf(rings[0]), boxOf([at])))) return at;
  const within = small.filter((other) => holds(floor, other.at!)).map(({ rings }) => rings[0]);
  const middle = new Space([...floor.rings, ...within].map((ring) => [...ring])).middle;
  return middle && holds(floor, middle) ? middle : at;
}

export function holds({ rings }: Floor, point: Point): boolean {
  return rings.every((ring, i) => ringHolds(ring, [point]) === (i === 0));
}
