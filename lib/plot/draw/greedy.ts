// One use of Lemma 4, and the greedy algorithm step by step. Points and guards bear the paper's
// names.
import type { Point } from "../../exact/point.ts";
import type { GreedyTrace } from "../../guarding/walk/greedy.ts";
import type { Reach } from "../../guarding/walk/reach.ts";
import { plural } from "../../text.ts";
import { INK } from "../colors.ts";
import { guardColors } from "./guard_colors.ts";
import { guardMarks, type GuardStyle } from "./guards.ts";
import { brief, type Drawing, type Frame, named, type Pen, spread } from "./pen.ts";
import type { Mark } from "../marks.ts";
import { indexed } from "../scene/text.ts";

/** A reach: its guard, an arrow the way it grew, and the vertex that stops it. */
export function reachMarks(reach: Reach, style: GuardStyle): Mark[] {
  const arrow = reach.chain.isWhole ? undefined : reach.direction === "ccw" ? "to" : "from";
  const marks = guardMarks(reach.guard, style)
    .map((mark): Mark => mark.kind === "wall" ? { ...mark, arrow } : mark);
  if (!reach.blocker) return marks;
  const legend = "vertex that blocks the view";
  return [
    ...marks,
    {
      kind: "stroke",
      points: [reach.guard.at, reach.end],
      color: INK,
      width: 1,
      dashed: true,
      raised: true,
    },
    { kind: "dot", at: reach.blocker, color: INK, radius: 7, shape: "ring", tip: legend, legend },
  ];
}

/** Dots with names. Names that fall on one point are set equal. */
export function namedPoints(names: [Point, string][]): Mark[] {
  const merged: [Point, string][] = [];
  for (const [point, name] of names) {
    const same = merged.find(([other]) => other.equals(point));
    if (same) same[1] += ` = ${name}`;
    else merged.push([point, name]);
  }
  return merged.flatMap(([point, name]) => named(point, name));
}

export function drawReach(reach: Reach, pen: Pen): Drawing {
  const { polygon } = reach.chain,
    marks = reachMarks(reach, { color: pen.color(), group: pen.groups(1) });
  if (pen.alone) {
    marks.push(...namedPoints([[reach.start, "p"], [reach.end, "q"]]));
    marks.push({ kind: "label", at: reach.guard.at, text: "g", color: INK });
  }
  return { polygon, marks, caption: brief(reach, polygon) };
}

/** Up to so many steps keep the names of their points after their turn. */
const MOST_NAMED = 14;

/** A step with the paper's names, whose numbers run on from one ring to the next. */
interface NamedStep {
  step: Reach;
  /** Its guard's number, from 1. A backward step has that of the guard which it replaces. */
  guard: number;
  from: string;
  to: string;
  caption: string;
}

function nameSteps(steps: readonly Reach[]): NamedStep[] {
  let guard = 0, point = 0, finish = "";
  return steps.map((step, i) => {
    const { ring, isWhole } = step.chain, back = step.direction === "cw";
    if (steps[i - 1]?.chain.ring !== ring) finish = indexed("p", ++point);
    const from = indexed("p", point), g = indexed("g", back ? guard : ++guard);
    const to = back ? finish += "′" : isWhole ? from : indexed("p", ++point);
    const closes = steps[i + 1]?.chain.ring !== ring ? `, which closes the ring at ${finish}` : "";
    const words = isWhole
      ? "one guard covers the whole boundary"
      : back
      ? `going back from ${from}, ${g} can cover the wall as far as ${to}`
      : `from ${from}, ${g} covers the wall as far as ${to}${closes}`;
    return { step, guard, from, to, caption: `Step ${i + 1}: ${words}.` };
  });
}

/** The run after `done` of its steps. One more than all shows the result. */
function greedyFrame(
  { start, count }: GreedyTrace,
  steps: NamedStep[],
  colors: string[],
  done: number,
  firstGroup: number,
): Frame {
  const roomy = steps.length <= MOST_NAMED, marks: Mark[] = [];
  const names = new Map([[steps[0].from, start]]);
  steps.slice(0, done).forEach(({ step, guard, from, to }, i) => {
    const latest = i === done - 1, name = indexed("g", guard), group = firstGroup + guard - 1;
    if (roomy || latest) names.set(from, step.start).set(to, step.end);
    if (steps[i + 1]?.guard === guard && !latest) return;
    const style = { color: colors[guard - 1], group, name, count };
    marks.push(...latest ? reachMarks(step, style) : guardMarks(step.guard, style));
    if (roomy || latest) {
      marks.push({ kind: "label", at: step.guard.at, text: name, color: INK, group });
    }
  });
  const caption = done === 0
    ? `The greedy starts at ${steps[0].from}.`
    : steps[done - 1]?.caption ??
      `After ${plural(steps.length, "step")}: ${plural(count, "guard")}`;
  return { marks: [...marks, ...namedPoints([...names].map(([name, at]) => [at, name]))], caption };
}

export function drawGreedy(trace: GreedyTrace, pen: Pen): Drawing {
  const first = pen.groups(trace.count), { polygon } = trace.guarding;
  const steps = nameSteps(trace.steps);
  const kept = steps.filter(({ guard }, i) => steps[i + 1]?.guard !== guard);
  const colors = guardColors(kept.map(({ step }) => step.guard));
  const frames = spread(steps.length + 2, polygon.size > 5000 ? 12 : undefined)
    .map((done) => greedyFrame(trace, steps, colors, done, first));
  return { polygon, marks: [], slider: { label: "step", start: frames.length - 1, frames } };
}
