// Loading node:util for its parseArgs would add a quarter to the time that Deno takes to start.
import { quote } from "../errors.ts";

/** A command line that cannot be carried out, whatever the files hold. */
export class UsageError extends Error {}

const SWITCHES = [
  "json",
  "all",
  "outer-ring",
  "join-rooms",
  "repair",
  "vertex-guards",
  "whole-edges",
  "geographic",
  "planar",
] as const;
const VALUED = [
  "method",
  "from",
  "to",
  "start",
  "rings",
  "field-of-view",
  "range",
  "max-incidence",
  "time-budget",
  "pick",
  "at",
  "layers",
  "gap",
  "format",
  "columns",
  "decimal",
  "encoding",
  "tolerance",
  "mode",
] as const;

/** The name of every option. */
export const FLAGS: readonly string[] = [...SWITCHES, ...VALUED, "out", "help", "version"];

const READING = ["format", "columns", "decimal", "encoding", "tolerance", "geographic", "planar"];
const WALLS = ["layers", "gap", "join-rooms", "repair"];
const CHOOSING = ["pick", "at", "outer-ring"];
const CAMERA = ["field-of-view", "range", "max-incidence"];
const PROBLEM = ["method", "vertex-guards", "whole-edges", "rings", "from", "to", "start"];

/** The options that each command takes. */
const COMMANDS = {
  solve: [
    ...READING,
    ...WALLS,
    ...CHOOSING,
    ...CAMERA,
    ...PROBLEM,
    "all",
    "time-budget",
    "json",
    "out",
  ],
  show: [...READING, ...WALLS, "json", "out"],
  explore: [...READING, ...WALLS, ...CHOOSING, ...CAMERA, "mode", "out"],
  verify: ["json", "time-budget"],
};

/** The options given, by their names on the command line. */
export type Flags =
  & { [name in typeof SWITCHES[number]]?: true }
  & { [name in typeof VALUED[number]]?: string }
  & { out?: string[] };

/** A command line, taken apart. */
export interface Arguments {
  command: keyof typeof COMMANDS | "help" | "version";
  file: string;
  flags: Flags;
}

/** Reads a command line, or throws a `UsageError`. */
export function parseArguments(args: readonly string[]): Arguments {
  const words: string[] = [], flags: Record<string, true | string | string[]> = {};
  const end = args.includes("--") ? args.indexOf("--") : args.length, front = args.slice(0, end);
  if (front.includes("--help") || front.includes("-h") || args[0] === "help") {
    return { command: "help", file: "", flags: {} };
  }
  if (front.includes("--version")) return { command: "version", file: "", flags: {} };
  for (let i = 0; i < end; i++) {
    if (!/^-./s.test(args[i])) {
      words.push(args[i]);
      continue;
    }
    const [, name, attached] = /^--([^=]*)(?:=(.*))?$/s.exec(args[i]) ?? [];
    if (!FLAGS.includes(name)) throw unknown(args[i].split("=")[0]);
    if (name !== "out" && !(VALUED as readonly string[]).includes(name)) {
      if (attached !== undefined) throw new UsageError(`--${name} takes no value`);
      flags[name] = true;
      continue;
    }
    // A value may start with one dash, as in "--from -3,0".
    const value = attached ?? (args[i + 1]?.startsWith("--") ? undefined : args[++i]);
    if (!value) throw new UsageError(`--${name} needs a value`);
    if (name !== "out" && name in flags) throw new UsageError(`--${name} is given twice`);
    flags[name] = name === "out" ? [...flags.out as string[] ?? [], value] : value;
  }
  const [command, file = "", extra] = [...words, ...args.slice(end + 1)];
  if (!isCommand(command)) {
    const found = command === undefined ? "" : `, found ${quote(command)}`;
    const names = Object.keys(COMMANDS).join(", ");
    throw new UsageError(`Expected a command (${names}) and a file${found}`);
  }
  const stray = Object.keys(flags).find((name) => !COMMANDS[command].includes(name));
  if (stray) {
    const owners = Object.entries(COMMANDS).filter(([, names]) => names.includes(stray));
    const fitting = owners.map(([name]) => name).join(" and ");
    throw new UsageError(`--${stray} is for ${fitting}, not for ${command}`);
  }
  if (!file && command !== "explore") {
    throw new UsageError(`${command} needs a file, or - for standard input`);
  }
  if (extra !== undefined) {
    throw new UsageError(`${command} takes one file, and ${quote(extra)} is a second`);
  }
  return { command, file, flags };
}

function isCommand(word = ""): word is keyof typeof COMMANDS {
  return Object.hasOwn(COMMANDS, word);
}

function unknown(written: string): UsageError {
  const stem = written.replace(/^-+/, "").toLowerCase().slice(0, 3);
  const like = FLAGS.filter((name) => stem && name.startsWith(stem)).map((name) => `--${name}`);
  const hint = like.length > 0 ? `; did you mean ${like.join(" or ")}?` : "";
  return new UsageError(`There is no option ${quote(written)}${hint}`);
}
