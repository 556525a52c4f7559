import { InputError, quote } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import { Rational } from "../../exact/rational.ts";
import { type Contents, namesFrom, pointFrom } from "../contents.ts";
import { compose, IDENTITY, type Matrix, transformed } from "../drawn/affine.ts";
import { arc, type Curve, type Subpath, whole } from "../drawn/curves.ts";
import { type Ink, Sheet } from "../drawn/sheet.ts";
import { uniformSpline } from "../drawn/spline.ts";
import { checkDepth, checkRingSize } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { childrenOf, rootOf, type XmlElement } from "./xml.ts";

/** Reads the paths of an Ipe document. A layer that no view shows is left out. */
export function readIpe(text: string, contents: Contents, options: ReadOptions): void {
  const sheet = new Sheet(contents, options.tolerance);
  const visit = (element: XmlElement, outer: Matrix, label: Omit<Ink, "kind">, depth: number) => {
    checkDepth(depth);
    sheet.visit();
    const { name: kind, attributes: { matrix, pos } } = element, ink = { ...label, kind };
    if (kind !== "path" && kind !== "group") {
      contents.leaveOut(kind === "use" ? "mark" : kind);
      if (kind !== "text") return;
    }
    sheet.attempt({ ...ink, isDetail: kind === "text" }, () => {
      const map = matrix ? compose(outer, numbersIn(matrix, 6)) : outer;
      if (kind === "text") {
        const [x, y] = numbersIn(pos ?? "", 2).map((value) => value.toNumber());
        sheet.write(element.text.replace(/\\[a-z]+|[{}$]/gi, ""), [x, y], map);
      }
      for (const child of childrenOf(element)) visit(child, map, label, depth + 1);
      if (kind !== "path") return;
      const subpaths = subpathsOf(element.text);
      sheet.draw(subpaths.map((part) => ({ ...part, trace: transformed(map, part.trace) })), ink);
    });
  };

  const pages = childrenOf(rootOf(text, "Ipe", ["ipe"]), "page");
  for (const [i, page] of pages.entries()) {
    const views = childrenOf(page, "view"), level = pages.length > 1 ? `page ${i + 1}` : undefined;
    const shown = new Set(views.flatMap(({ attributes }) => attributes.layers?.split(" ") ?? []));
    // An object with no layer is on that of the one before it.
    let layer = childrenOf(page, "layer")[0]?.attributes.name ?? "alpha";
    for (const object of childrenOf(page)) {
      if (["layer", "view", "notes"].includes(object.name)) continue;
      layer = object.attributes.layer ?? layer;
      if (views.length > 0 && !shown.has(layer)) contents.leaveOut(`hidden ${object.name}`);
      else visit(object, IDENTITY, { layers: namesFrom([layer, level]), level, place: level }, 1);
    }
  }
  sheet.finish();
}

function numbersIn(text: string, count: number): Rational[] {
  const numbers = text.trim().split(/\s+/, count + 1).map((number) => Rational.from(number));
  if (numbers.length === count) return numbers;
  throw new InputError("syntax", `Expected ${count} numbers, found ${quote(text)}`);
}

/** The operators follow their numbers, as in PostScript. */
function subpathsOf(text: string): Subpath[] {
  const subpaths: Subpath[] = [];
  let numbers: string[] = [], size = 0;
  for (const [word] of text.matchAll(/\S+/g)) {
    if (/^[-+.\d]/.test(word)) {
      checkRingSize(++size / 2);
      numbers.push(word);
      continue;
    }
    const points = numbers.flatMap((x, i) => i % 2 ? [] : [pointFrom([x, numbers[i + 1]])]);
    const current = subpaths.at(-1), from = current?.trace.at(-1) as Point, { length } = points;
    if (word === "m" && length === 1) subpaths.push({ trace: points, closed: false });
    else if (word === "e" && length === 3) {
      subpaths.push({ trace: whole(ellipse(points)), closed: true });
    } else if (word === "u" && length > 2) {
      subpaths.push({ trace: uniformSpline(points, true), closed: true });
    } else if (current && word === "h" && length === 0) current.closed = true;
    else if (current && word === "l" && length === 1) current.trace.push(points[0]);
    else if (current && word === "a" && length === 4) {
      current.trace.push(ellipse(points, [from, points[3]]), points[3]);
    } else if (current && /^[cqs]$/.test(word) && length > 0) {
      // The old operator "s" counts each end three times.
      const last = points.at(-1)!;
      const controls = word === "s" ? [from, from, from, ...points, last, last] : [from, ...points];
      for (const part of uniformSpline(controls, false).slice(1, -1)) current.trace.push(part);
      current.trace.push(last);
    } else {
      const found = quote([...numbers.slice(-8), word].join(" "));
      throw new InputError("syntax", `Expected a line, an arc or a B-spline, found ${found}`);
    }
    numbers = [];
  }
  if (numbers.length > 0) {
    throw new InputError("syntax", "A path ends in numbers; is it cut short?");
  }
  return subpaths.filter(({ trace }) => trace.length > 1).map(({ trace, closed }) => {
    return { trace, closed: closed || (trace[0] as Point).equals(trace.at(-1) as Point) };
  });
}

/** The image of the unit circle under a matrix: all of it, or counter-clockwise between two points. */
function ellipse(matrix: readonly Point[], ends?: readonly Point[]): Curve {
  const [u, v, centre] = matrix.map((point) => point.toJSON()),
    sign = Math.sign(u[0] * v[1] - u[1] * v[0]);
  const [start, end] = ends?.map(({ x, y }) => {
    const dx = x - centre[0], dy = y - centre[1];
    return Math.atan2(sign * (u[0] * dy - u[1] * dx), sign * (dx * v[1] - dy * v[0]));
  }) ?? [0, 0];
  return arc(centre, u, v, start, end > start ? end - start : end - start + 2 * Math.PI);
}
