// Tells from the first rows of a table how it is laid out.
import { InputError, quote } from "../../errors.ts";
import { type Axes, axesAmong } from "../axes.ts";
import { WKT_START } from "../detect.ts";
import type { ReadOptions } from "../options.ts";
import { isNumber } from "./numbers.ts";
import { type Row, Rows } from "./rows.ts";

/** How to read the rows of a table. */
export interface Layout {
  readonly separator: string;
  /** The row that names the columns. */
  readonly header?: Row;
  /** The line of the first row of data. */
  readonly start: number;
  /** The number of columns. */
  readonly width: number;
  /** The columns that may be x and y: two, unless the rows must settle it. */
  readonly columns: readonly number[];
  /** In place of `columns`, one that holds a geometry in well-known text. */
  readonly wkt?: number;
  readonly geographic?: boolean;
  /** The rows above the data that were passed over on weaker grounds than a header below them. */
  readonly skipped: readonly Row[];
}

/** With decimal commas, "1,5;2,5" splits at the comma too, so the comma comes last. */
const SEPARATORS = ["\t", ";", "|", " ", ","];
const SAMPLE_ROWS = 100;
const MISSING = /^(?:[-+]?(?:nan|inf|infinity)|na|n\/a|null|none|#.*|\?+|-)$/i;

interface Sample {
  readonly separator: string;
  readonly rows: readonly Row[];
  /** The rows that are not comments. */
  readonly data: readonly Row[];
  readonly fault?: InputError;
}

/** Works out the layout, or throws an error that names the doubt. */
export function layoutOf(text: string, options: ReadOptions): Layout {
  const declared = /^"?sep=(.)"?[ \t]*\n/i.exec(text)?.[1], head = text.slice(0, 100_000);
  const present = SEPARATORS.filter((separator) => separator === " " || head.includes(separator));
  const samples = (declared ? [declared] : present).map((separator) => sampleOf(text, separator));
  const excess = samples.find(({ fault }) => fault?.code === "limit");
  if (excess && samples.every((sample) => scoreOf(sample) < 16)) throw excess.fault;
  const byScore = samples.map((sample) => ({ sample, score: scoreOf(sample) }))
    .sort((a, b) => b.score - a.score).map(({ sample }) => sample);
  // Spaces also split "x, y" and titles, so they get the last word only when they split the data.
  const tried = byScore.filter((sample, i) => i === 0 || sample.separator !== " ");
  if (!options.columns) {
    for (const sample of byScore) {
      const layout = sample.separator === " " ? undefined : wktLayout(sample);
      if (layout) return layout;
    }
  }
  for (const sample of tried) {
    const layout = namedLayout(sample, options);
    if (layout) return layout;
  }
  return bareLayout(byScore[0], options);
}

function sampleOf(text: string, separator: string): Sample {
  const reader = new Rows(text, separator), rows: Row[] = [], data: Row[] = [];
  try {
    for (
      let row, numeric = 0;
      data.length < SAMPLE_ROWS && numeric < 20 && (row = reader.next());
    ) {
      if (row.line === 1 && /^sep=/i.test(row.cells[0])) continue;
      // Of a run of comments only the last can be a header.
      if (row.comment && rows.at(-1)?.comment) rows.pop();
      rows.push(row);
      if (!row.comment) data.push(row);
      if (!row.comment && numbersIn(row).length >= 2) numeric++;
    }
    return { separator, rows, data };
  } catch (fault) {
    if (fault instanceof InputError) return { separator, rows, data, fault };
    throw fault;
  }
}

function numbersIn({ cells }: Row): number[] {
  return [...cells.keys()].filter((i) => isNumber(cells[i]));
}

function scoreOf({ data }: Sample): number {
  const scores = data.map((row) => Math.min(numbersIn(row).length, 2) ** 3);
  return scores.reduce((sum, score) => sum + score, 0);
}

function wktLayout({ separator, data }: Sample): Layout | undefined {
  const isWkt = (cell: string): boolean => WKT_START.test(cell) && /LINE|POLYGON/i.test(cell);
  const first = data.findIndex(({ cells }) => cells.some((c) => isWkt(c) && /[)Y]$/i.test(c)));
  if (first < 0) return undefined;
  const wkt = data[first].cells.findIndex(isWkt);
  const top = data.slice(0, first).findLastIndex(({ cells }) => /^\D+$/.test(cells[wkt] ?? ""));
  const named = data.slice(0, first).findIndex(({ cells }) => /wkt|geom/i.test(cells[wkt] ?? ""));
  const above = named >= 0 ? named : top, { line: start } = data[above + 1];
  return { separator, header: data[above], start, width: 0, columns: [], wkt, skipped: [] };
}

function axesIn({ cells }: Row, { columns }: ReadOptions): Axes[] {
  if (!columns) return axesAmong(cells);
  if (columns.every((column) => typeof column === "number")) return [];
  const key = (name: string): string => name.trim().normalize().toLowerCase();
  const [x, y] = columns.map((column) =>
    typeof column === "number" ? column - 1 : cells.findIndex((cell) => key(cell) === key(column))
  );
  if (x < 0 || y < 0) return [];
  const [known] = axesAmong([cells[x] ?? "", cells[y] ?? ""]);
  return [{ x, y, geographic: known?.x === 0 && known.geographic }];
}

