import { read } from "npm:shapefile@0.6.6";
import { InputError } from "../../errors.ts";
import { systemNamed } from "../axes.ts";
import { Contents, type Label } from "../contents.ts";
import { readGeoJson } from "../json/geojson.ts";
import { checkItems } from "../limits.ts";
import { isEncoding, type ReadOptions } from "../options.ts";

type Bytes = Uint8Array | undefined;

/** Reads a shapefile, with the names in its .dbf and the system in its .prj where it has those. */
export async function readShapefile(
  shapes: Uint8Array,
  companion: (ending: string) => Bytes | Promise<Bytes>,
  options: ReadOptions,
): Promise<Contents> {
  checkItems(shapes.length / 16);
  const damaged = (cause?: unknown): InputError =>
    new InputError("syntax", "The shapefile is damaged or cut short; export it again", { cause });
  const records = recordsIn(shapes);
  const [table, projection, page] = await Promise.all(["dbf", "prj", "cpg"].map(companion));
  const [system, written] = [projection, page].map((bytes) =>
    new TextDecoder().decode(bytes).trim()
  );
  const encoding = options.encoding ?? [written, `windows-${written}`].find(isEncoding);
  let collection;
  try {
    // The package reads past the end of a view, into the rest of its buffer.
    collection = await read(shapes.slice(), table?.slice(), { encoding });
  } catch (cause) {
    throw damaged(cause);
  }
  if (collection.features.length !== records) throw damaged();
  const contents = new Contents();
  readGeoJson(collection, contents, systemOf(system));
  return contents;
}

/** The number of records, or NaN unless they fill the length that the header gives. */
function recordsIn(shapes: Uint8Array): number {
  const view = new DataView(shapes.buffer, shapes.byteOffset, shapes.length);
  const length = shapes.length < 100 ? 0 : 2 * view.getUint32(24);
  let count = 0, offset = 100;
  for (; offset + 8 <= Math.min(length, shapes.length); count++) {
    offset += 8 + 2 * view.getUint32(offset + 4);
  }
  return offset === length && length <= shapes.length ? count : NaN;
}

/** GDAL takes the well-known text of a system as its name. */
function systemOf(text: string): Label {
  if (!text) return { geographic: "if-likely" };
  if (/^GEOG\w+\["(?:GCS_)?WGS[ _](?:19)?84"/.test(text)) return { geographic: true };
  const code = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/.exec(text)?.[1];
  return { crs: code ? systemNamed(code).crs : text, geographic: text.startsWith("GEOG") };
}
