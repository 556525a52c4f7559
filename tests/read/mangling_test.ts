import {
  InputError,
  parsePolygon,
  parsePolygons,
  Polygon,
  type ReadOptions,
  solve,
} from "../../mod.ts";
import { anyPolygon, check, fc } from "../arbitraries.ts";
import { assert, assertEquals } from "../assert.ts";
import { dxf, dxfWith, geogebra, graphml, ipe, kml, read, svg } from "./helpers.ts";

const SAMPLES: [ReadOptions["format"], string][] = [
  ["table", "# plan\n0 0\n7/2 0\n3.5 2e0\n0 2\n"],
  ["table", 'Plan\nid;"na;me";Lon;Lat\n1;"a\nb";0;0\n1;b;3,5;0\n1;c;3,5;2\n1;d;0;2\n'],
  ["table", "1,0,0,5\n2,4,0,5\n3,4,3,5\n4,0,3,5\n"],
  ["table", 'id,wkt\n1,"POLYGON((0 0,4 0,0 3,0 0))"\n2,"LINESTRING(0 0,4 0,0 3,0 0)"'],
  [
    "json",
    '{"name":"a\\n","outer_boundary":[{"x":0,"y":0},{"x":4,"y":0},{"x":0,"y":3}],"holes":[]}',
  ],
  ["json", "[[[[0,0],[4.5,0],[0,3]]],[[[0,0],[1,0],[0,1]]]]"],
  [
    "json",
    '{"type":"FeatureCollection","crs":{"properties":{"name":"CRS84"}},"features":[{"type":"Feature",' +
    '"id":1,"geometry":{"type":"MultiLineString","coordinates":[[[0,0],[4,0],[0,3],[0,0]]]}}]}',
  ],
  ["json", JSON.stringify(solve(Polygon.from([[0, 0], [1, 0], [0, 1]])))],
  ["wkt", "SRID=4326;GEOMETRYCOLLECTION(MULTIPOINT((1 1)),MULTIPOLYGON Z(((0 0 1,4 0 1,0 3 1))))"],
  ["pol", "3 0/1 0/1 9/1 0/1 0/1 9/1\n1\n3 1/1 1/1 2/1 1/1 1/1 2/1"],
  ["svg", svg('<path d="m0 0h4c1 1 1 2 0 3s-1 1-1 2q-1 1-2 0t-1 0a9 8 10 01-1-1zM1 1h1v1z"/>')],
  [
    "svg",
    svg(
      '<symbol id="a" viewBox="0 0 2 2"><rect width="2" height="50%" rx=".2"/></symbol>' +
        '<use href="#a" width="4" transform="rotate(30 1 1)skewX(9)scale(2)"/><circle r="1"/>',
    ),
  ],
  ["dxf", dxf("0 LWPOLYLINE 8 A 90 3 70 1 10 0 20 0 42 0.5 10 4 20 0 10 0 20 3 230 1")],
  ["dxf", dxf("0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 4 20 0 0 VERTEX 10 0 20 3 0 SEQEND")],
  [
    "dxf",
    dxfWith(
      "BLOCKS 0 BLOCK 2 B 10 0 20 0 0 ARC 10 0 20 0 40 2 50 0 51 180 0 LINE 10 -2 20 0 11 2 21 0 0 ENDBLK",
      "0 INSERT 2 B 10 1 20 1 41 2 50 30 70 2 44 9 0 TEXT 10 1 20 2 1 Hall",
      "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 1 20 1 10 2 20 0",
    ),
  ],
  [
    "dxf",
    dxf(
      "0 HATCH 92 1 72 1 10 2 20 0 11 -2 21 0 72 3 10 0 20 0 11 2 21 0 40 0.5 50 180 51 360 73 1 75 0",
      "0 ELLIPSE 10 9 20 0 11 2 21 0 40 0.5 0 SOLID 10 0 20 5 11 4 21 5 12 0 22 8",
      "0 MLINE 11 0 21 0 13 0 23 1 74 1 41 1 11 5 21 0 13 0 23 1 74 1 41 1",
    ),
  ],
  [
    "svg",
    svg(
      '<style>g>.a{stroke:red;transform:scale(2);transform-origin:left top}</style><g id="w" fill="none">' +
        '<path class="a" d="M0 0H9V9M9 9H0V0M4 0V5"/><line x2="3" y2="3"/><text x="1" y="2">Hall</text></g>',
    ),
  ],
  ["table", "0 0\n9 0\n0 9\n\nHOLE\n1 1\n2 1\n1 2\n// shed\n20 0\n21 0\n20 1"],
  ["pol", "3\n0 0\n9 0\n0 9\n\n3\n1 1\n2 1\n1 2\n"],
  ["poly", "3 2 0 1\n1 0 0 1\n2 9 0 1\n3 0 9 1\n3 0\n1 1 2\n2 2 3\n3 3 1\n1\n1 9 9"],
  [
    "ipe",
    ipe(
      '<layer name="a"/><view layers="a"/><group matrix="1 0 0 1 2 2"><path>0 0 m 4 0 l 4 0 0 4 0 0 0 4 a -1 3 -1 2 -2 1 -1 0 c h</path></group>' +
        '<path>2 0 0 1 20 0 e</path><path>30 0 36 0 36 6 u</path><text pos="3 3">Hall</text>',
    ),
  ],
  [
    "geogebra",
    geogebra({ A: "0 0 1", B: "8 0 2", C: "0 3 1" }, ["Polygon A B C", "t a"], [
      "Segment A (1,1)",
      "f",
    ]),
  ],
  ["graphml", graphml(["0 0", "4 0", "0 3"], "0 1", "1 2", "2 0")],
  [
    "kml",
    kml(
      "<Folder><name>F</name><Placemark><name>A</name><Polygon><outerBoundaryIs><LinearRing><coordinates>" +
        "0,0,0 4,0,0 0,3,0</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></Folder>",
    ),
  ],
  [
    "topojson",
    '{"type":"Topology","transform":{"scale":[1,0.5],"translate":[0,0]},"arcs":[[[0,0],[9,0],[-9,9]],[[0,0],[0,9]]],' +
    '"objects":{"a":{"type":"GeometryCollection","geometries":[{"type":"MultiPolygon","arcs":[[[0,-2]]]}]}}}',
  ],
];

