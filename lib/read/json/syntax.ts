// JSON.parse rounds every number to a double, and Node 20 gives its reviver no source text.
import { InputError, quote } from "../../errors.ts";
import { plainNumber } from "../../exact/rational.ts";
import { checkDepth, checkRingSize } from "../limits.ts";
import { Scanner } from "../scanner.ts";

const NUMBER = /[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?(?![\d.+-])/y;
/** With what Python writes for numbers that JSON lacks: harmless outside the coordinates. */
const WORD = /true|false|null|NaN|-?Infinity/y;
const WORDS: Record<string, unknown> = { true: true, false: false, null: null };
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/g;
const COMMENT = /(?:\/\/|#).*|\/\*[^]*?\*\//y;

/**
 * Parses the JSON values of a text, one after another. A number that no double prints as is kept
 * as a string. Comments, a last comma and Python's tuples are allowed, as they leave no doubt.
 */
export function parseJsonValues(text: string, firstLine = 1): unknown[] {
  return new JsonScanner(text, "JSON", firstLine).values();
}

class JsonScanner extends Scanner {
  values(): unknown[] {
    const values = [];
    while (this.peek() !== "") {
      if (!"[({".includes(this.peek())) throw this.error('"[" or "{"');
      checkRingSize(values.push(this.#value(1)));
      this.accept(",");
    }
    return values;
  }

  override peek(): string {
    for (;;) {
      const next = super.peek();
      if ((next !== "/" && next !== "#") || this.take(COMMENT) === undefined) return next;
    }
  }

  #value(depth: number): unknown {
    const next = this.peek();
    if (next === '"') return this.#string();
    if (next === "[" || next === "(" || next === "{") {
      checkDepth(depth);
      this.index++;
      return next === "{" ? this.#object(depth) : this.#list(depth, next === "[" ? "]" : ")");
    }
    const number = this.take(NUMBER);
    if (number !== undefined) {
      const value = plainNumber(number);
      return Number.isNaN(value) ? number : value;
    }
    const word = this.take(WORD);
    if (word === undefined) throw this.error("a value");
    return word in WORDS ? WORDS[word] : Number(word);
  }

  #list(depth: number, close: string): unknown[] {
    const list: unknown[] = [];
    while (!this.accept(close)) {
      checkRingSize(list.push(this.#value(depth + 1)));
      if (!this.accept(",") && this.peek() !== close) throw this.error(`"," or "${close}"`);
    }
    // A list that grew keeps room for 17 items, which for millions of pairs is most of the memory.
    return list.length === 2 ? [list[0], list[1]] : list;
  }

  #object(depth: number): Record<string, unknown> {
    const object: Record<string, unknown> = {};
    while (!this.accept("}")) {
      if (this.peek() !== '"') throw this.error("a key in double quotes");
      const key = this.#string();
      if (Object.hasOwn(object, key) && (typeof object[key] === "object" || /^[xy]$/.test(key))) {
        const message = `${this.place()}: The key ${quote(key)} appears twice; remove one`;
        throw new InputError("ambiguous", message);
      }
      if (!this.accept(":")) throw this.error('":"');
      const value = this.#value(depth + 1);
      if (key !== "__proto__") object[key] = value;
      if (!this.accept(",") && this.peek() !== "}") throw this.error('"," or "}"');
    }
    return object;
  }

  #string(): string {
    const { text, index: start } = this;
    let end = start + 1, escaped = false;
    for (let code; (code = text.charCodeAt(end)) !== 0x22; end++) {
      if (end >= text.length || code === 0x0a) throw this.error("a string with a closing quote");
      if (code === 0x5c) [escaped, end] = [true, end + 1];
    }
    const written = text.slice(start + 1, end);
    this.index = end + 1;
    // A stray backslash, from a Windows path or a misread code page, is kept: no number is in doubt.
    return escaped ? written.replace(ESCAPE, (escape) => JSON.parse(`"${escape}"`)) : written;
  }
}
