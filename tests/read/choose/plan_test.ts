import { InputError, parsePlan, parsePolygons, Plan, plot } from "../../../mod.ts";
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertStringIncludes,
  assertThrows,
} from "../../assert.ts";
import { areaOf, dxf, lines, read, refuses, svg } from "../helpers.ts";

const QUIET = { onNotice() {} };
const LOOSE_L = "M10 10H90V40M90 40H50V90H10M10 90V10", OPEN_L = "M30 10H90V40H50V90H10V10H20";
const CLOSED_L = '<path d="M10 10H90V40H50V90H10z"/>',
  DESK = '<rect x="20" y="20" width="5" height="5"/>';
const FLAT = svg(
  '<g fill="none" stroke="black" stroke-width=".01"><g id="Plan">' +
    '<g id="Walls"><path d="M2 6H0V0H10V6H3M6 0V4M6 5V6"/></g>' +
    '<g id="Furniture"><rect id="desk" x="1" y="1" width="2" height="1"/></g></g>' +
    '<line class="note" x1="-2" x2="12" y1="3" y2="3"/></g><text x="8" y="1">Study</text>',
);

Deno.test("a drawing with one floor needs no option", () => {
  const bodies = [[0, 0, 50, 1], [0, 30, 50, 1], [0, 0, 1, 31], [49, 0, 1, 31]]
    .map(([x, y, w, h]) => `<rect x="${x}" y="${y}" width="${w}" height="${h}"/>`).join("");
  const cases: [string, string, number][] = [
    ["loose walls", lines(LOOSE_L), 4400],
    ["and a desk", lines(LOOSE_L, DESK), 4375],
    [
      "on a white page",
      lines(LOOSE_L, '<rect width="100%" height="100%" fill="#fff" stroke="none"/>'),
      4400,
    ],
    ["a closed wall with notes", lines("M10 5H90M5 10V90M20 20h9", CLOSED_L), 4400],
    [
      "loose walls and a desk in WKT",
      "MULTILINESTRING ((0 0, 30 0, 30 20), (30 20, 0 20, 0 0), (1 1, 3 1, 3 3, 1 1))",
      598,
    ],
    ["wall bodies", svg(bodies), 48 * 29],
  ];
  for (const [what, text, area] of cases) {
    assertEquals([what, areaOf(read(text).polygon)], [what, area]);
  }
});

Deno.test("a table, a frame or a wall's body is never taken for the floor", () => {
  const frame = '<rect width="200" height="100"/>';
  const cases = {
    "a desk among open walls": lines(OPEN_L, DESK),
    "a frame round loose walls": lines(LOOSE_L, frame),
    "a frame round open walls": lines(OPEN_L, frame),
    "a frame of loose lines": lines(`${LOOSE_L}M0 0H200V100M200 100H0V0`),
    "a column on a white sheet": svg(`<rect width="200" height="100" fill="white"/>${DESK}`),
    "the inside of open walls": lines("M30 10H90V90H10V10H20M20 10V12H12V88H88V12H30V10"),
    "two rooms": lines(`${LOOSE_L}M10 40H50`),
  };
  for (const [what, text] of Object.entries(cases)) {
    const { code } = assertThrows(() => read(text), InputError);
    assertEquals([what, code], [what, "several-polygons"]);
  }
  assertStringIncludes(
    read(svg('<path d="M30 10H90V90H10V10H20V12H12V88H88V12H30z"/>')).notices,
    "thin",
  );
});

Deno.test("each floor that is listed is what its options take, the likeliest first", () => {
  const plan = parsePlan(FLAT, QUIET);
  assertEquals(plan.floors.map(({ label, name, area }) => [label, name, area]), [
    ["A", "Study", 60],
    ["B", undefined, 36],
    ["C", "Study", 24],
    ["D", undefined, 16],
    ["E", "Study", 12],
    ["0", "desk", 2],
  ]);
  assertEquals(plan.floors[0].options, { layers: ["Walls"], gap: 1, joinRooms: true, at: [3, 3] });
  for (const { options, area, at } of plan.floors) {
    for (const polygon of [plan.polygon(options), read(FLAT, options).polygon]) {
      assertAlmostEquals(areaOf(polygon), area, 0.1);
      assert(polygon.contains(at!));
    }
  }
});

