// Every npm package behind the figures. Each is loaded on first use, so solving loads none.

/** The renderer. */
export const loadVega = () => import("npm:vega@6.4.0");

/** The compiler. Later releases no longer support Node 20. */
export const loadVegaLite = () => import("npm:vega-lite@6.4.3");

/** Unions and differences in doubles. It reads `POLYGON_CLIPPING_*` from the environment. */
export const loadClipping = async () => (await import("npm:polygon-clipping@0.15.7")).default;

/** The file of an npm: specifier. In the packed form, packages go by their bare names. */
function locate(specifier: string): string {
  try {
    const url = import.meta.resolve(specifier);
    if (url.startsWith("file:")) return url;
  } catch {
    // Within node_modules, Deno refuses npm: specifiers.
  }
  return import.meta.resolve(specifier.replace(/^npm:|@\d[^/]*/g, ""));
}

/** A file that lies at `path` from the module `specifier` of a package. */
async function packageFile(specifier: string, path: string): Promise<Uint8Array> {
  const { readFile } = await import("node:fs/promises");
  return await readFile(new URL(path, locate(specifier)));
}

/** Vega as one script for a web page, with its licence. */
export async function vegaForBrowsers(): Promise<{ script: string; licence: string }> {
  const { version } = await loadVega();
  const read = async (path: string) =>
    new TextDecoder().decode(await packageFile(`npm:vega@${version}`, path));
  return { script: await read("vega.min.js"), licence: await read("../LICENSE") };
}

/** A function that does its work on the first call only. */
function once<T>(work: () => T): () => T {
  let result: T | undefined;
  return () => result ??= work();
}

/** The plain and the bold font of a PNG or a PDF. */
export const loadFonts = once(async () => {
  // The font package has no code. Importing its manifest is what makes it a dependency.
  const { default: { name, version } } = await import(
    "npm:dejavu-fonts-ttf@2.37.3/package.json",
    { with: { type: "json" } }
  );
  const font = (file: string) => packageFile(`npm:${name}@${version}/package.json`, `ttf/${file}`);
  return [await font("DejaVuSansCondensed.ttf"), await font("DejaVuSansCondensed-Bold.ttf")];
});

/** resvg, which may be started only once. */
export const loadRasteriser = once(async () => {
  const { initWasm, Resvg } = await import("npm:@resvg/resvg-wasm@2.6.2");
  await initWasm(await packageFile("npm:@resvg/resvg-wasm@2.6.2", "index_bg.wasm"));
  return Resvg;
});

/** The writer of PDF. */
export const loadPdfKit = async () => (await import("npm:pdfkit@0.21.0")).default;
