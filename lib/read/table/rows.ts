import { InputError } from "../../errors.ts";
import { countOf, tooMany } from "../limits.ts";

/** A row that is not blank. */
export interface Row {
  /** The line on which it starts, from 1. */
  readonly line: number;
  /** Trimmed and unquoted, without the empty ones at the end. */
  readonly cells: string[];
  /** For a comment, its mark with the space after it. The cells are those of the rest. */
  readonly comment?: string;
  /** Whether a blank line, or a row of empty cells, comes right before it. */
  readonly isApart: boolean;
}

/** As many as a spreadsheet has. */
const MAX_COLUMNS = 16_384;
/** A spreadsheet's failed formula is a bad cell and not a comment. */
const COMMENT = /^(?:#(?!N\/A|NV\b|[A-Z/0]+[!?]|#{2,}[,;\t])|\/\/|%)\s*/;

/** Splits a table into rows, one at a time. The separator " " is any run of spaces and tabs. */
export class Rows {
  #index = 0;
  #line = 1;

  constructor(readonly text: string, readonly separator: string) {}

  next(): Row | undefined {
    const { text } = this;
    for (let isApart = false; this.#index < text.length; isApart = true) {
      const start = this.#index, line = this.#line++, end = this.#endOfLine(start);
      let content = text.slice(start, end);
      this.#index = end + 1;
      const first = content.charCodeAt(0), isDigit = first >= 0x30 && first <= 0x39;
      const comment = isDigit ? undefined : COMMENT.exec(content.trimStart())?.[0];
      if (comment) content = content.trimStart().slice(comment.length).replaceAll('"', "");
      const cells = content.includes('"') ? this.#quoted(start, line) : this.#plain(content);
      if (cells.length > MAX_COLUMNS) {
        throw tooMany(`Line ${line}`, MAX_COLUMNS, "columns", "put each point on its own line");
      }
      while (cells.length > 0 && cells[cells.length - 1] === "") cells.pop();
      if (cells.length > 0) return { line, cells, comment, isApart };
    }
  }

  #endOfLine(from: number): number {
    const end = this.text.indexOf("\n", from);
    return end < 0 ? this.text.length : end;
  }

  #plain(content: string): string[] {
    if (this.separator !== " ") {
      const cells = content.split(this.separator, MAX_COLUMNS + 1);
      for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
      return cells;
    }
    const cells: string[] = [];
    for (let i = 0, start = 0; i <= content.length && cells.length <= MAX_COLUMNS; i++) {
      if (i < content.length && content.charCodeAt(i) > 32) continue;
      if (i > start) {
        const cell = content.slice(start, i);
        if (cell === "#" || cell === "//") break;
        // The unit in "x (m)" is no column.
        if (cells.length > 0 && cell.length < 12 && isUnit(cell)) cells[cells.length - 1] += cell;
        else cells.push(cell);
      }
      start = i + 1;
    }
    return cells;
  }

  /** Reads a row in which a quoted cell may hold separators, line ends and doubled quotes. */
  #quoted(start: number, line: number): string[] {
    const { text, separator } = this, cells: string[] = [];
    const parts = (c: string): boolean => c === separator || (separator === " " && c === "\t");
    let i = start;
    do {
      while (text[i] === " " || (text[i] === "\t" && separator !== "\t")) i++;
      let cell = "";
      if (text[i] === '"') {
        let close = text.indexOf('"', i + 1);
        while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
        const inner = text.slice(i + 1, close), breaks = close < 0 ? 0 : countOf(inner, "\n");
        const after = text.slice(close + 1, close + 20).replace(
          /^ +/,
          separator === " " ? " " : "",
        );
        // Two stray quotes would otherwise swallow the rows between them.
        if (close < 0 || (breaks > 0 && after !== "" && after[0] !== "\n" && !parts(after[0]))) {
          const message = `Line ${line}: A quote is opened and not closed; close or remove it`;
          throw new InputError("syntax", message);
        }
        cell = inner.replaceAll('""', '"');
        this.#line += breaks;
        i = close + 1;
      }
      const rest = i;
      while (i < text.length && text[i] !== "\n" && !parts(text[i])) i++;
      cells.push((cell + text.slice(rest, i)).trim());
    } while (parts(text[i++]) && cells.length <= MAX_COLUMNS);
    this.#index = i;
    return cells;
  }
}

function isUnit(cell: string): boolean {
  return (cell[0] === "(" || cell[0] === "[") && /^.[^\d]+[)\]]$/.test(cell);
}
