import { writeWhole } from "../../lib/write/whole_file.ts";
import { InputError } from "../../mod.ts";
import { assertEquals, assertRejects } from "../assert.ts";
import { needs } from "../permissions.ts";
import { inFolder } from "../files.ts";

const bytesOf = (text: string) => new TextEncoder().encode(text);

needs("read", "write")(
  "writeWhole swaps in a finished file, and keeps links and modes",
  () =>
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

      await assertRejects(
        () => writeWhole(`${folder}/no/a.csv`, ""),
        InputError,
        "folder does not",
      );
      await assertRejects(() => writeWhole(folder, ""), InputError, "it is a folder");
      await assertRejects(() => writeWhole(path, 7 as unknown as string), InputError, path);
      assertEquals(await Deno.readTextFile(path), "new");
      assertEquals([...Deno.readDirSync(folder)].map(({ name }) => name).sort(), [
        "a.csv",
        "link.csv",
      ]);
    }),
);
