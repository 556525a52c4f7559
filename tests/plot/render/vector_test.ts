// PDF and Ipe files, as poppler and Ipe itself read them.
import { latexOf } from "../../../lib/plot/render/latex.ts";
import { loadFonts, loadRasteriser } from "../../../lib/plot/render/packages.ts";
import { forResvg, renderSheet } from "../../../lib/plot/render/pictures.ts";
import { type Figure, layers, plot, shapes, solve } from "../../../mod.ts";
import { assert, assertEquals, assertStringIncludes } from "../../assert.ts";
import { inFolder } from "../../files.ts";
import { needs, variable } from "../../permissions.ts";
import { outputOf, programPath } from "../../programs.ts";
import { gallery, rooms } from "../gallery.ts";

const test = needs("read", "write", "run", "env");
const unless = (program: string) => ({
  ignore: !programPath(program) && !variable("REQUIRE_READERS"),
});

/** A picture: `at` gives one channel of one pixel. */
interface Pixels {
  width: number;
  height: number;
  at(x: number, y: number, channel: number): number;
}

/** The figure as resvg draws its SVG, which shares no code with the writers under test. */
async function expected(figure: Figure): Promise<Pixels> {
  const Resvg = await loadRasteriser(), font = { fontBuffers: await loadFonts() };
  const { width, height, pixels } = new Resvg(forResvg(await figure.toSvg()), { font }).render();
  return { width, height, at: (x, y, channel) => pixels[4 * (y * width + x) + channel] };
}

async function pageOf(pdf: string): Promise<Pixels> {
  const bytes = await outputOf(["pdftoppm", "-r", "96", "-thinlinemode", "shape", pdf]);
  const [header, width, height] = /^P6\s(\d+) (\d+)\s255\s/
    .exec(new TextDecoder().decode(bytes.subarray(0, 30)))!;
  const at = (x: number, y: number, k: number) => bytes[header.length + 3 * (y * +width + x) + k];
  return { width: +width, height: +height, at };
}

/** The greatest difference, out of 255, between the mean colours of any square of 16 pixels. */
function difference(a: Pixels, b: Pixels): number {
  assert(
    Math.abs(a.width - b.width) <= 1 && Math.abs(a.height - b.height) <= 1,
    "the sizes differ",
  );
  let most = 0;
  for (let top = 0; top + 17 < a.height; top += 16) {
    for (let left = 0; left + 17 < a.width; left += 16) {
      for (const channel of [0, 1, 2]) {
        let sum = 0;
        for (let k = 0; k < 256; k++) {
          const x = left + k % 16, y = top + (k >> 4);
          sum += a.at(x, y, channel) - b.at(x, y, channel);
        }
        most = Math.max(most, Math.abs(sum) / 256);
      }
    }
  }
  return most;
}

test("every kind of figure looks the same as a PDF", (t) =>
  inFolder(async (folder) => {
    for (const [name, make] of Object.entries(gallery)) {
      await t.step(name, async () => {
        const figure = await make(), path = `${folder}/${name}.pdf`;
        await figure.save(path);
        const found = difference(await expected(figure), await pageOf(path));
        assert(found < 28, `differs by ${found}`);
      });
    }
    // The comparison notices one missing dot.
    await plot(rooms).save(`${folder}/bare.pdf`);
    const dotted = plot(rooms);
    (dotted.spec.layer as object[]).push(SQUARE);
    assert(difference(await expected(dotted), await pageOf(`${folder}/bare.pdf`)) > 28);
  }), unless("pdftoppm"));

const SQUARE = {
  data: { values: [{ x: 4, y: 4 }] },
  mark: { type: "square", color: "teal", size: 200, opacity: 1 },
  encoding: { x: { field: "x", type: "quantitative" }, y: { field: "y", type: "quantitative" } },
};

