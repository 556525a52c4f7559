// The runner, on the real kernel. These tests are skipped where Python has no jupyter_client.
import { join } from "node:path";
import { findPython } from "../../notebooks/tools/programs.ts";
import { assert, assertEquals, assertMatch } from "../assert.ts";
import { granted, needs } from "../permissions.ts";
import { type Cell, CHART, figuresOf, type Output, readCells, sourceOf } from "./notebook.ts";

const RUN = join(import.meta.dirname!, "../../notebooks/tools/run.ts");
const FIGURE = { [CHART]: { mark: "point" }, "image/png": "AAAA", "text/plain": "A figure" };
const STORED: Output[] = [{ output_type: "display_data", data: FIGURE, metadata: {} }];
const ignore = granted("read", "run", "env") && await findPython() === null;

const showing = (body: string): string => `({ [Symbol.for("Jupyter.display")]() { ${body} } })`;

function writeCells(path: string, cells: Cell[]): string {
  const filled = cells.map((cell, i) => ({
    id: `cell-${i}`,
    metadata: {},
    ...cell.cell_type === "code" && { execution_count: null, outputs: [] },
    ...cell,
  }));
  const text = JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells: filled });
  Deno.writeTextFileSync(path, text);
  return text;
}

const writeNotebook = (path: string, source: string, outputs: Output[] = []): string =>
  writeCells(path, [{ cell_type: "code", source, outputs }]);

async function run(...args: string[]): Promise<{ code: number; text: string }> {
  const command = new Deno.Command(Deno.execPath(), { args: ["run", "-A", RUN, ...args] });
  const { code, stdout, stderr } = await command.output(), decoder = new TextDecoder();
  return { code, text: decoder.decode(stdout) + decoder.decode(stderr) };
}

function test(name: string, body: (folder: string) => Promise<void>): void {
  needs("read", "write", "run", "env")(name, async () => {
    const folder = await Deno.makeTempDir();
    await body(folder).finally(() => Deno.remove(folder, { recursive: true }));
  }, { ignore });
}

test("the runner stores outputs, without progress bars, and the same each time", async (folder) => {
  const path = join(folder, "good.ipynb");
  const bar = `{ data: { "text/plain": "" + Math.random() }, transient: { display_id: "bar" } }`;
  const original = writeNotebook(
    path,
    `await Deno.jupyter.broadcast("display_data", { ...${bar}, metadata: {} });
    console.log("one"); console.log("two"); ${showing(`return ${JSON.stringify(FIGURE)}`)}`,
  );
  assertEquals((await run("--check", path)).code, 0);
  assertEquals(Deno.readTextFileSync(path), original);

  assertMatch((await run(path)).text, /^ok .* rewritten/);
  const [cell] = readCells(path);
  assertEquals(cell.outputs!.map(({ text }) => text), [["one\n", "two\n"], undefined]);
  assertEquals(figuresOf(cell), [FIGURE[CHART]]);
  assert(sourceOf(cell).endsWith("\n"), "deno fmt --check would refuse the cell");
  assertMatch((await run(path)).text, /^ok .* unchanged/);
});

test("the runner keeps the still of a live page, and not the page", async (folder) => {
  const path = join(folder, "live.ipynb");
  writeNotebook(path, showing(`return { "text/html": "<iframe>", "image/png": "AAAA" }`));
  assertEquals((await run(path)).code, 0);
  assertEquals(readCells(path)[0].outputs![0].data, { "image/png": "AAAA" });
});

test("the runner tries each claim, each exercise as set, and its model answer", async (folder) => {
  const reply = showing(`return { "text/plain": n === 4 ? "✓ Right" : "✗ Not yet" }`);
  const lesson = (set: number, answer: number, claim: string, last = "1"): Cell[] => [
    { cell_type: "code", source: `const check = { four: (n) => ${reply} };` },
    { cell_type: "code", source: `check.four(${set});` },
    {
      cell_type: "markdown",
      source: `<details>\n\n\`\`\`ts\nconst n = ${answer};\ncheck.four(n);\n\`\`\`\n\n</details>`,
      metadata: { claims: [claim] },
    },
    { cell_type: "code", source: "const one = 1;", metadata: { claims: [`one === ${last}`] } },
  ];
  const lessons: [Cell[], RegExp][] = [
    [lesson(3, 4, "n === 4"), /ok +0.ipynb: .*claims: 2/],
    [lesson(4, 4, "true"), /FAILED +1.ipynb: cell \[2\]: Expected a reply of ✗/],
    [lesson(3, 5, "true"), /FAILED +2.ipynb: after cell \[2\]: Expected a reply of ✓/],
    [lesson(3, 4, "n"), /FAILED +3.ipynb: after cell \[2\]: .*False claim: n/],
    [lesson(3, 4, "true", "2"), /FAILED +4.ipynb: after cell \[3\]: .*False claim: one === 2/],
    [lesson(3, 4, "true", "n - 3"), /FAILED +5.ipynb: after cell \[3\]: .*n is not defined/],
  ];
  const paths = lessons.map((_, i) => join(folder, `${i}.ipynb`));
  lessons.forEach(([cells], i) => writeCells(paths[i], cells));
  const { text } = await run("--check", ...paths);
  for (const [, expected] of lessons) assertMatch(text, expected);
});

test("the runner fails on each kind of fault, and leaves the notebook alone", async (folder) => {
  const faults: Record<string, [source: string, message: string, stored?: Output[]]> = {
    thrown: [`throw new Error("boom")`, "boom"],
    syntax: ["const = ;", "Error"],
    display: [showing(`throw new Error("no picture")`), "no picture"],
    lost: ["undefined", "Lost a figure", STORED],
    pngOnly: [showing(`return { "image/png": "AAAA" }`), "Lost a figure", STORED],
    dead: ["Deno.exit(0)", "The kernel died"],
    endless: ["while (true);", "Still running"],
  };
  const cases = Object.entries(faults).map(([name, [source, message, stored]]) => {
    const path = join(folder, `${name}.ipynb`);
    return { name, message, path, original: writeNotebook(path, source, stored) };
  });
  const { code, text } = await run("--timeout", "5", ...cases.map(({ path }) => path));
  assertEquals(code, 1);
  for (const { name, message, path, original } of cases) {
    assert(new RegExp(`FAILED +${name}.ipynb: cell \\[1\\]: .*${message}`).test(text), text);
    assertEquals(Deno.readTextFileSync(path), original);
  }
});
