// What an element takes from those round it: its place, its paint and its layers.
import { InputError } from "../../errors.ts";
import { namesFrom } from "../contents.ts";
import {
  about,
  compose,
  type Exact,
  IDENTITY,
  type Matrix,
  translation,
  ZERO,
} from "../drawn/affine.ts";
import { checkDepth } from "../limits.ts";
import { type Attributes, parentOf, prefixed, type XmlElement } from "../xml/xml.ts";
import { fitting, lengthOf, viewBoxOf } from "./shapes.ts";
import { INHERITED, type Style } from "./styles.ts";
import { parseTransform } from "./transform.ts";

/** The state in which an element is drawn. */
export interface Frame {
  readonly matrix: Matrix;
  /** The size that percentages refer to. */
  readonly viewport?: Exact;
  readonly depth: number;
  readonly paint: Style;
  /** The names of the groups round it, the innermost first. */
  readonly layers: readonly string[];
  /** The attributes of the `use` that draws this element. */
  readonly use?: Attributes;
}

export const OUTERMOST: Frame = { matrix: IDENTITY, depth: 1, paint: {}, layers: [] };

/** An id that an editor made up. */
const SERIAL = /^(?:(?:g|svg|use|group|surface)[-_]?[\d-]*|[\da-f-]{36})$/i;
const SIDES = { left: "0%", top: "0%", center: "50%", right: "100%", bottom: "100%" };

/** The names of a group, or the classes of a shape. A class of several words is also each of them. */
export function layerNames(element: XmlElement, isGroup: boolean): string[] {
  const { id = "", class: classes = "", "data-name": name } = element.attributes;
  const own = isGroup ? [prefixed(element, "label"), name, !SERIAL.test(id) && id] : [];
  // Illustrator's classes, such as "st0" and "cls-1", are only ways of painting.
  const words = classes.split(/\s+/).filter((word) => !/^(?:st|cls-|fil|str)\d+$/.test(word));
  return namesFrom([...own, words.join(" "), ...words]);
}

/** The frame within an element. */
export function frameOf(
  element: XmlElement,
  style: Style,
  outer: Frame,
  isViewport: boolean,
): Frame {
  checkDepth(outer.depth);
  const paint = { ...outer.paint };
  for (const key of INHERITED) if (style[key] && style[key] !== "inherit") paint[key] = style[key];
  if (parseFloat(style.opacity ?? "") === 0) paint.opacity = "0";
  if ([style["clip-path"], style.mask].some((value) => value && value !== "none")) paint.clip = "";
  const matrix = compose(outer.matrix, transformOf(style, outer.viewport));
  const frame = { ...outer, matrix, paint, depth: outer.depth + 1, use: undefined };
  return isViewport ? { ...frame, ...viewportOf(element, matrix, outer) } : frame;
}

function transformOf(style: Style, viewport?: Exact): Matrix {
  const matrix = parseTransform(style.transform ?? ""), origin = style["transform-origin"];
  if (matrix.slice(0, 4).every((value, i) => value.compare(IDENTITY[i]) === 0)) return matrix;
  if (/^(?:fill|stroke|content|border)-box$/.test(style["transform-box"] ?? "")) {
    const advice = "apply the transform in an editor, or remove the property";
    throw new InputError("syntax", `The CSS property transform-box is not read; ${advice}`);
  }
  if (!origin) return matrix;
  const words = [...origin.split(/\s+/), "center"].slice(0, 2);
  if (/^(?:top|bottom)$/.test(words[0]) || /^(?:left|right)$/.test(words[1])) words.reverse();
  const [x, y] = words.map((word, i) => {
    const length = Object.hasOwn(SIDES, word) ? SIDES[word as keyof typeof SIDES] : word;
    return lengthOf({ "transform-origin": length }, "transform-origin", viewport?.[i]) ?? ZERO;
  });
  return about([x, y], matrix);
}

function viewportOf(element: XmlElement, matrix: Matrix, outer: Frame): Partial<Frame> {
  const attributes: Attributes = element.attributes;
  const box = viewBoxOf(attributes), sized = { ...attributes };
  for (const key of ["width", "height"]) sized[key] = outer.use?.[key] ?? attributes[key];
  if (!parentOf(element)) {
    const fixed = (key: string): boolean => /^[\d.]+(?:px|in|cm|mm|pt|pc)?$/.test(sized[key] ?? "");
    const sides = box?.slice(2) ??
      ["width", "height"].map((key) => fixed(key) ? lengthOf(sized, key) : null);
    return { viewport: sides[0] && sides[1] ? [sides[0], sides[1]] : undefined };
  }
  const [width, height] = ["width", "height"]
    .map((key, i) => lengthOf(sized, key, outer.viewport?.[i]) ?? outer.viewport?.[i]);
  matrix = compose(matrix, shiftOf(attributes, outer.viewport));
  const viewport: Exact | undefined = width && height && [width, height];
  if (!box) return { matrix, viewport };
  if (!viewport) throw new InputError("syntax", 'A "viewBox" needs a "width" and a "height"');
  matrix = compose(matrix, fitting(box, viewport, attributes.preserveAspectRatio));
  return { matrix, viewport: [box[2], box[3]] };
}

/** The move that an element's `x` and `y` ask for. */
export function shiftOf(attributes: Attributes, viewport?: Exact): Matrix {
  const [x, y] = ["x", "y"].map((key, i) => lengthOf(attributes, key, viewport?.[i]));
  return x || y ? translation(x ?? ZERO, y ?? ZERO) : IDENTITY;
}
