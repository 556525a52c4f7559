/**
 * Things to draw over a polygon. Each goes in the array given to {@linkcode plot}.
 *
 * @module
 */
import { InputError, quote } from "../errors.ts";
import { Point, type PointLike } from "../exact/point.ts";
import { Guard, Guarding } from "../guarding/guarding.ts";
import { Chain } from "../polygon/chain.ts";
import { boundaryOf, type Polygon } from "../polygon/polygon.ts";
import { plural } from "../text.ts";
import type { Extension } from "../theory/extensions.ts";
import { slideGuard } from "../theory/slide_guard.ts";
import { StartProfile, startProfile } from "../theory/start_profile.ts";
import { COLOR } from "./color_rule.ts";
import { INK, LOOKS } from "./colors.ts";
import { compose, newPen } from "./overlay.ts";
import { drawNext } from "./draw/profile.ts";
import { drawGrowth } from "./draw/geometry.ts";
import { drawMove, drawSlide } from "./draw/move.ts";
import { named } from "./draw/pen.ts";
import { drawFloor, eyesOf } from "./draw/floor.ts";
import { Layer } from "./layer_class.ts";
import type { Mark } from "./marks.ts";
import { checkOptions, demand, FLAG, type Rule, shown, TEXT } from "../options.ts";
import { loadClipping } from "./render/packages.ts";
import type { Plottable } from "./plottable.ts";

/** How a layer looks. */
export interface Style {
  /** A CSS colour name, or `#rgb` or `#rrggbb`. */
  color?: string;
  /** Words for it in the legend. */
  legend?: string;
}

/** How a line looks. */
export interface LineStyle extends Style {
  /** Whether it is broken. */
  dashed?: boolean;
  /** Whether it ends in an arrowhead. */
  arrow?: boolean;
}

/** How names look. */
export interface LabelStyle extends Style {
  /** Whether each point gets a dot, as by default. A guard or an area needs none. */
  dots?: boolean;
}

/** How an area looks. */
export interface AreaStyle extends Style {
  /** Whether it is ruled with slanting lines, which show through other areas. */
  hatched?: boolean;
}

const STYLE = { color: COLOR, legend: TEXT };
const GUARD: Rule = ["a Guard (see placeGuards)", (value) => value instanceof Guard];

function readPoints(list: Iterable<PointLike>, least: number): Point[] {
  const iterable = typeof list === "object" && list !== null && Symbol.iterator in list;
  const points = iterable ? Array.from(list, (point) => Point.from(point)) : [];
  if (iterable && points.length >= least) return points;
  const expected = least > 0 ? `at least ${least} points` : "points";
  throw new InputError("bad-option", `Expected a list of ${expected}, found ${quote(list)}`);
}

/**
 * Marks points with dots.
 *
 * @param list The points.
 * @param style Their colour and legend.
 * @returns The layer.
 *
 * @example
 * ```ts
 * import { layers, plot, shapes } from "../../mod.ts";
 *
 * const comb = shapes.comb();
 * plot([comb, layers.points(comb.reflexVertices, { legend: "reflex" })]);
 * ```
 */
export function points(list: Iterable<PointLike>, style: Style = {}): Layer {
  checkOptions(style, STYLE);
  const all = readPoints(list, 0), { legend } = style;
  const radius = all.length <= 60 ? 4 : all.length <= 600 ? 2.5 : 1.5;
  return new Layer(`Layer of ${plural(all.length, "point")}`, (pen) => {
    const color = style.color ?? pen.color(), tip = legend ?? "point";
    return { marks: all.map((at): Mark => ({ kind: "dot", at, color, radius, tip, legend })) };
  });
}

/**
 * Marks points with dots and names, each name on the clearest side of its dot.
 *
 * @param names The point for each name.
 * @param style The colour and legend of the dots, or `dots: false` for none.
 * @returns The layer.
 *
 * @example
 * ```ts
 * import { layers, plot, shapes } from "../../mod.ts";
 *
 * const comb = shapes.comb(), p = comb.pointAt(0.1), q = comb.pointAt(0.4);
 * plot([comb.chain(p, q), layers.labels({ p, q })]);
 * ```
 */
