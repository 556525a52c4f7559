import { printable } from "../read/contents.ts";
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

/** Writes one line to standard error. */
export function warn(message: string): void {
  try {
    for (let rest = encoder.encode(`${inFlags(printable(message))}\n`); rest.length > 0;) {
      rest = rest.subarray(Deno.stderr.writeSync(rest));
    }
  } catch {
    // With standard error closed there is nowhere left to complain; the exit status still tells.
  }
}

/** The library's messages say "the option outerRing" where a user here needs "--outer-ring". */
export function inFlags(message: string): string {
  return message.replace(/\bthe option (\w+)/g, (whole, name: string) => {
    const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return FLAGS.includes(flag) ? `--${flag}` : whole;
  });
}
