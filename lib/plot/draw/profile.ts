// What comes of each starting point: the size of the greedy, and the graph of next(u).
import { Point } from "../../exact/point.ts";
import { greedy } from "../../guarding/walk/greedy.ts";
import { farthestReach } from "../../guarding/walk/reach.ts";
import { offset } from "../../polygon/along.ts";
import { plural } from "../../text.ts";
import type { StartProfile, StartSample } from "../../theory/start_profile.ts";
import { FAINT, INK, MUTED, ringColor } from "../colors.ts";
import { namedPoints, reachMarks } from "./greedy.ts";
import { guardMarks } from "./guards.ts";
import { type Drawing, type Frame, named, type Pen, spread } from "./pen.ts";
import type { Diagram, Mark } from "../marks.ts";

const xy = Point.ofNumbers;
const apart = (a: Point, b: Point): number => Math.hypot(...offset(a, b));
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

/** The samples that the slider visits: an even spread, and at least one of each size. */
function visited({ polygon, samples }: StartProfile): StartSample[] {
  const chosen = new Set(
    spread(samples.length, Math.max(6, Math.min(60, Math.floor(6000 / polygon.size)))),
  );
  for (const count of new Set(samples.map((sample) => sample.count))) {
    if (![...chosen].some((i) => samples[i].count === count)) {
      chosen.add(samples.findIndex((sample) => sample.count === count));
    }
  }
  return samples.filter((_, i) => chosen.has(i));
}

/** A function through its samples. The line is faint, as nothing is known between them. */
function graph(points: Point[], tip: (index: number) => string): Mark[] {
  return [
    { kind: "stroke", points, color: MUTED, width: 1, opacity: 0.35 },
    ...spread(points.length, 600).map((i): Mark => ({
      kind: "dot",
      at: points[i],
      color: MUTED,
      radius: 1.75,
      tip: tip(i),
    })),
  ];
}

export function drawProfile(profile: StartProfile, pen: Pen): Drawing {
  const { polygon, samples, backwardStep } = profile, stops = visited(profile);
  const counts = [...new Set(samples.map((sample) => sample.count))].sort((a, b) => a - b);
  const least = counts[0], most = counts.at(-1)!, first = pen.groups(most);
  const diagram: Diagram = {
    x: [-0.03, 1.03],
    y: [least - 0.6, most + 0.6],
    yTicks: counts,
    aspect: 1.5,
    titles: ["start, as a share of the perimeter", "guards"],
  };
  const curve = graph(
    samples.map((s) => xy(s.startFraction, s.count)),
    (i) => percent(samples[i].startFraction),
  );
  // The last steps are the ones kept: a backward step replaces the first.
  const runs = stops.map(({ start, count }) =>
    greedy(polygon, { start, backwardStep }).steps.slice(-count).map(({ guard }) => guard)
  );
  const frames = stops.map(({ start, startFraction: u, count }, k): Frame => {
    const marks = runs[k].flatMap((guard, i) =>
      guardMarks(guard, { color: ringColor(i, count), group: first + i, count })
    );
    const cursor: Mark[] = [
      { kind: "stroke", points: diagram.y.map((y) => xy(u, y)), color: MUTED, width: 1 },
      { kind: "dot", at: xy(u, count), color: INK, radius: 4 },
    ];
    return {
      marks: [...marks, ...named(start, "p₁")],
      caption: `From ${percent(u)} of the way round, the greedy uses ${plural(count, "guard")}`,
      beside: {
        marks: [...curve, ...cursor],
        diagram,
        title: "The greedy's size",
        caption: `Sampled at ${plural(samples.length, "start")}`,
        width: 320,
      },
    };
  });
  // A still picture shows a worst start, and of those the one that is clearest of the guards.
  const room = stops.map(({ start, count }, k) =>
    count < most
      ? -1
      : runs[k].reduce((least, { at }) => Math.min(least, apart(start, at)), Infinity)
  );
  const start = room.indexOf(Math.max(...room));
  return { polygon, marks: [], slider: { label: "start", start, frames, title: "The greedy" } };
}

export function drawNext(profile: StartProfile, pen: Pen): Drawing {
  const { polygon, samples } = profile, color = pen.color(), group = pen.groups(1);
  const top = Math.max(1, samples.at(-1)!.nextFraction) + 0.05;
  const diagram: Diagram = {
    x: [-0.03, 1.03],
    y: [0, top],
    aspect: 1,
    titles: ["u, as a share of the perimeter", "next(u)"],
  };
  const curve: Mark[] = [
    {
      kind: "stroke",
      points: [xy(0, 0), xy(1, 1)],
      color: FAINT,
      width: 1.5,
      dashed: true,
      legend: "u itself",
    },
    ...graph(
      samples.map((s) => xy(s.startFraction, s.nextFraction)),
      (i) => `next(${samples[i].startFraction.toFixed(3)}) = ${samples[i].nextFraction.toFixed(3)}`,
    ),
  ];
  const frames = visited(profile).map((
    { start, next, startFraction: u, nextFraction: v },
  ): Frame => ({
    marks: [
      ...reachMarks(farthestReach(polygon, start), { color, group }),
      ...namedPoints([[start, "u"], [next, "next(u)"]]),
    ],
    caption: `From u, one guard covers ${percent(v - u)} of the wall`,
    beside: {
      marks: [
        ...curve,
        { kind: "stroke", points: [xy(u, u), xy(u, v)], color, width: 3, legend: "the chain" },
        { kind: "dot", at: xy(u, v), color: INK, radius: 4 },
      ],
      diagram,
      title: "The graph of next(u)",
      caption: "Above 1, it is past the first vertex",
      width: 300,
    },
  }));
  return {
    polygon,
    marks: [],
    slider: { label: "u", start: Math.floor(frames.length / 3), frames, title: "One step" },
  };
}
