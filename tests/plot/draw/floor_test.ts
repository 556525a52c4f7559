import { drawFloor, type Union } from "../../../lib/plot/draw/floor.ts";
import { layers, type Point, Polygon, shapes, solve, visibilityRegion } from "../../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertMatch } from "../../assert.ts";
import { clipping } from "../../clipping.ts";
import { needs } from "../../permissions.ts";
import { rooms } from "../gallery.ts";

const ell = [[0, 0], [4, 0], [4, 1], [1, 1], [1, 2], [0, 2]];

/** The area in a ring, which is negative if it runs clockwise. */
const areaOf = (ring: readonly Point[]) =>
  ring.reduce((sum, b, i) => sum + (ring.at(i - 1)!.x * b.y - ring.at(i - 1)!.y * b.x) / 2, 0);

/** The area of each blind spot that is drawn. */
function spotsOf(polygon: Polygon, guards: readonly Point[], union: Union = clipping.union) {
  return drawFloor(polygon, guards.map((at) => ({ at })), union).marks.flatMap((mark) =>
    mark.kind === "area" && mark.legend === "blind spot"
      ? [mark.points, ...mark.rings!].reduce((sum, ring) => sum + areaOf(ring), 0)
      : []
  );
}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

needs("env")("the caption counts blind spots and gives their share, at any distance", async () => {
  const polygon = Polygon.from(ell), share = 1 - visibilityRegion(polygon, [4, 0]).area / 5;
  const percent = Number((100 * share).toPrecision(2));
  const expected = `1 blind spot with 1 guard: ${percent}% of the floor`;
  assertEquals(`${await layers.floor(polygon, [[4, 0]])}`, expected);
  const far = (point: number[]) => point.map((v) => 10n ** 30n + BigInt(v));
  assertEquals(`${await layers.floor(Polygon.from(ell.map(far)), [far([4, 0])])}`, expected);
  assertEquals(`${await layers.floor(solve(polygon))}`, "No blind spot with 1 guard");
});

Deno.test("the blind spots are what two exact views leave of the floor", () => {
  for (let seed = 1; seed <= 25; seed++) {
    const polygon = shapes.randomSimple(30, seed), whole = Math.abs(areaOf(polygon.vertices));
    const guards = [polygon.pointAt(0.1), polygon.vertices[7]];
    const [a, b] = guards.map((at) => visibilityRegion(polygon, at));
    const blind = whole - a.area - b.area + a.intersect(b).area;
    assertAlmostEquals(sum(spotsOf(polygon, guards)) / whole, blind / whole, 1e-5);
  }
});

Deno.test("one guard leaves one spot behind each corner that it looks past", () => {
  for (let seed = 1; seed <= 25; seed++) {
    const polygon = shapes.randomSimple(30, seed), at = polygon.pointAt(0.37);
    const [view] = visibilityRegion(polygon, at).outline;
    // Each pocket has a window, which ends on the wall at a point that is no vertex.
    const windows = view.filter((p) => !p.equals(at) && !polygon.vertices.some((v) => v.equals(p)));
    assertEquals(spotsOf(polygon, [at]).length, windows.length);
  }
});

Deno.test("the floor is drawn and measured when polygon-clipping throws", () => {
  const guards = [rooms.vertices[0]], spots = spotsOf(rooms, guards);
  let failures = 1;
  const flaky: Union = (shapes) => {
    if (failures-- > 0) throw new Error("Unable to complete output ring");
    return clipping.union(shapes);
  };
  assertEquals(spotsOf(rooms, guards, flaky).length, spots.length);
  failures = Infinity;
  assert(spots.length > 1);
  assertAlmostEquals(spotsOf(rooms, guards, flaky)[0], sum(spots), 1e-4);
  assertMatch(
    drawFloor(rooms, [{ at: guards[0] }], flaky).caption!,
    /^Blind spots with 1 guard: \d+%/,
  );
});
