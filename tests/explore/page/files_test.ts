import { explore, parseGuarding, parsePlan, Polygon, shapes, verify } from "../../../mod.ts";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "../../assert.ts";
import { type Hand, pageTest } from "../hand.ts";

/** Two rooms with a door between them, and a table in the larger. */
const FLAT = `<svg><g fill="none" stroke="black" stroke-width="0.01">
  <g id="Walls"><path d="M0 0H20V10H0V0M12 0V4M12 6V10"/></g>
  <g id="Doors"><path d="M12 4V6"/></g>
  <g id="Furniture"><path d="M2 2H4V4H2Z"/></g>
</g></svg>`;
const BOX = Polygon.from([[0, 0], [20, 0], [20, 10], [0, 10]], { yDown: true });

pageTest("files", (step) => {
  const alert = (hand: Hand) => hand.page.getByRole("alert").innerText();
  const corners = (hand: Hand) => hand.page.getByRole("button", { name: /^Vertex/ }).count();

  step("a file opens exactly; a bad one is refused and loses nothing", explore(), async (hand) => {
    await hand.open("room.csv", "x,y\n0,0\n0.30000000000000000001,0\n0,1/3");
    const code = await hand.code();
    assertStringIncludes(code, '["30000000000000000001/100000000000000000000", 0], [0, "1/3"]');
    await hand.open("<i>.json", "[[0, 0], [1");
    assertMatch(await alert(hand), /^<i>\.json: /);
    await hand.open("plan.xlsx", "PK\x03\x04");
    assertMatch(await alert(hand), /command explore/);
    assertEquals(await hand.code(), code);
    await hand.open("bow.txt", "0 0\n2 2\n2 0\n0 2");
    assertMatch(await hand.reading(), /crosses itself at \(1, 1\)/);
    await hand.press("Control+z", "Control+z");
    assertEquals(await hand.status(), "9 guards, proven optimal");
  });

  step("a dropped file opens", explore(), async (hand) => {
    const dataTransfer = await hand.page.evaluateHandle(`(() => {
      const data = new DataTransfer();
      data.items.add(new File(["POLYGON ((0 0, 4 0, 0 3, 0 0))"], "a.wkt"));
      return data;
    })()`);
    await hand.page.dispatchEvent("#picture", "drop", { dataTransfer });
    await hand.page.getByText("1 guard, proven optimal").waitFor();
  });

  step("in a drawing, layers are switched off and a room is clicked", explore(), async (hand) => {
    await hand.open("flat.svg", FLAT);
    assertMatch(await hand.status(), /^\d possible floors/);
    const choose = async (at: [number, number]) => {
      await hand.sight(BOX, "#shapes");
      await hand.click(at);
    };
    await choose([10, 1]);
    assertEquals(await corners(hand), 8);
    await hand.button("Other floors").click();
    await choose([10, 11]);
    assertMatch(await alert(hand), /do not enclose/);
    await hand.page.getByLabel("Furniture", { exact: true }).uncheck();
    await hand.page.getByLabel("Doors", { exact: true }).uncheck();
    await choose([10, 1]);
    assertEquals([await corners(hand), await hand.button("Hole 1").count()], [12, 0]);
    await hand.button("Other floors").click();
    await hand.page.getByLabel("Shut gaps, exactly").pressSequentially("2.5\n");
    await choose([19, 1]);
    assertEquals(await corners(hand), 4);
  });

  step(
    "a saved page goes on where it stood, with its drawing",
    explore(parsePlan(FLAT)),
    async (hand) => {
      assertEquals(await hand.button("Walk").isDisabled(), true);
      await hand.page.getByRole("button", { name: /^Floor / }).first().click();
      await hand.button("Walk").click();
      const [code, picture] = [await hand.code(), await hand.picture()];
      const saved = await hand.download("Save page");
      await hand.page.goto("about:blank");
      await hand.page.setContent(saved.text);
      assertEquals([await hand.code(), await hand.picture()], [code, picture]);
      await hand.button("Other floors").click();
      assertEquals(await hand.page.getByLabel("Doors", { exact: true }).isChecked(), true);
    },
  );

  const name = "</script><img src=x onerror=alert(1)> ../é";
  const station = Polygon.from(shapes.station().rings, { name });
  step(
    "a download verifies and opens again, and a name stays text",
    explore(station, { camera: { range: 12 } }),
    async (hand) => {
      assertEquals(await hand.page.locator(".name").textContent(), name);
      assertEquals(await hand.page.locator("img").count(), 0);
      await hand.drag("Hole 1", [8, 12]);
      const file = await hand.download("Download"), result = parseGuarding(file.text);
      assertEquals(file.name, "script-img-src-x-onerror-alert-1-é.json");
      assert(verify(file.text).ok);
      assertEquals([result.polygon.name, result.problem.camera], [name, { range: 12 }]);
      assertMatch(await hand.status(), new RegExp(`^${result.count} guards, proven`));
      await hand.page.getByLabel("Shapes").selectOption("Comb");
      assertEquals(await hand.status(), "4 guards, proven optimal");
      await hand.open(file.name, file.text);
      assertMatch(await hand.code(), /\[7\.5, 11\.5\][^]*camera: \{ range: 12 \}/);
    },
  );
});
