// The drawings of the paper's lemmas, as marks.
import type { Mark } from "../../../lib/plot/marks.ts";
import { compose, newPen } from "../../../lib/plot/overlay.ts";
import {
  candidateGuards,
  extensions,
  greedy,
  guardFacts,
  InputError,
  layers,
  lemma1,
  type Plottable,
  Polygon,
  shapes,
  startProfile,
  wedge,
} from "../../../mod.ts";
import { guard, rooms } from "../../../notebooks/lessons/mod.ts";
import { assert, assertEquals, assertThrows } from "../../assert.ts";

const { bar, counter, dented } = rooms;
const draw = (things: Plottable) => compose(things, newPen());
const called = (marks: Mark[], legend: string) =>
  marks.filter((mark) => mark.legend?.startsWith(legend));
const walls = (marks: Mark[], legend: string) =>
  called(marks, legend).map((mark) => mark.kind === "wall" && mark.chain.points.join(" "));
const labels = (marks: Mark[]) => marks.flatMap((mark) => mark.kind === "label" ? mark.text : []);
const dots = (marks: Mark[]) => marks.flatMap((mark) => mark.kind === "dot" ? `${mark.at}` : []);

Deno.test("a move shows the old place, an arrow, and exactly the wall gained and lost", () => {
  const [before, after] = [10, 8].map((x) => guard(counter, [x, 8], [23, 0]));
  const { marks } = draw(layers.moved(before, after));
  assertEquals(walls(marks, "wall gained"), ["(4, 0) (6, 0)"]);
  assertEquals(walls(marks, "wall lost"), ["(16, 0) (18, 0)"]);
  assertEquals(dots(called(marks, "before")), ["(10, 8)"]);
  assertEquals(marks.filter((mark) => mark.kind === "stroke" && mark.arrow).length, 1);
  const still = draw(layers.moved(before, before));
  assertEquals(still.caption, "The guard gains no wall and loses no wall");
  assertThrows(() => layers.moved(before, guard(bar, [1, 1], [0, 0])), InputError, "one polygon");
});

Deno.test("a guard that turns from a column to the outer wall trades one for the other", () => {
  const hall = shapes.colonnade(1, 1), at = [5, 1];
  const { marks } = draw(layers.moved(guard(hall, at, [5, 4]), guard(hall, at, [5, 0])));
  assertEquals(walls(marks, "wall lost"), ["(6, 4) (4, 4)"]);
  assertEquals(walls(marks, "wall gained").length, 1);
});

Deno.test("α(g) reaches the walls, but is a sector behind a guard on the wall", () => {
  const alphaOf = (things: Plottable) => called(draw(things).marks, "α(g)")[0];
  const open = guard(counter, [10, 8], [23, 0]);
  for (const mark of [alphaOf(wedge(open).alpha!), alphaOf(guardFacts(open))]) {
    assertEquals(mark.kind === "area" && mark.points.join(" "), "(10, 8) (13.75, 13) (6.25, 13)");
  }
  assertEquals(alphaOf(guardFacts(guard(bar, [9, 11], [0, 0]))).kind, "angle");
});

Deno.test("a slide marks the points of Q on its track, in the open and on the wall", () => {
  const Q = candidateGuards(dented).points;
  const tracks = [[[10, 8], ({ x, y }) => y === 8 && x <= 20], [[0, 6], ({ x }) => x === 0]] as [
    number[],
    (q: { x: number; y: number }) => boolean,
  ][];
  for (const [at, isOnTrack] of tracks) {
    const { marks } = draw(layers.sliding(guard(dented, at, [0, 13])));
    assertEquals(
      new Set(dots(called(marks, "point of Q"))),
      new Set(Q.filter(isOnTrack).map(String)),
    );
  }
});

Deno.test("each kind of extension has one look, wherever it is drawn", () => {
  const all = extensions(dented), onBoth = guardFacts(guard(dented, [8.5, 8], [23, 0]));
  const marks = [all, [...all], candidateGuards(dented), onBoth].flatMap((one) => draw(one).marks);
  for (const legend of ["edge-extension", "vertex-extension"]) {
    const looks = called(marks, legend).map((mark) =>
      `${mark.color} ${"dashed" in mark && mark.dashed}`
    );
    assertEquals(new Set(looks).size, 1);
    assert(called(draw(onBoth).marks, legend).length === 1);
  }
});

Deno.test("the greedy's names run on from ring to ring, and each ring is closed", () => {
  const hall = shapes.colonnade(1, 1);
  for (const backwardStep of [true, false]) {
    const trace = greedy(hall, { backwardStep }), { frames } = draw(trace).slider!;
    const last = frames.at(-1)!.marks, names = labels(last).flatMap((text) => text.split(" = "));
    assertEquals(last.filter(({ kind }) => kind === "wall").length, trace.count);
    assertEquals(names.filter((name) => name[0] === "g"), ["g₁", "g₂", "g₃", "g₄"]);
    assertEquals(names.filter((name) => name.endsWith("′")), backwardStep ? ["p₁′", "p₄′"] : []);
    assertEquals(frames.filter(({ caption }) => caption.includes("closes the ring")).length, 2);
  }
  const square = greedy(Polygon.from([[0, 0], [1, 0], [1, 1], [0, 1]]));
  assertEquals(labels(draw(square).slider!.frames.at(-1)!.marks), ["g₁", "p₁"]);
});

Deno.test("Lemma 1 names a second leaf just where the path's end has one", () => {
  const seen = new Set<boolean>();
  for (let seed = 1; seed <= 30; seed++) {
    const found = lemma1(shapes.randomSimple(10, seed)),
      { dualTree, diameterPath } = found.triangulation;
    const forks = dualTree.flat().filter((node) => node === diameterPath[1]).length === 3;
    assertEquals(labels(draw(found).marks).includes("p″"), forks);
    seen.add(forks);
  }
  assertEquals(seen.size, 2);
});

Deno.test("Lemma 1 writes a name on its node, where there is room", () => {
  const centred = (n: number) =>
    new Set(
      draw(lemma1(shapes.randomSimple(n))).marks.flatMap((mark) =>
        mark.kind === "label" ? [mark.centred] : []
      ),
    );
  assertEquals([centred(10), centred(100)], [new Set([true]), new Set([false])]);
});

Deno.test("the still of a profile has a worst start, well clear of the guards", () => {
  const { frames, start } = draw(startProfile(shapes.randomSimple(22, 21), { samples: 36 }))
    .slider!;
  const spots = frames[start].marks.filter((mark) => mark.kind === "dot");
  const guards = spots.filter(({ role }) => role), { at: p } = spots.find(({ role }) => !role)!;
  assertEquals(guards.length, 5);
  for (const { at } of guards) assert(Math.hypot(at.x - p.x, at.y - p.y) > 500);
});

Deno.test("names can go without dots", () => {
  assertEquals(draw(layers.labels({ K: [1, 2] }, { dots: false })).marks.map(({ kind }) => kind), [
    "label",
  ]);
});
