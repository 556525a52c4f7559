import { FLOOR, LOOKS, PALETTE, ringColor } from "../../lib/plot/colors.ts";
import { guardColors } from "../../lib/plot/draw/guard_colors.ts";
import {
  chart,
  type Figure,
  greedy,
  InputError,
  kernel,
  layers,
  plot,
  Polygon,
  shapes,
  sideBySide,
  slider,
  solve,
  startProfile,
  visibilityRegion,
} from "../../mod.ts";
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "../assert.ts";
import { pinwheel, rooms, zigzag } from "./gallery.ts";
import { drawn, extent, words } from "./scene.ts";

const floorOf = async (figure: Figure) =>
  (await drawn(figure)).find(({ fill }) => fill === FLOOR)!.points;
const chainsOf = async (figure: Figure, position?: number) =>
  (await drawn(figure, position)).filter(({ tooltip }) => /^chain/i.test(tooltip ?? ""));
const ell = [[0, 0], [4, 0], [4, 1], [1, 1], [1, 2], [0, 2]];

Deno.test("both axes have one scale, unless the user asks otherwise", async () => {
  const polygon = Polygon.from(ell);
  const [width, height] = extent(await floorOf(plot(polygon, { width: 300 })));
  assertAlmostEquals(width / height, 2, 1e-3);
  assert(width > 200 && width < 300);
  const stretched = extent(
    await floorOf(plot(polygon, { width: 300, height: 300, equalAspect: false })),
  );
  assertAlmostEquals(stretched[0] / stretched[1], 1, 1e-3);
});

Deno.test("at 60° north a degree of longitude is drawn half as long", async () => {
  const polygon = Polygon.from(ell.map(([x, y]) => [x, y + 59]), { geographic: true });
  const [width, height] = extent(await floorOf(plot(polygon)));
  assertAlmostEquals(width / height, 1, 1e-3);
});

Deno.test("yDown turns the picture over", async () => {
  const up = await floorOf(plot(Polygon.from(ell))),
    down = await floorOf(plot(Polygon.from(ell, { yDown: true })));
  assert(up[0][1] > up[5][1] && down[0][1] < down[5][1]);
});

Deno.test("far, tiny and vast polygons look like ordinary ones", async () => {
  const expected = await floorOf(plot(solve(Polygon.from(ell))));
  const forms: ((value: number) => bigint | string)[] = [
    (v: number) => 10n ** 30n + BigInt(v),
    (v: number) => `${v}e-400`,
    (v: number) => `${v - 2}e307`,
  ];
  for (const form of forms) {
    const actual = await floorOf(plot(solve(Polygon.from(ell.map((point) => point.map(form))))));
    assertEquals(actual.length, expected.length);
    actual.flat().forEach((value, i) => assertAlmostEquals(value, expected.flat()[i], 0.05));
  }
});

Deno.test("vertices bear the numbers of the input", async () => {
  // Clockwise, and vertex 2 repeats vertex 1.
  const shapes = await drawn(plot(Polygon.from([[0, 0], [0, 3], [0, 3], [4, 0]])));
  assertEquals(shapes.flatMap(({ tooltip }) => tooltip ?? []).sort(), [
    "vertex 0 at (0, 0)",
    "vertex 1 at (0, 3)",
    "vertex 3 at (4, 0)",
  ]);
});

Deno.test("each chain has its guard's colour, and no neighbour's", async () => {
  for (let count = 2; count <= 40; count++) {
    for (let i = 0; i < count; i++) {
      assert(ringColor(i, count) !== ringColor((i + 1) % count, count));
    }
  }
  const guarding = solve(shapes.comb(7)), all = await drawn(plot(guarding));
  const colors = guardColors(guarding.guards);
  assertEquals(guarding.count, PALETTE.length + 1);
  guarding.guards.forEach((_, i) => {
    const dot = all.find(({ tooltip }) => tooltip?.startsWith(`guard ${i} at`))!;
    const chain = all.find(({ tooltip }) => tooltip?.startsWith(`chain of guard ${i}:`))!;
    assertEquals([dot.fill, chain.stroke], [colors[i], colors[i]]);
  });
});

Deno.test("where chains overlap they run side by side, the later outside", async () => {
  const polygon = Polygon.from(ell);
  const chains = await chainsOf(
    plot([polygon.chain([0, 0], [2, 0]), polygon.chain([1, 0], [3, 0])]),
  );
  const wall = chains[0].points[0][1];
  const offsets = chains.map((
    { stroke, points },
  ) => [stroke, ...points.map(([, y]) => Math.round(2 * (y - wall)) / 2)]);
  assertEquals(offsets, [[PALETTE[0], 0, 0], [PALETTE[1], 4.5, 4.5, 0], [PALETTE[1], 0, 0]]);
});

