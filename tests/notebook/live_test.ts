// A real notebook server, kernel and browser: from a drag to the next cell.
import { join } from "node:path";
import { Polygon, shapes } from "../../mod.ts";
import { writeKernelspec } from "../../notebooks/tools/kernelspec.ts";
import { assert, assertEquals, assertMatch } from "../assert.ts";
import { browserTest } from "../browser.ts";
import { Hand } from "../explore/hand.ts";
import { inFolder } from "../files.ts";
import { granted } from "../permissions.ts";
import { outputOf, programPath } from "../programs.ts";

const MOD = JSON.stringify(new URL("../../mod.ts", import.meta.url).href);
const CELLS = [
  `import { explore, placeGuards, shapes } from ${MOD};\nconst lab = explore(shapes.comb(3)); lab`,
  'console.log("corner", lab.polygon.vertices[1].exact.join(), lab.guards.length)',
  'console.log("placed", lab.guards[0].at.exact.join(), `${placeGuards(lab.polygon, lab.guards)}`)',
];

const NOTEBOOK = {
  nbformat: 4,
  nbformat_minor: 4,
  metadata: { kernelspec: { name: "deno", display_name: "Deno", language: "typescript" } },
  cells: CELLS.map((source) => (
    { cell_type: "code", metadata: {}, execution_count: null, outputs: [], source }
  )),
};

/** Serves a folder with Notebook 6 for as long as `use` runs, which is given the address. */
async function served(
  program: string,
  folder: string,
  use: (url: URL) => Promise<void>,
) {
  await writeKernelspec(join(folder, "kernels", "deno"));
  const homes = ["PATH", "CONFIG_DIR", "DATA_DIR", "RUNTIME_DIR"];
  const server = new Deno.Command(program, {
    args: ["--no-browser", "--allow-root", "--ip=127.0.0.1"],
    env: Object.fromEntries(homes.map((name) => [`JUPYTER_${name}`, folder])),
    ...{ cwd: folder, stdout: "null", stderr: "piped" },
  }).spawn();
  const found = Promise.withResolvers<URL>();
  const logged = (async () => {
    let log = "";
    for await (const text of server.stderr.pipeThrough(new TextDecoderStream())) {
      const [url] = /http:\/\/127\.0\.0\.1:\d+\/\?token=\w+(?=\s)/.exec(log += text) ?? [];
      if (url) found.resolve(new URL(url));
    }
    found.reject(new Error(log));
  })();
  try {
    await use(await found.promise);
  } finally {
    server.kill("SIGTERM");
    await Promise.all([server.status, logged]);
  }
}

const jupyter = granted("run") && programPath("jupyter-notebook");
const isSix = jupyter &&
  new TextDecoder().decode(await outputOf([jupyter, "--version"])).startsWith("6.");

browserTest(
  "in a live notebook, what is dragged is in the next cell",
  (browser) =>
    inFolder(async (folder) => {
      assert(isSix, "This test drives Notebook 6, as Debian has it");
      await Deno.writeTextFile(join(folder, "live.ipynb"), JSON.stringify(NOTEBOOK));
      await served(jupyter, folder, async (url) => {
        const page = await browser.newPage({ viewport: { width: 1200, height: 1100 } });
        page.setDefaultTimeout(120_000);
        const open = (name: string) =>
          page.goto(new URL(`/notebooks/${name}${url.search}`, url).href);
        const run = async (cell: number) => {
          await page.locator(".CodeMirror").nth(cell).click();
          await page.keyboard.press("Control+Enter");
        };
        const printed = async (word: string) =>
          (await page.locator(".output_stdout", { hasText: word }).innerText()).trim();
        const hand = new Hand(page, page.frameLocator("iframe.contiguous-guarding"));
        const linked = () => hand.root.locator("#link.linked").waitFor();

        await open("live.ipynb");
        await page.locator(".kernel_idle_icon").waitFor();
        await run(0);
        await linked();
        assertEquals(await page.locator(".output img").isVisible(), false);
        await hand.sight(shapes.comb(3));
        await hand.drag("Vertex 1", [10.5, -0.5]);
        await run(1);
        assertEquals(await printed("corner"), "corner 21/2,-1/2 3");

        // Moving the cell loads the page again, and it asks the kernel for the drawing.
        await page.evaluate("Jupyter.notebook.move_cell_down(0), Jupyter.notebook.move_cell_up(1)");
        await linked();
        await hand.click("Vertex 1");
        assertEquals(await hand.readout(), "Vertex 1 (10.5, -0.5)");

        await hand.button("Play").click();
        await hand.sight(Polygon.from([[0, -0.5], [10.5, -0.5], [0, 8]]));
        // This extension meets the sloping wall at a point that no double is.
        await hand.click([2.17, -0.1]);
        await run(2);
        assertMatch(
          await printed("placed"),
          /^placed \d+\/\d+,-\d+\/\d+ 1 guard, 1 stretch of wall/,
        );
        assert(!(await hand.download("Save page")).text.includes("127.0.0.1"));

        // A copy that someone else made is not trusted.
        const stored = await page.evaluate("JSON.stringify(Jupyter.notebook.toJSON())") as string;
        await page.evaluate("Jupyter.notebook.set_dirty(false)");
        await Deno.writeTextFile(join(folder, "copy.ipynb"), stored);
        await open("copy.ipynb");
        await page.locator(".output img").waitFor();
        assertEquals(await page.locator(".output iframe").count(), 0);
      });
    }),
  { ignore: !isSix },
);
