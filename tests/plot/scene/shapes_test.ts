// The flat list of shapes, which the explorer draws.
import { FLOOR, LOOKS, PALETTE } from "../../../lib/plot/colors.ts";
import { guardColors } from "../../../lib/plot/draw/guard_colors.ts";
import { ghost, moveArrow } from "../../../lib/plot/draw/pen.ts";
import type { Scene, ScenePanel } from "../../../lib/plot/marks.ts";
import { renderSheet } from "../../../lib/plot/render/pictures.ts";
import { distance } from "../../../lib/plot/scene/pixels.ts";
import { type PathShape, type Shape, shapesOf } from "../../../lib/plot/scene/shapes.ts";
import { Viewport, type XY } from "../../../lib/plot/scene/viewport.ts";
import {
  type Figure,
  layers,
  placeGuards,
  plot,
  Point,
  Polygon,
  shapes,
  solve,
  visibilityRegion,
} from "../../../mod.ts";
import { assert, assertAlmostEquals, assertEquals } from "../../assert.ts";
import { gallery, rooms } from "../gallery.ts";
import { fills } from "../inside.ts";
import { words } from "../scene.ts";

function laidOut(of: Figure | Scene) {
  const scene = "panels" in of ? (of.panels[0] as ScenePanel).scenes[0] : of;
  const view = new Viewport([scene], [620, 440]), all = shapesOf(scene, view);
  return {
    all,
    pixel: (x: number, y: number) => view.pixel([x, y]),
    discs: all.filter((shape) => shape.kind === "disc"),
    texts: all.filter((shape) => shape.kind === "text"),
    paths: all.filter((shape) => shape.kind === "path"),
  };
}

for (const name of ["guarding", "placement", "composed", "candidates", "facts", "holeViews"]) {
  Deno.test(`the flat shapes are those that Vega draws: ${name}`, async () => {
    const scene = ((await gallery[name]()).panels[0] as ScenePanel).scenes[0];
    const marks = scene.marks.map((mark) => ({ ...mark, legend: undefined }));
    const bare = { ...scene, marks, title: "", caption: "" };
    const figure = plot(rooms);
    Object.assign(figure, { panels: [{ scenes: [bare] }] });
    const theirs = (await renderSheet(figure.spec)).runs.flatMap((run) => run.shapes);
    // The first point of the floor tells where on the page the picture lies.
    const spots = (all: Shape[]) => {
      const [ox, oy] = (all[0] as PathShape).parts[0][0];
      return all.flatMap((shape) =>
        (shape.kind === "path" ? shape.parts.flat() : [[shape.x, shape.y]]).map(([x, y]) => (
          { key: `${shape.kind} ${shape.fill} ${shape.stroke}`, at: [x - ox, y - oy] as XY }
        ))
      );
    };
    const [a, b] = [laidOut(bare).all, theirs].map(spots);
    for (const [some, others] of [[a, b], [b, a]]) {
      for (const { key, at } of some) {
        assert(others.some((other) => other.key === key && distance(other.at, at) < 0.2), key);
      }
    }
  });
}

Deno.test("the floor is not painted in a hole, whichever way the rings were given", () => {
  const outer = [[0, 0], [9, 0], [9, 9], [0, 9]], hole = [[4, 4], [6, 4], [6, 6], [4, 6]];
  for (const ring of [hole, hole.toReversed()]) {
    const { paths, pixel } = laidOut(plot(Polygon.from(outer.toReversed(), { holes: [ring] })));
    const floor = paths.find(({ fill }) => fill === FLOOR)!;
    assertEquals([fills(floor.parts, pixel(2, 5)), fills(floor.parts, pixel(5, 5))], [true, false]);
    assertEquals(paths.find(({ stroke }) => stroke)!.parts.length, 2);
  }
});

Deno.test("vertex numbers run on through the holes", () => {
  const { texts } = laidOut(plot(shapes.colonnade(1, 1)));
  assertEquals(texts.map(({ text }) => text).sort(), [..."01234567"]);
});

