import { InputError, quote } from "../errors.ts";
import type { Point } from "../exact/point.ts";
import type { Guard } from "../guarding/guarding.ts";
import { refuseNew } from "../options.ts";
import { Figure } from "../plot/figure.ts";
import type { Chain } from "../polygon/chain.ts";
import type { Polygon } from "../polygon/polygon.ts";
import type { Plan } from "../read/choose/plan.ts";
import type { CameraLimits } from "../visibility/camera/camera.ts";
import { writeWhole } from "../write/whole_file.ts";
import { pageOf } from "./html.ts";
import { TITLES, viewOf } from "./modes/mod.ts";
import { type ExploreOptions, firstState } from "./options.ts";
import { chainOf, draftShown, polygonShown, startOf, viewpointOf } from "./places.ts";
import { guardsOn, restored, type Saved, saved } from "./saved.ts";
import type { State } from "./state.ts";

/**
 * A live page from {@linkcode explore}. It shows itself in a notebook, and its values then follow
 * what is done there, exactly.
 *
 * @example
 * ```ts
 * import { explore, shapes, solve } from "../../mod.ts";
 *
 * const lab = explore(shapes.comb(3));
 * console.log(lab.guards.length, `${solve(lab.polygon)}`); // 3 3 guards, proven optimal
 * ```
 */
export class Explorer {
  /** @internal The pixels down that it takes in a notebook. */
  readonly height: number;
  #state: State;
  #shown?: readonly Guard[];

  /** @internal Use {@linkcode explore}. */
  constructor(state: State, height = 600) {
    if (!state?.draft) refuseNew("Explorer", "explore(polygon)");
    this.height = height;
    this.#state = state;
  }

  /** The polygon on show, or while that has a fault, the last one that had none. */
  get polygon(): Polygon {
    return polygonShown(this.#state);
  }

  /** The guards on show: the greedy's, the one guard, the player's, or else an optimum. */
  get guards(): readonly Guard[] {
    return this.#shown ?? viewOf(this.#state).guards;
  }

  /** The limits of the camera, ready for `solve`; empty while it has none. */
  get camera(): CameraLimits {
    return { ...this.#state.camera };
  }

  /** The point whose visibility region is shown. */
  get viewpoint(): Point {
    return viewpointOf(this.#state, this.polygon);
  }

  /** The chain whose covering region is shown. */
  get chain(): Chain {
    return chainOf(this.#state, this.polygon);
  }

  /** The point of the wall from which the reach and the greedy start. */
  get start(): Point {
    return startOf(this.#state, this.polygon);
  }

  /**
   * Makes the explorer, as it now stands, into one web page that works offline.
   *
   * @returns The text of an HTML file.
   */
  toHtml(): Promise<string> {
    return this.page();
  }

  /**
   * Writes that page to a file, whole or not at all.
   *
   * @param path A name that ends in `.html`.
   * @returns A promise that the file is written.
   */
  async save(path: string): Promise<void> {
    if (typeof path !== "string" || !/\.html?$/i.test(path)) {
      const message = `Expected a file name ending in .html, found ${quote(path)}`;
      throw new InputError("bad-option", `${message}; plot saves pictures`);
    }
    await writeWhole(path, await this.toHtml());
  }

  /** A one-line description. */
  toString(): string {
    const mode = this.#state.alone ? ` (${TITLES[this.#state.mode]})` : "";
    const { polygon, status } = viewOf(this.#state);
    return `Explorer${mode}: ${polygon ? `${polygon}; ` : ""}${status}`;
  }

  /** @internal The page, with the address of its kernel if it is for a notebook. */
  async page(link?: string): Promise<string> {
    const { default: script } = await import("./script.generated.js");
    return pageOf(script, this.#state, link);
  }

  /** @internal The picture, for where no script runs. */
  still(): Figure {
    const view = viewOf(this.#state);
    const { polygon, marks, status, subject = status, reading, title = polygon?.name } = view;
    const { yDown = false, geographic = false } = draftShown(this.#state).options;
    const caption = [subject, reading, "A still picture: run this cell to explore."];
    const scene = {
      polygon,
      marks,
      view: { yDown, geographic },
      title,
      caption: caption.join("\n"),
    };
    return new Figure([{ scenes: [scene] }]);
  }

  /** @internal The state, for a page that has been loaded again. */
  report(): Saved {
    return saved(this.#state);
  }

  /** @internal Takes the state that a page reports, or throws an `InputError` and keeps its own. */
  receive(report: unknown): void {
    const { draft, drawing } = this.#state, state = { ...restored(report, draft), drawing };
    const polygon = polygonShown(state), { shown } = report as Saved;
    this.#shown = shown && guardsOn(polygon, shown);
    this.#state = state;
  }
}

/**
 * Opens a live page in which to reshape a polygon, see from it, walk round it and guard it by hand.
 *
 * @param polygon The polygon to start from, or a plan in which to click on a floor; a museum by
 * default.
 * @param options One mode to offer alone, and what it starts with.
 * @returns The explorer, which a notebook shows and `save` writes as a web page.
 *
 * @example
 * ```ts
 * import { explore, shapes } from "../../mod.ts";
 *
 * const museum = shapes.museum();
 * explore(museum, { mode: "walk", start: museum.pointAt(0.25) });
 * ```
 */
export function explore(polygon?: Polygon | Plan, options: ExploreOptions = {}): Explorer {
  return new Explorer(firstState(polygon, options), options.height);
}
