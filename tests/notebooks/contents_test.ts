// What the stored notebooks hold. `deno task notebooks:run --check` is what runs them.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { check } from "../../notebooks/lessons/mod.ts";
import { assert, assertEquals } from "../assert.ts";
import { granted, needs } from "../permissions.ts";
import { type Cell, figuresOf, readCells, sourceOf } from "./notebook.ts";

const FOLDER = join(import.meta.dirname!, "../../notebooks");
const test = needs("read");
const names = !granted("read") ? [] : [...Deno.readDirSync(FOLDER)].map(({ name }) => name)
  .filter((name) => name.endsWith(".ipynb")).sort((a, b) => parseInt(a) - parseInt(b));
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
  assertEquals(names.map((name) => parseInt(name)), names.map((_, i) => i + 1));
  for (const { name, cells } of notebooks) {
    assert(index.includes(`(${name})`), `${name} is not in the README`);
    assert(cells.some((cell) => figuresOf(cell).length > 0), `${name} has no stored figure`);
    assert(Deno.statSync(join(FOLDER, name)).size < 2e6, `${name} is over 2 MB`);
  }
});

test("each exercise has a folded answer, and each self-check is set and answered", () => {
  const used = new Set<string>();
  for (const { name, cells } of notebooks) {
    const text = cells.map(sourceOf).join("\n");
    for (const exercise of text.split("**Try.**").slice(1)) {
      const [set, answer] = exercise.split("\n## ")[0].split("<details>");
      assert(answer, `${name} has no answer to:${exercise.slice(0, 60)}`);
      const checks = [set, answer].map((part) => /^check\.(\w+)\(/m.exec(part)?.[1]);
      assertEquals(checks[0], checks[1], `${name} checks only one side of:${set.slice(0, 60)}`);
      if (checks[0]) used.add(checks[0]);
    }
  }
  assertEquals([...used].sort(), Object.keys(check).sort());
});

test("no cell asserts, and no text promises a slider to every front end", () => {
  for (const { name, cells } of notebooks) {
    for (const cell of cells) {
      const source = sourceOf(cell), isCode = cell.cell_type === "code";
      assert(!isCode || !/\b(assert|throw)\b/.test(source), `${name} asserts in: ${source}`);
      for (const sentence of isCode ? [] : source.split(/\.\s/)) {
        assert(!/slider|hover/.test(sentence) || sentence.includes("JupyterLab"), sentence);
      }
    }
  }
});

test("an explorer is stored as a still, with no script, port or token", () => {
  for (const { name, cells } of notebooks) {
    const stored = JSON.stringify(cells);
    assert(!/<iframe|<script|127\.0\.0\.1|localhost/.test(stored), `${name} holds a live page`);
    for (const cell of cells.filter((cell) => /\bexplore\(/.test(sourceOf(cell)))) {
      assertEquals(Object.keys(cell.outputs![0].data!).sort(), ["image/png", "text/plain"]);
    }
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
