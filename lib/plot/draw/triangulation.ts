// The triangulation, its dual tree, and Lemma 1.
import { between } from "../../exact/constructions.ts";
import type { Point } from "../../exact/point.ts";
import { Rational } from "../../exact/rational.ts";
import type { Lemma1Case } from "../../theory/lemma1.ts";
import type { Triangulation } from "../../theory/triangulation.ts";
import { FAINT, INK, MUTED, RED } from "../colors.ts";
import { guardMarks } from "./guards.ts";
import type { Drawing, Pen } from "./pen.ts";
import type { Mark } from "../marks.ts";

/** Of a larger dual tree only the diameter path is drawn. */
const MOST_NODES = 1500;
const HALF = new Rational(1n, 2n), THIRD = new Rational(1n, 3n);

const centreOf = ([a, b, c]: readonly Point[]): Point => between(between(a, b, HALF), c, THIRD);

function treeMarks(triangulation: Triangulation, pathColor: string): Mark[] {
  const { triangles, diagonals, dualTree, diameterPath } = triangulation;
  const few = triangles.length <= 100,
    whole = triangles.length <= MOST_NODES,
    onPath = new Set(diameterPath);
  const marks = diagonals.map((points): Mark => (
    { kind: "stroke", points, color: FAINT, width: whole ? 1 : 0.4, legend: "diagonal" }
  ));
  dualTree.forEach(([s, t], i) => {
    const long = onPath.has(s) && onPath.has(t);
    if (!long && !whole) return;
    // By way of the diagonal's middle, or the edge could leave the polygon.
    const points = [centreOf(triangles[s]), between(...diagonals[i], HALF), centreOf(triangles[t])];
    marks.push(
      long
        ? {
          kind: "stroke",
          points,
          color: pathColor,
          width: few ? 2.25 : 1.25,
          raised: true,
          legend: "diameter path",
        }
        : { kind: "stroke", points, color: MUTED, width: few ? 1 : 0.6, legend: "dual tree" },
    );
  });
  if (few) {
    triangles.forEach((triangle, t) => {
      const color = onPath.has(t) ? pathColor : MUTED, radius = onPath.has(t) ? 3 : 2;
      marks.push({ kind: "dot", at: centreOf(triangle), color, radius, tip: `triangle ${t}` });
    });
  }
  return marks;
}

export function drawTriangulation(triangulation: Triangulation, pen: Pen): Drawing {
  const marks = treeMarks(triangulation, pen.chosen ?? RED);
  return { polygon: triangulation.polygon, marks, caption: `${triangulation}` };
}

export function drawLemma1(found: Lemma1Case, pen: Pen): Drawing {
  const { triangulation, guards, vertexNumbers, polygon } = found,
    { triangles, dualTree, diameterPath: path } = triangulation;
  const marks = treeMarks(triangulation, RED);
  const names: [number, string][] = [];
  for (const [letter, [end, second, third]] of [["p", path], ["q", path.toReversed()]] as const) {
    names.push([end, letter], [second, `${letter}′`]);
    const neighbours = dualTree.filter((link) => link.includes(second)).flat();
    const leaf = neighbours.find((node) => ![end, second, third].includes(node));
    if (leaf !== undefined) names.push([leaf, `${letter}″`]);
  }
  for (const [node, text] of names) {
    marks.push({ kind: "label", at: centreOf(triangles[node]), text, color: INK });
  }
  guards.forEach((guard, i) => {
    const index = vertexNumbers[i], name = `vertex ${index}`;
    marks.push(...guardMarks(guard, { color: pen.color(), group: pen.groups(1), index, name }));
  });
  return { polygon, marks, caption: `${found}` };
}
