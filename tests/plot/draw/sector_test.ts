// Sectors and blind spots, against the definition of what a camera sees, at many points.
import { drawFloor, eyesOf } from "../../../lib/plot/draw/floor.ts";
import { Sector } from "../../../lib/plot/draw/sector.ts";
import {
  type Guard,
  type Guarding,
  plot,
  Point,
  Polygon,
  sees,
  shapes,
  solve,
} from "../../../mod.ts";
import { assert, assertAlmostEquals, assertEquals } from "../../assert.ts";
import { clipping } from "../../clipping.ts";
import { fills } from "../inside.ts";
import { drawn, extent, words } from "../scene.ts";

/** Points spread evenly over the box of a polygon, and on no round line. */
function probes({ boundary }: Polygon, count: number): Point[] {
  const [minX, minY, maxX, maxY] = boundary.bounds();
  return Array.from({ length: count }, (_, k) =>
    Point.from([
      minX + (maxX - minX) * ((k + 0.5) * 0.7548776662 % 1),
      minY + (maxY - minY) * ((k + 0.5) * 0.5698402910 % 1),
    ]));
}

/** Whether a camera sees a point; undefined so near its range that a chord may stand for the arc. */
function inView({ polygon, problem }: Guarding, guard: Guard, point: Point): boolean | undefined {
  const { fieldOfView = 360, range = Infinity, scale = [1, 1] } = problem.camera!;
  const dx = (point.x - guard.at.x) * scale[0], dy = (point.y - guard.at.y) * scale[1];
  const off = Math.abs((Math.atan2(dy, dx) * 180 / Math.PI - guard.aim + 900) % 360 - 180);
  const reach = Math.hypot(dx, dy) / range;
  if (Math.abs(reach - 1) < 0.002) return undefined;
  return reach < 1 && off <= fieldOfView / 2 && polygon.contains(point) &&
    sees(polygon, guard.at, point);
}

/** The station, a metre to a unit, at 60° north. */
function inOslo(): Polygon {
  const [outer, ...holes] = shapes.station().rings
    .map((ring) =>
      ring.map(({ x, y }) => [(10 + x / 55_800).toFixed(8), (60 + y / 111_400).toFixed(8)])
    );
  return Polygon.from(outer, { holes, geographic: true });
}

const CASES: Record<string, () => Guarding> = {
  "a right angle among columns": () =>
    solve(shapes.colonnade(2, 2), { camera: { fieldOfView: 90 } }),
  "a range alone": () => solve(shapes.station(), { camera: { range: 9 } }),
  "more than half a turn": () =>
    solve(shapes.museum(), { camera: { fieldOfView: 250, range: 20 } }),
  "at vertices": () =>
    solve(shapes.randomWithHoles(20, 2), { camera: { fieldOfView: 200 }, vertexGuards: true }),
  "on the ground": () => solve(inOslo(), { camera: { fieldOfView: 70, range: 12 } }),
};

for (const [name, make] of Object.entries(CASES)) {
  Deno.test(`sectors hold what each camera sees, and blind spots the rest: ${name}`, () => {
    const guarding = make(), { polygon, guards } = guarding, camera = guarding.problem.camera!;
    const outlines = guards.map((guard) =>
      new Sector(guard, camera, camera.fieldOfView ?? 360).outline()
    );
    const blind = drawFloor(polygon, eyesOf(guarding), clipping.union).marks.flatMap((mark) =>
      mark.kind === "area" && mark.legend === "blind spot" ? [mark.points, ...mark.rings!] : []
    );
    let hits = 0;
    for (const point of probes(polygon, 400)) {
      const views = guards.map((guard) => inView(guarding, guard, point));
      if (views.includes(undefined)) continue;
      assertEquals(outlines.map((outline) => fills([outline], point)), views, `at ${point}`);
      assertEquals(
        fills(blind, point),
        polygon.contains(point) && !views.includes(true),
        `at ${point}`,
      );
      hits += Number(views.includes(true));
    }
    assert(hits > 50);
  });
}

Deno.test("a camera that just meets its limits leaves no blind spot", () => {
  const room = Polygon.from([[0, 0], [6, 0], [6, 8], [0, 8]]);
  for (const camera of [{ fieldOfView: 90 }, { range: 5 }]) {
    const { caption } = drawFloor(room, eyesOf(solve(room, { camera })), clipping.union);
    assertEquals(caption, "No blind spot with 1 camera");
  }
});

Deno.test("a figure draws the sectors, also far from the origin", async () => {
  const room = [[0, 0], [30, 0], [30, 10], [0, 10]], camera = { fieldOfView: 80, range: 9 };
  const sizes = async (polygon: Polygon) => {
    const guarding = solve(polygon, { camera });
    const areas = (await drawn(plot(guarding))).filter(({ type, fill }) => type === "line" && fill);
    // The floor, and for each camera three depths of its sector.
    assertEquals(areas.length, 1 + 3 * guarding.count);
    const unit = extent(areas[0].points)[0] / 30;
    return areas.slice(1).map(({ points }) => {
      const [[x, y]] = points;
      return Math.max(...points.map(([px, py]) => Math.hypot(px - x, py - y))) / unit;
    });
  };
  for (const shift of [0n, 10n ** 30n]) {
    const reaches = await sizes(
      Polygon.from(room.map((point) => point.map((v) => BigInt(v) + shift))),
    );
    assertAlmostEquals(Math.max(...reaches), 9, 0.01);
  }
});

Deno.test("a figure of cameras calls them so, and has a key to their shading", async () => {
  const plan = solve(shapes.comb(3), { camera: { fieldOfView: 90 } }),
    text = await words(plot(plan));
  assert(text.includes(`${plan.count} cameras (90°`) && text.includes("in a camera's view"), text);
  assert(!(await words(plot(plan, { wedges: false }))).includes("in a camera's view"));
});

Deno.test("a close-up numbers the guards that it holds", async () => {
  const guarding = solve(shapes.comb(60)), bare = { title: "", caption: "" };
  assertEquals(await words(plot(guarding, bare)), "");
  const text = await words(plot(guarding, { ...bare, focus: guarding.guards.slice(30, 33) }));
  for (const number of ["30", "31", "32"]) assert(text.split(" ").includes(number), text);
});
