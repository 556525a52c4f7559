// From a drawing to an answer, by what the messages say.
import { PICTURES } from "../../lib/cli/outputs.ts";
import { PICTURE_EXTENSIONS } from "../../lib/plot/figure.ts";
import { assertEquals, assertMatch, assertStringIncludes } from "../assert.ts";
import { inFolder } from "../files.ts";
import { needs } from "../permissions.ts";
import { svg } from "../read/helpers.ts";
import { shell } from "./run.ts";

const test = needs("read", "write", "run");
const FLAT = svg(
  `<g fill="none" stroke="black"><g id="Ann's walls, $new"><path d="M2 6H0V0H10V6H3M6 0V4M6 5V6"/></g>` +
    '<rect id="desk" x="1" y="1" width="2" height="1"/></g>',
);

test("the flags in a refusal can be pasted into a shell, and its picture shows the choice", () =>
  inFolder(async (folder) => {
    await Deno.writeTextFile(`${folder}/a.svg`, FLAT);
    const { code, out, err } = await shell(
      "contiguous-guarding solve a.svg --out b.svg --out b.json",
      folder,
    );
    assertEquals([code, out], [1, ""]);
    assertMatch(await Deno.readTextFile(`${folder}/b.svg`), />A<[^]*>B</);
    const sizes = [];
    for (const flags of err.match(/--(?:layers '|pick).*/g)!) {
      const solved = await shell(`contiguous-guarding solve a.svg ${flags}`, folder);
      sizes.push(solved.out.split("\n")[1]);
    }
    assertEquals(
      sizes,
      [12, 4, 4].map((size) => `Polygon with ${size} vertices`).concat(
        "desk: polygon with 4 vertices",
      ),
    );
  }));

test("show lists floors and layers as JSON too, and writes only pictures", () =>
  inFolder(async (folder) => {
    await Deno.writeTextFile(`${folder}/a.svg`, FLAT);
    const { out } = await shell("contiguous-guarding show a.svg --layers desk --json", folder);
    assertEquals(JSON.parse(out), {
      floors: [{ label: "0", name: "desk", area: 2, options: { pick: 0 } }],
      layers: [{ name: "(no layer)", shapes: 1 }],
    });
    assertEquals((await shell("contiguous-guarding show a.svg --out a.csv", folder)).code, 2);
    const all = await shell("contiguous-guarding solve a.svg --all --layers -desk --gap 1", folder);
    assertEquals(all.out.trimEnd().split("\n").map((line) => JSON.parse(line).place), [
      "at (3, 3)",
      "at (8, 3)",
    ]);
  }));

test("a result with holes and a camera is verified, within a time budget", () =>
  inFolder(async (folder) => {
    const hall = "POLYGON ((0 0, 8 0, 8 6, 0 6), (3 2, 5 2, 5 4, 3 4))";
    const flags = "--rings 1 --field-of-view 100 --range 5 --max-incidence 80";
    const { out } = await shell(
      `echo '${hall}' | contiguous-guarding solve - ${flags} --json | contiguous-guarding verify - --time-budget 60`,
      folder,
    );
    assertStringIncludes(
      out,
      "(100° field of view, range 5, incidence up to 80°) cover the wall of ring 1",
    );
    const saw = Array.from({ length: 20_000 }, (_, x) => `${x} ${x % 2 * 9}\n`).join("");
    await Deno.writeTextFile(`${folder}/saw.txt`, `${saw}19999 -1\n0 -1`);
    const late = await shell(
      "contiguous-guarding solve saw.txt --json | contiguous-guarding verify - --time-budget 1e-6",
      folder,
    );
    assertEquals([late.code, late.out], [1, ""]);
    assertStringIncludes(late.err, "budget");
  }));

Deno.test("--out takes every form of picture", () => {
  assertEquals(
    PICTURES.map((ending) => ending.replace(".vl", "")).sort(),
    PICTURE_EXTENSIONS.toSorted(),
  );
});
