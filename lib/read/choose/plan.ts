import type { Point } from "../../exact/point.ts";
import { refuseNew } from "../../options.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { plural } from "../../text.ts";
import { Contents } from "../contents.ts";
import { type FloorOptions, type ReadOptions, withFloorOptions } from "../options.ts";
import { boxOf } from "../rings.ts";
import { choose } from "./choose.ts";
import { isGeographic } from "./polygon_of.ts";
import { byLayer, ringsIn, select, wallsOf } from "./selection.ts";
import { type Floor, survey } from "./survey.ts";

/** One layer or group of a {@linkcode Plan}. */
export interface PlanLayer {
  /** Its name, for the option `layers`. */
  readonly name: string;
  /** How many shapes are on it. */
  readonly shapes: number;
  /** Their lines. A closed one repeats its first point. */
  readonly lines: readonly (readonly Point[])[];
}

/**
 * What a file holds, before a floor is chosen. `plot` draws it with its floors numbered.
 *
 * @example
 * ```ts
 * import { parsePlan } from "../../../mod.ts";
 *
 * const plan = parsePlan(`<svg><path d="M0 0H9V4H0V0M6 0V4" fill="none" stroke="black"/></svg>`);
 * for (const { area, options } of plan.floors) console.log(area, options); // 36, 24 and 12
 * console.log(`${plan.polygon({ at: [8, 2] })}`); // Polygon with 4 vertices
 * ```
 */
export class Plan {
  /** @internal The shapes of the file. */
  readonly contents: Contents;
  /** @internal The options that it was read with. */
  readonly options: ReadOptions;
  #layers?: readonly PlanLayer[];
  #floors?: readonly Floor[];

  /** @internal Use {@linkcode readPlan} or {@linkcode parsePlan}. */
  constructor(contents: Contents, options: ReadOptions) {
    if (!(contents instanceof Contents)) refuseNew("Plan", "readPlan(path) or parsePlan(text)");
    this.contents = contents;
    this.options = options;
  }

  /** The layers that have walls, each with its number of shapes and their lines. */
  get layers(): readonly PlanLayer[] {
    return this.#layers ??= byLayer(select(this.contents, this.options.layers)).map(
      ([name, part]) => {
        let lines: PlanLayer["lines"] | undefined;
        return {
          name,
          shapes: part.outlines.size + part.strokes.length,
          get lines() {
            return lines ??= wallsOf(part).map(({ points }) => points);
          },
        };
      },
    );
  }

  /** The closed shapes, and the spaces between lines, with the likeliest floor first. */
  get floors(): readonly Floor[] {
    return this.#floors ??= survey(this.contents, this.options, this.geographic);
  }

  /** Whether x and y are degrees of longitude and latitude. */
  get geographic(): boolean {
    const { outlines, strokes } = this.contents;
    const first = outlines.find((outline) => ringsIn(outline).length > 0);
    const [wall] = wallsOf({
      outlines: new Map(first && [[0, first]]),
      strokes: strokes.slice(0, 1),
    });
    if (!wall) return this.options.geographic ?? false;
    const { geographic = wall.shape.geographic } = this.options;
    return isGeographic(boxOf(wall.points), { geographic }, { onNotice: () => {} });
  }

  /** Whether pictures show y growing down the page. */
  get yDown(): boolean {
    const { outlines, strokes } = this.contents;
    return this.options.yDown ?? [outlines[0], strokes[0]].some((shape) => shape?.yDown);
  }

  /**
   * Reads the same file with other layers or another gap.
   *
   * @param options What to change.
   * @returns The plan.
   */
  with(options: FloorOptions): Plan {
    return new Plan(this.contents, withFloorOptions(this.options, options));
  }

  /**
   * Takes one floor.
   *
   * @param options Which, such as the `options` of one of `floors`. A plan with only one needs none.
   * @returns The polygon.
   * @throws {InputError} If the options leave a choice, or name no floor.
   */
  polygon(options: FloorOptions = {}): Polygon {
    return choose(this.with(options));
  }

  /** A one-line description. */
  toString(): string {
    const floors = plural(this.floors.length, "possible floor");
    return `Plan with ${floors}, on ${plural(this.layers.length, "layer")}`;
  }
}
