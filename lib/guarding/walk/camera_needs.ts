// What can be told of a camera before any walk: that no plan exists, or that it would be huge.
import { InputError } from "../../errors.ts";
import type { Boundary } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import { directionOf, lengthOf } from "../../polygon/ground.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { grouped } from "../../text.ts";
import type { Camera } from "../../visibility/camera/camera.ts";
import { FIRST_BITS, type Lens, precisionToPass } from "../../visibility/camera/lens.ts";
import { type Problem, ringsOf } from "../problem.ts";

/** A plan may have so many more cameras than the polygon has vertices. */
const MAX_CAMERAS = 100_000;
const RADIANS = Math.PI / 180;

/** Throws if a plan would take `count` cameras, and that is too many. */
export function checkCount({ size }: Boundary, count: number): void {
  if (count <= MAX_CAMERAS + size) return;
  const most = `${grouped(MAX_CAMERAS)} more than the polygon has vertices`;
  throw new InputError(
    "limit",
    `These limits need more than ${
      grouped(MAX_CAMERAS + size)
    } cameras, and the most is ${most}; ` +
      "ease them, and check that the range is in the plan's units",
  );
}

/**
 * Throws if a corner cannot be guarded or the edges are far too long. Returns the precision at which
 * the stricter lens, too, can guard each corner.
 */
export function checkNeeds(polygon: Polygon, problem: Problem, camera: Camera): number {
  const { boundary } = polygon, longest = longestPiece(polygon, camera);
  let bits = FIRST_BITS, cuts = 0;
  const sharp = new Set<number>();
  const corner = (vertex: number): void => {
    if (!camera.maxIncidence || boundary.turnAt(vertex) <= 0) return;
    const needed = precisionToPass(camera, (lens) => isBlunt(lens, boundary, vertex));
    if (needed === 0) sharp.add(vertex);
    bits = Math.max(bits, needed);
  };
  const chains = problem.stretch ? [problem.stretch] : ringsOf(polygon, problem).map((ring) => {
    const start = boundary.vertex(boundary.starts[ring]);
    return new Chain(polygon, start, start);
  });
  for (const { start, end, points } of chains) {
    if (boundary.isVertex(start)) corner(start.edge);
    if (boundary.isVertex(end)) corner(end.edge);
    for (let k = 1; k < points.length; k++) {
      if (k > 1) corner(boundary.advance(start.edge, k - 1));
      cuts += Math.max(0, Math.floor(lengthOf(polygon, points[k - 1], points[k]) / longest) - 1);
    }
  }
  if (sharp.size > 0) throw tooSharp(polygon, camera, [...sharp]);
  checkCount(boundary, cuts);
  return bits;
}

/** Whether a convex corner has room for a sight line that is steep enough to one of its walls. */
function isBlunt({ metric, tilt }: Lens, boundary: Boundary, vertex: number): boolean {
  const [ahead, behind] = [boundary.next(vertex), boundary.previous(vertex)]
    .map((other) => metric.vector(boundary.point(vertex), boundary.point(other)));
  return ahead.turned(tilt!).cross(behind).sign() >= 0;
}

function tooSharp(polygon: Polygon, camera: Camera, corners: number[]): InputError {
  const { boundary } = polygon;
  const angleAt = (vertex: number): number => {
    const [ahead, behind] = [boundary.next(vertex), boundary.previous(vertex)]
      .map((other) => directionOf(polygon, boundary.point(vertex), boundary.point(other)));
    return Math.acos(Math.cos(behind - ahead)) / RADIANS;
  };
  const worst = corners.reduce((a, b) => angleAt(b) < angleAt(a) ? b : a);
  // The advice must work when it is followed, so it is tried.
  const suffices = (maxIncidence: number): boolean => {
    const eased = { ...camera, maxIncidence };
    return corners.every((i) => precisionToPass(eased, (lens) => isBlunt(lens, boundary, i)));
  };
  let tenths = Math.max(1, Math.floor(10 * (90 - angleAt(worst))));
  while (tenths < 900 && !suffices(tenths / 10)) tenths++;
  const others = corners.length > 1 ? `, the sharpest of ${grouped(corners.length)} such` : "";
  return new InputError(
    "unguardable",
    `The corner at vertex ${boundary.numbers[worst]}, ${boundary.point(worst)}, is ` +
      `${
        Number(angleAt(worst).toPrecision(4))
      }°${others}: no finite number of cameras sees into it ` +
      `within ${camera.maxIncidence}° of its walls' normals; a maxIncidence of ${
        tenths / 10
      } would do`,
  );
}

/** About the most of one edge that one camera covers, and no less. */
function longestPiece({ boundary }: Polygon, camera: Camera): number {
  const { fieldOfView = 360, range = Infinity, maxIncidence = 90, scale = [1, 1] } = camera;
  const [minX, minY, maxX, maxY] = boundary.bounds();
  const size = Math.hypot((maxX - minX) * scale[0], (maxY - minY) * scale[1]) || Infinity;
  const reach = Math.min(range, size), incidence = maxIncidence * RADIANS;
  const byView = maxIncidence < 90 ? fieldOfView * RADIANS / Math.cos(incidence) : Infinity;
  return reach * Math.min(2 * Math.sin(incidence), byView);
}
