// Other people's programs, which some tests use to read what the library writes.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { assert } from "./assert.ts";
import { granted, variable } from "./permissions.ts";

/** Where the first of some programs is on PATH, if this run may look. */
export function programPath(...names: string[]): string | undefined {
  return (variable("PATH") ?? "").split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => granted("read") && existsSync(path));
}

/** Runs a program that must succeed, and returns what it prints. */
export async function outputOf(
  [program, ...args]: string[],
  options: Deno.CommandOptions = {},
): Promise<Uint8Array> {
  const { success, stdout, stderr } = await new Deno.Command(program, { args, ...options })
    .output();
  assert(success, `${program} failed: ${new TextDecoder().decode(stderr)}`);
  return stdout;
}
