import type { ScenePanel } from "../../lib/plot/marks.ts";
import {
  explore,
  type ExploreOptions,
  greedy,
  type Guard,
  InputError,
  placeGuards,
  Polygon,
  shapes,
  solve,
} from "../../mod.ts";
import { assert, assertEquals, assertRejects, assertThrows } from "../assert.ts";
import { inFolder } from "../files.ts";
import { needs } from "../permissions.ts";

const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
const exactly = (guards: readonly Guard[]) => guards.map((guard) => guard.toJSON().exact);

Deno.test("untouched, an explorer holds what it was given", () => {
  assert(explore(u).polygon === u);
  assertEquals(exactly(explore(u).guards), exactly(solve(u).guards));
  assertEquals(explore(u, { viewpoint: ["1/3", 0.5] }).viewpoint.exact, ["1/3", "1/2"]);
  const chain = u.chain(["1/3", 0], [3, 1]);
  assertEquals(explore(u, { chain }).chain.points.join(), chain.points.join());
  assertEquals(explore(u, { camera: { range: 2, fieldOfView: 360 } }).camera, { range: 2 });
  assertEquals(explore().polygon.name, "Museum");
});

Deno.test("the guards are those of the mode", () => {
  const start = [1.5, 0], walk = explore(u, { mode: "walk", start });
  assertEquals(walk.guards.length, greedy(u, { start }).count);
  assertEquals(walk.start.exact, ["3/2", "0"]);
  const guard = { at: [2.5, 0.5], from: [2, 0], to: [3, 1] };
  assertEquals(exactly(explore(u, { guard }).guards), exactly(placeGuards(u, [guard]).guards));
  const places = [[0.5, 0.5], [2.5, 0.5]];
  for (const guards of [places, places.toReversed()]) {
    assertEquals(explore(u, { guards }).guards.map(({ at }) => at.toJSON()), guards);
  }
  const camera = { fieldOfView: 60 };
  assertEquals(exactly(explore(u, { camera }).guards), exactly(solve(u, { camera }).guards));
  assertEquals(explore(undefined, { level: 8 }).polygon.name, "Figure 7");
});

Deno.test("bad input is refused at once, by name", () => {
  const cases = [
    [[[0, 0], [1, 0], [0, 1]], {}, "Expected a Polygon"],
    [null, {}, "Expected a Polygon"],
    [u, { mode: "paint" }, 'Expected mode to be "draw" or'],
    [u, { mod: "draw" }, 'Unknown option "mod"'],
    [u, { mode: "walk", viewpoint: [1, 1] }, 'viewpoint is for the mode "see"'],
    [u, { mode: "walk", show: "chain" }, '"greedy" or "reach"'],
    [u, { mode: "play", show: "guards" }, "leave out show"],
    [u, { viewpoint: [1.5, 1.5] }, "outside"],
    [u, { start: [0.5, 0.5] }, "not exactly on the boundary"],
    [u, { chain: shapes.comb().chain(1, 2) }, "not exactly on the boundary"],
    [u, { guards: [[9, 9]] }, "Guard 0"],
    [u, { guards: [], level: 1 }, "leave out level"],
    [u, { level: 11 }, "from 1 to 10"],
    [u, { camera: { range: -1 } }, "camera.range"],
    [u, { height: 5 }, "height"],
  ];
  for (const [polygon, options, words] of cases) {
    assertThrows(() => explore(polygon as never, options as never), InputError, words as string);
  }
});

Deno.test("a mode that rests on simple polygons says so of a hole", () => {
  const still = explore(shapes.cloister(), { mode: "guard" }).still();
  assert(`${still}`.includes("Cloister") && JSON.stringify(still).includes("simple polygons"));
});

Deno.test("a still counts guards only if it shows them, and gives a camera's limits", () => {
  const first = (options: ExploreOptions) =>
    (explore(u, options).still().panels[0] as ScenePanel).scenes[0].caption!.split("\n")[0];
  const others: ExploreOptions[] = [
    { mode: "see" },
    { mode: "see", show: "chain" },
    { mode: "walk", show: "reach" },
    { mode: "guard" },
    { mode: "draw", show: "witness" },
  ];
  for (const options of others) assert(!/^\d|optimal/.test(first(options)), first(options));
  assertEquals(first({ mode: "draw" }), `${solve(u)}`);
  assert(/^\d+ cameras \(60° field of view\)/.test(first({ camera: { fieldOfView: 60 } })));
});

Deno.test("in play among the extensions, those that guards stand on are marked", () => {
  const tracks = (guards: number[][]) =>
    (explore(u, { guards, extensions: true }).still().panels[0] as ScenePanel).scenes[0].marks
      .filter(({ legend }) => legend === "a guard's track").length;
  assertEquals([tracks([[0.5, 0.5]]), tracks([[0.5, 0.5], [2, 0.5]])], [0, 1]);
});

Deno.test("the page is small, has no link, and holds a name only as data", async () => {
  const name = "</script><script>alert(1)</script><!-- '\"&";
  const page = await explore(Polygon.from(u.vertices, { name })).toHtml();
  assert(new TextEncoder().encode(page).length <= 500_000, `${page.length} characters`);
  assertEquals(page.match(/<\/?script|<!--/g), ["<script", "</script", "<script", "</script"]);
  assert(!/127\.0\.0\.1|localhost|"link":/.test(page));
});

needs("read", "write")("save writes the page, and only as .html", () =>
  inFolder(async (folder) => {
    await explore(u).save(`${folder}/u.html`);
    assertEquals(await Deno.readTextFile(`${folder}/u.html`), await explore(u).toHtml());
    await assertRejects(() => explore(u).save(`${folder}/u.svg`), InputError, "ending in .html");
  }));
