import { InputError, quote } from "../../errors.ts";
import { plainNumber } from "../../exact/rational.ts";
import { grouped, plural } from "../../text.ts";
import { type Contents, nameFrom } from "../contents.ts";
import { checkMarks, checkRingSize } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { isNumber, makePlain, PLAIN } from "./numbers.ts";
import { Parts } from "./parts.ts";
import { type Row, Rows } from "./rows.ts";
import { readGeometries } from "../wkt/wkt.ts";

/** The words with which poly2tri heads a ring, and points that are on none. */
const HEADING = /^(?:hole|steiner)$/i;
const TOTAL = /^(?:(?:grand |sub)?totals?|sum|summe|gesamt|average|mean):?$/i;

/** Reads rows of points, or rows that each hold a geometry in well-known text. */
export function readTable(text: string, contents: Contents, options: ReadOptions): void {
  checkMarks(text, ["\n"]);
  if (/^0,1\n/.test(text)) {
    const advice = "if it is the header that pandas writes, remove it";
    contents.notices.push(`Line 1, "0,1", is taken as a vertex; ${advice}`);
  }
  const pairs = options.columns || options.decimal ? undefined : barePairs(text);
  if (pairs) return void contents.outlines.push({ ring: pairs });
  // Text copied from a web page has no-break spaces between cells, and not only before thousands.
  text = text.replace(/\u00a0(?!\d{3}(?!\d))/g, " ");
  let layout = layoutOf(text, options);
  if (layout.wkt !== undefined) return readWktRows(text, layout, layout.wkt, contents);
  if (layout.columns.length > 2) layout = settleColumns(text, layout, contents);
  const { separator, columns: [x, y] } = layout;
  if (x === y) throw new InputError("bad-option", "Give the option columns two different columns");

  const points: string[][] = [], lines: number[] = [], parts = new Parts(layout);
  let plain = true, last: Row | undefined;
  eachRow(text, layout, (row) => {
    const { cells } = last = row;
    checkWidth(row, layout);
    if (!PLAIN.test(cells[x]) || !PLAIN.test(cells[y])) {
      plain = false;
      for (const i of [x, y]) if (!isNumber(cells[i])) throw notNumber(row, i, layout);
    }
    parts.add(row);
    points.push([cells[x], cells[y]]);
    lines.push(row.line);
  }, (row) => parts.divide(row));
  if (!last) throw new InputError("no-polygon", "The table has a header and no rows of points");
  if (last.cells.some((cell) => TOTAL.test(cell))) {
    const advice = 'remove it, or put "# " before it';
    throw new InputError("ambiguous", `Line ${last.line} looks like a row of totals; ${advice}`);
  }
  reportSkipped(layout, points.length, contents);
  const { geographic } = layout;
  if (!plain || separator === ";" || options.decimal === ",") {
    // Degrees have no thousands. Between semicolons, a point marks them as often as decimals.
    const trusted: ("." | ",")[] = geographic ? [".", ","] : separator === ";" ? [] : ["."];
    const notice = makePlain(points, lines, options.decimal, trusted);
    if (notice) contents.notices.push(notice);
  }
  parts.addOutlines(points, lines, contents);
}

/** The points of a text that has two plain numbers on each line and nothing else to work out. */
function barePairs(text: string): unknown[] | undefined {
  const number = String.raw`(-?\d+(?:\/\d+|(?:\.\d+)?(?:[eE][-+]?\d+)?))`;
  const gap = text.includes(",") ? ", *" : "[ \t]+";
  const row = new RegExp(`${number}${gap}${number} *(?:\n+$|\n|$)`, "y"), points = [];
  while (row.lastIndex < text.length) {
    const match = row.exec(text);
    if (!match) return undefined;
    // Numbers, where they say the same, are far lighter than millions of strings.
    const x = plainNumber(match[1]), y = plainNumber(match[2]);
    checkRingSize(points.push(Number.isNaN(x + y) ? [match[1], match[2]] : [x, y]));
  }
  return points;
}

