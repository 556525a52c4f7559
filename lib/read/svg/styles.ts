// The part of CSS that decides whether a shape is seen, and where.
import { childrenOf, localName, parentOf, type XmlElement } from "../xml/xml.ts";

/** The values of properties, by their names. */
export type Style = Record<string, string | undefined>;

/** The properties that an element takes from its parent, and the others that are read. */
export const INHERITED = [
  "visibility",
  "fill",
  "stroke",
  "stroke-width",
  "fill-opacity",
  "stroke-opacity",
];
const PROPERTIES = [
  ...INHERITED,
  "display",
  "opacity",
  "clip-path",
  "mask",
  "transform",
  "transform-origin",
  "transform-box",
];
const MOVES_OR_HIDES = /(?:^|[{;\s])(?:transform[\w-]*|display|visibility)\s*:/;
const COMPOUND = /^(?:\*|[a-z][\w-]*)?(?:[.#][-\w\u00a0-\uffff]+)*$/i;
/** States that a picture at rest is not in. */
const STATE = /:(?:hover|focus|active|target|visited|checked)/;

interface Declaration {
  readonly property: string;
  readonly value: string;
  /** Of two declarations, the one with the greater weight wins, or else the later. */
  readonly weight: number;
  readonly order: number;
}

interface Rule {
  /** The compound selectors and the combinator ">", from the subject outwards. */
  readonly steps: readonly string[];
  readonly declarations: readonly Declaration[];
}

const INLINE = 1e9, IMPORTANT = 2e9;

/** The style sheets of a picture. */
export class Styles {
  /** Whether a rule that could move or hide a shape was beyond this reader. */
  isPartial = false;
  /** By the last name in the selector's subject, such as ".wall". */
  readonly #rules = new Map<string, Rule[]>();
  #order = 0;

  add(sheet: string): void {
    let depth = 0, start = 0, selectors = "";
    const text = sheet.replace(/\/\*[^]*?(?:\*\/|$)/g, "");
    for (const { 0: mark, index } of text.matchAll(/[{};]/g)) {
      if (mark === "{" && depth++ === 0) selectors = text.slice(start, index).trim();
      else if (mark === "}" && depth > 0 && --depth === 0) {
        this.#rule(selectors, text.slice(start, index));
      } else if (depth > 0) continue;
      start = index + 1;
    }
  }

  #rule(selectors: string, body: string): void {
    if (/^@(?:[\w-]*keyframes|font-face)/.test(selectors)) return;
    for (const selector of selectors.split(",").filter((selector) => !STATE.test(selector))) {
      const steps = selector.replaceAll(">", " > ").trim().split(/\s+/).reverse();
      if (body.includes("{") || !steps.every((step) => step === ">" || COMPOUND.test(step))) {
        this.isPartial ||= MOVES_OR_HIDES.test(body);
        continue;
      }
      const weight = steps.flatMap(namesIn)
        .reduce((sum, name) => sum + (name[0] === "#" ? 1e6 : name[0] === "." ? 1e3 : 1), 1);
      const rule = { steps, declarations: declarationsIn(body, weight, this.#order++) };
      const key = namesIn(steps[0]).at(-1) ?? "*";
      if (rule.declarations.length === 0) continue;
      if (!this.#rules.get(key)?.push(rule)) this.#rules.set(key, [rule]);
    }
  }

  /** The values that an element's attributes, the sheets and its `style` give it. */
  of(element: XmlElement): Style {
    const { attributes } = element, style: Style = {};
    for (const property of PROPERTIES) style[property] = attributes[property]?.trim();
    const rules = this.#rules.size === 0 ? [] : ["*", ...namesOf(element)]
      .flatMap((key) => this.#rules.get(key) ?? []).filter(({ steps }) => matches(element, steps));
    const declarations = [
      ...rules.flatMap((rule) => rule.declarations),
      ...declarationsIn(attributes.style ?? "", INLINE, 0),
    ].sort((a, b) => a.weight - b.weight || a.order - b.order);
    for (const { property, value } of declarations) style[property] = value;
    return style;
  }
}

function declarationsIn(body: string, weight: number, order: number): Declaration[] {
  return body.split(";").flatMap((declaration) => {
    const colon = declaration.indexOf(":");
    const property = declaration.slice(0, Math.max(colon, 0)).trim().toLowerCase();
    if (!PROPERTIES.includes(property)) return [];
    const [value, flag] = declaration.slice(colon + 1).split("!");
    return [{ property, value: value.trim(), weight: weight + (flag ? IMPORTANT : 0), order }];
  });
}

/** "rect.wall#a" has "rect", ".wall" and "#a". */
function namesIn(compound: string): string[] {
  return compound.match(/[.#]?[^.#*>]+/g) ?? [];
}

function namesOf(element: XmlElement): string[] {
  const { id, class: classes = "" } = element.attributes;
  return [localName(element), `#${id}`, ...classes.split(/\s+/).map((name) => `.${name}`)];
}

function matches(subject: XmlElement, steps: readonly string[]): boolean {
  let element: XmlElement | undefined = subject;
  for (const [i, step] of steps.entries()) {
    if (step === ">") continue;
    const fits = (other: XmlElement): boolean =>
      namesIn(step).every((name) => namesOf(other).includes(name));
    while (element && !fits(element)) {
      if (i === 0 || steps[i - 1] === ">") return false;
      element = parentOf(element);
    }
    if (!element) return false;
    element = parentOf(element);
  }
  return true;
}

/** The child of a `switch` that a viewer in English shows. */
export function chosenChild(element: XmlElement): XmlElement[] {
  return childrenOf(element).filter((child) => {
    const { requiredExtensions, systemLanguage = "en" } = child.attributes;
    return !/^(?:title|desc|metadata)$/.test(localName(child)) &&
      requiredExtensions === undefined &&
      /(?:^|,)\s*en\b/.test(systemLanguage);
  }).slice(0, 1);
}
