// deno-lint-ignore-file no-control-regex
import { InputError } from "../errors.ts";
import { isEncoding } from "./options.ts";

/** The text of a file. */
export interface Decoded {
  readonly text: string;
  /** Whether the file is not UTF-8 and did not say what it is. Digits are the same either way. */
  readonly guessed?: boolean;
}

/** The first bytes of the files that are no text, yet are read. */
const PACKED = /^(?:PK\x03\x04|\x1f\x8b|\0\0\x27\x0a)/;

const POTRACE = "potrace --svg --alphamax 0 --blacklevel 0.9 --output plan.svg";
/** The first bytes of files that are not read, with what to do about each. */
const FOREIGN: [start: RegExp, what: string, advice: string][] = [
  [PACKED, "an archive or a shapefile", "only readPlan and readPolygon open those, by their path"],
  [/^\xd0\xcf\x11\xe0/, "an old Office document", "save the sheet as .xlsx or CSV"],
  [/^%PDF-/, "a PDF", "convert it: pdftocairo -svg FILE plan.svg"],
  [
    /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM....\0\0\0\0|RIFF....WEBP)/s,
    "an image",
    `trace it, with ImageMagick: convert FILE pgm:- | ${POTRACE}`,
  ],
  [/^P[1-6]\s+(?:#.*\s+)*\d+\s+\d+\s+[^]/, "an image", `trace it: ${POTRACE} FILE`],
  [/^AC10\d\d\0/, "a DWG drawing", "save it as ASCII DXF, or convert it: dwg2dxf FILE"],
  [/^AutoCAD Binary DXF/, "binary DXF", "save it as ASCII DXF"],
  [/^SQLite format/, "a GeoPackage", "convert it: ogr2ogr plan.geojson FILE"],
  [
    /^\0\0\0..\tOSMHeader|^[^]*?<osm[\s>]/s,
    "OpenStreetMap data",
    "convert it: ogr2ogr plan.geojson FILE multipolygons",
  ],
];

/** The code pages that a DXF file may name, and whose label is not "windows-" and the number. */
const CODE_PAGES: Record<string, string> = {
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
};

function headOf(bytes: Uint8Array, length: number): string {
  return String.fromCharCode(...bytes.subarray(0, length));
}

/** Whether a file is an archive or a shapefile. */
export function isPacked(bytes: Uint8Array): boolean {
  return PACKED.test(headOf(bytes, 4));
}

/** Throws if a file, or a text, starts like one in a format that is not read. */
export function refuseForeign(head: string): void {
  const [, what, advice] = FOREIGN.find(([start]) => start.test(head)) ?? [];
  if (what) throw new InputError("syntax", `The file is ${what}; ${advice}`);
}

/** Decodes by the byte-order mark, else `encoding`, else the file's declaration, else UTF-8. */
export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  const head = headOf(bytes, 2000);
  refuseForeign(head.slice(0, 200));
  const known = markedIn(head) ?? encoding ?? declaredIn(head);
  if (known) return { text: new TextDecoder(known).decode(bytes) };
  // A decoder that throws at a bad byte takes three times the memory.
  const text = new TextDecoder().decode(bytes);
  if (!text.includes("\ufffd") || isUtf8(bytes)) return { text };
  const page = codePageIn(head);
  return { text: new TextDecoder(page ?? "windows-1252").decode(bytes), guessed: !page };
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    return !!new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return false;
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

/** Newer DXF files are UTF-8 whatever page they name, so this is for those that are not. */
function codePageIn(head: string): string | undefined {
  const number = /\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)(\d+)/i.exec(head)?.[1];
  const labels = number ? [CODE_PAGES[number], `windows-${number}`, `cp${number}`] : [];
  return labels.find((label) => label && isEncoding(label));
}
