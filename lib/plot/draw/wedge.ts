// The objects of Section 6: wedges, what bounds their rays, and e(g).
import type { Chain } from "../../polygon/chain.ts";
import type { GuardFacts } from "../../theory/guard_facts.ts";
import { rayEnd } from "../../theory/rays.ts";
import { type Wedge, wedge as wedgeOf } from "../../theory/wedge.ts";
import { INK, LOOKS } from "../colors.ts";
import { extensionMark } from "./extensions.ts";
import { guardMarks } from "./guards.ts";
import { brief, type Drawing, type Pen } from "./pen.ts";
import type { Mark } from "../marks.ts";

const measured = (name: string, { angle }: Wedge): string =>
  `${name} = ${Number((angle * 180 / Math.PI).toFixed(1))}°`;

/** The angle at a wedge's apex, as a small sector. */
function sector(wedge: Wedge, color: string, name = "w(g)", radius = 16): Mark {
  const { apex: at, first: from, last: to, isFull: full } = wedge;
  return { kind: "angle", at, from, to, full, color, radius, legend: measured(name, wedge) };
}

/** α(g) out to the walls, or as a sector if it holds no floor, as behind a guard on a wall. */
function alphaMark(alpha: Wedge, color: string): Mark {
  const { polygon, apex, guard, comparedToPi } = alpha;
  const [from, to] = [alpha.first, alpha.last].map((through) => rayEnd(polygon, apex, through));
  if (from.equals(to)) return sector(alpha, color, "α(g)", 30);
  // Half a turn is all of w(g), whose rays may run on past the ends of the chain.
  const points = [apex, ...(comparedToPi === 0 ? guard.chain : polygon.chain(from, to)).points];
  const look = { color, opacity: 0.12, hatched: true, outlined: true };
  return { kind: "area", points, ...look, legend: measured("α(g)", alpha) };
}

export function drawWedge(wedge: Wedge, pen: Pen): Drawing {
  const { guard, polygon, first, last } = wedge, covering = wedgeOf(guard);
  const caption = brief(wedge, polygon);
  if (covering.first.equals(first) && covering.last.equals(last)) {
    const color = pen.color(), marks = guardMarks(guard, { color, group: pen.groups(1) });
    return { polygon, marks: [...marks, sector(wedge, color)], caption };
  }
  const color = pen.chosen ?? LOOKS.alpha.color, marks = [alphaMark(wedge, color)];
  if (pen.alone) marks.push({ kind: "dot", at: guard.at, color, radius: 3, tip: "guard" });
  return { polygon, marks, caption };
}

/** e(g), in the colour of its extension. */
export function edgeMark(chain: Chain): Mark {
  const { color } = LOOKS.edgeExtension;
  return { kind: "wall", chain, color, width: 4, tip: "e(g)", legend: "e(g)" };
}

/** e(g), and the extensions that a guard stands on. */
export function trackMarks({ edge, extensions }: GuardFacts): Mark[] {
  const lines = [...extensions].map((one): Mark => ({ ...extensionMark(one), raised: true }));
  return edge ? [edgeMark(edge), ...lines] : lines;
}

/** The reflex vertices that bound a guard's rays. */
export function boundMarks({ firstRay, lastRay }: GuardFacts): Mark[] {
  return [...firstRay, ...lastRay].map(({ vertex: at, vertexNumber, side }) => ({
    kind: "dot",
    at,
    color: INK,
    ...side === "outside" ? { shape: "ring", radius: 6 } : { shape: "square", radius: 4 },
    tip: `vertex ${vertexNumber}`,
    legend: `bounds a ray from ${side}`,
  }));
}

export function drawFacts(facts: GuardFacts, pen: Pen): Drawing {
  const { guard, wedge, polygon } = facts, { alpha } = wedge;
  const { marks } = drawWedge(wedge, pen);
  if (alpha && !wedge.isFull) marks.push(alphaMark(alpha, LOOKS.alpha.color));
  marks.push(...trackMarks(facts), ...boundMarks(facts));
  marks.push({ kind: "label", at: guard.at, text: "g", color: INK });
  const caption = brief(facts, polygon).replace("; ", "\n").replace("\nl", "\nL");
  return { polygon, marks, caption };
}
