import { parsePolygons } from "../../../mod.ts";
import { assertEquals, assertStringIncludes } from "../../assert.ts";
import { read, refuses } from "../helpers.ts";

const RING = "0,0 2469/2,0 -1/10,3";

Deno.test("a table means the same however it is laid out", () => {
  const tables = [
    "0 0\n1234.5 0\n-0.1 3",
    "0,0\n1234.5, 0\n-1e-1,3\n\n",
    "  0\t0\n2469/2   0 # door\n\n// west\n-1/10 +3.\n",
    "\uFEFF0,0\r\n1234.5,0\r-.1,3\r\n\x1a",
    "3\n0 0\n1234.5 0\n-0.1 3",
    "0,0 0,0\n1234,5 0\n-0,1 3",
    "X;Y\n0;0\n1.234,5;0\n\u22120,1;\uff13\n;\n",
    "sep=;\nx;y\n0;0\n1\u00a0234,5;0\n-0,1;3",
    'x,y\n0,0\n"1,234.5",0\n-0.1,3',
    'Survey 3 of 5\nDate,2024\n\nnote,Y (m),"Point_X",z error\n"a, ""b""\nc",0,0,1\n,0,1234.5\nd,3,-0.1,2',
    "x (m)  y (m)  note\n0 0\n1234.5 0 front door\n-0.1 3 c",
    "# made by a script\n# y x\n0 0\n0 1234.5\n3 -0.1",
    "#,x,y\n1,0,0\n# 2,5,5\n3,1234.5,0\n4,-0.1,3",
    "| x | y |\n|---|---|\n| 0 | 0 |\n| 1234.5 | 0 |\n| -0.1 | 3 |",
    "```csv\nEasting,Northing\n0,0\n1234.5,0\n-0.1,3\n```",
    "0\u00a00\n1234.5\u00a00\n-0.1\u00a03",
    "A 0 0\nB 1234.5 0\nC -0.1 3",
  ];
  for (const table of tables) {
    const { ring, notices } = read(table);
    assertEquals([table, ring, notices], [table, RING, ""]);
  }
});

Deno.test("what a table leaves to inference is told in a notice", () => {
  for (
    const [table, notice] of [
      ["Ground floor\n0,0\n1234.5,0\n-0.1,3", 'Line 1, "Ground floor", is taken as a heading'],
      ["x,y\nm,m\n0,0\n1234.5,0\n-0.1,3", "Line 2"],
      ["1 0 0\n2 1234.5 0\n3 -0.1 3", "columns 2 and 3"],
      ["0 0 7\n1234.5 0 7\n-0.1 3 7", "columns 1 and 2"],
    ]
  ) {
    assertEquals(read(table).ring, RING);
    assertStringIncludes(read(table).notices, notice);
  }
  const { ring, notices } = read("0;0\n1.250;0\n0;2,5");
  assertEquals(ring, "0,0 1250,0 0,5/2");
  assertStringIncludes(notices, "thousands");
});

Deno.test("no row of a table is dropped silently", () => {
  const rest = "4,0\n4,4\n0,4\n";
  for (const first of ["NaN,0", "0,", "7", "1O,2O", "#N/A,0", "abc,0"]) {
    refuses(`${first}\n${rest}`, "ambiguous", "Line 1");
  }
  refuses(`x,y\n${rest}two,1`, "bad-number", 'Line 5, column "x"');
  refuses(`x,y\n${rest}#DIV/0!,1`, "bad-number", "Line 5");
  refuses(`x,y\n${rest}1`, "bad-number", "found nothing");
  refuses(`x,y\n${rest}0,5,1`, "ambiguous", "Line 5 has 3 cells");
  refuses(`0,0\nx,y\n${rest}`, "ambiguous", "above the header");
  refuses("n,x,y\na,4,0\n#b,4,4\nc,0,4\nd,0,0", "ambiguous", "Line 3 could be a comment");
  refuses("n,x,y\na,4,0\nb,4,4\nc,0,0\nTotal,8,4", "ambiguous", "totals");
  refuses('n,x,y\na,0,0\n"b,4,0\n"c,4,4\nd,0,4\ne,0,2', "syntax", "Line 3: A quote");
  refuses("n z x y\na 1 4 0\nb 4 4\nc 1 0 0", "ambiguous", "Line 3 has 3 cells");
});

Deno.test("an ambiguous table names the doubt, and an option settles it", () => {
  const thousands = "x;y\n0;0\n1.250;0\n0;3";
  refuses(thousands, "ambiguous", '"1.250" on line 3');
  assertEquals(read(thousands, { decimal: "." }).ring, "0,0 5/4,0 0,3");
  assertEquals(read(thousands, { decimal: "," }).ring, "0,0 1250,0 0,3");
  refuses("0;0\n1,5;0\n0;2.5", "ambiguous", "decimal mark");

  const both = "x,y,lat,lon\n0,0,50,8\n4,0,50,9\n0,3,51,8";
  refuses(both, "ambiguous", "the option columns");
  const { ring, polygon } = read(both, { columns: ["LON", "lat"] });
  assertEquals([ring, polygon.geographic], ["8,50 9,50 8,51", true]);
  refuses(both, "bad-option", "No row names", { columns: ["east", "north"] });

  const three = "5 0 0\n1 4 0\n9 0 3";
  refuses(three, "ambiguous", "3 columns of numbers");
  assertEquals(read(three, { columns: [2, 3] }).ring, "0,0 4,0 0,3");
});

Deno.test("longitude and latitude are known by name, in either order", () => {
  const table = "Latitude,Longitude\n50,8\n50,9\n51,8";
  assertEquals([read(table).ring, read(table).polygon.geographic], ["8,50 9,50 8,51", true]);
  assertEquals(read("lon;lat\n1,500;0\n2;0\n2;1").ring, "3/2,0 2,0 2,1");
  assertEquals(read(table, { geographic: false }).polygon.geographic, false);
  assertStringIncludes(read("lat,lon\n150,8\n150,9\n151,8").notices, "out of range");
  assertStringIncludes(read("lon,lat\n179,0\n-179,0\n179,1").notices, "180th meridian");
  refuses("0 0\n1 0\n0 100", "bad-option", "out of range", { geographic: true });
});

Deno.test("a table may hold several polygons, by an id or as well-known text", () => {
  const grouped = "x,y,shape_id\n0,0,a\n1,0,a\n0,1,a\n5,5,b\n6,5,b\n5,6,b";
  refuses(grouped, "several-polygons", '{ pick: 1 } ("b", area 0.5)');
  assertEquals(read(grouped, { pick: "b" }).ring, "5,5 6,5 5,6");
  const walls = "name,x,y\ns,0,0\ns,1,0\ns,2,0\nn,2,1\nn,1,1\nn,0,1";
  assertEquals(read(walls).polygon.size, 6);
  const rows = 'name,WKT\nshed,"POLYGON ((0 0"\nhall,"POLYGON ((0 0,1 0,0 1,0 0))"';
  assertEquals(parsePolygons(rows).map((item) => item.name), ["InputError", "hall"]);
});
