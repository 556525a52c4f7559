import { InputError, parsePolygons } from "../../../mod.ts";
import { assert, assertEquals } from "../../assert.ts";
import { read, refuses } from "../helpers.ts";

Deno.test("each form of WKT gives the same ring", () => {
  for (
    const text of [
      "POLYGON((0 0,0.1 0,0 3,0 0))",
      "polygon z (\n(0 0 1,\n 1e-1 0 1, 0 3 nan, 0 0 1)\n)\n",
      "SRID=3857;MULTIPOLYGON ZM (EMPTY, ((0 0 1 2, .1 0 1 2, 0 3 1 2, 0 0 1 2)))",
      "LINESTRING (0 0, 0.1 0, 0 3, 0.0 0)",
      "GEOMETRYCOLLECTION (\nPOINT (1 1),\nPOLYGON ((0 0, 0.1 0, 0 3, 0 0)))",
    ]
  ) assertEquals([read(text).ring, read(text).polygon.geographic], ["0,0 1/10,0 0,3", false]);
  assert(read("SRID=4326;POLYGON((0 0,1 0,0 3,0 0))").polygon.geographic);
});

Deno.test("WKT that is no simple ring is refused", () => {
  refuses("LINESTRING (0 0, 1 0, 0 3)", "no-polygon", "1 open LINESTRING");
  assertEquals(read("POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))").holes, ["1,1 2,1 1,2"]);
  refuses("POLYGON ((0 0,\n4 0 4 4, 0 4, 0 0))", "syntax", "Line 2");
  refuses("CURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0))", "syntax", "CURVEPOLYGON");
  const good = "POLYGON ((0 0, 1 0, 0 1, 0 0))";
  const items = parsePolygons([good, "POLYGON ((0 0, 1", good].join("\n"));
  assertEquals(items.map((item) => item instanceof InputError), [false, true, false]);
});
