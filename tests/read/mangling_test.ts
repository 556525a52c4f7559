import { InputError, parsePolygons, Polygon, type ReadOptions, solve } from "../../mod.ts";
import { anyPolygon, check, fc } from "../arbitraries.ts";
import { assert, assertEquals } from "../assert.ts";
import { dxf, read, svg } from "./helpers.ts";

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
];

const SCRAPS = [
  ..."[]{}()<>\"',;:.-+/\\#&% \t\n\0e019zZ\ud800é",
  ...["null", "[]", "{}", "true", "NaN", "1e308", "1e-320", "1e999999999", "/0", "EMPTY", "```"],
];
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
    const options = { outerRing: true, onNotice: () => {} };
    assert(parsePolygons(sample, options).every((item) => item instanceof Polygon));
    check(
      fc.property(edits, fc.boolean(), (edits, forced) => {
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
          parsePolygons(text, { ...options, format: forced ? format : undefined });
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          assert(!error.message.includes("\n") && error.message.length < 500, error.message);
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
            svg(`<path d="M${each((x, y) => `${x}${y}`, "L")}z"/>`),
            dxf(`0 LWPOLYLINE 70 1 ${each((x, y) => `10 ${x} 20 ${y}`, " ")}`),
          ]
        ) assertEquals(read(text).polygon.toJSON(), Polygon.from(points).toJSON());
      },
    ),
    40,
  );
});
