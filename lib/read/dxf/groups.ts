// The syntax of ASCII DXF: pairs of lines, a code and a value.
import { InputError, quote } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import { Rational } from "../../exact/rational.ts";
import { at, pointFrom } from "../contents.ts";
import { MAX_ELEMENTS, tooManyElements } from "../drawn/sheet.ts";
import { checkMarks } from "../limits.ts";
import { PLAIN } from "../table/numbers.ts";

/** A code with its value. */
export interface Group {
  readonly code: number;
  readonly value: string;
  /** The line of the value. */
  readonly line: number;
}

/** The groups of one entity or table entry, from the one that gives its type. */
export type Entity = Group[];

/** The codes that mean the same in most entities. A point's y has the code of its x, plus 10. */
export const TYPE = 0, TEXT = 1, NAME = 2, LAYER = 8, X = 10, SECOND_X = 11, FLAGS = 70;

const WANTED = ["TABLES", "BLOCKS", "ENTITIES"];

/** The entities of the sections that are read, by the section's name. */
export function sectionsOf(text: string): Map<string, Entity[]> {
  checkMarks(text, ["\n"], 2);
  const sections = new Map<string, Entity[]>();
  let index = 0, line = 0, count = 0, before = "", entities: Entity[] | undefined;
  const nextLine = (): string => {
    const start = index, end = text.indexOf("\n", start);
    index = end < 0 ? text.length : end + 1;
    line++;
    return text.slice(start, index).trim();
  };
  while (index < text.length) {
    const written = nextLine();
    if (written === "") continue;
    if (!/^-?\d{1,4}$/.test(written)) {
      const message = `Line ${line}: Expected a DXF group code, found ${quote(written)}`;
      throw new InputError("syntax", message);
    }
    const code = Number(written), value = nextLine();
    if (code === TYPE && value === "ENDSEC") {
      if (sections.has("ENTITIES")) return sections;
      entities = undefined;
    } else if (code === NAME && before === "SECTION" && WANTED.includes(value)) {
      sections.set(value, entities = []);
    } else {
      if (code === TYPE) entities?.push([]);
      if (code === TYPE && entities && value !== "VERTEX" && ++count > MAX_ELEMENTS) {
        throw tooManyElements();
      }
      entities?.at(-1)?.push({ code, value, line });
    }
    before = code === TYPE ? value : "";
  }
  const missing = sections.has("ENTITIES") ? "ends inside its" : "has no";
  throw new InputError("syntax", `The DXF ${missing} ENTITIES section; is it cut short?`);
}

/** The first value with a code, as text. Older files write other alphabets as "\U+0421". */
export function textIn(groups: readonly Group[], code: number): string | undefined {
  return groups.find((group) => group.code === code)?.value
    .replace(/\\U\+([\da-f]{4})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

function digitsIn(groups: readonly Group[], wanted: number): string | undefined {
  const group = groups.find(({ code }) => code === wanted);
  if (!group || PLAIN.test(group.value)) return group?.value;
  const message = `Line ${group.line}: Expected a number, found ${quote(group.value)}`;
  throw new InputError("bad-number", message);
}

export function numberIn(groups: readonly Group[], code: number, otherwise = 0): number {
  return Number(digitsIn(groups, code) ?? otherwise);
}

export function exactIn(groups: readonly Group[], code: number, otherwise = 0): Rational {
  return Rational.from(digitsIn(groups, code) ?? otherwise);
}

/** Every value with a code, as numbers. */
export function numbersIn(groups: readonly Group[], code: number): number[] {
  return groups.filter((group) => group.code === code).map((group) => numberIn([group], code));
}

export function pointIn(groups: readonly Group[], code = X): Point {
  const x = digitsIn(groups, code), y = digitsIn(groups, code + 10);
  try {
    if (!x || !y) throw new InputError("bad-point", "The point lacks its x or its y");
    return pointFrom([x, y]);
  } catch (error) {
    throw at(`Line ${groups[0]?.line}`, error);
  }
}

/** The runs of groups that each start with a code. What comes before the first is dropped. */
export function splitAt(groups: readonly Group[], code: number): Group[][] {
  const runs: Group[][] = [];
  for (const group of groups) {
    if (group.code === code) runs.push([]);
    runs.at(-1)?.push(group);
  }
  return runs;
}
