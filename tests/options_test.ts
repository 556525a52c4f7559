import { checkOptions, FLAG, listOf, oneOf, refuseNew, wholeNumber } from "../lib/options.ts";
import { InputError, Polygon } from "../mod.ts";
import { U_SHAPE } from "./arbitraries.ts";
import { assertThrows } from "./assert.ts";

const RULES = { fast: FLAG, way: oneOf("cw", "ccw"), rings: listOf(wholeNumber(0, 2000)) };
const refuses = (options: unknown, words: string, hints = {}) =>
  assertThrows(() => checkOptions(options, RULES, hints), InputError, words);

Deno.test("options may be missing, undefined, or fields of any kind of plain object", () => {
  class Settings {
    fast = true;
  }
  const bare = Object.assign(Object.create(null), { way: "cw" });
  for (const options of [{}, { fast: undefined }, { rings: [0, 2] }, new Settings(), bare]) {
    checkOptions(options, RULES);
    refuses(Object.assign(options, { slow: true }), '"slow"; the options are fast, way, rings');
  }
});

Deno.test("a wrong value is refused with what was expected and what was found", () => {
  refuses({ fast: "yes" }, 'Expected fast to be true or false, found "yes"');
  refuses({ way: null }, 'Expected way to be "cw" or "ccw", found null');
  refuses({ rings: [-1] }, "each item a whole number from 0 to 2,000, found [-1]");
  refuses({ fast: 1 }, "Expected camera.fast", { of: "camera" });
  refuses({ constructor: 1 }, 'Unknown option "constructor" for camera', { of: "camera" });
});

Deno.test("what is no object of options is described, with the way out", () => {
  const u = Polygon.from(U_SHAPE);
  for (const value of [null, 3, "fast", [], new Map()]) refuses(value, "the options are fast");
  refuses(u, `found ${u}; use an array`, { advice: "use an array" });
  refuses(Promise.resolve({}), "needs an await");
  assertThrows(() => refuseNew("Polygon", "Polygon.from"), InputError, "use Polygon.from");
});