Deno.test("layers are named in any case, by pattern, by a group round them, or left out", () => {
  const plan = parsePlan(FLAT),
    names = (...layers: string[]) => `${plan.with({ layers }).layers.map(({ name }) => name)}`;
  assertEquals([
    names("walls"),
    names("W*s", "note"),
    names("Plan"),
    names("Plan", "-furn*"),
    names("-Plan"),
  ], [
    "Walls",
    "Walls,note",
    "Furniture,Walls",
    "Walls",
    "note",
  ]);
  refuses(FLAT, "bad-option", 'no layer "Wall"; the layers are "Furniture", "Walls", "note"', {
    layers: ["Wall"],
  });
  const xref = dxf(
    "0 LWPOLYLINE 8 house$0$A-WALL 70 1 10 0 20 0 10 4 20 0 10 0 20 3",
    "0 LWPOLYLINE 8 B 70 1 10 5 20 5 10 9 20 5 10 5 20 9",
  );
  assertEquals(read(xref, { layers: ["a-wall"] }).ring, "0,0 4,0 0,3");
});

Deno.test("a shape is picked by its group's name, or by a name in any language", () => {
  const rooms = svg(`<g id="Hall">${CLOSED_L}</g><g class="Space Store">${DESK}</g>`);
  assertEquals([
    read(rooms, { pick: "Hall" }).polygon.size,
    read(rooms, { pick: "Store" }).polygon.size,
  ], [6, 4]);
  const unit = (x: number, properties: object) => ({
    type: "Feature",
    properties,
    geometry: { type: "Polygon", coordinates: [[[x, 0], [x + 900, 0], [x, 900]]] },
  });
  const units = JSON.stringify({
    type: "FeatureCollection",
    features: [
      unit(0, { name: { de: "Saal", en: "Hall" }, level: 0 }),
      unit(1, { "name:fr": "Salle", level: 1 }),
    ],
  });
  assertEquals(["Saal", "Salle"].map((pick) => read(units, { pick }).polygon.name), [
    "Hall",
    "Salle",
  ]);
  refuses(units, "ambiguous", '2 levels: "0", "1"; name one with the option layers', {
    at: [9, 9],
  });
  assertEquals(read(units, { at: [9, 9], layers: ["1"] }).ring, "1,0 901,0 1,900");
});

Deno.test("every polygon of a drawing without shapes is every space", () => {
  assertEquals(parsePolygons(lines(`${LOOSE_L}M10 40H50`)).map(String).length, 2);
  assertThrows(() => parsePolygons(lines(OPEN_L)), InputError, "gap");
});

Deno.test("a plan is drawn with its labels, the right way up", async () => {
  const picture = await plot(parsePlan(FLAT)).toSvg();
  const heightOf = (label: string) =>
    Number(new RegExp(`,([\\d.]+)\\)"[^>]*>${label}<`).exec(picture)![1]);
  assert(heightOf("E") < heightOf("C"));
});

Deno.test("wrong options are refused with the way out", () => {
  const plan = parsePlan(FLAT);
  const cases: [object, string][] = [
    [{ at: "1,2" }, "a point such as"],
    [{ layers: "Walls" }, "a list of names"],
    [{ gap: -1 }, "0 or more"],
    [{ layer: ["Walls"] }, "the options are pick, at, layers"],
    [{ tolerance: 1 }, "Unknown option"],
    [{ at: [1, 1], pick: 0 }, "Leave out"],
    [{ joinRooms: true }, "the option gap"],
    [Promise.resolve({}), "await"],
  ];
  for (const [options, words] of cases) {
    assertThrows(() => plan.polygon(options), InputError, words);
  }
  assertThrows(() => new Plan(FLAT as never, {}), InputError, "readPlan");
});
