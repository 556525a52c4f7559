import { InputError, quote } from "../errors.ts";
import { countOf } from "./limits.ts";

/** A cursor in a text, for the parsers of nested formats. */
export class Scanner {
  index = 0;

  /** `firstLine` is the line of the file on which the text starts. */
  constructor(readonly text: string, readonly format: string, readonly firstLine = 1) {}

  /** Moves past a match of a sticky pattern and returns it. */
  take(pattern: RegExp): string | undefined {
    const start = pattern.lastIndex = this.index;
    if (!pattern.test(this.text)) return undefined;
    return this.text.slice(start, this.index = pattern.lastIndex);
  }

  /** Moves past white space and returns the next character, or "" at the end. */
  peek(): string {
    const { text } = this;
    for (let code; (code = text.charCodeAt(this.index)) <= 32 || code === 0xa0;) this.index++;
    return text.charAt(this.index);
  }

  /** Moves past a character if it comes next. */
  accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.index++;
    return true;
  }

  /** The place of the cursor, for a message. */
  place(): string {
    const { text, index } = this, before = text.slice(0, index);
    const column = index - before.lastIndexOf("\n");
    return `Line ${this.firstLine + countOf(before, "\n")}, column ${column}`;
  }

  /** The error for something other than `expected` at the cursor. */
  error(expected: string): InputError {
    const found = this.peek() === ""
      ? "the end; is it cut short?"
      : quote(this.text.slice(this.index, this.index + 20).split("\n")[0]);
    const message = `${this.place()}: Expected ${expected} in the ${this.format}, found ${found}`;
    return new InputError("syntax", message);
  }
}
