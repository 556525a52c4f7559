// See: what a point sees, and from where a chain is seen (Lemmas 2 and 3).
import { LOOKS, MUTED, ORANGE } from "../../plot/colors.ts";
import { chainMarks, regionMarks } from "../../plot/draw/geometry.ts";
import { guardColors } from "../../plot/draw/guard_colors.ts";
import { captionOf, drawGuarding, wallWidth } from "../../plot/draw/guards.ts";
import { brief, named, spread } from "../../plot/draw/pen.ts";
import type { Mark } from "../../plot/marks.ts";
import { newPen } from "../../plot/overlay.ts";
import { gapsBetween } from "../../polygon/gaps.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { grouped } from "../../text.ts";
import type { Region } from "../../visibility/region.ts";
import { coveringRegion, visibilityRegion } from "../../visibility/regions.ts";
import { maximalChains } from "../../visibility/walls_seen.ts";
import { chainBetween, chainOf, viewpointOf } from "../places.ts";
import { optimumOf } from "../draft.ts";
import { showOf, type State } from "../state.ts";
import { takesCamera } from "./camera.ts";
import { type Drag, type Handle, LIGHT, showing, toggle, type View } from "./view.ts";

type Part = Pick<View, "marks" | "handles" | "invitation"> & Partial<View> & { subject: string };

/** Of a chain with more corners than this, only some have their views drawn. */
const MOST_VIEWS = 24;

export function seeView(state: State, polygon: Polygon): View {
  const show = showOf(state);
  const part = (show === "point" ? fromPoint : show === "chain" ? ofChain : ofGuard)(
    state,
    polygon,
  );
  const camera = takesCamera(state) ? state.camera : undefined;
  return { polygon, controls: [], ...showing(optimumOf(polygon, camera)), ...part };
}

function fromPoint(state: State, polygon: Polygon): Part {
  const at = viewpointOf(state, polygon), chains = maximalChains(polygon, at);
  const move: Drag = (to) => ({ viewpoint: to.inside(polygon) });
  const width = wallWidth(polygon), legend = "wall that q sees";
  return {
    lamp: at,
    subject: "The visibility region of q",
    marks: [
      ...regionMarks(visibilityRegion(polygon, at), LIGHT, "V(P, q)"),
      ...chains.map((chain): Mark => ({ kind: "wall", chain, color: ORANGE, width, legend })),
      ...named(at, "q", { color: LIGHT, radius: 6 }),
    ],
    reading: chains[0].isWhole
      ? "q sees the whole wall."
      : chains.length === 1
      ? "q sees 1 unbroken stretch of wall."
      : `q sees ${grouped(chains.length)} separate stretches of wall. ` +
        "A guard there may watch only one.",
    invitation: state.pinned
      ? "Drag the light q about the floor."
      : "Move the pointer over the floor: the light follows. Click to pin it.",
    controls: [toggle(state, "pinned", "Pin the light")],
    handles: [{ name: "Viewpoint", at, look: "ring", move, use: () => ({ pinned: true }) }],
    hover(pointer) {
      const viewpoint = pointer.point();
      return !state.pinned && polygon.contains(viewpoint) ? { viewpoint } : undefined;
    },
    grab: (pointer) =>
      polygon.contains(pointer.point()) ? (to) => ({ ...move(to), pinned: true }) : undefined,
  };
}

function inWords({ area, outline, polygon }: Region): string {
  if (area > 0) return `the shaded floor${polygon.geographic ? "" : `, of area ${brief(area)}`}`;
  const points = outline.flat();
  if (points.length === 1) return `only the point ${brief(points[0], polygon)}`;
  // A camera's region is drawn from inside, and one with next to no room may not show.
  if (points.length === 0) return "too small a place to draw";
  return `only the marked ${points.length === outline.length ? "points" : "line"}`;
}

function ofChain(state: State, polygon: Polygon): Part {
  const chain = chainOf(state, polygon), { from, to, points } = chain;
  const region = coveringRegion(chain, { camera: state.camera });
  const views = (state.eachView ? spread(points.length, MOST_VIEWS) : []).flatMap((i) =>
    regionMarks(visibilityRegion(polygon, points[i]), MUTED, "what one corner sees").map((
      mark,
    ): Mark => mark.kind === "area" ? { ...mark, opacity: 0.08, outlined: false } : mark).filter((
      mark,
    ) => mark.kind === "area")
  );
  // An end that is dragged to another ring takes a new chain with it.
  const end = (name: string, index: 0 | 1): Handle => ({
    name,
    at: index ? to : from,
    look: "ring",
    move(pointer) {
      const at = pointer.onWall(polygon), other = index ? from : to;
      const moved = chainBetween(polygon, at, other), kept = index && moved.to.equals(other);
      return { ends: kept ? [other, at] : [at, moved.to] };
    },
  });
  const { color } = LOOKS.coveringRegion;
  return {
    subject: "The chain from a to b, and its covering region",
    marks: [
      ...views,
      ...regionMarks(region, color, "covering region"),
      ...chainMarks(chain, color, { legend: "chain" }),
      ...named(from, "a", { color, radius: 5 }),
      ...named(to, "b", { color, radius: 5 }),
    ],
    reading: region.isEmpty
      ? "The covering region is empty: no one guard covers this chain."
      : `One guard covers this chain from ${inWords(region)}.`,
    invitation: "Drag a and b along the wall. " +
      (polygon.boundary.hasHoles
        ? "With a hole Lemma 2 fails: a point may see every corner of a chain, and not all between."
        : "To see all of a chain, it is enough to see its corners (Lemma 2)."),
    controls: [toggle(state, "eachView", "What each of its corners sees")],
    handles: [end("First end", 0), end("Last end", 1)],
  };
}

function ofGuard({ selected, camera }: State, polygon: Polygon): Part {
  const guarding = optimumOf(polygon, camera), { guards } = guarding;
  const handles = guards.map(({ at }, i): Handle => ({
    name: `Guard ${i}`,
    at,
    look: "hidden",
    badge: `${i}`,
  }));
  const chosen = Math.max(handles.findIndex(({ name }) => name === selected), 0);
  // Chains may overlap, and a guard need only keep the wall that no other has.
  const others = guards.toSpliced(chosen, 1).map(({ chain }) => chain);
  const [own = guards[chosen].chain] = gapsBetween(polygon, others);
  const region = coveringRegion(own, { camera }), legend = `where guard ${chosen} could stand`;
  const marks = drawGuarding(guarding, newPen()).marks.filter(({ role }) => role !== "wedge")
    .map((mark) =>
      mark.kind === "wall" && mark.group !== chosen ? { ...mark, opacity: 0.45 } : mark
    );
  return {
    subject: captionOf(guarding),
    marks: [...regionMarks(region, guardColors(guards)[chosen], legend), ...marks],
    reading: `While the others stay, guard ${chosen} can do its work from ${inWords(region)}.`,
    invitation: "Click a guard to see where else it could stand.",
    handles: handles.with(chosen, { ...handles[chosen], look: "ring" }),
  };
}
