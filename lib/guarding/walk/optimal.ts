import type { Boundary, Position } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import type { Camera } from "../../visibility/camera/camera.ts";
import { lensesOf } from "../../visibility/camera/lens.ts";
import { centreOf, centreVertex } from "../../visibility/kernel.ts";
import { Guard, Guarding } from "../guarding.ts";
import { Witness } from "../witness.ts";
import { type Problem, ringsOf, UNRESTRICTED } from "../problem.ts";
import { checkCount, checkNeeds } from "./camera_needs.ts";
import { cameraSteps } from "./camera_step.ts";
import { closing, halves } from "./two_guards.ts";
import { type Pulse, type Run, walkOrbit, walkStretch } from "./orbit.ts";
import { type Enclosure, rounded, squeeze, type Walk, type Walker } from "./rounding.ts";
import { fastStep, type Next } from "./step.ts";
import { stepper } from "./stepper.ts";
import { Trails } from "./trails.ts";
import { vertexStep } from "./vertex_step.ts";

/** How many levels of precision to try, where the bounds need not meet at any. */
const LEVELS = 3;

/** Told, now and then, the share done of a turn round the boundary, and which turn, from 1. */
export type Progress = (fraction: number, turn: number) => void;

/** The fewest guards for a problem, with the witness that no fewer will do. */
export function optimal(
  polygon: Polygon,
  problem: Problem = UNRESTRICTED,
  progress: Progress = () => {},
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
  boundary.aisles.restart();
  const walker = camera ? cameraWalker(polygon, problem, camera) : exactWalker(boundary, problem);
  const { starts, mesh: { origin, wall } } = boundary, rings = ringsOf(polygon, problem);
  const twoWillDo = boundary.hasHoles && !stretch, atCorners = twoWillDo && !camera;
  // Rings of up to four edges take no look at the floor, and are left to the end.
  const walked = rings.filter((ring) => !atCorners || boundary.around(starts[ring]) > 4);
  const total = walked.reduce((sum, ring) => sum + boundary.around(starts[ring]), 0);
  let count = 0, done = 0, unseen = 0, start = boundary.vertex(0);
  const pulse: Pulse = (turn, at, steps) => {
    if (camera && turn === 1) checkCount(boundary, count + steps);
    // A fast step takes little longer than a look at the clock.
    if (!camera && !problem.vertexGuards && count + steps > 64 && ++unseen % 16 !== 0) return;
    progress((done + at.edge - start.edge) / total, turn);
  };
  const walk: Walk = (next, limits, likely = start) => {
    if (stretch) return walkStretch(boundary, next, stretch, pulse);
    // A camera's walks share their steps, and so their start.
    const from = camera ? start : likely;
    return walkOrbit(boundary, from, atCorners ? closing(boundary, next) : next, limits, pulse);
  };
  // A chain lies on one ring, so each ring is a problem of its own. Taken in the order of their
  // triangles, one ring's walk finds in the processor's cache what the last one's left there.
  const covers = new Array<Guard[]>(boundary.ringCount), proofs: Position[][] = [];
  for (const half of new Int32Array(walked.map((ring) => wall[starts[ring]])).sort()) {
    start = boundary.vertex(origin[half]);
    pulse(1, start, 0);
    const ring = boundary.ringOf[start.edge], size = boundary.around(start.edge);
    let guards = atCorners && halves(polygon, ring, problem.vertexGuards);
    if (!guards) {
      const { cover, witness, bound } = squeeze(walker(size), walk);
      guards = placed(polygon, cover, !stretch);
      if (bound > 2 || !twoWillDo) proofs.push(witness);
    }
    covers[ring] = guards;
    count += guards.length;
    done += size;
  }
  return new Guarding({
    polygon,
    method: "optimal",
    problem,
    guards: joined(rings.map((ring) => covers[ring] ?? halves(polygon, ring, true)!)),
    witness: new Witness(polygon, joined(proofs), problem),
  });
}

/** The guards of a run. If it goes `round` a ring, the one whose chain starts first comes first. */
function placed(polygon: Polygon, { guards, stops }: Run, round: boolean): Guard[] {
  const count = guards.length;
  let first = round ? count - 1 : 0;
  while (first > 0 && polygon.boundary.order(stops[first - 1], stops[first]) < 0) first--;
  return guards.map((_, k) => {
    const i = (first + k) % count;
    return new Guard(guards[i], new Chain(polygon, stops[i], stops[i + 1]));
  });
}

/** As `flat`, but quicker, and with no copy of a lone list. */
function joined<T>(lists: T[][]): T[] {
  if (lists.length === 1) return lists[0];
  const all: T[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}

/** How to walk a ring of some size by the exact step. */
function exactWalker(boundary: Boundary, problem: Problem): (size: number) => Walker {
  const reach = stepper(boundary, problem.vertexGuards ? vertexStep : fastStep);
  const toVertex: Next = (from, enough) => {
    const { guard, to } = reach(from, enough);
    return { guard, to: boundary.vertex(to.edge), blocker: null };
  };
  const enclose = (level: number): Enclosure =>
    rounded(boundary, problem.wholeEdges ? toVertex : reach, level);
  // In a simple polygon the exact orbit ends. Among holes it may only tend to a tie, for ever.
  return (size) =>
    boundary.hasHoles && !problem.stretch
      ? { enclose, least: 2, levels: LEVELS, steps: 4 * size + 64 }
      : { enclose, least: 0, levels: Infinity, steps: Infinity };
}

/** How to walk a ring of some size with a camera. */
function cameraWalker(
  polygon: Polygon,
  problem: Problem,
  camera: Camera,
): (size: number) => Walker {
  const angleBits = checkNeeds(polygon, problem, camera);
  return (size) => {
    const trails = new Trails();
    const enclose = (level: number): Enclosure => {
      // The more steps a turn has, the more their errors can add up to.
      const bits = 3 + Math.ceil(Math.log2(size)) + [0, 12, 24, 72][level];
      return cameraSteps(
        polygon.boundary,
        problem,
        lensesOf(camera, angleBits * 2 ** level),
        bits,
        trails,
      );
    };
    // Range alone can miss a tie by far less than a double tells, and a small ring can afford to look.
    const levels = camera.range && !camera.fieldOfView && size <= 64 ? LEVELS + 1 : LEVELS;
    return { enclose, least: 2, levels, steps: 1000 };
  };
}

/** Guards sorted by where their chains start: ring by ring, each from its first vertex. */
export function inBoundaryOrder(guards: readonly Guard[]): Guard[] {
  return guards.toSorted((a, b) => a.chain.polygon.boundary.order(a.chain.start, b.chain.start));
}
