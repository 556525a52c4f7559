import { InputError } from "../errors.ts";
import { type Arguments, parseArguments, UsageError } from "./arguments.ts";
import { HELP, VERSION } from "./help.ts";
import { solveCommand } from "./solve_command.ts";
import { print, warn } from "./terminal.ts";

/** Runs the command line and returns its exit status: 0 done, 1 bad input, 2 wrong usage. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    const parsed = parseArguments(args);
    try {
      return await run(parsed);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      await (await import("./refusal.ts")).explain(error, parsed);
      return 1;
    }
  } catch (error) {
    if (!(error instanceof InputError || error instanceof UsageError)) throw error;
    warn(error.message);
    if (error instanceof InputError) return 1;
    warn("Run with --help for the commands and their options.");
    return 2;
  }
}

/** A run loads only the command that it needs. */
async function run({ command, file, flags }: Arguments): Promise<number> {
  switch (command) {
    case "solve":
      return await solveCommand(file, flags);
    case "show":
      return await (await import("./show_command.ts")).showCommand(file, flags);
    case "explore":
      return await (await import("./explore_command.ts")).exploreCommand(file, flags);
    case "verify":
      return await (await import("./verify_command.ts")).verifyCommand(file, flags);
    default:
      await print(command === "version" ? `contiguous-guarding ${VERSION}` : HELP);
      return 0;
  }
}
