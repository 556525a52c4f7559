// Writes the explorer's script, as a module that exports it as a string. With --check it writes
// nothing, and fails if that module is out of date.
import { dirname, join } from "node:path";

const ROOT = dirname(import.meta.dirname!);
const ENTRY = "lib/explore/page/main.ts", TARGET = "lib/explore/script.generated.js";

async function deno(...args: string[]): Promise<string> {
  const command = new Deno.Command(Deno.execPath(), { args, cwd: ROOT, stderr: "inherit" });
  const { success, stdout } = await command.output();
  if (!success) Deno.exit(1);
  return new TextDecoder().decode(stdout);
}

/** The licence of each package in the script, as a comment, since pages are passed around. */
async function licences(): Promise<string> {
  const { modules, npmPackages } = JSON.parse(await deno("info", "--json", ENTRY));
  const used = new Set<string>(
    modules.flatMap(({ npmPackage }: Record<string, string>) => npmPackage ?? []),
  );
  for (const name of used) for (const more of npmPackages[name].dependencies) used.add(more);
  const texts = [...used].sort().map((name) => {
    const { localPath } = npmPackages[name];
    const [file] = [...Deno.readDirSync(localPath)].filter(({ name }) => /^licen[cs]e/i.test(name));
    return `${name}\n${Deno.readTextFileSync(join(localPath, file.name)).trim()}`;
  });
  const own = await Deno.readTextFile(join(ROOT, "LICENSE"));
  return `/*! contiguous-guarding\n${[own.trim(), ...texts].join("\n\n").replaceAll("\r", "")} */`;
}

const code = await deno("bundle", "--quiet", "--platform", "browser", "--minify", ENTRY);
// Inside a script element these would end it, or open a comment.
const script = `${await licences()}\n(()=>{${
  code.trim().replace(/<(?=\/?script|!--)/gi, "\\x3c")
}\n})()`;
const module = `// Made by \`deno task bundle\` from ${ENTRY}. Do not edit.
export default ${JSON.stringify(script)};
`;

if (!Deno.args.includes("--check")) {
  await Deno.writeTextFile(join(ROOT, TARGET), module);
  console.log(`${TARGET}: ${Math.round(script.length / 1000)} KB`);
} else if (module !== await Deno.readTextFile(join(ROOT, TARGET))) {
  console.error(`${TARGET} is out of date; run deno task bundle`);
  Deno.exit(1);
}
