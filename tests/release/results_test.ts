// Files that release 0.1.0 wrote, byte for byte. They are never regenerated: a later release adds
// files of its own beside them.
import { parseGuarding, parsePolygon, solve, toCsv, verify } from "../../mod.ts";
import { assert, assertEquals } from "../assert.ts";
import galleryCsv from "./gallery.csv" with { type: "text" };
import geographicCsv from "./geographic.csv" with { type: "text" };
import results from "./results.jsonl" with { type: "text" };

const FILES = results.trim().split("\n");

/** `value` without the fields that `model` lacks, at any depth. */
function fieldsOf(value: unknown, model: unknown): unknown {
  if (typeof model !== "object" || typeof value !== "object") return value;
  const own = value as Record<string, unknown>, wanted = model as Record<string, unknown>;
  if (Array.isArray(value)) return value.map((item, i) => fieldsOf(item, wanted[i]));
  return Object.fromEntries(
    Object.keys(wanted).map((key) => [key, fieldsOf(own[key], wanted[key])]),
  );
}

Deno.test("the released results hold each method and each field of the format", () => {
  const methods = ["optimal", "paper", "greedy", "combinatorial", "manual"];
  const fields = ['vertexGuards":true', 'wholeEdges":true', "stretch", "geographic", "yDown"];
  for (const word of [...methods, ...fields, "name", "vertexNumbers"]) {
    assert(results.includes(`"${word}`), word);
  }
});

for (const [i, text] of FILES.entries()) {
  const saved = JSON.parse(text);
  Deno.test(`released result ${i} (${saved.method}) verifies and opens whole`, () => {
    assertEquals(verify(text), { ok: true, problems: [] });
    const guarding = parseGuarding(text);
    assertEquals(verify(guarding).problems, []);
    assertEquals(fieldsOf(JSON.parse(JSON.stringify(guarding)), saved), saved);
    assertEquals(parsePolygon(text).toJSON(), saved.polygon);
    if (saved.method !== "optimal") return;
    assertEquals(solve(guarding.polygon, saved.problem).count, saved.count);
  });
}

Deno.test("a CSV starts each line with the released columns and their values", () => {
  const geographic = FILES.find((text) => text.includes('"geographic"'))!;
  for (const [text, csv] of [[FILES[0], galleryCsv], [geographic, geographicCsv]]) {
    const released = csv.trim().split("\n"), lines = toCsv(parseGuarding(text)).trim().split("\n");
    const starts = lines.map((line, i) => `${line},`.slice(0, released[i].length + 1));
    assertEquals(starts, released.map((line) => `${line},`));
  }
});
