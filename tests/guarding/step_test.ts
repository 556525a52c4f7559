import { between } from "../../lib/exact/constructions.ts";
import { Rational } from "../../lib/exact/rational.ts";
import { UNRESTRICTED } from "../../lib/guarding/guarding.ts";
import { guardBeyond } from "../../lib/guarding/search_region.ts";
import { coveringRegion, farthestReach, InputError, Polygon, sees, shapes } from "../../mod.ts";
import {
  anyPolygon,
  check,
  fc,
  general,
  orthogonal,
  smallGrid,
  U_SHAPE,
  wallPoints,
} from "../arbitraries.ts";
import { assert, assertEquals, assertThrows } from "../assert.ts";

function assertFormsAgree(polygon: Polygon, starts = wallPoints(polygon, 2)) {
  for (const start of starts) {
    for (const direction of ["ccw", "cw"] as const) {
      const fast = farthestReach(polygon, start, { direction });
      const slow = farthestReach(polygon, start, { direction, form: "regions" });
      assertEquals(fast.end.exact, slow.end.exact, `${direction} from ${start}`);
      for (const { guard } of [fast, slow]) {
        assert(guard.chain.points.every((point) => sees(polygon, guard.at, point)));
      }
    }
  }
}

for (const [kind, polygons] of Object.entries({ general, smallGrid, orthogonal })) {
  Deno.test(`the fast step equals the region step, both ways: ${kind}`, () => {
    check(fc.property(polygons(22), (points) => assertFormsAgree(Polygon.from(points))), 40);
  });
}

Deno.test("the fast step equals the region step on chains long enough to gallop and bisect", () => {
  for (const polygon of [shapes.flower(280), shapes.saw(120), shapes.spiral(120)]) {
    assertFormsAgree(polygon, wallPoints(polygon, 2).filter((_, k) => k % 61 === 0));
  }
});

Deno.test("the witness check draws the line exactly at next(u)", () => {
  const tiny = new Rational(1n, 10n ** 25n);
  check(fc.property(anyPolygon(), (points) => {
    const polygon = Polygon.from(points), { boundary } = polygon;
    for (const start of wallPoints(polygon, 2)) {
      const { chain } = farthestReach(polygon, start);
      if (chain.isWhole) return;
      assertEquals(guardBeyond(boundary, chain.start, chain.end, UNRESTRICTED), null);
      const [before, end] = chain.points.slice(-2);
      for (const short of [before, between(end, before, tiny)].map((p) => boundary.locate(p))) {
        const guard = guardBeyond(boundary, chain.start, short, UNRESTRICTED);
        assert(guard && sees(polygon, guard, start) && sees(polygon, guard, short.point));
      }
    }
  }));
});

Deno.test("a reach names its guard and the vertex that stops it", () => {
  const room = Polygon.from([[0, 0], [6, 0], [6, 4], [4, 4], [4, 1], [3, 1], [3, 4], [0, 4]]);
  const reach = farthestReach(room, [3, 3]);
  assertEquals([reach.end.exact, reach.blocker?.exact], [["6", "3"], ["4", "1"]]);
  assert(coveringRegion(reach.chain).contains(reach.guard.at));
  const options = { direction: "left" as "cw" };
  assertThrows(() => farthestReach(Polygon.from(U_SHAPE), [0, 0], options), InputError, '"cw"');
});
