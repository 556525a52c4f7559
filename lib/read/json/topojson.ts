import { feature } from "npm:topojson-client@3.1.0";
import { InputError, quote } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import { type Coordinate, Rational } from "../../exact/rational.ts";
import { type Contents, type Label, namesFrom, pointsIn } from "../contents.ts";
import { apply, type Matrix, ZERO } from "../drawn/affine.ts";
import { checkItems, checkMarks } from "../limits.ts";
import { type Fields, isFields, listIn, readGeoJson } from "./geojson.ts";
import { parseJsonValues } from "./syntax.ts";

/** Reads TopoJSON. Each of its objects is a layer. */
export function readTopoJson(text: string, contents: Contents): void {
  checkMarks(text, ["[", "{"]);
  const [topology, extra] = parseJsonValues(text);
  if (!isFields(topology) || !isFields(topology.objects) || extra) {
    throw new InputError("syntax", 'Expected one TopoJSON topology, with "objects" and "arcs"');
  }
  const matrix = topology.transform ? matrixOf(topology.transform) : undefined;
  const arcs = listIn(topology.arcs, '"arcs"').map((arc) => decoded(listIn(arc, "an arc"), matrix));
  // An arc may be used any number of times.
  let total = 0;
  const count = (value: unknown, isArcs: boolean): void => {
    if (Array.isArray(value)) { for (const item of value) count(item, isArcs); }
    else if (isFields(value)) {
      count(value.arcs, true);
      count(value.geometries, false);
    } else if (isArcs && value !== undefined) {
      const arc = typeof value === "number" && arcs[value < 0 ? -1 - value : value];
      if (!arc) throw new InputError("syntax", `There is no arc ${quote(value)} among the "arcs"`);
      checkItems(total += arc.length);
    }
  };
  for (const [name, object] of Object.entries(topology.objects)) {
    count(object, false);
    const label: Label = {
      geographic: "if-likely",
      place: `objects.${name.slice(0, 40)}`,
      layers: namesFrom([name]),
    };
    contents.attempt(label, () => readGeoJson(featuresOf(arcs, object), contents, label));
  }
}

function featuresOf(arcs: Point[][], object: unknown): unknown {
  try {
    return feature({ arcs }, isFields(object) ? object : {});
  } catch (cause) {
    const message = `Expected a TopoJSON geometry, found ${quote(object)}`;
    throw new InputError("syntax", message, { cause });
  }
}

function matrixOf(transform: unknown): Matrix {
  const { scale, translate } = isFields(transform) ? transform : {} as Fields;
  const [[a, d], [e, f]] = pointsIn([scale, translate]).map((point) => point.rationals());
  return [a, ZERO, ZERO, d, e, f];
}

/** The points of an arc. The package would scale them in doubles, and so bend straight walls. */
function decoded(arc: unknown[], matrix?: Matrix): Point[] {
  if (!matrix) return pointsIn(arc);
  let x = ZERO, y = ZERO;
  return arc.map((step) => {
    const [dx, dy] = listIn(step, "a point") as Coordinate[];
    return apply(matrix, [x = x.add(Rational.from(dx)), y = y.add(Rational.from(dy))]);
  });
}