/** The layout under a header that names x and y. */
function namedLayout({ separator, rows, data }: Sample, options: ReadOptions): Layout | undefined {
  let header: Row | undefined, choices: Axes[] = [];
  const isData = ({ cells }: Row): boolean =>
    choices.some(({ x, y }) => isNumber(cells[x]) && isNumber(cells[y]));
  for (const [i, row] of rows.entries()) {
    if (!row.comment && isData(row)) break;
    // NumPy writes the header as a comment, right above the data and as wide.
    const next = rows[i + 1], fits = next?.cells.length === row.cells.length;
    if (row.comment && (header || !fits || numbersIn(next).length < 2 || next !== data[0])) {
      continue;
    }
    const found = axesIn(row, options);
    if (found.length > 0) [header, choices] = [row, found];
  }
  if (!header) return undefined;
  const { cells, line } = header;
  if (choices.length > 1) {
    const pairs = choices.slice(0, 4).map(({ x, y }) => quote([cells[x], cells[y]])).join(" or ");
    const advice = "name x and y with the option columns";
    throw new InputError("ambiguous", `Line ${line}: The coordinates could be ${pairs}; ${advice}`);
  }
  const [{ x, y, geographic }] = choices;
  const early = data.find((row) => row.line < line && isData(row));
  if (early) throw doubtful(early, `a point above the header on line ${line}`);
  const isLabel = (cell = ""): boolean => /^[^\d]+$/.test(cell) && !MISSING.test(cell);
  const [first, second] = data.filter((row) => row.line > line);
  const units = first && ([x, y].every((i) => first.cells[i] === "-") ||
    [x, y].every((i) => isLabel(first.cells[i]) && isUnit(first.cells[i])));
  const start = units ? second?.line ?? Infinity : line + 1;
  const rule = units && /^:?--/.test(first.cells[x]), skipped = units && !rule ? [first] : [];
  return { separator, header, start, width: cells.length, columns: [x, y], geographic, skipped };
}

/** A unit under a column's name, or the rule under the header of a Markdown table. */
function isUnit(cell: string): boolean {
  return /^(?:[([].*[)\]]|:?--+:?|[mck]?m|ft|in|px|pt|°\w?|deg\w*|met\w+|feet|inch\w*|units?)$/i
    .test(cell);
}

/** The layout of a table whose columns have no names that tell. */
function bareLayout({ separator, data, fault }: Sample, options: ReadOptions): Layout {
  const shapes = new Map<string, Row[]>();
  // pandas heads nameless columns with their numbers, and its index with nothing.
  if (`${data[0]?.cells}` === ",0,1" && data.length > 1) {
    return { separator, start: data[1].line, width: 3, columns: [1, 2], skipped: [data[0]] };
  }
  for (const row of data) {
    const numbers = numbersIn(row), shape = `${numbers}`;
    if (numbers.length >= 2) shapes.set(shape, [...shapes.get(shape) ?? [], row]);
  }
  const [usual] = [...shapes.values()].sort((a, b) => b.length - a.length);
  if (!usual) throw fault ?? noPoints(data);
  const [first] = usual, above = data.filter((row) => row.line < first.line);
  const width = Math.max(...usual.map((row) => row.cells.length));
  if (options.columns?.some((column) => typeof column === "string")) {
    const found = above.length > 0 ? `; the header is ${quote(above.at(-1)!.cells)}` : "";
    throw new InputError(
      "bad-option",
      `No row names the columns ${quote(options.columns)}${found}`,
    );
  }
  const columns = options.columns?.map((column) => Number(column) - 1) ?? numbersIn(first);
  const isCount = (row: Row): boolean => row.cells.length === 1 && /^\d+$/.test(row.cells[0]);
  for (const row of above) {
    const { cells } = row, near = (cell: string): boolean => /^[-+.(]?\d/.test(cell);
    const damaged = cells.every((cell) => near(cell) || cell === "") ||
      (cells.length <= width && columns.some((i) => isNumber(cells[i]) || MISSING.test(cells[i])));
    if (damaged && !(row === above.at(-1) && isCount(row))) throw doubtful(row, "a damaged point");
  }
  const last = above.at(-1), header = last?.cells.length === width ? last : undefined;
  const [named] = header ? axesAmong(columns.map((i) => header.cells[i] ?? "")) : [];
  const geographic = named?.x === 0 && named.geographic;
  const skipped = options.columns ? above.filter((row) => row !== header) : above;
  return { separator, header, start: first.line, width, columns, geographic, skipped };
}

function doubtful({ line, cells }: Row, what: string): InputError {
  const doubt = `${quote(cells.join(" "))} could be a title or ${what}`;
  return new InputError("ambiguous", `Line ${line}: ${doubt}; correct it, or put "# " before it`);
}

function noPoints(data: readonly Row[]): InputError {
  const row = data.find((row) => /\d/.test(row.cells.join())) ?? data[0];
  if (!row) return new InputError("no-polygon", "The input holds only comments");
  const expected = "Expected two numbers on each row, or a format such as JSON, WKT, SVG or DXF";
  return new InputError(
    "syntax",
    `Line ${row.line}: ${expected}, found ${quote(row.cells.join(" "))}`,
  );
}
