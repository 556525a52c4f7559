// Finds the parts of Jupyter that are installed.

/** Debian's Jupyter belongs to Debian's Python, which need not be the first on PATH. */
const PYTHONS = ["python3", "python", "/usr/bin/python3"];

/** A program that serves notebooks to a browser. */
export interface Server {
  readonly command: readonly string[];
  /** Whether it draws Vega-Lite, as JupyterLab and Notebook 7 do. */
  readonly isLive: boolean;
}

/** A Python that can drive a kernel and read notebooks, or null. */
export async function findPython(): Promise<string | null> {
  for (const python of PYTHONS) {
    if (await outputOf([python, "-c", "import jupyter_client, nbformat"]) !== null) return python;
  }
  return null;
}

/** JupyterLab, or failing that Jupyter Notebook, or null. */
export async function findServer(): Promise<Server | null> {
  const servers = [["jupyter-lab", "jupyterlab"], ["jupyter-notebook", "notebook"]];
  for (const [program, module] of servers) {
    for (const command of [[program], ...PYTHONS.map((python) => [python, "-m", module])]) {
      const version = await outputOf([...command, "--version"]);
      if (version === null) continue;
      return { command, isLive: module === "jupyterlab" || parseInt(version) >= 7 };
    }
  }
  return null;
}

/** What a command prints, or null if it fails or cannot be started. */
async function outputOf([program, ...args]: readonly string[]): Promise<string | null> {
  try {
    const { success, stdout } = await new Deno.Command(program, { args }).output();
    return success ? new TextDecoder().decode(stdout) : null;
  } catch (error) {
    const { NotFound, PermissionDenied } = Deno.errors;
    if (error instanceof NotFound || error instanceof PermissionDenied) return null;
    throw error;
  }
}
