import { Cores } from "../../../lib/guarding/cores.ts";
import { fastStep } from "../../../lib/guarding/walk/step.ts";
import { stepper } from "../../../lib/guarding/walk/stepper.ts";
import { core } from "../../../lib/visibility/regions.ts";
import { type Point, Polygon, sees, shapes, solve, verify } from "../../../mod.ts";
import { check, fc, U_SHAPE, wallPoints } from "../../arbitraries.ts";
import { assert, assertEquals } from "../../assert.ts";

Deno.test("steps that share work over many turns end where fresh steps end", () => {
  const straight = Polygon.from(wallPoints(Polygon.from(U_SHAPE), 150));
  for (
    const polygon of [
      shapes.saw(2002, 0.167),
      shapes.saw(1500, 0.05),
      shapes.flower(5000),
      straight,
      shapes.comb(150),
    ]
  ) {
    const { boundary } = polygon, next = stepper(boundary);
    for (let k = 0, from = boundary.vertex(0); k < 80; k++) {
      const { guard, to } = next(from);
      assertEquals(boundary.order(to, fastStep(boundary, from).to), 0);
      assert(sees(polygon, guard, from.point) && sees(polygon, guard, to.point));
      // A jump now and then makes the guessed length wrong.
      from = k % 7 === 6 ? boundary.vertex((to.edge + 13 * k) % boundary.size) : to;
    }
  }
});

Deno.test("a shared core equals the core cut edge by edge", () => {
  const { boundary } = shapes.saw(1200), cores = new Cores(boundary);
  const sorted = (points: Point[]) => points.map((point) => `${point.exact}`).sort();
  const property = fc.property(fc.nat(1199), fc.noBias(fc.nat(600)), (first, count) => {
    const shared = cores.of(first, count).vertices();
    assertEquals(sorted(shared), sorted(core(boundary, first, count).vertices()));
  });
  check(property, 40);
});

Deno.test("a long witness verifies, and fails when one point is moved back", () => {
  const guarding = solve(shapes.saw(2002, 0.167)), document = guarding.toJSON();
  assert(guarding.witness.turns > 50 && verify(document).ok);
  const { boundary } = guarding.polygon, { edge } = boundary.locate(guarding.witness.points[100]);
  document.witness.points[100] = boundary.point(boundary.previous(edge)).exact;
  assertEquals(verify(document).problems.map((text) => text.slice(0, 23)), [
    "Witness interval 99-100",
  ]);
});
