// Parts of the pictures in the proofs.
import {
  type Chain,
  type Figure,
  type GreedyTrace,
  type Guard,
  layers,
  type Lemma1Case,
  plot,
  type Plottable,
  Point,
  type PointLike,
  type Region,
  sideBySide,
} from "../../mod.ts";
import { FAINT, LOOKS, MUTED, PALETTE, PURPLE, SKY } from "../../lib/plot/colors.ts";
import { candidateMark } from "../../lib/plot/draw/extensions.ts";
import { regionMarks } from "../../lib/plot/draw/geometry.ts";
import { namedPoints } from "../../lib/plot/draw/greedy.ts";
import { Layer } from "../../lib/plot/layer_class.ts";
import type { Mark } from "../../lib/plot/marks.ts";
import { indexed } from "../../lib/plot/scene/text.ts";

/** @internal Marks as a layer. */
export const layerOf = (marks: Mark[]): Layer => new Layer("Layer", () => ({ marks }));

/** Names for things that are drawn already, such as guards and areas. */
export const names = (places: Record<string, PointLike>): Layer =>
  layers.labels(places, { dots: false });

/** Points by the names c₁, c₂, …, for any letter. */
export const numbered = (letter: string, points: readonly Point[]): Record<string, Point> =>
  Object.fromEntries(points.map((point, i) => [indexed(letter, i + 1), point]));

/** Guards, named g₁, g₂, …. */
export const team = (...guards: Guard[]): Plottable => [
  guards,
  names(numbered("g", guards.map(({ at }) => at))),
];

/** The guard gᵢ, in its colour, where a picture has no room for its chain. */
export const standing = (i: number, at: PointLike, name = indexed("g", i)): Plottable => [
  layerOf([{ kind: "dot", at: Point.from(at), color: PALETTE[i - 1], radius: 5, role: "guard" }]),
  names({ [name]: at }),
];

/** A covering region and its chain, with a place in the legend. */
export const covers = (region: Region, legend: string): Layer =>
  layers.styled(region, { color: LOOKS.coveringRegion.color, legend });

/** Floor from which something is seen, in a colour that no guard of the picture has. */
export const view = (region: Region, legend: string, second = false): Plottable => [
  region.polygon,
  layerOf(regionMarks(region, second ? SKY : PURPLE, legend)),
];

/** Some points of Q, as they look in a picture of it all. */
export const ofQ = (points: readonly Point[]): Layer =>
  layerOf(points.map((at) => candidateMark(at)));

/** A line that an argument draws, such as a sight line. */
export const thread = (points: PointLike[], legend?: string): Layer =>
  layers.line(points, { dashed: true, color: MUTED, legend });

/** A part of the floor that an argument speaks of. */
export const patch = (points: readonly PointLike[], legend?: string): Layer =>
  layers.area(points, { color: LOOKS.auxiliary.color, hatched: true, legend });

/** The point half way along a chain of one edge. */
export const middle = ({ polygon, from, to }: Chain): Point =>
  polygon.nearest([(from.x + to.x) / 2, (from.y + to.y) / 2]);

/** The case of Lemma 1 whose thinnest triangle is the widest, so that its labels have room. */
export function clearest(cases: Lemma1Case[]): Lemma1Case {
  const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
  const width = ([a, b, c]: readonly Point[]): number =>
    ((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) /
    Math.max(distance(a, b), distance(b, c), distance(c, a));
  const room = ({ triangulation, polygon: { vertices } }: Lemma1Case): number =>
    Math.min(...triangulation.triangles.map(width)) /
    Math.max(...vertices.flatMap((a) => vertices.map((b) => distance(a, b))));
  return cases.reduce((best, one) => room(one) > room(best) ? one : best);
}

/** A run of the greedy against the handovers of an optimal guarding: in the room, and unrolled. */
export function race(run: GreedyTrace, handovers: Point[]): Figure {
  const { polygon } = run.guarding, [, back] = run.steps, { length } = handovers;
  const forward = run.steps.filter((step) => step !== back);
  const stops = [run.start, ...forward.map(({ end }) => end)];
  const along = (point: Point): number =>
    (polygon.fractionOf(point) - polygon.fractionOf(handovers[0]) + 1) % 1;
  const unrolled = (points: Point[]): number[] => {
    let turns = 0;
    return points.map(along).map((x, i, all) => x + (x <= all[i - 1] ? ++turns : turns));
  };
  const lane = (xs: number[], y: number, name: (i: number) => string, style: layers.Style) =>
    xs.map((x, i) => [
      i > 0 && layers.line([[xs[i - 1], y], [x, y]], { arrow: true, ...style }),
      layers.labels({ [name(i)]: [x, y] }),
    ]);
  const ps = unrolled(stops), cs = unrolled([...handovers, ...handovers.slice(0, 2)]);
  const finish = along(back.end) + (along(back.end) <= ps[0] ? 1 : 0);
  const line = plot([
    lane(ps, 1, (i) => indexed("p", i + 1), { legend: "a step of the greedy" }),
    lane(cs, 0, (i) => indexed("c", i % length + 1), { color: FAINT, legend: "an optimal guard" }),
    ps.slice(0, cs.length).map((x, i) => thread([[cs[i], 0], [x, 1]])),
    layers.line([[finish, -0.4], [finish, 1.6]], { color: PURPLE, legend: "the finish, p₁′" }),
  ], { title: "The wall, unrolled", axes: false, equalAspect: false, width: 440, height: 200 });
  const points = { ...numbered("p", stops), "p₁′": back.end, ...numbered("c", handovers) };
  const named = Object.entries(points).map(([name, at]): [Point, string] => [at, name]);
  const chains = [back, ...forward.slice(1)].map(({ chain }) => chain);
  const title = `The greedy's ${run.count} chains`;
  const room = plot([chains, layerOf(namedPoints(named))], { title, width: 380, height: 460 });
  return sideBySide([room, line]);
}
