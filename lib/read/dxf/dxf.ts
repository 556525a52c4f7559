import { InputError, quote } from "../../errors.ts";
import { mirrored } from "../../exact/constructions.ts";
import { Point } from "../../exact/point.ts";
import { at, type Contents, nameFrom } from "../contents.ts";
import { arc, type Curve, flatten, type Trace } from "../curves.ts";
import { checkItems, checkRingSize } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { PLAIN } from "../table/numbers.ts";

/** A DXF file is a list of these, each on two lines. */
interface Group {
  readonly code: number;
  readonly value: string;
  /** The line of the value. */
  readonly line: number;
}

/** The groups of one entity, from the one that gives its type. */
type Entity = Group[];

const TYPE = 0, SECTION_NAME = 2, LAYER = 8, X = 10, Y = 20, BULGE = 42, PAPER_SPACE = 67;
const FLAGS = 70, VERTEX_COUNT = 90, NORMAL = [210, 220, 230];
const CLOSED = 1, SPATIAL = 8, MESH = 16 | 64, SPLINE_FRAME = 16;

/** Reads the closed polylines in the model space of an ASCII DXF drawing. */
export function readDxf(text: string, contents: Contents, options: ReadOptions): void {
  const entities = entitiesOf(text);
  for (let i = 0; i < entities.length; i++) {
    const entity = entities[i], [{ value: type, line }] = entity, first = i + 1;
    while (["VERTEX", "ATTRIB", "SEQEND"].includes(entities[i + 1]?.[0].value)) i++;
    const layer = entity.find(({ code }) => code === LAYER)?.value;
    const label = { name: layer === "0" ? undefined : nameFrom(layer), place: `line ${line}` };
    contents.attempt(label, () => {
      if (type !== "LWPOLYLINE" && type !== "POLYLINE") return contents.leaveOut(type);
      const flags = numberIn(entity, FLAGS);
      if (flags & MESH) return contents.leaveOut("mesh");
      if (numberIn(entity, PAPER_SPACE)) return contents.leaveOut(`${type} in paper space`);
      const vertices = type === "LWPOLYLINE" ? verticesOf(entity) : entities.slice(first, i + 1)
        .filter((part) => part[0].value === "VERTEX" && !(numberIn(part, FLAGS) & SPLINE_FRAME));
      const trace = traceOf(vertices, !(flags & SPATIAL) && isFlipped(entity), !!(flags & CLOSED));
      if (!trace) return contents.leaveOut(`open ${type}`);
      contents.outlines.push({ ...label, ...flatten(trace, options.tolerance) });
    });
  }
}

function entitiesOf(text: string): Entity[] {
  const entities: Entity[] = [];
  let index = 0, line = 0, inside = false, before = "", count = 0;
  const nextLine = (): string => {
    const start = index, end = text.indexOf("\n", start);
    index = end < 0 ? text.length : end + 1;
    line++;
    return text.slice(start, index).trim();
  };
  while (index < text.length) {
    const written = nextLine();
    if (written === "") continue;
    if (!/^-?\d{1,4}$/.test(written)) {
      const message = `Line ${line}: Expected a DXF group code, found ${quote(written)}`;
      throw new InputError("syntax", message);
    }
    const code = Number(written), value = nextLine();
    if (inside) {
      if (code === TYPE && value === "ENDSEC") return entities;
      if (code === TYPE) entities.push([]);
      entities.at(-1)?.push({ code, value, line });
      checkItems(++count);
    } else inside = code === SECTION_NAME && value === "ENTITIES" && before === "SECTION";
    before = value;
  }
  const missing = inside ? "ends inside its" : "has no";
  throw new InputError("syntax", `The DXF ${missing} ENTITIES section; is it cut short?`);
}

function textIn(groups: readonly Group[], wanted: number): string | undefined {
  const group = groups.find(({ code }) => code === wanted);
  if (!group || PLAIN.test(group.value)) return group?.value;
  const message = `Line ${group.line}: Expected a number, found ${quote(group.value)}`;
  throw new InputError("bad-number", message);
}

function numberIn(groups: readonly Group[], code: number, otherwise = 0): number {
  return Number(textIn(groups, code) ?? otherwise);
}

/** The groups of each vertex of an LWPOLYLINE. */
function verticesOf(entity: Entity): Group[][] {
  const vertices: Group[][] = [];
  for (const group of entity) {
    if (group.code === X) checkRingSize(vertices.push([]));
    vertices.at(-1)?.push(group);
  }
  const announced = numberIn(entity, VERTEX_COUNT, vertices.length);
  if (announced === vertices.length) return vertices;
  const found = `announces ${announced} vertices and has ${vertices.length}`;
  throw new InputError("syntax", `Line ${entity[0].line}: The polyline ${found}; export it again`);
}

/** A mirrored polyline is stored as seen from below, with x the other way. */
function isFlipped(entity: Entity): boolean {
  const [x, y, z] = NORMAL.map((code, axis) => numberIn(entity, code, axis === 2 ? 1 : 0));
  // The format's own rule for a normal that counts as upright.
  const length = Math.hypot(x, y, z);
  if (Math.abs(x) < length / 64 && Math.abs(y) < length / 64) return z < 0;
  const message = `Line ${
    entity[0].line
  }: The polyline is not in the xy plane; flatten the drawing`;
  throw new InputError("syntax", message);
}

function traceOf(vertices: Group[][], flipped: boolean, closed: boolean): Trace | undefined {
  const points = vertices.map((groups) => {
    const x = textIn(groups, X), y = textIn(groups, Y);
    try {
      if (!x || !y) throw new InputError("bad-point", "The vertex lacks its x or its y");
      return flipped ? mirrored(Point.from([x, y])) : Point.from([x, y]);
    } catch (error) {
      throw at(`Line ${groups[0].line}`, error);
    }
  });
  if (!closed && !(points.length > 2 && points[0].equals(points.at(-1)!))) return undefined;
  return points.flatMap((from, i): Trace => {
    const to = points[(i + 1) % points.length], bulge = numberIn(vertices[i], BULGE);
    return bulge === 0 || from.equals(to)
      ? [from]
      : [from, bulged(from, to, flipped ? -bulge : bulge)];
  });
}

/** A bulge is the tangent of a quarter of the arc's angle, positive counter-clockwise. */
function bulged(from: Point, to: Point, bulge: number): Curve {
  const dx = to.x - from.x, dy = to.y - from.y, aside = (1 / bulge - bulge) / 4;
  const ux = aside * dy - dx / 2, uy = -aside * dx - dy / 2;
  return arc([from.x - ux, from.y - uy], [ux, uy], [-uy, ux], 0, 4 * Math.atan(bulge));
}
