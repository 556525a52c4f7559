// Files that are no text: archives, workbooks and shapefiles.
import { InputError, quote } from "../../errors.ts";
import { codeOf } from "../../file_error.ts";
import type { Contents } from "../contents.ts";
import type { ReadOptions } from "../options.ts";
import { readBytes } from "../read_bytes.ts";
import { gunzip, unzip } from "./archive.ts";

/** The endings of the files in an archive that may hold a plan. */
const TEXT = /\.(?:kml|geojson|topojson|json|csv|tsv|wkt|svg|dxf|pol|poly|ipe|graphml)$/i;

/** Reads a shapefile, a workbook, or the one plan in an archive. `readText` reads any text. */
export async function readPacked(
  bytes: Uint8Array,
  options: ReadOptions,
  path: string | URL | undefined,
  readText: (bytes: Uint8Array) => Promise<Contents>,
): Promise<Contents> {
  if (bytes[0] === 0x1f) return await readText(gunzip(bytes));
  const shapefile = async () => (await import("./shapefile.ts")).readShapefile;
  if (bytes[0] === 0) return await (await shapefile())(bytes, (end) => beside(path, end), options);

  const files = unzip(
    bytes,
    (name) => /\.(?:xml|rels|shp|dbf|prj|cpg)$/i.test(name) || TEXT.test(name),
  );
  if (files.has("xl/workbook.xml")) {
    return await (await import("./workbook.ts")).readWorkbook(files, options);
  }
  // GDAL's doc.kml only links to the file of each layer.
  const isIndex = (name: string): boolean =>
    name === "doc.kml" && files.size > 1 &&
    !new TextDecoder().decode(files.get(name)).includes("<Placemark");
  const names = [...files.keys()].filter((name) => !name.startsWith("__MACOSX/") && !isIndex(name));
  // GeoGebra, KMZ and IMDF each have one main file.
  const main = names.filter((name) =>
    /^geogebra\.xml$|^doc\.kml$|(?:^|\/)unit\.(?:geo)?json$/.test(name)
  );
  const shapes = names.filter((name) => /\.shp$/i.test(name));
  const found = [main, shapes, names.filter((name) => TEXT.test(name))].find((list) => list.length);
  if (!found) {
    const advice = "save a sheet as .xlsx or CSV, and a drawing as SVG or DXF";
    throw new InputError("no-polygon", `The archive holds no file that is read; ${advice}`);
  }
  if (found.length > 1) {
    const message = `The archive holds both ${quote(found[0])} and ${quote(found[1])}; unpack it`;
    throw new InputError("ambiguous", message);
  }
  const [name] = found, file = files.get(name)!;
  if (found !== shapes) return await readText(file);
  return await (await shapefile())(file, (end) => files.get(withEnding(name, end)), options);
}

function withEnding(name: string, ending: string): string {
  return name.slice(0, -3) + (name.endsWith("SHP") ? ending.toUpperCase() : ending);
}

/** The file with the same name as a shapefile and another ending, if there is one. */
async function beside(
  path: string | URL | undefined,
  ending: string,
): Promise<Uint8Array | undefined> {
  if (!/\.shp$/i.test(`${path}`)) return undefined;
  try {
    return await readBytes(withEnding(`${path}`, ending));
  } catch (error) {
    if (codeOf((error as Error).cause) !== "ENOENT") throw error;
  }
}
