import {
  candidateGuards,
  coveringRegion,
  extensions,
  type Guard,
  guardFacts,
  InputError,
  maximalChains,
  placeGuards,
  type PointLike,
  Polygon,
  shapes,
  slideGuard,
  solve,
  wedge,
} from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../assert.ts";
import { polygons, u } from "./fixtures.ts";

const square = Polygon.from([[0, 0], [4, 0], [4, 4], [0, 4]]);

const guardOf = (polygon: Polygon, at: PointLike, from: PointLike, to: PointLike): Guard =>
  placeGuards(polygon, [{ at, from, to }]).guards[0];

/** A guard for each maximal chain of a point. */
const guardsAt = (polygon: Polygon, at: PointLike): Guard[] =>
  maximalChains(polygon, at).map(({ from, to }) => guardOf(polygon, at, from, to));

Deno.test("covering angles, from none to a full turn", () => {
  const cases: [at: number[], from: number[], to: number[], degrees: number][] = [
    [[0, 0], [1, 0], [3, 0], 0],
    [[0, 0], [0, 0], [3, 0], 0],
    [[0, 0], [0, 0], [4, 4], 45],
    [[0, 0], [4, 0], [0, 0], 90],
    [[2, 2], [0, 0], [4, 0], 90],
    [[2, 2], [0, 0], [4, 4], 180],
    [[2, 0], [1, 0], [3, 0], 180],
    [[2, 2], [4, 0], [0, 0], 270],
    [[0, 0], [0, 4], [4, 0], 270],
    [[0, 0], [3, 0], [1, 0], 360],
    [[2, 2], [4, 0], [4, 0], 360],
    [[0, 0], [0, 0], [0, 0], 360],
  ];
  for (const [at, from, to, degrees] of cases) {
    const { angle, comparedToPi, isFull, alpha } = wedge(guardOf(square, at, from, to));
    assertAlmostEquals(angle, degrees * Math.PI / 180);
    assertEquals([comparedToPi, isFull], [Math.sign(degrees - 180), degrees === 360]);
    assertEquals(alpha === null, degrees < 180);
    if (alpha) assertAlmostEquals(alpha.angle, 2 * Math.PI - angle);
  }
  assertThrows(() => wedge([1, 1] as never), InputError, "Expected a Guard");
});

Deno.test("an angle that rounds to π is still compared with it exactly", () => {
  const heights = [`1.${"9".repeat(40)}`, "2", `2.${"0".repeat(39)}1`];
  const wedges = heights.map((y) => wedge(guardOf(square, [2, 2], [0, 2], [4, y])));
  assertEquals(wedges.map(({ comparedToPi }) => comparedToPi), [-1, 0, 1]);
  for (const { angle } of wedges) assertAlmostEquals(angle, Math.PI);
});

Deno.test("α(g) lies opposite the part of the plane that w(g) leaves out", () => {
  const outer = wedge(guardOf(square, [2, 2], [4, 0], [0, 0])), alpha = outer.alpha!;
  const probes = [[2, 4], [0, 4], [0, 2], [0, 0], [2, 0], [2, 2]];
  assertEquals(probes.map((p) => outer.contains(p)), [true, true, true, true, false, true]);
  assertEquals(probes.map((p) => alpha.contains(p)), [true, true, false, false, false, true]);
});

Deno.test("angles in longitude and latitude allow for the latitude", () => {
  const plan = Polygon.from([[0, 60], [2, 60], [2, 61], [0, 61]], { geographic: true });
  // At 60° north a degree is 111,412 m northwards and 55,800 m eastwards.
  const expected = Math.atan2(111_412, 2 * 55_800);
  assertAlmostEquals(wedge(guardOf(plan, [0, 60], [2, 60], [2, 61])).angle, expected, 1e-5);
});

Deno.test("a wedge holds its guard's chain", () => {
  check(fc.property(polygons(), (polygon) => {
    for (const guard of solve(polygon).guards) {
      assert(guard.chain.points.every((point) => wedge(guard).contains(point)));
    }
  }));
});

