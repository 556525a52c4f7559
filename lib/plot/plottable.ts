// Every kind of thing that can be drawn, and what draws it.
import { Point, type PointLike } from "../exact/point.ts";
import { GreedyTrace } from "../guarding/walk/greedy.ts";
import { Guard, Guarding } from "../guarding/guarding.ts";
import { Witness } from "../guarding/witness.ts";
import { Reach } from "../guarding/walk/reach.ts";
import { Chain } from "../polygon/chain.ts";
import { NotSimpleError } from "../polygon/not_simple_error.ts";
import { Polygon } from "../polygon/polygon.ts";
import { Plan } from "../read/choose/plan.ts";
import { CandidateGuards } from "../theory/candidate_guards.ts";
import { Extension, Extensions } from "../theory/extensions.ts";
import { GuardFacts } from "../theory/guard_facts.ts";
import { Lemma1Case } from "../theory/lemma1.ts";
import { Placement } from "../theory/place_guards.ts";
import { StartProfile } from "../theory/start_profile.ts";
import { StartingPoints } from "../theory/starting_points.ts";
import { Triangulation } from "../theory/triangulation.ts";
import { Wedge } from "../theory/wedge.ts";
import { Region } from "../visibility/region.ts";
import { Path } from "../visibility/shortest_path.ts";
import {
  drawCandidates,
  drawExtension,
  drawExtensions,
  drawStartingPoints,
} from "./draw/extensions.ts";
import { drawGreedy, drawReach } from "./draw/greedy.ts";
import { drawGuard, drawGuarding, drawPlacement } from "./draw/guards.ts";
import { drawPlan } from "./draw/plan.ts";
import { drawProfile } from "./draw/profile.ts";
import {
  drawChain,
  drawFault,
  drawPath,
  drawPoint,
  drawPolygon,
  drawRegion,
} from "./draw/geometry.ts";
import { drawLemma1, drawTriangulation } from "./draw/triangulation.ts";
import { drawFacts, drawWedge } from "./draw/wedge.ts";
import { drawWitness } from "./draw/witness.ts";
import type { Drawing, Pen } from "./draw/pen.ts";
import { Layer } from "./layer_class.ts";

/** What {@linkcode plot} draws. In an array, `null`, `undefined` and `false` are passed over. */
export type Plottable =
  | Polygon
  | NotSimpleError
  | Plan
  | PointLike
  | Chain
  | Region
  | Path
  | Guard
  | Guarding
  | Witness
  | Reach
  | GreedyTrace
  | Triangulation
  | Lemma1Case
  | Extension
  | Extensions
  | CandidateGuards
  | StartingPoints
  | Wedge
  | GuardFacts
  | StartProfile
  | Layer
  | readonly (Plottable | null | undefined | false)[];

type Drawer = (thing: unknown, pen: Pen) => Drawing;

function kind<T>(type: { prototype: T }, draw: (thing: T, pen: Pen) => Drawing): [object, Drawer] {
  return [type.prototype as object, draw as Drawer];
}

/** The drawer for each class, by its prototype. */
export const KINDS: ReadonlyMap<object, Drawer> = new Map([
  kind(Polygon, drawPolygon),
  kind(NotSimpleError, drawFault),
  kind(Plan, drawPlan),
  kind(Point, drawPoint),
  kind(Chain, drawChain),
  kind(Region, drawRegion),
  kind(Path, drawPath),
  kind(Guard, drawGuard),
  kind(Guarding, drawGuarding),
  kind(Placement, drawPlacement),
  kind(Witness, drawWitness),
  kind(Reach, drawReach),
  kind(GreedyTrace, drawGreedy),
  kind(Triangulation, drawTriangulation),
  kind(Lemma1Case, drawLemma1),
  kind(Extension, drawExtension),
  kind(Extensions, drawExtensions),
  kind(CandidateGuards, drawCandidates),
  kind(StartingPoints, drawStartingPoints),
  kind(Wedge, drawWedge),
  kind(GuardFacts, drawFacts),
  kind(StartProfile, drawProfile),
  kind(Layer, (layer, pen) => layer.draw(pen)),
]);

/** What draws a value of a known class, or of one derived from it. */
export function drawerOf(thing: unknown): Drawer | undefined {
  if (typeof thing !== "object" || thing === null) return undefined;
  const prototype = Object.getPrototypeOf(thing);
  return KINDS.get(prototype) ?? drawerOf(prototype);
}
