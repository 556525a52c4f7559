// Why one guard fewer fails. Each step of a witness holds the end of a chain, and a spiral beside
// the polygon shows that the steps are too many for the turns they take.
import { Point } from "../../exact/point.ts";
import type { Witness } from "../../guarding/witness.ts";
import { reachFrom } from "../../guarding/walk/reach.ts";
import type { Position } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import { grouped, plural } from "../../text.ts";
import { FAINT, INK, MUTED, ringColor } from "../colors.ts";
import { namedPoints, reachMarks } from "./greedy.ts";
import { wallWidth } from "./guards.ts";
import { type Drawing, type Frame, type Pen, spread } from "./pen.ts";
import type { Mark, Scene } from "../marks.ts";
import { indexed } from "../scene/text.ts";

/** Up to so many points are named all at once. */
const MOST_NAMED = 26;
/** Up to so many turns are drawn side by side on the wall. */
const MOST_LANES = 3;

const w = (index: number): string => indexed("w", index);

/**
 * How far each stop is from the first, in turns. Only their order is true: they are evenly spaced.
 */
function turnsTo({ polygon: { boundary }, problem }: Witness, stops: Position[]): number[] {
  const order = (a: number, b: number) => boundary.orderFrom(stops[0], stops[a], stops[b]);
  const sorted = stops.map((_, i) => i).sort(order), ranks: number[] = [];
  let rank = 0, turn = 0;
  sorted.forEach((i, k) => ranks[i] = k > 0 && order(sorted[k - 1], i) < 0 ? ++rank : rank);
  return ranks.map((own, i) => {
    if (i > 0 && own <= ranks[i - 1]) turn++;
    return turn + own / (rank + (problem.stretch ? 1.5 : 1));
  });
}

/** The counting argument, in words. */
function argument({ points, turns, bound, problem }: Witness): string {
  const steps = points.length - 1, fewer = `With ${plural(bound - 1, "guard")}`;
  const ends = problem.stretch
    ? `the stretch has only ${plural(bound - 2, "chain end")} inside it`
    : `${plural(turns, "turn")} ${turns === 1 ? "passes" : "pass"} only ` +
      plural((bound - 1) * turns, "chain end");
  if (bound < 2) return "The steps are too few to rule out one guard.";
  return `${fewer}, ${ends}: too few for ${plural(steps, "step")}. So it takes ${grouped(bound)}.`;
}

/** The boundary as a circle, with the steps winding round it. */
function spiral(witness: Witness, along: number[], groups: number | undefined): Mark[] {
  const { turns, bound, problem } = witness, steps = along.length - 1;
  const pitch = Math.min(0.17, 0.4 / turns), inner = 0.95 - pitch * turns;
  const place = (turn: number, radius = inner + pitch * turn): Point => {
    const angle = 2 * Math.PI * (turn + 0.25);
    return Point.ofNumbers(radius * Math.cos(angle), radius * Math.sin(angle));
  };
  const marks: Mark[] = [], few = steps < MOST_NAMED;
  for (let i = 0; i < steps; i++) {
    const span = along[i + 1] - along[i], pieces = Math.ceil(span * (turns > 100 ? 24 : 90));
    marks.push({
      kind: "stroke",
      points: Array.from({ length: pieces + 1 }, (_, k) => place(along[i] + span * k / pieces)),
      color: ringColor(i, steps),
      width: Math.min(few ? 4 : 6, Math.max(0.5, 100 * pitch)),
      raised: true,
      arrow: few && turns <= 4,
      ...groups !== undefined && { group: groups + i, tip: `from ${w(i)} to ${w(i + 1)}` },
    });
  }
  along.forEach((turn, i) => {
    if (!few && i > 0 && i < steps) return;
    const at = place(turn);
    marks.push({ kind: "dot", at, color: INK, radius: 3 }, {
      kind: "label",
      at,
      text: w(i),
      color: INK,
    });
  });
  if (!problem.stretch) {
    const points = [place(0, inner - 0.08), place(0, 1.05)];
    marks.push({
      kind: "stroke",
      points,
      color: FAINT,
      width: 1.5,
      dashed: true,
      legend: "a turn ends here",
    });
  }
  const middle = (y: number, text: string, size: number, color: string): Mark => (
    { kind: "label", at: Point.ofNumbers(0, y), text, size, color, centred: true }
  );
  return [
    ...marks,
    middle(0.19, plural(steps, "step"), 13, MUTED),
    middle(0.05, problem.stretch ? "on one stretch" : `within ${plural(turns, "turn")}`, 13, MUTED),
    middle(-0.15, `≥ ${plural(bound, "guard")}`, 16, INK),
  ];
}

