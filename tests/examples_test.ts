import { fileURLToPath } from "node:url";
import { assert, assertEquals, assertMatch } from "./assert.ts";
import { needs } from "./permissions.ts";

const folder = new URL("../examples/", import.meta.url);

/** What each example must print, and the files it must write. */
const EXPECTED: Record<string, [RegExp, string[]]> = {
  "cameras.ts": [/14 guards, proven optimal[^]*hole 5[^]*Verified: true/, [
    "cameras.csv",
    "cameras.png",
  ]],
  "covering_region.ts": [/to \(6, 3\), by a guard at \(3, 0\)/, ["covering_region.png"]],
  "demo.ts": [/9 guards, proven optimal[^]*Verified: true/, ["museum.svg"]],
  "floor_plan.ts": [/\d guards, proven optimal/, ["guards.csv", "guards.html"]],
  "large.ts": [/100,000 vertices\n[\d,]+ guards, proven optimal.*\nVerified: true/, []],
  "methods.ts": [/optimal +9 guards, proven optimal\npaper +9 guards, proven optimal/, []],
  "proof.ts": [/saved: \{ ok: true[^]*Gap: no guard[^]*witness proves only/, []],
};

const test = needs("read", "write", "run");

needs("read")("every example is listed here", () => {
  const scripts = [...Deno.readDirSync(folder)].filter((entry) => entry.isFile);
  assertEquals(scripts.map(({ name }) => name).sort(), Object.keys(EXPECTED));
});

for (const name of Object.keys(EXPECTED)) {
  test(`examples/${name} runs with the permissions that its first lines give`, async () => {
    const [printed, files] = EXPECTED[name], script = new URL(name, folder);
    const flags = /deno run (.*)examples\//.exec(Deno.readTextFileSync(script))![1].split(" ");
    const cwd = Deno.makeTempDirSync();
    try {
      const args = ["run", "--no-prompt", ...flags.filter(Boolean), fileURLToPath(script)];
      const output = await new Deno.Command(Deno.execPath(), { args, cwd, env: { NO_COLOR: "1" } })
        .output();
      assert(output.success, new TextDecoder().decode(output.stderr));
      assertMatch(new TextDecoder().decode(output.stdout), printed);
      assertEquals(Array.from(Deno.readDirSync(cwd), (entry) => entry.name).sort(), files);
    } finally {
      Deno.removeSync(cwd, { recursive: true });
    }
  });
}
