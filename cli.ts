/**
 * The command line: `solve` finds the guards of a polygon in a file, and `verify` checks a result.
 *
 * ```sh
 * deno run --allow-read --allow-write cli.ts solve museum.geojson --out museum.svg
 * ```
 *
 * @module
 */

import { main } from "./lib/cli/main.ts";

if (import.meta.main) Deno.exit(await main(Deno.args));
