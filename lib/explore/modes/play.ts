// Play: place guards, choose their chains, and match the optimum.
import type { Point } from "../../exact/point.ts";
import { Guard } from "../../guarding/guarding.ts";
import { GREEN, ringColor } from "../../plot/colors.ts";
import { regionMarks } from "../../plot/draw/geometry.ts";
import { guardMarks, unseenMarks } from "../../plot/draw/guards.ts";
import { witnessOverview } from "../../plot/draw/witness.ts";
import type { Mark } from "../../plot/marks.ts";
import { newPen } from "../../plot/overlay.ts";
import { indexed } from "../../plot/scene/text.ts";
import type { Chain } from "../../polygon/chain.ts";
import { gapsBetween } from "../../polygon/gaps.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { grouped, plural } from "../../text.ts";
import { chooseChains } from "../../theory/placing/choose_chains.ts";
import { kernel } from "../../visibility/regions.ts";
import { maximalChains } from "../../visibility/walls_seen.ts";
import { optimumOf, polygonOf } from "../draft.ts";
import { levelDraft, LEVELS } from "../levels.ts";
import { guardAt, placedOf } from "../places.ts";
import type { Pointer } from "../pointer.ts";
import type { Change, State } from "../state.ts";
import { Choices, namedGuardMarks, scaffold, standAt, tracks } from "./standing.ts";
import { type Control, type Handle, toggle, type View } from "./view.ts";

const unseenBy = (polygon: Polygon, guards: readonly Guard[]): Chain[] =>
  gapsBetween(polygon, guards.map((guard) => guard.chain));

const isWon = (polygon: Polygon, guards: readonly Guard[]): boolean =>
  guards.length <= optimumOf(polygon).count && unseenBy(polygon, guards).length === 0;

export function playView(state: State, polygon: Polygon): View {
  const { level, hint } = state, guards = placedOf(state, level, polygon);
  const optimum = optimumOf(polygon), unseen = unseenBy(polygon, guards);
  const won = isWon(polygon, guards), lesson = LEVELS[level - 1];
  const placing = (guards: readonly Guard[]): Change => (
    level > 0 ? { played: { ...state.played, [level]: guards } } : { placed: guards }
  );
  const shown = hint === "solution" ? optimum.guards : [];
  /** A guard that is put on a place of the solution takes its chain too. */
  const moved = (pointer: Pointer, otherwise: (at: Point) => Guard): Guard =>
    pointer.nearest(shown, ({ at }) => at) ?? otherwise(standAt(pointer, polygon, true));
  const newcomer = (at: Point): Guard => {
    const offers = [...guards.map(({ chain }) => [chain]), maximalChains(polygon, at)];
    return new Guard(at, chooseChains(polygon, offers).at(-1)!);
  };

  // Among extensions and Q the guards are those of a proof, and go by the paper's names.
  const marksOf = state.extensions ? namedGuardMarks : guardMarks;
  const nameOf = (i: number): string => `Guard ${state.extensions ? indexed("g", i + 1) : i}`;
  const handles = guards.map((guard, i): Handle => ({
    name: nameOf(i),
    at: guard.at,
    look: "hidden",
    badge: `${i}`,
    move: (to) => placing(guards.with(i, moved(to, (at) => guardAt(polygon, at, guard.chain)))),
    add: () => placing(guards.with(i, new Choices(guard).next())),
    remove: () => placing(guards.toSpliced(i, 1)),
  }));
  const chosen = handles.findIndex(({ name }) => name === state.selected);
  const choices = chosen < 0 || won ? undefined : new Choices(guards[chosen]);
  /** A click on a corner, or on a place of the solution, is for a new guard and takes no chain. */
  const rechained = (pointer: Pointer): Guard | undefined =>
    pointer.nearest([...polygon.rings.flat(), ...shown.map(({ at }) => at)], (at) => at)
      ? undefined
      : choices?.under(pointer);
  const clue = hint === "witness" ? witnessOf(polygon) : undefined;

  return {
    polygon,
    guards,
    marks: [
      ...state.extensions ? [...scaffold(polygon), ...tracks(polygon, guards)] : [],
      ...guards.flatMap((guard, index) =>
        marksOf(guard, { color: ringColor(index), index, count: guards.length })
      ),
      ...guards.length > 0 && !clue ? unseenMarks(unseen) : [],
      ...choices?.marks(ringColor(chosen)) ?? [],
      ...clue?.marks ?? [],
      ...shown.map(({ at }): Mark => (
        { kind: "dot", at, color: GREEN, radius: 13, shape: "ring", legend: "a place that works" }
      )),
    ],
    title: lesson && `Level ${level}: ${lesson.title}`,
    status: `${plural(guards.length, "guard")}` +
      (won ? ": solved!" : ` placed; ${grouped(optimum.count)} will do`),
    tone: won ? "good" : undefined,
    invitation: won
      ? lesson?.moral ?? `That matches the solver: ${optimum}.`
      : lesson?.task ?? "Place guards until all the wall is watched, by as few as can be.",
    reading: clue?.caption ?? (won ? undefined : progress(guards.length, unseen.length)),
    beside: clue?.beside,
    controls: [
      ...state.alone && level === 0 ? [] : [levelChips(state)],
      ...won ? nextLevel(level) : [],
      {
        kind: "button",
        label: "Next chain",
        disabled: !choices?.count,
        press: () => handles[chosen].add!(),
      },
      { kind: "button", label: "Clear", disabled: guards.length === 0, press: () => placing([]) },
      ...hints(state),
      toggle(state, "extensions", "Extensions and Q"),
    ],
    handles,
    ghost: (pointer) => rechained(pointer) ? undefined : reachable(pointer, polygon),
    grab(pointer) {
      const other = rechained(pointer);
      if (other) return () => placing(guards.with(chosen, other));
      if (!reachable(pointer, polygon)) return undefined;
      const selected = nameOf(guards.length);
      return (to) => ({ ...placing([...guards, moved(to, newcomer)]), selected });
    },
  };
}

