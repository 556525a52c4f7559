// What one frame of a drag costs the explorer's page, in headless Chromium: script, style, layout
// and paint on its main thread. The target is 16 ms at 100 vertices and 50 ms at 1,000.
import { cpus } from "node:os";
import { explore, type ExploreOptions, type Polygon, shapes, solve } from "../mod.ts";
import { launchBrowser } from "../tests/browser.ts";
import { using } from "../tests/explore/hand.ts";
import { figure, table } from "./measure.ts";

const WARM_UP = 15, FRAMES = 60;

/** A vertex that can be pulled to the left without crossing anything. */
const leftmost = ({ vertices }: Polygon): number =>
  vertices.reduce((best, { x }, i) => x < vertices[best].x ? i : best, 0);

/** What each row opens, and the handle that it drags. */
const DRAGS: Record<string, (polygon: Polygon) => [ExploreOptions, string]> = {
  "Draw": (polygon) => [{ mode: "draw" }, `Vertex ${leftmost(polygon)}`],
  "See, a point": () => [{ mode: "see" }, "Viewpoint"],
  "See, a chain": () => [{ mode: "see", show: "chain" }, "Last end"],
  "Walk, the greedy": () => [{ mode: "walk" }, "Start"],
  "One guard": () => [{ mode: "guard" }, "Guard"],
  "Play, all guards placed": (
    polygon,
  ) => [{ mode: "play", guards: solve(polygon).guards }, "Guard 0"],
};

const browser = await launchBrowser();

/** The median frame, and the one that 95% of frames are within. */
async function frames(polygon: Polygon, options: ExploreOptions, handle: string): Promise<string> {
  const times: number[] = [];
  await using(browser, explore(polygon, options), async (hand) => {
    const { page } = hand, devtools = await page.context().newCDPSession(page);
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    const busy = async (): Promise<number> => {
      await page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
      const { metrics } = await devtools.send("Performance.getMetrics");
      return 1000 * metrics.find(({ name }) => name === "TaskDuration")!.value;
    };
    const drawing = options.mode === "draw";
    // On the grid, most moves would change nothing.
    if (drawing) await page.getByLabel("Snap to grid").uncheck();
    const [x, y] = await hand.pixel(handle);
    await page.mouse.move(x, y);
    await page.mouse.down();
    for (let i = 0; i < WARM_UP + FRAMES; i++) {
      const before = await busy(), away = drawing ? 5 + i / 4 : 20 + i;
      const angle = drawing ? Math.PI : i / 6;
      await page.mouse.move(x + away * Math.cos(angle), y + away * Math.sin(angle));
      times.push(await busy() - before);
      if (!/^\d/.test(await hand.status())) throw new Error("A frame was not solved");
    }
  });
  const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
  return `${figure(sorted[FRAMES >> 1])} (${figure(sorted[Math.floor(0.95 * FRAMES)])})`;
}

try {
  const polygons = [100, 1000].flatMap((n) => [shapes.randomSimple(n), shapes.randomOrthogonal(n)]);
  const rows: string[][] = [];
  for (const [name, drag] of Object.entries(DRAGS)) {
    rows.push([name]);
    for (const polygon of polygons) rows.at(-1)!.push(await frames(polygon, ...drag(polygon)));
  }
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}`);
  const heads = ["Drag", "100, general", "100, orthogonal", "1,000, general", "1,000, orthogonal"];
  table("Milliseconds a frame, by vertices: median (95th percentile)", heads, rows);
} finally {
  await browser.close();
}
