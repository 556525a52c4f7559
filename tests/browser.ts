// Headless Chromium, for tests that use a page with a mouse and a keyboard.
import type { Browser } from "npm:playwright-core@1.64.1";
import { assert } from "./assert.ts";
import { needs, variable } from "./permissions.ts";
import { programPath } from "./programs.ts";

const executablePath = variable("CHROMIUM") || programPath("chromium", "chromium-browser");

const ARGS = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export async function launchBrowser(): Promise<Browser> {
  assert(executablePath, "There is no chromium on PATH or in CHROMIUM");
  const { chromium } = await import("npm:playwright-core@1.64.1");
  return await chromium.launch({ executablePath, args: ARGS });
}

/** A test with a browser. Without one, or with `ignore`, it is skipped, unless REQUIRE_BROWSER is set. */
export function browserTest(
  name: string,
  body: (browser: Browser, t: Deno.TestContext) => Promise<void>,
  { ignore = false } = {},
): void {
  needs("read", "write", "run", "env", "sys")(name, async (t) => {
    const browser = await launchBrowser();
    try {
      await body(browser, t);
    } finally {
      await browser.close();
    }
  }, {
    ignore: (ignore || !executablePath) && !variable("REQUIRE_BROWSER"),
    // Playwright leaves timers of its own running.
    sanitizeOps: false,
    sanitizeResources: false,
  });
}
