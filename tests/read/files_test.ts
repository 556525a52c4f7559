import { pathToFileURL } from "node:url";
import { InputError, NotSimpleError, readPolygon, readPolygons } from "../../mod.ts";
import { assert, assertEquals, assertRejects, assertStringIncludes } from "../assert.ts";
import { needs } from "../permissions.ts";
import { inFolder } from "../files.ts";

const test = needs("read", "write");
const bytesOf = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const named = (name: string) => `{"name":"${name}","points":[[0,0],[1,0],[0,1]]}`;

test("a file is decoded by its mark, its declaration or the option", () =>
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

test("a file that cannot be used is named, with the cause", () =>
  inFolder(async (folder) => {
    const path = `${folder}/plan`;
    await assertRejects(() => readPolygon(path), InputError, `${path}: there is no such file`);
    await assertRejects(() => readPolygon(folder), InputError, "it is a folder");
    await Deno.writeFile(path, bytesOf("PK\x03\x04"));
    await assertRejects(() => readPolygon(path), InputError, "The archive holds no file");
    await Deno.writeTextFile(path, "0 0\n2 2\n2 0\n0 2");
    await assertRejects(() => readPolygon(path), NotSimpleError, `${path}: The outline crosses`);
    assert((await readPolygons(path))[0] instanceof NotSimpleError);
    await Deno.truncate(path, 500_000_001);
    await assertRejects(() => readPolygon(path), InputError, "500,000,000 bytes");
  }));
