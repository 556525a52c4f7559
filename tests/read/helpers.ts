import {
  InputError,
  type InputErrorCode,
  parsePolygon,
  type Polygon,
  type ReadOptions,
  readPolygon,
} from "../../mod.ts";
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

/** The same as `read`, for a file. */
export async function readFile(path: string | URL, options: ReadOptions = {}) {
  const notices: string[] = [];
  const polygon = await readPolygon(path, { onNotice: (text) => notices.push(text), ...options });
  return { polygon, notices: notices.join("\n") };
}

/** One of the small files that were once misread or refused. */
export function fault(name: string): URL {
  return new URL(`faults/files/${name}`, import.meta.url);
}

/** An SVG picture of thin lines, given as the data of a path. */
export function lines(data: string, more = ""): string {
  return svg(`<g fill="none" stroke="black" stroke-width=".001"><path d="${data}"/>${more}</g>`);
}

/** The area of a polygon without its holes, in doubles. */
export function areaOf({ rings }: Polygon): number {
  const [outer, ...holes] = rings.map((ring) =>
    Math.abs(ring.reduce((sum, p, i) => sum + ring.at(i - 1)!.x * p.y - p.x * ring.at(i - 1)!.y, 0))
  );
  return holes.reduce((rest, hole) => rest - hole, outer) / 2;
}

export function ipe(page: string): string {
  return `<?xml version="1.0"?>\n<!DOCTYPE ipe SYSTEM "ipe.dtd">\n<ipe><page>${page}</page></ipe>`;
}

export function kml(body: string): string {
  return `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;
}

/** Nodes as "x y", and edges as "source target". */
export function graphml(nodes: string[], ...edges: string[]): string {
  const keys = [..."xy"].map((id) =>
    `<key attr.name="vertex-coordinate-${id}" for="node" id="${id}"/>`
  );
  const body = [
    ...nodes.map((node, id) => {
      const [x, y] = node.split(" ");
      return `<node id="${id}"><data key="x">${x}</data><data key="y">${y}</data></node>`;
    }),
    ...edges.map((edge) => edge.replace(/(\d+) (\d+)/, '<edge source="$1" target="$2"/>')),
  ];
  return `<graphml>${keys.join("")}<graph>${body.join("")}</graph></graphml>`;
}

/** Points as "x y z", and commands as their name with its inputs, and their outputs. */
export function geogebra(points: Record<string, string>, ...commands: [string, string][]): string {
  const listed = (words: string[]) => words.map((word, i) => `a${i}="${word}"`).join(" ");
  const body = [
    ...Object.entries(points).map(([label, point]) => {
      const [x, y, z] = point.split(" ");
      return `<element type="point" label="${label}"><coords x="${x}" y="${y}" z="${z}"/></element>`;
    }),
    ...commands.map((command) => {
      const [[name, ...inputs], outputs] = command.map((words) => words.split(" "));
      return `<command name="${name}"><input ${listed(inputs)}/><output ${
        listed(outputs)
      }/></command>`;
    }),
  ];
  return `<geogebra><construction>${body.join("")}</construction></geogebra>`;
}

/** A DXF drawing with a section before its entities, such as "BLOCKS 0 BLOCK ...". */
export function dxfWith(section: string, ...entities: string[]): string {
  return `0 SECTION 2 ${section} 0 ENDSEC `.replaceAll(" ", "\n") + dxf(...entities);
}
