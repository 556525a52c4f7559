import { shapes, solve } from "../../mod.ts";
import { check, fc } from "../arbitraries.ts";
import { assert, assertEquals } from "../assert.ts";

const seeds = fc.maxSafeInteger();

Deno.test("randomSimple has exactly n vertices, all on the grid", () => {
  check(
    fc.property(fc.integer({ min: 3, max: 200 }), seeds, (n, seed) => {
      const { vertices } = shapes.randomSimple(n, seed);
      assertEquals(vertices.length, n);
      assert(vertices.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y)));
    }),
    300,
  );
});

Deno.test("randomOrthogonal has exactly n vertices, each a right angle on the grid", () => {
  check(
    fc.property(fc.integer({ min: 2, max: 100 }), seeds, (half, seed) => {
      const { vertices } = shapes.randomOrthogonal(2 * half, seed);
      assertEquals(vertices.length, 2 * half);
      vertices.forEach(({ x, y }, i) => {
        const next = vertices[(i + 1) % vertices.length];
        assertEquals([x === next.x, y === next.y], [i % 2 === 1, i % 2 === 0]);
        assert(Number.isInteger(x) && Number.isInteger(y));
      });
    }),
    300,
  );
});

for (const make of [shapes.randomSimple, shapes.randomOrthogonal]) {
  Deno.test(`${make.name} depends on the seed and on nothing else`, () => {
    const drawn = [0, 1, -1, 2 ** 32, 1].map((seed) => JSON.stringify(make(60, seed)));
    assertEquals(drawn[1], drawn[4]);
    assertEquals(new Set(drawn).size, 4);
  });

  Deno.test(`${make.name} winds, and needs a guard for every 5 to 8 vertices`, () => {
    const n = 4000, polygon = make(n, 3), { count } = solve(polygon);
    assert(n / 8 <= count && count <= n / 5, `${count} guards`);
    for (const axis of ["x", "y"] as const) {
      // A line meets the outline of a monotone polygon twice.
      const values = polygon.vertices.map((vertex) => vertex[axis]);
      const middle = values.toSorted((a, b) => a - b)[n / 2];
      const crossings = values.filter((value, i) => value < middle !== values.at(i - 1)! < middle);
      assert(crossings.length > 20, `${crossings.length} crossings`);
    }
  });
}

Deno.test("randomWithHoles has n outer vertices and the holes asked for, all on the grid", () => {
  check(
    fc.property(fc.integer({ min: 3, max: 80 }), fc.nat(), seeds, (n, pick, seed) => {
      const count = pick % (n - 1), { vertices, holes } = shapes.randomWithHoles(n, count, seed);
      assertEquals([vertices.length, holes.length], [n, count]);
      assert(holes.every(({ length }) => length >= 3 && length <= 6));
      assert([vertices, ...holes].flat().flatMap((point) => [...point]).every(Number.isInteger));
    }),
    200,
  );
  const drawn = [1, 2, 1].map((seed) => JSON.stringify(shapes.randomWithHoles(20, 5, seed)));
  assertEquals([drawn[0] === drawn[1], drawn[0] === drawn[2]], [false, true]);
});
