import { InputError, quote } from "../../errors.ts";
import { type Contents, type Label, nameFrom, namesFrom } from "../contents.ts";
import { checkDepth, checkRingSize } from "../limits.ts";
import { childrenOf, localName, rootOf, type XmlElement } from "./xml.ts";

const GROUPS = ["kml", "Document", "Folder", "Placemark", "MultiGeometry"];
const NO_OUTLINE = ["Point", "Model", "Track", "GroundOverlay", "NetworkLink"];

/** Reads the polygons and lines of KML, which is always in degrees. Its folders are layers. */
export function readKml(text: string, contents: Contents): void {
  let placemarks = 0;
  const visit = (element: XmlElement, outer: Label, depth: number): void => {
    checkDepth(depth);
    const tag = localName(element), field = (name: string) => childrenOf(element, name)[0]?.text;
    if (NO_OUTLINE.includes(tag)) return contents.leaveOut(tag);
    if (tag === "Polygon" || tag === "LinearRing" || tag === "LineString") {
      return contents.attempt(outer, () => readGeometry(element, contents, outer));
    }
    if (!GROUPS.includes(tag)) return;
    // Only a placemark's own setting counts: Google Earth clears that of a folder that is partly shown.
    if (tag === "Placemark" && field("visibility")?.trim() === "0") {
      return contents.leaveOut("hidden Placemark");
    }
    const name = nameFrom(field("name"));
    const label = tag === "Placemark"
      ? { ...outer, name, place: `Placemark ${++placemarks}` }
      : tag === "Folder" && name
      ? { ...outer, layers: namesFrom([name, ...outer.layers ?? []]) }
      : outer;
    for (const child of childrenOf(element)) visit(child, label, depth + 1);
  };
  visit(rootOf(text, "KML", ["kml"]), { geographic: true }, 1);
}

function readGeometry(element: XmlElement, contents: Contents, label: Label): void {
  const tag = localName(element);
  if (tag === "LineString") return contents.addLine(tag, pointsOf(element), label);
  const ringsIn = (boundary: string): string[][][] =>
    childrenOf(element, boundary).flatMap((side) => childrenOf(side, "LinearRing")).map(pointsOf);
  const outer = tag === "Polygon" ? ringsIn("outerBoundaryIs") : [pointsOf(element)];
  if (outer.length !== 1) {
    throw new InputError("syntax", `Expected a Polygon with one outer ring, found ${outer.length}`);
  }
  contents.outlines.push({ ...label, ring: outer[0], holes: ringsIn("innerBoundaryIs") });
}

function pointsOf(line: XmlElement): string[][] {
  const text = childrenOf(line, "coordinates")[0]?.text ?? "", points: string[][] = [];
  // Spaces after the commas are against the standard, and common.
  for (const [tuple] of text.matchAll(/[^\s,]+(?:\s*,\s*[^\s,]+){0,3}/g)) {
    const numbers = tuple.split(",").map((number) => number.trim());
    if (numbers.length < 2 || numbers.length > 3) {
      throw new InputError("syntax", `Expected "longitude,latitude", found ${quote(tuple)}`);
    }
    checkRingSize(points.push(numbers));
  }
  return points;
}
