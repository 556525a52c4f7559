// Panels as one Vega-Lite spec, in the dialect that both version 5 and version 6 read.
import { FAINT, INK, MUTED, PAPER } from "../colors.ts";
import { Layout } from "../scene/marks_to_rows.ts";
import { heightOf, type Look } from "../scene/rows.ts";
import { captionLayers, captionLines, legendLayers } from "./vega_lite_margins.ts";
import { type Panel, pointsOf, type Scene, type ScenePanel, type Slider } from "../marks.ts";
import { FONT, literal, wrap } from "../scene/text.ts";
import { overTime, sliderParam, type Timed } from "./vega_lite_slider.ts";
import { type Context, type Datum, datumOf, type Json, layersOf } from "./vega_lite_marks.ts";
import { Viewport, type XY } from "../scene/viewport.ts";

/** Beyond about this many points in a panel, fine detail is left out. */
const POINT_BUDGET = 80_000;

/** A longer title is cut short. */
const TITLE_LINES = 3;

const CONFIG = {
  font: FONT,
  // Vega-Lite would describe each mark with an expression that quotes the user's titles.
  aria: false,
  view: { stroke: null },
  concat: { spacing: 28 },
  title: { anchor: "start", frame: "group", color: INK },
  axis: {
    gridColor: "#eceef0",
    domainColor: FAINT,
    tickColor: FAINT,
    labelColor: MUTED,
    labelFontSize: 11,
    titleColor: INK,
    titleFontSize: 12,
    titleFontWeight: "normal",
  },
  legend: { labelColor: INK, labelFontSize: 12, titleColor: MUTED, titleFontWeight: "normal" },
};

/** A title that keeps within `width`, ready to spread into a spec. */
export function titleOf(
  title: string | undefined,
  width: number,
  style = { fontSize: 15, offset: 6 },
): Json {
  const text = wrap(title ?? "", width, style.fontSize, true).map(literal);
  if (text.length > TITLE_LINES) {
    text.splice(TITLE_LINES - 1, Infinity, `${text[TITLE_LINES - 1]}…`);
  }
  return text.length > 0 ? { title: { text: text.length > 1 ? text : text[0], ...style } } : {};
}

/** Lays out each scene, as finely as the budget allows. */
function layOut(scenes: Scene[], view: Viewport): { layouts: Layout[]; note?: string } {
  const weight = ({ polygon, marks }: Scene): number =>
    marks.reduce(
      (sum, mark) => sum + (mark.kind === "wall" ? mark.chain.edgeCount : pointsOf(mark).length),
      2 * (polygon?.size ?? 0),
    );
  let tolerance = scenes.some((scene) => weight(scene) > POINT_BUDGET) ? 0.5 : 0;
  for (;; tolerance *= 2) {
    const layouts = scenes.map((scene) => new Layout(scene, view, tolerance));
    const trails = tolerance > 0 ? layouts[0].rows.flatMap((row) => row.trails) : [];
    const points = trails.reduce((sum, { places }) => sum + places.length, 0);
    if (points > 3 * POINT_BUDGET && tolerance < 4) continue;
    const note = `Simplified: detail finer than ${tolerance} px is left out, and ` +
      (scenes[0].focus ? "all that is far from here." : "dots that overlap.");
    return layouts.some((layout) => layout.simplified) ? { layouts, note } : { layouts };
  }
}

/** Sorts the rows of all scenes into layers, from the bottom up. */
function byLook(layouts: Layout[], view: Viewport): [Look, Timed<Datum>[]][] {
  const layers = new Map<string, { look: Look; frames: Datum[][] }>();
  layouts.forEach(({ rows }, frame) => {
    for (const row of rows) {
      const { look } = row, name = JSON.stringify(look);
      if (!layers.has(name)) layers.set(name, { look, frames: layouts.map(() => []) });
      layers.get(name)!.frames[frame].push(datumOf(row, view));
    }
  });
  return [...layers.values()]
    .sort((a, b) => heightOf(a.look) - heightOf(b.look))
    .map(({ look, frames }) => [look, overTime(frames)]);
}

/** A panel that needs some lines of caption, and can be given more to line up with its neighbours. */
interface Draft {
  lines: number;
  spec(lines: number): Json;
}

