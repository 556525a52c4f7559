// Passages must change no answer, and must keep walks short.
import { Line } from "../../../lib/exact/point.ts";
import { orient } from "../../../lib/exact/predicates.ts";
import { UNRESTRICTED } from "../../../lib/guarding/problem.ts";
import { guardBeyond } from "../../../lib/guarding/verify/guard_beyond.ts";
import { centreOf } from "../../../lib/visibility/kernel.ts";
import { fastStep } from "../../../lib/guarding/walk/step.ts";
import { vertexStep } from "../../../lib/guarding/walk/vertex_step.ts";
import { searchCells } from "../../../lib/visibility/covering_cells.ts";
import { core } from "../../../lib/visibility/regions.ts";
import { trace } from "../../../lib/visibility/sees.ts";
import { legsAlong } from "../../../lib/visibility/sleeve.ts";
import { viewOfEdge } from "../../../lib/visibility/view_of_edge.ts";
import { FAMILIES } from "../../../bench/families.ts";
import { Point, Polygon, shapes, solve, verify } from "../../../mod.ts";
import { anyPolygon, check, fc, wallPoints } from "../../arbitraries.ts";
import { assert, assertEquals } from "../../assert.ts";
import { anyPlan } from "../../brute_force/plans.ts";

/** The same floor with each edge cut in `parts`, which makes long aisles and many ties. */
function cutUp(rings: number[][][], parts: number) {
  return rings.map((ring) => wallPoints(Polygon.from(ring), parts));
}

/** Two copies of a polygon: one that takes each passage it can, and one that never does. */
function twins(rings: Parameters<typeof Polygon.from>[0]) {
  return [0, Infinity].map((patience) => {
    const { boundary } = Polygon.from(rings);
    boundary.aisles.patience = patience;
    return boundary;
  });
}

const plans = fc.oneof(anyPolygon(14).map((ring) => [ring]), anyPlan());
const picks = fc.array(fc.noBias(fc.nat(9999)), { minLength: 12, maxLength: 12 });

Deno.test("a sight line gets as far through passages as door by door", () => {
  const property = fc.property(plans, picks, (rings, picks) => {
    const pair = twins(cutUp(rings, 12)), { size } = pair[0];
    for (const from of picks.map((pick) => pick % size)) {
      for (let to = from % 3; to < size; to += 3) {
        const [quick, slow] = pair.map((boundary) =>
          trace(boundary, boundary.point(from), boundary.triangleAt(from), boundary.point(to))
        );
        assertEquals(quick, slow);
      }
    }
  });
  check(property, 60);
});

Deno.test("a point sees as much of an edge through passages as door by door", () => {
  const share = fc.nat(64).map((k) => k / 64);
  const places = fc.array(fc.noBias(fc.tuple(share, share)), { minLength: 8, maxLength: 8 });
  const property = fc.property(plans, places, (rings, places) => {
    const pair = twins(cutUp(rings, 12)), [on] = pair, [minX, minY, maxX, maxY] = on.bounds();
    for (const [s, t] of places) {
      const point = Point.from([minX + s * (maxX - minX), minY + t * (maxY - minY)]);
      for (let edge = 0; edge < on.size; edge++) {
        if (on.sideOf(edge, on.next(edge), point) < 0) continue;
        const [quick, slow] = pair.map((boundary) => viewOfEdge(boundary, point, edge));
        assertEquals([quick?.winding, !quick?.blocker], [slow?.winding, !slow?.blocker]);
        if (quick?.blocker) assertEquals(orient(point, quick.blocker, slow!.blocker!), 0);
      }
    }
  });
  check(property, 60);
});

Deno.test("a vertex of a door beyond the point hides nothing of an edge", () => {
  const ring = [
    [0, 0],
    [20, 0],
    [20, -2],
    [-40, -2],
    [-40, -20],
    [40, -20],
    [70, 43],
    [-10, 43],
    [-10, 40],
    [-10, 36],
    [-20, 33],
    [-40, 30],
    [-30, 26],
    [-10, 23],
    [-10, 20],
    [-10, 17],
    [-30, 13],
    [-30, 10],
    [-10, 7],
    [-30, 3],
    [-40, 0],
  ];
  for (const boundary of twins(ring)) {
    assertEquals(viewOfEdge(boundary, Point.from([-20, 12]), 17), { winding: 0, blocker: null });
  }
});

