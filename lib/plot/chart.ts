import { InputError, quote } from "../errors.ts";
import { BLUE, PALETTE } from "./colors.ts";
import { Figure } from "./figure.ts";
import { checkOptions, FLAG, oneOf, PIXELS, type Rule, TEXT } from "../options.ts";
import { titleOf } from "./render/vega_lite_spec.ts";
import { literal, printable } from "./scene/text.ts";

/** The choices of {@linkcode chart}. */
export interface ChartOptions {
  /** The field that runs across. */
  x: string;
  /** The field that runs up, or several, which are drawn as a series each. */
  y: string | readonly string[];
  /** The field that tells the rows of one series from those of another. */
  series?: string;
  /** How rows are drawn; as lines by default. */
  mark?: "line" | "bar" | "point";
  /** Whether the axes that hold numbers are logarithmic. It does not go with bars. */
  log?: boolean;
  /** The title. */
  title?: string;
  /** The title of the y axis; the name of the field by default. */
  yTitle?: string;
  /** The pixels across, from 100 to 4,000. */
  width?: number;
  /** The pixels down, from 100 to 4,000. */
  height?: number;
}

const FIELDS: Rule = ["a field or a list of fields", (value) => {
  const names = [value].flat();
  return names.length > 0 && names.every(TEXT[1]);
}];

/** The rows under fixed names, as Vega-Lite would read a user's own field names as paths. */
function tidy(rows: readonly object[], options: ChartOptions) {
  const ys = [options.y].flat();
  return rows.flatMap((row, index) => {
    const fail = (problem: string): never => {
      throw new InputError("bad-option", `Row ${index}: ${problem}`);
    };
    const read = (name: string, numeric: boolean): string | number => {
      if (!(name in Object(row))) fail(`Expected a field ${quote(name)}, found ${quote(row)}`);
      const value = (row as Record<string, unknown>)[name];
      if (typeof value !== "number" && !numeric) return printable(`${value}`);
      if (!Number.isFinite(value)) {
        fail(`Expected a finite number in ${quote(name)}, found ${quote(value)}`);
      }
      if (options.log && name !== options.series && (value as number) <= 0) {
        fail(`A logarithmic axis cannot show ${value}, in ${quote(name)}`);
      }
      return value as number;
    };
    return ys.map((name) => {
      const x = read(options.x, false), y = read(name, true) as number;
      const own = options.series === undefined ? [] : [read(options.series, false)];
      const series = printable([...own, ...ys.length > 1 ? [name] : []].join(", "));
      return {
        x,
        y,
        series,
        tip: printable([...own, `${options.x}: ${x}`, `${name}: ${y}`].join(", ")),
      };
    });
  });
}

/** The most ticks on a logarithmic axis. */
const MOST_TICKS = 10;

/** Round ticks for a logarithmic axis, few enough to label. Vega leaves most of its own blank. */
function logTicks(values: readonly number[]): number[] {
  const low = values.reduce((a, b) => Math.min(a, b)),
    high = values.reduce((a, b) => Math.max(a, b));
  const [first, last] = [low, high].map((value) => Math.floor(Math.log10(value)));
  const powers = Array.from({ length: last - first + 1 }, (_, k) => first + k);
  const ladders = [[1, 2, 3, 4, 5, 6, 7, 8, 9], [1, 2, 5], [1]].map((digits) =>
    powers.flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
      .filter((tick) => tick >= low && tick <= high)
  );
  const ticks = ladders.find(({ length }) => length <= MOST_TICKS) ?? ladders[2];
  if (ticks.length < 2) return [...new Set([low, high])];
  return ticks.filter((_, k) => k % Math.ceil(ticks.length / MOST_TICKS) === 0);
}

