import { InputError, quote } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import { Rational } from "../../exact/rational.ts";
import { type Contents, nameFrom, pointFrom } from "../contents.ts";
import { apply, IDENTITY } from "../drawn/affine.ts";
import { childrenOf, rootOf, type XmlElement } from "./xml.ts";

const LINES = ["Polygon", "PolyLine", "Polyline", "Segment"];
const SHAPES = ["polygon", "polyline", "conic", "conicpart"];

/** Reads the polygons, polylines and segments of a GeoGebra construction, where they are now. */
export function readGeoGebra(text: string, contents: Contents): void {
  const [construction] = childrenOf(rootOf(text, "GeoGebra", ["geogebra"]), "construction");
  const elements = new Map(
    childrenOf(construction, "element").map((element) => [element.attributes.label, element]),
  );
  const isHidden = (label: string): boolean =>
    childrenOf(elements.get(label), "show")[0]?.attributes.object === "false";
  const pointOf = (label: string): Point => {
    const literal = /^\(([^,]+),([^,]+)\)$/.exec(label);
    if (literal) return pointFrom(literal.slice(1));
    const element = elements.get(label), [coords] = childrenOf(element, "coords");
    if (element?.attributes.type !== "point" || !coords) {
      const advice = "build the shape from named points";
      throw new InputError("bad-point", `Expected a point, found ${quote(label)}; ${advice}`);
    }
    const { x, y, z = "1" } = coords.attributes, [a, b, w] = [x, y, z].map((n) => Rational.from(n));
    if (w.num === 0n) throw new InputError("bad-point", `The point ${quote(label)} is at infinity`);
    return apply(IDENTITY, [a.div(w), b.div(w)]);
  };

  const read = new Set<string>();
  for (const command of childrenOf(construction, "command")) {
    const kind = command.attributes.name, [made = "", ...parts] = argumentsOf(command, "output");
    if (!LINES.includes(kind)) continue;
    read.add(made);
    const given = argumentsOf(command, "input"),
      label = { name: nameFrom(made), place: quote(made) };
    if (isHidden(made)) contents.leaveOut(`hidden ${kind}`);
    else {
      contents.attempt(label, () => {
        // A regular polygon is given two corners and a number, and makes the other corners.
        const corners = parts.filter((part) => elements.get(part)?.attributes.type === "point");
        const points = (corners.length > 0 ? [...given.slice(0, 2), ...corners] : given).map(
          pointOf,
        );
        if (kind === "Polygon") contents.outlines.push({ ...label, ring: points });
        else contents.addLine(kind, points, label);
      });
    }
  }
  for (const [label, { attributes: { type } }] of elements) {
    if (SHAPES.includes(type) && !read.has(label)) contents.leaveOut(`derived ${type}`);
  }
  contents.isDrawing = true;
}

/** The values of a0, a1 and so on. */
function argumentsOf(command: XmlElement, side: string): string[] {
  const { attributes = {} } = childrenOf(command, side)[0] ?? {}, values: string[] = [];
  while (`a${values.length}` in attributes) values.push(attributes[`a${values.length}`]);
  return values;
}