Deno.test("a chain round a hole stays on it, and a second one runs inside the hole", () => {
  const hall = shapes.colonnade(1, 1), chains = hall.holes[0].map((from) => hall.chain(from, from));
  const { paths, pixel } = laidOut(plot(chains.slice(1, 3)));
  const [first, second] = PALETTE.slice(0, 2).map((color) =>
    paths.filter(({ stroke }) => stroke === color).flatMap(({ parts }) => parts.flat())
      .map((at) => Math.max(...[0, 1].map((k) => Math.abs(at[k] - pixel(5, 5)[k]))))
  );
  const half = pixel(6, 5)[0] - pixel(5, 5)[0];
  for (const far of first) assertAlmostEquals(far, half, 1e-2);
  for (const far of second.slice(1, -1)) assertAlmostEquals(far, half - 4.5, 1e-2);
});

Deno.test("neighbours on each ring differ in colour, and no fixed look has a guard's", () => {
  for (let seed = 1; seed <= 10; seed++) {
    const { guards } = solve(shapes.randomWithHoles(70, 3, seed)), colors = guardColors(guards);
    guards.forEach(({ to }, i) =>
      guards.forEach(({ from }, j) => assert(!to.equals(from) || colors[i] !== colors[j]))
    );
  }
  for (const { color } of Object.values(LOOKS)) assert(!PALETTE.includes(color));
});

Deno.test("guards that stand close, or one on the other's chain, differ in colour", () => {
  const station = shapes.station(), camera = { fieldOfView: 90, range: 15, maxIncidence: 70 };
  for (const { guards } of [solve(station), solve(station, { camera })]) {
    const colors = guardColors(guards);
    guards.forEach(({ at }, i) =>
      guards.forEach((other, j) => {
        const meet = distance(at.toJSON(), other.at.toJSON()) < 2 || other.chain.contains(at);
        assert(i === j || !meet || colors[i] !== colors[j], `${i} and ${j}`);
      })
    );
  }
});

Deno.test("a guard that is all but on another shows round it", () => {
  const { pixel } = laidOut(plot(rooms)), step = 4.5 / (pixel(1, 0)[0] - pixel(0, 0)[0]);
  const { discs } = laidOut(plot(placeGuards(rooms, [[4, 2], [4 + step, 2]]), { numbers: false }));
  assertEquals(discs.filter(({ tip }) => tip?.startsWith("guard")).map(({ radius }) => radius), [
    8,
    5,
  ]);
});

Deno.test("a dot of the background lies under a guard", () => {
  const dot = { kind: "dot", at: Point.from([1, 1]) } as const;
  const { discs } = laidOut({
    marks: [{ ...dot, color: "red", radius: 5, role: "guard" }, {
      ...dot,
      color: "teal",
      radius: 2,
      under: true,
    }],
  });
  assertEquals(discs.map(({ fill }) => fill), ["teal", "red"]);
});

Deno.test("nothing takes the colour of a guard, whether it is drawn before or after", () => {
  for (const guarding of [solve(rooms), solve(shapes.museum())]) {
    const { polygon } = guarding,
      view = (k: number) => visibilityRegion(polygon, polygon.vertices[k]);
    const { discs } = laidOut(plot([view(0), guarding, view(3)]));
    const eyes = discs.filter(({ tip }) => tip === "viewpoint").map(({ fill }) => fill!);
    assertEquals(new Set(eyes).difference(new Set(guardColors(guarding.guards))).size, 2);
  }
});

Deno.test("a guard shows round a point that is marked on it", () => {
  const [guard] = solve(rooms).guards,
    { discs } = laidOut(plot([guard, layers.points([guard.at])]));
  assertEquals(discs.map(({ radius, tip }) => [tip, radius]), [["guard", 7], ["point", 4]]);
});

Deno.test("guards on one spot all show, each with its number", () => {
  const { discs, texts } = laidOut(plot(placeGuards(rooms, [[4, 2], [4, 2], [4, 2]])));
  const middle = discs.filter(({ tip, radius }) => tip?.startsWith("guard") && radius !== 9);
  assertEquals(middle.map(({ radius }) => radius), [11, 8, 5]);
  assertEquals(texts.map(({ text }) => text).sort(), ["0", "1", "2"]);
  for (const a of texts) {
    for (const b of [...texts, middle[0]]) assert(a === b || distance([a.x, a.y], [b.x, b.y]) > 16);
  }
});

