import { type Guarding, Polygon, shapes, solve } from "../../mod.ts";
import { assertEquals, assertMatch } from "../assert.ts";

const shown = ({ guards }: Guarding) =>
  (guards as never as Record<symbol, () => Record<string, string>>)
    [Symbol.for("Jupyter.display")]();

Deno.test("a guarding's guards show as a table, and are still a plain array", () => {
  const guarding = solve(Polygon.from([[0, 0], [4, 0], [0, 3]])), table = shown(guarding);
  const [head, row] = table["text/plain"].split("\n").map((line) => line.trim().split(/ {2,}/));
  const cells = Object.fromEntries(head.map((name, k) => [name, row[k]]));
  assertEquals([cells.at, cells.edges, cells.wall], [`${guarding.guards[0].at}`, "3", "12"]);
  assertEquals(table["text/html"].match(/<td>/g)!.length, head.length);
  assertEquals(guarding.guards, [guarding.guards[0]]);
});

Deno.test("the table tells where to aim a camera, and the view that it needs", () => {
  const guarding = solve(Polygon.from([[0, 0], [6, 0], [6, 8], [0, 8]]), {
    camera: { fieldOfView: 90 },
  });
  assertMatch(shown(guarding)["text/plain"], /aim +view needed[^]* (45|135|225|315)° +90° /);
});

Deno.test("the table names each ring, and says how many guards it leaves out", () => {
  assertMatch(shown(solve(shapes.colonnade(1, 1)))["text/plain"], /outer[^]*hole 1/);
  const table = shown(solve(shapes.comb(70)));
  assertEquals(table["text/html"].match(/<tr>/g)!.length, 61);
  assertMatch(table["text/plain"], /and 10 more/);
});
