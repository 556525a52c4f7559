// Published files, which are not part of the project. The tests run where the folder exists.
import { existsSync, readdirSync } from "node:fs";
import { InputError, type ReadOptions, readPlan, readPolygon, solve, verify } from "../../mod.ts";
import { assert, assertEquals } from "../assert.ts";
import { granted, needs } from "../permissions.ts";

const FOLDER = new URL("../../../shared/polygons/formats/", import.meta.url);
const OUTER = { outerRing: true };

/** The fewest guards, or the code of the refusal. */
const ANSWERS: [string, number | string, ReadOptions?][] = [
  ["StSerninH.pol", 42],
  ["randsimple-100-1.pol", 17],
  ["socg92.instance.json", 14],
  ["fpg-poly_0000000070_h2.instance.json", 15],
  ["fpg-poly_0000000070_h2.instance.json", 10, OUTER],
  ["Kölner Dom.json", 77],
  ["O2.json", 2],
  ["British Museum.json", 18],
  ["British Museum.json", 15, OUTER],
  ["Louvre.json", "several-polygons"],
  ["Louvre.json", 387, { pick: 0 }],
  ["Louvre.json", 195, { pick: 0, ...OUTER }],
  ["east_baton_rouge.wkt", 31],
  ["norway_main.wkt", 886],
  ["building.json", 2],
  ["simplified-us-border.json", "not-simple", OUTER],
  ["water4.json", "not-simple"],
  ["water4.json", 28, OUTER],
];

for (const [file, answer, options] of ANSWERS) {
  needs("read")(`${file} gives ${answer}`, async () => {
    const found = await readPolygon(new URL(file, FOLDER), { ...options, onNotice() {} }).then(
      (polygon) => solve(polygon).count,
      (error) => error instanceof InputError ? error.code : error,
    );
    assertEquals(found, answer);
  }, { ignore: granted("read") && !existsSync(FOLDER) });
}

needs("read")("the three likeliest floors of each published plan solve and verify", async () => {
  const folder = new URL("../plans/", FOLDER);
  for (const file of readdirSync(folder).filter((name) => name !== "SOURCES.tsv")) {
    const plan = await readPlan(new URL(file, folder), { onNotice() {} });
    assert(plan.floors.length > 0, file);
    for (const { options } of plan.floors.slice(0, 3)) {
      assert(verify(solve(plan.polygon(options))).ok, `${file} ${JSON.stringify(options)}`);
    }
  }
}, { ignore: granted("read") && !existsSync(FOLDER) });
