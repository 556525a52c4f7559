// What the stored notebooks hold. `deno task notebooks:run --check` is what runs them.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { assert, assertEquals } from "../assert.ts";
import { granted, needs } from "../permissions.ts";
import { type Cell, figuresOf, readCells, sourceOf } from "./notebook.ts";

const FOLDER = join(import.meta.dirname!, "../../notebooks");
const test = needs("read");
const names = !granted("read") ? [] : [...Deno.readDirSync(FOLDER)].map(({ name }) => name)
  .filter((name) => name.endsWith(".ipynb")).sort();
const notebooks = names.map((name) => ({ name, cells: readCells(join(FOLDER, name)) }));

const RESULTS = [
  ...Array.from({ length: 12 }, (_, i) => `Lemma ${i + 1}`),
  ...["Theorem 1", "Theorem 2", "Theorem 3", "Observation 1", "Corollary 1"],
];

/** What lies between one second-level heading and the next. */
interface Section {
  text: string;
  figures: number;
}

function sectionsOf(cells: Cell[]): Section[] {
  const sections: Section[] = [{ text: "", figures: 0 }];
  for (const cell of cells) {
    sections.at(-1)!.figures += figuresOf(cell).length;
    if (cell.cell_type !== "markdown") continue;
    const [before, ...headed] = `\n${sourceOf(cell)}`.split("\n## ");
    sections.at(-1)!.text += before;
    sections.push(...headed.map((text) => ({ text, figures: 0 })));
  }
  return sections;
}

test("each result of the paper has a heading, statement, proof, figure and exercise", () => {
  const sections = notebooks.flatMap(({ cells }) => sectionsOf(cells));
  for (const result of RESULTS) {
    const found = sections.filter(({ text }) => text.startsWith(`${result}:`));
    assertEquals(found.length, 1, `${result} has ${found.length} headings`);
    assert(found[0].figures > 0, `${result} has no figure`);
    for (const part of ["**Statement.**", "**Why.**", "**Try.**"]) {
      assert(found[0].text.includes(part), `${result} has no ${part}`);
    }
  }
});

test("the notebooks are numbered, indexed, run, and small enough for GitHub", () => {
  const index = Deno.readTextFileSync(join(FOLDER, "README.md"));
  assertEquals(names.map((name) => parseInt(name)), [1, 2, 3, 4, 5, 6, 7, 8, 9]);
  for (const { name, cells } of notebooks) {
    assert(index.includes(`(${name})`), `${name} is not in the README`);
    assert(cells.some((cell) => figuresOf(cell).length > 0), `${name} has no stored figure`);
    assert(Deno.statSync(join(FOLDER, name)).size < 1e6, `${name} is over 1 MB`);
  }
});

test("links in the notebooks lead to files", () => {
  for (const { name, cells } of notebooks) {
    const prose = cells.filter((cell) => cell.cell_type === "markdown").map(sourceOf).join("\n");
    for (const [, target] of prose.matchAll(/\]\((?!https:)([^)#]+)/g)) {
      assert(existsSync(join(FOLDER, target)), `${name} links to ${target}, which is missing`);
    }
  }
});
