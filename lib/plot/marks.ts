// What figures are made of: shapes at exact points, with sizes in pixels. Nothing here knows Vega.
import type { Point } from "../exact/point.ts";
import type { Chain } from "../polygon/chain.ts";
import type { Polygon } from "../polygon/polygon.ts";

interface Styled {
  color: string;
  /** The tooltip. */
  tip?: string;
  /** The marks of one group light up together under the pointer. */
  group?: number;
  /** The words beside this kind of mark in the legend. */
  legend?: string;
  /** What the mark is, where that matters: guards never hide each other, and wedges may be left out. */
  role?: "guard" | "wedge";
}

/** A filled shape. */
export interface Area extends Styled {
  kind: "area";
  points: readonly Point[];
  /** Further rings: more pieces if they run the same way round as `points`, and holes if not. */
  rings?: readonly (readonly Point[])[];
  opacity: number;
  /** Whether it is ruled with slanting lines, which show through other areas. */
  hatched?: boolean;
  /** Whether its outline is broken. */
  dashed?: boolean;
  /** Whether it has an outline, and turns into a dot when it is too small to see. */
  outlined?: boolean;
  /** Whether it is part of the floor, under all other areas. */
  under?: boolean;
}

/** A line through points. */
export interface Stroke extends Styled {
  kind: "stroke";
  points: readonly Point[];
  width: number;
  dashed?: boolean;
  opacity?: number;
  /** Whether it lies over the walls. */
  raised?: boolean;
  /** Whether it ends in an arrowhead. */
  arrow?: boolean;
  /** For a line of two points: how far it bows to its left, as a share of its length. */
  bend?: number;
  /** For a line of two points: the pixels by which it stops short of each. */
  gap?: number;
}

/** A chain, drawn on the wall, or beside any earlier one that it overlaps. */
export interface Wall extends Styled {
  kind: "wall";
  chain: Chain;
  width: number;
  opacity?: number;
  dashed?: boolean;
  /** The end at which it has an arrowhead. */
  arrow?: "from" | "to";
}

/** A sector at `at`, counter-clockwise from the ray through `from` to that through `to`. */
export interface Angle extends Styled {
  kind: "angle";
  at: Point;
  from: Point;
  to: Point;
  radius: number;
  /** Whether the angle is a full turn, when its rays are the same. */
  full?: boolean;
}

/** A symbol at a point. */
export interface Dot extends Styled {
  kind: "dot";
  at: Point;
  radius: number;
  shape?: "circle" | "diamond" | "square" | "ring";
  /** A number to write inside, or beside it where dots crowd. */
  badge?: string;
  /** Whether it is part of the background, under all other dots. */
  under?: boolean;
}

/** Words beside a point, on whichever side is clearest. */
export interface Label extends Styled {
  kind: "label";
  at: Point;
  text: string;
  size?: number;
  /** Whether the words lie on the point itself. */
  centred?: boolean;
}

export type Mark = Area | Stroke | Wall | Angle | Dot | Label;

/** The axes of a picture that is a graph or a diagram, and not a part of the plane. */
export interface Diagram {
  x: [number, number];
  y: [number, number];
  /** Width over height. */
  aspect: number;
  /** The axes' titles. Without them no axis is drawn. */
  titles?: [string, string];
  /** The places of the ticks on the y axis, where not any will do. */
  yTicks?: number[];
}

/** What decides how coordinates lie on the page. */
export type Bearing = Pick<Polygon, "yDown" | "geographic">;

/** One picture. */
export interface Scene {
  marks: Mark[];
  /** The polygon whose floor and walls lie under the marks. */
  polygon?: Polygon;
  /** Which way up a picture with no polygon is. */
  view?: Bearing;
  diagram?: Diagram;
  title?: string;
  caption?: string;
  /** The most pixels across and down. */
  width?: number;
  height?: number;
  axes?: boolean;
  equalAspect?: boolean;
  /** The points to frame, if not all. */
  focus?: readonly Point[];
}

/** A slider. Panels that hold the same one move together. */
export interface Slider {
  label: string;
  /** The position at first, which is also the one that a still picture shows. */
  start: number;
}

/** A part of a figure: one scene, or one for each position of a slider. */
export interface ScenePanel {
  scenes: Scene[];
  slider?: Slider;
}

/** A part of a figure that is written in Vega-Lite already. */
export interface ChartPanel {
  chart(width: number): Record<string, unknown>;
  /** What runs up it. Charts side by side that agree in this have one scale. */
  measure?: string;
  title?: string;
}

export type Panel = ScenePanel | ChartPanel;

/** The points of a mark that a picture must have room for. */
export function pointsOf(mark: Mark): readonly Point[] {
  // A chain needs no more room than its polygon, which is drawn with it.
  if (mark.kind === "wall") return [];
  if (mark.kind === "area" && mark.rings) return [mark.points, ...mark.rings].flat();
  return "points" in mark ? mark.points : [mark.at];
}
