// One use of Lemma 4, and the greedy algorithm step by step. Points and guards bear the paper's
// names.
import type { Point } from "../../exact/point.ts";
import type { GreedyTrace } from "../../guarding/walk/greedy.ts";
import type { Reach } from "../../guarding/walk/reach.ts";
import { plural } from "../../text.ts";
import { INK, ringColor } from "../colors.ts";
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

/** The run after `done` of its steps. One more than all shows the result. */
function greedyFrame(trace: GreedyTrace, done: number, firstGroup: number): Frame {
  const { steps, count } = trace, back = steps[1]?.direction === "cw";
  const p = (i: number) => indexed("p", i), roomy = steps.length <= MOST_NAMED;
  const marks: Mark[] = [], names: [Point, string][] = [[trace.start, p(1)]];
  let caption = `The greedy starts at ${p(1)}.`;

  steps.slice(0, done).forEach((step, i) => {
    const number = back ? Math.max(i, 1) : i + 1, latest = i === done - 1, g = indexed("g", number);
    const end = step.direction === "cw" ? `${p(1)}′` : p(number + 1);
    if (!step.chain.isWhole && (roomy || i >= done - 2)) names.push([step.end, end]);
    // The backward step replaces the first guard.
    if (back && i === 0 && !latest) return;
    const style = {
      color: ringColor(number - 1, count),
      group: firstGroup + number - 1,
      name: g,
      count,
    };
    marks.push(...latest ? reachMarks(step, style) : guardMarks(step.guard, style));
    if (roomy || latest) {
      marks.push({ kind: "label", at: step.guard.at, text: g, color: INK, group: style.group });
    }
    if (!latest) return;
    const goal = back ? `${p(1)}′` : p(1);
    caption = `Step ${done}: ` +
      (step.chain.isWhole
        ? "one guard covers the whole boundary."
        : step.direction === "cw"
        ? `going back from ${p(2)}, ${g} can cover the wall as far as ${end}.`
        : `from ${p(number)}, ${g} covers the wall as far as ${end}` +
          (done === steps.length ? `, which closes the ring at ${goal}.` : "."));
  });
  if (done > steps.length) caption = `After ${plural(steps.length, "step")}: ${trace.guarding}`;
  return { marks: [...marks, ...namedPoints(names)], caption };
}

export function drawGreedy(trace: GreedyTrace, pen: Pen): Drawing {
  const first = pen.groups(trace.count), { polygon } = trace.guarding;
  const frames = spread(trace.steps.length + 2, polygon.size > 5000 ? 12 : undefined)
    .map((done) => greedyFrame(trace, done, first));
  return { polygon, marks: [], slider: { label: "step", start: frames.length - 1, frames } };
}
