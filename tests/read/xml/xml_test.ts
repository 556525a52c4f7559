import { parsePolygons } from "../../../mod.ts";
import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "../../assert.ts";
import { areaOf, geogebra, graphml, ipe, kml, read, refuses } from "../helpers.ts";

const TRIANGLE = "0 0 m 4 0 l 0 3 l h";

Deno.test("Ipe paths are read through their groups and matrices", () => {
  const text = ipe(
    `<group matrix="0 1 -1 0 0.1 0"><path matrix="2 0 0 2 0 0">${TRIANGLE}</path></group>`,
  );
  const { ring, polygon } = read(text);
  assertEquals([ring, polygon.yDown], ["1/10,0 1/10,8 -59/10,0", false]);
  assertEquals(read(ipe(`<path>${TRIANGLE} 1 1 m 2 1 l 1 2 l h</path>`)).holes, ["1,1 2,1 1,2"]);
  refuses(ipe("<path>0 0 m 1 1 2 0 0.5 C h</path>"), "bad-number", "Expected");
});

Deno.test("Ipe's curves enclose the right areas", () => {
  const curves: [string, number][] = [
    ["3 0 0 2 5 5 e", 6 * Math.PI],
    ["0 0 m 2 0 l 2 0 0 2 0 0 0 2 a h", Math.PI],
    ["0 0 m 2 0 l 2 0 0 -2 0 0 0 2 a h", 3 * Math.PI],
    ["0 0 m 3 6 6 0 q h", 12],
    ["0 0 m 0 5 5 5 5 0 c h", 15],
    ["0 0 6 0 6 6 0 6 u", 36 * 61 / 90],
  ];
  for (const [path, area] of curves) {
    assertAlmostEquals(
      areaOf(read(ipe(`<path>${path}</path>`), { tolerance: 1e-4 }).polygon),
      area,
      2e-3,
    );
  }
});

Deno.test("an Ipe layer that no view shows is left out, and a page is a layer", () => {
  const layered = ipe(
    '<layer name="old"/><layer name="new"/><view layers="new"/>' +
      `<path layer="old">0 0 m 9 0 l 0 9 l h</path><path>1 1 m 9 0 l 0 9 l h</path><path layer="new">${TRIANGLE}</path>`,
  );
  assertEquals(read(layered).ring, "0,0 4,0 0,3");
  assertStringIncludes(read(layered).notices, "2 hidden path");
  const pages = ipe(`<path>${TRIANGLE}</path></page><page><path>1 1 m 9 1 l 1 9 l h</path>`);
  assertEquals(read(pages, { layers: ["page 2"] }).ring, "1,1 9,1 1,9");
  refuses(pages, "ambiguous", "2 levels", { at: [1.5, 1.5] });
});

Deno.test("GeoGebra gives its polygons, regular or not, and its segments as walls", () => {
  const points = { A: "0 0 1", B: "8 0 2", C: "0 0.3 1", D: "4 4 1", E: "0 4 1" };
  assertEquals(read(geogebra(points, ["Polygon A B C", "t1 a b c"])).ring, "0,0 4,0 0,3/10");
  assertEquals(read(geogebra(points, ["Polygon A B 4", "q f g h i D E"])).ring, "0,0 4,0 4,4 0,4");
  assertEquals(read(geogebra(points, ["Polygon A B (1,2)", "t1"])).ring, "0,0 4,0 1,2");
  const segments = geogebra(points, ["Segment A B", "f"], ["PolyLine B D A", "g"]);
  assertEquals(read(segments).ring, "0,0 4,0 4,4");
  const hidden =
    '<element type="polygon" label="t2"><show object="false"/></element></construction>';
  const two = geogebra(points, ["Polygon A B D", "t1"], ["Polygon A B E", "t2"]);
  assertEquals(read(two.replace("</construction>", hidden)).polygon.name, "t1");
  refuses(geogebra(points, ["Polygon l1", "t1"]), "bad-point", "named points");
});

Deno.test("GraphML gives rings in the order of its nodes, holes by where they lie, or walls", () => {
  const nodes = ["0 0", "5 0", "9 0", "0 9", "1 1", "2 1", "1 2"];
  const found = read(graphml(nodes, "3 0", "2 1", "2 3", "0 1", "4 5", "5 6", "6 4"));
  assertEquals([found.ring, ...found.holes], ["0,0 5,0 9,0 0,9", "1,1 2,1 1,2"]);
  assertEquals(
    parsePolygons(graphml(nodes.slice(0, 4), "3 0", "2 1", "2 3", "0 1", "1 3")).length,
    2,
  );
  refuses(graphml(nodes, "0 9"), "syntax", 'vertex "9"');
  refuses(
    graphml(nodes).replace('"vertex-coordinate-x" for="node" id="x"', '"size" id="x"'),
    "no-polygon",
    "one key",
  );
});

Deno.test("KML keeps holes and names, with its folders as layers", () => {
  const ring = (points: string) => `<LinearRing><coordinates>${points}</coordinates></LinearRing>`;
  const hall =
    `<Placemark><name>Hall</name><Polygon><outerBoundaryIs>${
      ring("8,47,0 8.9, 47,0\n8,47.9,0")
    }</outerBoundaryIs>` +
    `<innerBoundaryIs>${
      ring("8.1,47.1 8.2,47.1 8.1,47.2")
    }</innerBoundaryIs></Polygon></Placemark>`;
  const shed = `<Placemark>${ring("0,0 1,0 0,1")}</Placemark>`;
  const { polygon, ring: outer } = read(kml(`<Folder><name>New</name>${hall}</Folder>${shed}`), {
    layers: ["New"],
  });
  assertEquals([outer, polygon.name, polygon.holes.length], ["8,47 89/10,47 8,479/10", "Hall", 1]);
  assert(polygon.geographic);
  const hidden = shed.replace(">", "><visibility>0</visibility>");
  assertStringIncludes(read(kml(hall + hidden)).notices, "1 hidden Placemark");
  refuses(kml(shed.replace("0,0 1,0", "0,0,1,0")), "syntax", "longitude,latitude");
});
