// Checks of what users pass, which in a notebook no compiler has seen.
import { InputError, quote } from "./errors.ts";
import { grouped } from "./text.ts";

/** What a value must be: in words, and as a test. */
export type Rule = readonly [expected: string, test: (value: unknown) => boolean];

/** A rule for every option of `T`, so that a new option cannot go unchecked. */
export type Rules<T> = Record<keyof T, Rule>;

export const TEXT: Rule = ["text", (value) => typeof value === "string"];
export const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
export const FUNCTION: Rule = ["a function", (value) => typeof value === "function"];
export const POSITIVE: Rule = [
  "a number above 0",
  (value) => Number.isFinite(value) && (value as number) > 0,
];
/** For a value that is checked where it is used, such as a point. */
export const ANYTHING: Rule = ["anything", () => true];
export const PIXELS = wholeNumber(100, 4000);

/** The rules for `WorkOptions`. `withProgress` checks the budget. */
export const WORK: Rules<{ progress: unknown; timeBudget: unknown }> = {
  progress: ["a function, true or false", (value) => FUNCTION[1](value) || FLAG[1](value)],
  timeBudget: ANYTHING,
};

export function wholeNumber(least: number, most: number): Rule {
  return [
    `a whole number from ${grouped(least)} to ${grouped(most)}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  ];
}

export function oneOf(...choices: readonly unknown[]): Rule {
  return [choices.map(quote).join(" or "), (value) => choices.includes(value)];
}

/** An array whose items all keep a rule. */
export function listOf([expected, test]: Rule): Rule {
  return [`an array, each item ${expected}`, (value) => Array.isArray(value) && value.every(test)];
}

/** Throws unless a value keeps its rule. */
export function demand(name: string, value: unknown, [expected, test]: Rule): void {
  if (test(value)) return;
  throw new InputError("bad-option", `Expected ${name} to be ${expected}, found ${shown(value)}`);
}

/** Throws unless a value is missing or keeps its rule. */
export function check(name: string, value: unknown, rule: Rule): void {
  if (value !== undefined) demand(name, value, rule);
}

/**
 * Throws unless each option is known and keeps its rule. One that is `undefined` counts as not
 * given. `of` names the option that holds these, such as "camera"; `advice` is the way out when
 * `options` is no object of options at all.
 */
export function checkOptions<T>(
  options: T,
  rules: Rules<T>,
  { of, advice }: { of?: string; advice?: string } = {},
): void {
  const names = Object.keys(rules), where = of ? ` for ${of}` : "";
  if (!isRecord(options)) {
    const wayOut = advice ?? `the options are ${names.join(", ")}`;
    const message = `Expected an object of options${where}, found ${shown(options)}; ${wayOut}`;
    throw new InputError("bad-option", message);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      const message = `Unknown option ${quote(name)}${where}; the options are ${names.join(", ")}`;
      throw new InputError("bad-option", message);
    }
    check(of ? `${of}.${name}` : name, value, rules[name as keyof T]);
  }
}

/** No options in place of the index that `map` passes, as in `results.map(verify)`. */
export function unlessIndex<T>(options: Partial<T>): Partial<T> {
  return typeof options === "number" ? {} : options;
}

/**
 * For the constructor of a class that only the library builds. It calls this when its arguments
 * are not the library's own: `if (!(boundary instanceof Boundary)) refuseNew("Polygon", ...)`.
 */
export function refuseNew(className: string, wayOut: string): never {
  throw new InputError("bad-option", `A ${className} is not made with new; use ${wayOut}`);
}

/** Whether a value is a bag of fields, and no list, promise or value that describes itself. */
function isRecord(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return !(Symbol.iterator in value) && !(value instanceof Promise) && !describesItself(value);
}

function describesItself(value: unknown): boolean {
  return value instanceof Object && typeof value !== "function" && !Array.isArray(value) &&
    typeof value.toString === "function" && value.toString !== Object.prototype.toString;
}

/** A value as a message shows it: one of the library's by its description, not by its fields. */
export function shown(value: unknown): string {
  if (value instanceof Promise) return "a promise, which needs an await";
  return describesItself(value) ? `${value}`.split("\n")[0].slice(0, 80) : quote(value);
}
