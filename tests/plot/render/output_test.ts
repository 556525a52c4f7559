import { Buffer } from "node:buffer";
import { forResvg } from "../../../lib/plot/render/pictures.ts";
import { chart, layers, plot, shapes, sideBySide, slider, solve } from "../../../mod.ts";
import { assert, assertEquals, assertStringIncludes } from "../../assert.ts";
import { filesFrom } from "../../files.ts";
import { needs } from "../../permissions.ts";
import { rooms } from "../gallery.ts";
import { words } from "../scene.ts";

needs("read", "write", "run")(
  "all formats are saved with leave only to read and write, the same in every run",
  async () => {
    const files = await filesFrom(
      `const figure = lib.plot(lib.solve(lib.shapes.comb()));
    for (const type of ["svg", "PNG", "pdf", "ipe", "json", "html"]) await figure.save("comb." + type);`,
      ["--allow-read", "--allow-write"],
    );
    const figure = plot(solve(shapes.comb()));
    assertEquals(Object.keys(files).length, 6);
    assert(files["comb.pdf"].equals(await figure.toPdf()));
    assertEquals(`${files["comb.ipe"]}`, await figure.toIpe());
    assertEquals(`${files["comb.svg"]}`, await figure.toSvg());
    assert(files["comb.PNG"].equals(await figure.toPng()));
    assertEquals(JSON.parse(`${files["comb.json"]}`), JSON.parse(JSON.stringify(figure.spec)));
    assert(`${files["comb.html"]}` === await figure.toHtml());
  },
);

needs("read", "write", "run")(
  "a spec and an SVG need no permission, and a bar is silent off a terminal",
  async () => {
    const bar = JSON.stringify(
      new URL("../../../lib/notebook/progress_bar.ts", import.meta.url).href,
    );
    const files = await filesFrom(
      `await lib.plot(lib.solve(lib.shapes.comb())).toSvg();
    const bar = (await import(${bar})).progressBar(), now = Date.now();
    Date.now = () => now + 1000;
    bar.update(0.5, "Working");
    bar.close();`,
      [],
    );
    assertEquals(files, {});
  },
);

needs("read")("a PNG has its text", async () => {
  const [a, b] = await Promise.all(["a", "b"].map((title) => plot(rooms, { title }).toPng(1)));
  assertEquals(Buffer.from(a.slice(1, 4)).toString(), "PNG");
  assert(!Buffer.from(a).equals(b));
});

needs("read")("users' text stays text", async () => {
  const text = `</script><b>"'\\ \${x} & datum.x<!--`;
  const figure = sideBySide([
    slider(
      [0, 1],
      () =>
        plot([rooms, layers.labels({ [text]: [4, 4] }, { legend: text })], {
          title: text,
          caption: text,
        }),
      { label: text },
    ),
    chart([{ [text]: text, y: 1, z: 2 }], {
      x: text,
      y: ["y", "z"],
      series: text,
      title: text,
      yTitle: text,
      mark: "bar",
    }),
  ], { title: text });
  // Three titles, a caption, a label and its halo, a legend, two axis titles, and more in the chart.
  assert((await words(figure)).split(text).length > 9);
  const svg = await figure.toSvg(), html = await figure.toHtml();
  assert(!svg.includes("<b>") && !svg.includes("<!--"));
  assertStringIncludes(svg, "&lt;/script&gt;&lt;b&gt;");
  assert(!html.includes("<b>") && !html.includes("<!--"));
  assertEquals(html.match(/<\/script/gi)!.length, 2);
  for (const title of ["if", "constructor"]) {
    assertStringIncludes(await plot(rooms, { title }).toSvg(), `>${title}<`);
  }
  // XML has no way to write these, and resvg would refuse the whole picture.
  assert((await plot(rooms, { title: "\0\x1b\ud800\uffff" }).toPng(0.2)).length > 0);
});

needs("read")("a close-up makes a PNG, though most of the polygon is far outside it", async () => {
  const guarding = solve(shapes.museum());
  for (const focus of [[[4, 10], [10, 16]], [[90, 18], [98, 24]]]) {
    const png = Buffer.from(await plot(guarding, { focus }).toPng(1));
    assertEquals(png.toString("latin1", 1, 4), "PNG");
  }
});

Deno.test("a PNG sets primes in bold, and leaves them alone outside text", () => {
  const start = '<svg width="9" height="9"><text id="r′">';
  assertEquals(
    forResvg(`${start}r′</text></svg>`),
    `${start}r<tspan font-weight="bold">′</tspan></text></svg>`,
  );
});
