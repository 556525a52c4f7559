import { type Contents, pointsIn } from "../contents.ts";
import { checkItems, checkMarks, checkRingSize } from "../limits.ts";
import { nest } from "../rings.ts";
import { Tokens } from "./tokens.ts";

/** A count that has a line to itself, above a line of just two numbers: that of a ring's points. */
const RING_SIZE = /\d+[ \t]*\n\s*[-+.\d]\S*[ \t]+[-+.\d]\S*[ \t]*(?:[\n#]|$)/y;
/** A count with a line to itself, above another. */
const RING_COUNT = /\d+[ \t]*\n\s*\d+[ \t]*\n/y;

/**
 * Reads rings that each start with their number of points, as AGPLIB, CGAL and the Salzburg
 * database write them. The number of holes may follow the first, or that of all rings precede it.
 */
export function readCountedRings(text: string, contents: Contents): void {
  checkMarks(text, ["\n"]);
  const tokens = new Tokens(text, "counted rings"), rings: string[][][] = [];
  let total = 0;
  const readRings = (count: number): void => {
    for (let i = 0; i < count; i++) {
      const size = tokens.count("the number of vertices"), ring: string[][] = [];
      checkRingSize(size);
      checkItems(total += size + 1);
      while (ring.length < size) {
        ring.push(tokens.pair(() => `a coordinate of vertex ${ring.length} of ${size}`));
      }
      rings.push(ring);
    }
  };
  const isListed = tokens.sees(RING_COUNT);
  readRings(isListed ? tokens.count("the number of rings") : 1);
  const hasHoleCount = !isListed && !tokens.atEnd() && !tokens.sees(RING_SIZE);
  if (hasHoleCount) {
    readRings(tokens.count(`the end or a number of holes after ${rings[0].length} vertices`));
  } else while (!isListed && !tokens.atEnd()) readRings(1);
  if (!tokens.atEnd()) throw tokens.error("nothing after the last ring");

  const polygons = hasHoleCount || rings.length === 1
    ? [[...rings.keys()]]
    : nest(rings.map(pointsIn));
  for (const [outer, ...holes] of polygons) {
    contents.outlines.push({ ring: rings[outer], holes: holes.map((i) => rings[i]) });
  }
}
