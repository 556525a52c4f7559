import { InputError, quote } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import {
  about,
  compose,
  IDENTITY,
  type Matrix,
  ONE,
  ratio,
  rotation,
  scaling,
  translation,
  ZERO,
} from "../drawn/affine.ts";
import { checkRingSize } from "../limits.ts";

/** A number in an attribute. */
export const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?/;

/** The numbers of an attribute that holds nothing else. */
export function numbersOf(text: string, attribute: string): Rational[] {
  const pattern = new RegExp(`[\\s,]*(${NUMBER.source})`, "y"), numbers: string[] = [];
  let end = 0;
  for (let match; (match = pattern.exec(text)); end = pattern.lastIndex) {
    checkRingSize(numbers.push(match[1]) / 2);
  }
  const rest = text.slice(end).match(/[^\s,]+/);
  if (!rest) return numbers.map((number) => Rational.from(number));
  throw new InputError("syntax", `Expected numbers in "${attribute}", found ${quote(rest[0])}`);
}

/** Reads a `transform`, as an attribute or in CSS. */
export function parseTransform(text: string): Matrix {
  const step = /[\s,]*([a-zA-Z]+)\s*\(([^()]*)\)/y;
  let matrix = IDENTITY, end = 0;
  for (let match; (match = step.exec(text)); end = step.lastIndex) {
    const next = stepOf(
      match[1],
      numbersOf(match[2].replace(/(?<=\d)(?:px|deg)/g, ""), "transform"),
    );
    if (!next) break;
    matrix = compose(matrix, next);
  }
  const rest = text.slice(end).trim();
  if (rest === "" || rest === "none") return matrix;
  throw new InputError("syntax", `Expected a transform such as "scale(2)", found ${quote(rest)}`);
}

function stepOf(name: string, values: Rational[]): Matrix | undefined {
  const [a, b, c] = values;
  switch (`${name} ${values.length}`) {
    case "matrix 6":
      return values;
    case "translate 1":
    case "translate 2":
      return translation(a, b ?? ZERO);
    case "translateX 1":
      return translation(a, ZERO);
    case "translateY 1":
      return translation(ZERO, a);
    case "scale 1":
    case "scale 2":
      return scaling(a, b ?? a);
    case "rotate 1":
      return rotation(a);
    case "rotate 3":
      return about([b, c], rotation(a));
    case "skewX 1":
      return [ONE, ZERO, ratio(Math.tan, a, 45n), ONE, ZERO, ZERO];
    case "skewY 1":
      return [ONE, ratio(Math.tan, a, 45n), ZERO, ONE, ZERO, ZERO];
  }
}
