import {
  coveringRegion,
  InputError,
  kernel,
  type Polygon,
  shapes,
  solve,
  verify,
} from "../../mod.ts";
import { wallPoints } from "../arbitraries.ts";
import { assert, assertEquals, assertThrows } from "../assert.ts";
import { needs } from "../permissions.ts";
import { hardPolygon, noHardPolygons } from "../theory/fixtures.ts";

Deno.test("each named shape has the size and the optimum that docs/shapes.md gives", () => {
  const table: [Polygon, number, number][] = [
    [shapes.museum(), 46, 9],
    [shapes.cathedral(), 60, 10],
    [shapes.apartment(), 40, 8],
    [shapes.fortress(), 44, 8],
    [shapes.station(), 45, 14],
    [shapes.cloister(), 44, 12],
    [shapes.temple(), 68, 28],
    [shapes.colonnade(), 28, 14],
    [shapes.comb(), 15, 5],
    [shapes.star(), 10, 1],
    [shapes.staircase(), 22, 8],
    [shapes.koch(), 48, 6],
    [shapes.flower(), 200, 11],
    [shapes.hall(), 60, 20],
    [shapes.saw(), 40, 3],
    [shapes.spiral(), 120, 14],
    [shapes.arcs(), 10, 4],
    [shapes.lowerBound(), 10, 4],
    [shapes.figure7(), 14, 2],
  ];
  for (const [polygon, size, count] of table) {
    const guarding = solve(polygon);
    assertEquals([polygon.size, guarding.count, guarding.lowerBound], [size, count, count]);
    assertEquals(verify(guarding).problems, []);
    assert(polygon.toJSON().flat(2).every((text) => /^-?\d+$/.test(text)), polygon.name);
  }
});

Deno.test("each family is simple, and of the size promised, from its least argument on", () => {
  const families: [(k: number) => Polygon, number, (k: number) => number][] = [
    [shapes.comb, 2, (k) => 3 * k],
    [shapes.star, 3, (k) => 2 * k],
    [shapes.staircase, 1, (k) => 4 * k + 2],
    [shapes.flower, 50, (n) => n],
    [shapes.hall, 36, (n) => n - n % 6],
    [shapes.saw, 16, (n) => n - n % 2],
    [(n) => shapes.saw(n, 0), 16, (n) => n - n % 2],
    [(n) => shapes.saw(n, 0.5), 16, (n) => n - n % 2],
    [shapes.spiral, 4, (n) => n - n % 2],
  ];
  for (const [make, least, size] of families) {
    for (let k = least; k < least + 40; k++) assertEquals(make(k).size, size(k));
    assertEquals(assertThrows(() => make(least - 1), InputError).code, "bad-option");
  }
  assertEquals([0, 1, 2, 3, 4].map((level) => shapes.koch(level).size), [3, 12, 48, 192, 768]);
});

Deno.test("a comb needs a guard for each tooth, and a star is covered from its centre", () => {
  for (let k = 3; k < 20; k++) {
    assertEquals(solve(shapes.comb(k)).count, k);
    assert(kernel(shapes.star(k)).contains([0, 0]));
  }
});

Deno.test("a bad argument is named", () => {
  const cases: [() => unknown, string][] = [
    [() => shapes.comb(2.5), "the number of teeth"],
    [() => shapes.star("5" as never), 'found "5"'],
    [() => shapes.koch(10), "from 0 to 9"],
    [() => shapes.spiral(1e9), "2,000,000"],
    [() => shapes.saw(40, NaN), "lean"],
    [() => shapes.arcs(12), "2 more than a multiple of 4"],
    [() => shapes.lowerBound(8), "try 7 or 10"],
    [() => shapes.lowerBound(13), "try 11 or 14"],
    [() => shapes.randomSimple(2), "from 3"],
    [() => shapes.randomSimple(10, 0.5), "seed"],
    [() => shapes.randomOrthogonal(9), "even number"],
  ];
  for (const [make, text] of cases) assertThrows(make, InputError, text);
});

needs("read")("the families match the reference files", () => {
  const sizes = { flower: 200, hall: 240, spiral: 300, arcs: 102 };
  for (const [name, n] of Object.entries(sizes)) {
    assertEquals(
      shapes[name as keyof typeof sizes](n).toJSON(),
      hardPolygon(`${name}-${n}`).toJSON(),
    );
  }
}, { ignore: noHardPolygons });

Deno.test("on a lower-bound polygon no guard gets to three midpoints in a row of one arc", () => {
  for (const n of [6, 10, 14, 42]) {
    const crescent = shapes.lowerBound(n),
      middles = wallPoints(crescent, 2).filter((_, k) => k % 2);
    for (const arc of [middles.slice(0, n / 2), middles.slice(n / 2)]) {
      for (let i = 2; i < arc.length; i++) {
        assert(coveringRegion(crescent.chain(arc[i - 2], arc[i])).isEmpty);
      }
    }
  }
});
