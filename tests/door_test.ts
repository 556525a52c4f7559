// Mistakes at the library's door. In a notebook no compiler has seen the arguments, so each export
// is called rightly once, and then with each argument and each option wrong in turn.
import * as lib from "../mod.ts";
import { U_SHAPE } from "./arbitraries.ts";
import { assertEquals, assertThrows } from "./assert.ts";
import { needs } from "./permissions.ts";

const u = lib.Polygon.from(U_SHAPE), guarding = lib.solve(u), p = [2, 0.5], corner = [0, 0];
const [guard] = lib.placeGuards(u, [p]).guards, chain = u.chain(corner, [3, 0]);
const [extension] = lib.extensions(u).through(p), region = lib.visibilityRegion(u, p);
const camera = { range: 5 };
const table = U_SHAPE.join("\n"), file = new URL("../examples/data/gallery.csv", import.meta.url);

/** An object of options, with a right value for each. */
class Options {
  constructor(readonly values: Record<string, unknown>) {}
}
const options = (values: Record<string, unknown>) => new Options(values);
const WORK = { progress: false, timeBudget: 60 },
  FRAME = { name: "U", geographic: false, yDown: true };
const READ = options({ ...FRAME, format: "table", outerRing: true, tolerance: 1 });
const STYLE = options({ color: "teal", legend: "Mine" });

/** Right arguments for each function. */
const CALLS: Record<string, unknown[]> = {
  "Point.from": [p],
  "Polygon.from": [U_SHAPE, options({ ...FRAME, holes: [], crs: "EPSG:32632" })],
  "point.equals": [p],
  "polygon.contains": [p],
  "polygon.chain": [corner, [3, 0]],
  "polygon.pointAt": [0.5, 0],
  "polygon.fractionOf": [corner],
  "polygon.nearest": [p],
  "chain.contains": [p],
  "region.contains": [p],
  "region.intersect": [region],
  "extension.contains": [p],
  "extension.pointAt": [0.5],
  "extension.crossing": [extension],
  "extensions.through": [p],
  "candidates.kindOf": [p],
  "wedge.contains": [p],
  "plan.polygon": [options({ at: p, repair: true })],
  "plan.with": [options({ gap: 0.1, joinRooms: true })],
  rayEnd: [u, p, corner],
  sees: [u, p, corner],
  shortestPath: [u, p, corner],
  visibilityRegion: [u, p],
  coveringRegion: [chain, options({ camera })],
  kernel: [u],
  maximalChains: [u, p],
  solve: [
    u,
    options({ method: "optimal", vertexGuards: true, wholeEdges: true, stretch: chain, ...WORK }),
  ],
  "solve, with a camera,": [u, options({ camera, rings: [0] })],
  greedy: [u, options({ start: corner, backwardStep: false })],
  farthestReach: [u, corner, options({ direction: "cw", form: "fast", camera })],
  verify: [guarding, options(WORK)],
  parseGuarding: [JSON.stringify(guarding)],
  placeGuards: [u, [p], options({ camera })],
  triangulation: [u],
  lemma1: [u],
  extensions: [u],
  candidateGuards: [u],
  firstEndpoints: [u, p],
  startingPoints: [u, options(WORK)],
  startProfile: [u, options({ samples: 2, backwardStep: true, ...WORK })],
  wedge: [guard],
  guardFacts: [guard],
  slideGuard: [guard, 0.5, extension],
  parsePolygon: [table, READ],
  parsePolygons: [table, READ],
  parsePlan: [table, READ],
  readPlan: [file, READ],
  readPolygon: [file, READ],
  readPolygons: [file, READ],
  toCsv: [guarding],
  toGeoJson: [guarding],
  plot: [
    u,
    options({
      title: "U",
      width: 200,
      axes: true,
      legend: false,
      wedges: false,
      focus: chain,
      at: 0,
    }),
  ],
  chart: [[{ n: 1, k: 2 }], options({ x: "n", y: "k", mark: "point", log: true })],
  sideBySide: [[u, u], options({ title: "U", columns: 1 })],
  slider: [[0, 1], () => u, options({ label: "U", at: 1 })],
  explore: [u, options({ mode: "see", show: "chain", chain, viewpoint: p, camera, height: 400 })],
  "explore, to play,": [u, options({ mode: "play", guards: [p], extensions: true })],
  "explore, to walk,": [u, options({ mode: "walk", start: corner, backwardStep: true })],
  "layers.moved": [guard, guard],
  "layers.points": [U_SHAPE, STYLE],
  "layers.labels": [{ p }, STYLE],
  "layers.line": [U_SHAPE, STYLE],
  "layers.area": [U_SHAPE, STYLE],
  "layers.styled": [chain, STYLE],
  "layers.growing": [chain],
  "layers.floor": [u, [p]],
  "layers.sliding": [guard, extension],
  "layers.next": [u],
  "shapes.colonnade": [1, 1],
  "shapes.randomWithHoles": [8, 2, 1],
  "shapes.comb": [3],
  "shapes.star": [3],
  "shapes.staircase": [3],
  "shapes.koch": [1],
  "shapes.flower": [50],
  "shapes.hall": [36],
  "shapes.saw": [16, 0.2],
  "shapes.spiral": [8],
  "shapes.arcs": [6],
  "shapes.lowerBound": [6],
  "shapes.randomSimple": [8, 1],
  "shapes.randomOrthogonal": [8, 1],
};

