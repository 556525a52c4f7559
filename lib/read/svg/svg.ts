import { quote } from "../../errors.ts";
import { Point } from "../../exact/point.ts";
import { at, type Contents, nameFrom } from "../contents.ts";
import { compose } from "../drawn/affine.ts";
import type { Subpath } from "../drawn/curves.ts";
import { Pen } from "../drawn/pen.ts";
import { checkPoints, type Ink, MAX_ELEMENTS, Sheet } from "../drawn/sheet.ts";
import { checkDepth } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import { boxArea, boxOf, signedArea } from "../rings.ts";
import {
  childrenOf,
  elementsIn,
  localName,
  parentOf,
  prefixed,
  rootOf,
  type XmlElement,
} from "../xml/xml.ts";
import { type Frame, frameOf, layerNames, OUTERMOST, shiftOf } from "./frame.ts";
import { drawShape, SHAPES } from "./shapes.ts";
import { chosenChild, type Style, Styles } from "./styles.ts";
import { NUMBER } from "./transform.ts";

const GROUPS = ["g", "a", "switch"];
const NO_OUTLINE = ["image", "foreignObject"];
const PAPER = /^(?:white|#f{3}|#f{6}|rgb\((?:\s*(?:255|100%)[\s,]*){3}\)|light-dark\(#f{6},.*)$/i;
const CLIP = "A shape that is clipped or masked is taken whole";
const DRIFT = "A path's rounded steps end just beside its start, and were led back to it";

/** Reads the lines and shapes of an SVG picture, in the user units of its outermost element. */
export function readSvg(text: string, contents: Contents, options: ReadOptions): void {
  const root = rootOf(text, "SVG", ["svg", ...SHAPES, ...GROUPS], MAX_ELEMENTS);
  const sheet = new Sheet(contents, options.tolerance);
  new Picture(root, sheet).visit(root, OUTERMOST);
  sheet.finish();
}

/** An element's name in SVG, or "" if its prefix stands for another language. */
function tagOf(element: XmlElement): string {
  const [prefix, name] = element.name.split(":");
  if (name === undefined) return prefix;
  let space;
  for (let e: XmlElement | undefined = element; e && !space; e = parentOf(e)) {
    space = e.attributes[`xmlns:${prefix}`];
  }
  return (space ? space === "http://www.w3.org/2000/svg" : prefix === "svg") ? name : "";
}

class Picture {
  readonly #ids = new Map<string, XmlElement>();
  readonly #styles = new Styles();
  /** The area of the page, once the outermost element is read. */
  #page?: number;

  constructor(root: XmlElement, readonly sheet: Sheet) {
    for (const element of elementsIn(root)) {
      const { id } = element.attributes;
      if (id !== undefined && !this.#ids.has(id)) this.#ids.set(id, element);
      if (localName(element) === "style") this.#styles.add(element.text);
    }
    checkPoints(this.#numbersIn(root, new Map(), 1) / 2);
    if (this.#styles.isPartial) {
      sheet.contents.notices.push(
        "Some rules of the style sheet that move or hide shapes are not applied",
      );
    }
  }

  /** How many numbers drawing an element would read, which is far quicker to tell than to do. */
  #numbersIn(element: XmlElement, known: Map<XmlElement, number>, depth: number): number {
    checkDepth(depth);
    let count = known.get(element) ?? 0;
    if (known.has(element)) return count;
    const { d = "", points = "" } = element.attributes, number = new RegExp(NUMBER, "g");
    for (const data of [d, points]) while (number.test(data)) checkPoints(++count / 2);
    const target = tagOf(element) === "use" && this.#targetOf(element);
    for (const part of target ? [target] : childrenOf(element)) {
      count += this.#numbersIn(part, known, depth + 1);
    }
    known.set(element, count);
    return count;
  }

  #targetOf(use: XmlElement): XmlElement | undefined {
    const link = use.attributes.href ?? prefixed(use, "href") ?? "";
    return link.startsWith("#") ? this.#ids.get(link.slice(1)) : undefined;
  }

  visit(element: XmlElement, outer: Frame): void {
    const { sheet } = this, kind = tagOf(element), { id } = element.attributes;
    sheet.visit();
    if (NO_OUTLINE.includes(kind)) return sheet.contents.leaveOut(kind);
    const isViewport = kind === "svg" || (kind === "symbol" && outer.use !== undefined);
    const isShape = SHAPES.includes(kind);
    if (!isViewport && !isShape && !["use", "text", ...GROUPS].includes(kind)) return;
    const style = this.#styles.of(element);
    if (style.display === "none") return sheet.contents.leaveOut(`hidden ${kind}`);

    const layers = [...parentOf(element) ? layerNames(element, !isShape) : [], ...outer.layers];
    const group = outer.layers.find((name) => !/^layer[ _]?\d*$/i.test(name));
    const ink: Ink = {
      kind,
      name: nameFrom(prefixed(element, "label") ?? outer.use?.id ?? id) ?? group,
      place: `<${kind}${id ? ` id=${quote(id)}` : ""}>`,
      layers: layers.length > 0 ? layers : undefined,
      isDetail: kind === "line" || kind === "text",
      yDown: true,
    };
    sheet.attempt(ink, () => {
      let frame;
      try {
        frame = { ...frameOf(element, style, outer, isViewport), layers };
        this.#page ??= frame.viewport?.reduce((area, side) => area * side.toNumber(), 1) ??
          Infinity;
        if (kind === "use") return this.#use(element, frame);
        if (isShape || kind === "text") return this.#draw(element, frame, ink);
      } catch (error) {
        throw at(ink.place, error);
      }
      const children = kind === "switch" ? chosenChild(element) : childrenOf(element);
      for (const child of children) this.visit(child, frame);
    });
  }

  #use(element: XmlElement, frame: Frame): void {
    const use = element.attributes, target = this.#targetOf(element);
    if (!target) return this.sheet.contents.leaveOut("use of a shape outside the file");
    const matrix = compose(frame.matrix, shiftOf(use, frame.viewport));
    this.visit(target, { ...frame, matrix, use });
  }

  #draw(element: XmlElement, { matrix, viewport, paint }: Frame, ink: Ink): void {
    const { sheet } = this, { kind } = ink;
    const isHidden = /^(?:hidden|collapse)$/.test(paint.visibility ?? "");
    if (isHidden) sheet.contents.leaveOut(`hidden ${kind}`);
    if (kind === "text") {
      if (isHidden) return;
      const { x = "0", y = "0" } = { ...childrenOf(element)[0]?.attributes, ...element.attributes };
      sheet.write(element.text, [parseFloat(x), parseFloat(y)], matrix);
      return sheet.contents.leaveOut(kind);
    }
    const pen = new Pen(matrix);
    drawShape(kind, element.attributes, pen, viewport);
    const { subpaths } = pen, hasRing = subpaths.some(({ closed }) => closed);
    const isFilled = isPainted(paint, "fill", "black"),
      isStroked = isPainted(paint, "stroke", "none");
    // Filling closes a subpath, but a stroke shows the viewer where the wall really ends.
    if (isFilled && (hasRing || !isStroked)) {
      for (const subpath of subpaths) subpath.closed ||= enclosesArea(subpath);
    }
    const [a, b, c, d] = matrix.map((value) => value.toNumber());
    const width = parseFloat(paint["stroke-width"] ?? "1") * Math.sqrt(Math.abs(a * d - b * c));
    const isPaper = !isStroked && PAPER.test(paint.fill ?? "") && this.#coversPage(subpaths);
    sheet.draw(subpaths, {
      ...ink,
      isHidden,
      isDetail: !hasRing,
      stroke: isStroked && Number.isFinite(width) ? width : undefined,
      notices: [...pen.drifted ? [DRIFT] : [], ..."clip" in paint ? [CLIP] : []],
      backdrop: isPaper ? "page rectangle" : isFilled || isStroked ? undefined : "unpainted shape",
    });
  }

  #coversPage(subpaths: readonly Subpath[]): boolean {
    const corners = subpaths.length === 1 ? cornersOf(subpaths[0]) : [];
    return Math.abs(signedArea(corners)) >= 0.98 * Math.max(this.#page!, boxArea(boxOf(corners)));
  }
}

function isPainted(paint: Style, part: "fill" | "stroke", otherwise: string): boolean {
  const isClear = [paint.opacity, paint[`${part}-opacity`]].some((o) => parseFloat(o ?? "") === 0);
  return !isClear && !/^(?:none|transparent)$/i.test(paint[part] ?? otherwise);
}

function cornersOf({ trace }: Subpath): Point[] {
  return trace.filter((part) => part instanceof Point);
}

function enclosesArea(subpath: Subpath): boolean {
  const corners = cornersOf(subpath);
  return corners.length < subpath.trace.length || signedArea(corners) !== 0;
}
