// A camera's limits as they are worded, in plain fractions, and places to try a camera at.
import { Rational } from "../../lib/exact/rational.ts";
import type { CameraLimits } from "../../mod.ts";
import { type Exact, HALF, mix, same, turnOf, ZERO } from "../oracle.ts";
import type { Plan, Stretch } from "./plan.ts";
import { places } from "./search.ts";

/** A share of an edge that is far more than a camera's chain may fall short by. */
export const MUCH = new Rational(1n, 10_000n);

const minus = (a: Exact, b: Exact): Exact => [a[0].sub(b[0]), a[1].sub(b[1])];
const plus = (a: Exact, b: Exact): Exact => [a[0].add(b[0]), a[1].add(b[1])];
const dot = (a: Exact, b: Exact) => a[0].mul(b[0]).add(a[1].mul(b[1]));
const leftward = ([x, y]: Exact): Exact => [y.neg(), x];
const turned = (a: Exact, [x, y]: Exact): Exact => [dot(a, [x, y.neg()]), dot(a, [y, x])];
/** The direction of `b`, as it is when `a` is turned onto the x axis. */
const relative = (a: Exact, b: Exact): Exact => [dot(a, b), dot(leftward(a), b)];

const UNIT = 10n ** 50n, PI = 314159265358979323846264338327950288419716939937510n;
const directions = new Map<number, Exact>();

/**
 * A vector at an angle. It is exact at multiples of 45°, the only angles that rational vectors can
 * tie with, and good to some 45 digits elsewhere.
 */
function direction(degrees: number): Exact {
  if (!directions.has(degrees)) {
    const { num, den } = Rational.from(degrees), radians = PI * num / (180n * den), sums = [0n, 0n];
    for (let k = 0n, term = UNIT; term !== 0n; term = term * radians / (UNIT * ++k)) {
      sums[Number(k % 2n)] += k % 4n < 2n ? term : -term;
    }
    const parts = degrees % 45 === 0 ? sums.map((sum) => sum * 3n / (2n * UNIT)) : sums;
    directions.set(degrees, parts.map((part) => new Rational(part)) as Exact);
  }
  return directions.get(degrees)!;
}

/** Orders vectors by their angle, from 0 up to 360°. */
function byAngle(a: Exact, b: Exact): number {
  const half = ([x, y]: Exact) => (y.compare(ZERO) || x.compare(ZERO)) > 0 ? 0 : 1;
  return half(a) - half(b) || turnOf([ZERO, ZERO], b, a);
}

/** Whether a guard keeps a camera's limits on a stretch, whether or not walls are in the way. */
export function keeps(camera: CameraLimits, guard: Exact, stretch: Stretch): boolean {
  const { fieldOfView = 360, range, maxIncidence = 90 } = camera;
  const sights = stretch.map((point) => minus(point, guard));
  const pieces = stretch.slice(1).map((b, i) => [stretch[i], b]);
  const square = range && Rational.from(range).mul(Rational.from(range));
  if (square && sights.some((sight) => dot(sight, sight).compare(square) > 0)) return false;

  const isSteep = ([a, b]: Exact[], point: Exact) => {
    const [x, y] = relative(leftward(minus(b, a)), minus(guard, point));
    const offNormal: Exact = [x, y.compare(ZERO) < 0 ? y.neg() : y];
    return !same(guard, point) && byAngle(offNormal, direction(maxIncidence)) <= 0;
  };
  if (maxIncidence < 90 && !pieces.every((ends) => ends.every((end) => isSteep(ends, end)))) {
    return false;
  }

  // A wedge that holds the stretch can be turned until its first ray meets a point of it.
  const rays = sights.filter((_, i) => !same(stretch[i], guard));
  return fieldOfView === 360 ||
    rays.some((first) =>
      rays.every((ray) => byAngle(relative(first, ray), direction(fieldOfView)) <= 0) &&
      pieces.every(([a, b], i) =>
        turnOf(guard, a, b) === 0 ||
        byAngle(relative(first, sights[i]), relative(first, sights[i + 1])) < 0
      )
    );
}

type Circle = [x: number, y: number, radius: number];

