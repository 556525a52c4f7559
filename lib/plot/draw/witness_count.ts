// The diagrams beside a witness, which count why one guard fewer fails.
import { Point } from "../../exact/point.ts";
import type { RingWitness, Witness } from "../../guarding/witness.ts";
import { grouped, plural } from "../../text.ts";
import { INK, LOOKS, MUTED } from "../colors.ts";
import type { Label, Mark, Scene, Stroke } from "../marks.ts";
import type { Style } from "../scene/rows.ts";
import { indexed } from "../scene/text.ts";

/** Up to so many points are named all at once. */
export const MOST_NAMED = 26;
/** Up to so many rings are listed one by one. */
const MOST_LISTED = 9;

export const w = (index: number): string => indexed("w", index);
export const ringTitle = (ring: number): string => ring === 0 ? "Outer wall" : `Hole ${ring}`;
export const stepsOf = ({ stops }: RingWitness): number => Math.max(stops.length - 1, 0);

const words = (x: number, y: number, text: string, size = 13, color = MUTED): Label => (
  { kind: "label", at: Point.ofNumbers(x, y), text, size, color, centred: true }
);

function diagram(marks: Mark[], caption: string): Scene {
  const diagram: Scene["diagram"] = { x: [-1.25, 1.25], y: [-1.2, 1.2], aspect: 1.25 / 1.2 };
  return { marks, caption, diagram, title: "Why fewer fail", width: 340 };
}

/** The stops of a ring, evenly spaced round a circle of `places` places. Only their order is true. */
export interface Winding {
  /** How many places each stop is from the first. */
  along: number[];
  places: number;
}

export function windingOf(
  { polygon: { boundary }, problem }: Witness,
  { stops }: RingWitness,
): Winding {
  const order = (a: number, b: number) => boundary.orderFrom(stops[0], stops[a], stops[b]);
  const sorted = stops.map((_, i) => i).sort(order), ranks: number[] = [];
  let rank = 0, turn = 0;
  sorted.forEach((i, k) => ranks[i] = k > 0 && order(sorted[k - 1], i) < 0 ? ++rank : rank);
  const places = rank + (problem.stretch ? 1.5 : 1);
  const along = ranks.map((own, i) =>
    own + places * (i > 0 && own <= ranks[i - 1] ? ++turn : turn)
  );
  return { along, places };
}

/** Puts `count` chain ends each in the first step that has none, and finds a step left without. */
export function attempt(
  { along, places }: Winding,
  count: number,
): { ends: number[]; missed: number } {
  const ends: number[] = [];
  const holds = (i: number) => (end: number) =>
    end + places * Math.ceil((along[i] - end) / places) < along[i + 1];
  for (let i = 0;; i++) {
    if (ends.some(holds(i))) continue;
    if (ends.length === count) return { ends, missed: i };
    ends.push(along[i + 1] - 0.5);
  }
}

/** The counting argument for a ring, in words. */
function argument(part: RingWitness, ends: number): string {
  const { turns, bound } = part, steps = stepsOf(part);
  const fewer = `With ${plural(bound - 1, "guard")}`, needed = `so it takes ${grouped(bound)}.`;
  if (ends === 0) return `${fewer}, no two chains meet at all, ${needed}`;
  const passes = turns > 1
    ? `, and ${turns} turns pass each ${turns === 2 ? "twice" : `${turns} times`}`
    : "";
  const served = `${grouped(ends * turns)} of ${plural(steps, "step")}`;
  return `${fewer}, chains meet at only ${plural(ends, "place")}${passes}. ` +
    `That serves at most ${served}, ${needed}`;
}

/**
 * A ring as a circle with its steps winding round it, crossed by the chain ends of one guard fewer.
 * The function that it returns gives the diagram, with one step lit if it is given one.
 */
