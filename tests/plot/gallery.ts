// One figure of every kind. To look at them: deno run -A tests/plot/gallery.ts FOLDER
import {
  candidateGuards,
  chart,
  coveringRegion,
  extensions,
  farthestReach,
  type Figure,
  firstEndpoints,
  greedy,
  guardFacts,
  kernel,
  layers,
  lemma1,
  NotSimpleError,
  parsePlan,
  placeGuards,
  plot,
  Polygon,
  shapes,
  shortestPath,
  sideBySide,
  slideGuard,
  slider,
  solve,
  startingPoints,
  startProfile,
  triangulation,
  visibilityRegion,
  wedge,
} from "../../mod.ts";
import { assertThrows } from "../assert.ts";

/** Two rooms, with no three vertices in line. */
export const rooms = Polygon.from([
  [0, 0],
  [7, -1],
  [8, 3],
  [10, 0],
  [16, 1],
  [15, 9],
  [11, 10],
  [10, 6],
  [7, 10],
  [1, 9],
  [3, 5],
]);
/** A zigzag corridor, whose kernel is a segment. */
export const zigzag = Polygon.from([[0, 0], [2, 0], [2, 1], [3, 1], [3, 2], [1, 2], [1, 1], [
  0,
  1,
]]);
/** Four arms, whose kernel is a point. */
export const pinwheel = Polygon.from([[1, 0], [3, 0], [0, 1], [0, 3], [-1, 0], [-3, 0], [0, -1], [
  0,
  -3,
]]);

const museum = shapes.museum(), figure7 = shapes.figure7();
const station = shapes.station(), hall = shapes.colonnade(1, 1);
const slant = () =>
  placeGuards(figure7, [{ at: extensions(figure7).ofEdges[7].pointAt("1/3"), facing: [8, 12] }])
    .guards[0];
const sizes = () =>
  [10, 20, 40, 80].map((n) => {
    const polygon = shapes.randomSimple(n);
    return { n, optimal: solve(polygon).count, "n / 2 − 1": n / 2 - 1 };
  });

