// Clicking out a ring, corner by corner. The draft stays as it is until the ring is closed.
import { InputError } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import { BLUE, FAINT } from "../../plot/colors.ts";
import type { Mark } from "../../plot/marks.ts";
import { plural } from "../../text.ts";
import { polygonOf, withRing } from "../draft.ts";
import { type Change, opened, type State } from "../state.ts";
import { type Handle, toggle, type View } from "./view.ts";

const DONE: Change = { sketch: undefined, cursor: undefined, selected: undefined };

export function sketchView(state: State, { points, hole }: NonNullable<State["sketch"]>): View {
  const { draft, snap, cursor } = state, polygon = polygonOf(draft), enough = points.length >= 3;
  const close = (): Change => {
    if (hole) return { ...DONE, draft: withRing(draft, draft.rings.length, points) };
    const options = { ...draft.options, name: undefined };
    return { ...DONE, ...opened({ ...draft, rings: [points], options }), camera: state.camera };
  };
  const sketched = (points: readonly Point[]): Change => ({ sketch: { points, hole } });

  const marks = draft.rings.map((ring): Mark => (
    { kind: "stroke", points: [...ring, ring[0]], color: FAINT, width: 1, opacity: 0.5 }
  ));
  const path = cursor ? [...points, cursor] : points, line = { color: BLUE, raised: true };
  if (path.length > 2) marks.push({ kind: "area", points: path, color: BLUE, opacity: 0.12 });
  if (points.length > 1) marks.push({ kind: "stroke", points, width: 2.5, ...line });
  if (cursor) {
    marks.push({ kind: "dot", at: cursor, color: BLUE, radius: 3.5 });
    if (points.length > 0) {
      marks.push({ kind: "stroke", points: path.slice(-2), width: 1.5, dashed: true, ...line });
    }
  }
  return {
    polygon: hole && !(polygon instanceof InputError) ? polygon : undefined,
    marks,
    guards: [],
    grid: snap,
    status: hole ? "A new hole" : "A new outline",
    reading: `${plural(points.length, "corner")} so far.`,
    invitation: "Click to set each corner. Click the first one again to close the ring.",
    controls: [
      { kind: "button", label: "Close the ring", primary: true, disabled: !enough, press: close },
      { kind: "button", label: "Cancel", press: () => DONE },
      toggle(state, "snap", "Snap to grid"),
    ],
    handles: points.map((at, i): Handle => ({
      name: `Vertex ${i}`,
      at,
      look: i === 0 && enough ? "ring" : "corner",
      move: (to) => sketched(points.with(i, to.point(snap))),
      // A second click on the last corner closes the ring too, as in drawing programs.
      use: enough && (i === 0 || i === points.length - 1) ? close : undefined,
    })),
    hover: (pointer) => ({ cursor: pointer.point(snap) }),
    tap: (pointer) => sketched([...points, pointer.point(snap)]),
    cancel: () => DONE,
  };
}