Deno.test("a crowd of guards on one spot stays small", () => {
  const { discs } = laidOut(plot(placeGuards(rooms, Array(30).fill([4, 2]))));
  assertEquals(Math.max(...discs.map(({ radius }) => radius)), 17);
});

Deno.test("no number covers a named point or a column, and no name lies on a guard", () => {
  const best = solve(shapes.randomSimple(22, 21));
  const names = Object.fromEntries(best.guards.map(({ from }, i) => [`c${i}`, from]));
  const { discs, texts } = laidOut(plot([best, layers.labels(names)]));
  const badges = discs.filter(({ radius }) => radius === 9);
  assertEquals(badges.length, best.count);
  const others = [...discs, ...texts.filter(({ bold }) => !bold)];
  for (const a of badges) {
    for (const b of others) assert(a === b || distance([a.x, a.y], [b.x, b.y]) > 10);
  }

  const station = shapes.station(), among = laidOut(plot(solve(station)));
  for (const { x, y } of among.texts) {
    for (const corner of station.holes.filter(({ length }) => length === 4).flat()) {
      assert(distance([x, y - 3.5], among.pixel(corner.x, corner.y)) > 9);
    }
  }
});

Deno.test("plot leaves out the legend, the wedges or the numbers, and nothing else", async () => {
  const placed = placeGuards(rooms, [[4, 2], [14, 3]]);
  const parts = async (options: object) => {
    const figure = plot(placed, options), { paths, texts, discs } = laidOut(figure);
    return {
      legend: (await words(figure)).includes("unseen wall"),
      wedges: paths.some(({ fill }) => fill === PALETTE[0]),
      numbers: texts.length > 0,
      guard: discs.some(({ fill }) => fill === PALETTE[0]),
      chain: paths.some(({ stroke }) => stroke === PALETTE[0]),
    };
  };
  const all = { legend: true, wedges: true, numbers: true, guard: true, chain: true };
  for (const option of [{}, { legend: false }, { wedges: false }, { numbers: false }]) {
    assertEquals(await parts(option), { ...all, ...option });
  }
});

Deno.test("hatching keeps to its area, holes apart", () => {
  const [points, ...rings] = shapes.colonnade(1, 1).boundary.rings();
  const { paths: [area, hatch] } = laidOut({
    marks: [{ kind: "area", points, rings, color: "teal", opacity: 0.1, hatched: true }],
  });
  assert(hatch.parts.length > 50);
  for (const [a, b] of hatch.parts.filter(([a, b]) => distance(a, b) > 1)) {
    for (const t of [0.1, 0.5, 0.9]) {
      assert(fills(area.parts, [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]));
    }
  }
});

Deno.test("an arrow stops short of the old place and the new, and the old is hollow", () => {
  const [from, to] = [[2, 2], [6, 2]].map((at) => Point.from(at));
  const old = ghost([{ kind: "dot", at: from, color: "teal", radius: 5, badge: "1" }]);
  const { paths: [line, head], discs, texts, pixel } = laidOut({
    polygon: undefined,
    marks: [...old, moveArrow(from, to)],
  });
  assertAlmostEquals(distance(line.parts[0][0], pixel(2, 2)), 8, 1e-3);
  assertAlmostEquals(distance(head.parts[0][0], pixel(6, 2)), 8, 1);
  assertEquals([discs[0].fill, discs[0].stroke, texts], [undefined, "teal", []]);
});

Deno.test("a title of any length keeps within the picture", async () => {
  const svg = await plot(rooms, { title: "x".repeat(5000) }).toSvg();
  const [width, height] = /width="(\d+)" height="(\d+)"/.exec(svg)!.slice(1).map(Number);
  assert(width < 750 && height < 600 && svg.includes("x…"), `${width} by ${height}`);
});
