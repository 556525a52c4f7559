// All the polygons of a file, each taken by itself.
import { InputError } from "../../errors.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { at, type Label } from "../contents.ts";
import { ringsOf } from "../floor/faces.ts";
import { Floors } from "../floor/floors.ts";
import type { ReadOptions } from "../options.ts";
import { choose } from "./choose.ts";
import type { Plan } from "./plan.ts";
import { reportFile } from "./polygon_of.ts";
import { levelsOf, select, wallsOf } from "./selection.ts";
import { Space } from "./space.ts";
import { captionOf } from "./survey.ts";
import { mended, polygonOfSpace } from "./take.ts";

/** A polygon that is not yet checked. */
export interface Entry extends Pick<Label, "name" | "place"> {
  /** Its number in the file. */
  readonly index: number;
  take(options: ReadOptions): Polygon;
}

/** The closed shapes of a plan; if it has none, or a gap is given, the spaces between its lines. */
export function entriesOf(plan: Plan): Entry[] {
  const { contents, options } = plan, selection = select(contents, options.layers);
  for (const option of ["pick", "at"] as const) {
    if (options[option] === undefined) continue;
    throw new InputError("bad-option", `Leave out the option ${option} to read every polygon`);
  }
  if (selection.outlines.size > 0 && !options.gap) {
    reportFile(contents, options, selection.strokes.map(({ kind }) => kind));
    return [...selection.outlines].map(([index, outline]) => {
      const { name, place } = outline;
      return { index, name, place, take: (options) => mended(outline, options) };
    });
  }
  const walls = wallsOf(selection), floors = new Floors(walls, options);
  // These cases have no answer, and choosing words the refusal.
  if (floors.faces.enclosed.length === 0 || levelsOf(walls).length > 1) choose(plan);
  reportFile(contents, options);
  return floors.faces.enclosed.map((face, index) => {
    const space = new Space(ringsOf(face)), name = captionOf(space, contents);
    const take = (options: ReadOptions) => polygonOfSpace(contents, floors, face, options);
    return { index, name, place: `at ${space.middle ?? space.rings[0][0]}`, take };
  });
}

/** Each polygon of a plan, or the reason why it is none. */
export function everyPolygon(plan: Plan, file?: string): (Polygon | InputError)[] {
  return entriesOf(plan).map(({ take }) => {
    try {
      return take(plan.options);
    } catch (error) {
      if (error instanceof InputError) return at(file, error) as InputError;
      throw error;
    }
  });
}
