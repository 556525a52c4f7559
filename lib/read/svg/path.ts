import { InputError, quote } from "../../errors.ts";
import { Rational } from "../../exact/rational.ts";
import { type Exact, plus } from "../drawn/affine.ts";
import type { Pen } from "../drawn/pen.ts";
import { Scanner } from "../scanner.ts";
import { NUMBER } from "./transform.ts";

const NEXT_NUMBER = new RegExp(NUMBER, "y");

/** Draws the `d` attribute of a path. */
export function drawPath(data: string, pen: Pen): void {
  const scanner = new Scanner(data, "path");
  const fail = (expected: string): never => {
    const { index } = scanner,
      found = scanner.peek() ? quote(data.slice(index, index + 20)) : "its end";
    const message = `Expected ${expected} at character ${index + 1} of the path, found ${found}`;
    throw new InputError("syntax", message);
  };
  const token = (pattern: RegExp, expected: string): string => {
    scanner.accept(",");
    scanner.peek();
    return scanner.take(pattern) ?? fail(expected);
  };
  const number = (): Rational => Rational.from(token(NEXT_NUMBER, "a number"));
  const flag = (): boolean => token(/[01]/y, "0 or 1") === "1";

  let command = "", before = "", wasRelative = false, control = pen.at;
  while (scanner.peek() !== "") {
    const written = scanner.take(command ? /[mzlhvcsqta]/iy : /m/iy);
    if (!written && /^z?$/i.test(command)) fail(command ? "a command" : '"M"');
    // Without a letter the command repeats, and the points after a move are lines.
    command = written ?? (command === "M" ? "L" : command === "m" ? "l" : command);
    const kind = command.toUpperCase(), from = pen.at;
    const along = (axis: number): Rational =>
      command === kind ? number() : plus(from[axis], number());
    const point = (): Exact => [along(0), along(1)];
    const mirror = (after: string): Exact => {
      if (!after.includes(before)) return from;
      const [x, y] = from.map((value, i) => plus(value.add(value), control[i].neg()));
      return [x, y];
    };
    if (kind === "M") pen.move(point());
    else if (kind === "L") pen.line(point());
    else if (kind === "H") pen.line([along(0), from[1]]);
    else if (kind === "V") pen.line([from[0], along(1)]);
    else if (kind === "C") pen.curve([point(), control = point(), point()]);
    else if (kind === "S") pen.curve([mirror("CS"), control = point(), point()]);
    else if (kind === "Q") pen.curve([control = point(), point()]);
    else if (kind === "T") pen.curve([control = mirror("QT"), point()]);
    else if (kind === "A") {
      pen.arc([number(), number()], number().toNumber(), flag(), flag(), point());
    } else pen.close(wasRelative);
    [before, wasRelative] = [kind, command !== kind];
  }
}