test("a PDF holds its words as text, and no picture", () =>
  inFolder(async (folder) => {
    const path = `${folder}/a.pdf`, title = "α(g) ≥ p₁′ (Zürich) \\ )";
    await plot(solve(rooms), { title }).save(path);
    const read = async (...args: string[]) => new TextDecoder().decode(await outputOf(args));
    assertStringIncludes(await read("pdftotext", path, "-"), title);
    assertEquals((await read("pdfimages", "-list", path)).trim().split("\n").length, 2);
  }), unless("pdftotext"));

/** A figure without its words, which LaTeX sets in a font of its own. */
function wordless(figure: Figure): Pick<Figure, "toSvg"> {
  return { toSvg: async () => (await figure.toSvg()).replace(/<text [^>]*>[^<]*<\/text>/g, "") };
}

test(
  "Ipe opens every kind of figure, sets its words, and draws the same",
  (t) =>
    inFolder(async (cwd) => {
      const ipe = (...args: string[]) => outputOf(args, { cwd, env: { IPELATEXDIR: cwd } });
      const awkward = `\\input{x} $ & # ^ _ ~ % < > | " } { é ß ł ≠ ∂ α₁ wᵢ₊₁ 10² p″ 東京`;
      const all = { ...gallery, awkward: () => plot(rooms, { title: awkward }) };
      for (const [name, make] of Object.entries(all)) {
        await t.step(name, async () => {
          const figure = await make(), text = await figure.toIpe();
          await Deno.writeTextFile(`${cwd}/a.ipe`, text);
          await ipe("iperender", "-svg", "a.ipe", "a.svg");
          await Deno.writeTextFile(
            `${cwd}/b.ipe`,
            text.replace(/<text.*?<\/text>/g, "").replace('crop="yes"', 'crop="no"'),
          );
          await ipe("ipetoipe", "-pdf", "b.ipe", "b.pdf");
          const found = difference(
            await expected(wordless(figure) as Figure),
            await pageOf(`${cwd}/b.pdf`),
          );
          assert(found < 28, `differs by ${found}`);
        });
      }
    }),
  unless("ipetoipe"),
);

Deno.test("in Ipe a guard is one circle and a label one text", async () => {
  const guarding = solve(shapes.comb(3)), bare = { title: "", caption: "", numbers: false };
  const text = await plot([guarding, layers.labels({ "p₁": [0.5, 0.5] })], bare).toIpe();
  assertEquals(text.match(/ e\n/g)!.length, guarding.count + 1);
  assertEquals(Array.from(text.matchAll(/>([^<]*)<\/text>/g), (match) => match[1]), ["$p_{1}$"]);
});

Deno.test("text is quoted for LaTeX, and names become mathematics", () => {
  const cases = {
    "g": "$g$",
    "p₁₂′ = wᵢ₊₁": "$p'_{12}$ = $w_{i+1}$",
    "α(g) ≥ 90°": "$\\alpha$(g) $\\ge$ 90${}^\\circ$",
    "50% & \\end{x}": "50\\% \\& $\\backslash$end\\{x\\}",
    "Zürich 東": 'Z\\"{u}rich ?',
  };
  assertEquals(Object.keys(cases).map(latexOf), Object.values(cases));
});

Deno.test("a change to the spec shows on the sheet", async () => {
  const figure = plot(rooms);
  (figure.spec.layer as object[]).push(SQUARE);
  const { runs } = await renderSheet(figure.spec);
  assertEquals(
    runs.flatMap((run) => run.shapes).filter(({ fill }) => fill === "#008080").length,
    1,
  );
});

Deno.test("a close-up holds nothing that lies far outside it", async () => {
  const figure = plot(solve(rooms), { focus: [[7.9999, 2.9999], [8.0001, 3.0001]] });
  const { runs, width } = await renderSheet(figure.spec);
  const numbers = runs.flatMap((run) => run.shapes)
    .flatMap((shape) => shape.kind === "path" ? shape.parts.flat(2) : [shape.x, shape.y]);
  assert(runs.some((run) => run.clip) && numbers.every((value) => Math.abs(value) < 2 * width));
});