/** Visits the rows of data. `pass` is given the comments, and the words that head a ring. */
function eachRow(
  text: string,
  layout: Layout,
  visit: (row: Row) => void,
  pass?: (row: Row) => void,
): void {
  const rows = new Rows(text, layout.separator), { columns, start, width, header } = layout;
  for (let row; (row = rows.next());) {
    if (row.line < start) continue;
    const { cells, comment, line } = row;
    if (!comment && !(cells.length === 1 && HEADING.test(cells[0]))) visit(row);
    else if (
      comment === "#" && header && cells.length === width && !columns.includes(0) &&
      columns.every((i) => isNumber(cells[i]))
    ) {
      const advice = 'quote its first cell to keep it, or start it with "# " to drop it';
      throw new InputError("ambiguous", `Line ${line} could be a comment or a point; ${advice}`);
    } else pass?.(row);
  }
}

/** A cell too many or, between spaces, too few would shift the others into the wrong columns. */
function checkWidth({ cells, line }: Row, { width, separator, header, columns }: Layout): void {
  if (cells.length === width) return;
  const leading = columns[0] + columns[1] === 1;
  if (cells.length < width && (leading || separator !== " ")) return;
  // A remark after the last column shifts nothing, unless it is the tail of an unquoted text.
  if (leading && cells.slice(width).every((cell) => /^\D/.test(cell) && !isNumber(cell))) return;
  const others = header ? `the header on line ${header.line} has` : "the other rows have";
  const advice = separator === ","
    ? "quote cells that hold a comma, such as numbers with a decimal comma"
    : "give every row the same columns";
  const found = `${plural(cells.length, "cell")}, but ${others} ${width}`;
  throw new InputError("ambiguous", `Line ${line} has ${found}; ${advice}`);
}

function notNumber({ cells, line }: Row, column: number, { header }: Layout): InputError {
  const name = header?.cells[column] ? quote(header.cells[column]) : column + 1;
  const found = cells[column] ? quote(cells[column]) : "nothing";
  const advice = 'correct it, or put "# " before the row to leave it out';
  const message = `Line ${line}, column ${name}: Expected a number, found ${found}; ${advice}`;
  return new InputError("bad-number", message);
}

/** Of more than two nameless columns, a row number at the left and a level at the right can go. */
function settleColumns(text: string, layout: Layout, contents: Contents): Layout {
  const left = layout.columns[0], right = layout.columns.at(-1)!;
  let first: Row | undefined, count = 0, counts = true, level = true;
  eachRow(text, layout, (row) => {
    first ??= row;
    counts &&= Number(row.cells[left]) === Number(first.cells[left]) + count++;
    level &&= row.cells[right] === first.cells[right];
  });
  let columns = level ? layout.columns.slice(0, -1) : layout.columns;
  if (counts && columns.length > 2) columns = columns.slice(1);
  // "1,5,2,0" may be two numbers with decimal commas.
  const split = layout.separator === "," && layout.columns.length === 4 && !(counts && level);
  if (columns.length > 2 || split) {
    const doubt = `${layout.columns.length} columns of numbers, and no header names x and y`;
    const advice = "add one, or choose two by number with the option columns";
    throw new InputError("ambiguous", `Line ${layout.start} has ${doubt}; ${advice}`);
  }
  contents.notices.push(`Took columns ${columns[0] + 1} and ${columns[1] + 1} as x and y`);
  return { ...layout, columns };
}

function reportSkipped({ skipped }: Layout, size: number, contents: Contents): void {
  const last = skipped.at(-1), isCount = last?.cells.length === 1 && /^\d+$/.test(last.cells[0]);
  if (isCount && Number(last.cells[0]) !== size) {
    const found = `announces ${last.cells[0].slice(0, 20)} points, but ${grouped(size)} follow`;
    throw new InputError("ambiguous", `Line ${last.line} ${found}; correct or remove that line`);
  }
  const headings = isCount ? skipped.slice(0, -1) : skipped, [first] = headings;
  if (!first) return;
  const more = headings.length > 1 ? `, and so are the next ${headings.length - 1}` : "";
  const text = quote(first.cells.join(" "));
  contents.notices.push(`Line ${first.line}, ${text}, is taken as a heading${more}`);
}

function readWktRows(text: string, layout: Layout, column: number, contents: Contents): void {
  checkMarks(text, [",", "("]);
  const names = layout.header?.cells ?? [];
  const named = [/^name$/i, /^(?:\w+_|f)?id$/i].map((name) => names.findIndex((n) => name.test(n)));
  eachRow(text, layout, ({ cells, line }) => {
    const label = { name: nameFrom(cells[named[0]] || cells[named[1]]), place: `line ${line}` };
    if (!cells[column]) contents.leaveOut("row without geometry");
    else contents.attempt(label, () => readGeometries(cells[column], contents, label, line));
  });
}
