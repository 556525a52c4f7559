/** The cause of an {@linkcode InputError}. Later releases may add codes. */
export type InputErrorCode =
  | "bad-number"
  | "bad-point"
  | "too-few-points"
  | "no-area"
  | "not-simple"
  | "not-on-boundary"
  | "outside"
  | "bad-option"
  | "bad-result"
  | "unguardable"
  | "limit"
  | "budget"
  | "file"
  | "syntax"
  | "ambiguous"
  | "holes"
  | "several-polygons"
  | "no-polygon";

/**
 * Input that cannot be used: `code` tells the cause to a program, `message` to a person.
 *
 * @example
 * ```ts
 * import { InputError, Polygon } from "../mod.ts";
 *
 * try {
 *   Polygon.from([[0, 0], [1, 1]]);
 * } catch (error) {
 *   if (error instanceof InputError) console.log(error.code); // too-few-points
 * }
 * ```
 */
export class InputError extends Error {
  /** The name of the error's class. */
  override name = "InputError";
  /** The cause. */
  readonly code: InputErrorCode;

  /**
   * Makes an error.
   *
   * @param code The cause.
   * @param message The cause, the place and the way out, in one line.
   * @param options The error behind this one, if any.
   */
  constructor(code: InputErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** A short, single-line form of a value, for quoting in a message. */
export function quote(value: unknown): string {
  let text: string;
  try {
    const literal = typeof value === "string" || typeof value === "object";
    text = literal ? JSON.stringify(value) : String(value);
  } catch {
    text = Object.prototype.toString.call(value);
  }
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}
