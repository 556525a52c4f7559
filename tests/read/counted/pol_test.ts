import { assertEquals } from "../../assert.ts";
import { read, refuses } from "../helpers.ts";

Deno.test("a .pol file is a count and fractions, and then its holes", () => {
  const outer = "3 0/1 0/1 9/2 0/1 0/1 9/1";
  for (const text of [outer, outer.replace(" ", "\n"), `${outer}\n0\n`, "3 0 0 4.5 0 0 9"]) {
    assertEquals(read(text).ring, "0,0 9/2,0 0,9");
  }
  assertEquals(read(`${outer}\n1\n3 1/1 1/1 2/1 1/1 1/1 2/1`).holes, ["1,1 2,1 1,2"]);
  refuses(outer.replace("3", "4"), "syntax", "vertex 3 of 4");
  refuses(`${outer} 1/1 1/1`, "syntax", "after 3 vertices");
});