const cyclic: Record<string, unknown> = {};
cyclic.self = cyclic;

/** Values that suit no argument and no option. */
const WRONG: Record<string, unknown> = {
  null: null,
  NaN: NaN,
  "a symbol": Symbol("wrong"),
  "a promise": Promise.resolve(u),
  "a cyclic object": cyclic,
  "an array of null": [null, null, null],
};

/** What may be accepted all the same. */
const HARMLESS = [
  /with \w+ null$/,
  /^slider with argument 1 an array/,
  // The index, from `list.map(f)`.
  /^(coveringRegion|greedy|verify|Polygon.from) with (a number|argument 2 NaN)/,
  // Its items are checked when they are drawn.
  /^layers.styled with argument 1 an array/,
];

/** Each way to get one argument wrong. */
function* mistakes(args: unknown[]): Generator<[what: string, args: unknown[]]> {
  const right = args.map((arg) => arg instanceof Options ? arg.values : arg);
  for (const [i, arg] of args.entries()) {
    for (const [name, value] of Object.entries(WRONG)) {
      yield [`argument ${i + 1} ${name}`, right.with(i, value)];
      for (const option of arg instanceof Options ? Object.keys(arg.values) : []) {
        yield [`${option} ${name}`, right.with(i, { ...right[i]!, [option]: value })];
      }
    }
    if (!(arg instanceof Options)) continue;
    yield ["an unknown option", right.with(i, { ...arg.values, misspelt: true })];
    yield ["a number for options", right.with(i, 7)];
  }
}

/** The values whose methods are called. */
const OWNERS = {
  ...lib,
  point: guard.at,
  polygon: u,
  chain,
  region,
  extension,
  extensions: lib.extensions(u),
  candidates: lib.candidateGuards(u),
  wedge: lib.wedge(guard),
  plan: lib.parsePlan(table),
};

/** "accepted", "refused", or an error that is no InputError or that names nothing. */
async function outcome(path: string, args: unknown[]): Promise<string> {
  const [owner, member] = path.replace(/,.*/, "").split(".");
  const value = Reflect.get(member ? OWNERS : lib, owner);
  try {
    await (member ? value[member](...args) : value(...args));
    return "accepted";
  } catch (error) {
    const clear = error instanceof lib.InputError && !error.message.includes("\n");
    return clear ? "refused" : `${error}`;
  }
}

for (const [path, args] of Object.entries(CALLS)) {
  const test = args.includes(file)
    ? needs("read")
    : path === "layers.floor"
    ? needs("env")
    : needs();
  test(`${path} refuses each wrong argument and option`, async () => {
    const right = args.map((arg) => arg instanceof Options ? arg.values : arg), faults = [];
    assertEquals(await outcome(path, right), "accepted");
    for (const [what, wrong] of mistakes(args)) {
      const call = `${path} with ${what}`, found = await outcome(path, wrong);
      if (found === "refused" || (found === "accepted" && HARMLESS.some((it) => it.test(call)))) {
        continue;
      }
      faults.push(`${call}: ${found}`);
    }
    assertEquals(faults, []);
  });
}

Deno.test("each exported function that takes arguments is in the table", () => {
  const takesAny = (value: unknown) => /^(async )?function \w+\((?!\))/.test(`${value}`);
  const names = Object.entries({ "": lib, "shapes.": lib.shapes, "layers.": lib.layers }).flatMap((
    [prefix, owner],
  ) =>
    Object.entries(owner).filter(([, value]) => typeof value === "function" && takesAny(value)).map(
      ([name]) => prefix + name,
    )
  );
  assertEquals([names.includes("solve"), names.filter((name) => !(name in CALLS))], [true, []]);
});

for (const [name, type] of Object.entries(lib)) {
  if (!/^[A-Z]/.test(name) || type === lib.InputError) continue;
  Deno.test(`new ${name} names the way to get one`, () => {
    for (const args of [[], [U_SHAPE], p]) {
      assertThrows(
        () => Reflect.construct(type as never, args),
        lib.InputError,
        "not made with new; use",
      );
    }
  });
}
