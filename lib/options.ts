// Checks of what users pass, which in a notebook no compiler has seen.
import { InputError, quote } from "./errors.ts";

/** What an option must be: in words, and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

export const TEXT: Rule = ["text", (value) => typeof value === "string"];
export const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
export const ANYTHING: Rule = ["anything", () => true];
export const PIXELS = wholeNumber(100, 4000);
export const COLOR: Rule = [
  'a colour such as "teal" or "#0072b2"',
  (value) => typeof value === "string" && /^([a-z]{3,20}|#[\da-f]{3}|#[\da-f]{6})$/i.test(value),
];

export function wholeNumber(least: number, most: number): Rule {
  return [
    `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  ];
}

/** Throws unless a value is missing or keeps its rule. */
export function check(name: string, value: unknown, [expected, test]: Rule): void {
  if (value === undefined || test(value)) return;
  throw new InputError("bad-option", `Expected ${name} to be ${expected}, found ${quote(value)}`);
}

/** Throws unless each option is known and keeps its rule. */
export function checkOptions<T>(options: T, rules: Record<keyof T, Rule>): void {
  if (
    options === null || typeof options !== "object" ||
    Object.getPrototypeOf(options) !== Object.prototype
  ) {
    const found = typeof options === "object" && !Array.isArray(options)
      ? `${options}`
      : quote(options);
    const message =
      `Expected an object of options, found ${found}; put things to draw in one array`;
    throw new InputError("bad-option", message);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const message = `Unknown option ${quote(name)}; the options are ${
        Object.keys(rules).join(", ")
      }`;
      throw new InputError("bad-option", message);
    }
    check(name, value, rules[name as keyof T]);
  }
}
