import { pathToFileURL } from "node:url";
import { writeWhole } from "../../lib/write/whole_file.ts";
import { InputError, NotSimpleError, readPolygon, readPolygons } from "../../mod.ts";
import { assert, assertEquals, assertRejects, assertStringIncludes } from "../assert.ts";
import { inFolder } from "./helpers.ts";

const bytesOf = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const named = (name: string) => `{"name":"${name}","points":[[0,0],[1,0],[0,1]]}`;

Deno.test("a file is decoded by its mark, its declaration or the option", () =>
  inFolder(async (folder) => {
    const path = `${folder}/plan`, text = named("Köln");
    const declared = '<?xml version="1.0" encoding="windows-1251"?><svg><rect id="\xc4\xee\xec" ' +
      'width="1" height="1"/></svg>';
    const cases: [Uint8Array, string, string?][] = [
      [new TextEncoder().encode(`\uFEFF${text}`), "Köln"],
      [bytesOf(`\xff\xfe${[...text].join("\0")}\0`), "Köln"],
      [bytesOf(`\xfe\xff\0${[...text].join("\0")}`), "Köln"],
      [bytesOf(`${[...text].join("\0")}\0`), "Köln"],
      [bytesOf(declared), "Дом"],
      [bytesOf(named("\x95\x5c")), "表", "shift_jis"],
    ];
    const notices: string[] = [], onNotice = (notice: string) => notices.push(notice);
    for (const [bytes, name, encoding] of cases) {
      await Deno.writeFile(path, bytes);
      assertEquals((await readPolygon(path, { encoding, onNotice })).name, name);
    }
    assertEquals(notices, []);
    await Deno.writeFile(path, bytesOf(text));
    assertEquals((await readPolygon(pathToFileURL(path), { onNotice })).name, "Köln");
    assertStringIncludes(notices[0], "not UTF-8");
  }));

Deno.test("a file that cannot be used is named, with the cause", () =>
  inFolder(async (folder) => {
    const path = `${folder}/plan`;
    await assertRejects(() => readPolygon(path), InputError, `${path}: there is no such file`);
    await assertRejects(() => readPolygon(folder), InputError, "it is a folder");
    await Deno.writeFile(path, bytesOf("PK\x03\x04"));
    await assertRejects(() => readPolygon(path), InputError, "save the sheet as CSV");
    await Deno.writeTextFile(path, "0 0\n2 2\n2 0\n0 2");
    await assertRejects(() => readPolygon(path), NotSimpleError, `${path}: The outline crosses`);
    assert((await readPolygons(path))[0] instanceof NotSimpleError);
    await Deno.truncate(path, 500_000_001);
    await assertRejects(() => readPolygon(path), InputError, "500,000,000 bytes");
  }));

Deno.test("writeWhole swaps in a finished file, and keeps links and modes", () =>
  inFolder(async (folder) => {
    const path = `${folder}/a.csv`, link = `${folder}/link.csv`;
    await writeWhole(path, "old");
    await Deno.chmod(path, 0o640);
    await Deno.symlink(path, link);
    using reader = await Deno.open(path);
    await writeWhole(link, bytesOf("new"));
    assertEquals(await Deno.readTextFile(path), "new");
    assertEquals((await Deno.stat(path)).mode! & 0o777, 0o640);
    // Whoever was reading the old file still has all of it.
    const seen = new Uint8Array(3);
    await reader.read(seen);
    assertEquals(seen, bytesOf("old"));

    await assertRejects(() => writeWhole(`${folder}/no/a.csv`, ""), InputError, "folder does not");
    await assertRejects(() => writeWhole(folder, ""), InputError, "it is a folder");
    await assertRejects(() => writeWhole(path, 7 as unknown as string), InputError, path);
    assertEquals(await Deno.readTextFile(path), "new");
    assertEquals([...Deno.readDirSync(folder)].map(({ name }) => name).sort(), [
      "a.csv",
      "link.csv",
    ]);
  }));
