import { parseArguments, UsageError } from "../../lib/cli/arguments.ts";
import { readOptionsOf, solveOptionsOf } from "../../lib/cli/settings.ts";
import { summaryOf } from "../../lib/cli/summary.ts";
import { parsePolygon, Polygon, solve, toCsv, toGeoJson, verify } from "../../mod.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "../assert.ts";
import { needs } from "../permissions.ts";
import { inFolder } from "../files.ts";
import { shell } from "./run.ts";

const U = "x,y\n0,0\n3,0\n3,2\n2,2\n2,1\n1,1\n1,2\n0,2\n";

/** A test with the file u.csv, and a way to run the command line beside it. */
function test(
  name: string,
  body: (
    run: (args: string, permissions?: string) => ReturnType<typeof shell>,
    folder: string,
  ) => Promise<void>,
): void {
  needs("read", "write", "run")(name, () =>
    inFolder(async (folder) => {
      await Deno.writeTextFile(`${folder}/u.csv`, U);
      await body(
        (args, permissions) => shell(`contiguous-guarding ${args}`, folder, permissions),
        folder,
      );
    }));
}

test("--json is the library's document, for each method", async (run) => {
  for (const method of ["optimal", "paper", "greedy", "combinatorial"] as const) {
    const expected = `${JSON.stringify(solve(parsePolygon(U), { method }))}\n`;
    const found = await run(`solve u.csv --json --method=${method}`, "--allow-read=u.csv");
    assertEquals(found, { code: 0, out: expected, err: "" });
  }
});

test("--out writes each form", async (run, folder) => {
  const names = ["a.svg", "a.PNG", "a.html", "a.vl.json", "a.json", "a.csv", "a.geojson"];
  const { code, err } = await run(`solve u.csv ${names.map((name) => `--out ${name}`).join(" ")}`);
  assertEquals(code, 0, err);
  const [svg, png, html, spec, ...data] = names.map((name) =>
    Deno.readTextFileSync(`${folder}/${name}`)
  );
  assertMatch(svg, /^<svg/);
  assertEquals(png.slice(1, 4), "PNG");
  assertMatch(html, /^<!doctype html/i);
  assertStringIncludes(JSON.parse(spec).$schema, "vega-lite");
  const guarding = solve(parsePolygon(U));
  assertEquals(data, [`${JSON.stringify(guarding)}\n`, toCsv(guarding), toGeoJson(guarding)]);
});

test("--out never overwrites the input, under any name", async (run, folder) => {
  await Deno.symlink("u.csv", `${folder}/link.csv`);
  for (const args of ["u.csv --out ./u.csv", "u.csv --out link.csv", "- --out u.csv < u.csv"]) {
    const { code, err } = await run(`solve ${args}`);
    assertEquals(code, 2);
    assertStringIncludes(err, "would overwrite the input");
  }
  const narrow = await run("solve link.csv --out u.csv", "--allow-read=link.csv -W");
  assertEquals(narrow.code, 1);
  assertEquals(await Deno.readTextFile(`${folder}/u.csv`), U);
});

test(
  "permission for the two files alone is enough, and less is told in a line",
  async (run, folder) => {
    const narrow = await run("solve u.csv --out g.json", "--allow-read=u.csv --allow-write=g.json");
    assertEquals(narrow.code, 0, narrow.err);
    assert(verify(await Deno.readTextFile(`${folder}/g.json`)).ok);
    const unread = "Cannot read u.csv: Deno has no permission; run it with --allow-read\n";
    assertEquals(await run("solve u.csv", ""), { code: 1, out: "", err: unread });
    const unwritten = "Cannot write g.svg: Deno has no permission; run it with --allow-write\n";
    assertEquals(await run("solve u.csv --out g.svg", "-R"), { code: 1, out: "", err: unwritten });
    const { code, err } = await run("solve u.csv --out g.png", "--allow-read=u.csv -W");
    assertEquals(code, 1);
    assertMatch(err, /^Cannot draw g.png: .*--allow-read\n$/);
  },
);

test("a write that fails half way leaves the old file", async (_, folder) => {
  await Deno.writeTextFile(`${folder}/g.geojson`, "old");
  // The shell's limit on file size, one block, stands in for a full disk.
  const command = "trap '' XFSZ; ulimit -f 1; contiguous-guarding solve u.csv --out g.geojson";
  for (const permissions of ["-R -W", "-R --allow-write=g.geojson"]) {
    const { code, err } = await shell(command, folder, `--no-code-cache ${permissions}`);
    assertEquals(code, 1);
    assertStringIncludes(err, "Cannot write g.geojson");
    assertEquals(await Deno.readTextFile(`${folder}/g.geojson`), "old");
    assertEquals([...Deno.readDirSync(folder)].length, 2);
  }
});

