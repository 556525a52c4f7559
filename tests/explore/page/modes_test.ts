import { explore, farthestReach, greedy, Polygon, shapes } from "../../../mod.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "../../assert.ts";
import { pageTest } from "../hand.ts";

const u = Polygon.from([[0, 0], [30, 0], [30, 20], [20, 20], [20, 10], [10, 10], [10, 20], [
  0,
  20,
]]);

pageTest("See, Walk, One guard and Play", (step) => {
  step(
    "the light follows the pointer until it is pinned",
    explore(u, { mode: "see" }),
    async (hand) => {
      assertEquals(await hand.button("Walk").count(), 0);
      await hand.hover([15, 5]);
      assertMatch(await hand.reading(), /^q sees 2 separate stretches/);
      await hand.hover([5, 15]);
      assertMatch(await hand.reading(), /^q sees 1 /);
      await hand.click([15, 5]);
      const pinned = await hand.picture();
      await hand.hover([5, 15]);
      assertEquals(await hand.picture(), pinned);
      await hand.drag("Viewpoint", [15, 11]);
      assertMatch(await hand.readout(), /^Viewpoint \(1[45][\d.]*, 10\)/);
    },
  );

  const chain = u.chain([0, 0], [30, 0]);
  step("a chain's region follows both ends", explore(u, { chain }), async (hand) => {
    assertMatch(await hand.reading(), /of area 350\./);
    await hand.drag("Last end", [30, 20]);
    assertMatch(await hand.reading(), /of area 175\./);
    await hand.drag("First end", [10, 20]);
    assertMatch(await hand.reading(), /only the point \(10, 0\)/);
    await hand.drag("Last end", [20, 20]);
    assertMatch(await hand.reading(), /is empty/);
    await hand.press("Control+z");
    const plain = await hand.picture();
    await hand.page.getByLabel("What each of its corners sees").check();
    assert((await hand.picture()).length > plain.length);
  });

  step(
    "a guard shows its room to move",
    explore(shapes.comb(3), { mode: "see", show: "guards" }),
    async (hand) => {
      const first = await hand.picture();
      await hand.click("Guard 2");
      assertMatch(await hand.reading(), /guard 2 can do its work from/);
      assert(await hand.picture() !== first);
      await hand.press("Shift+Tab", "Shift+Tab");
      assertEquals(await hand.picture(), first);
    },
  );

  step(
    "the greedy and the reach follow the start",
    explore(u, { mode: "walk" }),
    async (hand) => {
      await hand.page.getByLabel("The paper's backward step").uncheck();
      const counts: number[] = [];
      for (const start of u.vertices) {
        await hand.drag("Start", start.toJSON());
        counts.push(greedy(u, { start, backwardStep: false }).count);
        assertEquals(
          await hand.status(),
          `${counts.at(-1)} guards by the greedy; the optimum is 2`,
        );
      }
      assertEquals([...new Set(counts)].sort(), [2, 3]);
      await hand.button("One reach").click();
      await hand.click([30, 0]);
      assertStringIncludes(await hand.reading(), `q = ${farthestReach(u, [30, 0]).end}`);
      await hand.press("ArrowUp");
      assertMatch(await hand.readout(), /^Start \(30, 0\.\d+\)/);
    },
  );

  step(
    "one guard snaps, and its lemmas follow",
    explore(u, { guard: [25, 15] }),
    async (hand) => {
      const lemma = (n: number) =>
        hand.page.locator(".facts li", { hasText: `Lemma ${n} ` }).getAttribute("class");
      assertEquals([await lemma(8), await lemma(9)], ["false", "true"]);
      await hand.drag("Guard", [20.2, 5]);
      assertMatch(
        await hand.reading(),
        /^g is on 1 edge-extension, and is not a point/,
      );
      assertEquals(await lemma(8), "true");
      await hand.drag("Guard", [29.8, 10.2]);
      assertMatch(await hand.reading(), /^g is on a wall and .* is a point of Q/);
      assertEquals([await lemma(9), await hand.readout()], ["false", "Guard (30, 10)"]);
      await hand.page.getByLabel("Snap").uncheck();
      await hand.drag("Guard", [19.8, 5]);
      assertMatch(await hand.reading(), /is on no extension/);
      const code = await hand.code();
      await hand.click([15, 10]);
      assert(await hand.code() !== code);
      await hand.button("Next chain").click();
      assertEquals(await hand.code(), code);
    },
  );

  step(
    "a level is played, with a hint, and won",
    explore(undefined, { level: 4 }),
    async (hand) => {
      await hand.click([6, 1.5]);
      assertEquals(await hand.status(), "1 guard placed; 2 will do");
      await hand.drag("Guard 0", [1, 1]);
      assertEquals(await hand.reading(), "1 stretch of wall is left.");
      await hand.page.getByLabel("Hint").check();
      assertStringIncludes(await hand.picture(), "w₁");
      await hand.click([10.5, 6], [11, 1]);
      assertEquals(await hand.status(), "3 guards placed; 2 will do");
      await hand.doubleClick("Guard 1");
      assertEquals(await hand.status(), "2 guards: solved!");
      await hand.button("Next level").click();
      assertEquals(await hand.status(), "0 guards placed; 4 will do");
      assertMatch(`${await hand.button("4").getAttribute("title")}`, /solved/);
      await hand.button("Draw").click();
      assertEquals(await hand.status(), "9 guards, proven optimal");
      await hand.page.getByLabel("Shapes").selectOption("Star");
      await hand.button("Play").click();
      await hand.button("4").click();
      assertEquals(await hand.status(), "2 guards: solved!");
    },
  );

  step("a level is won from the keyboard", explore(undefined, { level: 1 }), async (hand) => {
    await hand.page.locator("#picture").focus();
    await hand.press("ArrowDown", ...Array(4).fill("Shift+ArrowDown"), "Enter");
    assertEquals(await hand.status(), "1 guard placed; 1 will do");
    await hand.press("Enter", ...Array(5).fill("Shift+ArrowLeft"));
    assertEquals(await hand.status(), "1 guard: solved!");
  });
});