Deno.test("a region that is a segment, a point or a speck can be seen", async () => {
  const inColor = async (figure: Figure) =>
    (await drawn(figure)).filter(({ fill, stroke }) =>
      (fill ?? stroke) === LOOKS.coveringRegion.color
    );
  const [segment] = await inColor(plot(kernel(zigzag)));
  assert(segment.strokeWidth! >= 3 && extent(segment.points)[0] > 100);
  assert((await inColor(plot(kernel(pinwheel)))).some(({ type }) => type === "symbol"));
  const speck = layers.area([[1, 1], [1.001, 1], [1, 1.001]], LOOKS.coveringRegion);
  assert((await inColor(plot([rooms, speck]))).some(({ type }) => type === "symbol"));
});

Deno.test("the greedy's slider adds a guard at each forward step", async () => {
  const trace = greedy(shapes.comb(4)), figure = plot(trace), counts = [];
  for (let step = 0; step <= trace.steps.length; step++) {
    counts.push(new Set((await chainsOf(figure, step)).map(({ tooltip }) => tooltip)).size);
  }
  assertEquals(counts, [0, 1, ...Array.from({ length: trace.count }, (_, i) => i + 1)]);
  assertStringIncludes(await words(figure, 2), "going back from p₂");
  assertStringIncludes(await words(figure), `steps: ${trace.count} guards`);
});

Deno.test("the start slider draws as many guards as the profile counted", async () => {
  const counts = new Set<number>();
  for (const backwardStep of [true, false]) {
    const profile = startProfile(shapes.figure7(), { samples: 11, backwardStep }),
      figure = plot(profile);

    for (let i = 0; i < profile.samples.length; i++) {
      const shapes = await drawn(figure, i), { count } = profile.samples[i];
      assertEquals(shapes.filter(({ tooltip }) => tooltip?.startsWith("guard at")).length, count);
      assert(shapes.some(({ text }) => text?.endsWith(`uses ${count} guards`)));
      counts.add(count);
    }
  }
  assertEquals(counts, new Set([2, 3]));
});

Deno.test("the covering region shrinks to nothing as the chain grows", async () => {
  const figure = plot(layers.growing(rooms.chain([0, 0], [0, 0])));
  const [{ bind: { max } }] = figure.spec.params as { bind: { max: number } }[];
  const areas = [];
  for (let k = 0; k < max; k++) {
    areas.push(Number(/area ([\d.]+)/.exec(await words(figure, k))![1]));
  }
  assertEquals(areas, areas.toSorted((a, b) => b - a));
  assertAlmostEquals(areas[0], visibilityRegion(rooms, [0, 0]).area, 1e-3);
  assert(areas.at(-1)! < areas[0]);
  assertStringIncludes(await words(figure, max), "no one guard covers");
});

Deno.test("figures side by side keep a slider each", () => {
  const { params } = sideBySide([greedy(rooms), rooms, greedy(zigzag)]).spec;
  assertEquals((params as { name: string }[]).map(({ name }) => name), ["slider", "slider1"]);
});

Deno.test("a slider keeps once what does not change", async () => {
  const polygon = shapes.randomSimple(300),
    one = JSON.stringify(plot([polygon, polygon.vertices[0]])).length;
  const figure = slider(
    polygon.vertices.slice(0, 20),
    (at, i) => [polygon, layers.labels({ [`v${i}`]: at })],
  );
  assert(JSON.stringify(figure).length < 2 * one);
  assertMatch(await words(figure, 7), /^(?!.*v6).*v7/);
});

Deno.test("a guarding of 100,000 vertices takes a few MB, and says that it was simplified", () => {
  const guarding = solve(shapes.randomSimple(100_000), { progress: false });
  const text = JSON.stringify(plot(guarding));
  const closeUp = JSON.stringify(plot(guarding, { focus: guarding.guards[500] }));
  assert(closeUp.length < 5e5 && closeUp.includes('"text":"500"'), `${closeUp.length} characters`);
  assert(text.length < 5e6, `${text.length} characters`);
  assert(text.includes("Simplified"));
  assert(!JSON.stringify(plot(solve(shapes.randomSimple(2000)))).includes("Simplified"));
});

Deno.test("a chart reads fields whatever their names", async () => {
  const rows = [{ "a.b": "constructor", "t[0]": 2 }, { "a.b": "__proto__", "t[0]": 6 }];
  const shapes = await drawn(chart(rows, { x: "a.b", y: "t[0]", mark: "bar" }));
  assertEquals(shapes.flatMap(({ tooltip }) => tooltip ?? []), [
    "a.b: constructor, t[0]: 2",
    "a.b: __proto__, t[0]: 6",
  ]);
  assert(shapes.some(({ text }) => text?.trim() === "__proto__"));
});

