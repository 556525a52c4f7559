// The objects of Section 6: wedges, what bounds their rays, and a guard that slides.
import type { Guard } from "../../guarding/guarding.ts";
import type { Extension } from "../../theory/extensions.ts";
import { type GuardFacts, guardFacts } from "../../theory/guard_facts.ts";
import { slideGuard } from "../../theory/slide_guard.ts";
import { type Wedge, wedge as wedgeOf } from "../../theory/wedge.ts";
import { GREEN, INK, MUTED, PURPLE, RED } from "../colors.ts";
import { extensionMark } from "./extensions.ts";
import { guardMarks } from "./guards.ts";
import { brief, type Drawing, type Frame, type Pen } from "./pen.ts";
import type { Mark } from "../marks.ts";

/** The angle at a wedge's apex, as a sector of so many pixels. */
function sector(wedge: Wedge, color: string, radius: number, name: string): Mark {
  const { apex: at, first: from, last: to, angle, isFull } = wedge;
  const legend = `${name} = ${Number((angle * 180 / Math.PI).toFixed(1))}°`;
  return { kind: "angle", at, from, to, full: isFull, color, radius, legend };
}

export function drawWedge(wedge: Wedge, pen: Pen): Drawing {
  const { guard, polygon, first, last } = wedge, covering = wedgeOf(guard), color = pen.color();
  const marks: Mark[] = covering.first.equals(first) && covering.last.equals(last)
    ? [...guardMarks(guard, { color, group: pen.groups(1) }), sector(wedge, color, 22, "w(g)")]
    : [sector(wedge, color, 48, "α(g)"), {
      kind: "dot",
      at: guard.at,
      color,
      radius: 3,
      tip: "guard",
    }];
  return { polygon, marks, caption: brief(wedge, polygon) };
}

export function drawFacts(facts: GuardFacts, pen: Pen): Drawing {
  const { guard, wedge, polygon, edge, extensions, firstRay, lastRay } = facts, { alpha } = wedge;
  const { marks } = drawWedge(wedge, pen);
  if (alpha && !wedge.isFull) marks.push(sector(alpha, PURPLE, 48, "α(g)"));
  if (edge) {
    marks.push({ kind: "wall", chain: edge, color: RED, width: 4, tip: "e(g)", legend: "e(g)" });
  }
  for (const extension of extensions) {
    const color = extension.kind === "edge" ? RED : GREEN;
    marks.push({ ...extensionMark(extension, 1, color), dashed: true, raised: true });
  }
  for (const { vertex: at, vertexNumber, side } of [...firstRay, ...lastRay]) {
    const look = side === "outside"
      ? { shape: "ring", radius: 6 } as const
      : { shape: "diamond", radius: 6 } as const;
    const legend = `bounds a ray from ${side}`;
    marks.push({ kind: "dot", at, color: INK, tip: `vertex ${vertexNumber}`, legend, ...look });
  }
  marks.push({ kind: "label", at: guard.at, text: "g", color: INK });
  return {
    polygon,
    marks,
    caption: brief(facts, polygon).replace("; ", "\n").replace("\nl", "\nL"),
  };
}

const SLIDE_STEPS = 40;

/** A guard at even steps along its track, against the ends that its chain had where it stood. */
export function drawSlide(guard: Guard, along: Extension | undefined, pen: Pen): Drawing {
  const moved = Array.from(
    { length: SLIDE_STEPS + 1 },
    (_, k) => slideGuard(guard, `${k}/${SLIDE_STEPS}`, along),
  );
  const { polygon } = guard.chain,
    { boundary } = polygon,
    edge = (along ?? guardFacts(guard)).edge!;
  const color = pen.color(), group = pen.groups(1), home = "where it began";
  const marks: Mark[] = [
    {
      kind: "stroke",
      points: [moved[0].at, moved[SLIDE_STEPS].at],
      color: RED,
      width: 1.5,
      dashed: true,
      raised: true,
      legend: "track",
    },
    { kind: "stroke", points: edge.points, color: RED, width: 2.5, raised: true, legend: "e(g)" },
    {
      kind: "stroke",
      points: [guard.from, guard.at, guard.to],
      color: MUTED,
      width: 1,
      dashed: true,
      legend: home,
    },
    ...[guard.from, guard.at, guard.to].map((at): Mark => ({
      kind: "dot",
      at,
      color: MUTED,
      radius: 2.5,
      tip: home,
    })),
  ];
  const change = (sign: number): string =>
    sign > 0 ? "gains wall" : sign < 0 ? "loses wall" : "stays";
  const frames = moved.map((now): Frame => {
    const first = boundary.orderFrom(edge.end, guard.chain.start, now.chain.start);
    const last = boundary.orderFrom(edge.start, now.chain.end, guard.chain.end);
    const ends = now.chain.isWhole || guard.chain.isWhole
      ? `The chain is ${now.chain.isWhole ? "" : "not "}the whole boundary`
      : `The chain's first end ${change(first)}, and its last end ${change(last)}`;
    return {
      marks: [...guardMarks(now, { color, group }), sector(wedgeOf(now), color, 22, "w(g)")],
      caption: ends,
    };
  });
  // A still picture should show the guard well away from where it began.
  const away = ({ at }: Guard): number => Math.hypot(at.x - guard.at.x, at.y - guard.at.y);
  const start = away(moved[10]) > away(moved[30]) ? 10 : 30;
  return { polygon, marks, slider: { label: "slide", start, frames } };
}
