// From what a file holds to the polygon that the user asked for.
import { InputError, quote } from "../../errors.ts";
import { Point } from "../../exact/point.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { grouped, plural } from "../../text.ts";
import type { Outline } from "../contents.ts";
import type { Face } from "../floor/faces.ts";
import { Floors, type Wall } from "../floor/floors.ts";
import { notify, type ReadOptions } from "../options.ts";
import { boxArea } from "../rings.ts";
import { ChoiceError } from "./choice_error.ts";
import { onlyFloor, standsAlone } from "./guess.ts";
import type { Plan } from "./plan.ts";
import { plainOutline, polygonOf, reportFile } from "./polygon_of.ts";
import { levelsOf, ringsIn, select, type Selection, wallsOf } from "./selection.ts";
import { Space } from "./space.ts";
import { isLinework, likelyGaps } from "./survey.ts";
import { polygonOfSpace, takeShape } from "./take.ts";

/** The polygon that a plan's options choose, or the only one that it can mean. */
export function choose(plan: Plan): Polygon {
  const { contents, options } = plan, plain = plainOutline(contents, options);
  if (plain) {
    reportFile(contents, options);
    return polygonOf(plain, options);
  }
  const selection = select(contents, options.layers);
  if (options.at !== undefined) return floorAt(plan, selection, Point.from(options.at));
  if (options.pick !== undefined) return takeShape(plan, selection, picked(plan, selection));

  const all = [...selection.outlines.values()];
  if (all.length > 0 && !isLinework(contents, options, plan.geographic)) {
    if (all.length === 1) return takeShape(plan, selection, all[0]);
    const doubt = contents.rejoin ? ` (${contents.rejoin})` : "";
    const reason = `The input holds ${plural(all.length, "polygon")}${doubt}`;
    throw new ChoiceError("several-polygons", reason, plan);
  }
  const shapes = all.filter(({ backdrop }) => !backdrop)
    .map((outline) => ({ outline, space: new Space(ringsIn(outline)) }))
    .filter(({ space }) => space.rings.length === 0 || boxArea(space.box) > 0);
  const walls = wallsOf(selection);
  if (shapes.length === 1 && !options.gap) {
    const [{ outline, space }] = shapes, loose = walls.filter(({ shape }) => shape !== outline);
    if (space.rings.length === 0) return takeShape(plan, selection, outline);
    // A speck on a white sheet may be a column in a white hall.
    const isSpeck = all.some((other) => new Space(ringsIn(other)).area > 10 * boxArea(space.box));
    if (!isSpeck && standsAlone(space, loose, options)) return takeShape(plan, selection, outline);
  }
  if (all.length === 1 && shapes.length === 0 && selection.strokes.length === 0) {
    return takeShape(plan, selection, all[0]);
  }

  const floors = levelsOf(walls).length > 1 ? undefined : floorsIfFew(walls, options);
  const only = floors && onlyFloor(floors), middle = only?.space.middle;
  // Within a closed shape, the shape alone is as likely to be meant as the floor between its things.
  const isOpenFloor = middle &&
    shapes.every(({ space: { rings } }) =>
      rings.length > 0 && (options.gap || !new Space([rings[0]]).holds(middle))
    );
  if (!isOpenFloor) throw noChoice(plan, selection);
  const polygon = takeSpace(plan, selection, floors!, only.face);
  const count = floors!.faces.enclosed.length;
  if (count > only.face.length) {
    const advice = "to take another, give a point in it with the option at";
    notify(options, `Took the largest of ${grouped(count)} enclosed spaces; ${advice}`);
  }
  return polygon;
}

function floorsIfFew(walls: readonly Wall[], options: ReadOptions): Floors | undefined {
  try {
    return new Floors(walls, options);
  } catch (error) {
    // With closed shapes to offer, a list serves better than a refusal.
    const hasShapes = walls.some(({ shape }) => "ring" in shape);
    if (!(error instanceof InputError && hasShapes)) throw error;
  }
}

function noChoice(plan: Plan, { strokes }: Selection): InputError {
  const count = plan.floors.length;
  if (count > 0) {
    const reason = count > 1
      ? `The drawing has ${grouped(count)} shapes and spaces that could be the floor`
      : "The drawing has no clear floor";
    return new ChoiceError("several-polygons", reason, plan);
  }
  const leftOut = plan.contents.leftOut(strokes.map(({ kind }) => kind));
  const advice = strokes.length > 0
    ? "close the wall, or shut its doors with the option gap"
    : "draw the wall as one closed outline";
  const found = leftOut ? `, only ${leftOut}; ${advice}` : "";
  return new ChoiceError("no-polygon", `The input holds no polygon${found}`, plan);
}

function picked(plan: Plan, { outlines }: Selection): Outline {
  const { pick } = plan.options, name = `${pick}`.normalize();
  const numbered = typeof pick === "number" ? plan.contents.outlines[pick] : undefined;
  if (numbered && !numbered.isHidden) return numbered;
  const having = (names: (outline: Outline) => readonly unknown[]): number[] =>
    [...outlines].filter(([, outline]) => names(outline).includes(name)).map(([number]) => number);
  let named = having((outline) => [outline.name]);
  if (named.length === 0) {
    named = having(({ aliases = [], layers = [] }) => [...aliases, ...layers]);
  }
  if (named.length === 1) return outlines.get(named[0])!;
  if (named.length === 0) {
    const reason = `There is no polygon ${quote(pick)} among the ${grouped(outlines.size)} here`;
    throw new ChoiceError("no-polygon", reason, plan);
  }
  const numbers = new Set<unknown>(named);
  const floors = plan.floors.filter(({ options }) => numbers.has(options.pick));
  const reason = `${grouped(named.length)} polygons are named ${quote(pick)}`;
  throw new ChoiceError("several-polygons", reason, plan, floors);
}

function floorAt(plan: Plan, selection: Selection, point: Point): Polygon {
  const { options } = plan, walls = wallsOf(selection), levels = levelsOf(walls);
  if (levels.length > 1) {
    const list = levels.slice(0, 8).map(quote).join(", ") + (levels.length > 8 ? ", ..." : "");
    const message =
      `The input has ${levels.length} levels: ${list}; name one with the option layers`;
    throw new InputError("ambiguous", message);
  }
  const floors = new Floors(walls, options), face = floors.faces.faceAt(point);
  if (!face) {
    throw new InputError("outside", `${point} is on a wall; move the option at onto the floor`);
  }
  if (face !== floors.faces.outside) return takeSpace(plan, selection, floors, face);
  const gap = likelyGaps(walls).find((gap) => {
    if (gap <= (options.gap ?? 0)) return false;
    const { faces } = new Floors(walls, { ...options, gap }), found = faces.faceAt(point);
    return found && found !== faces.outside;
  });
  const open = `The walls do not enclose ${point}`;
  if (gap) throw new InputError("no-polygon", `${open}; set the option gap to ${gap} to shut them`);
  const advice = plan.floors.length > 0
    ? ""
    : "; close them, or shut their doors with the option gap";
  throw new ChoiceError("no-polygon", open + advice, plan);
}

/** The polygon of a space between lines, with the notices about the whole file. */
function takeSpace(plan: Plan, { outlines }: Selection, floors: Floors, face: Face): Polygon {
  const unread = [...outlines.values()].filter((outline) => ringsIn(outline).length === 0);
  reportFile(plan.contents, plan.options, unread.map(() => "unreadable"));
  return polygonOfSpace(plan.contents, floors, face, plan.options);
}