Deno.test("the frames of a passage hold its walls and its doors", () => {
  const rooms = fc.oneof(
    plans.map((rings) => cutUp(rings, 12)),
    fc.constantFrom(...Object.values(FAMILIES)).map((make) => make(402)),
  );
  let framed = 0;
  const property = fc.property(rooms, (rings) => {
    const [on] = twins(rings), { origin, twin } = on.mesh;
    for (let door = 0; door < origin.length; door++) {
      const passage = on.aisles.from(door, 0);
      if (!passage?.isWalled) continue;
      const [first, count] = passage.wall;
      assertEquals(on.advance(first, count - 1), origin[passage.last]);
      const wall = Array.from({ length: count }, (_, k) => on.advance(first, k));
      const ends = [passage.first, passage.last].map((half) => origin[twin[half]]);
      const hold = (frame: Line[], vertices: number[]) =>
        frame.every(({ p, q }) => vertices.every((vertex) => on.sideOfVertex(p, q, vertex) >= 0));
      assert(hold(passage.wallFrame, wall) && hold(passage.frame, [...wall, ...ends]));
      if (passage.frame.length >= 3) framed++;
    }
  });
  check(property, 60);
  assert(framed > 500, `${framed}`);
});

Deno.test("steps end at the same place through passages, and the check draws its line there", () => {
  const property = fc.property(plans, picks, fc.boolean(), (rings, picks, vertexGuards) => {
    const pair = twins(cutUp(rings, 12)), [boundary] = pair;
    if (centreOf(boundary)) return;
    const problem = { vertexGuards, wholeEdges: false };
    for (const pick of picks.slice(0, 6)) {
      const from = boundary.vertex(pick % boundary.size);
      const [quick, slow] = pair.map((on) =>
        (vertexGuards ? vertexStep : fastStep)(on, on.vertex(from.edge), {
          expected: pick % 90,
          isClose: pick % 7 > 2,
        })
      );
      assertEquals(quick.to.point.exact, slow.to.point.exact);
      assertEquals(guardBeyond(boundary, from, quick.to, problem), null);
      const short = boundary.isVertex(quick.to) ? boundary.previous(quick.to.edge) : quick.to.edge;
      assert(guardBeyond(boundary, from, boundary.vertex(short), problem));
    }
  });
  check(property, 100);
});

Deno.test("a vertex across a hall is found by a beam as it is door by door", () => {
  const halls = fc.constantFrom("spikes", "slot_hall", "square_slots", "slots_round_a_pillar");
  const property = fc.property(
    halls,
    fc.integer({ min: 40, max: 90 }),
    picks,
    (name, size, picks) => {
      const pair = twins(FAMILIES[name](8 * size)),
        problem = { vertexGuards: true, wholeEdges: false };
      for (const pick of picks) {
        const from = pair[0].vertex(pick % pair[0].size);
        const [quick, slow] = pair.map((on) => vertexStep(on, on.vertex(from.edge)).to);
        assertEquals(quick.point.exact, slow.point.exact);
        assertEquals(guardBeyond(pair[0], from, quick, problem), null);
      }
    },
  );
  check(property, 40);
});

Deno.test("the same vertices cover a long chain through passages as door by door", () => {
  const rooms = fc.oneof(
    plans.map((rings) => cutUp(rings, 8)),
    fc.constantFrom(FAMILIES.saw(400), FAMILIES.flower(400), FAMILIES.cog_corridor(400)),
    fc.constantFrom("rough_circle", "round_pillar").map((name) => FAMILIES[name](400)),
  );
  const property = fc.property(rooms, picks, (rings, picks) => {
    const pair = twins(rings);
    for (let k = 0; k < picks.length; k += 2) {
      const from = picks[k] % pair[0].size, steps = 1 + picks[k + 1] % (pair[0].around(from) - 2);
      const [quick, slow] = pair.map((on) => {
        const found = new Set<number>(), end = on.point(on.advance(from, steps));
        searchCells(on, on.vertex(from), steps, end, core(on, from, steps + 1), {
          atVertices: true,
          find({ triangle, set }) {
            const corners = on.mesh.origin.subarray(3 * triangle, 3 * triangle + 3);
            for (const vertex of corners) if (set.contains(on.point(vertex))) found.add(vertex);
          },
        });
        return [...found].sort();
      });
      assertEquals(quick, slow);
    }
  });
  check(property, 80);
});

