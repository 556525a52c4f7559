import { InputError, parsePolygons, solve } from "../../../mod.ts";
import { parseJsonValues } from "../../../lib/read/json/syntax.ts";
import { check, fc } from "../../arbitraries.ts";
import { assertEquals, assertStringIncludes } from "../../assert.ts";
import { read, refuses } from "../helpers.ts";

const RING = "[[0,0],[4,0],[0,3],[0,0]]", HOLE = "[[1,1],[1.5,1],[1,1.5],[1,1]]";
const POLYGON = `{"type":"Polygon","coordinates":[${RING}]}`;
const feature = (geometry: string, name = "") =>
  `{"type":"Feature","properties":{"name":"${name}","area":NaN},"geometry":${geometry}}`;
const collection = (...features: string[]) =>
  `{"type":"FeatureCollection","features":[${features}]}`;

Deno.test("each form of JSON gives the same ring", () => {
  for (
    const text of [
      RING,
      `[${RING}]`,
      `// plan\n[[0, 0], ["4", "0/1"], /* top */ [0, 3e0],]`,
      "[(0, 0), (4, 0), (0, 3)]",
      "(0, 0)\n(4, 0)\n(0, 3)",
      '[{"y":0,"x":0},{"x":4,"y":0},{"x":0,"y":3}]',
      '{"lat":0,"lng":0}\n{"lat":0,"lng":4}\n{"lat":3,"lng":0}',
      '{"type":"CGSHOP2023_Instance","holes":[],"outer_boundary":[{"x":0,"y":0},{"x":4,"y":0},{"x":0,"y":3}]}',
      POLYGON,
      '{"type":"Polygon","coordinates":[[[0,0,9],[4,0,8],[0,3,7],[0,0,9]]]}',
      `{"type":"LineString","coordinates":${RING}}`,
      collection(feature(`{"type":"MultiPolygon","coordinates":[[${RING}]]}`)),
      `{"type":"GeometryCollection","geometries":[${POLYGON}]}`,
    ]
  ) assertEquals([text, read(text).ring], [text, "0,0 4,0 0,3"]);
});

Deno.test("a JSON number keeps digits that no double holds", () => {
  const { ring } = read("[[0,0],[9007199254740993,0],[0.10000000000000000001,1e-400]]");
  const tiny = `1/1${"0".repeat(400)}`;
  assertEquals(ring, `0,0 9007199254740993,0 10000000000000000001/100000000000000000000,${tiny}`);
});

Deno.test("the JSON parser agrees with JSON.parse", () => {
  check(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), fc.nat(2), (value, indent) => {
      const text = JSON.stringify([value], null, indent);
      fc.pre(!text.includes("__proto__"));
      assertEquals(parseJsonValues(text), [JSON.parse(text)]);
    }),
    300,
  );
});

Deno.test("GeoJSON is geographic unless its crs or its range says otherwise", () => {
  const withCrs = (name: string) =>
    collection(feature(POLYGON)).replace("{", `{"crs":{"properties":{"name":"${name}"}},`);
  const texts = [
    POLYGON,
    withCrs("urn:ogc:def:crs:OGC:1.3:CRS84"),
    withCrs("urn:ogc:def:crs:EPSG::25832"),
    POLYGON.replace("3", "300"),
    RING,
  ];
  assertEquals(texts.map((text) => read(text).polygon.geographic), [
    true,
    true,
    false,
    false,
    false,
  ]);
});

Deno.test("holes are kept, unless outerRing drops them", () => {
  for (
    const text of [
      `[${RING},${HOLE}]`,
      `{"type":"Polygon","coordinates":[${RING},${HOLE}]}`,
      `{"outer_boundary":${RING},"holes":[${HOLE}]}`,
      `{"exterior":${RING},"interiors":[${HOLE}]}`,
      JSON.stringify(solve(read(`[${RING},${HOLE}]`).polygon)),
    ]
  ) {
    assertEquals([read(text).ring, ...read(text).holes], ["0,0 4,0 0,3", "1,1 3/2,1 1,3/2"]);
    assertEquals(read(text, { outerRing: true }).polygon.size, 3);
  }
});

Deno.test("several polygons are listed and picked, and other shapes are told of", () => {
  const point = feature('{"type":"Point","coordinates":[1,1]}');
  const text = collection(feature(POLYGON, "Hall"), point, feature(POLYGON, "Shed\\u001b[2J"));
  refuses(text, "several-polygons", '{ pick: 0 } ("Hall", area 6), { pick: 1 } ("Shed [2J"', {
    geographic: false,
  });
  assertEquals(read(text, { pick: 1 }).polygon.name, "Shed [2J");
  assertStringIncludes(read(text, { pick: "Hall" }).notices, "Left out 1 shape (1 Point)");
  refuses(text, "no-polygon", "There is no polygon 2", { pick: 2 });
  refuses(point, "no-polygon", "only 1 shape (1 Point)");
});

Deno.test("a bad polygon does not stop the rest", () => {
  const good = feature(POLYGON), bad = feature('{"type":"Polygon","coordinates":7}');
  for (const text of [collection(good, bad, good), [good, good.slice(0, 40), good].join("\n")]) {
    const codes = parsePolygons(text, { geographic: false }).map((item) =>
      item instanceof InputError ? item.code : "ok"
    );
    assertEquals(codes, ["ok", "syntax", "ok"]);
  }
});

Deno.test("a result file gives back its polygon", () => {
  const { polygon } = read("0 0\n1/3 0\n0 1", { name: "Nook", yDown: true, geographic: true });
  const again = read(JSON.stringify(solve(polygon))).polygon;
  assertEquals(solve(again).toJSON(), solve(polygon).toJSON());
});

Deno.test("bad JSON names its place", () => {
  refuses("[[0,0],\n [4 0]]", "syntax", "Line 2, column 5");
  refuses("[[0,0],[4,0],[0,3]", "syntax", "cut short");
  refuses("[[0,0],[4,null],[0,3]]", "bad-number", "Vertex 1");
  refuses("[[0,0,4,0],[4,0,0,3],[0,3,0,0]]", "bad-point", "Vertex 0");
  refuses(`{"points":${RING},"points":${HOLE}}`, "ambiguous", "twice");
  refuses(`{"type":"Polygon","coordinates":${RING}}`, "syntax", "brackets");
});

Deno.test("a list of points under any other key is the outline, or is told of", () => {
  assertEquals(
    read(`{"size":[4,3],"tags":[["a","b"],["c","d"],["e","f"]],"wall":${RING}}`).ring,
    "0,0 4,0 0,3",
  );
  refuses(`{"wall":${RING},"door":${HOLE}}`, "ambiguous", 'Both "wall" and "door"');
  assertStringIncludes(read(`{"points":${RING},"posts":[${HOLE}]}`).notices, '1 list "posts"');
});
