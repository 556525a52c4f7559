import { plainNumber } from "../../exact/rational.ts";
import { systemNamed } from "../axes.ts";
import type { Contents, Label } from "../contents.ts";
import { WKT_START } from "../detect.ts";
import { checkDepth, checkMarks, checkRingSize } from "../limits.ts";
import { Scanner } from "../scanner.ts";

const SRID = /SRID\s*=\s*-?\d+\s*;/iy;
const TYPE = /(?:MULTI)?(?:POLYGON|LINESTRING|POINT)|LINEARRING|TRIANGLE|GEOMETRYCOLLECTION/iy;
const DIMENSIONS = /\s*(?:ZM|Z|M)\b/iy;
const EMPTY = /\s*EMPTY\b/iy;
const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?(?=[\s,)])/y;
const UNUSED_NUMBER = /[-+]?(?:nan|inf)\b/iy;
const COMMENT = /(?:#|--|\/\/).*/y;

/** Reads geometries in well-known text, one after another. */
export function readWkt(text: string, contents: Contents): void {
  checkMarks(text, [",", "("]);
  // A damaged line of a list of geometries costs only its own polygon.
  const lines = text.split("\n");
  let start = 0, open = false;
  const readUpTo = (end: number): void => {
    const part = lines.slice(start, end).join("\n"), label = { place: `line ${start + 1}` };
    contents.attempt(label, () => readGeometries(part, contents, label, start + 1));
    start = end;
  };
  for (const [i, line] of lines.entries()) {
    if (!open && i > start && WKT_START.test(line)) readUpTo(i);
    const last = line.trimEnd().at(-1);
    if (last) open = last === "(" || last === "," || /^\s*SRID[^;]*;\s*$/i.test(line);
  }
  readUpTo(lines.length);
}

/** Reads the geometries of a text that starts on the given line of its file. */
export function readGeometries(text: string, contents: Contents, label: Label, line: number): void {
  const scanner = new WktScanner(text, "WKT", line);
  while (scanner.peek() !== "") {
    if (scanner.take(COMMENT) !== undefined) continue;
    const srid = scanner.take(SRID)?.replace(/\D/g, "");
    scanner.geometry(contents, srid ? { ...label, ...systemNamed(srid) } : label, 1);
    scanner.accept(";");
  }
}

class WktScanner extends Scanner {
  geometry(contents: Contents, label: Label, depth: number): void {
    checkDepth(depth);
    this.peek();
    const type = this.take(TYPE)?.toUpperCase();
    if (!type) throw this.error("POLYGON, MULTIPOLYGON or LINESTRING");
    this.take(DIMENSIONS);
    const polygon = (): void => {
      if (this.take(EMPTY)) return contents.leaveOut("empty POLYGON");
      const rings = this.#list(() => this.#ring());
      contents.outlines.push({ ...label, ring: rings[0], holes: rings.slice(1) });
    };
    const line = (): void => {
      if (this.take(EMPTY)) contents.leaveOut("empty LINESTRING");
      else contents.addLine("LINESTRING", this.#ring(), label);
    };

    if (this.take(EMPTY)) contents.leaveOut(`empty ${type}`);
    else if (type === "POLYGON" || type === "TRIANGLE") polygon();
    else if (type === "MULTIPOLYGON") this.#list(polygon);
    else if (type === "LINESTRING" || type === "LINEARRING") line();
    else if (type === "MULTILINESTRING") this.#list(line);
    else if (type === "GEOMETRYCOLLECTION") {
      this.#list(() => this.geometry(contents, label, depth + 1));
    } else {
      this.#list(() => this.take(EMPTY) ?? (this.peek() === "(" ? this.#ring() : this.#point()));
      contents.leaveOut(type);
    }
  }

  #list<T>(item: () => T): T[] {
    if (!this.accept("(")) throw this.error('"("');
    const items: T[] = [];
    do checkRingSize(items.push(item())); while (this.accept(","));
    if (!this.accept(")")) throw this.error('"," or ")"');
    return items;
  }

  #ring(): (string | number)[][] {
    let width = 0;
    return this.#list(() => {
      const start = this.index, point = this.#point();
      // With a comma lost, two points would pass for one that has a Z and an M.
      if ((width ||= point.length) === point.length) return point;
      this.index = start;
      throw this.error(`a point of ${width} numbers, like the first,`);
    });
  }

  #point(): (string | number)[] {
    const point = [this.#number(), this.#number()];
    while (point.length < 4 && !",)".includes(this.peek())) {
      point.push(this.take(UNUSED_NUMBER) ?? this.#number());
    }
    return point;
  }

  #number(): string | number {
    this.peek();
    const number = this.take(NUMBER);
    if (number === undefined) throw this.error("a number");
    // A number, where it says the same, is far lighter than a string.
    const value = plainNumber(number);
    return Number.isNaN(value) ? number : value;
  }
}