Deno.test("a far part of a covering region has the same cells by a beam as door by door", () => {
  const halls = fc.constantFrom("spikes", "slot_hall", "cog_corridor", "slots_round_a_pillar")
    .map((name) => FAMILIES[name](802));
  const rooms = fc.oneof(halls, plans.map((rings) => cutUp(rings, 14)));
  const property = fc.property(rooms, picks, (rings, picks) => {
    const pair = twins(rings), { size } = pair[0];
    for (let k = 0; k < picks.length; k += 3) {
      const from = picks[k] % size, steps = picks[k + 1] % 3;
      const [quick, slow] = pair.map((on) => {
        const part = on.triangle(picks[k + 2] % (size - 2)), found: number[] = [];
        for (const line of core(on, from, steps + 1).lines) part.clip(line);
        searchCells(on, on.vertex(from), steps, on.point(on.advance(from, steps + 1)), part, {
          find: ({ triangle }) => void found.push(triangle),
        });
        return found.sort();
      });
      assertEquals(quick, slow);
    }
  });
  check(property, 150);
});

Deno.test("a sight line along a column goes on past a corner that it grazes from the other side", () => {
  const hall = [[6, 18], [6, 12], [9, 12], [9, 3], [12, 3], [12, 18]];
  const polygon = Polygon.from(cutUp([hall, [[9, 13], [10, 13], [10, 16], [9, 16]]], 14));
  polygon.boundary.aisles.patience = 0;
  const { boundary } = polygon, { start, end } = polygon.chain([9, "215/14"], [9, "221/14"]);
  const part = core(boundary, start.edge, 2),
    far = new Line(Point.from([12, 4]), Point.from([6, 4]));
  part.clip(far);
  assert(
    searchCells(boundary, start, 1, end.point, part, {
      find: ({ set }) => set.contains(Point.from([9, 4])),
    }),
  );
});

Deno.test("a wide view is not turned away by a door that a beam has come to", () => {
  const wall = (radius: number, tooth: number[][]) =>
    Array.from({ length: 1000 }, (_, i) =>
      tooth.map(([along, out]) => {
        const angle = 0.006 * (i + along), size = 1e12 * radius * (1 + 0.006 * out);
        return [-Math.round(size * Math.cos(angle)), Math.round(size * Math.sin(angle))];
      })).flat();
  const ring = [...wall(1, [[0, 0], [6, 2 / 3]]), ...wall(0.9, [[0, 0], [0, -0.4]]).reverse()];
  const pair = twins([ring]);
  for (let start = 2000; start < 2020; start++) {
    const [quick, slow] = pair.map((on) => vertexStep(on, on.vertex(start)).to.point.exact);
    assertEquals(quick, slow);
  }
});

Deno.test("the check of a long chain finds a guard that stands far from its end", () => {
  for (const polygon of [shapes.saw(600), shapes.flower(600)]) {
    const { boundary } = polygon;
    for (let start = 0; start < boundary.size; start += 37) {
      const from = boundary.vertex(start), { to } = fastStep(boundary, from);
      assertEquals(guardBeyond(boundary, from, to, UNRESTRICTED), null);
      assert(
        guardBeyond(boundary, from, boundary.vertex(boundary.previous(to.edge)), UNRESTRICTED),
      );
    }
  }
});

