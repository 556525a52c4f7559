import { InputError } from "../../errors.ts";
import { type Contents, pointsIn } from "../contents.ts";
import { addGraph } from "../graph.ts";
import { checkRingSize } from "../limits.ts";
import { Tokens } from "./tokens.ts";

/** Reads the `.poly` format of Shewchuk's Triangle: vertices, segments, and a point in each hole. */
export function readPoly(text: string, contents: Contents): void {
  const tokens = new Tokens(text, ".poly file");
  /** A count, and that many lines that each start with their number. */
  const list = <T>(what: string, read: (number: number) => T): T[] => {
    const count = tokens.count(`the number of ${what}`), items: T[] = [];
    checkRingSize(count);
    for (tokens.skipLine(); items.length < count; tokens.skipLine()) {
      items.push(read(tokens.count(`one of ${count} ${what}`)));
    }
    return items;
  };
  const pair = (): string[] => tokens.pair(() => "a coordinate");
  const vertices = new Map(list("vertices", (number) => [`${number}`, pair()] as const));
  if (vertices.size === 0) {
    const advice = "put the lines of that file in place of the first line here";
    throw new InputError("no-polygon", `The vertices are in a .node file; ${advice}`);
  }
  const end = (): string => `${tokens.count("the number of a vertex")}`;
  const segments = list("segments", () => [end(), end()] as const);
  const marks = tokens.atEnd() ? [] : pointsIn(list("holes", pair));
  addGraph(vertices, segments, contents, marks);
}
