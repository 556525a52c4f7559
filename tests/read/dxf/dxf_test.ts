import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "../../assert.ts";
import { areaOf, dxf, dxfWith, read, refuses } from "../helpers.ts";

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

Deno.test("every kind of DXF line is wall", () => {
  const { PI, SQRT1_2 } = Math, base = "0 LINE 10 -2 20 0 11 2 21 0";
  const knots = (...values: number[]) => values.map((knot) => `40 ${knot}`).join(" ");
  const cases: [string, number][] = [
    [`${base} 0 ARC 10 0 20 0 40 2 50 0 51 180`, 2 * PI],
    [
      "0 LINE 10 -2 20 0 11 0 21 0 0 LINE 10 0 20 0 11 0 21 2 0 ARC 10 0 20 0 40 2 50 0 51 90 230 -1",
      PI,
    ],
    ["0 CIRCLE 10 5 20 5 40 2", 4 * PI],
    [`${base} 0 ELLIPSE 10 0 20 0 11 2 21 0 40 0.5 41 0 42 ${PI}`, PI],
    [`${base} 0 SPLINE 71 2 ${knots(0, 0, 0, 1, 1, 1)} 10 -2 20 0 10 0 20 6 10 2 20 0`, 8],
    [
      `${base} 0 SPLINE 71 2 ${
        knots(0, 0, 0, 1, 1, 2, 2, 2)
      } 41 1 41 ${SQRT1_2} 41 1 41 ${SQRT1_2} 41 1 ` +
      "10 2 20 0 10 2 20 2 10 0 20 2 10 -2 20 2 10 -2 20 0",
      2 * PI,
    ],
    // Through three points, the natural spline is y = 1 - 3s²/2 + |s|³/2 for s = x / 2.
    [`${base} 0 SPLINE 71 3 11 -2 21 0 11 0 21 1 11 2 21 0`, 2.5],
    ["0 SPLINE 70 1 11 1 21 0 11 0 21 1 11 -1 21 0 11 0 21 -1", 3.05],
    ["0 SOLID 10 0 20 0 11 4 21 0 12 0 22 3 13 4 23 3", 12],
    [
      "0 HATCH 10 0 20 0 91 2 92 1 93 2 72 1 10 2 20 0 11 -2 21 0 72 2 10 0 20 0 40 2 50 180 51 360 73 0 97 0 " +
      "92 2 72 0 73 1 93 3 10 0 20 0.5 10 1 20 0.5 10 0 20 1.5 97 0 75 0 98 1 10 9 20 9",
      2 * PI - 0.5,
    ],
    [
      `0 MLINE 71 3 ${
        [[0, 0], [9, 0], [9, 9], [0, 9]].map(([x, y]) =>
          `11 ${x} 21 ${y} 13 ${x ? -1 : 1} 23 ${y ? -1 : 1} 74 2 41 0 41 0 74 2 41 1 41 0`
        ).join(" ")
      }`,
      49,
    ],
  ];
  for (const [entities, area] of cases) {
    const at = entities.includes("MLINE") ? [4, 4] : undefined;
    assertAlmostEquals(areaOf(read(dxf(entities), { tolerance: 1e-4, at }).polygon), area, 2e-3);
  }
});

Deno.test("a DXF block is moved, scaled, turned and repeated", () => {
  const blocks =
    "BLOCKS 0 BLOCK 2 Post 10 1 20 1 0 LWPOLYLINE 8 0 70 1 10 1 20 1 10 2 20 1 10 1 20 2 0 ENDBLK";
  const hall = "0 LWPOLYLINE 8 Walls 70 1 10 0 20 0 10 30 20 0 10 0 20 30";
  const text = dxfWith(
    blocks,
    hall,
    "0 INSERT 8 Posts 2 POST 10 5 20 5 41 2 42 0.5 50 90 70 2 44 4",
  );
  const sorted = (ring: string) => ring.split(" ").sort().join(" ");
  assertEquals(read(text, { at: [1, 1] }).holes.map(sorted), ["5,5 5,7 9/2,5", "5,11 5,9 9/2,9"]);
  assertEquals(read(text, { at: [1, 1], layers: ["-Posts"] }).holes, []);
  assertStringIncludes(read(text).notices, "Ignored 2 shapes within");
  refuses(dxfWith("BLOCKS 0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK", "0 INSERT 2 A"), "limit", "nesting");
  refuses(
    dxfWith("BLOCKS 0 BLOCK 2 A 0 POINT 0 ENDBLK", "0 INSERT 2 A 70 9999 71 9999"),
    "limit",
    "elements",
  );
});

Deno.test("what DXF does not show is left out", () => {
  const tables = "TABLES 0 LAYER 2 Old 70 1 62 7 0 LAYER 2 Off 70 0 62 -7";
  const shapes = ["8 OLD", "8 Off", "8 A 60 1", "8 A 67 1", "8 A"].map((s) =>
    `0 LWPOLYLINE ${s} 70 1 ${CORNERS}`
  );
  assertEquals(
    read(dxfWith(tables, ...shapes)).notices,
    "Left out 4 shapes (1 frozen LWPOLYLINE, 2 hidden LWPOLYLINE, 1 LWPOLYLINE in paper space)",
  );
  assertEquals(read(dxfWith(tables, ...shapes), { pick: 3 }).polygon.name, "A");
  refuses(dxfWith(tables, ...shapes), "no-polygon", "no polygon 0", { pick: 0 });
});
