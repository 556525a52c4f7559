import { parseXml, XmlElement, XmlError } from "npm:@rgrove/parse-xml@4.2.3";
import { InputError, quote } from "../../errors.ts";
import { tooManyElements } from "../drawn/sheet.ts";
import { checkDepth, countOf, tooMany } from "../limits.ts";

export type { XmlElement };

/** The attributes of an element. */
export type Attributes = Record<string, string | undefined>;

/** The parser builds the whole tree, so its input is measured first. */
const MAX_CHARACTERS = 100_000_000, MAX_TAGS = 1_000_000;

/** The root of an XML text, which must have one of the given names. */
export function rootOf(
  text: string,
  format: string,
  names: readonly string[],
  mostTags = MAX_TAGS,
): XmlElement {
  if (countOf(text, "<") - countOf(text, "</") > mostTags) throw tooManyElements(mostTags);
  if (text.length > MAX_CHARACTERS) {
    throw tooMany(`The ${format}`, MAX_CHARACTERS, "characters", "export the walls alone");
  }
  const root = parse(text, format), name = localName(root);
  if (names.includes(name)) return root;
  const message = `The XML is ${quote(name)} and not ${format}; convert it to GeoJSON, WKT or SVG`;
  throw new InputError("syntax", message);
}

function parse(text: string, format: string): XmlElement {
  const xml = text.trimStart();
  try {
    // The parser expands no entity that a file declares, and so fetches none.
    return parseXml(xml, { ignoreUndefinedEntities: true }).root!;
  } catch (cause) {
    if (cause instanceof RangeError) checkDepth(Infinity);
    if (!(cause instanceof XmlError)) throw cause;
    const line = cause.line + countOf(text.slice(0, text.length - xml.length), "\n");
    const reason = cause.message.replace(/ \(line \d+[^]*/, "").slice(0, 100);
    const place = `Line ${line}, column ${cause.column}`;
    throw new InputError("syntax", `${place}: The ${format} is not well-formed: ${reason}`, {
      cause,
    });
  }
}

export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(":") + 1);
}

export function parentOf({ parent }: XmlElement): XmlElement | undefined {
  return parent instanceof XmlElement ? parent : undefined;
}

/** The elements right within one: all, or those of one local name. */
export function childrenOf(element: XmlElement | undefined, name?: string): XmlElement[] {
  return (element?.children ?? []).filter((child): child is XmlElement =>
    child instanceof XmlElement && (!name || localName(child) === name)
  );
}

/** An element and all those within it, in the order of the file. */
export function elementsIn(element: XmlElement, depth = 1, all: XmlElement[] = []): XmlElement[] {
  checkDepth(depth);
  all.push(element);
  for (const child of childrenOf(element)) elementsIn(child, depth + 1, all);
  return all;
}

/** An attribute under any prefix, as each program chooses its own. */
export function prefixed({ attributes }: XmlElement, name: string): string | undefined {
  for (const key in attributes) if (key.endsWith(`:${name}`)) return attributes[key];
}
