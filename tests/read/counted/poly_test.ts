import { assertEquals, assertStringIncludes } from "../../assert.ts";
import { read, refuses } from "../helpers.ts";

const PLAN = "# hall\n6 2 1 0\n0 0 0 7\n1 9 0 7 # door\n2 0 9 7\n3 1 1 7\n4 3 1 7\n5 1 3 7\n" +
  "6 1\n0 0 1 5\n1 1 2 5\n2 2 0 5\n3 3 4 5\n4 4 5 5\n5 5 3 5\n";

Deno.test("an inner ring of a .poly file is a hole if it is marked as one", () => {
  const { ring, holes, notices } = read(`${PLAN}1\n0 1.5 1.5\n`);
  assertEquals([ring, holes, notices], ["0,0 9,0 0,9", ["1,1 3,1 1,3"], ""]);
  assertEquals(read(`${PLAN}0\n`).holes, []);
  assertStringIncludes(read(`${PLAN}0\n`).notices, "1 inner ring with no hole marked");
});

Deno.test("a .poly file that lacks a part is refused", () => {
  refuses(PLAN.slice(0, -8), "syntax", "one of 6 segments");
  refuses("0 2 0 0\n3 0\n1 1 2\n2 2 3\n3 3 1\n0\n", "no-polygon", ".node file");
});
