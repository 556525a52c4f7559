// Runs notebooks on the Deno kernel: those named, or all. See run_notebooks.py for the arguments.
import { join } from "node:path";
import { runWithKernel } from "./kernelspec.ts";
import { findPython } from "./programs.ts";

const python = await findPython();
if (!python) {
  console.error(`Found no Python with jupyter_client and nbformat. Install them with one of these:

  python3 -m pip install jupyter_client nbformat
  sudo apt-get install python3-jupyter-client python3-nbformat`);
  Deno.exit(1);
}
const script = join(import.meta.dirname!, "run_notebooks.py");
Deno.exit(await runWithKernel([python, "-B", script, ...Deno.args]));
