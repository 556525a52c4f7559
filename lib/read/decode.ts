import { InputError } from "../errors.ts";
import { isEncoding } from "./options.ts";

/** The text of a file. */
export interface Decoded {
  readonly text: string;
  /** Whether the file is not UTF-8 and did not say what it is. Digits are the same either way. */
  readonly guessed?: boolean;
}

/** The first bytes of files that are often given by mistake, with what to do about each. */
const BINARY: [start: string, what: string, advice: string][] = [
  ["PK\x03\x04", "a zip archive or a spreadsheet", "unpack it, or save the sheet as CSV"],
  ["\xd0\xcf\x11\xe0", "an Office document", "save the sheet as CSV"],
  ["\x1f\x8b", "compressed with gzip", "unpack it first"],
  ["%PDF-", "a PDF", "export the plan as SVG"],
  ["\x89PNG", "a PNG picture", "trace the outline and save it as SVG"],
  ["\xff\xd8\xff", "a JPEG picture", "trace the outline and save it as SVG"],
  ["AC10", "a DWG drawing", "save it as ASCII DXF"],
  ["AutoCAD Binary DXF", "binary DXF", "save it as ASCII DXF"],
  ["\0\0\x27\x0a", "a shapefile", "export it as GeoJSON"],
  ["SQLite format", "a GeoPackage or another database", "export it as GeoJSON"],
];

/** Decodes by the byte-order mark, else `encoding`, else the file's declaration, else UTF-8. */
export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const binary = BINARY.find(([start]) => head.startsWith(start));
  if (binary && (binary[0] !== "AC10" || head.includes("\0"))) {
    throw new InputError("syntax", `The file is ${binary[1]}; ${binary[2]}`);
  }
  const known = markedIn(head) ?? encoding ?? declaredIn(head);
  if (known) return { text: new TextDecoder(known).decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    return { text: new TextDecoder("windows-1252").decode(bytes), guessed: true };
  }
}

function markedIn(head: string): string | undefined {
  if (head.startsWith("\xef\xbb\xbf")) return "utf-8";
  if (head.startsWith("\xff\xfe\0\0") || head.startsWith("\0\0\xfe\xff")) {
    throw new InputError("syntax", "The file is in UTF-32; save it as UTF-8");
  }
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(head)) return "utf-16le";
  if (/^(\xfe\xff|\0[^\0]\0[^\0])/.test(head)) return "utf-16be";
}

function declaredIn(head: string): string | undefined {
  const label = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  // A declaration of UTF-16 that can be read byte by byte is false, and UTF-8 is tried anyway.
  return label && !/^utf/i.test(label) && isEncoding(label) ? label : undefined;
}
