import { readFileSync } from "node:fs";
import { gzipSync, strToU8, unzipSync, zipSync } from "npm:fflate@0.8.4/browser";
import { Plan } from "../../../lib/read/choose/plan.ts";
import { loadContents } from "../../../lib/read/load.ts";
import { InputError, parsePlan, type ReadOptions } from "../../../mod.ts";
import { check, fc } from "../../arbitraries.ts";
import { assertEquals, assertRejects, assertThrows } from "../../assert.ts";
import { inFolder } from "../../files.ts";
import { needs } from "../../permissions.ts";
import { fault, geogebra, kml, readFile } from "../helpers.ts";

const TRIANGLE = "POLYGON ((0 0, 4 0, 0 3, 0 0))";
const zip = (files: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map((
        [name, data],
      ) => [name, typeof data === "string" ? strToU8(data) : data]),
    ),
  );
const polygonIn = async (bytes: Uint8Array, options: ReadOptions = {}) =>
  new Plan(await loadContents(bytes, options), { onNotice() {}, ...options }).polygon();
const bytesOf = (name: string) => new Uint8Array(readFileSync(fault(name)));

Deno.test("an archive gives the one plan in it", async () => {
  const construction = geogebra({ A: "0 0 1", B: "4 0 1", C: "0 3 1" }, ["Polygon A B C", "t"]);
  for (
    const bytes of [
      gzipSync(strToU8(TRIANGLE)),
      zip({ "README.txt": "A plan", "__MACOSX/._a.wkt": "", "a.wkt": TRIANGLE }),
      zip({
        "doc.kml": kml("<NetworkLink/>"),
        "layers/a.kml": kml("<LinearRing><coordinates>0,0 4,0 0,3</coordinates></LinearRing>"),
      }),
      zip({ "geogebra_defaults2d.xml": "<a/>", "geogebra.xml": construction }),
    ]
  ) assertEquals(`${(await polygonIn(bytes)).vertices}`, "(0, 0),(4, 0),(0, 3)");
  const two = zip({ "a.wkt": TRIANGLE, "b.wkt": TRIANGLE });
  await assertRejects(() => polygonIn(two), InputError, 'both "a.wkt" and "b.wkt"');
  await assertRejects(() => polygonIn(two.subarray(0, 45)), InputError, "cut short");
  assertThrows(() => parsePlan(two), InputError, "readPlan");
});

Deno.test("an archive is refused by the size that it unpacks to, whatever it claims", async () => {
  const bytes = zipSync({ "a.csv": new Uint8Array(101_000_000) }, { level: 1 });
  new DataView(bytes.buffer).setUint32(22, 9, true);
  await assertRejects(() => polygonIn(bytes), InputError, "100,000,000 bytes when unpacked");
});

const test = needs("read");

test("a workbook's sheets are tables, within a limit on cells", async () => {
  const files = unzipSync(bytesOf("sheet.xlsx")),
    text = (name: string) => new TextDecoder().decode(files[name]);
  const SHEET = "xl/worksheets/sheet1.xml",
    BOOK = "xl/workbook.xml",
    LINKS = "xl/_rels/workbook.xml.rels";
  const withSheet = (xml: string) => zip({ ...files, [SHEET]: xml });
  // Excel writes 17 digits for what the user typed as 0.1.
  const typed = await polygonIn(
    withSheet(text(SHEET).replace("<v>0</v>", "<v>0.10000000000000001</v>")),
  );
  assertEquals(typed.vertices[0].exact, ["1/10", "0"]);
  await assertRejects(
    () => polygonIn(withSheet(text(SHEET).replace('r="B9"', 'r="XFD999999"'))),
    InputError,
    "5,000,000 cells",
  );
  const two = zip({
    ...files,
    "xl/worksheets/sheet2.xml": text(SHEET).replace("<v>0</v>", "<v>-1</v>"),
    [BOOK]: text(BOOK).replace(
      "</sheets>",
      '<sheet name="Upstairs" sheetId="2" r:id="up" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"/></sheets>',
    ),
    [LINKS]: text(LINKS).replace(
      /<Relationship [^>]*sheet1[^>]*>/,
      (link) => link + link.replace("sheet1", "sheet2").replace(/Id="\w+"/, 'Id="up"'),
    ),
  });
  await assertRejects(() => polygonIn(two), InputError, "2 polygons");
  assertEquals(`${(await polygonIn(two, { pick: "Upstairs" })).vertices[0]}`, "(-1, 0)");
});

/** A table of one record with one field, NAME. */
function dbf(name: number[]): Uint8Array {
  const bytes = new Uint8Array(66 + name.length);
  bytes.set([3, 0, 0, 0, 1, 0, 0, 0, 65, 0, 1 + name.length]);
  bytes.set([...strToU8("NAME\0\0\0\0\0\0\0C\0\0\0\0"), name.length], 32);
  bytes.set([13, 32, ...name], 64);
  return bytes;
}

needs("read", "write")(
  "a shapefile takes its names and its system from the files beside it",
  () =>
    inFolder(async (folder) => {
      const parts = {
        "a.shp": bytesOf("shape.shp"),
        "a.dbf": dbf([0xc4, 0xee, 0xec]),
        "a.cpg": strToU8("1251"),
        "a.prj": strToU8(
          'PROJCS["WGS 84 / UTM zone 32N",GEOGCS["WGS 84"],AUTHORITY["EPSG","32632"]]',
        ),
      };
      for (const [name, bytes] of Object.entries({ ...parts, "a.zip": zip(parts) })) {
        await Deno.writeFile(`${folder}/${name}`, bytes);
      }
      for (const name of ["a.shp", "a.zip"]) {
        const { polygon, notices } = await readFile(`${folder}/${name}`);
        assertEquals([polygon.name, polygon.crs, notices], [
          "Дом",
          "urn:ogc:def:crs:EPSG::32632",
          "",
        ]);
      }
      await assertRejects(
        () => polygonIn(parts["a.shp"].subarray(0, 300)),
        InputError,
        "cut short",
      );
    }),
);

for (const name of ["shape.shp", "sheet.xlsx"]) {
  test(`a mangled ${name} gives only a polygon or an InputError`, async () => {
    const whole = name.endsWith("xlsx")
      ? zipSync(unzipSync(bytesOf(name)), { level: 0 })
      : bytesOf(name);
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat(whole.length - 1)), fc.nat(255)), {
      minLength: 1,
      maxLength: 30,
    });
    const cases: Uint8Array[] = [];
    check(
      fc.property(edits, (edits) => {
        cases.push(edits.reduce((bytes, [i, value]) => bytes.with(i, value), whole));
      }),
      150,
    );
    for (const bytes of cases) {
      await polygonIn(bytes).catch((error) => {
        if (!(error instanceof InputError)) throw error;
      });
    }
  });
}
