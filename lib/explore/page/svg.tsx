// The library's shapes as SVG elements.
import type { Scene } from "../../plot/marks.ts";
import { legendOf } from "../../plot/scene/legend.ts";
import { pathData, type Shape, shapesOf, short } from "../../plot/scene/shapes.ts";
import { FONT } from "../../plot/scene/text.ts";
import { Viewport } from "../../plot/scene/viewport.ts";
import { remembered } from "../draft.ts";
import type { VNode } from "preact";

const ANCHORS = { left: "start", center: "middle", right: "end" };
const PAINT = ["closed", "fill", "stroke", "width", "round", "opacity", "group"] as const;

export function element(shape: Shape): VNode {
  const paint = {
    "fill": shape.fill ?? "none",
    "stroke": shape.stroke,
    "stroke-width": shape.stroke && shape.width,
    "stroke-dasharray": shape.dash?.join(" "),
    "stroke-linecap": shape.round ? "round" as const : undefined,
    "opacity": shape.opacity,
    "data-group": shape.group,
  };
  if (shape.kind === "path") return <path d={pathData(shape)} {...paint} />;
  const x = short(shape.x), y = short(shape.y);
  if (shape.kind === "disc") return <circle cx={x} cy={y} r={shape.radius} {...paint} />;
  return (
    <text
      {...{ x, y, ...paint }}
      font-size={shape.size}
      font-weight={shape.bold ? "bold" : undefined}
      text-anchor={ANCHORS[shape.align ?? "center"]}
    >
      {shape.text}
    </text>
  );
}

/** Joins each run of shapes that are painted alike into one, as hundreds of elements are slow. */
export function joined(shapes: readonly Shape[]): Shape[] {
  const runs: Shape[] = [];
  for (const shape of shapes) {
    const last = runs.at(-1);
    // Translucent fills must stay apart, to darken where they overlap.
    const joins = shape.kind === "path" && last?.kind === "path" &&
      (!shape.fill || shape.opacity === undefined) && PAINT.every((key) =>
        shape[key] === last[key]
      ) &&
      `${shape.dash}` === `${last.dash}`;
    if (joins) last.parts.push(...shape.parts);
    else runs.push(shape.kind === "path" ? { ...shape, parts: [...shape.parts] } : shape);
  }
  return runs;
}

export const legend: (scene: Scene) => VNode = remembered(({ marks }) => (
  <ul class="legend" aria-label="Legend">
    {legendOf(marks).map(({ text, shapes }) => (
      <li key={text}>
        <svg viewBox="-9 -9 18 18" width="18" height="18">{shapes.map(element)}</svg>
        {text}
      </li>
    ))}
  </ul>
));

/** A diagram with its title and caption. */
export const diagram: (scene: Scene) => VNode = remembered((scene) => {
  // At the width of the panel, its words keep their size.
  const view = new Viewport([{ ...scene, width: 260 }], [260, 260]);
  return (
    <figure>
      <figcaption>
        <b>{scene.title}.</b> {scene.caption}
      </figcaption>
      <svg
        viewBox={`0 0 ${view.width} ${view.height}`}
        font-family={FONT}
        role="img"
        aria-label={scene.title}
      >
        {shapesOf(scene, view).map(element)}
      </svg>
      {legend(scene)}
    </figure>
  );
});