Deno.test("of two corners in line, a view through a passage is stopped by the nearer", () => {
  const rings = [
    [
      [12, 4],
      [6, 10],
      [2, 0],
      [0, 0],
      [0, 14],
      [6, 12],
      [8, 12],
      [12, 6],
      [14, 2],
      [8, 2],
      [14, 0],
      [6, 2],
    ],
    [[3, 7], [4, 11], [3, 9]],
    [[2, 11], [5, 12], [4, 12]],
  ];
  const polygon = Polygon.from(cutUp(rings, 9));
  polygon.boundary.aisles.patience = 0;
  assertEquals(verify(solve(polygon)).problems, []);
});

Deno.test("a covering region is the same through passages, whichever end of a wall looks", () => {
  const rooms = fc.oneof(
    plans.map((rings) => cutUp(rings, 8)),
    fc.constantFrom(FAMILIES.flower(300), FAMILIES.ring(300)),
  );
  const property = fc.property(rooms, picks, (rings, picks) => {
    const pair = twins(rings), problem = { vertexGuards: false, wholeEdges: true };
    for (let k = 0; k < picks.length; k += 2) {
      const from = picks[k] % pair[0].size, steps = 1 + picks[k + 1] % (pair[0].around(from) >> 1);
      const [quick, slow] = pair.map((on) =>
        guardBeyond(on, on.vertex(from), on.vertex(on.advance(from, steps)), problem)
      );
      assertEquals(quick === null, slow === null);
    }
  });
  check(property, 150);
});

Deno.test("straight vertices, however many, change no optimum", () => {
  const property = fc.property(plans, (rings) => {
    const polygon = Polygon.from(cutUp(rings, 20));
    polygon.boundary.aisles.patience = 0;
    const guarding = solve(polygon);
    assertEquals([guarding.count, verify(guarding).problems], [
      solve(Polygon.from(rings)).count,
      [],
    ]);
  });
  check(property, 60);
});

Deno.test("each hard family is solved and verified, with and without each restriction", () => {
  for (const [name, make] of Object.entries(FAMILIES)) {
    const polygon = Polygon.from(make(602));
    polygon.boundary.aisles.patience = 0;
    for (const options of [{}, { vertexGuards: true }, { wholeEdges: true }]) {
      const guarding = solve(polygon, options);
      assertEquals([guarding.lowerBound, verify(guarding).problems], [guarding.count, []], name);
    }
  }
});

Deno.test("solving a polygon again gives the same guards, whatever the first time left behind", () => {
  for (const name of ["flower", "critical_saw", "ring", "slot_hall", "slots_round_a_pillar"]) {
    const polygon = Polygon.from(FAMILIES[name](3002));
    for (const options of [{}, { vertexGuards: true }]) {
      assertEquals(solve(polygon, options).toJSON(), solve(polygon, options).toJSON(), name);
    }
  }
});

Deno.test("vertex guards pass a fan of triangles at once, though its hub ends their view", () => {
  const [small, large] = [4000, 16_000].map((n) => {
    const polygon = Polygon.from(FAMILIES.screened_circle(n));
    const { aisles } = polygon.boundary, from = aisles.from;
    let legs = 0;
    aisles.patience = 0;
    aisles.from = (...given) => (legs++, from.apply(aisles, given));
    solve(polygon, { vertexGuards: true });
    return legs;
  });
  assert(large < 6 * small, `${small} and ${large}`);
});

Deno.test("the way across a round room takes a few legs, not thousands", () => {
  const [quick, slow] = twins(FAMILIES.saw(8000)).map((boundary) =>
    legsAlong(boundary, 0, 4000).length
  );
  assert(quick < 50 && slow > 2000, `${quick} and ${slow}`);
});

Deno.test("among holes, a sight line across a ring of columns takes a few legs too", () => {
  const [quick, slow] = twins(FAMILIES.ring_of_columns(20_000)).map((boundary) => {
    const { aisles } = boundary, from = aisles.from;
    let legs = 0;
    aisles.from = (...given) => (legs++, from.apply(aisles, given));
    for (let k = 0; k < 10_000; k += 100) {
      trace(boundary, boundary.point(k), boundary.triangleAt(k), Point.from([0, 0]));
    }
    return legs;
  });
  assert(10 * quick < slow, `${quick} and ${slow}`);
});
