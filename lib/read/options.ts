import { checkChoice, InputError, quote } from "../errors.ts";
import type { PolygonOptions } from "../polygon/polygon.ts";

/** A format that can be read. `"json"` includes GeoJSON, CG:SHOP instances and result files. */
export type InputFormat = "table" | "json" | "wkt" | "svg" | "dxf" | "pol";

/** The choices of {@linkcode parsePolygon} and its kin. Each overrides what the input says. */
export interface ReadOptions extends Omit<PolygonOptions, "holes" | "crs"> {
  /** The format, when the content misleads. `"csv"`, `"tsv"` and `"geojson"` are other names. */
  format?: InputFormat | "csv" | "tsv" | "geojson";
  /** Which of several polygons to take: its number, from 0, or its name. */
  pick?: number | string;
  /** Takes the outer wall of a polygon with holes, which is otherwise refused. */
  outerRing?: boolean;
  /** The x and y columns of a table, by name or by number from 1. */
  columns?: readonly [x: string | number, y: string | number];
  /** The decimal mark of a table. */
  decimal?: "." | ",";
  /** How far a flattened curve may stray, in the input's units; by default 0.1% of the shape. */
  tolerance?: number;
  /** The encoding of a file that has no byte-order mark, such as `"shift_jis"`. */
  encoding?: string;
  /** Told of each thing that was left out, approximated or assumed; by default `console.warn`. */
  onNotice?: (message: string) => void;
}

/** The format that each name stands for. */
export const FORMATS: Record<NonNullable<ReadOptions["format"]>, InputFormat> = {
  table: "table",
  csv: "table",
  tsv: "table",
  json: "json",
  geojson: "json",
  wkt: "wkt",
  svg: "svg",
  dxf: "dxf",
  pol: "pol",
};

type Rule = [expected: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === "string";
const isFrom = (least: number, value: unknown): boolean =>
  isText(value) || (Number.isInteger(value) && (value as number) >= least);
const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];

const RULES: Record<keyof ReadOptions, Rule> = {
  name: ["text", isText],
  geographic: FLAG,
  yDown: FLAG,
  outerRing: FLAG,
  format: [
    `one of ${Object.keys(FORMATS).join(", ")}`,
    (value) => isText(value) && Object.hasOwn(FORMATS, value as string),
  ],
  pick: ["a name, or a number from 0", (value) => isFrom(0, value)],
  columns: [
    "two names, or two numbers from 1",
    (value) => Array.isArray(value) && value.length === 2 && value.every((c) => isFrom(1, c)),
  ],
  decimal: ['"." or ","', (value) => value === "." || value === ","],
  tolerance: ["a number above 0", (value) => Number.isFinite(value) && (value as number) > 0],
  encoding: ['an encoding such as "windows-1251"', (value) => isEncoding(value as string)],
  onNotice: ["a function", (value) => typeof value === "function"],
};

/** Throws unless every option is known and has a value of its kind. */
export function checkReadOptions(options: ReadOptions): void {
  if (typeof options !== "object" || options === null) {
    throw new InputError("bad-option", `Expected an object of options, found ${quote(options)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    checkChoice("each option", name, Object.keys(RULES));
    const [expected, holds] = RULES[name as keyof ReadOptions];
    if (value === undefined || holds(value)) continue;
    const message = `Expected the option ${name} to be ${expected}, found ${quote(value)}`;
    throw new InputError("bad-option", message);
  }
}

/** Whether this runtime can decode the named encoding. */
export function isEncoding(label: string): boolean {
  try {
    new TextDecoder(label);
    return true;
  } catch {
    return false;
  }
}
