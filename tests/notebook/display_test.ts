import { inspect } from "node:util";
import { greedy, NotSimpleError, plot, Polygon, solve, triangulation } from "../../mod.ts";
import { assertEquals, assertMatch, assertStringIncludes, assertThrows } from "../assert.ts";
import { filesFrom } from "../files.ts";
import { needs } from "../permissions.ts";
import { rooms } from "../plot/gallery.ts";

needs("read")("values show themselves in a notebook", async () => {
  const fault = assertThrows(() => Polygon.from([[0, 0], [2, 2], [2, 0], [0, 2]]), NotSimpleError);
  for (const value of [solve(rooms), plot(rooms), fault]) {
    const show = () =>
      (value as never as Record<symbol, () => Promise<Record<string, string>>>)
        [Symbol.for("Jupyter.display")]();
    const bundle = await show();
    assertEquals(Object.keys(bundle), [
      "application/vnd.vegalite.v5+json",
      "image/png",
      "text/plain",
    ]);
    assertStringIncludes(
      JSON.stringify(bundle["application/vnd.vegalite.v5+json"]),
      "vega-lite/v5.json",
    );
    assertMatch(bundle["image/png"], /^iVBORw0KGgo/);
    assertEquals(bundle["text/plain"], `${value}`);
    assertEquals(await show(), bundle);
  }
});

Deno.test("values print as one line", () => {
  const guarding = solve(rooms);
  for (
    const value of [
      rooms,
      rooms.vertices[1],
      guarding,
      guarding.witness,
      greedy(rooms),
      triangulation(rooms),
      plot(rooms),
    ]
  ) {
    assertEquals([Deno.inspect(value), inspect(value)], [`${value}`, `${value}`]);
  }
});

needs("read", "write", "run")(
  "in a notebook, reading an outline that crosses itself shows the place, then throws",
  async () => {
    const files = await filesFrom(
      `const broadcast = (type, { data }) => Deno.writeTextFileSync(type, JSON.stringify(data));
    Deno.jupyter = { broadcast };
    Deno.writeTextFileSync("bow.txt", "0 0\\n2 2\\n2 0\\n0 2");
    await lib.readPolygon("bow.txt").catch((error) => Deno.writeTextFileSync("thrown", error.code));`,
      ["--allow-read", "--allow-write"],
    );
    const shown = JSON.parse(`${files.display_data}`);
    assertStringIncludes(JSON.stringify(shown["application/vnd.vegalite.v5+json"]), "(1, 1)");
    assertEquals([shown["image/png"].slice(0, 5), `${files.thrown}`], ["iVBOR", "not-simple"]);
  },
);
