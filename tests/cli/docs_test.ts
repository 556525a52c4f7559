import { FLAGS } from "../../lib/cli/arguments.ts";
import { HELP, VERSION } from "../../lib/cli/help.ts";
import { assert, assertEquals, assertMatch } from "../assert.ts";
import { needs } from "../permissions.ts";
import { inFolder } from "../files.ts";
import { shell } from "./run.ts";

const read = (path: string) => Deno.readTextFileSync(new URL(path, import.meta.url));
const page = () => read("../../docs/cli.md");
const test = needs("read", "write", "run");

for (const path of ["docs/cli.md", "docs/formats.md"]) {
  test(`the commands in ${path} print what it shows`, () =>
    inFolder(async (folder) => {
      const sessions = [...read(`../../${path}`).matchAll(/```console\n([^]*?)```/g)];
      const steps = sessions.map((match) => match[1]).join("").split(/^\$ /m).slice(1);
      assert(steps.length > 5);
      for (const step of steps) {
        const [command] = step.split("\n");
        const { out } = await shell(`{ ${command}; } 2>&1`, folder);
        assertEquals(`${command}\n${out}`, step);
      }
    }));
}

test("the commands in the README solve and verify, with the permissions it gives", () =>
  inFolder(async (folder) => {
    const commands = read("../../README.md").match(/^deno run .*cli\.ts.*$/gm)!.map((command) =>
      command.replace("deno", '"$DENO"').replace("cli.ts", '"$CLI"')
        .replace("examples/", '"$(dirname "$CLI")"/examples/')
    );
    const { code, out } = await shell(commands.join(" && "), folder);
    assertMatch(out, /^3 guards, proven optimal[^]*Verified: 3 guards/);
    assertEquals(code, 0);
  }));

needs("read")("the help and the page name every option, and the version is the package's", () => {
  for (const flag of FLAGS) {
    for (const text of [HELP, page()]) assertMatch(text, new RegExp(`--${flag}(?![\\w-])`));
  }
  assertEquals(VERSION, JSON.parse(read("../../deno.json")).version);
});
