import { InputError, quote } from "../../errors.ts";
import { axesAmong } from "../axes.ts";
import type { Contents } from "../contents.ts";
import { addGraph } from "../graph.ts";
import { childrenOf, rootOf } from "./xml.ts";

/** Reads a graph whose nodes have an x and a y, as the Salzburg database of polygons has them. */
export function readGraphMl(text: string, contents: Contents): void {
  const root = rootOf(text, "GraphML", ["graphml"]);
  const keys = childrenOf(root, "key").map(({ attributes }) => attributes)
    .filter((key) => key.for !== "edge" && key.for !== "graph");
  const names = keys.map((key) => key["attr.name"] ?? key.id ?? ""), choices = axesAmong(names);
  if (choices.length !== 1) {
    const message = `Expected one key for the nodes' x and one for their y, found ${quote(names)}`;
    throw new InputError(choices.length > 1 ? "ambiguous" : "no-polygon", message);
  }
  const ids = [choices[0].x, choices[0].y].map((i) => keys[i].id);
  for (const graph of childrenOf(root, "graph")) {
    const vertices = new Map<string, string[]>();
    for (const node of childrenOf(graph, "node")) {
      const { id = "" } = node.attributes, data = childrenOf(node, "data");
      const point = ids.map((key) => data.find((item) => item.attributes.key === key)?.text.trim());
      const fault = vertices.has(id) ? "appears twice" : !point.every(Boolean) && "lacks x or y";
      if (fault) throw new InputError("bad-point", `The node ${quote(id)} ${fault}`);
      vertices.set(id, point as string[]);
    }
    const segments = childrenOf(graph, "edge")
      .map(({ attributes: { source = "", target = "" } }) => [source, target] as const);
    addGraph(vertices, segments, contents);
  }
}
