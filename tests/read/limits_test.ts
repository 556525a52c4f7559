import { InputError, parsePolygon, type ReadOptions } from "../../mod.ts";
import { assertThrows } from "../assert.ts";
import { dxf, refuses, svg } from "./helpers.ts";

Deno.test("every format refuses a number past the limits", () => {
  for (const [number, words] of [["1e999999999", "exponent"], ["1".repeat(200_000), "digits"]]) {
    for (
      const text of [
        `0 0\n${number} 0\n0 1`,
        `x;y\n0;0\n${number};0\n0;1,5`,
        `[[0,0],[${number},0],[0,1]]`,
        `POLYGON((0 0,${number} 0,0 1,0 0))`,
        `3\n0/1 0/1\n0/1 1/1\n${number} 0`,
        svg(`<path d="M0 0H${number}V1z"/>`),
        dxf(`0 LWPOLYLINE 70 1 10 0 20 0 10 ${number} 20 0 10 0 20 1`),
      ]
    ) refuses(text, "limit", words);
  }
});

Deno.test("deep nesting is refused", () => {
  refuses("[".repeat(100_000), "limit", "nesting");
  refuses("GEOMETRYCOLLECTION(".repeat(100_000), "limit", "nesting");
  for (const n of [300, 100_000]) {
    refuses(svg("<g>".repeat(n) + "</g>".repeat(n)), "limit", "nesting");
  }
  refuses(svg('<g id="a"><use href="#a"/></g>'), "limit", "nesting");
});

Deno.test("too many vertices are refused, written out or not", () => {
  refuses("0 0\n".repeat(2_000_002), "limit", "2,000,000 vertices");
  refuses("99999999999 0/1 0/1 1/1 0/1 0/1 1/1", "limit", "2,000,000 vertices");
  refuses(svg('<circle r="1"/>'), "limit", "2,000,000 vertices", { tolerance: 1e-30 });
});

Deno.test("a wrong argument or option is refused by name", () => {
  refuses(" \n", "no-polygon", "empty");
  refuses("0 0\n1 0\n0 1", "syntax", "WKT", { format: "wkt" });
  for (const options of [{ outerring: true }, { format: "dwg" }, { pick: -1 }, { tolerance: 0 }]) {
    refuses("0 0\n1 0\n0 1", "bad-option", Object.keys(options)[0], options as ReadOptions);
  }
  assertThrows(() => parsePolygon([[0, 0]] as unknown as string), InputError, "text");
});

Deno.test("a file's points and tags are counted before it is parsed", () => {
  // Each is broken at its start, so a parser would stop with another error.
  const points = "0 0,".repeat(2_100_000), shapes = `POLYGON ((?${points}0 0))\n`.repeat(10);
  refuses(shapes.replace("?", "0 ?"), "limit", "20,000,000 points");
  refuses(`[[0,?${"[".repeat(20_000_001)}`, "limit", "20,000,000 points");
  refuses(svg(`<?${"<g/>".repeat(500_001)}`), "limit", "500,000 elements");
  const used = `<path id="a" d="?${"1 1 ".repeat(10_000)}"/>${'<use href="#a"/>'.repeat(400)}`;
  refuses(svg(used), "limit", "4,000,000 points");
});

Deno.test("too many columns are past a limit, whatever parts them", () => {
  for (const separator of ",; \t") {
    refuses(`1${separator}`.repeat(20_000) + "1\n", "limit", "16,384 columns", { format: "table" });
  }
});

Deno.test("lines that cross too often are refused", () => {
  const grid = Array.from({ length: 600 }, (_, i) => `M${i} -1v601M-1 ${i}h601`).join("");
  refuses(svg(`<path d="${grid}"/>`), "limit", "the option layers", { at: [0.5, 0.5] });
});
