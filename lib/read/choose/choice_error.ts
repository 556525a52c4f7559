import { InputError, type InputErrorCode, quote } from "../../errors.ts";
import { grouped } from "../../text.ts";
import type { Plan } from "./plan.ts";
import type { Floor } from "./survey.ts";

/** The most floors that a message lists. */
const LISTED = 5;

/** A file that does not say which floor it means. The command line and notebooks show its plan. */
export class ChoiceError extends InputError {
  readonly #plan: Plan;
  readonly #reason: string;
  readonly #floors: readonly Floor[];

  constructor(code: InputErrorCode, reason: string, plan: Plan, floors = plan.floors) {
    const entries = floors.slice(0, LISTED).map(({ name, area, rings, options }) => {
      const fields = Object.entries(options).map(([key, value]) => `${key}: ${quote(value)}`);
      const size = rings.length > 0 ? `area ${roughly(area)}` : "unreadable";
      return `{ ${fields.join(", ")} } (${name === undefined ? "" : `${quote(name)}, `}${size})`;
    });
    if (floors.length > LISTED) entries.push(`and ${grouped(floors.length - LISTED)} more`);
    super(code, floors.length > 0 ? `${reason}. Choose with ${entries.join(", ")}` : reason);
    this.#plan = plan;
    this.#reason = reason;
    this.#floors = floors;
  }

  get plan(): Plan {
    return this.#plan;
  }

  /** The message without its list. */
  get reason(): string {
    return this.#reason;
  }

  /** Those to choose from, the likeliest first. */
  get floors(): readonly Floor[] {
    return this.#floors;
  }
}

/** A size to three digits. */
export function roughly(size: number): string {
  const rounded = Number(size.toPrecision(3));
  return rounded >= 1000 && rounded < 1e15 ? grouped(rounded) : `${rounded}`;
}
