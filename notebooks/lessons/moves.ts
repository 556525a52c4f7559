// Guards that are placed and moved by hand, for the proofs of Lemmas 5 to 12.
import {
  type Figure,
  type Guard,
  guardFacts,
  type Layer,
  layers,
  maximalChains,
  placeGuards,
  plot,
  type Plottable,
  type PointLike,
  type Polygon,
  wedge,
} from "../../mod.ts";
import { boundMarks, trackMarks } from "../../lib/plot/draw/wedge.ts";
import { LOOKS } from "../../lib/plot/colors.ts";
import { layerOf, middle, names } from "./pictures.ts";
import { landmarks } from "./rooms.ts";

/** A guard with the maximal chain that holds a given point of the wall. */
export function guard(polygon: Polygon, at: PointLike, facing: PointLike): Guard {
  return placeGuards(polygon, [{ at, facing }]).guards[0];
}

/** The guard at a new place, with the maximal chain that keeps the most corners of its old one. */
export function moveTo({ chain: old }: Guard, at: PointLike): Guard {
  const kept = maximalChains(old.polygon, at)
    .map((chain) => ({ chain, count: old.points.filter((point) => chain.contains(point)).length }));
  const { from, to } = kept.reduce((a, b) => b.count > a.count ? b : a).chain;
  return placeGuards(old.polygon, [{ at, from, to }]).guards[0];
}

/** The covering angle, in degrees. */
export const degrees = (guard: Guard): number => wedge(guard).angle * 180 / Math.PI;

/** The vertices that bound a guard's rays. */
export const bounds = (guard: Guard): Layer => layerOf(boundMarks(guardFacts(guard)));

/** The extensions that a guard stands on, and its edge e(g) by name. */
export function track(guard: Guard, name = "g"): Plottable {
  const facts = guardFacts(guard), { edge, place } = facts, text = `e(${name})`;
  // Beside an edge that a guard walks along, the name would seem to be that of the move.
  const legend = place === "edge" ? text : undefined;
  const marks = trackMarks(facts).map((mark) => mark.kind === "wall" ? { ...mark, legend } : mark);
  return [layerOf(marks), edge && !legend && names({ [text]: middle(edge) })];
}

/** The wedge α(g) of a guard that has one. */
export const alpha = (guard: Guard, name = "g"): Layer =>
  layers.styled(wedge(guard).alpha!, { ...LOOKS.alpha, legend: `α(${name})` });

/** A guard that has moved, with the track that it started on and the names of the room's parts. */
export function journey(before: Guard, after: Guard, name = "g"): Plottable {
  const places = { ...landmarks.get(before.chain.polygon), [name]: after.at };
  return [layers.moved(before, after), track(before, name), names(places)];
}

/** The picture of a move, with the extensions that it starts on, and those that stop it. */
export function move(
  title: string,
  before: Guard,
  to: PointLike,
  more: Plottable = [],
  name = "g",
): Figure {
  const after = moveTo(before, to);
  const [from, now] = [before, after].map((guard) => Math.round(degrees(guard)));
  const angle = from === now
    ? `w(${name}) stays ${from}°`
    : `w(${name}) goes from ${from}° to ${now}°`;
  const { inQ, extensions, place } = guardFacts(after);
  const stops = place === "interior" ? [...extensions] : [];
  const things = [journey(before, after, name), stops, more];
  return plot(things, { title, caption: inQ ? `${angle}, and ${name} ends in Q` : angle });
}
