// Self-checks of the functions that the reader writes, against the library's on the same input.
import * as library from "../../mod.ts";
import {
  type Chain,
  type Guarding,
  layers,
  type Plottable,
  Point,
  type PointLike,
  Polygon,
  type Region,
  shapes,
} from "../../mod.ts";
import { LOOKS } from "../../lib/plot/colors.ts";
import { Feedback, kindly, notYet, right } from "./feedback.ts";
import { covers, view } from "./pictures.ts";
import { cave, clover, counter } from "./rooms.ts";

/** None is star-shaped. The last two have corners in line, and one of them is listed clockwise. */
const POLYGONS = [
  cave,
  clover,
  counter,
  shapes.figure7(),
  shapes.comb(3),
  Polygon.from(shapes.randomOrthogonal(20, 3).vertices.toReversed()),
];

const tenths = (polygon: Polygon): Point[] =>
  Array.from({ length: 10 }, (_, i) => polygon.pointAt(i / 10));

const STARTS = POLYGONS.flatMap((polygon) =>
  [...tenths(polygon), ...polygon.vertices].map((start) => ({ polygon, start }))
);

/** The first objection to any case; or else praise, with the picture of the first case. */
function onAll<T>(
  cases: readonly T[],
  noun: string,
  given: (one: T) => Plottable,
  judge: (one: T) => Feedback,
): Feedback {
  let first: Feedback | undefined;
  for (const one of cases) {
    const feedback = kindly(() => judge(one), given(one));
    if (!feedback.isRight) return feedback;
    first ??= feedback;
  }
  const words = `Yours agrees with the library on all ${cases.length} ${noun}. ${first!.words}`;
  return right(words, first!.picture);
}

/** What the reader's function returned, if it is of the kind that was asked for. */
function returned<T>(value: T, kind: string, fits: (value: T) => unknown): T {
  if (value && fits(value)) return value;
  throw new Error(`Expected your function to return ${kind}, found ${Deno.inspect(value, BRIEF)}`);
}

const BRIEF = { depth: 0, iterableLimit: 2, colors: false };
const isPoint = (value: unknown): boolean => value instanceof Point;
const listOf = <T>(fits: (item: T) => unknown) => (list: readonly T[]) =>
  Array.isArray(list) && list.every(fits);

const holds = (region: Region, other: Region): boolean =>
  other.outline.flat().every((corner) => region.contains(corner));

/** Checks C(P, δ). */
export function coveringRegion(yours: (polygon: Polygon, chain: Chain) => Region): Feedback {
  const chains = POLYGONS.flatMap((polygon) =>
    [3, 1, 5].flatMap((length) =>
      tenths(polygon).map((from, i, all) => polygon.chain(from, all[(i + length) % 10]))
    )
  );
  return onAll(chains, "chains", (chain) => chain, (chain) => {
    const truth = library.coveringRegion(chain);
    const region = returned(yours(chain.polygon, chain), "a region", ({ outline }) => outline);
    if (holds(region, truth) && holds(truth, region)) return right("Here is one.", truth);
    const words = holds(region, truth)
      ? "Some of your region does not see all of this chain."
      : "Your region leaves out points that see all of this chain.";
    return notYet(words, [view(region, "yours", true), covers(truth, "the covering region")]);
  });
}

const withStart = ({ polygon, start }: typeof STARTS[0]): Plottable => [
  polygon,
  layers.labels({ start }),
];

/** Checks next(u). */
export function next(yours: (polygon: Polygon, u: Point) => Point): Feedback {
  return onAll(STARTS, "starts", withStart, ({ polygon, start: u }) => {
    const reach = library.farthestReach(polygon, u);
    const end = returned(yours(polygon, u), "a point", isPoint);
    if (end.equals(reach.end)) {
      return right("Here is one.", [reach, layers.labels({ p: u, "next(p)": end })]);
    }
    const words = reach.chain.contains(end)
      ? "From p, this guard gets farther than yours."
      : "No guard covers the wall from p to your point.";
    return notYet(words, [reach, layers.labels({ p: u, "next(p)": reach.end, yours: end })]);
  });
}

/** Checks the chains of the greedy algorithm. */
export function greedy(yours: (polygon: Polygon, start: Point) => Chain[]): Feedback {
  return onAll(STARTS, "starts", withStart, ({ polygon, start }) => {
    const chains = returned(yours(polygon, start), "a list of chains", listOf((one) => one?.from));
    const name = layers.labels({ "p₁": start }), { count } = library.greedy(polygon, { start });
    const regions = chains.map((chain) => library.coveringRegion(chain));
    const tooLong = regions.find(({ isEmpty }) => isEmpty)?.chain;
    if (tooLong) return notYet("No one guard covers this chain of yours.", [tooLong, name]);
    const placed = library.placeGuards(
      polygon,
      chains.map(({ from, to }, i) => ({ at: regions[i].outline[0][0], from, to })),
    );
    const words = placed.unseen.length > 0
      ? "Your chains leave wall unseen."
      : `From p₁ you use ${placed.count} guards, and the paper's greedy uses ${count}.`;
    return new Feedback(placed.unseen.length === 0 && placed.count === count, words, [
      placed,
      name,
    ]);
  });
}

/** Checks a set of points, which may be listed in any order and more than once. */
function pointSet(
  name: string,
  yours: (polygon: Polygon) => PointLike[],
  make: (polygon: Polygon) => Plottable & { points: readonly Point[] },
): Feedback {
  return onAll(POLYGONS, "polygons", (polygon) => polygon, (polygon) => {
    const truth = make(polygon), keyOf = (point: PointLike) => `${Point.from(point).exact}`;
    const points = returned(yours(polygon), "a list of points", listOf(isPoint));
    const [mine, theirs] = [points, truth.points].map((list) => new Set(list.map(keyOf)));
    const missing = truth.points.filter((point) => !mine.has(keyOf(point)));
    const extra = points.filter((point) => !theirs.has(keyOf(point)));
    if (missing.length + extra.length === 0) return right(`Here is ${name} for one.`, truth);
    const [wrong, legend, words] = missing.length > 0
      ? [missing, "missing", `You have ${theirs.size - missing.length} of the ${theirs.size}`]
      : [extra, `not in ${name}`, `You have more than the ${theirs.size}`];
    return notYet(`${words} points of ${name}.`, [
      polygon,
      layers.points(wrong, { ...LOOKS.fault, legend }),
    ]);
  });
}

/** Checks the set Q. */
export function candidateGuards(yours: (polygon: Polygon) => Point[]): Feedback {
  return pointSet("Q", yours, library.candidateGuards);
}

/** Checks the set S. */
export function startingPoints(yours: (polygon: Polygon) => Point[]): Feedback {
  return pointSet("S", yours, library.startingPoints);
}

/** Checks the algorithm of Theorem 3. */
export function optimum(yours: (polygon: Polygon) => Guarding): Feedback {
  const square = Polygon.from([[0, 0], [1, 0], [1, 1], [0, 1]]);
  const polygons = [shapes.figure7(), ...POLYGONS.slice(0, 3), shapes.star(5), square];
  return onAll(polygons, "polygons", (polygon) => polygon, (polygon) => {
    const guarding = returned(
      yours(polygon),
      "a guarding of the polygon that it is given",
      (one) => one.guards && one.polygon === polygon,
    );
    const { ok, problems } = library.verify(guarding), { count } = library.solve(polygon);
    if (!ok) return notYet(`${problems[0]}`, guarding);
    const words = `You use ${guarding.count} guards here, and the optimum is ${count}.`;
    return new Feedback(guarding.count === count, words, guarding);
  });
}
