import { explore, Polygon, shapes, solve } from "../../../mod.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "../../assert.ts";
import { type Hand, pageTest, PHONE, type XY } from "../hand.ts";

const U = [[0, 0], [30, 0], [30, 20], [20, 20], [20, 10], [10, 10], [10, 20], [0, 20]];
const u = Polygon.from(U);
const TWO = "2 guards, proven optimal", ONE = "1 guard, proven optimal";

pageTest("Draw", (step) => {
  const corners = (hand: Hand) => hand.page.getByRole("button", { name: /^Vertex \d+$/ }).count();

  step(
    "the count follows a corner before it is let go, and undo and redo do",
    explore(u),
    async (hand) => {
      const first = await hand.picture();
      assertEquals(await hand.status(), TWO);
      await hand.drag("Vertex 4", [16, 10]);
      await hand.hold("Vertex 5", [14, 18]);
      await hand.page.mouse.up();
      await hand.hold("Vertex 4", [16, 18]);
      assertEquals([await hand.status(), await hand.readout()], [ONE, "Vertex 4 (16, 18)"]);
      await hand.page.mouse.up();
      await hand.press("Control+z", "Control+z", "Control+z", "Control+z");
      assertEquals(await hand.picture(), first);
      for (let i = 0; i < 3; i++) await hand.button("Redo").click();
      assertEquals([await hand.status(), await hand.button("Redo").isDisabled()], [ONE, true]);
    },
  );

  step("a crossing is marked while it lasts, and loses nothing", explore(u), async (hand) => {
    const first = await hand.picture();
    await hand.drag("Vertex 4", [20, -1]);
    assertMatch(await hand.reading(), /crosses itself at/);
    assertEquals([await hand.status(), await corners(hand)], ["Not a polygon", 8]);
    assertStringIncludes(await hand.code(), "[20, -1]");
    await hand.button("Walk").click();
    await hand.drag("Vertex 4", [20, 10]);
    await hand.button("Draw").click();
    assertEquals(await hand.picture(), first);
    await hand.hold("Vertex 4", [20, -1]);
    await hand.press("Escape");
    await hand.page.mouse.up();
    assertEquals(await hand.picture(), first);
  });

  step(
    "corners are added and deleted, but a triangle keeps its three",
    explore(u),
    async (hand) => {
      await hand.drag([15, 0], [15, -1]);
      assertStringIncludes(await hand.code(), "[0, 0], [15, -1], [30, 0]");
      await hand.doubleClick("Vertex 1");
      assertEquals(await corners(hand), 8);
      await hand.click("Vertex 3");
      await hand.button("Delete").click();
      await hand.click("Vertex 3");
      await hand.press(...Array(9).fill("Delete"));
      assertEquals([await corners(hand), await hand.status()], [3, ONE]);
    },
  );

  step("an outline is clicked out, and Escape gives the old one back", explore(u), async (hand) => {
    await hand.button("New").click();
    await hand.click([2, 2], [9, 9]);
    await hand.press("Escape");
    assertEquals(await hand.status(), TWO);
    await hand.button("New").click();
    await hand.click([2, 2], [25, 2], [12, 12], [25, 15]);
    await hand.press("Control+z");
    await hand.click([2, 18], "Vertex 0");
    assertStringIncludes(await hand.code(), "[2, 2], [25, 2], [12, 12], [2, 18],\n]");
  });

  step("a hole is drawn, dragged and deleted", explore(u), async (hand) => {
    await hand.button("Add a hole").click();
    await hand.click([2, 2], [8, 2], [8, 7], [2, 7]);
    await hand.button("Close the ring").click();
    const hole = [[2, 2], [8, 2], [8, 7], [2, 7]];
    assertEquals(await hand.status(), `${solve(Polygon.from(U, { holes: [hole] }))}`);
    await hand.drag([4, 3], [14, 4]);
    assertStringIncludes(await hand.code(), "[12, 3], [18, 3], [18, 8], [12, 8]");
    await hand.drag("Hole 1", [15, 15]);
    assertMatch(await hand.reading(), /^Hole 1 lies outside/);
    await hand.press("Control+z");
    await hand.button("One guard").click();
    assertStringIncludes(await hand.page.locator(".panel").innerText(), "for simple polygons");
    await hand.button("Draw").click();
    await hand.doubleClick("Hole 1");
    assertEquals([await hand.status(), await corners(hand)], [TWO, 8]);
  });

  step(
    "each limit of a camera has a control, and a refusal keeps them",
    explore(u),
    async (hand) => {
      const { page } = hand,
        count = (camera: object) => `${solve(u, { camera }).count} guards, proven optimal`;
      await page.getByText("Camera", { exact: true }).click();
      await page.getByRole("slider", { name: "Field of view" }).press("Home");
      assertEquals(await hand.status(), count({ fieldOfView: 20 }));
      await hand.press("End");
      assertEquals(await hand.status(), TWO);
      await page.getByRole("slider", { name: "Range" }).click();
      const range = Number(await page.getByLabel("Range, exactly").inputValue());
      assertEquals(await hand.status(), count({ range }));
      await page.getByLabel("Incidence, exactly").pressSequentially("42.5\n");
      assertEquals(await hand.status(), count({ range, maxIncidence: 42.5 }));
      assertStringIncludes(
        await hand.code(),
        `{ camera: { range: ${range}, maxIncidence: 42.5 } }`,
      );
      await hand.drag("Vertex 1", [30, 0]);
      await hand.drag("Vertex 3", [29, 10]);
      assertMatch(await hand.reading(), /^The corner at vertex 2/);
      await page.getByRole("slider", { name: "Incidence" }).press("End");
      assertMatch(await hand.status(), /^\d+ guards/);
    },
  );

  step("the background pans, the wheel zooms, and Fit comes back", explore(u), async (hand) => {
    const [x, y] = await hand.pixel("Vertex 5"),
      near = async (to: XY) => {
        const at = await hand.pixel("Vertex 5");
        assert(Math.hypot(at[0] - to[0], at[1] - to[1]) < 1, `${at} is not ${to}`);
      };
    const [left] = await hand.pixel("Vertex 0"),
      [[from], [to]] = [await hand.pixel([14, 15]), await hand.pixel([17, 15])];
    await hand.drag([14, 15], [17, 15]);
    await near([x + to - from, y]);
    await hand.button("Fit").click();
    await hand.hover("Vertex 5");
    await hand.page.mouse.wheel(0, 100);
    await hand.page.waitForFunction(
      `document.querySelector("#shapes path").getBoundingClientRect().left > ${left + 20}`,
    );
    await near([x, y]);
    assertEquals(await hand.button("Undo").isDisabled(), true);
  });

  step("the keyboard alone reshapes and draws", explore(u), async (hand) => {
    await hand.page.locator("#picture").focus();
    await hand.press("Tab", "Tab", "Shift+ArrowRight", "ArrowDown");
    assertEquals(await hand.readout(), "Vertex 1 (32.5, -0.5)");
    await hand.press("Insert", "ArrowLeft");
    assertEquals([await hand.readout(), await corners(hand)], ["Vertex 2 (31, 10)", 9]);
    await hand.button("New").press("Enter");
    await hand.press("Enter", "Shift+ArrowRight", "Enter", "Shift+ArrowUp", "Enter", "Enter");
    assertEquals([await hand.status(), await corners(hand)], [ONE, 3]);
  });

  step("on a phone a finger drags, two zoom, and nothing overflows", explore(u), async (hand) => {
    const devtools = await hand.page.context().newCDPSession(hand.page);
    const touch = async (...frames: XY[][]) => {
      for (const [i, points] of [...frames, []].entries()) {
        const type = i === 0 ? "touchStart" : points.length > 0 ? "touchMove" : "touchEnd";
        const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
        await devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
      }
    };
    const at = (...points: (string | XY)[]) =>
      Promise.all(points.map((point) => hand.pixel(point)));
    await touch(await at([20, 10]), await at([22, 8]), await at([24, 6]));
    assertEquals(await hand.readout(), "Vertex 4 (24, 6)");
    const [[before]] = await at("Vertex 5"), code = await hand.code();
    await touch(
      await at([15, 0], [15, 15]),
      await at([15, -2], [15, 17]),
      await at([15, -4], [15, 19]),
    );
    assert((await at("Vertex 5"))[0][0] < before - 10);
    assertEquals(await hand.code(), code);
    assertEquals(await hand.page.evaluate("document.documentElement.scrollWidth"), 375);
  }, PHONE);

  const large = shapes.comb(800);
  step("a large polygon is solved on release", explore(large), async (hand) => {
    const [x, y] = await hand.pixel([0, 0]);
    assertEquals(await hand.readout(), "Zoom in to pick things up");
    await hand.page.mouse.move(x, y);
    for (let i = 0; i < 5; i++) await hand.page.mouse.wheel(0, -100);
    await hand.button("Vertex 0").waitFor();
    await hand.page.locator("#picture [transform]").first().waitFor({ state: "detached" });
    const first = await hand.picture();
    await hand.page.mouse.move(x - 5, y + 2);
    await hand.page.mouse.down();
    await hand.page.mouse.move(x - 20, y + 60, { steps: 3 });
    assertEquals([await hand.readout(), await hand.picture()], ["Release to solve", first]);
    await hand.page.mouse.up();
    assertMatch(await hand.readout(), /^Vertex 0 \(-\d+, -\d+\)/);
    assertMatch(await hand.status(), /^\d+ guards, proven optimal/);
  });
});
