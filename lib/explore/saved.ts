// A state as JSON, with every point exact. It goes from the kernel into the page, and back.
import { InputError } from "../errors.ts";
import { type Point, readPoint } from "../exact/point.ts";
import type { Guard } from "../guarding/guarding.ts";
import {
  ANYTHING,
  checkOptions,
  demand,
  FLAG,
  listOf,
  oneOf,
  POSITIVE,
  type Rule,
  type Rules,
  TEXT,
  wholeNumber,
} from "../options.ts";
import type { Polygon } from "../polygon/polygon.ts";
import { placeGuards } from "../theory/place_guards.ts";
import { type Draft, MOST_VERTICES, polygonOf, type Ring, type Written, written } from "./draft.ts";
import { levelDraft, LEVELS } from "./levels.ts";
import { guardOf, placedOf } from "./places.ts";
import { MODES, SHOWS, type State, type Switch } from "./state.ts";

interface WrittenGuard {
  at: Written;
  from: Written;
  to: Written;
}

/** The parts of a state that are plain JSON as they are. */
type Settings = Pick<
  State,
  "mode" | "alone" | "shows" | "camera" | "choosing" | "level" | "notice" | "selected" | Switch
>;

const SETTINGS: Rules<Settings> = {
  mode: oneOf(...MODES),
  alone: FLAG,
  shows: ANYTHING,
  camera: ANYTHING,
  choosing: oneOf("first", "freely"),
  level: wholeNumber(0, LEVELS.length),
  notice: ANYTHING,
  selected: TEXT,
  snap: FLAG,
  extensions: FLAG,
  pinned: FLAG,
  eachView: FLAG,
  backwardStep: FLAG,
};

export interface Saved {
  settings: Settings;
  rings: Written[][];
  options: Draft["options"];
  viewpoint?: Written;
  ends?: Written[];
  start?: Written;
  guard?: WrittenGuard;
  /** The player's guards, on the draft and then on each level. */
  placed: WrittenGuard[][];
  /** The guards that a page shows. Of several optima, another machine may find another. */
  shown?: WrittenGuard[];
}

/** The most guards that a player may place, and the most characters in one coordinate. */
export const MOST_PLACED = 500;
const MOST_DIGITS = 20_000;

function writtenGuard({ at, from, to }: Guard): WrittenGuard {
  return { at: written(at), from: written(from), to: written(to) };
}

/** The polygon of each level, after the user's own, which may have a fault. */
function polygonAt(level: number, own: Draft): Polygon | undefined {
  const polygon = polygonOf(level > 0 ? levelDraft(level) : own);
  return polygon instanceof InputError ? undefined : polygon;
}

export function saved(state: State, shown?: readonly Guard[]): Saved {
  const { draft, viewpoint, ends, start } = state, own = polygonAt(0, draft);
  const keys = Object.keys(SETTINGS) as (keyof Settings)[];
  return {
    settings: Object.fromEntries(keys.map((key) => [key, state[key]])) as Settings,
    rings: draft.rings.map((ring) => ring.map(written)),
    options: draft.options,
    viewpoint: viewpoint && written(viewpoint),
    ends: ends?.map(written),
    start: start && written(start),
    guard: state.guard && own && writtenGuard(guardOf(state, own)),
    shown: shown && shown.length <= MOST_PLACED ? shown.map(writtenGuard) : undefined,
    placed: Array.from({ length: LEVELS.length + 1 }, (_, level) => {
      const polygon = (level === 0 || state.played[level]) && polygonAt(level, draft);
      return polygon ? placedOf(state, level, polygon).map(writtenGuard) : [];
    }),
  };
}

const list = (least: number, most: number): Rule => [
  `a list of ${least} to ${most} items`,
  (value) => Array.isArray(value) && value.length >= least && value.length <= most,
];

const point = (value: unknown): Point => readPoint(value, MOST_DIGITS);

/** Guards, each of which is checked to see its chain. */
export function guardsOn(polygon: Polygon | undefined, guards: readonly WrittenGuard[]): Guard[] {
  return guards.map((guard) => {
    checkOptions(guard, { at: ANYTHING, from: ANYTHING, to: ANYTHING }, { of: "a guard" });
    const [at, from, to] = [guard.at, guard.from, guard.to].map(point);
    return placeGuards(polygon!, [{ at, from, to }]).guards[0];
  });
}

const isSame = (a: readonly Ring[], b: readonly Ring[]): boolean =>
  a.length === b.length &&
  a.every((ring, k) => ring.length === b[k].length && ring.every((p, i) => p.equals(b[k][i])));

/**
 * The state that was saved. Nothing is taken on trust: each guard must see its chain, and anything
 * amiss is an `InputError`. If the rings are those of `former`, that draft is kept.
 */
export function restored(value: unknown, former?: Draft): State {
  const given = value as Saved, anyPoint = list(2, 2);
  checkOptions(given, {
    ...{ settings: ANYTHING, rings: ANYTHING, options: ANYTHING, placed: ANYTHING },
    ...{ viewpoint: anyPoint, ends: list(2, 2), start: anyPoint, guard: ANYTHING },
    shown: list(0, MOST_PLACED),
  });
  const { settings, options, viewpoint, ends, start, guard, placed } = given;
  checkOptions(settings, SETTINGS, { of: "settings" });
  for (const key of ["mode", "level"] as const) demand(key, settings[key], SETTINGS[key]);
  const shows = MODES.map((mode) => [mode, oneOf(...Object.keys(SHOWS[mode]))]);
  checkOptions(settings.shows, Object.fromEntries(shows), { of: "shows" });
  checkOptions(options, { name: TEXT, geographic: FLAG, yDown: FLAG, crs: TEXT }, {
    of: "the polygon",
  });
  const limits = { fieldOfView: POSITIVE, range: POSITIVE, maxIncidence: POSITIVE };
  if (settings.camera !== undefined) checkOptions(settings.camera, limits, { of: "camera" });
  if (settings.notice !== undefined) {
    checkOptions(settings.notice, { text: TEXT, bad: FLAG }, { of: "notice" });
  }
  demand("the rings", given.rings, listOf(list(3, MOST_VERTICES)));
  demand("the vertices", given.rings.flat(), list(3, MOST_VERTICES));
  demand("the levels", placed, list(0, LEVELS.length + 1));
  demand("the guards", placed, listOf(list(0, MOST_PLACED)));

  const rings = given.rings.map((ring) => ring.map(point));
  const draft = former && isSame(former.rings, rings)
    ? former
    : { rings, options, frame: rings[0] };
  const [own = [], ...levels] = placed.map((guards, level) =>
    guards.length > 0 ? guardsOn(polygonAt(level, draft), guards) : []
  );
  return {
    ...settings,
    draft,
    viewpoint: viewpoint && point(viewpoint),
    ends: ends && [point(ends[0]), point(ends[1])],
    start: start && point(start),
    guard: guard && guardsOn(polygonAt(0, draft), [guard])[0],
    placed: own,
    played: Object.fromEntries(
      levels.flatMap((guards, i) => guards.length > 0 ? [[i + 1, guards]] : []),
    ),
  };
}
