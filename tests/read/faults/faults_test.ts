// Small files that each stand for a way to misread, with what is right.
import { fileURLToPath } from "node:url";
import {
  InputError,
  plot,
  type Polygon,
  type ReadOptions,
  readPlan,
  readPolygons,
  solve,
  toCsv,
  toGeoJson,
} from "../../../mod.ts";
import { assert, assertEquals, assertRejects, assertStringIncludes } from "../../assert.ts";
import { shell } from "../../cli/run.ts";
import { needs } from "../../permissions.ts";
import { fault, readFile } from "../helpers.ts";

const test = needs("read");

interface Right {
  options?: ReadOptions;
  /** The number of vertices of each ring. */
  rings?: number[];
  guards?: number;
  bounds?: number[];
  name?: string;
  geographic?: boolean;
  /** Words of a notice. Without them there must be none. */
  notice?: string;
}

const COMB = { rings: [12], guards: 3 }, U = { rings: [8], guards: 2 };
const AS_LENGTHS = "Took x and y as lengths";

const READ: Record<string, Right> = {
  "glued-rings.environment": { rings: [8, 6], notice: "Took 1 block of rows as a hole" },
  "csv-pandas-noindex.csv": { notice: "the header that pandas writes" },
  "csv-NE.csv": { bounds: [200, 100, 240, 135] },
  "csv-units-dash.csv": { rings: [3], notice: "Line 2" },
  "counted-rings.line": { rings: [16, 4] },
  "triangle.poly": COMB,
  "ipe.ipe": U,
  "geogebra.xml": U,
  "graphml.graphml": U,
  "kml.kml": { ...COMB, name: "Depot", geographic: true },
  "shape.shp": { ...COMB, geographic: false, notice: AS_LENGTHS },
  "sheet.xlsx": U,
  "topojson.json": { ...U, geographic: false, notice: AS_LENGTHS },
  "verts.json": { ...COMB, notice: '"verts"' },
  "holes.geojson": { rings: [12, 4, 4] },
  "loose-lines.dxf": COMB,
  "loose-strokes.svg": U,
  "stray-closed.dxf": { rings: [12, 4] },
  "stray-dot.dxf": U,
  "many-shapes.svg": { ...COMB, options: { pick: 12 }, notice: "Ignored 12 shapes within" },
  "names.geojson": { options: { pick: "Foyer" }, rings: [16], guards: 3 },
  "nested.svg": { options: { at: [9, 2] }, rings: [8, 4, 4] },
  "wall-body.svg": { ...COMB, options: { at: [2, 2] } },
  "self-touch.wkt": { ...U, options: { repair: true }, notice: "doubles back" },
  "svg-relative-drift.svg": { rings: [8], notice: "just beside its start" },
  "svg-visibility-hidden.svg": { name: "wall", rings: [4], notice: "1 hidden path" },
  "svg-open-outer.svg": { rings: [8, 4] },
  "svg-sheet-transform-origin.svg": { bounds: [50, 40, 60, 60] },
  "svg-style-none-important.svg": { bounds: [0, 0, 30, 20] },
  "svg-elementtree-ns0.svg": U,
  "svg-switch.svg": { ...U, name: "wall" },
  "svg-circle-pct.svg": { bounds: [10, 10, 90, 90], notice: "flattened" },
  "dxf-frozen.dxf": { ...U, notice: "1 frozen LWPOLYLINE" },
  "dxf-tilt.dxf": { bounds: [14.998, 0, 44.995, 20] },
  "dxf-unicode-layer.dxf": { name: "Стены" },
  "dxf-codepage.dxf": { name: "Стены" },
  "dxf-from-gdal.dxf": U,
  "wkt-mls-empty.wkt": { rings: [3], notice: "1 empty" },
  "geo-local-metres.geojson": { notice: "set the option geographic to false" },
  "geo-crs-4612.geojson": { geographic: true },
};

for (const [file, { options, notice, ...right }] of Object.entries(READ)) {
  test(`${file} is read rightly`, async () => {
    const { polygon, notices } = await readFile(fault(file), options);
    const found = {
      rings: polygon.rings.map(({ length }) => length),
      guards: solve(polygon).count,
      bounds: polygon.boundary.bounds().map((side) => Number(side.toFixed(3))),
      name: polygon.name,
      geographic: polygon.geographic,
    };
    assertEquals(found, { ...found, ...right });
    if (notice) assertStringIncludes(notices, notice);
    else assertEquals(notices, "");
  });
}

const REFUSED = {
  "csv-blank-two.csv": "2 polygons (if all is one ring, remove the blank line",
  "occupancy.pgm": "an image; trace it",
  "osm.osm": "OpenStreetMap data; convert it: ogr2ogr",
  "many-shapes.svg": "Choose with { pick: 12 } (area 222)",
  "wall-body.svg": "Choose with { at: [3,3] } (area 222)",
  "self-touch.wkt": "the option repair",
  "svg-transform-box.svg": "transform-box",
};

for (const [file, words] of Object.entries(REFUSED)) {
  test(`${file} is refused with a way on`, async () => {
    await assertRejects(() => readFile(fault(file)), InputError, words);
  });
}

test("each polygon of a file is its own", async () => {
  const all = async (file: string) =>
    (await readPolygons(fault(file))).map((item) =>
      item instanceof InputError ? item.code : `${item.name} ${item.size}`
    );
  assertEquals(await all("csv-blank-two.csv"), ["undefined 3", "undefined 3"]);
  assertEquals(await all("csv-id-bad-short.csv"), ["A 3", "B 3", "too-few-points"]);
  assertEquals(await all("svg-style-overrides-display.svg"), ["wall 8", "desk 4"]);
});

test("columns within a picked outline get a notice", async () => {
  const { notices } = await readFile(fault("nested.svg"), { pick: "hall" });
  assertStringIncludes(notices, "Ignored 2 shapes within");
  assertEquals((await readPlan(fault("nested.svg"))).floors[1].rings.length, 3);
});

test("a coordinate system is kept, and one of degrees gives metres", async () => {
  const guarding = async (file: string) => solve((await readFile(fault(file))).polygon);
  const { crs } = JSON.parse(toGeoJson(await guarding("geo-utm.geojson")));
  assertEquals(crs, { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::32632" } });
  const length = Number(toCsv(await guarding("geo-crs-4612.geojson")).split("\n")[1].split(",")[9]);
  assert(length > 100 && length < 2000, `${length}`);
});

test("a long name does not widen the picture", async () => {
  const polygon: Polygon = (await readFile(fault("long-name.json"))).polygon;
  const width = Number(/width="(\d+)"/.exec(await plot(solve(polygon)).toSvg())![1]);
  assert(width < 1000, `${width}`);
});

needs("read", "run")("names are printed as written, and controls escaped", async () => {
  const folder = fileURLToPath(fault(""));
  const all = await shell("contiguous-guarding solve json-names-terminal.json --all", folder);
  const [first, second] = all.out.trimEnd().split("\n").map((line) => JSON.parse(line));
  assertEquals([first.name, /[^\n -~]/.test(all.out + all.err)], ["the option outerRing", false]);
  assertStringIncludes(second.error, "\u009b2J\u202e");
  const pick = "contiguous-guarding solve json-names-terminal.json --pick 'the option gap'";
  const { err } = await shell(pick, folder);
  for (const name of ['"the option gap"', " the option outerRing "]) {
    assertStringIncludes(err, name);
  }
  const degrees = await shell("contiguous-guarding solve geo-local-metres.geojson", folder);
  assertStringIncludes(degrees.err, "if they are lengths, pass --planar");
});
