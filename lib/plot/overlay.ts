// Several things as one drawing.
import { InputError, quote } from "../errors.ts";
import { Point, type PointLike } from "../exact/point.ts";
import { Guarding } from "../guarding/guarding.ts";
import { Polygon } from "../polygon/polygon.ts";
import { PALETTE, SPARES } from "./colors.ts";
import { type Drawing, type Pen, ringMarks } from "./draw/pen.ts";
import { drawerOf } from "./plottable.ts";

/** A pen that has drawn nothing yet. */
export function newPen(): Pen {
  let colors = 0, groups = 0;
  const used = new Set<string>(), all = [...PALETTE, ...SPARES];
  return {
    color: (usual) =>
      usual && used.size < used.add(usual).size ? usual : all[colors++ % all.length],
    alone: true,
    groups: (count) => (groups += count) - count,
  };
}

const isCoordinate = (value: unknown) => ["number", "bigint", "string"].includes(typeof value);

/** The things in nested arrays, in order. A missing one, as from `ok && thing`, is passed over. */
function flattened(things: unknown, into: unknown[] = []): unknown[] {
  if (things === null || things === undefined || things === false) return into;
  if (drawerOf(things)) into.push(things);
  else if (Array.isArray(things) && !isCoordinate(things[0])) {
    for (const each of things) flattened(each, into);
  } else if (
    Array.isArray(things) || (typeof things === "object" && "x" in things && "y" in things)
  ) {
    into.push(Point.from(things as PointLike));
  } else {
    const found = things instanceof Promise
      ? "a promise; await it"
      : "panels" in Object(things)
      ? "a Figure; sideBySide joins figures"
      : quote(things);
    const expected = "a polygon, a guarding, a region, a point, a layer or the like";
    throw new InputError("bad-option", `Expected ${expected} to plot, found ${found}`);
  }
  return into;
}

/** Draws things over one another, the later on top. */
export function compose(things: unknown, pen: Pen): Drawing {
  const list = flattened(things), subjects = list.filter((thing) => !(thing instanceof Polygon));
  // A guarding has the same colours in every picture, so other things must do without them.
  const guards = list.reduce<number>(
    (most, thing) => thing instanceof Guarding ? Math.max(most, thing.count) : most,
    0,
  );
  for (let k = 0; k < Math.min(guards, PALETTE.length); k++) pen.color();
  const drawings = list.map((thing) => {
    const alone = pen.alone && (thing instanceof Polygon ? list : subjects).length === 1;
    return drawerOf(thing)!(thing, { ...pen, alone });
  });

  const polygons = new Map(
    drawings.flatMap(({ polygon }) => polygon ? [[polygon.boundary, polygon]] : []),
  );
  const [polygon, ...others] = polygons.values();
  const marks = drawings.flatMap((drawing) => drawing.marks);
  for (const { rings } of others) for (const mark of ringMarks(rings, 1)) marks.push(mark);
  const sliders = drawings.flatMap((drawing) => drawing.slider ?? []);
  if (sliders.length > 1) {
    const message = `One picture has room for one slider, found ${sliders.length}; use sideBySide`;
    throw new InputError("bad-option", message);
  }
  // One thing's caption would misdescribe a picture of several.
  const captions = drawings.flatMap((drawing) => drawing.caption ?? []);
  return {
    polygon,
    view: drawings.find((drawing) => drawing.view)?.view,
    marks,
    slider: sliders[0],
    caption: captions.length === 1 ? captions[0] : undefined,
    axes: !polygon || drawings.some((drawing) => drawing.axes),
  };
}
