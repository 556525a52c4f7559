// Who may import whom, as docs/contributing.md tells it.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { assert, assertEquals } from "./assert.ts";
import { needs } from "./permissions.ts";

const LIB = new URL("../lib/", import.meta.url);
const test = needs("read");

/** The parts of lib/. Each imports only from those before it. */
const ORDER = [
  "text.ts",
  "errors.ts",
  "options.ts",
  "file_error.ts",
  "progress.ts",
  "exact",
  "polygon",
  "visibility",
  "guarding",
  "theory",
  "solve.ts",
  "shapes",
  "read",
  "write",
  "plot",
  "explore",
  "notebook",
  "cli",
];

const IMPORT =
  /^(?:(?:import|export)\b[^;"]*|(?!\s*(?:\/\/|\/?\*))[^"\n]*\bimport\(\s*)"(\.[^"]*)"/gm;

/** Each source file of lib/, with the files that it imports, types and lazy imports included. */
function imports(): Map<string, string[]> {
  const files = readdirSync(LIB, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/")).filter((file) => /\.tsx?$/.test(file));
  return new Map(files.map((file) => {
    const found = readFileSync(new URL(file, LIB), "utf8").matchAll(IMPORT);
    return [file, Array.from(found, ([, path]) => posix.join(posix.dirname(file), path))];
  }));
}

/** The files that `roots` import, directly or not, each with the way to it. */
function reached(graph: Map<string, string[]>, roots: string[]): Map<string, string> {
  const ways = new Map(roots.map((root) => [root, root]));
  for (const [file, way] of ways) {
    for (const next of graph.get(file) ?? []) {
      if (!ways.has(next)) ways.set(next, `${way} > ${next}`);
    }
  }
  return ways;
}

test("each part of lib/ imports only from those before it", () => {
  const rank = (file: string) => ORDER.indexOf(file.split("/")[0]), graph = imports();
  assert(graph.get("solve.ts")!.includes("theory/theorem1.ts"), "no import was found");
  const faults = [...graph].flatMap(([file, targets]) =>
    rank(file) < 0
      ? [`${file} has no place in the order`]
      : targets.filter((to) => rank(to) < 0 || rank(to) > rank(file)).map((to) => `${file} > ${to}`)
  );
  assertEquals(faults, []);
});

test("the check never imports the walk, directly or not", () => {
  const graph = imports();
  const within = (folder: string) => [...graph.keys()].filter((file) => file.startsWith(folder));
  const walk = within("guarding/walk/"), ways = reached(graph, within("guarding/verify/"));
  assert(walk.length > 0 && ways.has("exact/integer.ts"), "no import was followed");
  assertEquals(walk.flatMap((file) => ways.get(file) ?? []), []);
});
