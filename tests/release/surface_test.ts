// What a program written against release 0.1.0 may use. Nothing is ever taken from these lists.
import { parseArguments } from "../../lib/cli/arguments.ts";
import * as lib from "../../mod.ts";
import { U_SHAPE } from "../arbitraries.ts";
import { assert, assertEquals, assertThrows } from "../assert.ts";

// The type check fails if one of these is gone.
export type {
  CandidateGuards,
  CandidateKind,
  Chain,
  ChartOptions,
  Coordinate,
  Extension,
  Extensions,
  Figure,
  GreedyOptions,
  GreedyTrace,
  Guard,
  GuardFacts,
  Guarding,
  InputErrorCode,
  InputFormat,
  Layer,
  Lemma1Case,
  Method,
  Path,
  PlacedGuard,
  Placement,
  PlotOptions,
  Plottable,
  PointLike,
  PolygonOptions,
  Problem,
  ProgressListener,
  RayBound,
  Reach,
  ReachOptions,
  ReadOptions,
  Region,
  ResultDocument,
  SideBySideOptions,
  SliderOptions,
  SolveOptions,
  StartingPoints,
  StartProfile,
  StartProfileOptions,
  StartSample,
  Triangulation,
  Verdict,
  Wedge,
  Witness,
  WorkOptions,
} from "../../mod.ts";

const words = (text: string) => text.trim().split(/\s+/);
const u = lib.Polygon.from(U_SHAPE);

function assertHas(value: object, names: string): void {
  assertEquals(words(names).filter((name) => !(name in value)), []);
}

Deno.test("the released exports exist", () => {
  assertHas(
    lib,
    `InputError NotSimpleError Point Polygon candidateGuards chart coveringRegion extensions
    farthestReach firstEndpoints greedy guardFacts kernel layers lemma1 maximalChains parseGuarding
    parsePolygon parsePolygons placeGuards plot readPolygon readPolygons sees shapes shortestPath
    sideBySide slideGuard slider solve startProfile startingPoints toCsv toGeoJson triangulation
    verify visibilityRegion wedge`,
  );
  assertHas(
    lib.shapes,
    `apartment arcs cathedral comb figure7 flower fortress hall koch lowerBound museum
    randomOrthogonal randomSimple saw spiral staircase star`,
  );
  assertHas(lib.layers, "area floor growing labels line next points sliding styled");
});

Deno.test("the released members exist", () => {
  const guarding = lib.solve(u), [guard] = guarding.guards, extensions = lib.extensions(u);
  const facts = lib.guardFacts(guard), profile = lib.startProfile(u, { samples: 2 });
  const bow = () => lib.Polygon.from([[0, 0], [2, 2], [2, 0], [0, 2]]);
  const members: [object, string][] = [
    [new lib.InputError("file", "Lost"), "name code message"],
    [assertThrows(bow, lib.NotSimpleError), "code at edges outline"],
    [guard.at, "x y exact equals toJSON"],
    [u, "name geographic yDown size vertices reflexVertices toJSON"],
    [u, "contains chain pointAt fractionOf nearest"],
    [guard.chain, "polygon from to isWhole edgeCount points toJSON"],
    [lib.kernel(u), "polygon viewpoint chain isEmpty outline area contains intersect"],
    [lib.shortestPath(u, [0, 2], [3, 2]), "polygon points"],
    [guard, "at chain from to toJSON"],
    [guarding, "polygon method problem guards count lowerBound witness toJSON"],
    [guarding.problem, "vertexGuards wholeEdges"],
    [guarding.witness, "polygon problem points turns bound"],
    [lib.verify(guarding), "ok problems"],
    [lib.greedy(u), "steps guarding start count"],
    [lib.farthestReach(u, [0, 0]), "direction guard blocker chain start end"],
    [lib.placeGuards(u, [[0, 0]]), "guards count unseen"],
    [lib.candidateGuards(u), "extensions points kinds polygon kindOf"],
    [extensions, "polygon ofEdges ofVertices through"],
    [extensions.ofEdges[0], "polygon kind from to edge vertexNumbers contains pointAt"],
    [facts, "guard wedge place extensions inQ isMaximal edge firstRay lastRay polygon lemmas"],
    [[...facts.firstRay, ...facts.lastRay][0], "vertex vertexNumber side"],
    [lib.wedge(guard), "guard first last isFull comparedToPi polygon apex angle alpha contains"],
    [lib.lemma1(u), "triangulation statement guards vertexNumbers polygon"],
    [lib.triangulation(u), "polygon diameterPath triangles diagonals dualTree diameter"],
    [profile, "polygon samples backwardStep"],
    [profile.samples[0], "start next startFraction nextFraction count"],
    [lib.startingPoints(u), "polygon points viewpoint"],
    [lib.plot(u), "spec toSvg toPng toHtml save toJSON"],
  ];
  for (const [value, names] of members) assertHas(value, names);
  assertEquals([[...u.vertices[1]], [...extensions].length], [[3, 0], 5]);
});

