import { attempt, windingOf } from "../../../lib/plot/draw/witness_count.ts";
import { compose, newPen } from "../../../lib/plot/overlay.ts";
import { plot, Polygon, shapes, solve } from "../../../mod.ts";
import { assert, assertEquals, assertStringIncludes } from "../../assert.ts";
import { pinwheel } from "../gallery.ts";
import { drawn, words } from "../scene.ts";

Deno.test("a witness states the count that rules out one guard fewer", async () => {
  const { witness, count } = solve(shapes.saw(40)), { turns, points } = witness;
  assertEquals(turns, 2);
  const text = await words(plot(witness)), fewer = count - 1;
  assertStringIncludes(text, `With ${fewer} guards, chains meet at only ${fewer} places`);
  assertStringIncludes(text, `at most ${2 * fewer} of ${points.length - 1} steps`);
  assertStringIncludes(await words(plot(solve(pinwheel).witness)), "no witness");
});

Deno.test("the chain ends of one guard fewer miss the step that is marked, and none before it", () => {
  const saws = [20, 40, 80].map((n) => shapes.saw(n, 0.2));
  for (const polygon of [...saws, shapes.museum(), shapes.randomWithHoles(60, 4)]) {
    const { witness } = solve(polygon);
    for (const part of witness.parts.filter(({ stops, turns }) => stops.length - 1 > turns)) {
      const { along, places } = windingOf(witness, part);
      const { ends, missed } = attempt({ along, places }, part.bound - 1);
      const passes = ends.flatMap((end) => along.map((_, turn) => end % places + turn * places));
      const met = along.slice(1).map((to, i) => passes.some((end) => along[i] < end && end < to));
      assertEquals([ends.length, met.indexOf(false)], [part.bound - 1, missed]);
    }
  }
});

Deno.test("among holes, a witness adds up its rings and then shows each", async () => {
  const { witness, count } = solve(shapes.station()), figure = plot(witness);
  const bounds = (await drawn(figure)).flatMap(({ text, stroke }) =>
    !stroke && text?.startsWith("≥") ? Number(text.slice(2)) : []
  );
  assertEquals(bounds, [...witness.parts.map(({ bound }) => bound), count]);
  const { scenes } = figure.panels[0] as { scenes: { caption?: string }[] };
  for (const [k, points] of [witness.points, ...witness.holes].entries()) {
    const name = k ? `Hole ${k}. ` : "Outer wall. ";
    assertEquals(scenes.filter(({ caption }) => caption!.startsWith(name)).length, points.length);
  }
  const column = solve(shapes.colonnade(1, 1), { rings: [1] }).witness;
  assert(/at least 2|takes 2/.test(await words(plot(column))));
});

Deno.test("a few steps on several rings each have an arrow, names and a colour", async () => {
  const hexagon = [[2, 0], [1, 2], [-1, 2], [-2, 0], [-1, -2], [1, -2]];
  const holes = [0, 5].map((shift) => hexagon.map(([x, y]) => [x + shift, y]));
  const hall = Polygon.from([[-2.1, -2.1], [7.1, -2.1], [7.1, 2.1], [-2.1, 2.1]], { holes });
  const { witness } = solve(hall, { rings: [1, 2] });
  const { marks } = compose(witness, newPen()).slider!.frames[0];
  const steps = marks.filter((mark) => mark.kind === "wall");
  assertEquals(new Set(steps.map(({ chain }) => chain.ring)).size, 2);
  // The colours run on from one ring to the next.
  assert(new Set(steps.map(({ color }) => color)).size > steps.length / 2);
  assert(steps.every(({ arrow }) => arrow === "to"));
  assertEquals(marks.filter((mark) => mark.kind === "label" && mark.text.includes("w₁")).length, 2);
  assertStringIncludes(await words(plot(witness)), "A witness");
});