export function labels(names: Readonly<Record<string, PointLike>>, style: LabelStyle = {}): Layer {
  checkOptions(style, { ...STYLE, dots: FLAG });
  if (typeof names !== "object" || names === null || names instanceof Promise) {
    const message = `Expected names and points, such as { p: [1, 2] }, found ${shown(names)}`;
    throw new InputError("bad-option", message);
  }
  const all = Object.entries(names).map(([name, point]) => ({ name, at: Point.from(point) }));
  return new Layer(`Layer of ${plural(all.length, "label")}`, (pen) => {
    const look = { color: style.color ?? pen.chosen ?? INK, legend: style.legend };
    const marks = all.flatMap(({ at, name }) => named(at, name, look));
    return { marks: marks.filter(({ kind }) => style.dots !== false || kind === "label") };
  });
}

/**
 * Joins points with straight lines, such as a line of sight.
 *
 * @param list Two or more points.
 * @param style The colour, legend, dashes and arrowhead.
 * @returns The layer.
 *
 * @example
 * ```ts
 * import { layers, plot, shapes } from "../../mod.ts";
 *
 * const comb = shapes.comb();
 * plot([comb, layers.line([comb.vertices[0], comb.vertices[5]], { dashed: true })]);
 * ```
 */
export function line(list: Iterable<PointLike>, style: LineStyle = {}): Layer {
  checkOptions(style, { ...STYLE, dashed: FLAG, arrow: FLAG });
  const points = readPoints(list, 2);
  return new Layer(`Layer of a line through ${points.length} points`, (pen) => {
    const color = style.color ?? pen.chosen ?? INK;
    return { marks: [{ kind: "stroke", points, width: 1.5, raised: true, ...style, color }] };
  });
}

/**
 * Shades the shape that some points bound, such as a triangle in a proof.
 *
 * @param list Three or more points, in order round the shape.
 * @param style Its colour, legend and hatching.
 * @returns The layer.
 *
 * @example
 * ```ts
 * import { layers, plot, shapes } from "../../mod.ts";
 *
 * const comb = shapes.comb();
 * plot([comb, layers.area(comb.vertices.slice(0, 3), { color: "teal" })]);
 * ```
 */
export function area(list: Iterable<PointLike>, style: AreaStyle = {}): Layer {
  checkOptions(style, { ...STYLE, hatched: FLAG });
  const points = readPoints(list, 3);
  return new Layer(`Layer of an area with ${points.length} corners`, (pen) => {
    const color = style.color ?? pen.color(LOOKS.auxiliary.color);
    const opacity = style.hatched ? 0.12 : 0.3;
    return { marks: [{ kind: "area", points, opacity, outlined: true, ...style, color }] };
  });
}

/**
 * Gives things one colour, and a place in the legend.
 *
 * @param things A region, a chain, a guard, or anything else that {@linkcode plot} takes.
 * @param style The colour and legend.
 * @returns The layer.
 *
 * @example
 * ```ts
 * import { layers, plot, shapes, visibilityRegion } from "../../mod.ts";
 *
 * const comb = shapes.comb(), view = visibilityRegion(comb, comb.vertices[0]);
 * plot(layers.styled(view, { color: "crimson", legend: "V(P, a)" }));
 * ```
 */
export function styled(things: Plottable, style: Style): Layer {
  checkOptions(style, STYLE);
  // What cannot be drawn is refused here, and not later where the layer is.
  const { polygon, marks } = compose(things, newPen());
  if (!polygon && marks.length === 0 && !Array.isArray(things)) {
    throw new InputError("bad-option", `Expected something to style, found ${shown(things)}`);
  }
  return new Layer(`Layer${style.legend ? `: ${style.legend}` : ""}`, (pen) => {
    const color = style.color ?? pen.color();
    const drawing = compose(things, { ...pen, color: () => color, chosen: color });
    if (style.legend === undefined) return drawing;
    // The first mark in the colour stands for them all, unless it is a tint that may be left out.
    const first = drawing.marks.find((mark) => mark.color === color && mark.role !== "wedge") ??
      drawing.marks[0];
    const marks = drawing.marks.map((mark) => ({
      ...mark,
      legend: mark === first ? style.legend : undefined,
    }));
    return { ...drawing, marks };
  });
}