export function spiral(
  { problem, polygon }: Witness,
  part: RingWitness,
  winding: Winding,
  look: (step: number) => Style,
): (lit?: number) => Scene {
  const { along, places } = winding, { bound } = part, steps = stepsOf(part);
  const turns = problem.stretch ? 1 : part.turns, few = steps < MOST_NAMED;
  // A ring that closes after one turn needs no spiral.
  const flat = along.at(-1)! <= places, pitch = flat ? 0 : Math.min(0.17, 0.4 / turns);
  const inner = flat ? 0.85 : 0.98 - pitch * turns;
  const at = (place: number, radius = inner + pitch * place / places): Point => {
    const angle = 2 * Math.PI * (place / places + 0.25);
    return Point.ofNumbers(radius * Math.cos(angle), radius * Math.sin(angle));
  };
  const arcs = along.slice(1).map((end, i): Stroke => {
    const span = end - along[i], pieces = Math.ceil(span / places * (turns > 100 ? 24 : 90));
    return {
      kind: "stroke",
      points: Array.from({ length: pieces + 1 }, (_, k) => at(along[i] + span * k / pieces)),
      width: flat ? 4 : Math.min(4, Math.max(0.5, 100 * pitch)),
      raised: true,
      arrow: few && turns <= 4,
      ...look(i),
    };
  });
  const marks: Mark[] = [...arcs], closes = flat && along.at(-1) === places;
  along.forEach((place, i) => {
    if (i > 0 && (i < steps ? !few : closes)) return;
    const text = i === 0 && closes ? `${w(0)} = ${w(steps)}` : w(i),
      dot = { at: at(place), color: INK };
    marks.push({ kind: "dot", radius: 3, ...dot }, { kind: "label", text, ...dot });
  });

  const count = bound - (problem.stretch ? 2 : 1),
    title = polygon.holes.length > 0 ? ringTitle(part.ring) : "The wall";
  const small = inner < 0.6 ? 11 : 13;
  marks.push(
    words(0, 0.27, `${title} as a circle`, 11),
    words(
      0,
      0.08,
      `${plural(steps, "step")}${problem.stretch ? "" : ` in ${plural(turns, "turn")}`}`,
      small,
    ),
    words(0, -0.14, `≥ ${plural(bound, "guard")}`, 16, INK),
  );
  const glow = (i: number): Stroke => ({
    ...arcs[i],
    width: 14,
    opacity: 0.3,
    arrow: false,
    raised: false,
  });
  const trial: Mark[] = [];
  if (bound > 1 && count <= 60 && count * turns < steps) {
    const { ends, missed } = attempt(winding, count), legend = "a place where chains meet";
    for (const end of ends) {
      const points = [at(end, inner - 0.07), at(end, inner + pitch * turns + 0.07)];
      trial.push({ kind: "stroke", points, color: INK, width: 2, raised: true, legend });
    }
    trial.push({
      ...glow(missed),
      ...LOOKS.fault,
      width: 12,
      group: undefined,
      legend: "a step left without one",
    });
  }
  const caption = bound < 2
    ? "The steps are too few to rule out one guard."
    : count * turns < steps
    ? argument(part, count)
    : TWO;
  return (lit) => diagram([...marks, ...lit === undefined ? trial : [glow(lit)]], caption);
}

/** Why a ring needs 2 guards whatever its steps. */
export const TWO = "Among holes no one guard sees all of a ring, so each ring takes at least 2.";

/** The bounds of several rings, added up. */
export function tally({ parts, bound }: Witness): Scene {
  const listed = parts.length > MOST_LISTED ? parts.slice(0, MOST_LISTED - 1) : parts;
  const rest = parts.slice(listed.length);
  const rows = listed.map((part): [string, string, number] => {
    const steps = stepsOf(part), counted = steps > part.turns;
    const reason = counted
      ? `${plural(steps, "step")} in ${plural(part.turns, "turn")}`
      : "not seen whole";
    return [ringTitle(part.ring), reason, part.bound];
  });
  if (rest.length > 0) {
    rows.push([
      `${grouped(rest.length)} more`,
      "",
      rest.reduce((sum, part) => sum + part.bound, 0),
    ]);
  }
  const y = (row: number) => 1 - 0.22 * row,
    rule = y(rows.length - 0.4),
    last = y(rows.length + 0.25);
  return diagram([
    ...rows.flatMap(([name, reason, least], i) => [
      words(-0.92, y(i), name, 13, INK),
      words(0.02, y(i), reason, 12),
      words(0.93, y(i), `≥ ${grouped(least)}`, 13, INK),
    ]),
    {
      kind: "stroke",
      points: [-1.2, 1.2].map((x) => Point.ofNumbers(x, rule)),
      color: MUTED,
      width: 1,
    },
    words(-0.92, last, "In all", 13, INK),
    words(0.93, last, `≥ ${grouped(bound)}`, 15, INK),
  ], "A chain lies on one ring, so each ring needs guards of its own, and the counts add up.");
}