Deno.test("the released options are taken", () => {
  const work = { progress: () => {}, timeBudget: 60 }, size = { width: 300, height: 200 };
  const frame = { name: "U", geographic: false, yDown: true };
  const style = { color: "teal", legend: "Mine" }, stretch = { from: [0, 0], to: [3, 2] };
  const table = U_SHAPE.join("\n");
  const counts = [
    lib.solve(lib.Polygon.from(U_SHAPE, frame), { method: "paper", ...work }),
    lib.solve(u, { method: "greedy", start: [0, 0], progress: false }),
    lib.solve(u, { method: "optimal", vertexGuards: true, wholeEdges: true, stretch }),
    lib.solve(u, { stretch: u.chain([0, 0], [3, 2]) }),
    lib.solve(lib.parsePolygon(table, { ...frame, format: "csv", pick: 0, outerRing: true })),
    lib.solve(lib.parsePolygon(table, { columns: [1, 2], decimal: ".", onNotice: () => {} })),
    lib.solve(lib.parsePolygon(table, { tolerance: 1, encoding: "utf-8" })),
    lib.greedy(u, { start: [0, 0], backwardStep: true }),
    lib.placeGuards(u, [[0, 0], { at: [3, 0], facing: [3, 1] }, { at: [3, 0], ...stretch }]),
  ].map(({ count }) => count);
  assertEquals(counts, [2, 2, 1, 1, 2, 2, 2, 2, 3]);
  assertEquals(lib.farthestReach(u, [0, 0], { direction: "cw", form: "regions" }).direction, "cw");
  assert(!lib.startProfile(u, { samples: 2, backwardStep: false, ...work }).backwardStep);
  assert(lib.startingPoints(u, work).points.length > 0);

  const line = lib.layers.line(U_SHAPE, { ...style, dashed: true, arrow: true });
  const rows = [{ n: 1, k: 2, kind: "a" }], title = "Mine";
  const figures = [
    lib.plot(lib.greedy(u), { title, caption: "", ...size, at: 1, focus: [[0, 0], [1, 1]] }),
    lib.plot([u, line], { title, axes: true, numbers: true, equalAspect: false }),
    lib.chart(rows, { x: "n", y: "k", series: "kind", mark: "point", log: true, title }),
    lib.chart(rows, { x: "n", y: ["k"], yTitle: title, ...size }),
    lib.sideBySide([u, u], { title, columns: 1 }),
    lib.slider([0, 1], (x) => [u, lib.layers.points([[x, 0]], style)], { label: title, at: 1 }),
  ];
  for (const figure of figures) assert(JSON.stringify(figure.spec).includes(title));
});

Deno.test("a function that took one argument can still be given to map", () => {
  const { guards } = lib.solve(u), chains = guards.map((guard) => guard.chain);
  assertEquals(chains.map(lib.coveringRegion).map((region) => region.isEmpty), [false, false]);
  assertEquals(guards.map(lib.wedge).map(({ apex }) => apex), guards.map(({ at }) => at));
  assertEquals([u].map(lib.kernel)[0].isEmpty, true);
});

Deno.test("the released flags are taken, with a value or without as before", () => {
  const switches = "json all outer-ring vertex-guards whole-edges geographic planar";
  const valued = "method from to start time-budget pick format columns decimal encoding tolerance";
  const given = (...args: string[]) => parseArguments(["solve", ...args, "plan.csv"]).flags;
  for (const flag of words(switches)) assertEquals(given(`--${flag}`), { [flag]: true });
  for (const flag of words(valued)) assertEquals(given(`--${flag}`, "1"), { [flag]: "1" });
  assertEquals(given("--out", "a.svg", "--out=b.csv"), { out: ["a.svg", "b.csv"] });
  const commands = ["verify result.json --json", "-h", "--help", "--version"];
  assertEquals(
    commands.map((line) => parseArguments(words(line)).command),
    words("verify help help version"),
  );
});

Deno.test("a triangulation numbers its triangles as the release did", () => {
  const { dualTree, diameterPath } = lib.triangulation(lib.Polygon.from(U_SHAPE));
  assertEquals(dualTree, [[0, 2], [0, 1], [2, 3], [3, 4], [4, 5]]);
  assertEquals(diameterPath, [1, 0, 2, 3, 4, 5]);
});
