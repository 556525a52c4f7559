// Draw and reshape: the proven optimum follows each corner.
import { InputError } from "../../errors.ts";
import { between } from "../../exact/constructions.ts";
import type { Point } from "../../exact/point.ts";
import { Rational } from "../../exact/rational.ts";
import { INK } from "../../plot/colors.ts";
import { drawFault } from "../../plot/draw/geometry.ts";
import { captionOf, drawGuarding } from "../../plot/draw/guards.ts";
import { brief } from "../../plot/draw/pen.ts";
import { witnessOverview } from "../../plot/draw/witness.ts";
import type { Mark } from "../../plot/marks.ts";
import { newPen } from "../../plot/overlay.ts";
import { NotSimpleError } from "../../polygon/not_simple_error.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { attempt, type Draft, optimumOf, plainly, withRing } from "../draft.ts";
import { type Pointer, segmentsOf } from "../pointer.ts";
import { type Change, showOf, type State } from "../state.ts";
import { holeDrag, holeHandles } from "./holes.ts";
import { shapeMenu } from "./shape_menu.ts";
import { type Control, type Handle, refusal, showing, toggle, type View } from "./view.ts";

type Picture = Omit<View, "handles" | "controls" | "invitation">;

const HALF = new Rational(1n, 2n);

export function drawView(state: State, polygon: Polygon | InputError): View {
  const { draft, snap } = state;
  const picture = polygon instanceof InputError ? fault(draft, polygon) : optimum(state, polygon);
  const sketch = (label: string, hole: boolean): Control => (
    { kind: "button", label, press: () => ({ sketch: { points: [], hole }, selected: undefined }) }
  );
  return {
    ...picture,
    invitation: picture.polygon
      ? "Drag a corner. Pull on a wall to add one; double-click one to delete it."
      : "Nothing is lost: drag a corner until the fault is gone, or undo.",
    grid: snap,
    controls: state.mode !== "draw" ? [] : [
      shapeMenu(),
      sketch("New", false),
      sketch("Add a hole", true),
      toggle(state, "snap", "Snap to grid"),
    ],
    handles: [...holeHandles(state), ...corners(state)],
    ghost: (pointer) => wallAt(draft, pointer)?.point(),
    grab(pointer) {
      const wall = wallAt(draft, pointer);
      if (!wall) return holeDrag(state, pointer);
      // Until the pointer has moved, the new corner is on the wall and changes no guard.
      return (to) => wall.split(to === pointer ? wall.point() : to.point(snap));
    },
  };
}

function optimum(state: State, polygon: Polygon): Picture {
  const guarding = attempt(() => optimumOf(polygon, state.camera));
  if (guarding instanceof InputError) return refusal(polygon, guarding);
  const proof = guarding.lowerBound > 1 ? witnessOverview(guarding.witness, newPen()) : undefined;
  const common = { polygon, ...showing(guarding), beside: proof?.beside };
  if (showOf(state) === "guards") {
    return {
      ...common,
      subject: captionOf(guarding),
      marks: drawGuarding(guarding, newPen()).marks,
    };
  }
  const reading = proof?.caption ?? "It takes no witness to show that one guard is needed.";
  return { ...common, subject: `${guarding.witness}`, marks: proof?.marks ?? [], reading };
}

function fault({ rings }: Draft, error: InputError): Picture {
  const marks = error instanceof NotSimpleError
    ? drawFault(error).marks
    : rings.map((ring): Mark => (
      { kind: "stroke", points: [...ring, ring[0]], color: INK, width: 1.5 }
    ));
  return { marks, guards: [], status: "Not a polygon", tone: "bad", reading: brief(error.message) };
}

/** The number of a ring's first vertex. Numbers run on from ring to ring. */
function firstNumber({ rings }: Draft, index: number): number {
  return rings.slice(0, index).reduce((sum, ring) => sum + ring.length, 0);
}

/** Puts a new corner after corner `i` of a ring. */
function split(draft: Draft, index: number, i: number, at: Point): Change {
  return {
    draft: withRing(draft, index, draft.rings[index].toSpliced(i + 1, 0, plainly(at))),
    selected: `Vertex ${firstNumber(draft, index) + i + 1}`,
  };
}

/** The wall under the pointer, if any. */
function wallAt(draft: Draft, pointer: Pointer) {
  const [foot] = draft.rings.flatMap((ring, index) =>
    pointer.feet(segmentsOf([...ring, ring[0]]), pointer.reach * 0.6)
      .map((foot) => ({ ...foot, split: (at: Point) => split(draft, index, foot.index, at) }))
  ).sort((a, b) => a.distance - b.distance);
  return foot as typeof foot | undefined;
}

function corners({ draft, snap }: State): Handle[] {
  let number = 0;
  return draft.rings.flatMap((ring, index) =>
    ring.map((at, i): Handle => {
      const next = ring[(i + 1) % ring.length];
      return {
        name: `Vertex ${number++}`,
        at,
        look: "corner",
        tethers: [ring.at(i - 1)!, next],
        move(pointer) {
          const to = pointer.point(snap);
          return { draft: to.equals(at) ? draft : withRing(draft, index, ring.with(i, to)) };
        },
        add: () => split(draft, index, i, between(at, next, HALF)),
        remove: ring.length > 3
          ? () => ({ draft: withRing(draft, index, ring.toSpliced(i, 1)) })
          : undefined,
      };
    })
  );
}