/** Where a new guard would stand, if the pointer is on the floor or close to it. */
function reachable(pointer: Pointer, polygon: Polygon): Point | undefined {
  const at = standAt(pointer, polygon, true);
  return pointer.distanceTo(at) <= pointer.reach ? at : undefined;
}

function progress(guards: number, gaps: number): string {
  if (guards === 0) return "Click on the floor to place a guard.";
  if (gaps === 0) {
    return "All the wall is watched. Now do it with fewer: double-click one to remove it.";
  }
  return `${plural(gaps, "stretch", "stretches")} of wall ${gaps === 1 ? "is" : "are"} left.`;
}

/** The witness; or where one guard is enough and there is none, the kernel. */
function witnessOf(polygon: Polygon): Pick<View, "marks" | "beside"> & { caption: string } {
  const { witness } = optimumOf(polygon);
  if (witness.bound > 1) return witnessOverview(witness, newPen());
  const marks = regionMarks(kernel(polygon), GREEN, "kernel");
  return { marks, caption: "Only the kernel is on the inner side of every wall." };
}

function hints({ hint }: State): Control[] {
  const step = (label: string, on: boolean, up: State["hint"], down?: State["hint"]): Control => (
    { kind: "toggle", label, on, set: (on) => ({ hint: on ? up : down }) }
  );
  const first = step("Hint", hint !== undefined, "witness");
  return hint ? [first, step("Show places", hint === "solution", "solution", "witness")] : [first];
}

const toLevel = (level: number): Change => ({ level, hint: undefined, selected: undefined });

function nextLevel(level: number): Control[] {
  if (level === 0 || level === LEVELS.length) return [];
  return [{ kind: "button", label: "Next level", primary: true, press: () => toLevel(level + 1) }];
}

function levelChips({ level, played, alone }: State): Control {
  const levels = LEVELS.map(({ title }, i) => ({
    value: `${i + 1}`,
    text: `${i + 1}`,
    title,
    done: played[i + 1] && isWon(polygonOf(levelDraft(i + 1)) as Polygon, played[i + 1]),
  }));
  return {
    kind: "chips",
    label: "Level",
    choices: alone ? levels : [...levels, { value: "0", text: "Yours", title: "Your own polygon" }],
    value: `${level}`,
    set: (value) => toLevel(Number(value)),
  };
}
