// From what `explore` is told to the state that it opens in.
import { InputError } from "../errors.ts";
import { Point, type PointLike } from "../exact/point.ts";
import { Guard } from "../guarding/guarding.ts";
import {
  ANYTHING,
  check,
  checkOptions,
  FLAG,
  oneOf,
  type Rule,
  type Rules,
  wholeNumber,
} from "../options.ts";
import type { WallPoint } from "../polygon/boundary.ts";
import { Chain } from "../polygon/chain.ts";
import { locateTriangle } from "../polygon/mesh/locate.ts";
import { boundaryOf, type Polygon } from "../polygon/polygon.ts";
import { Plan } from "../read/choose/plan.ts";
import { museum } from "../shapes/floor_plans.ts";
import { type PlacedGuard, placeGuards } from "../theory/place_guards.ts";
import { type CameraLimits, cameraOf } from "../visibility/camera/camera.ts";
import { draftOf, limitsOf } from "./draft.ts";
import { opening } from "./drawing.ts";
import { LEVELS } from "./levels.ts";
import { MOST_PLACED } from "./saved.ts";
import { type ExploreMode, MODES, SHOWS, type State } from "./state.ts";

/** The choices of {@linkcode explore}. */
export interface ExploreOptions {
  /** The one mode to offer. Without it all five are, starting with the one that has a preset. */
  mode?: ExploreMode;
  /**
   * The mode's first picture: `"guards"` or `"witness"` to draw, `"point"`, `"chain"` or
   * `"guards"` to see, and `"greedy"` or `"reach"` to walk.
   */
  show?: "guards" | "witness" | "point" | "chain" | "greedy" | "reach";
  /** To see: the point whose visibility region is shown. */
  viewpoint?: PointLike;
  /** To see: the chain whose covering region is shown. */
  chain?: Chain;
  /** To walk: the point of the wall to start from, or a vertex number. */
  start?: WallPoint;
  /** To walk: whether the greedy takes the paper's backward step; true by default. */
  backwardStep?: boolean;
  /** For one guard: where it stands, and if you wish, what it watches. */
  guard?: PlacedGuard;
  /** To play: the guards that are already placed. */
  guards?: readonly PlacedGuard[];
  /** To play: the level, from 1, in place of the polygon. */
  level?: number;
  /** The limits of a camera, for the optimum, covering regions and the reach. */
  camera?: CameraLimits;
  /** Whether to draw the extensions and Q; by default for one guard, and not in play. */
  extensions?: boolean;
  /** The pixels down that it takes in a notebook, from 300 to 2,000. */
  height?: number;
}

const CHAIN: Rule = ["a Chain (see polygon.chain)", (value) => value instanceof Chain];
const GUARDS: Rule = [
  `a list of up to ${MOST_PLACED} guards`,
  (value) => Array.isArray(value) && value.length <= MOST_PLACED,
];

const RULES: Rules<ExploreOptions> = {
  mode: oneOf(...MODES),
  show: ANYTHING,
  viewpoint: ANYTHING,
  chain: CHAIN,
  start: ANYTHING,
  backwardStep: FLAG,
  guard: ANYTHING,
  guards: GUARDS,
  level: wholeNumber(1, LEVELS.length),
  camera: ANYTHING,
  extensions: FLAG,
  height: wholeNumber(300, 2000),
};

/** The mode that each preset is for. */
const PRESETS = {
  viewpoint: "see",
  chain: "see",
  start: "walk",
  guard: "guard",
  guards: "play",
  level: "play",
} as const;

const presetsOf = (options: ExploreOptions): [string, ExploreMode][] =>
  Object.entries(PRESETS).filter(([name]) => options[name as "level"] !== undefined);

function modeOf(options: ExploreOptions): ExploreMode {
  const given = presetsOf(options);
  const { mode } = options, stray = mode && given.find(([, own]) => own !== mode);
  if (stray) {
    throw new InputError("bad-option", `${stray[0]} is for the mode "${stray[1]}", not "${mode}"`);
  }
  if (options.guards && options.level) {
    throw new InputError("bad-option", "guards stand in your own polygon, so leave out level");
  }
  return mode ?? given[0]?.[1] ?? "draw";
}

/** Guards in the order given, which a `Placement` does not keep. */
function inOrder(polygon: Polygon, given: readonly PlacedGuard[]): Guard[] {
  const left = [...placeGuards(polygon, given).guards];
  return given.map((guard) => {
    const at = guard instanceof Guard || !Array.isArray(guard) && "at" in guard ? guard.at : guard;
    return left.splice(left.findIndex((placed) => placed.at.equals(at as PointLike)), 1)[0];
  });
}

/** Presets are places on a polygon, so with them the plan must leave no choice. */
function fromPlan(plan: Plan, options: ExploreOptions): State {
  checkOptions(options, RULES);
  if (presetsOf(options).length > 0) return firstState(plan.polygon(), options);
  const plain = firstState(museum(), options), change = opening(plan);
  return { ...plain, ...change, camera: plain.camera, choosing: change.choosing && "first" };
}

export function firstState(given: Polygon | Plan | undefined, options: ExploreOptions): State {
  if (given instanceof Plan) return fromPlan(given, options);
  const polygon = given === undefined ? museum() : given, boundary = boundaryOf(polygon);
  checkOptions(options, RULES);
  const mode = modeOf(options), { chain, guard, guards } = options;
  const shows = Object.keys(SHOWS[mode]);
  if (options.show !== undefined && shows.length === 0) {
    throw new InputError("bad-option", `The mode "${mode}" has one picture, so leave out show`);
  }
  check(`show, in the mode "${mode}",`, options.show, oneOf(...shows));
  const viewpoint = options.viewpoint === undefined ? undefined : Point.from(options.viewpoint);
  const start = options.start === undefined ? undefined : boundary.locate(options.start).point;
  if (viewpoint) locateTriangle(boundary, viewpoint);
  if (chain) polygon.chain(chain.from, chain.to);
  return {
    mode,
    alone: options.mode !== undefined,
    shows: { ...chain && { see: "chain" }, ...options.show && { [mode]: options.show } },
    draft: draftOf(polygon),
    camera: options.camera === undefined
      ? undefined
      : limitsOf(cameraOf(polygon, options.camera) ?? {}),
    viewpoint,
    ends: chain && [chain.from, chain.to],
    start,
    guard: guard === undefined ? undefined : inOrder(polygon, [guard])[0],
    placed: guards ? inOrder(polygon, guards) : [],
    played: {},
    level: options.level ?? (given || guards ? 0 : 1),
    snap: true,
    backwardStep: options.backwardStep ?? true,
    extensions: options.extensions,
  };
}
