import type { Point } from "../../exact/point.ts";
import type { Boundary, Position } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { core } from "../../visibility/regions.ts";
import { Guard, Guarding, type Problem, UNRESTRICTED, Witness } from "../guarding.ts";
import { type Pulse, walkOrbit, walkStretch } from "./orbit.ts";
import { withShortNumbers } from "./rounding.ts";
import type { Step } from "./step.ts";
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
  const reach = problem.vertexGuards
    ? (from: Position): Step => vertexStep(boundary, from)
    : stepper(boundary);
  const next = (from: Position): Step => {
    const step = reach(from);
    if (!problem.wholeEdges) return step;
    return { guard: step.guard, to: boundary.vertex(step.to.edge), blocker: null };
  };
  const { cover: { stops, guards }, witness } = withShortNumbers(
    boundary,
    next,
    (next) =>
      stretch ? walkStretch(boundary, next, stretch, pulse) : walkOrbit(boundary, next, pulse),
  );
  const placed = guards.map((at, i) => new Guard(at, new Chain(polygon, stops[i], stops[i + 1])));
  return new Guarding({
    polygon,
    method: "optimal",
    problem,
    guards: stretch ? placed : inBoundaryOrder(placed),
    witness: new Witness(polygon, witness, problem),
  });
}

/** Guards sorted by where their chains start, counter-clockwise from the first vertex. */
export function inBoundaryOrder(guards: readonly Guard[]): Guard[] {
  return guards.toSorted((a, b) => a.chain.polygon.boundary.order(a.chain.start, b.chain.start));
}

const centres = new WeakMap<Boundary, Point | null>();

/** A point that sees the whole polygon, or null if it is not star-shaped. */
export function centreOf(boundary: Boundary): Point | null {
  if (!centres.has(boundary)) {
    const kernel = core(boundary, 0, boundary.size);
    centres.set(boundary, kernel.isEmpty ? null : kernel.simplest());
  }
  return centres.get(boundary) ?? null;
}

/** A vertex that sees the whole polygon, or null. */
function centreVertex(boundary: Boundary): Point | null {
  const kernel = core(boundary, 0, boundary.size);
  // A vertex can be in the kernel only if the kernel touches the line of its edge, a quick test.
  for (let vertex = 0; vertex < boundary.size && !kernel.isEmpty; vertex++) {
    const point = boundary.point(vertex);
    if (kernel.reaches(boundary.line(vertex).reversed()) && kernel.contains(point)) return point;
  }
  return null;
}
