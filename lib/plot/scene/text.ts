// Text is measured without a font at hand, so that a figure comes out the same everywhere.

/** The fonts asked of a browser. A PNG uses DejaVu Sans Condensed, which is about as wide. */
export const FONT = "Helvetica, Arial, sans-serif";

/** The width of a line in pixels, erring on the wide side. */
export function widthOf(text: string, size: number, bold = false): number {
  let ems = 0;
  for (const char of text) {
    if (/[ijlft.,:;'′|!()[\] ]/.test(char)) ems += 0.33;
    else if (/[mwMW@%=+<>≤≥×−→]/.test(char)) ems += 0.85;
    else if (/[A-Z]/.test(char)) ems += 0.68;
    else if (/[₀-₉]/.test(char)) ems += 0.38;
    else ems += char > "\u2e7f" ? 1 : 0.56;
  }
  return ems * size * (bold ? 1.12 : 1);
}

/** One line of text, without the characters that XML cannot hold. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, " ").replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

/** A word in parts that each keep within `width`. */
function broken(word: string, width: number, size: number, bold: boolean): string[] {
  const parts = [""];
  let used = 0;
  for (const char of word) {
    const more = widthOf(char, size, bold);
    if (used > 0 && used + more > width) {
      parts.push("");
      used = 0;
    }
    parts[parts.length - 1] += char;
    used += more;
  }
  return parts;
}

/** Breaks text at its newlines, and where a line would pass `width`: between words if it can. */
export function wrap(text: string, width: number, size: number, bold = false): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split("\n").filter(Boolean)) {
    const words = printable(paragraph).split(" ").flatMap((word) =>
      broken(word, width, size, bold)
    );
    let line = "";
    for (const word of words) {
      const longer = line ? `${line} ${word}` : word;
      const full = line !== "" && widthOf(longer, size, bold) > width;
      if (full) lines.push(line);
      line = full ? word : longer;
    }
    lines.push(line);
  }
  return lines;
}

/** A letter with a subscript, such as p₁₂. */
export function indexed(letter: string, index: number): string {
  return letter + `${index}`.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}

/**
 * Text that Vega will parse as a string. It takes "if" or "constructor", quoted or not, for a
 * name.
 */
export function literal(text: string): string {
  return text === "if" || text in Object.prototype ? `${text} ` : printable(text);
}

/** Text that may stand between the tags of XML or HTML. */
export function escaped(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