/** Curves that are drawn with doubles are drawn so much too strictly, lest rounding spoil them. */
const STRICTER = 1 - 1e-9;
const rough = (point: Exact) => point.map((value) => value.toNumber());

/** The circles on which a guard just keeps the range, or just takes in the stretch from end to end. */
function circlesOf({ range, fieldOfView = 360 }: CameraLimits, stretch: Stretch): Circle[] {
  const points = stretch.map(rough), [[ax, ay], [bx, by]] = [points[0], points.at(-1)!];
  const circles = range ? points.map(([x, y]): Circle => [x, y, range * STRICTER]) : [];
  if (fieldOfView % 180 === 0) return circles;
  const lean = 0.5 / Math.tan(fieldOfView * STRICTER * Math.PI / 180);
  const x = (ax + bx) / 2 - lean * (by - ay), y = (ay + by) / 2 + lean * (bx - ax);
  return [...circles, [x, y, Math.hypot(x - ax, y - ay)]];
}

/** Points exactly on a line, next to where it crosses a circle, and the one nearest the centre. */
function crossings([a, b]: Exact[], [x, y, radius]: Circle): Exact[] {
  const [px, py] = rough(a), [dx, dy] = rough(minus(b, a)), square = dx * dx + dy * dy;
  const foot = ((x - px) * dx + (y - py) * dy) / square;
  const half = Math.sqrt(foot * foot - ((x - px) ** 2 + (y - py) ** 2 - radius ** 2) / square);
  return [foot - half, foot, foot + half].filter(Number.isFinite).map((t) =>
    mix(a, b, Rational.from(t))
  );
}

/** The line through the crossings of two circles. */
function chordOf([x, y, r]: Circle, [ox, oy, or]: Circle): Exact[][] {
  const dx = ox - x, dy = oy - y, share = 0.5 + (r * r - or * or) / (2 * (dx * dx + dy * dy));
  const ends = [0, 1].map((k) => [x + share * dx - k * dy, y + share * dy + k * dx]);
  return Number.isFinite(share)
    ? [ends.map((end) => end.map((value) => Rational.from(value)) as Exact)]
    : [];
}

/** Where the limits meet each other, the walls and the lines of sight; and where ties are apt to be. */
export function* cameraPlaces(
  plan: Plan,
  camera: CameraLimits,
  stretch: Stretch,
): Generator<Exact> {
  const { maxIncidence = 90 } = camera, ends = [stretch[0], stretch.at(-1)!];
  const pairs = stretch.flatMap((a, i) => stretch.slice(0, i).map((b) => [a, b]));
  const middles = pairs.map(([a, b]) => mix(a, b, HALF));
  const bisectors = pairs.map(([a, b], i) => [middles[i], plus(middles[i], leftward(minus(b, a)))]);
  const tilt = direction(90 - maxIncidence * (maxIncidence === 45 ? 1 : STRICTER));
  const flattest = maxIncidence === 90 ? [] : stretch.slice(1).flatMap((b, i) => {
    const a = stretch[i], along = minus(b, a);
    return [[a, plus(a, turned(along, tilt))], [
      b,
      plus(b, turned(along, [tilt[0].neg(), tilt[1]])),
    ]];
  });
  const more = [ends, ...flattest, ...camera.range ? bisectors : []],
    circles = circlesOf(camera, stretch);
  yield* [...stretch, ...middles];
  yield* places(plan, stretch, more);
  const lines = [...plan.walls, ...plan.sightLines(stretch), ends, ...flattest];
  for (const [i, circle] of circles.entries()) {
    const chords = circles.slice(0, i).flatMap((other) => chordOf(circle, other));
    for (const line of [...lines, ...chords]) yield* crossings(line, circle);
  }
}

/** A place from which a camera covers a stretch, if one of those tried is. */
export function cameraFor(plan: Plan, camera: CameraLimits, stretch: Stretch): Exact | undefined {
  return cameraPlaces(plan, camera, stretch).find((place) =>
    keeps({ range: camera.range }, place, stretch) && plan.covers(place, stretch) &&
    keeps(camera, place, stretch)
  );
}