/** All the steps of a witness at once, with the count beside them. */
export function witnessOverview(witness: Witness, pen: Pen): Frame {
  const { slider, caption } = drawWitness(witness, pen, 0);
  return slider?.frames[0] ?? { marks: [], caption: caption! };
}

export function drawWitness(witness: Witness, pen: Pen, most = 40): Drawing {
  const { polygon, points, problem } = witness, { boundary } = polygon, steps = points.length - 1;
  if (steps < 1) {
    return { polygon, marks: [], caption: "It takes no witness to show that one guard is needed." };
  }

  let hint = 0;
  const stops = points.map((point) => {
    const stop = boundary.find(point, hint)!;
    hint = stop.edge;
    return stop;
  });
  const along = turnsTo(witness, stops), groups = steps <= 400 ? pen.groups(steps) : undefined;
  const wall = (i: number): Mark => ({
    kind: "wall",
    chain: new Chain(polygon, stops[i], stops[i + 1]),
    color: ringColor(i, steps),
    width: Math.min(wallWidth(polygon), witness.turns > 1 ? 3.5 : 4),
    ...groups !== undefined && { group: groups + i, tip: `from ${w(i)} to ${w(i + 1)}` },
  });
  const names = (indices: number[]) => namedPoints(indices.map((i) => [points[i], w(i)]));
  const coil = spiral(witness, along, groups);
  const beside = (marks: Mark[]): Scene => ({
    marks,
    title: "Why fewer fail",
    caption: argument(witness),
    diagram: { x: [-1.2, 1.2], y: [-1.15, 1.15], aspect: 1.2 / 1.15 },
    width: 320,
  });

  const all = points.map((_, i) => i),
    shown = all.slice(0, -1).filter((i) => along[i] < MOST_LANES);
  const frames: Frame[] = [{
    marks: [...shown.map(wall), ...names(steps < MOST_NAMED ? all : [0, steps])],
    caption:
      `No guard covers the wall from one point to beyond the next, so each step holds the end of a chain.` +
      (shown.length < steps ? ` The first ${MOST_LANES} turns are drawn.` : ""),
    beside: beside(coil),
  }];
  // The reach of Lemma 4 is the best that a guard can do only when nothing restricts it.
  const free = !problem.vertexGuards && !problem.wholeEdges;
  const strokes = coil.filter((mark) => mark.kind === "stroke");
  for (const i of spread(steps, steps > 400 || polygon.size > 5000 ? 0 : most)) {
    const reach = free ? reachFrom(polygon, stops[i]) : undefined, color = ringColor(i, steps);
    const ends = reach && !reach.end.equals(points[i + 1])
      ? "stops short of"
      : "gets no farther than";
    frames.push({
      marks: [
        ...reach ? reachMarks(reach, { color, group: groups! + i }) : [wall(i)],
        ...names([i, i + 1]),
      ],
      caption: `Step ${i + 1}: the best guard from ${w(i)} ${ends} ${w(i + 1)}. ` +
        "So in any guarding, some chain ends in this step.",
      beside: beside([...coil, { ...strokes[i], width: 14, opacity: 0.35, arrow: false }]),
    });
  }
  return { polygon, marks: [], slider: { label: "step", start: 0, frames } };
}
