/** The little that is used of Deno's notebook kernel. */
export interface Kernel {
  /** This is declared to return a promise, but sends at once and returns nothing. */
  broadcast(type: string, content: Record<string, unknown>): unknown;
}

/** The kernel, or undefined outside a notebook. */
export function notebookKernel(): Kernel | undefined {
  try {
    return (globalThis as { Deno?: { jupyter: Kernel } }).Deno?.jupyter;
  } catch {
    // Outside its kernel, Deno throws at the mere mention of Jupyter.
    return undefined;
  }
}
