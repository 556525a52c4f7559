// Reading the bytes of a file, with only the code that its format needs.
import type { Contents, Reader } from "./contents.ts";
import { decode, isPacked } from "./decode.ts";
import { contentsOf, prepare } from "./detect.ts";
import type { InputFormat, ReadOptions } from "./options.ts";

const READERS: Record<InputFormat, () => Promise<Reader>> = {
  table: async () => (await import("./table/table.ts")).readTable,
  json: async () => (await import("./json/json.ts")).readJson,
  wkt: async () => (await import("./wkt/wkt.ts")).readWkt,
  svg: async () => (await import("./svg/svg.ts")).readSvg,
  dxf: async () => (await import("./dxf/dxf.ts")).readDxf,
  pol: async () => (await import("./counted/rings.ts")).readCountedRings,
  poly: async () => (await import("./counted/poly.ts")).readPoly,
  ipe: async () => (await import("./xml/ipe.ts")).readIpe,
  geogebra: async () => (await import("./xml/geogebra.ts")).readGeoGebra,
  graphml: async () => (await import("./xml/graphml.ts")).readGraphMl,
  kml: async () => (await import("./xml/kml.ts")).readKml,
  topojson: async () => (await import("./json/topojson.ts")).readTopoJson,
};

/** The shapes in a file of any format. `path` leads to the files that go with a shapefile. */
export async function loadContents(
  bytes: Uint8Array,
  options: ReadOptions,
  path?: string | URL,
): Promise<Contents> {
  if (!isPacked(bytes)) return await loadText(bytes, options);
  const { readPacked } = await import("./packed/packed.ts");
  return await readPacked(bytes, options, path, (text) => loadText(text, options));
}

async function loadText(bytes: Uint8Array, options: ReadOptions): Promise<Contents> {
  const source = prepare(decode(bytes, options.encoding), options);
  return contentsOf(source, await READERS[source.format](), options);
}
