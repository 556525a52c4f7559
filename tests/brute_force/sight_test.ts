// Sight lines, regions and paths among holes, against brute force.
import {
  coveringRegion,
  kernel,
  maximalChains,
  type Region,
  sees,
  shortestPath,
  visibilityRegion,
} from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertAlmostEquals, assertEquals } from "../assert.ts";
import { type Exact, exact, inside, toPoint, visible, ZERO } from "../oracle.ts";
import { Plan, twiceArea } from "./plan.ts";
import { anyPlan, picks, polygonOf } from "./plans.ts";
import { distance, guardFor, longestSeen, places } from "./search.ts";

/** Checks a property of a plan and of two points of its floor. */
function checkPoints(
  runs: number,
  test: (plan: Plan, polygon: ReturnType<typeof polygonOf>, p: Exact, q: Exact) => void,
) {
  check(
    fc.property(anyPlan(10, 4), picks, picks, (rings, i, j) => {
      const plan = new Plan(rings), floor = plan.probes().filter((p) => inside(plan.rings, p));
      test(plan, polygonOf(rings), floor[i % floor.length], floor[j % floor.length]);
    }),
    runs,
  );
}

/** Asserts that a region, and its outline, hold those of `probes` that belong. */
function assertRegion(region: Region, probes: Exact[], belongs: (point: Exact) => boolean): void {
  const pieces = region.outline.map((piece) => piece.map(exact));
  for (const probe of probes) {
    const expected = belongs(probe);
    assertEquals(region.contains(toPoint(probe)), expected, `the region, at ${probe}`);
    assertEquals(
      pieces.some((piece) => inside(piece, probe)),
      expected,
      `the outline, at ${probe}`,
    );
  }
  assert(pieces.flat().every(belongs), "a corner of the outline does not belong");
  const area = pieces.reduce((sum, piece) => sum.add(twiceArea(piece)), ZERO).toNumber() / 2;
  assertAlmostEquals(region.area, area, 1e-9 * (area + 1));
}

Deno.test("contains and sees agree with brute force", () => {
  checkPoints(80, (plan, polygon, p) => {
    for (const q of [...plan.probes(), ...plan.shadowEnds(p).slice(0, 20)]) {
      assertEquals(polygon.contains(toPoint(q)), inside(plan.rings, q), `${q}`);
      const both = [sees(polygon, toPoint(p), toPoint(q)), sees(polygon, toPoint(q), toPoint(p))];
      assertEquals(both, Array(2).fill(visible(plan.rings, p, q)), `${p} and ${q}`);
    }
    assert(kernel(polygon).isEmpty);
  });
});

Deno.test("a visibility region holds what its point sees, and an intersection what both see", () => {
  checkPoints(40, (plan, polygon, p, q) => {
    const probes = [...plan.probes(), ...plan.shadowEnds(p).slice(0, 20)];
    const [view, other] = [p, q].map((point) => visibilityRegion(polygon, toPoint(point)));
    assertRegion(view, probes, (probe) => visible(plan.rings, p, probe));
    assertRegion(
      view.intersect(other),
      probes,
      (probe) => [p, q].every((eye) => visible(plan.rings, eye, probe)),
    );
  });
});

Deno.test("a covering region holds the points that see all of its chain", () => {
  let inPieces = 0;
  check(
    fc.property(
      anyPlan(10, 4),
      picks,
      picks,
      fc.integer({ min: 1, max: 6 }),
      (rings, k, i, span) => {
        const plan = new Plan(rings), cuts = plan.cuts(k % rings.length, plan.probes());
        const [from, to] = [i, i + span].map((index) => cuts[index % cuts.length]),
          chain = plan.stretch(from, to);
        const region = coveringRegion(polygonOf(rings).chain(toPoint(from), toPoint(to)));
        const probes = [...plan.probes(), ...places(plan, chain).filter((_, n) => n % 7 === k % 7)];
        assertEquals(region.isEmpty, guardFor(plan, chain) === undefined);
        assertRegion(region, probes, (probe) => plan.covers(probe, chain));
        if (region.outline.length > 1) inPieces++;
      },
    ),
    80,
  );
  assert(inPieces > 0, "no region came in pieces");
});

Deno.test("maximal chains are the longest stretches seen", () => {
  checkPoints(60, (plan, polygon, p) => {
    const names = (ends: Exact[]) => ends.map((end) => end.join()).join(" to ");
    const wholly = (ring: number) => longestSeen(plan, ring, p).map(names);
    const found = maximalChains(polygon, toPoint(p)).map(({ from, to }) =>
      names([from, to].map(exact))
    );
    assertEquals(found.sort(), [...plan.rings.keys()].flatMap(wholly).sort());
  });
});

Deno.test("a shortest path stays on the floor, and no way round the holes is shorter", () => {
  checkPoints(40, (plan, polygon, p, q) => {
    const path = shortestPath(polygon, toPoint(p), toPoint(q)).points;
    assert(path[0].equals(toPoint(p)) && path.at(-1)!.equals(toPoint(q)));
    let length = 0;
    for (const [i, point] of path.slice(1).entries()) {
      assert(visible(plan.rings, exact(path[i]), exact(point)), `${path[i]} to ${point}`);
      length += Math.hypot(point.x - path[i].x, point.y - path[i].y);
    }
    assertAlmostEquals(length, distance(plan, p, q), 1e-12 * length);
  });
});
