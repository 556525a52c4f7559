import { parsePolygons, type Polygon } from "../../../mod.ts";
import { assertEquals, assertStringIncludes } from "../../assert.ts";
import { read } from "../helpers.ts";

const HALL = ["0,0", "9,0", "9,9", "0,9"],
  COLUMN = ["1,1", "2,1", "1,2"],
  SHED = ["20,0", "21,0", "20,1"];
const tagged = (tag: string, rows: string[]) => rows.map((row) => `${tag},${row}`);
const shapeOf = (rows: string[]) =>
  parsePolygons(rows.join("\n"), { onNotice() {} }).map((p) =>
    `${(p as Polygon).rings.map(({ length }) => length)}`
  );

Deno.test("rings that anything parts are never glued", () => {
  const spaced = (rows: string[]) => rows.map((row) => row.replace(",", " "));
  const tables = [
    [...HALL, "", ...COLUMN, "", ...SHED],
    ["x,y", ...HALL, ",", ...COLUMN, "# shed", ...SHED],
    spaced([...HALL, "HOLE", ...COLUMN, "STEINER", "5,5", "", ...SHED]),
    spaced(["4", ...HALL, "3", ...COLUMN, "3", ...SHED]),
    spaced(["3", "4", ...HALL, "", "3", ...COLUMN, "", "3", ...SHED]),
    ["ring,x,y", ...tagged("0", HALL), ...tagged("1", COLUMN), ...tagged("2", SHED)],
    ["id,hole,x,y", ...tagged("a,0", HALL), ...tagged("a,1", COLUMN), ...tagged("b,0", SHED)],
    ["L1,L2,X,Y", ...tagged("1,1", HALL), ...tagged("2,1", COLUMN), ...tagged("1,2", SHED)],
  ];
  for (const rows of tables) assertEquals([rows, shapeOf(rows)], [rows, ["4,3", "3"]]);
  for (const header of [[], ["room,x,y"], ["name,x,y"]]) {
    assertEquals(shapeOf([...header, ...tagged("a", HALL), ...tagged("b", COLUMN)]), ["4", "3"]);
  }
  const closed = [
    "kind,x,y",
    ...tagged("a", [...HALL, HALL[0]]),
    ...tagged("b", [...SHED, SHED[0]]),
  ];
  assertEquals(shapeOf(closed), ["4", "3"]);
});

Deno.test("a ring whose pieces are no rings stays one", () => {
  assertEquals(read(HALL.join("\n\n")).notices, "");
  assertEquals(shapeOf([HALL.join("\n\n")]), ["4"]);
  assertStringIncludes(read([...HALL.slice(0, 3), "", HALL[3]].join("\n")).notices, "above line 5");
  const sides = [
    "side,x,y",
    ...tagged("s", ["0,0", "4,-1", "9,0"]),
    ...tagged("n", ["9,9", "4,8", "0,9"]),
  ];
  assertStringIncludes(read(sides.join("\n")).notices, 'if the column "side" parts polygons');
  assertEquals(read(",0,1\n0,5,0\n1,9,0\n2,5,3").ring, "5,0 9,0 5,3");
});
