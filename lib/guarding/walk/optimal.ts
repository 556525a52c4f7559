import type { Point } from "../../exact/point.ts";
import type { Boundary } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { kernelOf } from "../../visibility/regions.ts";
import { Guard, Guarding } from "../guarding.ts";
import { Witness } from "../witness.ts";
import { type Problem, ringsOf, UNRESTRICTED } from "../problem.ts";
import { type Pulse, walkOrbit, walkStretch } from "./orbit.ts";
import { type Effort, rounded, squeeze } from "./rounding.ts";
import type { Next, Step } from "./step.ts";
import { stepper } from "./stepper.ts";
import { vertexStep } from "./vertex_step.ts";

/** The fewest guards for a problem, with the witness that no fewer will do. */
export function optimal(
  polygon: Polygon,
  problem: Problem = UNRESTRICTED,
  pulse: Pulse = () => {},
): Guarding {
  const { boundary } = polygon, { stretch } = problem;
  const centre = problem.vertexGuards ? centreVertex(boundary) : centreOf(boundary);
  if (centre) {
    const chain = stretch ?? new Chain(polygon, boundary.vertex(0), boundary.vertex(0));
    return new Guarding({
      polygon,
      method: "optimal",
      problem,
      guards: [new Guard(centre, chain)],
    });
  }
  const next = exactStep(boundary, problem), effort = effortFor(boundary, problem);
  // A chain lies on one ring, so each ring is a problem of its own.
  const answers = ringsOf(polygon, problem).map((ring) =>
    squeeze(
      (level) => rounded(boundary, next, level),
      (next, limits) =>
        stretch
          ? walkStretch(boundary, next, stretch, pulse)
          : walkOrbit(boundary, boundary.vertex(boundary.starts[ring]), next, limits, pulse),
      effort,
    )
  );
  const placed = answers.flatMap(({ cover: { stops, guards } }) =>
    guards.map((at, i) => new Guard(at, new Chain(polygon, stops[i], stops[i + 1])))
  );
  return new Guarding({
    polygon,
    method: "optimal",
    problem,
    guards: stretch ? placed : inBoundaryOrder(placed),
    witness: new Witness(polygon, answers.flatMap(({ witness }) => witness), problem),
  });
}

/** next(u) under a problem's restrictions. */
function exactStep(boundary: Boundary, { vertexGuards, wholeEdges }: Problem): Next {
  const reach: Next = vertexGuards ? (from) => vertexStep(boundary, from) : stepper(boundary);
  if (!wholeEdges) return reach;
  return (from): Step => {
    const { guard, to } = reach(from);
    return { guard, to: boundary.vertex(to.edge), blocker: null };
  };
}

/** In a simple polygon the exact orbit ends. Among holes it may only tend to a tie, for ever. */
function effortFor(boundary: Boundary, { stretch }: Problem): Effort {
  if (!boundary.hasHoles || stretch) return { least: 0, levels: Infinity, turns: () => Infinity };
  return { least: 2, levels: 3, turns: (level) => boundary.size + 64 * 4 ** level };
}

/** Guards sorted by where their chains start: ring by ring, each from its first vertex. */
export function inBoundaryOrder(guards: readonly Guard[]): Guard[] {
  return guards.toSorted((a, b) => a.chain.polygon.boundary.order(a.chain.start, b.chain.start));
}

const centres = new WeakMap<Boundary, Point | null>();

/** A point that sees the whole polygon, or null if it is not star-shaped. */
export function centreOf(boundary: Boundary): Point | null {
  if (!centres.has(boundary)) {
    const kernel = kernelOf(boundary);
    centres.set(boundary, kernel.isEmpty ? null : kernel.simplest());
  }
  return centres.get(boundary) ?? null;
}

/** A vertex that sees the whole polygon, or null. */
function centreVertex(boundary: Boundary): Point | null {
  const kernel = kernelOf(boundary);
  // A vertex can be in the kernel only if the kernel touches the line of its edge, a quick test.
  for (let vertex = 0; vertex < boundary.size && !kernel.isEmpty; vertex++) {
    const point = boundary.point(vertex);
    if (kernel.reaches(boundary.line(vertex).reversed()) && kernel.contains(point)) return point;
  }
  return null;
}
