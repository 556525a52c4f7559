// Solves and verifies every polygon under a folder: deno task corpus FOLDER
// The folder holds .txt files of "x y" lines, at any depth, and may hold an expected.tsv whose
// rows give a file's path, its vertex count and its optimum.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { readPolygon, solve, verify } from "../mod.ts";

const [folder] = Deno.args;
if (!folder || !existsSync(folder)) {
  console.error("Usage: deno task corpus FOLDER");
  Deno.exit(2);
}

const table = join(folder, "expected.tsv");
const rows = existsSync(table) ? readFileSync(table, "utf8").trim().split(/\r?\n/).slice(1) : [];
const expected = new Map(
  rows.map((row) => row.split("\t")).map(([file, , k]) => [file, Number(k)]),
);
const found = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".txt")).map((file) => file.replaceAll(sep, "/"));
const files = [...new Set([...found, ...expected.keys()])].sort();

async function faults(file: string): Promise<string[]> {
  const guarding = solve(await readPolygon(join(folder, file)), { progress: false });
  const { count, lowerBound } = guarding, { problems } = verify(JSON.stringify(guarding));
  if (count !== lowerBound) problems.push(`${count} guards, but only ${lowerBound} proven`);
  if (count !== (expected.get(file) ?? count)) {
    problems.push(`${count} guards, not ${expected.get(file)}`);
  }
  return problems;
}

let failed = 0;
for (const file of files) {
  const problems = await faults(file).catch((error) => [`${error}`]);
  for (const problem of problems) console.error(`${file}: ${problem}`);
  if (problems.length > 0) failed++;
}
console.log(`corpus: ${files.length - failed} passed, ${failed} failed`);
Deno.exit(failed > 0 || files.length === 0 ? 1 : 0);