/**
 * Shows a chain growing with a slider, and its covering region shrinking (Lemmas 2 to 4).
 *
 * @param chain The chain at its longest. The slider stops early where the region becomes empty.
 * @returns The layer.
 *
 * @example
 * ```ts
 * import { layers, plot, shapes } from "../../mod.ts";
 *
 * const museum = shapes.museum();
 * plot(layers.growing(museum.chain(museum.pointAt(0), museum.pointAt(0.3))));
 * ```
 */
export function growing(chain: Chain): Layer {
  if (!(chain instanceof Chain)) {
    throw new InputError(
      "bad-option",
      `Expected a Chain (see polygon.chain), found ${quote(chain)}`,
    );
  }
  return new Layer("Layer of a growing chain and its covering region", () => drawGrowth(chain));
}

/**
 * Shades the floor that guards see, and the blind spots that none of them does. The
 * shapes are rounded to doubles. Under Deno this needs `--allow-env`, for polygon-clipping.
 *
 * @param where A guarding, or a polygon.
 * @param guards With a polygon, the points where guards stand.
 * @returns The layer, whose description gives the share of the floor that is unseen.
 *
 * @example
 * ```ts
 * import { layers, plot, shapes, solve } from "../../mod.ts";
 *
 * plot(await layers.floor(solve(shapes.museum())));
 * ```
 */
export async function floor(
  where: Guarding | Polygon,
  guards?: Iterable<PointLike>,
): Promise<Layer> {
  const polygon = where instanceof Guarding ? where.polygon : where;
  boundaryOf(polygon);
  const eyes = where instanceof Guarding && !guards
    ? eyesOf(where)
    : readPoints(guards!, 0).map((at) => ({ at }));
  const drawing = drawFloor(polygon, eyes, (await loadClipping()).union);
  return new Layer(drawing.caption!, () => drawing);
}

/**
 * Shows a guard after a move, with its old place, an arrow, and the wall gained and lost.
 *
 * @param before The guard with its old chain.
 * @param after The guard with its new chain, in the same polygon.
 * @returns The layer.
 *
 * @example
 * ```ts
 * import { layers, placeGuards, plot, Polygon } from "../../mod.ts";
 *
 * const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * const guard = (at: number[]) => placeGuards(u, [{ at, facing: [3, 0] }]).guards[0];
 * plot(layers.moved(guard([2.8, 0.8]), guard([2.2, 0.2])));
 * ```
 */
export function moved(before: Guard, after: Guard): Layer {
  demand("before", before, GUARD);
  demand("after", after, GUARD);
  if (before.chain.polygon.boundary !== after.chain.polygon.boundary) {
    throw new InputError("bad-option", "Expected two guards of one polygon");
  }
  return new Layer("Layer of a guard that has moved", (pen) => drawMove(before, after, pen));
}

/**
 * Shows a guard sliding along the extension of e(g), or along e(g) itself, past the points of Q,
 * with a slider (Section 6).
 *
 * @param guard A guard on exactly one edge or edge-extension.
 * @param along The edge-extension to follow, for a guard that is on several.
 * @returns The layer.
 *
 * @example
 * ```ts
 * import { layers, placeGuards, plot, Polygon } from "../../mod.ts";
 *
 * const u = Polygon.from([[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]]);
 * plot(layers.sliding(placeGuards(u, [[2, 0.5]]).guards[0]));
 * ```
 */
export function sliding(guard: Guard, along?: Extension): Layer {
  // A guard that cannot slide is refused here, and not later where the layer is drawn.
  slideGuard(guard, 0, along);
  return new Layer("Layer of a sliding guard", (pen) => drawSlide(guard, along, pen));
}

/**
 * Shows the graph of next(u) beside the polygon, with a slider that moves u round the boundary.
 *
 * @param of A polygon, or its {@linkcode startProfile} if you have one.
 * @returns The layer.
 *
 * @example
 * ```ts
 * import { layers, plot, shapes } from "../../mod.ts";
 *
 * plot(layers.next(shapes.comb(3)));
 * ```
 */
export function next(of: Polygon | StartProfile): Layer {
  const profile = of instanceof StartProfile ? of : startProfile(of);
  return new Layer("Layer of the graph of next(u)", (pen) => drawNext(profile, pen));
}
