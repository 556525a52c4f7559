import { InputError } from "../../errors.ts";
import { draftShown } from "../places.ts";
import { attempt, polygonOf } from "../draft.ts";
import type { ExploreMode, State } from "../state.ts";
import { drawView } from "./draw.ts";
import { guardView } from "./guard.ts";
import { playView } from "./play.ts";
import { seeView } from "./see.ts";
import { refusal, type View } from "./view.ts";
import { walkView } from "./walk.ts";

export const TITLES: Record<ExploreMode, string> = {
  draw: "Draw",
  see: "See",
  walk: "Walk",
  guard: "One guard",
  play: "Play",
};

const VIEWS = { see: seeView, walk: walkView, guard: guardView, play: playView };

/** What a state looks like. While the draft has a fault, every mode offers to mend it. */
export function viewOf(state: State): View {
  const polygon = polygonOf(draftShown(state));
  if (state.mode === "draw" || polygon instanceof InputError) return drawView(state);
  const draw = VIEWS[state.mode], view = attempt(() => draw(state, polygon));
  return view instanceof InputError ? refusal(polygon, view.message) : view;
}
