// Takes the pictures of the explorer that the README and docs/explorer.md show.
import { fileURLToPath } from "node:url";
import { explore, type Explorer, shapes } from "../mod.ts";
import { launchBrowser } from "../tests/browser.ts";
import { type Hand, using } from "../tests/explore/hand.ts";

const browser = await launchBrowser();

async function take(name: string, explorer: Explorer, pose: (hand: Hand) => Promise<void>) {
  const path = fileURLToPath(new URL(`../docs/pictures/${name}.png`, import.meta.url));
  await using(browser, explorer, async (hand) => {
    await pose(hand);
    await hand.page.screenshot({ path });
  }, { viewport: { width: 980, height: 600 }, deviceScaleFactor: 1.5 });
}

try {
  await take("draw", explore(), (hand) => hand.hold("Vertex 7", [44, 2]));
  await take(
    "see",
    explore(shapes.temple()),
    async (hand) => {
      await hand.button("See").click();
      await hand.page.mouse.move(490, 310);
    },
  );
  await take("guard", explore(shapes.figure7(), { guard: [-4, -4] }), async () => {});
} finally {
  await browser.close();
}
