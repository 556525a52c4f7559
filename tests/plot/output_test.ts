import { Buffer } from "node:buffer";
import { inspect } from "node:util";
import { progressBar } from "../../lib/notebook/progress_bar.ts";
import {
  chart,
  greedy,
  layers,
  NotSimpleError,
  plot,
  Polygon,
  shapes,
  sideBySide,
  slider,
  solve,
  triangulation,
} from "../../mod.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "../assert.ts";
import { rooms } from "./gallery.ts";
import { words } from "./scene.ts";

const MOD = JSON.stringify(new URL("../../mod.ts", import.meta.url).href);

/** Runs a script in a folder of its own with the given permissions, and returns the files left. */
async function filesFrom(script: string, permissions: string[]): Promise<Record<string, Buffer>> {
  const cwd = await Deno.makeTempDir();
  try {
    await Deno.writeTextFile(`${cwd}/script.ts`, `import * as lib from ${MOD};\n${script}`);
    const args = ["run", "--quiet", "--no-prompt", ...permissions, "script.ts"];
    const { success, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd }).output();
    assertEquals([success, new TextDecoder().decode(stderr)], [true, ""]);
    const names = [...Deno.readDirSync(cwd)].map(({ name }) => name).filter((name) =>
      name !== "script.ts"
    );
    return Object.fromEntries(
      names.map((name) => [name, Buffer.from(Deno.readFileSync(`${cwd}/${name}`))]),
    );
  } finally {
    await Deno.remove(cwd, { recursive: true });
  }
}

Deno.test("all four formats are saved with leave only to read and write, the same in every run", async () => {
  const files = await filesFrom(
    `const figure = lib.plot(lib.solve(lib.shapes.comb()));
    for (const type of ["svg", "PNG", "json", "html"]) await figure.save("comb." + type);`,
    ["--allow-read", "--allow-write"],
  );
  const figure = plot(solve(shapes.comb()));
  assertEquals(Object.keys(files).sort(), ["comb.PNG", "comb.html", "comb.json", "comb.svg"]);
  assertEquals(`${files["comb.svg"]}`, await figure.toSvg());
  assert(files["comb.PNG"].equals(await figure.toPng()));
  assertEquals(JSON.parse(`${files["comb.json"]}`), JSON.parse(JSON.stringify(figure.spec)));
  assert(`${files["comb.html"]}` === await figure.toHtml());
});

Deno.test("a spec and an SVG need no permission, and a bar is silent off a terminal", async () => {
  const bar = JSON.stringify(new URL("../../lib/notebook/progress_bar.ts", import.meta.url).href);
  const files = await filesFrom(
    `await lib.plot(lib.solve(lib.shapes.comb())).toSvg();
    const bar = (await import(${bar})).progressBar(), now = Date.now();
    Date.now = () => now + 1000;
    bar.update(0.5, "Working");
    bar.close();`,
    [],
  );
  assertEquals(files, {});
});

Deno.test("a PNG has its text", async () => {
  const [a, b] = await Promise.all(["a", "b"].map((title) => plot(rooms, { title }).toPng(1)));
  assertEquals(Buffer.from(a.slice(1, 4)).toString(), "PNG");
  assert(!Buffer.from(a).equals(b));
});

Deno.test("users' text stays text", async () => {
  const text = `</script><b>"'\\ \${x} & datum.x<!--`;
  const figure = sideBySide([
    slider(
      [0, 1],
      () =>
        plot([rooms, layers.labels({ [text]: [4, 4] }, { legend: text })], {
          title: text,
          caption: text,
        }),
      { label: text },
    ),
    chart([{ [text]: text, y: 1, z: 2 }], {
      x: text,
      y: ["y", "z"],
      series: text,
      title: text,
      yTitle: text,
      mark: "bar",
    }),
  ], { title: text });
  // Three titles, a caption, a label and its halo, a legend, two axis titles, and more in the chart.
  assert((await words(figure)).split(text).length > 9);
  const svg = await figure.toSvg(), html = await figure.toHtml();
  assert(!svg.includes("<b>") && !svg.includes("<!--"));
  assertStringIncludes(svg, "&lt;/script&gt;&lt;b&gt;");
  assert(!html.includes("<b>") && !html.includes("<!--"));
  assertEquals(html.match(/<\/script/gi)!.length, 2);
  for (const title of ["if", "constructor"]) {
    assertStringIncludes(await plot(rooms, { title }).toSvg(), `>${title}<`);
  }
  // XML has no way to write these, and resvg would refuse the whole picture.
  assert((await plot(rooms, { title: "\0\x1b\ud800\uffff" }).toPng(0.2)).length > 0);
});

Deno.test("values show themselves in a notebook", async () => {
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

/** Runs `work` with a clock that it can wind on, and with a property of a global replaced. */
function pretending(
  object: object,
  key: string,
  value: unknown,
  work: (wait: (ms: number) => void) => void,
) {
  const { now } = Date, original = Object.getOwnPropertyDescriptor(object, key)!;
  let time = 0;
  Date.now = () => time;
  Object.defineProperty(object, key, { value, configurable: true });
  try {
    work((ms) => time += ms);
  } finally {
    Date.now = now;
    Object.defineProperty(object, key, original);
  }
}

function halfDone(wait: (ms: number) => void): void {
  const bar = progressBar();
  wait(499);
  bar.update(0.1, "Early");
  wait(1);
  bar.update(0.5, "Walking");
  bar.close();
}

Deno.test("the bar waits half a second, fits the terminal, and wipes itself", () => {
  const written: string[] = [];
  const stderr = { isTTY: true, columns: 36, write: (text: string) => written.push(text) };
  pretending(globalThis, "process", { stderr }, halfDone);
  assertEquals(written, [`\r${"█".repeat(12)}${"░".repeat(12)}  50%  Walk\x1b[K`, "\r\x1b[K"]);
});

Deno.test("in a notebook the bar is one output, emptied at the end", () => {
  const sent: unknown[] = [];
  const broadcast = (type: string, { data }: { data: object }) => void sent.push([type, data]);
  pretending(globalThis, "Deno", { jupyter: { broadcast } }, halfDone);
  assertEquals(sent, [
    ["display_data", { "text/plain": `${"█".repeat(12)}${"░".repeat(12)}  50%  Walking` }],
    ["update_display_data", {}],
  ]);
});

Deno.test("in a notebook, reading an outline that crosses itself shows the place, then throws", async () => {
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
});

Deno.test("a close-up makes a PNG, though most of the polygon is far outside it", async () => {
  const guarding = solve(shapes.museum());
  for (const focus of [[[4, 10], [10, 16]], [[90, 18], [98, 24]]]) {
    const png = Buffer.from(await plot(guarding, { focus }).toPng(1));
    assertEquals(png.toString("latin1", 1, 4), "PNG");
  }
});
