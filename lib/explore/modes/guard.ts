// One guard: its wedge, and which of Lemmas 5 to 12 are true of it where it stands.
import { BLUE } from "../../plot/colors.ts";
import { drawFacts } from "../../plot/draw/wedge.ts";
import { newPen } from "../../plot/overlay.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { plural } from "../../text.ts";
import { type GuardFacts, guardFacts } from "../../theory/guard_facts.ts";
import { guardAt, guardOf } from "../places.ts";
import { optimumOf } from "../draft.ts";
import type { State } from "../state.ts";
import { Choices, scaffold, standAt } from "./standing.ts";
import { type Drag, type Fact, showing, toggle, type View } from "./view.ts";

const LEMMAS = {
  5: "a reflex vertex on each ray",
  7: "w(g) is under 360°",
  8: "on one edge-extension, whose edge it watches",
  9: "on no vertex-extension",
  10: "just one vertex bounds each ray, from outside",
  11: "w(g) is at least 180°",
  12: "e(g) in w(g), not in α(g)",
};

export function guardView(state: State, polygon: Polygon): View {
  if (polygon.boundary.hasHoles) {
    const { draft } = state, press = () => ({ draft: { ...draft, rings: [draft.rings[0]] } });
    return {
      ...{ polygon, marks: [], handles: [], ...showing(optimumOf(polygon)) },
      subject: "No guard",
      invitation: "",
      reading: "Lemmas 5 to 12 are for simple polygons, and this one has a hole.",
      controls: [{ kind: "button", label: "Remove the holes", press }],
    };
  }
  const guard = guardOf(state, polygon), facts = guardFacts(guard), choices = new Choices(guard);
  const move: Drag = (to) => (
    { guard: guardAt(polygon, standAt(to, polygon, state.snap), guard.chain) }
  );
  const next = () => ({ guard: choices.next() }), lines = state.extensions ?? true;
  return {
    polygon,
    marks: [
      ...lines ? scaffold(polygon) : [],
      ...drawFacts(facts, { ...newPen(), color: () => BLUE }).marks,
      ...choices.marks(BLUE),
    ],
    guards: [guard],
    status: `${optimumOf(polygon)}`,
    subject: "One guard, with its chain and its wedge",
    reading: whereItStands(facts),
    invitation: "Drag g. Is there a place outside Q where every lemma is true of it?",
    facts: Object.entries(facts.lemmas).map(([number, holds]): Fact => (
      { name: `Lemma ${number}`, text: LEMMAS[Number(number) as keyof typeof LEMMAS], holds }
    )),
    controls: [
      toggle(state, "snap", "Snap"),
      toggle(state, "extensions", "Extensions and Q", lines),
      { kind: "button", label: "Next chain", disabled: choices.count === 0, press: next },
    ],
    handles: [{ name: "Guard", at: guard.at, look: "ring", move, use: next }],
    tap(pointer) {
      const other = choices.under(pointer);
      if (other) return { guard: other };
      return polygon.contains(pointer.point()) ? move(pointer) : undefined;
    },
  };
}

function whereItStands({ place, extensions, inQ }: GuardFacts): string {
  const { ofEdges, ofVertices } = extensions;
  const on = [
    place === "vertex" && "a vertex",
    place === "edge" && "a wall",
    ofEdges.length > 0 && plural(ofEdges.length, "edge-extension"),
    ofVertices.length > 0 && plural(ofVertices.length, "vertex-extension"),
  ].filter(Boolean).join(" and ") || "no extension";
  return `g is on ${on}, and is ${inQ ? "" : "not "}a point of Q.`;
}
