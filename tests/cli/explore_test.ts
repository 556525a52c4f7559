import { assertEquals, assertMatch, assertStringIncludes } from "../assert.ts";
import { inFolder } from "../files.ts";
import { needs } from "../permissions.ts";
import { shell } from "./run.ts";

const test = needs("read", "write", "run");
const ROOMS = "MULTIPOLYGON (((0 0, 4 0, 0 3, 0 0)), ((5 0, 9 0, 5 3, 5 0)))";

const setupOf = async (path: string) =>
  JSON.parse(/application\/json">(.*?)<\/script>/.exec(await Deno.readTextFile(path))![1]);

test("explore saves a page of the chosen floor, or of the choice", () =>
  inFolder(async (cwd) => {
    await Deno.writeTextFile(`${cwd}/rooms.wkt`, ROOMS);
    const { code, err } = await shell(
      `contiguous-guarding explore rooms.wkt --pick 1 --mode walk --range 2.5 --out one.html &&
       contiguous-guarding explore rooms.wkt --out choice.html`,
      cwd,
    );
    assertEquals([code, err], [0, "Wrote one.html\nWrote choice.html\n"]);
    const { rings, settings } = (await setupOf(`${cwd}/one.html`)).state;
    assertEquals(rings, [[[5, 0], [9, 0], [5, 3]]]);
    assertEquals([settings.mode, settings.camera, settings.alone], ["walk", { range: 2.5 }, true]);
    const { state, drawing } = await setupOf(`${cwd}/choice.html`);
    assertEquals([state.settings.choosing, drawing.outlines.length], ["first", 2]);
  }));

test("with no --out, explore hands the page to the browser, or says where it is", () =>
  inFolder(async (cwd) => {
    for (const opener of ["xdg-open", "open"]) {
      await Deno.writeTextFile(`${cwd}/${opener}`, '#!/bin/sh\ncp "$1" seen.html\n', {
        mode: 0o755,
      });
    }
    const command = 'TMPDIR="$PWD" PATH="$PWD:$PATH" contiguous-guarding explore';
    assertMatch((await shell(command, cwd, "-A")).err, /^Wrote \S+\.html\n$/);
    assertEquals((await setupOf(`${cwd}/seen.html`)).state.options.name, "Museum");
    assertMatch((await shell(command, cwd)).err, /\.html\nOpen that file in a browser/);
  }));

test("explore refuses wrong usage and bad input, and writes nothing", () =>
  inFolder(async (cwd) => {
    await Deno.writeTextFile(`${cwd}/rooms.wkt`, ROOMS);
    const cases = [
      ["--mode paint --out a.html", 2, "one of draw, see"],
      ["--out a.svg", 2, "end in .html"],
      ["--json --out a.html", 2, "not for explore"],
      ["missing.csv --out a.html", 1, "missing.csv"],
      ["rooms.wkt --pick 7 --out a.html", 1, "no polygon 7"],
    ] as const;
    for (const [args, status, words] of cases) {
      const { code, err } = await shell(`contiguous-guarding explore ${args}`, cwd);
      assertEquals(code, status, err);
      assertStringIncludes(err, words);
    }
    assertEquals([...Deno.readDirSync(cwd)].map(({ name }) => name), ["rooms.wkt"]);
  }));
