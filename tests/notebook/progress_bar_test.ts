import { progressBar } from "../../lib/notebook/progress_bar.ts";
import { assertEquals } from "../assert.ts";

/** Runs `work` with a clock that it can wind on, and with a property of a global replaced. */
function pretending(
  object: object,
  key: string,
  value: unknown,
  work: (wait: (ms: number) => void) => void,
) {
  const { now } = Date, original = Object.getOwnPropertyDescriptor(object, key)!;
  let time = 0;
  Date.now = () => time;
  Object.defineProperty(object, key, { value, configurable: true });
  try {
    work((ms) => time += ms);
  } finally {
    Date.now = now;
    Object.defineProperty(object, key, original);
  }
}

function halfDone(wait: (ms: number) => void): void {
  const bar = progressBar();
  wait(499);
  bar.update(0.1, "Early");
  wait(1);
  bar.update(0.5, "Walking");
  bar.close();
}

Deno.test("the bar waits half a second, fits the terminal, and wipes itself", () => {
  const written: string[] = [];
  const stderr = { isTTY: true, columns: 36, write: (text: string) => written.push(text) };
  pretending(globalThis, "process", { stderr }, halfDone);
  assertEquals(written, [`\r${"█".repeat(12)}${"░".repeat(12)}  50%  Walk\x1b[K`, "\r\x1b[K"]);
});

Deno.test("in a notebook the bar is one output, emptied at the end", () => {
  const sent: unknown[] = [];
  const broadcast = (type: string, { data }: { data: object }) => void sent.push([type, data]);
  pretending(globalThis, "Deno", { jupyter: { broadcast } }, halfDone);
  assertEquals(sent, [
    ["display_data", { "text/plain": `${"█".repeat(12)}${"░".repeat(12)}  50%  Walking` }],
    ["update_display_data", {}],
  ]);
});
