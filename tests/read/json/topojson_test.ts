import { assertEquals } from "../../assert.ts";
import { read, refuses } from "../helpers.ts";

const topology = (geometry: string) =>
  '{"type":"Topology","transform":{"scale":[0.1,0.1],"translate":[0.2,0]},' +
  `"objects":{"rooms":{"type":"GeometryCollection","geometries":[${geometry}]}},` +
  '"arcs":[[[0,0],[9,0],[-9,9]],[[0,0],[0,9]],[[1,1],[1,0],[-1,1],[0,-1]]]}';

Deno.test("TopoJSON's arcs are joined, reversed and scaled exactly", () => {
  const text = topology('{"type":"Polygon","properties":{"name":"Hall"},"arcs":[[0,-2],[2]]}');
  const { ring, holes, polygon } = read(text, { layers: ["rooms"] });
  assertEquals([polygon.name, ring, ...holes], [
    "Hall",
    "1/5,0 11/10,0 1/5,9/10",
    "3/10,1/10 2/5,1/10 3/10,1/5",
  ]);
  refuses(topology('{"type":"Polygon","arcs":[[0,7]]}'), "syntax", "no arc 7");
  refuses(topology('{"type":"Polygon","arcs":[0]}'), "bad-point", "Expected a point");
});