function draftOf({ scenes }: ScenePanel, room: XY, id: string, slider?: string): Draft {
  const view = new Viewport(scenes, room), { width, height } = view;
  const { diagram, axes = Boolean(diagram?.titles) } = scenes[0];
  const { layouts, note } = layOut(scenes, view), looks = byLook(layouts, view);

  const position = (axis: 0 | 1): Json => ({
    field: "xy"[axis],
    type: "quantitative",
    scale: {
      domain: axis ? view.y : view.x,
      nice: false,
      zero: false,
      ...axis && view.yDown ? { reverse: true } : {},
    },
    axis: axes
      ? {
        title: view.titles?.[axis] ?? null,
        tickCount: Math.max(2, Math.round(axis ? height / 60 : width / 80)),
        ...axis && diagram?.yTicks ? { values: diagram.yTicks, format: "d" } : {},
      }
      : null,
  });
  const grouped = looks.some(([, rows]) => rows.some((row) => row.group !== undefined));
  const context: Context = {
    x: { field: "x", type: "quantitative" },
    y: { field: "y", type: "quantitative" },
    slider,
    hover: grouped ? `hover${id}` : undefined,
    coordinates: view.faithful && !diagram,
  };

  // Selections listen to the whole panel, so one empty layer can hold them, and the scales too.
  const params: Json[] = [];
  if (grouped) {
    const select = { type: "point", fields: ["group"], on: "pointerover", clear: "pointerout" };
    params.push({ name: context.hover, select: { ...select, toggle: false } });
  }
  if (!diagram) {
    // The bare wheel is left to scroll the notebook. A pinch counts as Ctrl and the wheel.
    const select = { type: "interval", zoom: "wheel![event.ctrlKey || event.metaKey]" };
    params.push({ name: `zoom${id}`, select, bind: "scales" });
  }
  const base = {
    name: `plane${id}`,
    data: { values: [] },
    ...params.length > 0 && { params },
    mark: "point",
    encoding: { x: position(0), y: position(1) },
  };

  const sameTitle = scenes.every((scene) => scene.title === scenes[0].title);
  const captions = scenes.map(({ title, caption }) =>
    captionLines([!sameTitle && title, caption, note].filter(Boolean).join("\n"), width)
  );
  const legendTop = height + (!axes ? 12 : view.titles ? 54 : 36);
  const spec = (lines: number): Json => ({
    ...titleOf(sameTitle ? scenes[0].title : undefined, width),
    width,
    height,
    layer: [
      base,
      ...looks.flatMap(([look, rows]) => layersOf(look, rows, context)),
      ...captionLayers(captions, lines, slider),
      ...legendLayers(scenes, width, legendTop, slider),
    ],
  });
  return { lines: Math.max(...captions.map((lines) => lines.length)), spec };
}

/** The spec of a figure whose panels stand in rows of `columns`. */
export function specOf(panels: readonly Panel[], columns: number, title?: string): Json {
  const across = Math.min(columns, panels.length);
  // A row keeps within about 860 pixels, which is what JupyterLab leaves on a laptop.
  const room: XY = across === 1 ? [620, 440] : across === 2 ? [400, 360] : [255, 260];
  const sliders = new Map<Slider, Json>();
  const drafts = panels.map((panel, index): Draft => {
    if ("chart" in panel) return { lines: 0, spec: () => panel.chart(room[0]) };
    const { slider, scenes } = panel;
    if (slider && !sliders.has(slider)) {
      sliders.set(slider, sliderParam(sliders.size, slider.label, slider.start, scenes.length));
    }
    const name = slider && sliders.get(slider)!.name as string;
    return draftOf(panel, room, index > 0 ? `${index}` : "", name);
  });
  const specs = drafts.map(({ spec }, index) => {
    const first = index - index % across;
    return spec(Math.max(...drafts.slice(first, first + across).map(({ lines }) => lines)));
  });
  const measures = new Set(panels.map((panel) => "chart" in panel ? panel.measure : undefined));
  const y = measures.size === 1 && !measures.has(undefined) && { y: "shared" };
  return {
    $schema: "https://vega.github.io/schema/vega-lite/v5.json",
    background: PAPER,
    padding: 12,
    ...sliders.size > 0 && { params: [...sliders.values()] },
    ...specs.length === 1 && title === undefined ? specs[0] : {
      ...titleOf(title, across * room[0], { fontSize: 18, offset: 16 }),
      columns: across,
      concat: specs,
      resolve: { scale: { color: "independent", shape: "independent", ...y } },
    },
    config: structuredClone(CONFIG),
  };
}