Deno.test("Lemma 5 holds for every maximal chain, and inQ agrees with Q", () => {
  check(
    fc.property(polygons(12), (polygon) => {
      const q = candidateGuards(polygon);
      const others = [...extensions(polygon)].map((extension) => extension.pointAt("1/2"));
      for (const guard of [...q.points, ...others].flatMap((at) => guardsAt(polygon, at))) {
        const { lemmas, inQ, isMaximal } = guardFacts(guard);
        assertEquals([lemmas[5], isMaximal], [guard.chain.isWhole ? null : true, true]);
        assertEquals(inQ, q.kindOf(guard.at) !== null);
      }
    }),
    40,
  );
});

Deno.test("the facts about a guard on one edge-extension", () => {
  const facts = guardFacts(placeGuards(u, [[2, 0.5]]).guards[0]);
  assertEquals([facts.place, facts.inQ, facts.isMaximal], ["interior", false, true]);
  assertEquals(facts.edge!.points.join(" "), "(2, 2) (2, 1)");
  const bounds = [facts.firstRay, facts.lastRay].map((ray) =>
    ray.map((b) => [b.vertexNumber, b.side])
  );
  assertEquals(bounds, [[[5, "inside"]], [[5, "inside"]]]);
  assertEquals(facts.lemmas, {
    5: true,
    7: false,
    8: true,
    9: true,
    10: false,
    11: true,
    12: true,
  });
  const short = guardFacts(guardOf(u, [2, 0.5], [0, 0], [3, 0]));
  assertEquals(short.isMaximal, false);
  assertEquals(short.lemmas, {
    5: null,
    7: true,
    8: false,
    9: true,
    10: false,
    11: false,
    12: null,
  });
});

Deno.test("rays are bounded from outside in Figure 7, where the chains end inside edges", () => {
  for (const guard of placeGuards(shapes.figure7(), [[9, -3], [-9, 3]]).guards) {
    const { firstRay, lastRay, edge, lemmas } = guardFacts(guard);
    assertEquals([...firstRay, ...lastRay].map(({ side }) => side), ["outside", "outside"]);
    assertEquals([edge, lemmas[8], lemmas[10]], [null, false, true]);
  }
});

Deno.test("Lemma 12 tells an edge beside α(g) from one in it", () => {
  const inAlpha = guardFacts(guardOf(u, [2, 0.5], [3, 0], [1, 1])).lemmas[12];
  const beside = guardFacts(guardOf(u, [2, 0.5], [0, 0], [1, 1])).lemmas[12];
  const alongWall = guardFacts(guardOf(u, [1.5, 0], [0, 0], [3, 1])).lemmas[12];
  assertEquals([inAlpha, beside, alongWall], [false, true, true]);
});

Deno.test("a guard that slides stays on the extension and keeps the edge in its chain", () => {
  check(
    fc.property(polygons(12), fc.nat(4), (polygon, quarters) => {
      for (const along of extensions(polygon).ofEdges) {
        const [guard] = guardsAt(polygon, along.pointAt("1/3"));
        const slid = slideGuard(guard, quarters / 4, along);
        assert(slid.at.equals(along.pointAt(quarters / 4)));
        assert(coveringRegion(slid.chain).contains(slid.at) && guardFacts(slid).isMaximal);
        assert(along.edge!.points.every((end) => slid.chain.points.includes(end)));
      }
    }),
    40,
  );
});

Deno.test("a guard slides along e(g), and is told when it has none", () => {
  const at = (x: number, y: number): Guard => placeGuards(u, [[x, y]]).guards[0];
  assertEquals(`${slideGuard(at(2, 0.5), 0.75).at}`, "(2, 0.25)");
  assertEquals(`${slideGuard(at(1.5, 0), "1/6").at}`, "(0.5, 0)");
  assertThrows(() => slideGuard(at(2, 0.5), 1.5), InputError, "from 0 to 1");
  assertThrows(() => slideGuard(at(0.5, 0.5), 0), InputError, "no edge and no edge-extension");
  assertThrows(() => slideGuard(at(0, 0), 0), InputError, "at a vertex");
  assertThrows(() => slideGuard(at(2, 0), 0), InputError, "pass one of");
  assertThrows(
    () => slideGuard(at(2, 0.5), 0, extensions(u).ofEdges[3]),
    InputError,
    "through (2, 0.5)",
  );
});
