// A guard that moves: its old place, an arrow, and the wall that it gains and loses.
import type { Point } from "../../exact/point.ts";
import type { Guard } from "../../guarding/guarding.ts";
import type { Chain } from "../../polygon/chain.ts";
import { gapsBetween } from "../../polygon/gaps.ts";
import { type Extension, extensions } from "../../theory/extensions.ts";
import { guardFacts } from "../../theory/guard_facts.ts";
import { slideGuard } from "../../theory/slide_guard.ts";
import { candidateMark, extensionMark } from "./extensions.ts";
import { guardMarks, type GuardStyle } from "./guards.ts";
import { type Drawing, type Frame, ghost, moveArrow, type Pen, wallChange } from "./pen.ts";
import { edgeMark } from "./wedge.ts";
import type { Mark } from "../marks.ts";

/** The parts of a chain that are not in another. */
function without(chain: Chain, other: Chain): Chain[] {
  return gapsBetween(chain.polygon, [other, ...gapsBetween(chain.polygon, [chain])]);
}

/** The arrow of a move. One along the wall bows over the floor, where the chain cannot hide it. */
function arrowOf(from: Point, { at, chain }: Guard): Mark {
  if (!chain.contains(from) || !chain.contains(at)) return moveArrow(from, at);
  const [forward, back] = [chain.polygon.chain(from, at), chain.polygon.chain(at, from)];
  return moveArrow(from, at, { bend: forward.edgeCount <= back.edgeCount ? 0.2 : -0.2 });
}

function moveFrame(before: Guard, after: Guard, style: GuardStyle): Frame {
  const gained = without(after.chain, before.chain), lost = without(before.chain, after.chain);
  const stays = before.at.equals(after.at), { at, from, to } = before, { color } = style;
  // Each ray starts at the guard, so that the dashes of a full turn fall on one another.
  const rays = (before.chain.isWhole ? [] : [from, to])
    .map((end): Mark => ({ kind: "stroke", points: [at, end], color, width: 1, role: "wedge" }));
  const dot = guardMarks(before, style).filter(({ role }) => role === "guard");
  const marks = [
    ...stays ? ghost(rays, "before") : [...ghost(rays), ...ghost(dot, "before")],
    ...guardMarks(after, style),
    ...gained.map((chain) => wallChange(chain, "gained")),
    ...lost.map((chain) => wallChange(chain, "lost")),
    ...stays ? [] : [arrowOf(before.at, after)],
  ];
  const some = ({ length }: Chain[]): string => length > 0 ? "some" : "no";
  return { marks, caption: `The guard gains ${some(gained)} wall and loses ${some(lost)} wall` };
}

export function drawMove(before: Guard, after: Guard, pen: Pen): Drawing {
  const style = { color: pen.color(), group: pen.groups(1) };
  return { polygon: after.chain.polygon, ...moveFrame(before, after, style) };
}

/** The points of Q on an edge-extension, or else on an edge. All of Q may be too large to find. */
function candidatesOn(edge: Chain, track?: Extension): Point[] {
  const all = [...extensions(edge.polygon)];
  return track ? [track.from, track.to, ...all.flatMap((other) => track.crossing(other) ?? [])] : [
    ...edge.points,
    ...all.flatMap(({ from, to }) => [from, to]).filter((q) => edge.contains(q)),
  ];
}

const SLIDE_STEPS = 24;

/** A guard at even steps along its track, against the place where it stood. */
export function drawSlide(guard: Guard, along: Extension | undefined, pen: Pen): Drawing {
  const facts = guardFacts(guard), edge = (along ?? facts).edge!;
  const track = along ?? facts.extensions.ofEdges.at(0);
  const style = { color: pen.color(), group: pen.groups(1) };
  const marks: Mark[] = [
    ...track ? [{ ...extensionMark(track), raised: true }] : [],
    ...candidatesOn(edge, track).map((at) => candidateMark(at)),
  ];
  const moved = Array.from(
    { length: SLIDE_STEPS + 1 },
    (_, k) => slideGuard(guard, `${k}/${SLIDE_STEPS}`, along),
  );
  const frames = moved.map((now) => moveFrame(guard, now, style));
  // The chain comes first, so that it keeps to the wall and e(g) runs beside it.
  for (const frame of frames) frame.marks.push(edgeMark(edge));
  // A still picture should show the guard well away from where it began.
  const away = (k: number): number =>
    Math.hypot(moved[k].at.x - guard.at.x, moved[k].at.y - guard.at.y);
  const [near, far] = [SLIDE_STEPS / 4, 3 * SLIDE_STEPS / 4];
  const start = away(near) > away(far) ? near : far;
  return { polygon: facts.polygon, marks, slider: { label: "slide", start, frames } };
}
