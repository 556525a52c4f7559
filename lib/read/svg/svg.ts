import { parseXml, XmlElement, XmlError } from "npm:@rgrove/parse-xml@4.2.3";
import { InputError, quote } from "../../errors.ts";
import { MAX_VERTICES } from "../../polygon/vertices.ts";
import { at, type Contents, nameFrom } from "../contents.ts";
import { flatten } from "../curves.ts";
import { checkDepth, tooMany } from "../limits.ts";
import { holeCounts } from "../nesting.ts";
import type { ReadOptions } from "../options.ts";
import { countLines } from "../scanner.ts";
import { Pen } from "./path.ts";
import { type Attributes, drawShape, fitting, lengthOf, SHAPES, viewBoxOf } from "./shapes.ts";
import {
  compose,
  type Exact,
  IDENTITY,
  type Matrix,
  parseTransform,
  translation,
  ZERO,
} from "./transform.ts";

const GROUPS = ["g", "a", "switch"];
const NO_OUTLINE = ["line", "text", "image", "foreignObject"];
/** With `use`, a small file can draw its shapes any number of times. */
const MAX_ELEMENTS = 500_000, MAX_POINTS = 2 * MAX_VERTICES;

/** What an element takes from those round it. */
interface Frame {
  readonly matrix: Matrix;
  readonly viewport?: Exact;
  readonly depth: number;
  /** The attributes of the `use` that draws this element. */
  readonly use?: Attributes;
}

/** Reads the closed shapes of an SVG picture, in the user units of its outermost element. */
export function readSvg(text: string, contents: Contents, options: ReadOptions): void {
  const root = rootOf(text), name = localName(root);
  if (name !== "svg" && !SHAPES.includes(name) && !GROUPS.includes(name)) {
    const message = `The XML is ${quote(name)} and not SVG; convert it to GeoJSON, WKT or SVG`;
    throw new InputError("syntax", message);
  }
  const drawing = new Drawing(root, contents, options);
  drawing.visit(root, { matrix: IDENTITY, depth: 1 });
  if (drawing.excess) throw drawing.excess;
}

