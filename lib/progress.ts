import { InputError, quote } from "./errors.ts";

/** Told the share done, from 0 to 1, of the named part of a long computation. */
export type ProgressListener = (fraction: number, task: string) => void;

/** How to follow and limit long work. */
export interface WorkOptions {
  /**
   * A listener for progress, or `false` for silence. By default, work that lasts more than a moment
   * shows a bar in a notebook or a terminal.
   */
  progress?: ProgressListener | boolean;
  /** The most seconds to spend. Past it the call throws an `InputError` with code `"budget"`. */
  timeBudget?: number;
}

/** A display of progress that can be taken down again. */
export interface ProgressBar {
  update: ProgressListener;
  close(): void;
}

let makeBar: (() => ProgressBar) | undefined;

/** Sets what shows progress when the caller gives no listener. Geometry itself draws nothing. */
export function setDefaultProgressBar(make: () => ProgressBar): void {
  makeBar = make;
}

/** The least milliseconds between two reports. */
const INTERVAL = 100;

/**
 * Runs `work`, which should call `tick` often: that reports progress, and throws once the time
 * budget is spent. `advice` ends the message of that error.
 */
export function withProgress<T>(
  { progress = true, timeBudget = Infinity }: WorkOptions,
  advice: string,
  work: (tick: ProgressListener) => T,
): T {
  if (typeof timeBudget !== "number" || !(timeBudget > 0)) {
    const message = `Expected a time budget of more than 0 seconds, found ${quote(timeBudget)}`;
    throw new InputError("bad-option", message);
  }
  const bar = progress === true ? makeBar?.() : undefined;
  const listener = typeof progress === "function" ? progress : bar?.update;
  const deadline = Date.now() + 1000 * timeBudget;
  let reportedAt = -Infinity;
  try {
    return work((fraction, task) => {
      const now = Date.now();
      if (now > deadline) {
        const place = `${Math.floor(100 * fraction)}% of "${task}"`;
        throw new InputError(
          "budget",
          `The budget of ${timeBudget} s ran out at ${place}; ${advice}`,
        );
      }
      if (now - reportedAt < INTERVAL) return;
      reportedAt = now;
      listener?.(fraction, task);
    });
  } finally {
    bar?.close();
  }
}
