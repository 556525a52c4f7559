import { assert, assertEquals, assertStringIncludes } from "../../assert.ts";
import { dxf, read, refuses } from "../helpers.ts";

const CORNERS = "10 0 20 0 10 0.1 20 0 10 0 20 3";

Deno.test("DXF gives its closed polylines, old or new, and tells of the rest", () => {
  const { ring, polygon, notices } = read(
    dxf(
      "0 LINE 10 0 20 0 11 1 21 0",
      `0 LWPOLYLINE 8 Walls 90 3 70 1 ${CORNERS}`,
      `0 LWPOLYLINE ${CORNERS}`,
    ),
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
