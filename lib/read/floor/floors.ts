// The floors of a drawing: what a paint bucket would fill between its lines.
import type { Point } from "../../exact/point.ts";
import { onSegment } from "../../exact/predicates.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { plural } from "../../text.ts";
import type { Label } from "../contents.ts";
import { mergeNotices } from "../drawn/sheet.ts";
import type { ReadOptions } from "../options.ts";
import { areaOf, boxOf, distance, sizeOf } from "../rings.ts";
import { checkEdgeCount, cutAtCrossings, type Edge, footOn } from "./edges.ts";
import { type Face, Faces, ringsOf, type Side } from "./faces.ts";
import { acrossOpenings } from "./openings.ts";
import { polygonOfFace } from "./thicken.ts";
import { weld } from "./weld.ts";

/** A line of wall. One that is closed repeats its first point. */
export interface Wall {
  readonly points: readonly Point[];
  readonly shape: Label;
}

/**
 * What is taken for a slip of the pen, as shares of the drawing's size: points this near are one,
 * a line that stops this short of another is joined to it, and one that runs this far past another
 * is cut back.
 */
const WELD = 1e-5, JOIN = 2e-3, OVERSHOOT = 5e-3, OVERSHOOT_TO_REPAIR = 3e-2;

/** The longer side of the box round some walls, but for strays that lie far from most of them. */
export function sizeOfPlan(walls: readonly Wall[]): number {
  const boxes = walls.map(({ points }) => boxOf(points));
  const quantile = (share: number, values: number[]): number =>
    values.sort((a, b) => a - b)[Math.floor(share * values.length)];
  const centre = [0, 1].map((axis) => quantile(0.5, boxes.map((box) => box[axis])));
  const reaches = boxes.map((box) =>
    Math.max(...box.map((side, i) => Math.abs(side - centre[i % 2])))
  );
  const far = 100 * quantile(0.6, [...reaches]) || Infinity;
  return sizeOf(boxOf(walls.filter((_, i) => reaches[i] <= far).flatMap(({ points }) => points)));
}

/** The floors that some walls enclose. */
export class Floors {
  readonly faces: Faces;
  readonly #gap?: number;
  readonly #weld: number;
  /** The points at which a slip was mended, with how far anything moved there. */
  readonly #mended = new Map<Point, number>();

  constructor(walls: readonly Wall[], { gap, joinRooms, repair }: ReadOptions) {
    checkEdgeCount(walls.reduce((sum, { points }) => sum + points.length - 1, 0));
    let edges = walls.flatMap(({ points, shape }) =>
      points.slice(1).map((b, i): Edge => ({ a: points[i], b, shape }))
    );
    const size = gap === 0 ? 0 : sizeOfPlan(walls);
    const moved = new Set<Point>();
    this.#gap = gap;
    this.#weld = WELD * size;
    // The second time is for crossings, such as those of three lines that were meant to meet.
    if (size > 0) edges = weld(cutAtCrossings(weld(edges, this.#weld, moved)), this.#weld, moved);
    for (const point of moved) this.#mended.set(point, this.#weld);
    let faces = new Faces(cutAtCrossings(edges));
    const add = (more: Edge[]): void => {
      if (more.length > 0) faces = new Faces(cutAtCrossings([...faces.edges, ...more]));
    };
    const drop = (unwanted: (edge: Edge) => boolean): void => {
      const kept = faces.edges.filter((edge) => !unwanted(edge));
      if (kept.length < faces.edges.length) faces = new Faces(kept);
    };

    // A line also reaches as far as its ink does.
    const reachOf = ([{ edge }, ...others]: readonly Side[]): number =>
      others.length > 0 || size === 0 ? 0 : Math.max(JOIN * size, 0.75 * (edge.shape?.stroke ?? 0));
    const joins = acrossOpenings(faces, "join", reachOf);
    for (const { a, b } of joins) this.#mended.set(b, distance(a, b));
    add(joins);
    const longest = (repair ? OVERSHOOT_TO_REPAIR : OVERSHOOT) * size;
    drop((edge) => this.#isOvershoot(faces, edge, longest));
    if (gap) {
      add(acrossOpenings(faces, "door", () => gap));
      if (joinRooms) {
        const rooms = new Set(faces.enclosed.filter((face) => !isCavity(face, gap)));
        drop((edge) =>
          edge.added === "door" && faces.beside(edge).every((face) => rooms.has(face))
        );
      }
      // With the same floor on both sides, a shut opening would be a wall that shuts nothing off.
      drop((edge) => edge.added === "door" && new Set(faces.beside(edge)).size === 1);
    }
    this.faces = faces;
  }

  #isOvershoot({ around }: Faces, { a, b }: Edge, longest: number): boolean {
    const [tip, base] = around.get(a)!.length === 1 ? [a, b] : [b, a], length = distance(a, b);
    if (around.get(tip)!.length > 1 || around.get(base)!.length < 3 || length > longest) {
      return false;
    }
    this.#mended.set(base, Math.max(length, this.#mended.get(base) ?? 0));
    return true;
  }

  /** The polygon of a face, with a notice of each way in which it differs from what was drawn. */
  polygonOf(face: Face): { polygon: Polygon; notices: string[] } {
    // Welding leads a wall through the end of another, which must leave no kink on its far side.
    const { polygon, thickness } = polygonOfFace(
      face,
      (a, point, b) =>
        onSegment(a, b, point) ||
        (this.#mended.has(point) && footOn({ a, b }, point).distance <= this.#weld),
    );
    const sides = face.flatMap(({ sides }) => sides);
    const notices = mergeNotices(sides.flatMap(({ edge }) => edge.shape?.notices ?? []));
    const slips = [...new Set(sides.map(({ from }) => from))]
      .flatMap((point) => this.#mended.get(point) ?? []);
    if (slips.length > 0) {
      const most = Number(slips.reduce((a, b) => Math.max(a, b)).toPrecision(2));
      notices.push(
        `Made lines meet in ${plural(slips.length, "place")}, where they missed by up to ${most} ` +
          "units; to take them as drawn, set the option gap to 0",
      );
    }
    const isDoor = ({ edge }: Side): boolean => edge.added === "door";
    const doors = sides.filter((side) => isDoor(side) && !isDoor(side.next)).length;
    if (doors > 0) {
      const count = `${plural(doors, "opening")} up to ${this.#gap} wide`;
      notices.push(`Shut ${count}; what is shut counts as wall`);
    }
    if (thickness) notices.push(thicknessNotice(thickness));
    return { polygon, notices };
  }
}

/** Whether a face is the inside of a wall whose ends are open. A doorway is as thin, but mostly door. */
function isCavity(face: Face, gap: number): boolean {
  const lengthOf = (sides: Side[]): number =>
    sides.reduce((sum, { from, to }) => sum + distance(from, to), 0);
  const sides = face.flatMap(({ sides }) => sides), rim = lengthOf(sides);
  const doors = lengthOf(sides.filter(({ edge }) => edge.added === "door"));
  return 2 * areaOf(ringsOf(face)) / rim < gap / 10 && doors < rim / 2;
}

export function thicknessNotice(thickness: number): string {
  return "Lines with floor on both sides, and points where walls touch, were made " +
    `${thickness} units thick`;
}
