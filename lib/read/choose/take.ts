// From a shape or a space that has been chosen to its polygon.
import { InputError } from "../../errors.ts";
import { Polygon } from "../../polygon/polygon.ts";
import { plural } from "../../text.ts";
import { type Contents, type Outline, pointsIn } from "../contents.ts";
import { type Face, ringsOf } from "../floor/faces.ts";
import type { Floors } from "../floor/floors.ts";
import { repair } from "../floor/repair.ts";
import { notify, type ReadOptions } from "../options.ts";
import { boxHolds, boxOf } from "../rings.ts";
import { looksLikeMasonry } from "./guess.ts";
import type { Plan } from "./plan.ts";
import { labelled, polygonOf, reportFile } from "./polygon_of.ts";
import { ringsIn, type Selection, startingIn, wallsOf } from "./selection.ts";
import { Space } from "./space.ts";
import { captionOf } from "./survey.ts";

/** The polygon of a closed shape, with a word on what else lies within it. */
export function takeShape(
  { contents, options }: Plan,
  selection: Selection,
  outline: Outline,
): Polygon {
  const others = [...selection.outlines.values()].filter((other) => other !== outline);
  const unused = [
    ...selection.strokes.map(({ kind }) => kind),
    ...options.pick === undefined ? others.map(({ backdrop }) => backdrop ?? "flat shape") : [],
  ];
  reportFile(contents, options, unused);
  const polygon = mended(outline, options), box = polygon.boundary.bounds();
  const inside = new Set(
    wallsOf(startingIn(selection, box)).filter(({ shape, points }) =>
      shape !== outline && shape.level === outline.level && boxHolds(box, boxOf(points)) &&
      `${box}` !== `${boxOf(points)}` && points.slice(0, 8).every((p) => polygon.contains(p))
    ).map(({ shape }) => shape),
  );
  if (inside.size > 0) {
    const advice = "to count such things as wall, give a point of the floor with the option at";
    notify(options, `Ignored ${plural(inside.size, "shape")} within this outline; ${advice}`);
  } else if (contents.isDrawing && looksLikeMasonry(new Space(ringsIn(outline)))) {
    const advice = "if the floor lies beside it, find that with the option at and the option gap";
    notify(options, `This shape is as thin as the body of a wall; ${advice}`);
  }
  if (outline.backdrop) notify(options, `This ${outline.backdrop} is not drawn as a wall`);
  return polygon;
}

/** The polygon of an outline, repaired if it needs that and the options allow it. */
export function mended(outline: Outline, options: ReadOptions): Polygon {
  try {
    return polygonOf(outline, options);
  } catch (error) {
    const { ring, holes = [] } = outline;
    const faults = ["not-simple", "no-area", "too-few-points"];
    if (!options.repair || ring instanceof InputError) throw error;
    if (!(error instanceof InputError) || !faults.includes(error.code)) throw error;
    const { polygon, notices } = repair([ring, ...options.outerRing ? [] : holes].map(pointsIn));
    const fault = error.message.split(";")[0];
    notify(options, ...outline.notices ?? [], `Repaired: ${fault}`, ...notices);
    return labelled(withoutHoles(polygon, options), outline, options);
  }
}

/** The polygon of a space between lines, named by the one shape round it or by the words in it. */
export function polygonOfSpace(
  contents: Contents,
  floors: Floors,
  face: Face,
  options: ReadOptions,
): Polygon {
  const { polygon, notices } = floors.polygonOf(face);
  notify(options, ...notices);
  const shapes = [...new Set(face[0].sides.flatMap(({ edge }) => edge.shape ?? []))];
  const name = (shapes.length === 1 ? shapes[0].name : undefined) ??
    captionOf(new Space(ringsOf(face)), contents);
  return labelled(withoutHoles(polygon, options), { ...shapes[0], name }, options);
}

function withoutHoles(polygon: Polygon, { outerRing }: ReadOptions): Polygon {
  return outerRing && polygon.holes.length > 0 ? Polygon.from(polygon.vertices) : polygon;
}
