import type { Contents } from "../contents.ts";
import { checkItems, checkRingSize } from "../limits.ts";
import { Scanner } from "../scanner.ts";

const COUNT = /\d+(?!\S)/y;
const NUMBER = /[-+]?(?:\d+\/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)(?!\S)/y;
const COMMENT = /(?:#|\/\/).*/y;

/** Reads AGPLIB's format: n and n pairs, then perhaps a number of holes and each in that form. */
export function readPol(text: string, contents: Contents): void {
  const scanner = new Scanner(text, ".pol file");
  const atEnd = (): boolean => {
    while (scanner.peek() !== "") if (scanner.take(COMMENT) === undefined) return false;
    return true;
  };
  const next = (pattern: RegExp, expected: () => string): string => {
    const token = atEnd() ? undefined : scanner.take(pattern);
    if (token === undefined) throw scanner.error(expected());
    return token;
  };
  let total = 0;
  const readRing = (): string[][] => {
    const size = Number(next(COUNT, () => "the number of vertices")), ring: string[][] = [];
    checkRingSize(size);
    checkItems(total += size + 1);
    const expected = (): string => `a coordinate of vertex ${ring.length} of ${size}`;
    while (ring.length < size) ring.push([next(NUMBER, expected), next(NUMBER, expected)]);
    return ring;
  };
  const ring = readRing();
  const expected = (): string => `the end or a number of holes after ${ring.length} vertices`;
  const holes = atEnd() ? 0 : Number(next(COUNT, expected));
  for (let i = 0; i < holes; i++) readRing();
  if (!atEnd()) throw scanner.error("nothing after the last ring");
  contents.outlines.push({ ring, holes });
}
