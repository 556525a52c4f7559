// What can be told of a camera before any walk: that no plan exists, or that it would be huge.
import { InputError } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import { offset } from "../../polygon/along.ts";
import type { Boundary } from "../../polygon/boundary.ts";
import { Chain } from "../../polygon/chain.ts";
import { directionOf, lengthOf } from "../../polygon/ground.ts";
import { previousHalf } from "../../polygon/mesh/half_edges.ts";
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
      const [from, to] = [points[k - 1], points[k]], edge = boundary.advance(start.edge, k - 1);
      const pieces = Math.max(
        lengthOf(polygon, from, to) / longest,
        inCorridor(boundary, edge, from, to, camera),
      );
      cuts += Math.max(0, Math.floor(pieces) - 1);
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

/**
 * About how many cameras a piece of an edge needs, and no more, because another edge stands close in
 * front of it. Those at the far corner of its triangle are tried.
 */
function inCorridor(
  boundary: Boundary,
  edge: number,
  from: Point,
  to: Point,
  camera: Camera,
): number {
  const { maxIncidence, scale = [1, 1] } = camera;
  if (!maxIncidence) return 0;
  const vector = (point: Point): number[] =>
    offset(from, point).map((part, axis) => part * scale[axis]);
  const [dx, dy] = vector(to), length = Math.hypot(dx, dy);
  const apex = boundary.mesh.origin[previousHalf(boundary.mesh.wall[edge])];
  const counts = [boundary.previous(apex), boundary.next(apex)].map((other) => {
    const ends = [apex, other].map((vertex) => vector(boundary.point(vertex)));
    const along = ends.map(([x, y]) => (x * dx + y * dy) / length);
    const depths = ends.map(([x, y]) => (y * dx - x * dy) / length);
    // A sight line that is steep enough gets no farther along than this before it meets that edge.
    const spread = (Math.max(...depths) + length * 2 ** -40) * Math.tan(maxIncidence * RADIANS);
    const faced = Math.min(length, Math.max(...along) - spread) -
      Math.max(0, Math.min(...along) + spread);
    return Math.min(...depths) > 0 && faced > 0 ? faced / (2 * spread) : 0;
  });
  return Math.max(...counts);
}