function rootOf(text: string): XmlElement {
  const xml = text.trimStart();
  try {
    // The parser expands no entity that a file declares, and so fetches none.
    return parseXml(xml, { ignoreUndefinedEntities: true }).root!;
  } catch (cause) {
    if (cause instanceof RangeError) checkDepth(Infinity);
    if (!(cause instanceof XmlError)) throw cause;
    const line = cause.line + countLines(text.slice(0, text.length - xml.length));
    const reason = cause.message.replace(/ \(line \d+[^]*/, "").slice(0, 100);
    const message = `Line ${line}, column ${cause.column}: The SVG is not well-formed: ${reason}`;
    throw new InputError("syntax", message, { cause });
  }
}

function localName({ name }: XmlElement): string {
  return name.replace(/^svg:/, "");
}

function childrenOf({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child instanceof XmlElement);
}

class Drawing {
  /** Set once the picture is past a limit. It ends the reading, unlike the fault of one shape. */
  excess?: InputError;
  readonly #ids = new Map<string, XmlElement>();
  #elements = 0;
  #points = 0;

  constructor(
    readonly root: XmlElement,
    readonly contents: Contents,
    readonly options: ReadOptions,
  ) {
    this.#index(root, 1);
  }

  #index(element: XmlElement, depth: number): void {
    checkDepth(depth);
    const { id } = element.attributes;
    if (id !== undefined && !this.#ids.has(id)) this.#ids.set(id, element);
    if (localName(element) === "style" && /[{;\s]transform\s*:/.test(element.text)) {
      this.contents.notices.push("The transforms in the style sheet are not applied");
    }
    for (const child of childrenOf(element)) this.#index(child, depth + 1);
  }

  visit(element: XmlElement, outer: Frame): void {
    if (++this.#elements > MAX_ELEMENTS) {
      this.excess ??= tooMany("The picture", MAX_ELEMENTS, "elements", "export the walls alone");
    }
    if (this.excess) return;
    const { contents } = this,
      tag = localName(element),
      attributes: Attributes = element.attributes;
    if (NO_OUTLINE.includes(tag)) return contents.leaveOut(tag);
    const isViewport = tag === "svg" || (tag === "symbol" && outer.use !== undefined);
    if (!isViewport && tag !== "use" && !SHAPES.includes(tag) && !GROUPS.includes(tag)) return;
    const { id, style = "", display } = attributes;
    if (display === "none" || /(?:^|[;\s])display\s*:\s*none/.test(style)) {
      return contents.leaveOut(`hidden ${tag}`);
    }
    const name = nameFrom(attributes["inkscape:label"] ?? outer.use?.id ?? id);
    const label = { name, place: `<${tag}${id ? ` id=${quote(id)}` : ""}>` };
    contents.attempt(label, () => {
      let frame;
      try {
        frame = this.#frameOf(element, outer, isViewport);
        if (SHAPES.includes(tag)) return this.#shape(tag, attributes, frame, label);
        if (tag === "use") return this.#use(attributes, frame);
      } catch (error) {
        throw at(label.place, error);
      }
      for (const child of childrenOf(element)) this.visit(child, frame);
    });
  }

  #frameOf(element: XmlElement, outer: Frame, isViewport: boolean): Frame {
    const attributes: Attributes = element.attributes, { style = "", transform = "" } = attributes;
    const depth = outer.depth + 1;
    checkDepth(outer.depth);
    const moved = attributes["transform-origin"] ?? /transform-origin\s*:([^;]*)/.exec(style)?.[1];
    if (
      /(?:^|[;\s])transform\s*:(?!\s*none)/.test(style) ||
      (transform && /[1-9a-oq-w]/.test(moved ?? ""))
    ) {
      throw new InputError(
        "syntax",
        'CSS transforms are not read; use a plain "transform" attribute',
      );
    }
    let { viewport } = outer, matrix = compose(outer.matrix, parseTransform(transform));
    if (!isViewport) return { matrix, viewport, depth };

    const box = viewBoxOf(attributes), sized = { ...attributes };
    for (const key of ["width", "height"]) sized[key] = outer.use?.[key] ?? attributes[key];
    if (element === this.root) {
      const fixed = (key: string): boolean =>
        /^[\d.]+(?:px|in|cm|mm|pt|pc)?$/.test(sized[key] ?? "");
      const sides = box?.slice(2) ??
        ["width", "height"].map((key) => fixed(key) ? lengthOf(sized, key) : null);
      return { matrix, depth, viewport: sides[0] && sides[1] ? [sides[0], sides[1]] : undefined };
    }
    const [width, height] = ["width", "height"]
      .map((key, i) => lengthOf(sized, key, viewport?.[i]) ?? viewport?.[i]);
    matrix = compose(matrix, shiftOf(attributes, viewport));
    viewport = width && height && [width, height];
    if (!box) return { matrix, viewport, depth };
    if (!viewport) throw new InputError("syntax", 'A "viewBox" needs a "width" and a "height"');
    matrix = compose(matrix, fitting(box, viewport, attributes.preserveAspectRatio));
    return { matrix, viewport: [box[2], box[3]], depth };
  }

  #use(use: Attributes, frame: Frame): void {
    const link = use.href ?? use["xlink:href"] ?? "";
    const target = link.startsWith("#") && this.#ids.get(link.slice(1));
    if (!target) return this.contents.leaveOut("use of a shape outside the file");
    this.visit(target, {
      ...frame,
      matrix: compose(frame.matrix, shiftOf(use, frame.viewport)),
      use,
    });
  }

  #shape(tag: string, attributes: Attributes, frame: Frame, label: { name?: string }): void {
    const pen = new Pen(frame.matrix), { contents } = this, rings = [];
    try {
      drawShape(tag, attributes, pen, frame.viewport);
    } finally {
      for (const { trace } of pen.subpaths) this.#count(trace.length);
    }
    if (pen.subpaths.length === 0) contents.leaveOut(`empty ${tag}`);
    for (const { trace, closed } of pen.subpaths) {
      if (this.excess) return;
      if (!closed) contents.leaveOut(`open ${tag}`);
      else {
        rings.push(flatten(trace, this.options.tolerance));
        this.#count(rings.at(-1)!.ring.length - trace.length);
      }
    }
    for (const [i, holes] of holeCounts(rings.map(({ ring }) => ring)).entries()) {
      if (holes !== null) contents.outlines.push({ ...label, ...rings[i], holes, yDown: true });
    }
  }

  #count(points: number): void {
    if ((this.#points += points) <= MAX_POINTS) return;
    this.excess ??= tooMany("The picture", MAX_POINTS, "points", "export the walls alone");
  }
}

function shiftOf(attributes: Attributes, viewport?: Exact): Matrix {
  const [x, y] = ["x", "y"].map((key, i) => lengthOf(attributes, key, viewport?.[i]));
  return x || y ? translation(x ?? ZERO, y ?? ZERO) : IDENTITY;
}
