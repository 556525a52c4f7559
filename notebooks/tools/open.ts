// Opens the notebooks in Jupyter, on the Deno kernel. Arguments go to Jupyter, such as --no-browser.
import { dirname } from "node:path";
import { runWithKernel } from "./kernelspec.ts";
import { findServer } from "./programs.ts";

const INSTALL = `Install JupyterLab with one of these, then run this task again:

  pipx install jupyterlab
  python3 -m pip install jupyterlab
  conda install -c conda-forge jupyterlab`;

const server = await findServer();
if (!server) {
  console.error(`Found no JupyterLab or Jupyter Notebook. ${INSTALL}`);
  Deno.exit(1);
}
if (!server.isLive) {
  const warning = "Jupyter Notebook 6 and older show each figure only as a PNG, with no sliders.";
  console.error(`${warning}\n${INSTALL}\n`);
}
Deno.exit(await runWithKernel([...server.command, ...Deno.args], dirname(import.meta.dirname!)));
