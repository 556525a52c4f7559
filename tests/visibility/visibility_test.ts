import { clipping } from "../clipping.ts";
import { Rational } from "../../lib/exact/rational.ts";
import {
  coveringRegion,
  InputError,
  kernel,
  maximalChains,
  type Point,
  Polygon,
  sees,
  shortestPath,
  visibilityRegion,
} from "../../mod.ts";
import { anyPolygon, check, fc, general, type Pairs, U_SHAPE, wallPoints } from "../arbitraries.ts";
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "../assert.ts";
import { edgesOf, exact, inside, lies, mix, toPoint, visible } from "../oracle.ts";

/** A polygon with points in it: vertices, points on edges and diagonals, and others inside. */
const withSamples = (count: number) => {
  const pick = fc.noBias(fc.nat(999));
  const picks = fc.array(fc.tuple(pick, pick, fc.nat(2)), { minLength: count, maxLength: count });
  return fc.tuple(anyPolygon(14), picks).map(([points, picks]) => {
    const polygon = Polygon.from(points), ring = points.map(exact), wall = wallPoints(polygon, 2);
    const samples = picks.map(([i, j, k]) => {
      const [a, b] = [wall[i % wall.length], wall[j % wall.length]];
      const point = mix(exact(a), exact(b), new Rational(BigInt(k), 4n));
      return inside(ring, point) ? toPoint(point) : a;
    });
    return { points, polygon, ring, wall, samples };
  });
};

Deno.test("sees, visibility regions and shortest paths agree with direct visibility", () => {
  check(fc.property(withSamples(6), ({ polygon, ring, samples }) => {
    for (const p of samples) {
      const region = visibilityRegion(polygon, p);
      for (const q of samples) {
        const truth = visible(ring, exact(p), exact(q));
        assertEquals(sees(polygon, p, q), truth);
        assertEquals(region.contains(q), truth);
        assertEquals(shortestPath(polygon, p, q).points.length === 2, truth);
      }
    }
  }));
});

Deno.test("a shortest path is as short as the best in the visibility graph", () => {
  const gap = (p: Point, q: Point) => Math.hypot(p.x - q.x, p.y - q.y);
  check(fc.property(withSamples(4), ({ polygon, samples }) => {
    const nodes = [...samples, ...polygon.reflexVertices];
    const best = nodes.map((p) => nodes.map((q) => sees(polygon, p, q) ? gap(p, q) : Infinity));
    for (const k of nodes.keys()) {
      for (const row of best) row.forEach((d, j) => row[j] = Math.min(d, row[k] + best[k][j]));
    }
    samples.forEach((goal, j) => {
      const legs = edgesOf(shortestPath(polygon, samples[0], goal).points).slice(0, -1);
      assertAlmostEquals(legs.reduce((sum, [p, q]) => sum + gap(p, q), 0), best[0][j], 1e-6);
    });
  }));
});

Deno.test("Lemma 2: the covering region holds the points that see all along the chain", () => {
  const property = fc.property(withSamples(5), fc.nat(99), fc.nat(7), (drawn, first, more) => {
    const { polygon, ring, samples } = drawn, wall = wallPoints(polygon, 3);
    const along = Array.from({ length: more + 2 }, (_, k) => wall[(first + k) % wall.length]);
    const region = coveringRegion(polygon.chain(along[0], along.at(-1)!));
    for (const guard of [...samples, ...region.outline.flat()]) {
      const truth = along.every((point) => visible(ring, exact(guard), exact(point)));
      assertEquals(region.contains(guard), truth);
    }
  });
  check(property, 60);
});

Deno.test("Lemma 2: in general position the region has the area that polygon-clipping finds", () => {
  const area = (ring: Pairs) =>
    edgesOf(ring).reduce((s, [a, b]) => s + a[0] * b[1] - a[1] * b[0], 0) / 2;
  let compared = 0;
  check(fc.property(general(14), fc.nat(99), (points, first) => {
    const polygon = Polygon.from(points), wall = wallPoints(polygon, 2);
    const chain = polygon.chain(wall[first % wall.length], wall[(first + 5) % wall.length]);
    const [view, ...views] = chain.points.map((point) =>
      visibilityRegion(polygon, point).outline.filter((piece) => piece.length > 2)
        .map((piece) => [piece.map((p): [number, number] => [Math.round(p.x), Math.round(p.y)])])
    );
    let rings: Pairs[];
    try {
      rings = clipping.intersection(view, ...views).flat();
    } catch {
      return; // It gives up on some nearly coincident edges.
    }
    compared++;
    // Rounding the outlines to whole numbers moves each by under 1, in a square of side 10^6.
    const theirs = rings.reduce((sum, ring) => sum + area(ring), 0);
    assertAlmostEquals(coveringRegion(chain).area, theirs, 1e7);
  }));
  assert(compared >= 90);
});

Deno.test("an outline holds exactly the points of its region", () => {
  check(fc.property(withSamples(8), ({ polygon, samples, wall }) => {
    const region = visibilityRegion(polygon, samples[0])
      .intersect(visibilityRegion(polygon, samples[1]));
    const pieces = region.outline.map((piece) => piece.map(exact));
    for (const point of [...samples, ...wall]) {
      const drawn = pieces.some((piece) =>
        piece.length > 2 ? inside(piece, exact(point)) : lies(exact(point), piece[0], piece.at(-1)!)
      );
      assertEquals(drawn, region.contains(point));
    }
  }));
});

Deno.test("the kernel is the covering region of the whole boundary", () => {
  const corners = (points: readonly (readonly Point[])[]) =>
    points.flat().map((p) => `${p.exact}`).sort();
  check(fc.property(anyPolygon(9), (points) => {
    const polygon = Polygon.from(points), whole = polygon.chain(points[0], points[0]);
    assertEquals(corners(kernel(polygon).outline), corners(coveringRegion(whole).outline));
  }));
});

Deno.test("regions without area are kept", () => {
  const zed = Polygon.from([[0, 0], [2, 0], [2, 1], [3, 1], [3, 2], [1, 2], [1, 1], [0, 1]]);
  assertEquals(`${kernel(zed)}`, "Region: only the segment from (1, 1) to (2, 1)");
  const u = Polygon.from(U_SHAPE);
  assertEquals(`${coveringRegion(u.chain([2, 2], [1, 2]))}`, "Empty region");
  assertEquals(`${coveringRegion(u.chain([2, 1.5], [1.5, 1]))}`, "Region of area 1 with 4 corners");
});

Deno.test("maximal chains are seen, and the wall between them is not", () => {
  check(fc.property(withSamples(1), ({ polygon, samples: [guard] }) => {
    const chains = maximalChains(polygon, guard), { boundary } = polygon;
    for (const chain of chains) assert(coveringRegion(chain).contains(guard));
    for (const [p, q] of edgesOf(wallPoints(polygon, 4))) {
      const { start, end } = polygon.chain(p, q);
      const within = chains.some((chain) =>
        chain.isWhole || (boundary.orderFrom(chain.start, start, end) < 0 &&
          boundary.orderFrom(chain.start, end, chain.end) <= 0)
      );
      assertEquals(within, sees(polygon, guard, p) && sees(polygon, guard, q));
    }
  }));
});

Deno.test("a point outside sees nothing and has no region", () => {
  const u = Polygon.from(U_SHAPE);
  assertEquals([sees(u, [1.5, 1.5], [1.5, 1]), sees(u, [1.5, 1], [1.5, 1.5])], [false, false]);
  assertThrows(() => visibilityRegion(u, [1.5, 1.5]), InputError, "outside the polygon");
});
