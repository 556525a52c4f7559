import { Scanner } from "../scanner.ts";

const COUNT = /\d+(?![^\s#])/y;
const NUMBER = /[-+]?(?:\d+\/\d+|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)(?![^\s#])/y;
const COMMENT = /(?:#|\/\/).*/y;
const REST_OF_LINE = /.*/y;

/** Numbers between white space and comments. */
export class Tokens extends Scanner {
  atEnd(): boolean {
    while (this.peek() !== "") if (this.take(COMMENT) === undefined) return false;
    return true;
  }

  /** Whether a sticky pattern matches at the next token. */
  sees(pattern: RegExp): boolean {
    this.atEnd();
    pattern.lastIndex = this.index;
    return pattern.test(this.text);
  }

  count(expected: string): number {
    return Number(this.#next(COUNT, () => expected));
  }

  pair(expected: () => string): string[] {
    return [this.#next(NUMBER, expected), this.#next(NUMBER, expected)];
  }

  skipLine(): void {
    this.take(REST_OF_LINE);
  }

  #next(pattern: RegExp, expected: () => string): string {
    const token = this.atEnd() ? undefined : this.take(pattern);
    if (token === undefined) throw this.error(expected());
    return token;
  }
}
