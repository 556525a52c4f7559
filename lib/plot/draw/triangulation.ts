// The triangulation, its dual tree, and Lemma 1.
import { between } from "../../exact/constructions.ts";
import type { Point } from "../../exact/point.ts";
import { Rational } from "../../exact/rational.ts";
import type { Lemma1Case } from "../../theory/lemma1.ts";
import type { Triangulation } from "../../theory/triangulation.ts";
import { FAINT, INK, MUTED, PAPER, RED } from "../colors.ts";
import { guardMarks } from "./guards.ts";
import type { Drawing, Pen } from "./pen.ts";
import type { Mark } from "../marks.ts";

/** Of a larger dual tree only a longest path is drawn. */
const MOST_NODES = 1500;
/** Up to so many triangles leave room for a name on a node. */
const MOST_ROOMY = 20;
const HALF = new Rational(1n, 2n), THIRD = new Rational(1n, 3n);

const centreOf = ([a, b, c]: readonly Point[]): Point => between(between(a, b, HALF), c, THIRD);

/** The diagonals and the dual tree, less the dots of the `bare` nodes. */
function treeMarks(triangulation: Triangulation, pathColor: string, bare: number[] = []): Mark[] {
  const { triangles, diagonals, dualTree, diameterPath } = triangulation;
  const few = triangles.length <= 100,
    whole = triangles.length <= MOST_NODES,
    onPath = new Set(diameterPath);
  const marks = diagonals.map((points): Mark => (
    { kind: "stroke", points, color: FAINT, width: whole ? 1 : 0.4, legend: "diagonal" }
  ));
  const path: Mark[] = [];
  dualTree.forEach(([s, t], i) => {
    const long = onPath.has(s) && onPath.has(t);
    if (!long && !whole) return;
    // By way of the diagonal's middle, or the edge could leave the polygon.
    const points = [centreOf(triangles[s]), between(...diagonals[i], HALF), centreOf(triangles[t])];
    (long ? path : marks).push(
      long
        ? {
          kind: "stroke",
          points,
          color: pathColor,
          width: few ? 2.25 : 1.25,
          raised: true,
          legend: "longest path",
        }
        : { kind: "stroke", points, color: MUTED, width: few ? 1 : 0.6, legend: "dual tree" },
    );
  });
  if (few) {
    triangles.forEach((triangle, t) => {
      if (bare.includes(t)) return;
      const color = onPath.has(t) ? pathColor : MUTED, radius = onPath.has(t) ? 3 : 2;
      marks.push({ kind: "dot", at: centreOf(triangle), color, radius, tip: `triangle ${t}` });
    });
  }
  return [...marks, ...path];
}

export function drawTriangulation(triangulation: Triangulation, pen: Pen): Drawing {
  const marks = treeMarks(triangulation, pen.chosen ?? RED);
  return { polygon: triangulation.polygon, marks, caption: `${triangulation}` };
}

export function drawLemma1(found: Lemma1Case, pen: Pen): Drawing {
  const { triangulation, guards, vertexNumbers, polygon } = found,
    { triangles, dualTree, diameterPath: path } = triangulation;
  const names: [number, string][] = [];
  for (const [letter, [end, second, third]] of [["p", path], ["q", path.toReversed()]] as const) {
    names.push([end, letter], [second, `${letter}′`]);
    const neighbours = dualTree.filter((link) => link.includes(second)).flat();
    const leaf = neighbours.find((node) => ![end, second, third].includes(node));
    if (leaf !== undefined) names.push([leaf, `${letter}″`]);
  }
  // A name beside its node is soon taken for that of the next triangle, or of a wall.
  const centred = triangles.length <= MOST_ROOMY;
  const marks = treeMarks(triangulation, RED, centred ? names.map(([node]) => node) : []);
  for (const [node, text] of names) {
    const at = centreOf(triangles[node]);
    if (centred) marks.push({ kind: "dot", at, color: PAPER, radius: 8, tip: `triangle ${node}` });
    marks.push({ kind: "label", at, text, color: INK, centred, size: centred ? 11 : undefined });
  }
  guards.forEach((guard, i) => {
    const index = vertexNumbers[i], name = `vertex ${index}`;
    marks.push(...guardMarks(guard, { color: pen.color(), group: pen.groups(1), index, name }));
  });
  return { polygon, marks, caption: `${found}` };
}
