// JupyterLab and VS Code draw with Vega-Lite 5, and this package with 6.
import { playable } from "../../lib/plot/render/vega_lite_slider.ts";
import { KINDS } from "../../lib/plot/plottable.ts";
import { assert, assertEquals } from "../assert.ts";
import { needs } from "../permissions.ts";
import { gallery, WITH_SLIDERS } from "./gallery.ts";
import { pictures } from "./scene.ts";
import type { Drawn } from "./scenegraph.ts";

/** A restless hand on a slider: to each end, a step at a time, and in jumps. */
const MOVES = [0, 1, 2, 999, 2, 1, 0, 3, 999];

// This runs in a process of its own, since Deno would hand Vega-Lite 5 the Vega 6 of this one.
const UNDER_VERSION_5 = `
  import * as vega from "npm:vega@5.33.1";
  import { compile } from "npm:vega-lite@5.23.0";
  import { run } from ${JSON.stringify(new URL("scenegraph.ts", import.meta.url).href)};

  const results = [];
  for (const spec of await new Response(Deno.stdin.readable).json()) {
    const warnings = [];
    const logger = vega.logger(vega.Warn, undefined, (_, __, words) => warnings.push([...words].join(" ")));
    const { pictures, complaints } = await run(vega, compile(spec, { logger }).spec, [${MOVES}]);
    results.push({ pictures, warnings: [...warnings, ...complaints] });
  }
  console.log(JSON.stringify(results));`;

async function underVersion5(
  specs: unknown[],
): Promise<{ pictures: Drawn[][]; warnings: string[] }[]> {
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

/** The marks of a picture. The versions may choose other ticks, so an axis is left out. */
const ours = (all: Drawn[]) => JSON.stringify(all.filter(({ role }) => role === "mark"));

needs("run")(
  "every kind of figure is the same under Vega-Lite 5.23, without warnings",
  async (t) => {
    const specs = await Promise.all(
      Object.values(gallery).map(async (make) => playable((await make()).spec)),
    );
    const faulty = {
      data: { values: [] },
      mark: "line",
      encoding: { text: { value: "lines have no text" } },
    };
    const results = await underVersion5([...specs, faulty]);
    assert(results.at(-1)!.warnings.length > 0, "warnings go unheard");
    for (const [i, name] of Object.keys(gallery).entries()) {
      await t.step(name, async () => {
        const { warnings } = results[i], [shapes] = results[i].pictures;
        assertEquals(warnings, []);
        assert(shapes.length > 2);
        for (const { type, points } of shapes) {
          assert(type === "text" || (points.length > 0 && points.flat().every(Number.isFinite)));
        }
        assertEquals(results[i].pictures.map(ours), (await pictures(specs[i], MOVES)).map(ours));
      });
    }
  },
);

for (const name of WITH_SLIDERS) {
  Deno.test(`each position of a slider looks the same however it is reached: ${name}`, async () => {
    const { spec } = await gallery[name](), seen = (await pictures(spec, MOVES)).slice(1).map(ours);
    const fresh = new Map<number, string>();
    for (const position of new Set(MOVES)) {
      const params = (spec.params as { bind: { max: number } }[])
        .map((param) => ({ ...param, value: Math.min(position, param.bind.max) }));
      fresh.set(position, ours((await pictures({ ...spec, params }))[0]));
    }
    assert(new Set(fresh.values()).size > 2);
    assertEquals(seen, MOVES.map((position) => fresh.get(position)));
  });
}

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
