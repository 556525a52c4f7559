// Solves every polygon of a collection, and verifies each result from its JSON:
//   deno task corpus FOLDER
// docs/contributing.md describes the folder.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type CameraLimits, InputError, Polygon, readPolygon, solve, verify } from "../mod.ts";

interface Case {
  name: string;
  polygon(): Polygon | Promise<Polygon>;
  camera?: CameraLimits;
  /** The fewest guards, if that is known; null if no number will do. */
  optimum?: number | null;
}

const linesOf = (path: string) => readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean);

/** The optimum of each file that a table of optima lists, by its path. */
function listedOptima(folder: string): Map<string, number> {
  const tables = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => basename(path) === "expected.tsv").map((path) => join(folder, path));
  return new Map(tables.flatMap((table) => {
    const [header, ...rows] = linesOf(table).map((line) => line.split("\t"));
    const column = header.indexOf("optimum");
    return column < 0
      ? []
      : rows.map((row) => [join(dirname(table), row[0]), Number(row[column])] as const);
  }));
}

function casesIn(folder: string): Case[] {
  const optima = listedOptima(folder), folders = new Set([folder, ...optima.keys().map(dirname)]);
  const found = [...folders].flatMap((each) => readdirSync(each).map((name) => join(each, name)));
  const paths = new Set([
    ...found.filter((path) => /\.(txt|jsonl?)$/.test(path)),
    ...optima.keys(),
  ]);
  return [...paths].sort().flatMap((path): Case[] => {
    if (!path.endsWith(".jsonl")) {
      return [{
        name: path,
        polygon: () => readPolygon(path, { onNotice: () => {} }),
        optimum: optima.get(path),
      }];
    }
    return linesOf(path).map((line) => JSON.parse(line)).map(({ name, rings, camera, optimum }) => (
      { name: `${path}, ${name}`, polygon: () => Polygon.from(rings), camera, optimum }
    ));
  });
}

async function faultsOf({ polygon, camera, optimum }: Case): Promise<string[]> {
  try {
    const guarding = solve(await polygon(), { camera, progress: false });
    const { count, lowerBound } = guarding,
      { problems } = verify(JSON.stringify(guarding), { progress: false });
    if (count !== lowerBound) problems.push(`${count} guards, but only ${lowerBound} proven`);
    if (optimum !== undefined && count !== optimum) {
      problems.push(`${count} guards, not ${optimum ?? "a refusal"}`);
    }
    return problems;
  } catch (error) {
    const refused = error instanceof InputError && error.code === "unguardable";
    return refused && optimum === null ? [] : [`${error}`];
  }
}

const [folder] = Deno.args;
if (!folder || !existsSync(folder)) {
  console.error("Usage: deno task corpus FOLDER");
  Deno.exit(2);
}

const cases = casesIn(folder);
let failed = 0;
for (const each of cases) {
  const faults = await faultsOf(each);
  for (const fault of faults) console.error(`${each.name}: ${fault}`);
  if (faults.length > 0) failed++;
}
const listed = cases.filter(({ optimum }) => optimum !== undefined).length;
console.log(
  `corpus: ${cases.length - failed} passed, ${failed} failed; ${listed} have a listed answer`,
);
Deno.exit(failed > 0 || cases.length === 0 ? 1 : 0);
