import { InputError } from "../errors.ts";
import type { ResultDocument } from "../guarding/write_result.ts";
import { verify } from "../guarding/verify/verify.ts";
import { progressBar } from "../notebook/progress_bar.ts";
import { setDefaultProgressBar } from "../progress.ts";
import { at, printable } from "../read/contents.ts";
import { decode } from "../read/decode.ts";
import { tidy } from "../read/detect.ts";
import { parseJsonValues } from "../read/json/syntax.ts";
import { grouped, plural } from "../text.ts";
import { describeCamera } from "../visibility/camera/camera.ts";
import type { Flags } from "./arguments.ts";
import { bytesOf, labelOf } from "./input.ts";
import { positive } from "./settings.ts";
import { print, printJson } from "./terminal.ts";

/** Runs `verify` and returns the exit status. */
export async function verifyCommand(file: string, flags: Flags): Promise<number> {
  const timeBudget = positive(flags, "time-budget"), bytes = await bytesOf(file);
  let result, verdict;
  try {
    result = documentIn(tidy(decode(bytes).text));
    setDefaultProgressBar(progressBar);
    verdict = verify(result, { timeBudget });
  } catch (error) {
    throw at(labelOf(file), error);
  }
  const { ok, problems } = verdict;
  const report = ok ? [`Verified: ${claimOf(result)}`] : ["Not verified:", ...problems];
  await (flags.json ? printJson(verdict) : print(report.map(printable).join("\n  ")));
  return ok ? 0 : 1;
}

function documentIn(text: string): ResultDocument {
  const advice = "solve --json writes one";
  if (!/^\s*[{/]/.test(text)) throw new InputError("bad-result", `This is no result; ${advice}`);
  try {
    return JSON.parse(text);
  } catch {
    // The slower parser names the line of a fault, or finds the lines of `--all`.
    const values = parseJsonValues(text);
    if (values.length === 1) return values[0] as ResultDocument;
    const message = `Expected one result, found ${grouped(values.length)}; verify each by itself`;
    throw new InputError("bad-result", message);
  }
}

function claimOf({ count, lowerBound, problem }: ResultDocument): string {
  const guards = [
    plural(count, "guard"),
    problem?.camera && `(${describeCamera(problem.camera)})`,
    problem?.vertexGuards && "at vertices",
    problem?.wholeEdges && "on whole edges",
    count === 1 ? "covers" : "cover",
    problem?.stretch ? "the stretch of wall" : "the wall",
    problem?.rings &&
    `of ${problem.rings.length > 1 ? "rings" : "ring"} ${problem.rings.join(", ")}`,
  ].filter(Boolean).join(" ");
  if (count === lowerBound) return `${guards}, and no fewer can`;
  return lowerBound > 1 ? `${guards}, and at least ${grouped(lowerBound)} are needed` : guards;
}
