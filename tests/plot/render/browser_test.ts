// Opens saved pages in headless Chromium, and uses them with a mouse and a keyboard.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "npm:playwright-core@1.64.1";
import { type Figure, greedy, plot, Polygon, shapes, solve } from "../../../mod.ts";
import { assert, assertEquals, assertStringIncludes } from "../../assert.ts";
import { granted, needs, variable } from "../../permissions.ts";

const executablePath = variable("CHROMIUM") || (variable("PATH") ?? "").split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find((path) => granted("read") && existsSync(path));

/** The opacity of each path with a given attribute. */
const opacities = (page: Page, attribute: string): Promise<number[]> =>
  page.locator(`.mark-line path[${attribute}]`).evaluateAll((paths) =>
    paths.map((path) => Number(path.getAttribute("opacity")))
  );

const OPTIONS = {
  ignore: !executablePath && !variable("REQUIRE_BROWSER"),
  // Playwright leaves timers of its own running.
  sanitizeOps: false,
  sanitizeResources: false,
};
const test = needs("read", "write", "run", "env", "sys");

test("a saved page works offline in Chromium", async (t) => {
  assert(
    executablePath,
    "REQUIRE_BROWSER is set, but there is no chromium on PATH or in CHROMIUM",
  );
  const { chromium } = await import("npm:playwright-core@1.64.1");
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  const browser = await chromium.launch({ executablePath, args }),
    folder = await Deno.makeTempDir();
  try {
    const page = await browser.newPage({ offline: true }), problems: string[] = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => problems.push(message.text()));
    page.on(
      "request",
      (request) => /^(file|data):/.test(request.url()) || problems.push(request.url()),
    );
    const open = async (figure: Figure) => {
      const path = join(folder, "figure.html");
      await figure.save(path);
      await page.goto(pathToFileURL(path).href);
      await page.waitForSelector(".mark-line path", { state: "attached" });
    };
    const settled = () => page.evaluate("view.runAsync().then(() => {})");
    const text = async () => (await page.locator("#figure svg").textContent())!;

    await t.step("hovering a guard lights its chain and wedge, and dims the others", async () => {
      await open(plot(solve(shapes.comb(3))));
      const state = async () => ({
        ownWedge: (await opacities(page, 'fill="#e69f00"'))[0],
        ownChain: (await opacities(page, 'stroke="#e69f00"')).at(-1)!,
        otherChain: (await opacities(page, 'stroke="#0072b2"')).at(-1)!,
      });
      const before = await state();
      await page.locator('.mark-symbol path[fill="#e69f00"]').hover();
      await settled();
      const during = await state();
      assert(during.ownWedge > 2 * before.ownWedge && during.otherChain < before.otherChain / 2);
      assertEquals(during.ownChain, 1);
      assertStringIncludes(await page.locator("#tip").innerText(), "guard 1 at (");
      await page.mouse.move(1, 1);
      await settled();
      assertEquals(await state(), before);
    });

    await t.step("dragging pans, and Ctrl with the wheel zooms both axes alike", async () => {
      const box = async () =>
        (await page.locator('.mark-line path[fill="#f4f3ef"]').boundingBox())!;
      const before = await box(),
        x = before.x + before.width / 2,
        y = before.y + before.height / 2;
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 20, y, { steps: 2 });
      await page.mouse.up();
      await settled();
      assertEquals(Math.round((await box()).x - before.x), 20);
      await page.keyboard.down("Control");
      await page.mouse.wheel(0, -200);
      await page.keyboard.up("Control");
      await page.waitForFunction(
        `document.querySelector('path[fill="#f4f3ef"]').getBBox().width > ${before.width + 20}`,
      );
      const { width, height } = await box();
      assert(Math.abs(width / height - before.width / before.height) < 0.01);
    });

    await t.step("the slider steps through the greedy", async () => {
      await open(plot(greedy(shapes.comb(3))));
      const atEnd = (await opacities(page, "fill")).length;
      await page.locator("input[type=range]").press("Home");
      await settled();
      assertStringIncludes(await text(), "The greedy starts");
      const atStart = (await opacities(page, "fill")).length;
      await page.keyboard.press("ArrowRight");
      await settled();
      assertStringIncludes(await text(), "Step 1:");
      // A wedge and an arrowhead, against three wedges.
      assertEquals([(await opacities(page, "fill")).length, atEnd], [atStart + 2, atStart + 3]);
    });

    await t.step("a name full of markup is shown as it is", async () => {
      const name = "</script><img src=x onerror=alert(1)>";
      await open(plot(Polygon.from([[0, 0], [4, 0], [0, 3]], { name })));
      assertEquals(await page.title(), name);
      assertStringIncludes(await text(), name);
      assertEquals(await page.locator("img").count(), 0);
    });
    assertEquals(problems, []);
  } finally {
    await browser.close();
    await Deno.remove(folder, { recursive: true });
  }
}, OPTIONS);
