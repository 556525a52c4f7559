// JupyterLab and VS Code draw with Vega-Lite 5, and this package with 6.
import { KINDS } from "../../lib/plot/plottable.ts";
import { assert, assertEquals } from "../assert.ts";
import { needs } from "../permissions.ts";
import { gallery } from "./gallery.ts";
import { drawn } from "./scene.ts";
import type { Drawn } from "./scenegraph.ts";

// This runs in a process of its own, since Deno would hand Vega-Lite 5 the Vega 6 of this one.
const UNDER_VERSION_5 = `
  import * as vega from "npm:vega@5.33.1";
  import { compile } from "npm:vega-lite@5.23.0";
  import { run } from ${JSON.stringify(new URL("scenegraph.ts", import.meta.url).href)};

  const results = [];
  for (const spec of await new Response(Deno.stdin.readable).json()) {
    const warnings = [];
    const logger = vega.logger(vega.Warn, undefined, (_, __, words) => warnings.push([...words].join(" ")));
    const { shapes, complaints } = await run(vega, compile(spec, { logger }).spec);
    results.push({ shapes, warnings: [...warnings, ...complaints] });
  }
  console.log(JSON.stringify(results));`;

async function underVersion5(specs: unknown[]): Promise<{ shapes: Drawn[]; warnings: string[] }[]> {
  const args = ["eval", "--quiet", "--no-config", "--no-lock", UNDER_VERSION_5];
  const child = new Deno.Command(Deno.execPath(), {
    args,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const [{ success, stdout, stderr }] = await Promise.all([
    child.output(),
    new Blob([JSON.stringify(specs)]).stream().pipeTo(child.stdin),
  ]);
  assert(success, new TextDecoder().decode(stderr));
  return JSON.parse(new TextDecoder().decode(stdout));
}

needs("run")(
  "every kind of figure is the same under Vega-Lite 5.23, without warnings",
  async (t) => {
    const figures = await Promise.all(Object.values(gallery).map((make) => make()));
    const faulty = {
      data: { values: [] },
      mark: "line",
      encoding: { text: { value: "lines have no text" } },
    };
    const results = await underVersion5([...figures, faulty]);
    assert(results.at(-1)!.warnings.length > 0, "warnings go unheard");
    for (const [i, name] of Object.keys(gallery).entries()) {
      await t.step(name, async () => {
        const { shapes, warnings } = results[i];
        assertEquals(warnings, []);
        assert(shapes.length > 2);
        for (const { type, points } of shapes) {
          assert(type === "text" || (points.length > 0 && points.flat().every(Number.isFinite)));
        }
        // The versions may choose other ticks, so the words of an axis are left out.
        const ours = (all: Drawn[]) => JSON.stringify(all.filter(({ role }) => role === "mark"));
        assertEquals(ours(shapes), ours(await drawn(figures[i])));
      });
    }
  },
);

needs("env")("the gallery draws every kind of thing", async () => {
  const kinds = KINDS as unknown as Map<object, (thing: unknown, pen: never) => unknown>;
  const originals = new Map(kinds), unused = new Set(kinds.keys());
  for (const [key, draw] of originals) {
    kinds.set(key, (thing, pen) => (unused.delete(key), draw(thing, pen)));
  }
  try {
    for (const make of Object.values(gallery)) await make();
  } finally {
    for (const [key, draw] of originals) kinds.set(key, draw);
  }
  assertEquals([...unused].map((prototype) => prototype.constructor.name), []);
});