/** Each figure by its name. */
export const gallery: Record<string, () => Figure | Promise<Figure>> = {
  polygon: () => plot(museum),
  fault: () =>
    plot(
      assertThrows(() => Polygon.from([[0, 0], [4, 0], [4, 3], [2, -1], [0, 3]]), NotSimpleError),
    ),
  chain: () => plot(rooms.chain([3.5, -0.5], [15.5, 5])),
  overlaps: () =>
    plot([
      rooms.chain([0, 0], [16, 1]),
      rooms.chain([7, -1], [11, 10]),
      rooms.chain([9, 1.5], [15.5, 5]),
    ]),
  view: () => plot(visibilityRegion(rooms, [2, 2])),
  covering: () => plot(coveringRegion(rooms.chain([3, 5], [8, 3]))),
  thin: () => sideBySide([kernel(zigzag), kernel(pinwheel), kernel(shapes.comb(3))]),
  path: () => plot(shortestPath(rooms, [1, 9], [15, 9])),
  composed: () =>
    plot([
      layers.styled(visibilityRegion(rooms, [0, 0]), { legend: "V(P, a)" }),
      layers.styled(visibilityRegion(rooms, [7, -1]), { legend: "V(P, b)" }),
      layers.area([[0, 0], [7, -1], [5, 6]], { legend: "triangle" }),
      layers.line([[5, 6], [14, 3]], { dashed: true, arrow: true, legend: "sight" }),
      layers.points(rooms.reflexVertices, { legend: "reflex" }),
      layers.labels({ a: [0, 0], b: [7, -1], g: [5, 6] }),
    ], { title: "Lemma 2" }),
  guard: () => plot([solve(rooms).guards[0], [4, 4]]),
  guarding: () => plot(solve(museum)),
  focus: () => plot(solve(museum), { focus: solve(museum).guards[1], axes: true }),
  closeUp: () => plot(candidateGuards(figure7), { focus: [[5, -6], [14, 1]] }),
  placement: () => plot(placeGuards(rooms, [[4, 2], [4, 2], [14, 3]])),
  floor: async () =>
    plot(await layers.floor(museum, solve(museum).guards.slice(0, 3).map((guard) => guard.at))),
  reach: () =>
    plot(farthestReach(shapes.randomSimple(14, 3), shapes.randomSimple(14, 3).pointAt(0.1))),
  greedy: () => plot(greedy(museum, { start: museum.pointAt(0.1) })),
  greedyStep: () => plot(greedy(museum, { start: museum.pointAt(0.1) }), { at: 3 }),
  growing: () => plot(layers.growing(rooms.chain([8, 3], [3, 5]))),
  witness: () => plot(solve(shapes.saw(40)).witness),
  witnessStep: () => plot(solve(shapes.randomSimple(24, 5)).witness, { at: 2 }),
  witnessOfStretch: () =>
    plot(solve(museum, { stretch: museum.chain(museum.pointAt(0), museum.pointAt(0.6)) }).witness),
  starts: () => plot(startProfile(figure7, { samples: 60 })),
  next: () => plot(layers.next(startProfile(rooms, { samples: 60 }))),
  triangulation: () => plot(triangulation(shapes.randomSimple(24, 2))),
  lemma1: () => plot(lemma1(shapes.randomSimple(16, 2))),
  extension: () => plot(extensions(rooms).ofEdges[0]),
  extensions: () => plot(extensions(rooms)),
  candidates: () => plot(candidateGuards(rooms)),
  startingPoints: () => sideBySide([firstEndpoints(rooms, [5, 3]), startingPoints(rooms)]),
  wedge: () => plot([wedge(slant()), wedge(slant()).alpha]),
  facts: () => plot(guardFacts(slant())),
  sliding: () => plot(layers.sliding(slant())),
  ownSlider: () =>
    slider(
      rooms.vertices,
      (at) => sideBySide([visibilityRegion(rooms, at), farthestReach(rooms, at)]),
    ),
  twoSliders: () => sideBySide([greedy(rooms), greedy(shapes.comb(3))]),
  moved: () => plot(layers.moved(slant(), slideGuard(slant(), "3/4"))),
  plan: () => plot(parsePlan('<svg><path d="M0 0h9v6h-9zM5 0v6M1 1h1v1h-1z"/></svg>')),
  holes: () => sideBySide([station, solve(station)]),
  holeViews: () =>
    sideBySide([
      visibilityRegion(station, [3, 14]),
      coveringRegion(hall.chain([0, 10], [0, 0])),
      shortestPath(hall, [5, 1], [5.5, 9]),
    ]),
  holeFaults: () =>
    sideBySide(
      [[[3, 1], [5, 2], [3, 3]], [[5, 1], [6, 2], [5, 3]]].map((hole) =>
        assertThrows(
          () => Polygon.from([[0, 0], [4, 0], [4, 4], [0, 4]], { holes: [hole] }),
          NotSimpleError,
        )
      ),
    ),
  holeFloor: async () => plot(await layers.floor(station, [[3, 14], [20, 3]])),
  holeWitness: () => plot(solve(shapes.randomWithHoles(40, 3)).witness),
  holeWitnessRing: () => plot(solve(shapes.randomWithHoles(40, 3)).witness, { at: 1 }),
  holeGrowing: () => plot(layers.growing(hall.chain([0, 10], [10, 10]))),
  cameras: () => plot(solve(station, { camera: { fieldOfView: 90, range: 14, maxIncidence: 75 } })),
  fewCameras: () =>
    sideBySide(
      [{ fieldOfView: 60 }, { range: 6 }, { maxIncidence: 60 }].map((camera) =>
        solve(rooms, { camera })
      ),
    ),
  cameraFloor: async () =>
    plot(await layers.floor(solve(station, { camera: { fieldOfView: 60, range: 9 } }))),
  cameraWitness: () =>
    plot(solve(rooms, { camera: { fieldOfView: 70, range: 8 } }).witness, { at: 2 }),
  lowerBound: () =>
    sideBySide([solve(shapes.lowerBound(10)), solve(shapes.spiral())], { title: "Two shapes" }),
  lines: () =>
    chart(sizes(), {
      x: "n",
      y: ["optimal", "n / 2 − 1"],
      yTitle: "guards",
      title: "Guards",
      log: true,
    }),
  bars: () =>
    sideBySide([
      chart(sizes(), { x: "n", y: ["optimal", "n / 2 − 1"], mark: "bar" }),
      chart(sizes(), { x: "n", y: "optimal", mark: "point" }),
    ]),
};

/** One figure for each kind of slider. */
export const WITH_SLIDERS = [
  "greedy",
  "growing",
  "witness",
  "holeWitness",
  "starts",
  "next",
  "sliding",
  "ownSlider",
  "twoSliders",
];

if (import.meta.main) {
  const [folder, ...names] = Deno.args;
  for (const name of names.length > 0 ? names : Object.keys(gallery)) {
    await (await gallery[name]()).save(`${folder}/${name}.png`);
  }
}
