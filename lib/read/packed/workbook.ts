import readXlsx from "npm:read-excel-file@9.3.17/universal";
import { InputError, quote } from "../../errors.ts";
import { at, Contents, namesFrom } from "../contents.ts";
import { tooMany } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { readTable } from "../table/table.ts";
import { stored } from "./archive.ts";

/** The package makes every cell from A1 to the farthest one, filled or not. */
const MAX_CELLS = 5_000_000;

/** Reads each sheet of an xlsx workbook as a table. With several, each is a layer. */
export async function readWorkbook(
  files: ReadonlyMap<string, Uint8Array>,
  options: ReadOptions,
): Promise<Contents> {
  let cells = 0;
  for (const [name, file] of files) if (name.includes("worksheets/")) cells += extentOf(file);
  if (cells > MAX_CELLS) throw tooMany("The workbook", MAX_CELLS, "cells", "save the sheet as CSV");
  const all = await readXlsx(stored(files).buffer as ArrayBuffer).catch((cause) => {
    throw new InputError("syntax", "The workbook is damaged; save it again, or as CSV", { cause });
  });

  const contents = new Contents(), tables: { sheet: string; own: Contents }[] = [];
  let firstFault;
  for (const { sheet, data } of all.filter(({ data }) => data.length > 0)) {
    const own = new Contents();
    try {
      readTable(data.map((row) => row.map(cellOf).join("\t")).join("\n"), own, options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      at(`Sheet ${quote(sheet)}`, error);
      firstFault ??= error;
      // A sheet of notes is no polygon, but one with a bad cell may be the very one that is meant.
      if (["syntax", "no-polygon"].includes(error.code)) contents.leaveOut("sheet without points");
      else own.outlines.push({ ring: error });
    }
    if (own.outlines.length > 0) tables.push({ sheet, own });
  }
  if (tables.length === 0 && firstFault) throw firstFault;
  for (const { sheet, own } of tables) {
    const layers = namesFrom([sheet]), [level] = layers, place = `Sheet ${quote(sheet)}`;
    for (const outline of own.outlines) {
      const label = tables.length > 1 && { name: outline.name ?? level, layers, level, place };
      contents.outlines.push({ ...outline, ...label });
    }
    contents.notices.push(...own.notices.map((notice) => `${place}: ${notice}`));
    contents.rejoin ??= own.rejoin;
  }
  return contents;
}

function cellOf(value: unknown): string {
  if (typeof value === "number") return `${value}`;
  const text = value instanceof Date ? `on ${value.toJSON()}` : `${value ?? ""}`;
  return text && `"${text.replace(/\s/g, " ").replaceAll('"', '""')}"`;
}

/** The number of cells in the rectangle that a sheet's references span. */
function extentOf(sheet: Uint8Array): number {
  let columns = 1, rows = 1;
  const reference = /\s(?:r=["']|ref=["']\w{2,12}:)([A-Z]*)(\d+)["']/g;
  for (const [, letters, row] of new TextDecoder().decode(sheet).matchAll(reference)) {
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    [columns, rows] = [Math.max(columns, column), Math.max(rows, Number(row))];
  }
  return columns * rows;
}
