import { parsePolygons, type Polygon, solve } from "../../../mod.ts";
import { check, fc } from "../../arbitraries.ts";
import { assert, assertEquals, assertStringIncludes } from "../../assert.ts";
import { read, refuses, svg } from "../helpers.ts";

const TRIANGLE = '<polygon points="0,0 2,0 0,1"/>';

Deno.test("SVG shapes keep their own coordinates, exactly", () => {
  for (
    const [body, ring] of [
      [TRIANGLE, "0,0 2,0 0,1"],
      ['<polyline points="0 0 2 0 0 1 0 0"/>', "0,0 2,0 0,1"],
      ['<rect x=".1" width=".2" height="50%"/>', "1/10,0 3/10,0 3/10,50 1/10,50"],
      ['<rect width="1in" height="3pt"/>', "0,0 96,0 96,4 0,4"],
      ['<path d="m.1.1.2 0v.2h-.1-.1z"/>', "1/10,1/10 3/10,1/10 3/10,3/10 1/5,3/10 1/10,3/10"],
      ['<path d="M0 0H3C2 1 1 2 0 3V0"/>', "0,0 3,0 0,3"],
      [`<g transform="translate(.1) scale(3,.1)">${TRIANGLE}</g>`, "1/10,0 61/10,0 1/10,1/10"],
      [
        `<g transform="rotate(90 1 0)"><g transform="skewX(45)">${TRIANGLE}</g></g>`,
        "1,-1 1,1 0,0",
      ],
      [`<g transform="matrix(1 2 3 4 5 6)">${TRIANGLE}</g>`, "5,6 7,10 8,10"],
      [`<defs><g id="t">${TRIANGLE}</g></defs><use href="#t" x="1" y="2"/>`, "1,2 3,2 1,3"],
      [`<svg x="1" width="4" height="2" viewBox="0 0 3 3">${TRIANGLE}</svg>`, "2,0 10/3,0 2,2/3"],
    ]
  ) {
    const found = read(svg(body));
    assertEquals([body, found.ring, found.notices, found.polygon.yDown], [body, ring, "", true]);
  }
});

Deno.test("any rotation keeps straight walls straight", () => {
  const path = '<path d="M0 0h1 1 1v2h-1v-1h-1v1h-1z"/>';
  check(
    fc.property(fc.integer({ min: -720, max: 720 }), (degrees) => {
      const { polygon } = read(svg(`<g transform="rotate(${degrees})">${path}</g>`));
      assertEquals([polygon.boundary.turnAt(1), polygon.reflexVertices.length], [0, 2]);
      assertEquals(solve(polygon).count, 2);
    }),
    20,
  );
});

function distanceTo(polygon: Polygon, x: number, y: number): number {
  const near = polygon.nearest([x, y]);
  return Math.hypot(near.x - x, near.y - y);
}

Deno.test("curves are flattened to the tolerance that the notice states", () => {
  const { cos, sin, PI, SQRT1_2 } = Math;
  const curves: [string, (t: number) => [number, number]][] = [
    ['<path d="M0 0Q5 10 10 0z"/>', (t) => [10 * t, 20 * t * (1 - t)]],
    ['<path d="M0 0q5 10 10 0t10 0v20H0z"/>', (t) => [10 + 10 * t, -20 * t * (1 - t)]],
    ['<path d="M0 0c3 9 6 9 9 0s6-9 9 0v20H0z"/>', (t) => [9 + 9 * t, -27 * t * (1 - t)]],
    ['<path d="M5 0a5 5 0 01-5 5V0z"/>', (t) => [5 * cos(PI * t / 2), 5 * sin(PI * t / 2)]],
    ['<path d="M5 0A5 5 0 1 0 0 5V0z"/>', (t) => [5 * cos(1.5 * PI * t), -5 * sin(1.5 * PI * t)]],
    ['<path d="M5 0A1 1 0 0 1-5 0z"/>', (t) => [5 * cos(PI * t), 5 * sin(PI * t)]],
    ['<path d="M0 8A8 2 90 0 1 0-8z"/>', (t) => [-2 * sin(PI * t), 8 * cos(PI * t)]],
    ['<rect width="9" height="9" rx="2"/>', (t) => [7 + 2 * cos(t), 7 + 2 * sin(t)]],
    ['<circle cx="1" r="5"/>', (t) => [1 + 5 * cos(7 * t), 5 * sin(7 * t)]],
    ['<ellipse rx="8" ry="2" transform="rotate(45)"/>', (t) => {
      const [x, y] = [8 * cos(7 * t), 2 * sin(7 * t)];
      return [(x - y) * SQRT1_2, (x + y) * SQRT1_2];
    }],
  ];
  for (const [body, curve] of curves) {
    const { polygon, notices } = read(svg(body), { tolerance: 0.02 });
    assertStringIncludes(notices, "within 0.02 units");
    const worst = Math.max(
      ...Array.from({ length: 97 }, (_, i) => distanceTo(polygon, ...curve(i / 96))),
    );
    assert(worst <= 0.02 && worst > 0.002, `${body} strays by ${worst}`);
  }
});

Deno.test("a subpath inside another is a hole, and one beside it or in a hole a polygon", () => {
  const outer = "M0 0h9v9H0z", hole = "M0 0l8 1v7H1z", island = "M3 3h1v1z", beside = "m20 0h1v1z";
  assertEquals(read(svg(`<path d="${island}${outer}"/>`)).holes, ["3,3 4,3 4,4"]);
  assertEquals(
    read(svg(`<path d="${hole}${outer}"/>`), { outerRing: true }).ring,
    "0,0 9,0 9,9 0,9",
  );
  const all = parsePolygons(svg(`<path d="${outer}${hole}${island}${beside}"/>`), {
    outerRing: true,
  });
  assertEquals(all.map((item) => `${(item as Polygon).vertices[0]}`), [
    "(0, 0)",
    "(3, 3)",
    "(23, 3)",
  ]);
  refuses(svg('<path d="M0 0h9L0 9zM7 7h1v1z"/>'), "several-polygons", "2 shapes");
});

Deno.test("shapes that are left out are told of", () => {
  const others = `<text>A</text><path d="M0 0h5"/><g style="display:none">${TRIANGLE}</g>`;
  const { notices } = read(svg(`${others}<clipPath>${TRIANGLE}</clipPath>${TRIANGLE}`));
  assertStringIncludes(notices, "3 shapes (1 text, 1 hidden g, 1 open path)");
  const two = svg(`<rect id="page" width="9" height="9"/>${TRIANGLE}`);
  assertEquals(read(two, { pick: "page" }).polygon.size, 4);
});

Deno.test("bad SVG names its place", () => {
  refuses(svg('<path id="a" d="M0 0L1"/>'), "syntax", '<path id="a">: Expected a number');
  refuses(svg('<polygon points="0 0 1 0 1"/>'), "syntax", "5 numbers");
  refuses(svg(`<g transform="spin(3)">${TRIANGLE}</g>`), "syntax", "spin(3)");
  refuses(svg(`<g style="transform: scale(2em)">${TRIANGLE}</g>`), "syntax", "em");
  refuses(`\n${svg("\n<g>")}`, "syntax", "Line 3");
  refuses("<gpx></gpx>", "syntax", "not SVG");
});

Deno.test("entities are not expanded", () => {
  const doctype = '<!DOCTYPE svg [<!ENTITY p "0,0 2,0 0,1">]>';
  refuses(doctype + svg('<polygon points="&p;"/>'), "syntax", "&p;");
  assertEquals(read(doctype + svg(TRIANGLE.replace("/", ' id="&p;"/'))).polygon.name, "&p;");
});