/**
 * Draws a table of measurements as lines, bars or points, in the style of the other figures.
 *
 * @param rows One object for each measurement.
 * @param options The fields to draw, and how.
 * @returns The figure.
 *
 * @example
 * ```ts
 * import { chart, shapes, solve } from "../../mod.ts";
 *
 * const rows = [10, 20, 40].map((n) => ({ n, guards: solve(shapes.randomSimple(n)).count }));
 * chart(rows, { x: "n", y: "guards" });
 * ```
 */
export function chart(rows: readonly object[], options: ChartOptions): Figure {
  if (!Array.isArray(rows) || rows.length === 0) {
    throw new InputError("bad-option", `Expected an array of rows, found ${quote(rows)}`);
  }
  if (options?.x === undefined || options.y === undefined) {
    throw new InputError(
      "bad-option",
      'Expected the fields to draw, such as { x: "n", y: "guards" }',
    );
  }
  const sizes = { width: PIXELS, height: PIXELS };
  checkOptions(options, {
    x: TEXT,
    y: FIELDS,
    series: TEXT,
    mark: oneOf("line", "bar", "point"),
    log: FLAG,
    title: TEXT,
    yTitle: TEXT,
    ...sizes,
  });
  const { mark = "line", log, title, height = 280 } = options, bars = mark === "bar";
  if (bars && log) {
    throw new InputError("bad-option", "Bars start at zero, which a logarithmic axis lacks");
  }

  const tidied = tidy(rows, options), names = [...new Set(tidied.map((row) => row.series))];
  const discrete = bars || tidied.some((row) => typeof row.x === "string");
  const places = discrete ? [...new Set(tidied.map((row) => `${row.x}`))] : [];
  // Vega keys its groups by value, and trips on such words as "constructor". Numbers are safe.
  const values = tidied.map((row) => ({
    ...row,
    x: discrete ? places.indexOf(`${row.x}`) : row.x,
    series: names.indexOf(row.series),
  }));
  const words = (list: string[]) => ({
    labelExpr: `${JSON.stringify(list.map(literal))}[datum.value]`,
  });
  const numbers = (field: "x" | "y", zero: boolean) => ({
    type: "quantitative",
    scale: log
      ? { type: "log", nice: false, padding: 14 }
      : zero
      ? { zero }
      : { zero, nice: false, padding: 14 },
    axis: log
      ? { format: ",~g", values: logTicks(values.map((row) => row[field] as number)) }
      : values.every((row) => Number.isInteger(row[field]))
      ? { tickMinStep: 1, tickCount: 7, format: ",d" }
      : {},
  });
  const series = { field: "series", type: "nominal" }, several = names.length > 1;
  const legend = {
    title: options.series === undefined ? null : literal(options.series),
    ...words(names),
  };
  // The palette would give two series one colour.
  const colors = names.length > PALETTE.length ? { scheme: "tableau20" } : { range: [...PALETTE] };
  const encoding = {
    x: {
      field: "x",
      title: literal(options.x),
      ...discrete
        ? { type: "ordinal", axis: { labelAngle: places.length > 12 ? -45 : 0, ...words(places) } }
        : numbers("x", false),
    },
    y: {
      field: "y",
      title: literal(options.yTitle ?? [options.y].flat().join(", ")),
      ...numbers("y", true),
      ...bars && { stack: null },
    },
    color: several ? { ...series, scale: colors, legend } : { value: BLUE },
    ...several && bars && { xOffset: series },
    tooltip: { field: "tip", type: "nominal" },
  };
  const marks = {
    line: { type: "line", point: { size: 36 }, strokeWidth: 2 },
    bar: { type: "bar" },
    point: { type: "point", filled: true, size: 45, opacity: 0.75 },
  };
  return new Figure([{
    title,
    // A logarithmic axis has ticks for its own values only.
    measure: log ? undefined : encoding.y.title,
    chart(room) {
      // The y axis and the legend lie outside this width.
      const width = options.width ?? Math.min(room - 35 - (several ? 60 : 0), 480);
      return {
        ...titleOf(title, width),
        width,
        height,
        data: { values },
        mark: marks[mark],
        encoding,
      };
    },
  }]);
}
