import type { Point } from "../../exact/point.ts";
import type { Boundary } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import type { Camera } from "../../visibility/camera/camera.ts";
import { lensesOf } from "../../visibility/camera/lens.ts";
import { Core, FEW_EDGES } from "../../visibility/core.ts";
import { Guard, Guarding } from "../guarding.ts";
import { Witness } from "../witness.ts";
import { type Problem, ringsOf, UNRESTRICTED } from "../problem.ts";
import { checkCount, checkNeeds } from "./camera_needs.ts";
import { cameraSteps } from "./camera_step.ts";
import { type Pulse, walkOrbit, walkStretch } from "./orbit.ts";
import { type Enclosure, rounded, squeeze } from "./rounding.ts";
import { fastStep, type Next } from "./step.ts";
import { stepper } from "./stepper.ts";
import { vertexStep } from "./vertex_step.ts";

/** How many levels of precision to try, where the bounds need not meet at any. */
const LEVELS = 3;

/** The fewest guards for a problem, with the witness that no fewer will do. */
export function optimal(
  polygon: Polygon,
  problem: Problem = UNRESTRICTED,
  pulse: Pulse = () => {},
): Guarding {
  const { boundary } = polygon, { stretch, camera } = problem;
  const centre = !camera && (problem.vertexGuards ? centreVertex(boundary) : centreOf(boundary));
  if (centre) {
    const chain = stretch ?? new Chain(polygon, boundary.vertex(0), boundary.vertex(0));
    return new Guarding({
      polygon,
      method: "optimal",
      problem,
      guards: [new Guard(centre, chain)],
    });
  }
  const enclose = camera
    ? cameraEnclosures(polygon, problem, camera)
    : exactEnclosures(boundary, problem);
  let count = 0;
  const counted: Pulse = !camera ? pulse : (turn, at, steps) => {
    if (turn === 1) checkCount(boundary, count + steps);
    pulse(turn, at, steps);
  };
  // A chain lies on one ring, so each ring is a problem of its own.
  const answers = ringsOf(polygon, problem).map((ring) => {
    const start = boundary.vertex(boundary.starts[ring]), size = boundary.around(start.edge);
    // Range alone can miss a tie by far less than a double tells, and a small ring can afford to look.
    const affordable = camera?.range && !camera.fieldOfView && size <= 64;
    const answer = squeeze(
      (level) => enclose(level, size),
      (next, limits) =>
        stretch
          ? walkStretch(boundary, next, stretch, counted)
          : walkOrbit(boundary, start, next, limits, counted),
      // In a simple polygon the exact orbit ends. Otherwise it may only tend to a tie, for ever.
      camera || (boundary.hasHoles && !stretch)
        ? { least: 2, levels: LEVELS + (affordable ? 1 : 0), steps: 4 * size + 64 }
        : { least: 0, levels: Infinity, steps: Infinity },
    );
    count += answer.cover.guards.length;
    return answer;
  });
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

/** The stand-ins for next(u) at a level of precision, on a ring of some size. */
type Enclosures = (level: number, size: number) => Enclosure;

function exactEnclosures(boundary: Boundary, { vertexGuards, wholeEdges }: Problem): Enclosures {
  const reach: Next = vertexGuards
    ? (from) => vertexStep(boundary, from)
    : stepper(boundary, (from, expected) => fastStep(boundary, from, expected));
  const toVertex: Next = (from) => {
    const { guard, to } = reach(from);
    return { guard, to: boundary.vertex(to.edge), blocker: null };
  };
  return (level) => rounded(boundary, wholeEdges ? toVertex : reach, level);
}

function cameraEnclosures(polygon: Polygon, problem: Problem, camera: Camera): Enclosures {
  const angleBits = checkNeeds(polygon, problem, camera);
  return (level, size) => {
    // The more steps a turn has, the more their errors can add up to.
    const bits = 3 + Math.ceil(Math.log2(size)) + [0, 12, 24, 72][level];
    return cameraSteps(polygon.boundary, problem, lensesOf(camera, angleBits * 2 ** level), bits);
  };
}

/** Guards sorted by where their chains start: ring by ring, each from its first vertex. */
export function inBoundaryOrder(guards: readonly Guard[]): Guard[] {
  return guards.toSorted((a, b) => a.chain.polygon.boundary.order(a.chain.start, b.chain.start));
}

/** The kernel of the polygon. A hole's own edges leave nothing of it. */
function kernelOf(boundary: Boundary): Core {
  const first = boundary.starts[boundary.ringCount - 1];
  const size = boundary.around(first), few = Math.min(size, FEW_EDGES);
  return Core.of(boundary, first, few).grown(few, size);
}

const centres = new WeakMap<Boundary, Point | null>();

/** A point that sees the whole polygon, or null if it is not star-shaped. */
export function centreOf(boundary: Boundary): Point | null {
  if (!centres.has(boundary)) centres.set(boundary, kernelOf(boundary).somePoint());
  return centres.get(boundary) ?? null;
}

/** A vertex that sees the whole polygon, or null. */
function centreVertex(boundary: Boundary): Point | null {
  const kernel = kernelOf(boundary);
  if (kernel.isEmpty) return null;
  for (let vertex = 0; vertex < boundary.size; vertex++) {
    const point = boundary.point(vertex);
    // The quickest test first: whether the set reaches the line of the vertex's edge at all.
    const near = kernel.bound.reaches(boundary.line(vertex).reversed());
    if (near && kernel.bound.contains(point) && kernel.admits(point)) return point;
  }
  return null;
}
