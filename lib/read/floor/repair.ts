// A polygon from rings that cross, touch or double back.
import { InputError } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import { onSegment } from "../../exact/predicates.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { plural } from "../../text.ts";
import { areaOf, signedArea } from "../rings.ts";
import { cutAtCrossings } from "./edges.ts";
import { type Face, Faces, ringsOf } from "./faces.ts";
import { thicknessNotice } from "./floors.ts";
import { polygonOfFace } from "./thicken.ts";

/** What a hole adds to the winding number. */
const HOLE = 2 ** 24;

/** The largest piece of what is within the first ring and in none of the others. */
export function repair(rings: readonly Point[][]): { polygon: Polygon; notices: string[] } {
  const edges = cutAtCrossings(rings.flatMap((ring, number) => {
    // A hole outweighs the outer ring, however often and whichever way either winds.
    const winding = number === 0 ? 1 : (signedArea(ring) < 0 ? -HOLE : HOLE);
    return ring.map((b, i) => ({ a: ring.at(i - 1)!, b, winding }));
  }));
  const drawn = new Faces(edges), windings = windingsOf(drawn);
  const isFloor = (face: Face): boolean =>
    windings.get(face) !== 0 && Math.abs(windings.get(face)!) < HOLE / 2;
  const borders = edges.filter((edge) => new Set(drawn.beside(edge).map(isFloor)).size === 2);
  const mended = new Faces(borders);
  const pieces = mended.enclosed.filter(([{ sides: [{ edge, from }] }]) =>
    isFloor(drawn.beside(edge)[from === edge.a ? 0 : 1])
  ).map((face) => ({ face, area: areaOf(ringsOf(face)) })).sort((p, q) => q.area - p.area);
  if (pieces.length === 0) {
    throw new InputError("no-area", "The outline encloses nothing to repair");
  }

  const { polygon, thickness } = polygonOfFace(pieces[0].face, (a, p, b) => onSegment(a, b, p));
  const total = pieces.reduce((sum, { area }) => sum + area, 0), notices = [];
  if (borders.length < edges.length) {
    const count = plural(edges.length - borders.length, "piece");
    notices.push(`Dropped ${count} of outline with floor on both sides or on neither`);
  }
  if (pieces.length > 1) {
    const share = Number((100 * (1 - pieces[0].area / total)).toPrecision(2));
    notices.push(`Kept the largest of ${pieces.length} parts, and lost ${share}% of the area`);
  }
  if (thickness) notices.push(thicknessNotice(thickness));
  return { polygon, notices };
}

/** How often the rings wind round each face. */
function windingsOf({ outside }: Faces): Map<Face, number> {
  const windings = new Map([[outside, 0]]);
  for (const [face, winding] of windings) {
    for (const { edge, from, twin } of face.flatMap(({ sides }) => sides)) {
      const step = from === edge.a ? -edge.winding! : edge.winding!;
      if (!windings.has(twin.cycle.face)) windings.set(twin.cycle.face, winding + step);
    }
  }
  return windings;
}