test("bad input is one line on stderr and status 1", async (run) => {
  for (
    const [args, words] of [
      ["solve none.csv", "no such file"],
      ["solve u.csv --out no/a.svg", "folder does not exist"],
      ["solve u.csv --rings 1", "from 0 to 0"],
      ["solve u.csv --layers Walls", 'no layer "Walls"'],
      ["solve u.csv --from 0 --to 8", "the vertices are 0 to 7"],
      ["solve - <<< $'x,y\\n\\u009b2J\\e[2J,1'", "Line 2"],
      ["verify u.csv", "no result"],
      ["verify - <<< '{\"count\": }'", "Line 1, column 11"],
    ]
  ) {
    const { code, out, err } = await run(args);
    assertEquals([args, code, out], [args, 1, ""]);
    assertStringIncludes(err, words);
    assertMatch(err, /^[ -~]+\n$/);
  }
});

test("a failed check is status 1, wrong usage 2 and help 0", async (run, folder) => {
  const result = solve(parsePolygon(U)).toJSON();
  await Deno.writeTextFile(
    `${folder}/r.json`,
    JSON.stringify({ ...result, guards: result.guards.slice(1) }),
  );
  const failed = await run("verify r.json");
  assertEquals(failed.code, 1);
  assertStringIncludes(failed.out, "Gap");
  for (const args of ["", "solve u.csv --out a.docx", "verify r.json --all"]) {
    const { code, out } = await run(args);
    assertEquals([args, code, out], [args, 2, ""]);
  }
  const help = await run("solve --help", "");
  assertEquals([help.code, help.out.includes("Usage")], [0, true]);
});

test("--all goes on past a bad polygon, and a closed pipe is no error", async (run, folder) => {
  const good = "POLYGON ((0 0, 1 0, 0 1, 0 0))\n";
  await Deno.writeTextFile(
    `${folder}/a.wkt`,
    `${good}POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))\n${good}`,
  );
  const { code, out } = await run("solve a.wkt --all");
  const lines = out.trimEnd().split("\n").map((line) => JSON.parse(line));
  assertEquals([code, ...lines.map((line) => line.code ?? verify(line).ok)], [
    1,
    true,
    "not-simple",
    true,
  ]);

  await Deno.writeTextFile(`${folder}/b.wkt`, good.repeat(2000));
  const piped = await run('solve b.wkt --all | head -c 1; echo " ${PIPESTATUS[0]}"');
  assertEquals(piped, { code: 0, out: "{ 0\n", err: "" });
});

Deno.test("wrong usage is found before any file is read", () => {
  for (
    const [line, words] of [
      ["plot a", "Expected a command"],
      ["solve", "needs a file"],
      ["solve a b", "one file"],
      ["solve a --outer", "--outer-ring"],
      ["solve a --out --json", "needs a value"],
      ["solve a --json=no", "takes no value"],
      ["solve a --pick 1 --pick 2", "twice"],
      ["solve a --method best", "optimal"],
      ["solve a --method greedy --whole-edges", "is for --method optimal"],
      ["solve a --start 0", "is for --method greedy"],
      ["solve a --from 0", "both"],
      ["solve a --from 0 --to north", "a point"],
      ["solve a --time-budget soon", "above 0"],
      ["solve a --format dwg", "wkt"],
      ["solve a --at north", "a point"],
      ["solve a --at 1,1 --pick 0", "Leave out"],
      ["solve a --gap -1", "above 0"],
      ["solve a --join-rooms", "gap"],
      ["solve a --rings all", "0 is the outer wall"],
      ["solve a --field-of-view 400", "up to 360"],
      ["solve a --range 3 --method greedy", "is for --method optimal"],
      ["show a --pick 1", "is for solve"],
      ["solve a --columns x", "two"],
      ["solve a --encoding klingon", "encoding"],
      ["solve a --all --out a.csv", "do not go together"],
    ]
  ) {
    const parse = () => {
      const { flags } = parseArguments(line.split(" "));
      return [readOptionsOf(flags), solveOptionsOf(flags)];
    };
    assertThrows(parse, UsageError, words);
  }
});

Deno.test("a place is a point, which may be negative, or a vertex of the input", () => {
  const { file, flags } = parseArguments(
    "--from -1/2,0 --to 3 --time-budget 9 solve -- -a".split(" "),
  );
  const clockwise = Polygon.from([[-1, 0], [-1, 0], [0, 5], [2, 0]]);
  const { stretch, timeBudget } = solveOptionsOf(flags)(clockwise);
  assertEquals([file, `${stretch?.from} ${stretch?.to}`, timeBudget], [
    "-a",
    "(-0.5, 0) (2, 0)",
    9,
  ]);
});

Deno.test("a large result is summed up in a few lines", () => {
  const saw = Array.from({ length: 60 }, (_, x) => [x, x % 2 * 9]);
  const guarding = solve(Polygon.from([...saw, [59, -1], [0, -1]]));
  const lines = summaryOf(guarding).split("\n");
  assertEquals(lines[0], `${guarding}`);
  assert(guarding.count > 12 && lines.length === 10, `${guarding}`);
  assertStringIncludes(lines[9], `and ${guarding.count - 5} more`);
});
