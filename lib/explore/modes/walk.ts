// Walk: how far one guard gets from a start (Lemma 4), and the whole greedy (Theorem 2).
import type { Point } from "../../exact/point.ts";
import { greedy } from "../../guarding/walk/greedy.ts";
import { farthestReach } from "../../guarding/walk/reach.ts";
import { BLUE } from "../../plot/colors.ts";
import { namedPoints, reachMarks } from "../../plot/draw/greedy.ts";
import { guardColors } from "../../plot/draw/guard_colors.ts";
import { brief } from "../../plot/draw/pen.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { grouped, plural } from "../../text.ts";
import { startOf } from "../places.ts";
import { optimumOf } from "../draft.ts";
import { showOf, type State } from "../state.ts";
import { namedGuardMarks } from "./standing.ts";
import { type Drag, showing, toggle, type View } from "./view.ts";

type Part = Pick<View, "marks" | "guards" | "status" | "invitation"> & Partial<View>;

export function walkView(state: State, polygon: Polygon): View {
  const start = startOf(state, polygon),
    move: Drag = (to) => ({ start: to.onWall(polygon), selected: "Start" });
  const part = showOf(state) === "reach"
    ? oneStep(state, polygon, start)
    : allSteps(state, polygon, start);
  const near: View["ghost"] = (pointer) => {
    const at = pointer.onWall(polygon);
    return pointer.distanceTo(at) <= pointer.reach ? at : undefined;
  };
  return {
    polygon,
    controls: [],
    ...part,
    handles: [{ name: "Start", at: start, look: "ring", move }],
    ghost: near,
    grab: (pointer) => near(pointer) && move,
  };
}

function oneStep({ camera }: State, polygon: Polygon, start: Point): Part {
  const optimum = optimumOf(polygon, camera);
  const reach = farthestReach(polygon, start, { camera }), { chain, guard, end } = reach;
  return {
    marks: [
      ...reachMarks(reach, { color: BLUE, camera: optimum.problem.camera }),
      ...namedPoints([[start, "p"], [end, "q"]]),
    ],
    guards: [guard],
    status: showing(optimum).status,
    subject: "How far one guard gets from p",
    reading: chain.isWhole ? "One guard gets all the way round." : brief(
      `Lemma 4: from p, the best guard covers ${
        plural(chain.edgeCount, "edge")
      }, as far as q = ${end}.`,
      polygon,
    ),
    invitation: "Drag p round the wall. As p goes forward, q never goes back.",
  };
}

function allSteps(state: State, polygon: Polygon, start: Point): Part {
  const { backwardStep = false } = state, { count: least } = optimumOf(polygon);
  const { steps, count, guarding } = greedy(polygon, { start, backwardStep });
  // The backward step replaces the first guard. In the order of the walk, colours hold still.
  const guards = steps.map((step) => step.guard).filter((guard) => guarding.guards.includes(guard));
  const colors = guardColors(guards);
  const marks = guards.flatMap((guard, index) =>
    namedGuardMarks(guard, { color: colors[index], group: index, index, count })
  );
  return {
    marks: [...marks, ...namedPoints([[start, "p₁"]])],
    guards,
    guarding,
    status: `${plural(count, "guard")} by the greedy; the optimum is ${grouped(least)}`,
    tone: count === least ? "good" : undefined,
    reading: count === least
      ? "From this start the greedy is optimal."
      : polygon.boundary.hasHoles
      ? "Theorem 2 is for simple polygons. With holes it holds of each ring: at most one too many."
      : "From this start the greedy takes one guard too many. It never takes two (Theorem 2).",
    invitation: "Drag p₁ round the wall: from there, each guard in turn goes as far as it can. " +
      `Find a start that costs one more${
        backwardStep ? "; it is easier with no backward step" : ""
      }.`,
    controls: [toggle(state, "backwardStep", "The paper's backward step")],
  };
}
