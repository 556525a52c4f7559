// A spec as SVG, PNG, a sheet of shapes or a web page.
import { loadFonts, loadRasteriser, loadVega, loadVegaLite, vegaForBrowsers } from "./packages.ts";
import { escaped, printable, widthOf } from "../scene/text.ts";
import { type ColorReader, NoteTaker, type Sheet } from "./sheet.ts";
import type { Json } from "./vega_lite_marks.ts";

async function compiled(spec: Json) {
  const { compile } = await loadVegaLite();
  // Vega writes on the rows that it is given.
  return compile(structuredClone(spec) as unknown as Parameters<typeof compile>[0]).spec;
}

/** What Vega has but does not declare. */
interface VegaInternals {
  textMetrics: { width(item: { fontSize?: number; fontWeight?: unknown }, text: unknown): number };
  resetSVGDefIds(): void;
  expressionFunction(name: "rgb"): (css: string) => { formatHex(): string; opacity: number };
}

type VegaView = InstanceType<Awaited<ReturnType<typeof loadVega>>["View"]>;

/** Runs a spec, with any slider where it starts, and makes something of its view. */
async function rendered<T>(
  spec: Json,
  make: (view: VegaView, vega: VegaInternals) => Promise<T>,
): Promise<T> {
  const [vega, runnable] = await Promise.all([loadVega(), compiled(spec)]);
  const internals = vega as unknown as VegaInternals;
  // Without a canvas Vega guesses widths half as large again, and pads the picture to suit.
  internals.textMetrics.width = ({ fontSize = 11, fontWeight }, text) =>
    widthOf(`${text ?? ""}`, fontSize, fontWeight === "bold");
  const view = new vega.View(vega.parse(runnable), { renderer: "none" });
  // Vega would only log an error, and hand over half a picture.
  (view as unknown as { error(error: unknown): never }).error = (error) => {
    throw error;
  };
  try {
    await view.runAsync();
    return await make(view, internals);
  } finally {
    view.finalize();
  }
}

/** The spec as the text of an SVG file. */
export function renderSvg(spec: Json): Promise<string> {
  return rendered(spec, (view, vega) => {
    vega.resetSVGDefIds();
    return view.toSVG();
  });
}

/** The spec as shapes on a page. */
export function renderSheet(spec: Json): Promise<Sheet> {
  // The size of the page is learnt from its background, so it must have one.
  return rendered({ ...spec, background: spec.background ?? "transparent" }, async (view, vega) => {
    const read: ColorReader = (css) => {
      const color = vega.expressionFunction("rgb")(css);
      return [color.formatHex(), color.opacity];
    };
    const externalContext = new NoteTaker(read);
    await view.toCanvas(1, { externalContext });
    return externalContext.sheet;
  });
}

/** An SVG from `renderSvg` as a PNG, with `scale` pixels to each of its own. */
export async function renderPng(svg: string, scale: number): Promise<Uint8Array> {
  // Without fonts, resvg drops all text.
  const [Resvg, fonts] = await Promise.all([loadRasteriser(), loadFonts()]);
  const resvg = new Resvg(forResvg(svg), {
    font: { fontBuffers: fonts },
    fitTo: { mode: "zoom", value: scale },
  });
  try {
    const image = resvg.render(), png = image.asPng();
    image.free();
    return png;
  } finally {
    resvg.free();
  }
}

/** The font's primes are hairlines, which a PNG at the size of a screen all but loses. */
function withBoldPrimes(svg: string): string {
  return svg.replace(/[′″](?=[^<>]*<\/(?:text|tspan)>)/g, '<tspan font-weight="bold">$&</tspan>');
}

/**
 * An SVG that resvg can draw. It gives a path with an `opacity` a layer of its own, and drops that
 * layer when the path runs far out of a close-up; the opacity of a fill or a stroke needs none.
 */
export function forResvg(svg: string): string {
  return withBoldPrimes(withoutFarPaths(svg)).replace(
    /<path (?![^>]*-opacity=)([^>]*) opacity=("[^"]*")/g,
    "<path $1 fill-opacity=$2 stroke-opacity=$2",
  );
}

/**
 * Drops the paths that lie wholly a canvas or more from the origin of their panel, as most do in a
 * close-up. They would be clipped anyway, and resvg aborts on one that is clipped and that far out.
 */
function withoutFarPaths(svg: string): string {
  const size = /width="([\d.]+)" height="([\d.]+)"/.exec(svg)!.slice(1).map(Number);
  return svg.replace(/<(?:path|text) [^>]*?(?:\/>|>[^<]*<\/text>)/g, (element) => {
    const place = / transform="translate\(([^)]*)\)/.exec(element) ??
      / d="M([^"A-KN-Ya-z]*)"/.exec(element);
    const points = place?.[1].split(/[MLZ]/).filter(Boolean).map((pair) =>
      pair.split(",").map(Number)
    );
    const far = points &&
      size.some((limit, axis) =>
        points.every((point) => point[axis] > limit) ||
        points.every((point) => point[axis] < -limit)
      );
    return far ? "" : element;
  });
}

/** The spec as a page that needs no network. Its Vega view is the global `view`. */
export async function renderHtml(spec: Json, title: string): Promise<string> {
  const [{ script, licence }, runnable] = await Promise.all([vegaForBrowsers(), compiled(spec)]);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escaped(printable(title))}</title>
<style>
body { margin: 24px; background: #fff; color: #22272e; font: 13px Helvetica, Arial, sans-serif; }
main { width: fit-content; margin: auto; }
.vega-bindings { display: grid; grid-template-columns: auto auto; gap: 8px 16px; margin: 8px 12px;
  justify-content: start; align-items: center; }
.vega-bind input { margin: 0 8px; vertical-align: middle; }
.vega-bind input[type=range] { width: min(280px, 40vw); }
.vega-bind input[type=range] + span { display: inline-block; min-width: 3ch; }
.vega-bind label:has([type=checkbox]) { padding: 4px 0 4px 10px; border: 1px solid #aab0b8;
  border-radius: 4px; cursor: pointer; }
footer { margin: 12px; color: #59616b; }
#tip { position: fixed; padding: 4px 8px; border-radius: 4px; background: #22272e; color: #fff;
  pointer-events: none; }
</style>
<main>
<div id="figure"></div>
<footer>Drag to pan, hold Ctrl and scroll to zoom, double-click to reset.</footer>
</main>
<div id="tip" hidden></div>
<script>/* Vega. ${licence.trim()} */
${script.replace(/^\/\/# sourceMappingURL=.*$/m, "").replace(/<(?=\/script|!--)/gi, "\\x3c")}
</script>
<script>
const spec = ${JSON.stringify(runnable).replaceAll("<", "\\u003c")};
const tip = document.getElementById("tip");
var view = new vega.View(vega.parse(spec), { renderer: "svg", container: "#figure", hover: true });
view.tooltip((_handler, event, _item, text) => {
  tip.hidden = !text;
  tip.textContent = text;
  tip.style.left = event.clientX + 12 + "px";
  tip.style.top = event.clientY + 12 + "px";
}).runAsync();
</script>
</html>
`;
}
