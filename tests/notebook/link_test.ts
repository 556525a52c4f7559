import { explore, type Explorer, Polygon } from "../../mod.ts";
import { Link, MOST_BYTES } from "../../lib/notebook/link.ts";
import { assert, assertEquals, assertMatch } from "../assert.ts";
import { needs } from "../permissions.ts";

const U: (number | string)[][] = [[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]];

async function ask(address: string, method: string, body?: unknown) {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  const reply = await fetch(address, { method, body: text });
  return `${reply.status} ${await reply.text()}`;
}

function linkTest(
  name: string,
  body: (lab: Explorer, address: string, link: Link) => Promise<void>,
) {
  needs("net")(name, async () => {
    const link = new Link(), lab = explore(Polygon.from(U));
    try {
      await body(lab, link.addressOf(lab), link);
    } finally {
      await link.close();
    }
  });
}

linkTest(
  "a report replaces the polygon exactly, and only its own explorer's",
  async (lab, address, link) => {
    assertMatch(address, /^http:\/\/127\.0\.0\.1:\d+\/[\da-f-]{36}$/);
    const other = explore(), first = lab.polygon;
    assert(link.addressOf(other) !== address && link.addressOf(lab) === address);
    assertEquals(await ask(address, "POST", lab.report()), "204 ");
    assert(lab.polygon === first);

    const report = { ...lab.report(), rings: [U.with(1, ["10/3", "-1e-30"])] };
    assertEquals(await ask(address, "POST", report), "204 ");
    assertEquals(lab.polygon.vertices[1].exact, ["10/3", `-1/1${"0".repeat(30)}`]);
    await ask(address, "POST", {
      ...report,
      shown: [{ at: ["1/7", 1], from: [0, 2], to: [0, 0] }],
    });
    assertEquals(lab.guards.map(({ at }) => at.exact), [["1/7", "1"]]);
    assertEquals(other.polygon.name, "Museum");
    assertEquals(await ask(address, "GET"), `200 ${JSON.stringify(lab.report())}`);
  },
);

linkTest("without the token nothing is told or taken", async (lab, address) => {
  const report = { ...lab.report(), rings: [U.slice(0, 3)] };
  for (const wrong of [new URL("/", address).href, address.slice(0, -1), `${address}0`]) {
    assertEquals([await ask(wrong, "GET"), await ask(wrong, "POST", report)], ["404 ", "404 "]);
  }
  assertEquals(await ask(address, "PUT", report), "405 ");
  assertEquals(lab.polygon.size, 8);
});

linkTest("an unsound or oversized report is refused, and changes nothing", async (lab, address) => {
  const sound = lab.report(), before = JSON.stringify(sound);
  const settings = (more: object) => ({ ...sound, settings: { ...sound.settings, ...more } });
  const blind = { at: [0, 2], from: [3, 0], to: [3, 2] };
  const cases = [
    ["{", "cannot be read"],
    [null, "Expected an object"],
    [{}, "settings"],
    [{ ...sound, more: 1 }, "Unknown option"],
    [{ ...sound, rings: [] }, "the vertices"],
    [{ ...sound, rings: [U.with(1, [0.5, 5])] }, "crosses itself"],
    [{ ...sound, rings: [U.with(1, ["x", 0])] }, "finite number"],
    [{ ...sound, options: { name: 5 } }, "name"],
    [{ ...sound, guard: blind }, "does not see"],
    [{ ...sound, placed: [[blind]] }, "does not see"],
    [{ ...sound, shown: [blind] }, "does not see"],
    [settings({ mode: "paint" }), "mode"],
    [settings({ level: 99 }), "level"],
    [settings({ shows: { see: "witness" } }), "shows.see"],
    [settings({ camera: { range: "far" } }), "camera.range"],
  ];
  for (const [report, words] of cases) {
    assertMatch(await ask(address, "POST", report), new RegExp(`^400 .*${words}`));
  }
  assertMatch(await ask(address, "POST", before.padEnd(MOST_BYTES + 1)), /^413 /);
  assertEquals(JSON.stringify(lab.report()), before);
});

needs("read")(
  "outside a notebook nothing listens, and a picture stands behind the page",
  async () => {
    const bundle = await Object(explore(Polygon.from(U, { name: "<b>'" })))
      [Symbol.for("Jupyter.display")]();
    assertEquals(Object.keys(bundle), ["text/html", "image/png", "text/plain"]);
    const outside = bundle["text/html"].replace(/ srcdoc='[^']*'/, "");
    assertEquals(outside.match(/<\w+/g), ["<div", "<iframe", "<img", "<style"]);
    assertMatch(outside, /sandbox="allow-scripts allow-downloads"/);
    assert(!bundle["text/html"].includes("127.0.0.1"));
  },
);
