import { delimiter, join } from "node:path";

/**
 * Runs a Jupyter program so that its kernel named "deno" is this very Deno. The kernelspec is in a
 * temporary folder, so the user's Jupyter is left as it was.
 *
 * @returns The program's exit status.
 */
export async function runWithKernel(command: readonly string[], cwd?: string): Promise<number> {
  const folder = await Deno.makeTempDir({ prefix: "contiguous-guarding-" });
  try {
    await writeKernelspec(join(folder, "kernels", "deno"));
    const JUPYTER_PATH = [folder, Deno.env.get("JUPYTER_PATH")].filter(Boolean).join(delimiter);
    const [program, ...args] = command;
    const child = new Deno.Command(program, { args, cwd, env: { JUPYTER_PATH } }).spawn();
    return await outlive(child);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

export async function writeKernelspec(folder: string): Promise<void> {
  const spec = {
    // The full path, because a Deno that came through npx is not on PATH.
    argv: [Deno.execPath(), "jupyter", "--kernel", "--conn", "{connection_file}"],
    display_name: "Deno",
    language: "typescript",
    // The default is a signal, which kills this kernel.
    interrupt_mode: "message",
  };
  await Deno.mkdir(folder, { recursive: true });
  await Deno.writeTextFile(join(folder, "kernel.json"), JSON.stringify(spec));
}

/** Waits for a child to end, even when told to stop, since it needs its kernelspec until then. */
async function outlive(child: Deno.ChildProcess): Promise<number> {
  // A terminal sends Ctrl+C to the child as well.
  const listeners: [Deno.Signal, () => void][] = [["SIGINT", () => {}]];
  if (Deno.build.os !== "windows") listeners.push(["SIGTERM", () => child.kill("SIGTERM")]);
  for (const [signal, listener] of listeners) Deno.addSignalListener(signal, listener);
  try {
    return (await child.status).code;
  } finally {
    for (const [signal, listener] of listeners) Deno.removeSignalListener(signal, listener);
  }
}
