// The constructions of Section 5.
import type { Point } from "../../exact/point.ts";
import type { CandidateGuards } from "../../theory/candidate_guards.ts";
import type { Extension, Extensions } from "../../theory/extensions.ts";
import type { StartingPoints } from "../../theory/starting_points.ts";
import { plural } from "../../text.ts";
import { INK, LOOKS } from "../colors.ts";
import { brief, type Drawing, named, type Pen } from "./pen.ts";
import type { Dot, Mark, Stroke } from "../marks.ts";

/** An extension, the fainter the more of them there are. */
export function extensionMark(extension: Extension, among = 1, color?: string): Stroke {
  const { from, to, kind, polygon } = extension, look = LOOKS[`${kind}Extension`];
  return {
    kind: "stroke",
    points: [from, to],
    ...look,
    color: color ?? look.color,
    // Dashes let one kind show through the other on the same line, but a crowd of them is noise.
    dashed: look.dashed && among <= 200,
    width: among <= 30 ? 1.5 : among <= 200 ? 1 : 0.5,
    opacity: among <= 30 ? 1 : kind === "edge" ? 0.9 : 0.55,
    tip: among <= 200 ? brief(extension, polygon) : undefined,
  };
}

function extensionMarks({ ofEdges, ofVertices }: Extensions, color?: string): Stroke[] {
  const all = [...ofVertices, ...ofEdges];
  return all.map((extension) => extensionMark(extension, all.length, color));
}

export function drawExtension(extension: Extension, pen: Pen): Drawing {
  const { polygon, edge } = extension, mark = extensionMark(extension, 1, pen.chosen);
  const marks: Mark[] = [{ ...mark, raised: true }];
  if (edge && pen.alone) {
    marks.push({ kind: "wall", chain: edge, color: mark.color, width: 4, legend: "its edge" });
  }
  return { polygon, marks, caption: brief(extension, polygon) };
}

export function drawExtensions(extensions: Extensions, pen: Pen): Drawing {
  const { polygon } = extensions, marks: Mark[] = extensionMarks(extensions, pen.chosen);
  if (pen.alone && polygon.size <= 200) {
    const legend = "reflex vertex";
    for (const at of polygon.reflexVertices) {
      marks.push({ kind: "dot", at, color: INK, radius: 3, tip: legend, legend });
    }
  }
  return { polygon, marks, caption: `${extensions}` };
}

const radiusAmong = (count: number): number => count <= 80 ? 3.5 : count <= 500 ? 2.5 : 1.5;

/** A point of Q, the smaller the more of them there are. */
export function candidateMark(at: Point, among = 1): Dot {
  const radius = 1.4 * radiusAmong(among), { legend } = LOOKS.candidate;
  return { kind: "dot", at, radius, tip: legend, ...LOOKS.candidate };
}

export function drawCandidates(q: CandidateGuards, pen: Pen): Drawing {
  const { polygon, points, kinds, extensions } = q, color = pen.chosen ?? LOOKS.candidate.color;
  const marks = [
    ...extensionMarks(extensions).map((mark) => ({ ...mark, opacity: 0.5, tip: undefined })),
    ...points.map((at, i) => ({ ...candidateMark(at, points.length), color, tip: kinds[i] })),
  ];
  return { polygon, marks, caption: `Q has ${plural(points.length, "point")}` };
}

export function drawStartingPoints(set: StartingPoints, pen: Pen): Drawing {
  const { polygon, points, viewpoint } = set,
    color = pen.color(),
    legend = viewpoint ? "F(q)" : "S";
  const radius = radiusAmong(points.length);
  const marks = points.map((at): Mark => ({
    kind: "dot",
    at,
    color,
    radius,
    tip: `point of ${legend}`,
    legend,
  }));
  if (viewpoint) {
    for (const at of points) {
      marks.push({ kind: "stroke", points: [viewpoint, at], color, width: 1 });
    }
    marks.push(...named(viewpoint, "q", { radius: 5 }));
  }
  return { polygon, marks, caption: brief(set, polygon) };
}
