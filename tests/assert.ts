// The few names of @std/assert that the tests use, over node:assert. To move to JSR, replace this
// file's contents with: export * from "jsr:@std/assert";
import node from "node:assert/strict";

// deno-lint-ignore no-explicit-any
type ErrorClass<E extends Error> = abstract new (...args: any[]) => E;

export function assert(value: unknown, message?: string): asserts value {
  node.ok(value, message ?? "Expected a truthy value");
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  if (message === undefined) node.deepStrictEqual(actual, expected);
  else node.deepStrictEqual(actual, expected, message);
}

export function assertAlmostEquals(actual: number, expected: number, tolerance = 1e-7): void {
  assert(Math.abs(actual - expected) <= tolerance, `${actual} is not close to ${expected}`);
}

export function assertMatch(actual: string, expected: RegExp): void {
  node.match(actual, expected);
}

export function assertStringIncludes(actual: string, expected: string): void {
  assert(actual.includes(expected), `Expected "${actual}" to include "${expected}"`);
}

export function assertThrows<E extends Error = Error>(
  run: () => unknown,
  type?: ErrorClass<E>,
  includes?: string,
): E {
  try {
    run();
  } catch (error) {
    return checked(error, type, includes);
  }
  node.fail("Expected an error");
}

export async function assertRejects<E extends Error = Error>(
  run: () => PromiseLike<unknown>,
  type?: ErrorClass<E>,
  includes?: string,
): Promise<E> {
  try {
    await run();
  } catch (error) {
    return checked(error, type, includes);
  }
  node.fail("Expected a rejection");
}

function checked<E extends Error>(error: unknown, type?: ErrorClass<E>, includes = ""): E {
  if (!(error instanceof (type ?? Error))) throw error;
  assertStringIncludes((error as E).message, includes);
  return error as E;
}
