// What comes into the page and what leaves it.
import { InputError } from "../../errors.ts";
import { parseGuarding } from "../../guarding/read_result.ts";
import { isPacked } from "../../read/decode.ts";
import { parsePlan } from "../../read/parse.ts";
import { Placement } from "../../theory/place_guards.ts";
import { attempt, limitsOf, written } from "../draft.ts";
import { inPageWords, opening } from "../drawing.ts";
import { pageOf } from "../html.ts";
import { draftShown } from "../places.ts";
import type { Session } from "../session.ts";
import type { Change } from "../state.ts";

const MOST_BYTES = 64 * 2 ** 20;

/** The limits that a result file was found under. */
function cameraIn(bytes: Uint8Array): Change {
  const result = attempt(() => parseGuarding(new TextDecoder().decode(bytes)));
  const camera = result instanceof InputError ? undefined : result.problem.camera;
  return camera ? { camera: limitsOf(camera) } : {};
}

/** The change that opens a file, or that tells why it cannot be opened. */
export async function reading(file: File): Promise<Change> {
  try {
    if (file.size > MOST_BYTES) throw new InputError("limit", "A page takes files up to 64 MB");
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isPacked(bytes)) {
      const advice = "open it with the command explore, or with explore(await readPlan(path))";
      throw new InputError(
        "syntax",
        `A page reads no archive, spreadsheet or shapefile; ${advice}`,
      );
    }
    return { ...opening(parsePlan(bytes, { onNotice: () => {} })), ...cameraIn(bytes) };
  } catch (error) {
    const why = error instanceof InputError ? inPageWords(error) : "The file cannot be read";
    return { notice: { text: `${file.name}: ${why}`, bad: true } };
  }
}

function download({ state }: Session, ending: string, type: string, text: string): void {
  const link = document.createElement("a"), { name } = draftShown(state).options;
  link.download = `${
    name?.match(/[\p{L}\p{N}]+/gu)?.join("-").slice(0, 60) || "polygon"
  }.${ending}`;
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The result file of the guards on show, or the bare rings while there are none. */
export function downloadResult(session: Session): void {
  const { view: { polygon, guards, guarding }, state } = session;
  const result = guarding ??
    (polygon && guards.length > 0
      ? new Placement(polygon, guards)
      : draftShown(state).rings.map((ring) => ring.map(written)));
  download(session, "json", "application/json", `${JSON.stringify(result)}\n`);
}

/** This page as it now stands, with no link to a kernel. */
export function downloadPage(session: Session): void {
  const script = document.getElementById("program")!.textContent!;
  download(session, "html", "text/html", pageOf(script, session.state));
}

/** Puts text on the clipboard, and tells whether the browser allowed it. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A sandbox may refuse that, and yet copy what is selected.
    return document.execCommand("copy");
  }
}
