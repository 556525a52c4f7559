// The part of a file that the option `layers` leaves, and its walls.
import { InputError, quote } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import { grouped } from "../../text.ts";
import { type Contents, type Label, type Outline, pointsIn, type Stroke } from "../contents.ts";
import type { Wall } from "../floor/floors.ts";
import { type Box, boxHolds, boxOf } from "../rings.ts";

/** The layer of a shape that is on none. */
const NO_LAYER = "(no layer)";
const LISTED = 12;

/** Some of the shapes of a file. */
export interface Selection {
  /** By the number that picks each, which the choice of layers does not change. */
  readonly outlines: ReadonlyMap<number, Outline>;
  readonly strokes: readonly Stroke[];
}

export function layerOf({ layers }: Label): string {
  return layers?.[0] ?? NO_LAYER;
}

/** The shapes on the named layers, or all. Throws if a name fits no layer. */
export function select({ outlines, strokes }: Contents, names?: readonly string[]): Selection {
  const keeps = names
    ? filterOf(names, [...outlines.filter(({ isHidden }) => !isHidden), ...strokes])
    : (): boolean => true;
  return {
    outlines: new Map(
      [...outlines.entries()].filter(([, outline]) => !outline.isHidden && keeps(outline)),
    ),
    strokes: strokes.filter(keeps),
  };
}

/** The shapes that are wall, by the layer that each is on. */
export function byLayer({ outlines, strokes }: Selection): [string, Selection][] {
  const layers = new Map<string, { outlines: Map<number, Outline>; strokes: Stroke[] }>();
  const partOf = (shape: Label) => {
    const name = layerOf(shape);
    if (!layers.has(name)) layers.set(name, { outlines: new Map(), strokes: [] });
    return layers.get(name)!;
  };
  for (const [number, outline] of outlines) {
    if (!outline.backdrop) partOf(outline).outlines.set(number, outline);
  }
  for (const stroke of strokes) partOf(stroke).strokes.push(stroke);
  return [...layers];
}

/** The shapes whose first point is in a box. No other point is read. */
export function startingIn({ outlines, strokes }: Selection, box: Box): Selection {
  const starts = (line: Outline["ring"]): boolean =>
    Array.isArray(line) &&
    readable([line.slice(0, 1)]).some((start) => boxHolds(box, boxOf(start)));
  return {
    outlines: new Map([...outlines].filter(([, { ring }]) => starts(ring))),
    strokes: strokes.filter(({ points }) => starts(points)),
  };
}

function filterOf(names: readonly string[], shapes: readonly Label[]): (shape: Label) => boolean {
  const groupsOf = (
    shape: Label,
  ): string[] => [layerOf(shape), ...shape.layers ?? [], ...shape.name ? [shape.name] : []];
  const known = [...new Set(shapes.flatMap(groupsOf))];
  const on = new Set<string>(), off = new Set<string>();
  for (const name of names) {
    const isOff = name.startsWith("-") && !known.includes(name);
    const found = layersNamed(isOff ? name.slice(1) : name, known);
    for (const layer of found) (isOff ? off : on).add(layer);
    if (found.length > 0) continue;
    const layers = [...new Set(shapes.map(layerOf))], more = layers.length - LISTED;
    const list = layers.slice(0, LISTED).map(quote).join(", ");
    const rest = more > 0 ? ` and ${grouped(more)} more` : "";
    const message = `There is no layer ${quote(name)}; the layers are ${list}${rest}`;
    throw new InputError("bad-option", message);
  }
  return (shape) =>
    !groupsOf(shape).some((layer) => off.has(layer)) &&
    (on.size === 0 || groupsOf(shape).some((layer) => on.has(layer)));
}

/** The layer of that very name, or else those that it fits in any case, with `*` for any text. */
function layersNamed(name: string, known: readonly string[]): string[] {
  if (known.includes(name)) return [name];
  const parts = name.normalize().toLowerCase().split("*");
  return known.filter((layer) => fits(layer, parts) || fits(shortName(layer), parts));
}

function fits(layer: string, parts: readonly string[]): boolean {
  const text = layer.toLowerCase();
  if (parts.length === 1) return text === parts[0];
  let end = 0;
  for (const [i, part] of parts.entries()) {
    const start = i === parts.length - 1 ? text.lastIndexOf(part) : text.indexOf(part, end);
    if (start < end || (i === 0 && start > 0)) return false;
    end = start + part.length;
  }
  return end === text.length;
}

/** A layer's name without that of the drawing which a CAD program took it from. */
export function shortName(layer: string): string {
  return layer.split(/\$\d+\$|\|/).at(-1) || layer;
}

/** The rings of an outline, the outer one first; none if it cannot be read. */
export function ringsIn({ ring, holes = [] }: Outline): Point[][] {
  return ring instanceof InputError ? [] : readable([ring, ...holes]);
}

function readable(lists: readonly (readonly unknown[])[]): Point[][] {
  try {
    return lists.some((list) => list.length === 0) ? [] : lists.map(pointsIn);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The lines of the shapes that are wall. */
export function wallsOf({ outlines, strokes }: Selection): Wall[] {
  const closed = [...outlines.values()].filter(({ backdrop }) => !backdrop).flatMap((shape) =>
    ringsIn(shape).map((ring) => ({ shape, points: [...ring, ring[0]] }))
  );
  const open = strokes.flatMap((shape) =>
    readable([shape.points]).map((points) => ({ shape, points }))
  );
  return [...closed, ...open];
}

/** The storeys or pages that some walls are on. */
export function levelsOf(walls: readonly Wall[]): string[] {
  return [...new Set(walls.flatMap(({ shape }) => shape.level ?? []))];
}
