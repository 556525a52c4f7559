// The launcher, with shell scripts in place of Jupyter.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { assert, assertEquals, assertStringIncludes } from "../assert.ts";
import { needs } from "../permissions.ts";

const TOOLS = join(import.meta.dirname!, "../../notebooks/tools");
const test = needs("read", "write", "run");
const ignore = Deno.build.os === "windows";

/** Runs the launcher with only the given programs, by name and version, on PATH. */
async function launch(
  programs: Record<string, string>,
  tool = "open.ts",
): Promise<[lines: string[], stderr: string, code: number]> {
  const PATH = await Deno.makeTempDir();
  try {
    for (const [name, version] of Object.entries(programs)) {
      const script = `#!/bin/sh
        if [ "$1" = --version ]; then echo ${version}; exit; fi
        echo "${name} $*"; pwd; echo "$JUPYTER_PATH"; /bin/cat "$JUPYTER_PATH/kernels/deno/kernel.json"`;
      await Deno.writeTextFile(join(PATH, name), script, { mode: 0o755 });
    }
    // With no library in PYTHONHOME, the system's Python offers no Jupyter either.
    const env = { PATH, PYTHONHOME: PATH, JUPYTER_PATH: "" };
    const args = ["run", "-A", join(TOOLS, tool), "--no-browser"];
    const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), { args, env })
      .output();
    return [new TextDecoder().decode(stdout).split("\n"), new TextDecoder().decode(stderr), code];
  } finally {
    await Deno.remove(PATH, { recursive: true });
  }
}

test("the launcher prefers JupyterLab, and lends it this Deno", async () => {
  const [lines, warning] = await launch({ "jupyter-lab": "4.2.0", "jupyter-notebook": "6.4.12" });
  const [command, cwd, kernels, spec] = lines, { argv, interrupt_mode } = JSON.parse(spec);
  assertEquals(command, "jupyter-lab --no-browser");
  assert(existsSync(join(cwd, "1_start.ipynb")));
  assertEquals([argv[0], interrupt_mode], [Deno.execPath(), "message"]);
  assert(!existsSync(kernels), "The kernelspec was left behind");
  assert(!warning.includes("PNG"), warning);
}, { ignore });

test("the launcher warns of Notebook 6, and not of 7", async () => {
  const [[command], warning] = await launch({ "jupyter-notebook": "6.4.12" });
  assertEquals(command, "jupyter-notebook --no-browser");
  assertStringIncludes(warning, "only as a PNG");
  assert(!(await launch({ "jupyter-notebook": "7.2.0" }))[1].includes("PNG"));
}, { ignore });

test("without Jupyter, both tools say what to install", async () => {
  for (const [tool, wanted] of [["open.ts", "jupyterlab"], ["run.ts", "jupyter_client"]]) {
    const [, message, code] = await launch({}, tool);
    assertStringIncludes(message, `pip install ${wanted}`);
    assertEquals(code, 1);
  }
}, { ignore });
