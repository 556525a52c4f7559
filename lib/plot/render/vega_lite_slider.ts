// A slider works with no kernel because the spec holds every position, and a filter picks one.
import type { Json } from "./vega_lite_marks.ts";

/** The milliseconds that a whole run takes to play, and the least and most for one step. */
const RUN = 7000, QUICKEST = 120, SLOWEST = 1200;

/** A row that shows only while the slider is from `first` to `last`, or always if it has neither. */
export type Timed<Row> = Row & { first?: number; last?: number };

/**
 * The rows of all positions in one list. Vega paints a row that comes back over those that stayed,
 * so a row is carried on to the next position only with all that lie under it. Each position then
 * looks the same whichever way it is reached.
 */
export function overTime<Row extends object>(frames: readonly Row[][]): Timed<Row>[] {
  if (frames.length === 1) return frames[0];
  const keyed = frames.map((rows) => new Map(rows.map((row) => [JSON.stringify(row), row])));
  const always = new Map([...keyed[0]].filter(([key]) => keyed.every((rows) => rows.has(key))));
  const all: Timed<Row>[] = [...always.values()], stack: { key: string; row: Timed<Row> }[] = [];
  keyed.forEach((rows, frame) => {
    let depth = 0;
    for (const [key, row] of rows) {
      if (always.has(key)) continue;
      if (stack[depth]?.key !== key) {
        stack.splice(depth, Infinity, { key, row: { ...row, first: frame } });
        all.push(stack[depth].row);
      }
      stack[depth++].row.last = frame;
    }
    stack.length = depth;
  });
  return all;
}

/**
 * The filter that keeps the rows for the slider's position, if any row needs it. It must be the
 * last transform: ahead of `window` and `flatten`, a row that was hidden never comes back.
 */
export function sliderFilter(rows: readonly Timed<object>[], slider?: string): Json[] {
  if (!rows.some((row) => row.first !== undefined)) return [];
  return [{ filter: `!isValid(datum.first) || inrange(${slider}, [datum.first, datum.last])` }];
}

/** The parameter of the figure's slider number `index`, which has `count` positions. */
export function sliderParam(index: number, label: string, start: number, count: number): Json {
  const bind = { input: "range", min: 0, max: count - 1, step: 1, name: `${label} ` };
  return { name: `slider${index || ""}`, value: start, bind };
}

/**
 * The spec with a play switch for each slider, which runs it to its end, from its start if it is
 * there already. Vega-Lite hands `on` to Vega untouched, but its schema does not list it, so only
 * a notebook and a saved page get this.
 */
export function playable(spec: Json): Json {
  const params = (spec.params as Json[] | undefined)?.flatMap((param) => {
    const name = `${param.name}`, play = `${name}_plays`;
    const max = /^slider\d*$/.test(name) && (param.bind as { max?: number } | undefined)?.max;
    if (!max) return [param];
    const throttle = Math.round(Math.max(QUICKEST, Math.min(RUN / max, SLOWEST)));
    const events = { type: "timer", throttle };
    const step = { events, update: `${play} ? (${name} + 1) % ${max + 1} : ${name}` };
    const stop = { events: { signal: name }, update: `${play} && ${name} < ${max}` };
    return [
      { ...param, on: [step] },
      { name: play, value: false, bind: { input: "checkbox", name: "▶ play " }, on: [stop] },
    ];
  });
  return params ? { ...spec, params } : spec;
}
