// The constructions of Section 5. As in the paper, edge-extensions are red and vertex-extensions
// blue.
import type { CandidateGuards, CandidateKind } from "../../theory/candidate_guards.ts";
import type { Extension, Extensions } from "../../theory/extensions.ts";
import type { StartingPoints } from "../../theory/starting_points.ts";
import { plural } from "../../text.ts";
import { BLUE, GREEN, INK, ORANGE, PURPLE, RED } from "../colors.ts";
import { brief, type Drawing, named, type Pen } from "./pen.ts";
import type { Dot, Mark, Stroke } from "../marks.ts";

/** An extension, the fainter the more of them there are. */
export function extensionMark(extension: Extension, among = 1, color?: string): Stroke {
  const { from, to, kind, polygon } = extension;
  return {
    kind: "stroke",
    points: [from, to],
    color: color ?? (kind === "edge" ? RED : BLUE),
    width: among <= 30 ? 1.5 : among <= 200 ? 1 : 0.5,
    opacity: among <= 30 ? 1 : kind === "edge" ? 0.9 : 0.55,
    legend: `${kind}-extension`,
    tip: among <= 200 ? brief(extension, polygon) : undefined,
  };
}

function extensionMarks({ ofEdges, ofVertices }: Extensions, color?: string): Stroke[] {
  const all = [...ofVertices, ...ofEdges];
  // Dashes let an edge-extension show through a vertex-extension on its line, and the reverse.
  return all.map((extension) => (
    {
      ...extensionMark(extension, all.length, color),
      dashed: extension.kind === "edge" && all.length <= 200,
    }
  ));
}

export function drawExtension(extension: Extension, pen: Pen): Drawing {
  const { polygon, edge } = extension, mark = extensionMark(extension, 1, pen.chosen);
  const marks: Mark[] = [{ ...mark, dashed: edge !== null, raised: true }];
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

const CANDIDATES: Record<CandidateKind, Pick<Dot, "color" | "shape" | "legend">> = {
  "vertex": { color: INK, shape: "square", legend: "vertex" },
  "boundary": { color: GREEN, legend: "extension meets wall" },
  "edge-edge": { color: ORANGE, shape: "diamond", legend: "two edge-extensions" },
  "edge-vertex": { color: PURPLE, legend: "one of each kind" },
};

const radiusAmong = (count: number): number => count <= 80 ? 3.5 : count <= 500 ? 2.5 : 1.5;

export function drawCandidates(q: CandidateGuards, pen: Pen): Drawing {
  const { polygon, points, kinds, extensions } = q;
  const marks: Mark[] = extensionMarks(extensions).map((mark) => ({
    ...mark,
    opacity: 0.5,
    tip: undefined,
  }));
  for (const [kind, look] of Object.entries(CANDIDATES)) {
    const radius = radiusAmong(points.length) *
      (look.shape === "square" ? 0.8 : look.shape ? 1.3 : 1);
    points.forEach((at, i) => {
      if (kinds[i] === kind) {
        marks.push({
          kind: "dot",
          at,
          radius,
          tip: kind,
          ...look,
          color: pen.chosen ?? look.color,
        });
      }
    });
  }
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
