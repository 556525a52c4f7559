import { coveringRegion, farthestReach, InputError, Polygon } from "../../../mod.ts";
import { check, fc, wallPoints } from "../../arbitraries.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../../assert.ts";
import { anyPlan } from "../../brute_force/plans.ts";

const HALL = Polygon.from([[0, 0], [40, 0], [40, 40], [0, 40]]);

Deno.test("a camera's covering region has the area that its arcs enclose", () => {
  const wall = HALL.chain([16, 0], [24, 0]);
  const area = (camera: object) => coveringRegion(wall, { camera }).area;
  // Half the lens of two discs of radius 5; the hall less half a disc; a cone from (20, 4).
  assertAlmostEquals(area({ range: 5 }), 25 * Math.acos(0.8) - 12, 0.05);
  assertAlmostEquals(area({ fieldOfView: 90 }), 1600 - 8 * Math.PI, 0.05);
  assertAlmostEquals(area({ maxIncidence: 45 }), 40 * 36 - 400, 1e-9);
  // With three walls to hold, 270° of view shuts out all beyond the chord but half a disc and the wall.
  const corners = HALL.chain([40, 20], [0, 20]);
  const wide = coveringRegion(corners, { camera: { fieldOfView: 270 } });
  assertAlmostEquals(wide.area, 800 + 200 * Math.PI, 1);
  assertEquals([[20, 39], [5, 39], [5, 40]].map((p) => wide.contains(p)), [true, false, true]);
});

Deno.test("a region that is one point, by a tie, is not lost", () => {
  const room = Polygon.from([[0, 0], [8, 0], [8, 6], [0, 6]]), all = room.chain(0, 0);
  assertEquals(`${coveringRegion(all, { camera: { range: 5 } })}`, "Region: only the point (4, 3)");
  assert(coveringRegion(all, { camera: { range: 4.999999999999 } }).isEmpty);
  const corners = coveringRegion(all, { camera: { fieldOfView: 90 } });
  assertEquals(corners.outline.flat().map(String).sort(), room.vertices.map(String).sort());
});

const cameras = fc.record({
  fieldOfView: fc.constantFrom(undefined, 60, 90, 135, 180, 200, 270),
  range: fc.constantFrom(undefined, 5, 8.5),
  maxIncidence: fc.constantFrom(undefined, undefined, 45, 70),
});

Deno.test("the drawn region lies within the true one, which is empty just past a reach", () => {
  const plans = anyPlan().filter(([ring]) => ring.flat().every((value) => value < 100));
  const property = fc.property(plans, cameras, fc.nat(99), (rings, camera, pick) => {
    const polygon = Polygon.from(rings), points = wallPoints(polygon, 3);
    const from = points[(3 * pick + 1) % points.length];
    for (const direction of ["ccw", "cw"] as const) {
      const { chain, guard } = farthestReach(polygon, from, { camera, direction });
      const region = coveringRegion(chain, { camera });
      assert(region.contains(guard.at) && !region.isEmpty);
      assert(region.outline.flat().every((corner) => region.contains(corner)));
      const share = polygon.fractionOf(direction === "ccw" ? chain.to : chain.from);
      const past = polygon.pointAt(share + (direction === "ccw" ? 1e-6 : -1e-6), chain.ring);
      const longer = direction === "ccw" ? polygon.chain(from, past) : polygon.chain(past, from);
      assert(coveringRegion(longer, { camera }).isEmpty);
    }
  });
  check(property, 40);
});

Deno.test("a camera's options are checked", () => {
  const wall = HALL.chain(0, 1);
  assertThrows(() => coveringRegion(wall, { range: 3 } as never), InputError, "camera");
  assertThrows(
    () => coveringRegion(wall, { camera: { fov: 3 } } as never),
    InputError,
    "fieldOfView",
  );
  const both = { form: "regions", camera: { range: 3 } } as const;
  assertThrows(() => farthestReach(HALL, 0, both), InputError, "leave it out");
});
