// Seeded polygons for property tests. Small grids make collinear points and grazing sight lines
// the rule; the large grid gives general position.
import * as fc from "npm:fast-check@4.11.1";
import { between } from "../lib/exact/constructions.ts";
import { Rational } from "../lib/exact/rational.ts";
import { InputError, type Point, Polygon } from "../mod.ts";
import { variable } from "./permissions.ts";

export { fc };

export type Pairs = [number, number][];

/** Runs a property with a fixed seed. PROPERTY_SEED and PROPERTY_SCALE ask for other or more cases. */
export function check<T>(property: fc.IProperty<T>, runs = 100): void {
  const seed = Number(variable("PROPERTY_SEED") ?? 2025);
  fc.assert(property, { seed, numRuns: runs * Number(variable("PROPERTY_SCALE") ?? 1) });
}

function isSimple(points: Pairs): boolean {
  try {
    return Polygon.from(points).size === points.length;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Grows a triangle by putting each point into the first edge, from a random one on, that fits. */
function onGrid(grid: number, most: number): fc.Arbitrary<Pairs> {
  const coordinate = fc.noBias(fc.nat(grid));
  const moves = fc.array(fc.tuple(coordinate, coordinate, fc.noBias(fc.nat(99))), {
    minLength: 3,
    maxLength: most,
    size: "max",
  });
  return fc.noBias(moves).map((moves) => {
    let points: Pairs = moves.slice(0, 3).map(([x, y]) => [x, y]);
    for (const [x, y, first] of moves.slice(3)) {
      for (let k = 0; k < points.length; k++) {
        const grown = points.toSpliced((first + k) % points.length, 0, [x, y]);
        if (!isSimple(grown)) continue;
        points = grown;
        break;
      }
    }
    return points;
  }).filter(isSimple);
}

/** Polygons of up to `most` vertices, nearly always in general position. */
export const general = (most = 20) => onGrid(1_000_000, most);

/** Polygons of up to `most` vertices with many collinear points. */
export const smallGrid = (most = 20) => fc.oneof(onGrid(4, most), onGrid(7, most));

/** Orthogonal polygons of up to `most` vertices, made by pushing parts of edges in or out. */
export function orthogonal(most = 20): fc.Arbitrary<Pairs> {
  const place = fc.noBias(fc.nat(8));
  const pushes = fc.array(fc.tuple(fc.noBias(fc.nat(99)), place, place, place), {
    maxLength: 3 * most,
    size: "max",
  });
  return fc.noBias(pushes).map((pushes) => {
    let points: Pairs = [[2, 2], [6, 2], [6, 6], [2, 6]];
    for (const [pick, s, t, level] of pushes) {
      const i = pick % points.length, a = points[i], b = points[(i + 1) % points.length];
      const axis = a[1] === b[1] ? 0 : 1, span = b[axis] - a[axis];
      const [from, to] = [s, t].map((k) => k % (Math.abs(span) + 1)).sort((p, q) => p - q)
        .map((k) => a[axis] + k * Math.sign(span));
      const base = a[1 - axis];
      const bump = [[from, base], [from, level], [to, level], [to, base]]
        .map(([p, q]): [number, number] => axis === 0 ? [p, q] : [q, p]);
      const grown = corners(points.toSpliced(i + 1, 0, ...bump));
      if (grown.length <= most && isSimple(grown)) points = grown;
    }
    return points;
  });
}

function corners(ring: Pairs): Pairs {
  const distinct = ring.filter((p, i) => `${p}` !== `${ring.at(i - 1)}`);
  return distinct.filter((_, i) => {
    const before = distinct.at(i - 1)!, after = distinct[(i + 1) % distinct.length];
    return before[0] !== after[0] && before[1] !== after[1];
  });
}

/** All three kinds. */
export const anyPolygon = (most = 20) => fc.oneof(general(most), smallGrid(most), orthogonal(most));

/** The vertices of a polygon and the points that cut each edge in `parts`, counter-clockwise. */
export function wallPoints({ boundary }: Polygon, parts: number): Point[] {
  return Array.from({ length: boundary.size * parts }, (_, k) => {
    const { p, q } = boundary.line(Math.floor(k / parts));
    return between(p, q, new Rational(BigInt(k % parts), BigInt(parts)));
  });
}

/** A small polygon that needs two guards. */
export const U_SHAPE: Pairs = [[0, 0], [3, 0], [3, 2], [2, 2], [2, 1], [1, 1], [1, 2], [0, 2]];
