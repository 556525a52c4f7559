// A sheet as a drawing for Ipe (ipe.otfried.org), in which each shape is an object to edit.
import { type Shape, short } from "../scene/shapes.ts";
import { escaped } from "../scene/text.ts";
import type { XY } from "../scene/viewport.ts";
import { latexOf } from "./latex.ts";
import { POINT, type Sheet } from "./sheet.ts";

const LAYERS = ["areas", "lines", "dots", "text"];

function layerOf({ kind, stroke }: Shape): string {
  return kind === "text" ? "text" : kind === "disc" ? "dots" : stroke ? "lines" : "areas";
}

/** An element, with those of its attributes that have a value. */
function element(name: string, attributes: Record<string, unknown>, content?: string): string {
  const given = Object.entries(attributes).filter(([, value]) => value)
    .map(([key, value]) => ` ${key}="${value}"`).join("");
  return `<${name}${given}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

const length = (pixels: number): number => short(pixels * POINT);
const rgb = (hex?: string): string | undefined =>
  hex?.match(/\w\w/g)?.map((byte) => Number((parseInt(byte, 16) / 255).toFixed(3))).join(" ");
/** Ipe takes an opacity only by a name from its style sheet. */
const opacityName = ({ opacity = 1 }: Shape): string | undefined =>
  opacity < 1 ? `${Math.max(1, Math.round(100 * opacity))}%` : undefined;

/** The text of an Ipe file. */
export function ipeOf({ width, height, runs }: Sheet): string {
  const at = ([x, y]: XY): string => `${length(x)} ${length(height - y)}`;
  const outline = (parts: XY[][], closed: boolean): string[] =>
    parts.flatMap((part) => [
      ...part.map((point, i) => `${at(point)} ${i > 0 ? "l" : "m"}`),
      ...closed ? ["h"] : [],
    ]);

  const object = (shape: Shape, layer?: string): string => {
    const opacity = opacityName(shape);
    if (shape.kind === "text") {
      const { x, y, text, size, bold, align = "center", angle = 0, fill } = shape;
      const [cos, sin] = [Math.cos, Math.sin].map((f) => short(f(angle * Math.PI / 180)));
      const place = angle
        ? { matrix: `${cos} ${-sin} ${sin} ${cos} ${at([x, y])}`, pos: "0 0" }
        : { pos: at([x, y]), transformations: "translations" };
      const look = { stroke: rgb(fill), size: length(size), halign: align, valign: "baseline" };
      const latex = escaped(bold ? `\\textbf{${latexOf(text)}}` : latexOf(text));
      return element("text", { layer, type: "label", ...place, ...look, opacity }, latex);
    }
    const lines = shape.kind === "path"
      ? outline(shape.parts, shape.closed)
      : [`${length(shape.radius)} 0 0 ${length(shape.radius)} ${at([shape.x, shape.y])} e`];
    return element("path", {
      layer,
      fill: rgb(shape.fill),
      fillrule: shape.fill && "wind",
      opacity,
      ...shape.stroke && {
        stroke: rgb(shape.stroke),
        pen: length(shape.width!),
        dash: shape.dash && `[${shape.dash.map(length).join(" ")}] 0`,
        cap: shape.round && "1",
        join: "1",
        "stroke-opacity": opacity,
      },
    }, `\n${lines.join("\n")}\n`);
  };

  const objects = runs.flatMap(({ clip, shapes }) =>
    shapes.map((shape) => {
      if (!clip) return object(shape, layerOf(shape));
      const corners = [[0, 1], [2, 1], [2, 3], [0, 3]].map(([i, j]): XY => [clip[i], clip[j]]);
      const frame = { layer: layerOf(shape), clip: outline([corners], true).join(" ") };
      return element("group", frame, `\n${object(shape)}\n`);
    })
  );
  const opacities = new Set(
    runs.flatMap(({ shapes }) => shapes.flatMap((shape) => opacityName(shape) ?? [])),
  );
  const paper = `${length(width)} ${length(height)}`;
  return [
    '<?xml version="1.0"?>',
    '<!DOCTYPE ipe SYSTEM "ipe.dtd">',
    '<ipe version="70218" creator="contiguous-guarding">',
    '<ipestyle name="contiguous-guarding">',
    "<preamble>\\renewcommand{\\familydefault}{\\sfdefault}</preamble>",
    element("layout", { paper, origin: "0 0", frame: paper, crop: "yes" }),
    ...[...opacities].map((name) => element("opacity", { name, value: parseInt(name) / 100 })),
    "</ipestyle>",
    "<page>",
    ...LAYERS.map((name) => element("layer", { name })),
    element("view", { layers: LAYERS.join(" "), active: "lines" }),
    ...objects,
    "</page>",
    "</ipe>\n",
  ].join("\n");
}