Deno.test("a logarithmic axis labels each tick, over any span", async () => {
  const spans = [[20, 80], [5, 4500], [101, 105], [1e-20, 1e20], [7, 7]];
  for (const [low, high] of spans) {
    const figure = chart([{ n: low, t: 1 }, { n: high, t: 1 }], { x: "n", y: "t", log: true });
    const { values } = (figure.spec.encoding as { x: { axis: { values: number[] } } }).x.axis;
    const labels = (await words(figure)).split(" ").map((text) => Number(text.replaceAll(",", "")));
    assert(values.length > 0 && values.length <= 10, `${values}`);
    for (const value of values) assert(labels.includes(value), `${value} is not in ${labels}`);
  }
});

Deno.test("charts of one measure share a scale, and others do not", async () => {
  const tops = async (yTitle: string) => {
    const charts = [[10, "t"], [100, yTitle]] as const;
    const figure = sideBySide(
      charts.map(([t, yTitle]) => chart([{ n: "a", t }], { x: "n", y: "t", yTitle })),
    );
    return (await words(figure)).split(" ").filter((text) => text === "100").length;
  };
  assertEquals([await tops("t"), await tops("seconds")], [2, 1]);
});

Deno.test("three figures or charts in a row are no wider than two", async () => {
  const widthOf = async (figures: Figure[]) =>
    Number(/width="(\d+)"/.exec(await sideBySide(figures).toSvg())![1]);
  const most = await widthOf(Array(2).fill(plot(solve(rooms))));
  for (const one of [plot(solve(rooms)), chart([{ n: 1, t: 20 }], { x: "n", y: "t" })]) {
    const width = await widthOf(Array(3).fill(one));
    assert(width <= most + 10, `${width} against ${most}`);
  }
});

Deno.test("bad input is refused with its cause", async () => {
  const any = (value: unknown) => value as never, rows = [{ n: 0, t: "slow" }];
  const cases: [() => unknown, string][] = [
    [() => plot(any(undefined)), "Expected something to plot"],
    [() => plot([]), "Expected something to plot"],
    [() => plot(any("museum.geojson")), 'found "museum.geojson"'],
    [() => plot(any(Promise.resolve(rooms))), "await it"],
    [() => plot(any([plot(rooms)])), "sideBySide"],
    [() => plot([rooms, [1, "two"]]), "finite number"],
    [() => plot(rooms, any(kernel(rooms))), "in one array"],
    [() => sideBySide([rooms], any(rooms)), "put the figures in one array"],
    [() => plot(rooms, any({ at: [1, 2] })), "use focus"],
    [() => plot(rooms, any({ wedges: "no" })), "wedges to be true or false"],
    [() => slider([7], any(() => {})), "nothing to draw for 7"],
    [() => new (plot(rooms).constructor as new (of: unknown) => unknown)([rooms]), "use plot"],
    [() => plot(rooms, any({ titel: "x" })), 'Unknown option "titel"'],
    [() => plot(rooms, { width: 1e9 }), "width to be a whole number from 100 to 4,000"],
    [() => plot(rooms, { focus: [1, 1] }), "some extent"],
    [() => plot(greedy(rooms), { at: 99 }), "at to be a whole number from 0"],
    [() => plot([greedy(rooms), greedy(rooms)]), "one slider"],
    [() => layers.points([[0, 0]], { color: "url(x)" }), "a colour"],
    [() => layers.line([[0, 0]]), "at least 2 points"],
    [() => layers.growing(any(rooms)), "Expected a Chain"],
    [() => sideBySide(any(plot(rooms))), "sideBySide([a, b])"],
    [() => slider([], () => rooms), "1 to 500 values"],
    [() => slider([1], () => chart(rows, { x: "t", y: "n" })), "cannot follow a slider"],
    [() => chart(rows, { x: "m", y: "n" }), 'Row 0: Expected a field "m"'],
    [() => chart(rows, { x: "n", y: "t" }), "finite number"],
    [() => chart(rows, { x: "t", y: "n", log: true }), "cannot show 0"],
  ];
  for (const [run, cause] of cases) assertThrows(run, InputError, cause);
  await assertRejects(() => layers.floor(rooms), InputError, "a list of points");
  await assertRejects(() => plot(rooms).toPng(1000), InputError, "Expected a scale");
  await assertRejects(() => plot(rooms).save("rooms.eps"), InputError, ".svg, .png, .pdf, .ipe");
});
