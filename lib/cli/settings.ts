// From the flags of `solve` to the options of the library. All wrong usage is found here, before
// any file is read.
import { InputError, quote } from "../errors.ts";
import { Point } from "../exact/point.ts";
import { checkReadOptions, type ReadOptions } from "../read/options.ts";
import type { Polygon } from "../polygon/polygon.ts";
import type { SolveOptions } from "../solve.ts";
import { type Flags, UsageError } from "./arguments.ts";

const METHODS = ["optimal", "paper", "greedy", "combinatorial"];
/** The method that each flag is for. */
const OWNERS = {
  "vertex-guards": "optimal",
  "whole-edges": "optimal",
  rings: "optimal",
  "field-of-view": "optimal",
  range: "optimal",
  "max-incidence": "optimal",
  from: "optimal",
  to: "optimal",
  start: "greedy",
} as const;
const CONFLICTS: [keyof Flags, keyof Flags][] = [
  ["geographic", "planar"],
  ["all", "pick"],
  ["all", "at"],
  ["all", "out"],
  ["all", "from"],
];

/** How to read the file. */
export function readOptionsOf(flags: Flags): ReadOptions {
  for (const [first, second] of CONFLICTS) {
    if (flags[first] && flags[second]) {
      throw new UsageError(`--${first} and --${second} do not go together`);
    }
  }
  const options = {
    format: flags.format?.toLowerCase(),
    outerRing: flags["outer-ring"],
    pick: flags.pick && numberOrName(flags.pick),
    at: flags.at && atOf(flags.at),
    layers: flags.layers?.split(",").map((name) => name.trim()),
    gap: /^0*\.?0+$/.test(flags.gap ?? "") ? 0 : positive(flags, "gap"),
    joinRooms: flags["join-rooms"],
    repair: flags.repair,
    columns: flags.columns?.split(",").map((column) => numberOrName(column.trim())),
    decimal: flags.decimal,
    encoding: flags.encoding,
    tolerance: positive(flags, "tolerance"),
    geographic: flags.planar ? false : flags.geographic,
  } as ReadOptions;
  try {
    checkReadOptions(options);
  } catch (error) {
    throw error instanceof InputError ? new UsageError(error.message) : error;
  }
  return options;
}

/** How to solve, as a function of the polygon, since a place on the wall depends on it. */
export function solveOptionsOf(flags: Flags): (polygon: Polygon) => SolveOptions {
  const { method = "optimal" } = flags, timeBudget = positive(flags, "time-budget");
  if (!METHODS.includes(method)) {
    const expected = `one of ${METHODS.join(", ")}`;
    throw new UsageError(`Expected --method to be ${expected}, found ${quote(method)}`);
  }
  for (const [name, owner] of Object.entries(OWNERS)) {
    if (name in flags && owner !== method) {
      throw new UsageError(`--${name} is for --method ${owner}, not for ${method}`);
    }
  }
  if (!flags.from !== !flags.to) throw new UsageError("A stretch needs both --from and --to");
  const [from, to, start] = (["from", "to", "start"] as const).map((name) => placeOf(flags, name));
  if (flags.rings && !/^\d{1,9}(?:,\d{1,9})*$/.test(flags.rings)) {
    const expected = "numbers such as 1,2, where 0 is the outer wall";
    throw new UsageError(`Expected --rings to be ${expected}, found ${quote(flags.rings)}`);
  }
  const rings = flags.rings?.split(",").map(Number), camera = cameraOf(flags);
  return (polygon) => ({
    method: method as SolveOptions["method"],
    vertexGuards: flags["vertex-guards"],
    wholeEdges: flags["whole-edges"],
    stretch: from && to && { from: from(polygon), to: to(polygon) },
    rings,
    camera,
    start: start?.(polygon),
    timeBudget,
  });
}

/** The limits of each camera, if any is given. */
export function cameraOf(flags: Flags): SolveOptions["camera"] {
  const camera = {
    fieldOfView: positive(flags, "field-of-view", 360),
    range: positive(flags, "range"),
    maxIncidence: positive(flags, "max-incidence", 90),
  };
  return Object.values(camera).some(Boolean) ? camera : undefined;
}

function numberOrName(text: string): number | string {
  return /^(?:0|[1-9]\d{0,14})$/.test(text) ? Number(text) : text;
}

/** The value of a flag that must be a number above 0. */
export function positive(
  flags: Flags,
  name: keyof Flags,
  most = Number.MAX_VALUE,
): number | undefined {
  const text = flags[name], value = Number(text);
  if (text === undefined) return undefined;
  if (value > 0 && value <= most) return value;
  const expected = `a number above 0${most < Number.MAX_VALUE ? ` and up to ${most}` : ""}`;
  throw new UsageError(`Expected --${name} to be ${expected}, found ${quote(text)}`);
}

function placeOf(
  flags: Flags,
  name: "from" | "to" | "start",
): ((on: Polygon) => Point) | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text)) return (polygon) => vertexOf(polygon, name, Number(text));
  const point = pointIn(text);
  if (!point) {
    const expected = "a point such as 2.5,-1/3 or the number of a vertex";
    throw new UsageError(`Expected --${name} to be ${expected}, found ${quote(text)}`);
  }
  return (polygon) => {
    if (polygon.boundary.find(point)) return point;
    const advice = `the nearest point that is: --${name} ${polygon.nearest(point).exact}`;
    throw new InputError("not-on-boundary", `${point} is not exactly on the wall; ${advice}`);
  };
}

function atOf(text: string): Point {
  const point = pointIn(text);
  if (point) return point;
  throw new UsageError(`Expected --at to be a point such as 2.5,-4, found ${quote(text)}`);
}

function pointIn(text: string): Point | undefined {
  const parts = text.replace(/^\((.*)\)$/, "$1").split(",");
  try {
    return parts.length === 2 ? Point.from(parts) : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

function vertexOf({ boundary }: Polygon, name: string, number: number): Point {
  const index = boundary.numbers.indexOf(number);
  if (index >= 0) return boundary.point(index);
  const last = boundary.numbers.reduce((a, b) => Math.max(a, b));
  const reason = number > last
    ? `the vertices are 0 to ${last}`
    : "it repeats the vertex before it";
  throw new InputError("not-on-boundary", `--${name} ${number} names no vertex: ${reason}`);
}
