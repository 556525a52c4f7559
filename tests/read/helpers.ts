import { InputError, type InputErrorCode, parsePolygon, type ReadOptions } from "../../mod.ts";
import { assertEquals, assertThrows } from "../assert.ts";

/** The polygon in a text, its exact vertices as "x,y x,y ...", and the notices given. */
export function read(text: string, options: ReadOptions = {}) {
  const notices: string[] = [];
  const polygon = parsePolygon(text, { onNotice: (notice) => notices.push(notice), ...options });
  const [ring, ...holes] = polygon.rings.map((ring) => ring.map((p) => p.exact).join(" "));
  return { polygon, ring, holes, notices: notices.join("\n") };
}

/** Asserts that a text is refused with a code and a message that includes the given words. */
export function refuses(text: string, code: InputErrorCode, words: string, options?: ReadOptions) {
  const error = assertThrows(() => read(text, options), InputError, words);
  assertEquals(error.code, code, error.message);
}

/** A DXF drawing of entities, each given as its codes and values between spaces. */
export function dxf(...entities: string[]): string {
  return `0 SECTION 2 ENTITIES ${entities.join(" ")} 0 ENDSEC 0 EOF `.replaceAll(" ", "\n");
}

/** An SVG picture of the given elements. */
export function svg(body: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">${body}</svg>`;
}
