import { quote } from "../errors.ts";
import { explore } from "../explore/explorer.ts";
import { type ExploreMode, MODES } from "../explore/state.ts";
import { fileError } from "../file_error.ts";
import { Plan } from "../read/choose/plan.ts";
import { at } from "../read/contents.ts";
import { type Flags, UsageError } from "./arguments.ts";
import { contentsIn, labelOf, readingOf } from "./input.ts";
import { checkOutputs } from "./outputs.ts";
import { cameraOf } from "./settings.ts";
import { warn } from "./terminal.ts";

/** What opens a file in the user's browser. */
const OPENERS: Record<string, string> = { darwin: "open", windows: "explorer" };

/** Runs `explore`, with `file` empty for none, and returns the exit status. */
export async function exploreCommand(file: string, flags: Flags): Promise<number> {
  const mode = flags.mode as ExploreMode | undefined, { out } = flags;
  if (mode && !MODES.includes(mode)) {
    throw new UsageError(`Expected --mode to be one of ${MODES.join(", ")}, found ${quote(mode)}`);
  }
  const reading = readingOf(file, flags), options = { mode, camera: cameraOf(flags) };
  await checkOutputs(out ?? [], file, [".html"]);
  const plan = file ? new Plan(await contentsIn(file, reading), reading) : undefined;
  let explorer;
  try {
    explorer = explore(plan, options);
  } catch (error) {
    throw at(labelOf(file), error);
  }
  const paths = out ?? [await temporaryPage()];
  for (const path of paths) {
    await explorer.save(path);
    warn(`Wrote ${path}`);
  }
  if (!out && !await opened(paths[0])) warn("Open that file in a browser.");
  return 0;
}

async function temporaryPage(): Promise<string> {
  try {
    return await Deno.makeTempFile({ prefix: "contiguous-guarding-", suffix: ".html" });
  } catch (cause) {
    throw fileError("write", "a temporary file", cause);
  }
}

/** Starts the browser, and tells whether that seems to have worked. It never asks for leave. */
async function opened(path: string): Promise<boolean> {
  const command = OPENERS[Deno.build.os] ?? "xdg-open";
  if (Deno.permissions.querySync({ name: "run", command }).state !== "granted") return false;
  try {
    const quiet = { stdin: "null", stdout: "null", stderr: "null" } as const;
    const child = new Deno.Command(command, { args: [path], ...quiet }).spawn();
    // Some openers stay until the browser is closed, and that of Windows always reports failure.
    const stays = new Promise<boolean>((resolve) => setTimeout(resolve, 1000, true));
    const ends = child.status.then(({ success }) => success || Deno.build.os === "windows");
    return await Promise.race([stays, ends]).finally(() => child.unref());
  } catch {
    return false;
  }
}
