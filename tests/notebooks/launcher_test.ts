// The launcher, with shell scripts in place of Jupyter.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { assert, assertEquals, assertStringIncludes } from "../assert.ts";

const OPEN = join(import.meta.dirname!, "../../notebooks/tools/open.ts");
const ignore = Deno.build.os === "windows";

/** Runs the launcher with only the given programs, by name and version, on PATH. */
async function launch(programs: Record<string, string>): Promise<[string[], string]> {
  const PATH = await Deno.makeTempDir();
  try {
    for (const [name, version] of Object.entries(programs)) {
      const script = `#!/bin/sh
        if [ "$1" = --version ]; then echo ${version}; exit; fi
        echo "${name} $*"; pwd; echo "$JUPYTER_PATH"; /bin/cat "$JUPYTER_PATH/kernels/deno/kernel.json"`;
      await Deno.writeTextFile(join(PATH, name), script, { mode: 0o755 });
    }
    const args = ["run", "-A", OPEN, "--no-browser"], env = { PATH, JUPYTER_PATH: "" };
    const { stdout, stderr } = await new Deno.Command(Deno.execPath(), { args, env }).output();
    return [new TextDecoder().decode(stdout).split("\n"), new TextDecoder().decode(stderr)];
  } finally {
    await Deno.remove(PATH, { recursive: true });
  }
}

Deno.test("the launcher prefers JupyterLab, and lends it this Deno", { ignore }, async () => {
  const [lines, warning] = await launch({ "jupyter-lab": "4.2.0", "jupyter-notebook": "6.4.12" });
  const [command, cwd, kernels, spec] = lines, { argv, interrupt_mode } = JSON.parse(spec);
  assertEquals(command, "jupyter-lab --no-browser");
  assert(existsSync(join(cwd, "1_start.ipynb")));
  assertEquals([argv[0], interrupt_mode], [Deno.execPath(), "message"]);
  assert(!existsSync(kernels), "The kernelspec was left behind");
  assert(!warning.includes("PNG"), warning);
});

// The launcher would prefer a JupyterLab in the system's Python to these scripts.
const hasLab = existsSync("/usr/bin/python3") &&
  new Deno.Command("/usr/bin/python3", { args: ["-c", "import jupyterlab"] }).outputSync().success;

Deno.test(
  "the launcher warns of Notebook 6, and not of 7",
  { ignore: ignore || hasLab },
  async () => {
    const [[command], warning] = await launch({ "jupyter-notebook": "6.4.12" });
    assertEquals(command, "jupyter-notebook --no-browser");
    assertStringIncludes(warning, "only as a PNG");
    assert(!(await launch({ "jupyter-notebook": "7.2.0" }))[1].includes("PNG"));
  },
);
