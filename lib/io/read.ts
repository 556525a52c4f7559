import type { Polygon, PolygonOptions } from "../polygon/polygon.ts";
import { fileError } from "./file_error.ts";
import { parsePolygon } from "./parse.ts";

/**
 * Reads a polygon from a file.
 *
 * @param path The path or URL of a file.
 * @param options A name, and how to draw it.
 * @returns The polygon.
 */
export async function readPolygon(path: string | URL, options?: PolygonOptions): Promise<Polygon> {
  const { readFile } = await import("node:fs/promises");
  const text = await readFile(path, "utf8").catch((cause) => {
    throw fileError("read", `${path}`, cause);
  });
  return parsePolygon(text, options);
}
