import { InputError } from "../../errors.ts";
import { attempt, polygonOf } from "../draft.ts";
import { draftShown } from "../places.ts";
import type { ExploreMode, State } from "../state.ts";
import { cameraControl, takesCamera } from "./camera.ts";
import { chooseView } from "./choose.ts";
import { drawView } from "./draw.ts";
import { guardView } from "./guard.ts";
import { playView } from "./play.ts";
import { seeView } from "./see.ts";
import { sketchView } from "./sketch.ts";
import { type Control, refusal, showControl, type View } from "./view.ts";
import { walkView } from "./walk.ts";

export const TITLES: Record<ExploreMode, string> = {
  draw: "Draw",
  see: "See",
  walk: "Walk",
  guard: "One guard",
  play: "Play",
};

const VIEWS = { draw: drawView, see: seeView, walk: walkView, guard: guardView, play: playView };

/** What a state looks like. While the draft has a fault, every mode offers to mend it. */
export function viewOf(state: State): View {
  if (state.choosing && state.drawing) return chooseView(state, state.drawing);
  if (state.sketch) return sketchView(state, state.sketch);
  const draft = draftShown(state), polygon = polygonOf(draft);
  const back: Control[] = state.drawing && draft === state.draft
    ? [{
      kind: "button",
      label: "Other floors",
      press: () => ({ choosing: "freely", notice: undefined }),
    }]
    : [];
  if (polygon instanceof InputError) {
    const view = drawView(state, polygon);
    return { ...view, controls: [...view.controls, ...back] };
  }
  const made = attempt(() => VIEWS[state.mode](state, polygon));
  const view = made instanceof InputError ? refusal(polygon, made) : made;

  const controls = [...showControl(state), ...view.controls, ...back];
  if (takesCamera(state) && (state.camera || state.mode === "draw")) {
    controls.push(cameraControl(state, polygon));
  }
  const unheeded = !takesCamera(state) && draft === state.draft &&
    Object.keys(state.camera ?? {}).length > 0;
  const aside = unheeded ? " These are the paper's guards, with no camera's limits." : "";
  return { ...view, controls, invitation: view.invitation + aside };
}
