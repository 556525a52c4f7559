import { CONTROLS, printable } from "../read/contents.ts";
import { codeOf, fileError } from "../file_error.ts";
import { FLAGS } from "./arguments.ts";

const encoder = new TextEncoder();

/** Writes lines to standard output. Returns false once nobody reads them, which is no error. */
export async function print(text: string): Promise<boolean> {
  try {
    for (let rest = encoder.encode(`${text}\n`); rest.length > 0;) {
      rest = rest.subarray(await Deno.stdout.write(rest));
    }
    return true;
  } catch (cause) {
    if (["EPIPE", "BrokenPipe"].includes(codeOf(cause))) return false;
    throw fileError("write", "the output", cause);
  }
}

/** A value as JSON in which nothing can steer a terminal. */
export function safeJson(value: unknown): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(CONTROLS, (run) => [...run].map(escape).join(""));
}

export function printJson(value: unknown): Promise<boolean> {
  return print(safeJson(value));
}

/** Writes a message of the library to standard error, as one line. */
export function warn(message: string): void {
  warnVerbatim([inFlags(message)]);
}

/** Writes lines to standard error. */
export function warnVerbatim(lines: readonly string[]): void {
  try {
    for (let rest = encoder.encode(`${lines.map(printable).join("\n")}\n`); rest.length > 0;) {
      rest = rest.subarray(Deno.stderr.writeSync(rest));
    }
  } catch {
    // With standard error closed there is nowhere left to complain; the exit status still tells.
  }
}

/** Text that is quoted, whole or cut short, and else the mention of an option. */
const QUOTED_OR_OPTION =
  /"(?:[^"\\]|\\.){0,58}"|".{56}\.\.\.|\b(set )?the option (\w+)( to false| to)?/g;

/** The library's messages say "the option outerRing" where a user here needs "--outer-ring". */
export function inFlags(message: string): string {
  return message.replace(QUOTED_OR_OPTION, (whole, set?: string, name = "", to = "") => {
    const flag = name.replace(/[A-Z]/g, (capital: string) => `-${capital.toLowerCase()}`);
    if (!FLAGS.includes(flag)) return whole;
    if (!set) return `--${flag}${to}`;
    return flag === "geographic" ? "pass --planar" : `pass --${flag}`;
  });
}

/** Text as one word of a shell's command. */
export function shellWord(text: string): string {
  return /^[\p{L}\d_.,/:+-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** Rows as lines of a table whose first columns hold numbers. A column with no entry is dropped. */
export function columns(rows: readonly (readonly string[])[], numbers: number): string[] {
  const widths = rows[0].map((_, i) =>
    rows.slice(1).some((row) => row[i])
      ? rows.reduce((most, row) => Math.max(most, row[i].length), 0)
      : 0
  );
  return rows.map((row) =>
    row.map((cell, i) => i < numbers ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))
      .filter((_, i) => widths[i] > 0).join("  ").trimEnd()
  );
}
