import { InputError, quote } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import { type Exact, type Matrix, ONE, ZERO } from "../drawn/affine.ts";
import type { Pen } from "../drawn/pen.ts";
import type { Attributes } from "../xml/xml.ts";
import { drawPath } from "./path.ts";
import { NUMBER, numbersOf } from "./transform.ts";

/** The elements that draw lines. */
export const SHAPES = ["path", "polygon", "polyline", "rect", "circle", "ellipse", "line"];

const LENGTH = new RegExp(`^(${NUMBER.source})(px|in|cm|mm|pt|pc|%)?$`);
const USER_UNITS = { px: "1", in: "96", cm: "4800/127", mm: "480/127", pt: "4/3", pc: "16" };
const HALF = new Rational(1n, 2n);

/** A length in user units. A percentage is of `whole`. */
export function lengthOf(attributes: Attributes, name: string, whole?: Rational): Rational | null {
  const text = attributes[name]?.trim();
  if (!text || text === "auto") return null;
  const [, number, unit = "px"] = LENGTH.exec(text) ?? [];
  if (!number || (unit === "%" && !whole)) {
    throw new InputError("syntax", `Expected a number in "${name}", found ${quote(text)}`);
  }
  const scale = unit === "%"
    ? whole!.div(new Rational(100n))
    : Rational.from(USER_UNITS[unit as keyof typeof USER_UNITS]);
  return Rational.from(number).mul(scale);
}

/** The `viewBox` of an element, as x, y, width and height. */
export function viewBoxOf({ viewBox }: Attributes): Rational[] | undefined {
  if (viewBox === undefined) return undefined;
  const box = numbersOf(viewBox, "viewBox");
  if (box.length === 4 && box[2].num > 0n && box[3].num > 0n) return box;
  throw new InputError("syntax", `Expected x, y and a size in "viewBox", found ${quote(viewBox)}`);
}

/** The map that fits a `viewBox` into a viewport of the given size. */
export function fitting(box: Rational[], size: Exact, aspect = "xMidYMid"): Matrix {
  let scales = size.map((side, i) => side.div(box[i + 2]));
  if (!aspect.includes("none")) {
    const scale = scales[(scales[0].compare(scales[1]) < 0) === aspect.includes("slice") ? 1 : 0];
    scales = [scale, scale];
  }
  const shifts = ["x", "Y"].map((axis, i) => {
    const share = aspect.includes(`${axis}Min`) ? ZERO : aspect.includes(`${axis}Max`) ? ONE : HALF;
    return size[i].sub(box[i + 2].mul(scales[i])).mul(share).sub(box[i].mul(scales[i]));
  });
  return [scales[0], ZERO, ZERO, scales[1], ...shifts];
}

/** Draws one of `SHAPES`. `viewport` is the size that percentages refer to. */
export function drawShape(name: string, attributes: Attributes, pen: Pen, viewport?: Exact): void {
  if (name === "path") return drawPath(attributes.d ?? "", pen);
  const pair = (x: string, y: string): (Rational | null)[] =>
    [x, y].map((key, i) => lengthOf(attributes, key, viewport?.[i]));
  const [rx, ry] = name === "circle"
    ? [lengthOf(attributes, "r", viewport && diagonalOf(viewport)), null]
    : pair("rx", "ry");
  const radii: Exact = [rx ?? ry ?? ZERO, ry ?? rx ?? ZERO];
  if (name === "rect") {
    const [x, y, width, height] = [...pair("x", "y"), ...pair("width", "height")]
      .map((length) => length ?? ZERO);
    drawBox(pen, [x, y], [width, height], radii);
  } else if (name === "line") {
    const [from, to] = [pair("x1", "y1"), pair("x2", "y2")]
      .map(([x, y]): Exact => [x ?? ZERO, y ?? ZERO]);
    pen.move(from);
    pen.line(to);
  } else if (name === "circle" || name === "ellipse") {
    const [x, y] = pair("cx", "cy").map((centre, i) => (centre ?? ZERO).sub(radii[i]));
    drawBox(pen, [x, y], [radii[0].add(radii[0]), radii[1].add(radii[1])], radii);
  } else {
    const numbers = numbersOf(attributes.points ?? "", "points");
    if (numbers.length % 2 === 1) {
      throw new InputError("syntax", `"points" has ${numbers.length} numbers; each x needs its y`);
    }
    for (let i = 0; i < numbers.length; i += 2) {
      pen[i ? "line" : "move"]([numbers[i], numbers[i + 1]]);
    }
    if (name === "polygon") pen.close();
  }
}

/** What a percentage is of when it has no direction. */
function diagonalOf([width, height]: Exact): Rational {
  if (width.compare(height) === 0) return width;
  return Rational.from(Math.hypot(width.toNumber(), height.toNumber()) * Math.SQRT1_2);
}

/** A rectangle with rounded corners; with the largest radii, an ellipse. */
function drawBox(pen: Pen, [left, top]: Exact, size: Exact, radii: Exact): void {
  if (size.some(({ num }) => num <= 0n)) return;
  const round = radii.every(({ num }) => num > 0n);
  const [rx, ry] = size.map((side, i) => {
    const most = side.mul(HALF);
    return !round ? ZERO : radii[i].compare(most) < 0 ? radii[i] : most;
  });
  const right = left.add(size[0]), bottom = top.add(size[1]);
  const corners: [Exact, Exact][] = [
    [[right.sub(rx), top], [right, top.add(ry)]],
    [[right, bottom.sub(ry)], [right.sub(rx), bottom]],
    [[left.add(rx), bottom], [left, bottom.sub(ry)]],
    [[left, top.add(ry)], [left.add(rx), top]],
  ];
  pen.move(corners[3][1]);
  for (const [before, after] of corners) {
    pen.line(before);
    if (round) pen.arc([rx, ry], 0, false, true, after);
  }
  pen.close();
}
