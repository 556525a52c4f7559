import {
  type Chain,
  coveringRegion,
  farthestReach,
  type Guarding,
  maximalChains,
  type Point,
  Polygon,
  sees,
  solve,
  verify,
} from "../../../mod.ts";
import { anyPolygon, check, fc, wallPoints } from "../../arbitraries.ts";
import { assert, assertEquals, assertMatch } from "../../assert.ts";

/** The fewest sets whose union has every bit of `goal`, by trying all unions. */
function fewest(sets: bigint[], goal: bigint): number {
  let unions = new Set([0n]), count = 0;
  for (; !unions.has(goal); count++) {
    // Some set must supply the lowest missing bit.
    unions = new Set([...unions].flatMap((union) => {
      const missing = goal & ~union;
      return sets.filter((set) => set & missing & -missing).map((set) => union | set & goal);
    }));
  }
  return count;
}

/** The best cover by some of `chains`, after cutting the wall into pieces at all their ends. */
function bruteForce(polygon: Polygon, chains: Chain[]): number {
  const { boundary } = polygon;
  const cuts = chains.flatMap((chain) => [chain.start, chain.end]);
  const sets = chains.map(({ start, end, isWhole }) =>
    cuts.reduce(
      (set, cut) => set << 1n | BigInt(isWhole || boundary.orderFrom(start, cut, end) < 0),
      0n,
    )
  );
  return fewest(sets, (1n << BigInt(cuts.length)) - 1n);
}

function edgeChains(polygon: Polygon, guarded: (chain: Chain) => boolean): Chain[] {
  const corners = wallPoints(polygon, 1);
  return corners.flatMap((a) => corners.map((b) => polygon.chain(a, b))).filter(guarded);
}

function proven(guarding: Guarding): number {
  assertEquals(verify(JSON.stringify(guarding)).problems, []);
  assertEquals(guarding.lowerBound, guarding.count);
  return guarding.count;
}

Deno.test("vertex guards equal brute force", () => {
  check(fc.property(anyPolygon(16), (points) => {
    const polygon = Polygon.from(points);
    const chains = polygon.vertices.flatMap((vertex) => maximalChains(polygon, vertex));
    assertEquals(proven(solve(polygon, { vertexGuards: true })), bruteForce(polygon, chains));
  }));
});

Deno.test("whole edges equal brute force, with free guards and with vertex guards", () => {
  const property = fc.property(anyPolygon(14), (points) => {
    const polygon = Polygon.from(points);
    const free = edgeChains(polygon, (chain) => !coveringRegion(chain).isEmpty);
    const covers = (guard: Point, chain: Chain) =>
      chain.points.every((p) => sees(polygon, guard, p));
    const tied = free.filter((chain) => polygon.vertices.some((vertex) => covers(vertex, chain)));
    assertEquals(proven(solve(polygon, { wholeEdges: true })), bruteForce(polygon, free));
    const both = solve(polygon, { wholeEdges: true, vertexGuards: true });
    assertEquals(proven(both), bruteForce(polygon, tied));
  });
  check(property, 50);
});

Deno.test("a stretch takes as many guards as region steps from its far end back", () => {
  check(fc.property(anyPolygon(), fc.nat(999), fc.nat(999), (points, i, j) => {
    const polygon = Polygon.from(points), wall = wallPoints(polygon, 2);
    const from = wall[i % wall.length], to = wall[j % wall.length];
    if (from === to) return;
    let count = 1;
    for (let end = to; coveringRegion(polygon.chain(from, end)).isEmpty; count++) {
      end = farthestReach(polygon, end, { direction: "cw", form: "regions" }).end;
    }
    assertEquals(proven(solve(polygon, { stretch: { from, to } })), count);
    assert(proven(solve(polygon, { stretch: { from, to }, vertexGuards: true })) >= count);
  }));
});

Deno.test("verify checks the problem that a result names, and no other", () => {
  let dearer = 0;
  check(
    fc.property(anyPolygon(40), fc.constantFrom("vertexGuards", "wholeEdges"), (points, rule) => {
      const polygon = Polygon.from(points), problem = { vertexGuards: false, wholeEdges: false };
      const free = solve(polygon).toJSON(), tied = solve(polygon, { [rule]: true }).toJSON();
      if (free.count === tied.count) return;
      dearer++;
      assertMatch(verify({ ...tied, problem }).problems.join(), /Witness interval/);
      assertMatch(verify({ ...free, problem: tied.problem }).problems.join(), /vertex|whole edges/);
    }),
    200,
  );
  assert(dearer > 10);
});

Deno.test("a stretch's witness cannot borrow points from outside it", () => {
  const comb = Polygon.from([
    [0, 0],
    [5, 0],
    [5, 2],
    [4, 2],
    [4, 1],
    [3, 1],
    [3, 2],
    [2, 2],
    [2, 1],
    [1, 1],
    [1, 2],
    [0, 2],
  ]);
  const short = solve(comb, { stretch: { from: [0, 0], to: [5, 2] } }).toJSON();
  const { witness } = solve(comb).toJSON();
  assertMatch(verify({ ...short, witness, lowerBound: 2 }).problems.join(), /within the stretch/);
});
