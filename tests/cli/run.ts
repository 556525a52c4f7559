import { fileURLToPath } from "node:url";

/** The path of the command line's script. */
export const CLI = fileURLToPath(new URL("../../cli.ts", import.meta.url));

/** Runs a shell command in which `contiguous-guarding` is the command line. */
export async function shell(command: string, cwd: string, permissions = "-R -W") {
  const define = `contiguous-guarding() { "$DENO" run -q --no-prompt ${permissions} "$CLI" "$@"; }`;
  const { code, stdout, stderr } = await new Deno.Command("bash", {
    args: ["-c", `${define}\n${command}`],
    cwd,
    env: { DENO: Deno.execPath(), CLI, NO_COLOR: "1" },
    stdin: "null",
  }).output();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { code, out, err };
}
