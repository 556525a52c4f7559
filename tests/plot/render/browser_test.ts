// Opens saved pages in headless Chromium, and uses them with a mouse and a keyboard.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "npm:playwright-core@1.64.1";
import { type Figure, greedy, plot, Polygon, shapes, slider, solve } from "../../../mod.ts";
import { assert, assertEquals, assertStringIncludes } from "../../assert.ts";
import { browserTest } from "../../browser.ts";
import { inFolder } from "../../files.ts";
import { gallery, WITH_SLIDERS } from "../gallery.ts";

/** The opacity of each path with a given attribute. */
const opacities = (page: Page, attribute: string): Promise<number[]> =>
  page.locator(`.mark-line path[${attribute}]`).evaluateAll((paths) =>
    paths.map((path) => Number(path.getAttribute("opacity")))
  );

browserTest("a saved page works offline in Chromium", (browser, t) =>
  inFolder(async (folder) => {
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
      await page.waitForSelector(".role-mark path", { state: "attached" });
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

    for (const name of WITH_SLIDERS) {
      await t.step(`a slider taken away and back leaves the same pixels: ${name}`, async () => {
        await open(await gallery[name]());
        const control = page.locator("input[type=range]").last(),
          start = await control.inputValue();
        const picture = async () => (await settled(), page.locator("#figure svg").screenshot());
        const before = await picture();
        await control.press(start === "0" ? "End" : "Home");
        assert(!before.equals(await picture()));
        for (const key of ["End", "ArrowLeft", "Home", "ArrowRight", "End"]) {
          await control.press(key);
        }
        await control.fill(start);
        assert(before.equals(await picture()));
      });
    }

    await t.step(
      "play runs from the start to the end, stops there, and can be paused",
      async () => {
        await open(
          slider(Array.from({ length: 60 }, (_, i) => i + 1), (x) => [[0, 0], [x, 1]], { at: 57 }),
        );
        const play = page.getByRole("checkbox", { name: "play" });
        const position = async () => Number(await page.locator("input[type=range]").inputValue());
        await play.click();
        await page.waitForFunction("view.signal('slider') === 59 && !view.signal('slider_plays')");
        assertEquals([await position(), await play.isChecked()], [59, false]);
        await play.click();
        await page.waitForFunction("view.signal('slider') > 1 && view.signal('slider') < 59");
        await play.click();
        const paused = await position();
        await page.waitForTimeout(400);
        assertEquals(await position(), paused);
      },
    );

    await t.step("a name full of markup is shown as it is", async () => {
      const name = "</script><img src=x onerror=alert(1)>";
      await open(plot(Polygon.from([[0, 0], [4, 0], [0, 3]], { name })));
      assertEquals(await page.title(), name);
      assertStringIncludes(await text(), name);
      assertEquals(await page.locator("img").count(), 0);
    });
    assertEquals(problems, []);
  }));
