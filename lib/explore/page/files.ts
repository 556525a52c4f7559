// What comes into the page and what leaves it.
import { InputError } from "../../errors.ts";
import { parsePolygon } from "../../read/parse.ts";
import { Placement } from "../../theory/place_guards.ts";
import { draftOf } from "../draft.ts";
import { pageOf } from "../html.ts";
import { opened } from "../modes/shape_menu.ts";
import { draftShown } from "../places.ts";
import { saved, written } from "../saved.ts";
import type { Session } from "../session.ts";
import type { Change } from "../state.ts";

const MOST_BYTES = 64 * 2 ** 20;

/** The change that opens a file. `notice` is told what was left out or assumed. */
export async function opening(file: File, notice: (text: string) => void): Promise<Change> {
  if (file.size > MOST_BYTES) {
    throw new InputError("limit", "The file is over 64 MB, too large for a page; use solve");
  }
  return opened(draftOf(parsePolygon(await file.text(), { onNotice: notice })));
}

function download({ state }: Session, ending: string, type: string, text: string): void {
  const link = document.createElement("a"), { name } = draftShown(state).options;
  link.download = `${name?.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60) || "polygon"}.${ending}`;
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
export function downloadPage(session: Session, alone: boolean): void {
  const script = document.getElementById("program")!.textContent!;
  download(session, "html", "text/html", pageOf(script, { state: saved(session.state), alone }));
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
