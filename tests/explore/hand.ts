// Uses an explorer in Chromium as a person would, with real pointer and key input.
import type {
  Browser,
  BrowserContextOptions,
  FrameLocator,
  Page,
} from "npm:playwright-core@1.64.1";
import type { Explorer, Polygon } from "../../mod.ts";
import { assertEquals } from "../assert.ts";
import { browserTest } from "../browser.ts";

export type XY = [number, number];
/** A handle by its name, or a point of the plane. */
type Target = string | XY;

export class Hand {
  #pixel = (point: XY) => point;

  /** `root` is the page, or the frame within it that holds the explorer. */
  constructor(readonly page: Page, readonly root: Page | FrameLocator = page) {}

  /** Learns where the plane lies on the screen, from the floor of the polygon on show. */
  async sight(polygon: Polygon, floor = "#shapes path") {
    const box = (await this.root.locator(floor).first().boundingBox())!;
    const [left, low, right, high] = polygon.boundary.bounds();
    this.#pixel = ([x, y]) => [
      box.x + box.width * (x - left) / (right - left),
      box.y + box.height * (polygon.yDown ? y - low : high - y) / (high - low),
    ];
  }

  button(name: string) {
    return this.root.getByRole("button", { name, exact: true });
  }

  async pixel(target: Target): Promise<XY> {
    if (typeof target !== "string") return this.#pixel(target);
    const { x, y, width, height } = (await this.button(target).boundingBox())!;
    return [x + width / 2, y + height / 2];
  }

  async hover(target: Target) {
    await this.page.mouse.move(...await this.pixel(target), { steps: 3 });
  }

  async click(...targets: Target[]) {
    for (const target of targets) await this.page.mouse.click(...await this.pixel(target));
  }

  async doubleClick(target: Target) {
    await this.page.mouse.dblclick(...await this.pixel(target));
  }

  /** Presses on one target and moves to another, without letting go. */
  async hold(from: Target, to: Target) {
    await this.hover(from);
    await this.page.mouse.down();
    await this.hover(to);
  }

  async drag(from: Target, to: Target) {
    await this.hold(from, to);
    await this.page.mouse.up();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  status() {
    return this.root.getByRole("status").first().innerText();
  }

  reading() {
    return this.root.locator(".reading").innerText();
  }

  /** The name and place of the handle in hand. */
  readout() {
    return this.root.locator(".readout").innerText();
  }

  /** The shapes, with their attributes in a fixed order. */
  picture() {
    return this.root.locator("#shapes > *").evaluateAll((shapes) =>
      shapes.map((shape) =>
        [...shape.attributes].map(({ name, value }) => `${name}=${value}`).sort() +
        shape.textContent
      ).join("\n")
    );
  }

  /** What "Copy as code" gives. */
  async code() {
    await this.button("Copy as code").click();
    const code = await this.root.getByRole("textbox", { name: "Code" }).inputValue();
    await this.button("Close").click();
    return code;
  }

  /** The name and text of the file that a button downloads. */
  async download(label: string) {
    const started = this.page.waitForEvent("download");
    await this.button(label).click();
    const file = await started;
    return { name: file.suggestedFilename(), text: await Deno.readTextFile(await file.path()) };
  }

  /** Chooses a file with the "Open…" button, and waits until the page has dealt with it. */
  async open(name: string, text: string) {
    const asked = this.page.waitForEvent("filechooser");
    await this.button("Open…").click();
    const { Buffer } = await import("node:buffer");
    await (await asked).setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await this.root.locator("[aria-busy]").waitFor({ state: "detached" });
  }
}

export const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };

/** A test of some steps, each of which opens an explorer of its own in one browser. */
export function pageTest(name: string, steps: (step: Step) => void) {
  browserTest(name, async (browser, t) => {
    const all: Parameters<Step>[] = [];
    steps((...step) => all.push(step));
    for (const [name, ...rest] of all) await t.step(name, () => using(browser, ...rest));
  });
}

type Step = (
  name: string,
  explorer: Explorer | string,
  body: (hand: Hand) => Promise<void>,
  options?: BrowserContextOptions,
) => void;

/** Opens an explorer's page offline. Any error, log line or request in it fails the test. */
export async function using(
  browser: Browser,
  explorer: Explorer | string,
  body: (hand: Hand) => Promise<void>,
  options: BrowserContextOptions = {},
) {
  const page = await browser.newPage({
    offline: true,
    viewport: { width: 1000, height: 640 },
    ...options,
  });
  const problems: string[] = [], hand = new Hand(page);
  page.on("pageerror", (error) => problems.push(error.stack ?? error.message));
  page.on("console", (message) => problems.push(message.text()));
  page.on("request", (sent) => /^(data|blob):/.test(sent.url()) || problems.push(sent.url()));
  try {
    await page.setContent(typeof explorer === "string" ? explorer : await explorer.toHtml());
    assertEquals(problems, []);
    if (typeof explorer !== "string" && !explorer.report().settings.choosing) {
      await hand.sight(explorer.polygon);
    }
    await body(hand);
    assertEquals(problems, []);
  } finally {
    await page.close();
  }
}
