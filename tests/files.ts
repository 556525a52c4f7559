// Temporary folders, for tests that have leave to read and write.
import { Buffer } from "node:buffer";
import { assertEquals } from "./assert.ts";

/** Runs a test in a folder that is removed afterwards. */
export async function inFolder<T>(run: (folder: string) => Promise<T>): Promise<T> {
  const folder = await Deno.makeTempDir();
  try {
    return await run(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

const MOD = JSON.stringify(new URL("../mod.ts", import.meta.url).href);

/** Runs a script in a folder of its own with the given permissions, and returns the files left. */
export function filesFrom(script: string, permissions: string[]): Promise<Record<string, Buffer>> {
  return inFolder(async (cwd) => {
    await Deno.writeTextFile(`${cwd}/script.ts`, `import * as lib from ${MOD};\n${script}`);
    const args = ["run", "--quiet", "--no-prompt", ...permissions, "script.ts"];
    const { success, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd }).output();
    assertEquals([success, new TextDecoder().decode(stderr)], [true, ""]);
    const names = [...Deno.readDirSync(cwd)].map(({ name }) => name).filter((name) =>
      name !== "script.ts"
    );
    return Object.fromEntries(
      names.map((name) => [name, Buffer.from(Deno.readFileSync(`${cwd}/${name}`))]),
    );
  });
}
