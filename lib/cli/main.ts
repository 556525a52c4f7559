import { InputError } from "../errors.ts";
import { parseArguments, UsageError } from "./arguments.ts";
import { HELP, VERSION } from "./help.ts";
import { solveCommand } from "./solve_command.ts";
import { print, warn } from "./terminal.ts";

/** Runs the command line and returns its exit status: 0 done, 1 bad input, 2 wrong usage. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    const { command, file, flags } = parseArguments(args);
    if (command === "solve") return await solveCommand(file, flags);
    if (command === "verify") {
      const { verifyCommand } = await import("./verify_command.ts");
      return await verifyCommand(file, flags);
    }
    await print(command === "version" ? `contiguous-guarding ${VERSION}` : HELP);
    return 0;
  } catch (error) {
    if (!(error instanceof InputError || error instanceof UsageError)) throw error;
    warn(error.message);
    if (error instanceof InputError) return 1;
    warn("Run with --help for the commands and their options.");
    return 2;
  }
}
