import { InputError, quote } from "../errors.ts";
import { Point, type PointLike } from "../exact/point.ts";
import type { Position } from "../polygon/boundary.ts";
import { Chain } from "../polygon/chain.ts";
import { type WallFinder, wallFinder } from "../polygon/mesh/wall_finder.ts";
import { Polygon } from "../polygon/polygon.ts";
import { type Problem, problemOf, UNRESTRICTED } from "./problem.ts";
import { FORMATS, type ResultDocument } from "./write_result.ts";
import { Guard, Guarding, type Method } from "./guarding.ts";
import { Witness } from "./witness.ts";

/** What a result says, read but not yet believed. */
export interface Claim {
  readonly polygon: Polygon;
  readonly method: Method;
  readonly problem: Problem;
  readonly count: number;
  readonly lowerBound: number;
  readonly guards: readonly ClaimedGuard[];
  /** The witness's points, by ring. */
  readonly witness: readonly (readonly Point[])[];
}

export interface ClaimedGuard {
  readonly at: Point;
  readonly from: Point;
  readonly to: Point;
  /** The entry in the file, whose doubles should agree with the exact values. */
  readonly shown?: Fields;
}

type Fields = Record<string, unknown>;

/** Reads a guarding, a result document or its text; throws if it does not have that form. */
export function readClaim(source: unknown): Claim {
  const result = fields(typeof source === "string" ? parseJson(source) : source, "a result");
  const live = result.polygon instanceof Polygon;
  if (!live && !FORMATS.some((format) => format === result.format)) {
    const later = /^contiguous-guarding\/\d+$/.test(String(result.format));
    if (!later) throw bad(`a result with "format": "${FORMATS[0]}"`, result.format);
    throw new InputError("bad-result", `The format ${quote(result.format)} needs a later release`);
  }
  if (result.format === FORMATS[0] && (result.holes ?? (result.problem as Fields)?.camera)) {
    throw bad(`a result with holes or a camera to have "format": "${FORMATS[1]}"`, result.format);
  }
  const polygon = live ? result.polygon as Polygon : readPolygonField(result);
  const witness = fields(result.witness ?? { points: [] }, '"witness" to be an object');
  return {
    polygon,
    method: String(result.method ?? "manual") as Method,
    problem: readProblem(polygon, result.problem),
    count: wholeNumber(result.count, "count"),
    lowerBound: wholeNumber(result.lowerBound, "lowerBound"),
    guards: list(result.guards, "guards").map(readGuard),
    witness: [points(witness.points, "witness.points"), ...rings(witness.holes, "witness.holes")],
  };
}

/** Finds the points of a claim on its polygon's boundary. */
export function finderFor({ polygon, guards, witness, problem }: Claim): WallFinder {
  const ofGuard = ({ at, from, to }: ClaimedGuard): Point[] =>
    problem.vertexGuards ? [at, from, to] : [from, to];
  return wallFinder(polygon.boundary, () => guards.flatMap(ofGuard).concat(witness.flat()));
}

/**
 * Opens a result file. It does not check the result; {@linkcode verify} does.
 *
 * @param result The text of the file, or that text parsed.
 * @returns The guarding, as it was saved.
 *
 * @example
 * ```ts
 * import { parseGuarding, Polygon, solve } from "../../mod.ts";
 *
 * const saved = JSON.stringify(solve(Polygon.from([[0, 0], [1, 0], [0, 1]])));
 * console.log(`${parseGuarding(saved)}`); // 1 guard, proven optimal
 * ```
 */
export function parseGuarding(result: string | ResultDocument): Guarding {
  const claim = readClaim(result), { polygon } = claim, { boundary } = polygon;
  const find = finderFor(claim);
  let hint = 0;
  const locate = (point: Point): Position => {
    const position = find(point, hint);
    if (!position) throw bad("the ends of chains and the witness on the boundary", `${point}`);
    hint = position.edge;
    return position;
  };
  const guards = claim.guards.map(({ at, from, to }) => {
    const start = locate(from), end = locate(to);
    if (boundary.ringOf[start.edge] !== boundary.ringOf[end.edge]) {
      throw bad("both ends of a chain on one ring", `${from} and ${to}`);
    }
    return new Guard(at, new Chain(polygon, start, end));
  });
  const witness = new Witness(polygon, claim.witness.flat().map(locate), claim.problem);
  return new Guarding({ ...claim, guards, witness });
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch (cause) {
    const message = `The result is not JSON: ${(cause as Error).message.replace(/\s+/g, " ")}`;
    throw new InputError("bad-result", message, { cause });
  }
}

function readPolygonField(result: Fields): Polygon {
  const polygon = Polygon.from(
    points(result.polygon, "polygon"),
    {
      holes: rings(result.holes, "holes"),
      name: typeof result.name === "string" ? result.name : undefined,
      geographic: result.geographic === true,
      yDown: result.yDown === true,
      crs: typeof result.crs === "string" ? result.crs : undefined,
    },
  );
  if (result.vertexNumbers !== undefined) {
    const given = list(result.vertexNumbers, "vertexNumbers"), { numbers } = polygon.boundary;
    numbers.set(numbers.map((place) => wholeNumber(given[place], `vertexNumbers[${place}]`)));
  }
  return polygon;
}

function readProblem(polygon: Polygon, value: unknown): Problem {
  if (value === undefined) return UNRESTRICTED;
  const stated = fields(value, '"problem" to be an object');
  try {
    return problemOf(polygon, stated);
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    throw new InputError("bad-result", `"problem": ${cause.message}`, { cause });
  }
}

function readGuard(value: unknown, index: number): ClaimedGuard {
  if (value instanceof Guard) return value;
  const entry = fields(value, `"guards[${index}]" to be an object`);
  const exact = fields(entry.exact ?? entry, `"guards[${index}].exact" to be an object`);
  // A guard copied with `...` keeps its chain but not the getters for the chain's ends.
  const ends = exact.chain instanceof Chain ? exact.chain : undefined;
  return {
    at: point(exact.at, `guards[${index}].exact.at`),
    from: point(exact.from ?? ends?.from, `guards[${index}].exact.from`),
    to: point(exact.to ?? ends?.to, `guards[${index}].exact.to`),
    shown: exact === entry ? undefined : entry,
  };
}

function rings(value: unknown, name: string): Point[][] {
  return list(value ?? [], name).map((ring, k) => points(ring, `${name}[${k}]`));
}

function points(value: unknown, name: string): Point[] {
  return list(value, name).map((item, i) => point(item, `${name}[${i}]`));
}

function point(value: unknown, place: string): Point {
  try {
    return Point.from(value as PointLike);
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    throw new InputError("bad-result", `"${place}": ${cause.message}`, { cause });
  }
}

function fields(value: unknown, expected: string): Fields {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw bad(expected, value);
  }
  return value as Fields;
}

function list(value: unknown, name: string): unknown[] {
  if (!Array.isArray(value)) throw bad(`"${name}" to be a list`, value);
  return value;
}

function wholeNumber(value: unknown, name: string): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number;
  throw bad(`"${name}" to be a whole number`, value);
}

function bad(expected: string, found: unknown): InputError {
  return new InputError("bad-result", `Expected ${expected}, found ${quote(found)}`);
}