const SCRAPS = [
  ..."[]{}()<>\"',;:.-+/\\#&% \t\n\0e019zZ\ud800é",
  ...["null", "[]", "{}", "true", "NaN", "1e308", "1e-320", "1e999999999", "/0", "EMPTY", "```"],
];
const WAYS: ReadOptions[] = [{}, { repair: true }, { gap: 1 }, { at: [1, 1] }];
const place = fc.noBias(fc.nat(9999));
const edits = fc.array(
  fc.tuple(
    fc.constantFrom("cut", "drop", "put", "swap", "copy"),
    place,
    place,
    fc.constantFrom(...SCRAPS),
  ),
  { minLength: 1, maxLength: 3 },
);

for (const [index, [format, sample]] of SAMPLES.entries()) {
  Deno.test(`mangled ${format} gives only polygons or an InputError (sample ${index})`, () => {
    const options = { onNotice: () => {} };
    assert(parsePolygons(sample, options).every((item) => item instanceof Polygon));
    check(
      fc.property(edits, fc.boolean(), fc.nat(7), (edits, forced, way) => {
        let text = sample;
        for (const [kind, first, second, scrap] of edits) {
          const i = first % (text.length + 1), head = text.slice(0, i), tail = text.slice(i);
          if (kind === "cut") text = head;
          else if (kind === "drop") text = head + tail.slice(1 + second % 8);
          else if (kind === "put") text = head + scrap + tail;
          else if (kind === "swap") text = head + tail.replace(/[\w.]+/, scrap);
          else text = head + tail.slice(0, second % 30) + tail;
        }
        try {
          const read = way % 2 === 0 ? parsePolygons : parsePolygon;
          read(text, { ...options, ...WAYS[way >> 1], format: forced ? format : undefined });
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          assert(!error.message.includes("\n") && error.message.length < 700, error.message);
        }
      }),
      400,
    );
  });
}

Deno.test("a polygon written in any format is read back exactly", () => {
  check(
    fc.property(
      anyPolygon(12),
      fc.constantFrom("", ".1", ".30000000000000000001"),
      (pairs, tail) => {
        const points = pairs.map(([x, y]) => [`${x}${tail}`, `-${y}${tail}`]);
        const each = (write: (x: string, y: string) => string, gap: string) =>
          points.map(([x, y]) => write(x, y)).join(gap);
        for (
          const text of [
            each((x, y) => `${x} ${y}`, "\n"),
            `y;x\n${each((x, y) => `${y};${x}`.replaceAll(".", ","), "\r\n")}`,
            `[${each((x, y) => `[${x},${y}]`, ",")}]`,
            `POLYGON((${each((x, y) => `${x} ${y}`, ",")}))`,
            `${points.length} ${each((x, y) => `${x} ${y}`, " ")}`,
            ipe(`<path>${each((x, y) => `${x} ${y} l`, " ").replace("l", "m")} h</path>`),
            graphml(
              points.map((point) => point.join(" ")),
              ...points.map((_, i) => `${i} ${(i + 1) % points.length}`),
            ),
            kml(
              `<LinearRing><coordinates>${
                each((x, y) => `${x},${y}`, " ")
              }</coordinates></LinearRing>`,
            ),
            svg(`<path d="M${each((x, y) => `${x}${y}`, "L")}z"/>`),
            dxf(`0 LWPOLYLINE 70 1 ${each((x, y) => `10 ${x} 20 ${y}`, " ")}`),
          ]
        ) assertEquals(read(text).polygon.toJSON(), Polygon.from(points).toJSON());
      },
    ),
    40,
  );
});
