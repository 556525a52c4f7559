// deno task bench [--polygons FOLDER] [SECTION ...]
// Prints the tables of docs/performance.md. FOLDER holds the public polygons named there.
import Delaunator from "npm:delaunator@5.1.0";
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Guarding, parsePolygon, Polygon, shapes, solve, verify } from "../mod.ts";
import { deno, figure, medians, table } from "./measure.ts";

type Pairs = [number, number][];
type Rows = Generator<(string | number)[]>;

const { values, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: { polygons: { type: "string", default: "../shared/polygons/real" } },
});
const here = import.meta.dirname!, scratch = Deno.makeTempDirSync();

const quiet = (polygon: Polygon): Guarding => solve(polygon, { progress: false });
/** What is timed: validation and triangulation, then the solver with its witness. */
const job = (pairs: Pairs) => (): Guarding => quiet(Polygon.from(pairs));
const pairsOf = (polygon: Polygon): Pairs => polygon.vertices.map((vertex) => vertex.toJSON());
const ms = (value: number): string => `${figure(value)} ms`;
const ratio = (a: number, b: number): string => `${figure(a / b)} ×`;

function* publicFiles(prefix = ""): Generator<[name: string, text: string]> {
  if (!existsSync(values.polygons)) return console.log(`(no folder ${values.polygons})`);
  const names = Array.from(Deno.readDirSync(values.polygons), (entry) => entry.name).sort();
  for (const name of names.filter((name) => name.startsWith(prefix))) {
    yield [name.replace(/\.txt$/, ""), Deno.readTextFileSync(join(values.polygons, name))];
  }
}

const YARDSTICK = ["Polygon", "Vertices", "Guards", "Time", "Delaunator", "Ratio"];

function againstDelaunator(name: string, pairs: Pairs, rounds: number): (string | number)[] {
  const [ours, theirs] = medians(rounds, job(pairs), () => Delaunator.from(pairs));
  return [name, pairs.length, job(pairs)().count, ms(ours), ms(theirs), ratio(ours, theirs)];
}

function* large(): Rows {
  for (const [name, text] of publicFiles("cgshop2023")) {
    const pairs = pairsOf(parsePolygon(text));
    if (pairs.length > 20_000) yield againstDelaunator(name, pairs, 7);
  }
}

function* rational(): Rows {
  for (const [name, text] of publicFiles("agplib-randsimple-2500-1")) {
    yield [name, ms(medians(31, () => quiet(parsePolygon(text)))[0])];
  }
}

function* million(): Rows {
  for (const name of ["randomSimple", "randomOrthogonal"] as const) {
    const pairs = pairsOf(shapes[name](1_000_000, 1)), file = join(scratch, "pairs.json");
    Deno.writeTextFileSync(file, JSON.stringify(pairs));
    const peak = Number(deno("run", "-A", join(here, "peak_memory.ts"), file));
    yield [...againstDelaunator(name, pairs, 3), `${figure(peak)} MB`];
  }
}

function* families(): Rows {
  const { flower, hall, saw, spiral, arcs } = shapes;
  const comb = (n: number): Polygon => shapes.comb(Math.round(n / 3));
  for (const [name, make] of Object.entries({ flower, hall, saw, spiral, arcs, comb })) {
    const [small, big] = medians(7, ...[5002, 50_002].map((n) => job(pairsOf(make(n)))));
    yield [name, ms(small), ms(big), ratio(big, small)];
  }
}

/** The saw at the lean where 3 guards just fail, which makes the walk as long as it gets. */
function* saw(): Rows {
  for (const n of [2002, 8002, 32_002]) {
    let [enough, fails] = [0, 0.3];
    for (let k = 0; k < 18; k++) {
      const lean = (enough + fails) / 2;
      if (quiet(shapes.saw(n, lean)).count <= 3) enough = lean;
      else fails = lean;
    }
    const run = job(pairsOf(shapes.saw(n, fails))), result = run();
    const times = medians(3, run, () => verify(result));
    yield [n, fails.toFixed(6), result.witness.turns, ...times.map(ms)];
  }
}

function* checking(): Rows {
  const rows = Array.from(publicFiles(), ([name, text]) => {
    const polygon = parsePolygon(text),
      points = polygon.toJSON(),
      saved = JSON.stringify(quiet(polygon));
    // Each round verifies a result of its own, so that no exact value is left from the last.
    const [fresh, results] = [[0, 1, 2, 3].map(() => Polygon.from(points)), [] as Guarding[]];
    const times = medians(
      3,
      () => results.push(quiet(fresh.pop()!)),
      () => verify(results.pop()!),
      () => verify(saved),
    );
    return { name, size: polygon.size, times };
  });
  const sum = (k: number): number => rows.reduce((total, row) => total + row.times[k], 0);
  const all = { name: `all ${rows.length} together`, times: [0, 1, 2].map(sum) };
  const worst = (k: number): typeof rows =>
    rows.toSorted((a, b) => b.times[k] / b.times[0] - a.times[k] / a.times[0]).slice(0, 1);
  for (
    const { name, times: [solving, live, saved] } of rows.length
      ? [all, ...new Set([...worst(1), ...worst(2)])]
      : []
  ) {
    yield [name, ms(solving), ms(live), ratio(live, solving), ms(saved), ratio(saved, solving)];
  }
}

function* command(): Rows {
  const empty = join(scratch, "empty.ts"), file = join(scratch, "polygon.txt");
  Deno.writeTextFileSync(empty, "");
  Deno.writeTextFileSync(
    file,
    pairsOf(shapes.randomSimple(100, 1)).map((p) => p.join(" ")).join("\n"),
  );
  const [ours, bare] = medians(
    21,
    () => deno("run", "-R", join(here, "../cli.ts"), "solve", file),
    () => deno("run", "-R", empty),
  );
  yield [ms(ours), ms(bare), ratio(ours, bare)];
}

const SECTIONS: Record<string, [title: string, heads: string[], rows: () => Rows]> = {
  large: ["Large public polygons", YARDSTICK, large],
  rational: ["Rational coordinates, with parsing", ["Polygon", "Time"], rational],
  families: ["Hard families", ["Family", "5,002 vertices", "50,002 vertices", "Growth"], families],
  verify: [
    "Verifying",
    ["Polygons", "solve", "verify", "Ratio", "verify from JSON", "Ratio"],
    checking,
  ],
  saw: ["The saw at its worst", ["Vertices", "Lean", "Turns", "Time", "verify"], saw],
  million: ["A million vertices", [...YARDSTICK, "Peak memory"], million],
  command: ["The command on 100 vertices", ["cli.ts solve", "Empty script", "Ratio"], command],
};

try {
  const unknown = positionals.find((name) => !Object.hasOwn(SECTIONS, name));
  if (unknown) throw new Error(`No section "${unknown}"; there are: ${Object.keys(SECTIONS)}`);
  console.log(`Deno ${Deno.version.deno}, ${cpus().length} cores of ${cpus()[0].model}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
    const [title, heads, rows] = SECTIONS[name];
    table(title, heads, rows());
  }
} finally {
  Deno.removeSync(scratch, { recursive: true });
}
