import type { ProgressBar } from "../progress.ts";
import { notebookKernel } from "./kernel.ts";

/** Work that ends within this many milliseconds shows nothing. */
const PATIENCE = 500;
const CELLS = 24;

/** A place that shows one line at a time. */
interface Screen {
  show(line: string): void;
  clear(): void;
}

/** The little that is used of Node's globals, which may be missing. */
interface Host {
  process?: { stderr?: { isTTY?: boolean; columns?: number; write(text: string): unknown } };
}

let barsShown = 0;

function notebook(): Screen | null {
  const jupyter = notebookKernel();
  if (!jupyter) return null;
  const transient = { display_id: `contiguous-guarding-progress-${barsShown++}` };
  let type = "display_data";
  const send = (data: Record<string, string>): void => {
    jupyter.broadcast(type, { data, metadata: {}, transient });
    type = "update_display_data";
  };
  return { show: (line) => send({ "text/plain": line }), clear: () => send({}) };
}

function terminal(): Screen | null {
  const stderr = (globalThis as Host).process?.stderr;
  if (!stderr?.isTTY) return null;
  // A line that wrapped could not be written over.
  const show = (line: string) =>
    stderr.write(`\r${line.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  return { show, clear: () => show("") };
}

/**
 * A bar for one piece of work, in the notebook's cell or else on the terminal's stderr. It shows
 * nothing for the first half second, and leaves nothing behind.
 */
export function progressBar(): ProgressBar {
  const started = Date.now();
  let screen: Screen | null | undefined;
  return {
    update(fraction, task) {
      if (Date.now() - started < PATIENCE) return;
      if (screen === undefined) screen = notebook() ?? terminal();
      const share = Math.max(0, Math.min(fraction || 0, 1)), full = Math.round(share * CELLS);
      const percent = `${Math.floor(100 * share)}%`.padStart(4);
      screen?.show(`${"█".repeat(full)}${"░".repeat(CELLS - full)} ${percent}  ${task}`);
    },
    close() {
      screen?.clear();
      screen = null;
    },
  };
}
