import { InputError, parsePolygons } from "../../mod.ts";
import { assert, assertEquals, assertStringIncludes } from "../assert.ts";
import { dxf, read, refuses } from "./helpers.ts";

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
  refuses("POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))", "holes", "1 hole");
  refuses("POLYGON ((0 0,\n4 0 4 4, 0 4, 0 0))", "syntax", "Line 2");
  refuses("CURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0))", "syntax", "CURVEPOLYGON");
  const good = "POLYGON ((0 0, 1 0, 0 1, 0 0))";
  const items = parsePolygons([good, "POLYGON ((0 0, 1", good].join("\n"));
  assertEquals(items.map((item) => item instanceof InputError), [false, true, false]);
});

Deno.test("a .pol file is a count and fractions, and then its holes", () => {
  const outer = "3 0/1 0/1 9/2 0/1 0/1 9/1";
  for (const text of [outer, outer.replace(" ", "\n"), `${outer}\n0\n`, "3 0 0 4.5 0 0 9"]) {
    assertEquals(read(text).ring, "0,0 9/2,0 0,9");
  }
  refuses(`${outer}\n1\n3 1/1 1/1 2/1 1/1 1/1 2/1`, "holes", "1 hole");
  refuses(outer.replace("3", "4"), "syntax", "vertex 3 of 4");
  refuses(`${outer} 1/1 1/1`, "syntax", "after 3 vertices");
});

const CORNERS = "10 0 20 0 10 0.1 20 0 10 0 20 3";

Deno.test("DXF gives its closed polylines, old or new, and tells of the rest", () => {
  const { ring, polygon, notices } = read(
    dxf("0 LINE 10 0 20 0", `0 LWPOLYLINE 8 Walls 90 3 70 1 ${CORNERS}`, `0 LWPOLYLINE ${CORNERS}`),
  );
  assertEquals([ring, polygon.name], ["0,0 1/10,0 0,3", "Walls"]);
  assertStringIncludes(notices, "1 LINE, 1 open LWPOLYLINE");
  const old = `0 POLYLINE 10 0 20 0 70 1 ${CORNERS.replaceAll("10 ", "0 VERTEX 10 ")} 0 SEQEND`;
  assertEquals(read(dxf(old)).ring, ring);
  assertEquals(read(dxf(`0 LWPOLYLINE ${CORNERS} 10 0 20 0`)).ring, ring);
  assertEquals(read(dxf(`0 LWPOLYLINE 70 1 ${CORNERS} 230 -1`)).ring, "0,0 -1/10,0 0,3");
});

Deno.test("a DXF bulge is an arc on the side that its sign gives", () => {
  // A quarter of the unit circle, counter-clockwise from (1, 0).
  const quarter = `0 LWPOLYLINE 70 1 10 0 20 0 10 1 20 0 42 ${Math.tan(Math.PI / 8)} 10 0 20 1`;
  for (const [normal, side] of [["", 1], [" 230 -1", -1]] as const) {
    const { polygon, notices } = read(dxf(quarter + normal));
    assert(polygon.size > 10);
    for (const { x, y } of polygon.vertices.slice(1)) {
      assert(Math.abs(Math.hypot(x, y) - 1) < 1e-6 && side * x >= 0 && y >= 0);
    }
    assertStringIncludes(notices, "within 0.001 units");
  }
});

Deno.test("damaged DXF is refused", () => {
  const whole = dxf(`0 LWPOLYLINE 90 3 70 1 ${CORNERS}`);
  refuses(whole.slice(0, whole.indexOf("0\nENDSEC")), "syntax", "cut short");
  refuses(whole.replace("90\n3", "90\n4"), "syntax", "announces 4");
  refuses(whole.replace("0.1", "0,1"), "bad-number", "Line 16");
  refuses(dxf(`0 LWPOLYLINE 70 1 ${CORNERS} 210 1 230 0`), "syntax", "xy plane");
});
