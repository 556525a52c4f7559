import { InputError } from "../errors.ts";
import { Point, type PointLike } from "../exact/point.ts";
import { checkOptions, FLAG, FUNCTION, oneOf, POSITIVE, type Rules, TEXT } from "../options.ts";
import type { PolygonOptions } from "../polygon/polygon.ts";

/** A format of text. `"json"` includes GeoJSON, CG:SHOP instances and result files. */
export type InputFormat =
  | "table"
  | "json"
  | "wkt"
  | "svg"
  | "dxf"
  | "pol"
  | "poly"
  | "ipe"
  | "geogebra"
  | "graphml"
  | "kml"
  | "topojson";

/** Which floor of a {@linkcode Plan} to take, and what to call it. */
export interface FloorOptions extends Omit<PolygonOptions, "holes"> {
  /** Which of several polygons to take: its number, from 0, or its name. */
  pick?: number | string;
  /** Takes the floor that can be reached from this point, with what stands in it as holes. */
  at?: PointLike;
  /** The layers or groups that count. `*` is any text, and `"-Doors"` leaves a layer out. */
  layers?: readonly string[];
  /** Shuts openings up to this wide, such as doors. At 0, lines that nearly meet stay apart. */
  gap?: number;
  /** Leaves the openings between rooms open, so that `gap` shuts only those to the outside. */
  joinRooms?: boolean;
  /** Mends spikes, overshoots and rings that cross or touch. */
  repair?: boolean;
  /** Takes the outer wall alone, as if the polygon had no holes. */
  outerRing?: boolean;
  /** Told of each thing that was left out, approximated or assumed; by default `console.warn`. */
  onNotice?: (message: string) => void;
}

/** The choices of {@linkcode parsePolygon} and its kin. Each overrides what the input says. */
export interface ReadOptions extends FloorOptions {
  /** The format, when the content misleads. `"csv"`, `"tsv"` and `"geojson"` are other names. */
  format?: InputFormat | "csv" | "tsv" | "geojson";
  /** The x and y columns of a table, by name or by number from 1. */
  columns?: readonly [x: string | number, y: string | number];
  /** The decimal mark of a table. */
  decimal?: "." | ",";
  /** How far a flattened curve may stray, in the input's units; by default 0.1% of the shape. */
  tolerance?: number;
  /** The encoding of a file that has no byte-order mark, such as `"shift_jis"`. */
  encoding?: string;
}

/** The format that each name stands for. */
export const FORMATS: Record<NonNullable<ReadOptions["format"]>, InputFormat> = {
  table: "table",
  csv: "table",
  tsv: "table",
  json: "json",
  geojson: "json",
  wkt: "wkt",
  svg: "svg",
  dxf: "dxf",
  pol: "pol",
  poly: "poly",
  ipe: "ipe",
  geogebra: "geogebra",
  graphml: "graphml",
  kml: "kml",
  topojson: "topojson",
};

const isText = (value: unknown): boolean => typeof value === "string";
const isFrom = (least: number, value: unknown): boolean =>
  isText(value) || (Number.isInteger(value) && (value as number) >= least);

const FLOOR_RULES: Rules<FloorOptions> = {
  pick: ["a name, or a number from 0", (value) => isFrom(0, value)],
  at: ["a point such as [2.5, 4]", isPoint],
  layers: [
    'a list of names such as ["Walls"]',
    (value) => Array.isArray(value) && value.length > 0 && value.every((v) => v && isText(v)),
  ],
  gap: ["a width of 0 or more", (value) => value === 0 || POSITIVE[1](value)],
  joinRooms: FLAG,
  repair: FLAG,
  outerRing: FLAG,
  name: TEXT,
  geographic: FLAG,
  crs: TEXT,
  yDown: FLAG,
  onNotice: FUNCTION,
};

const RULES: Rules<ReadOptions> = {
  ...FLOOR_RULES,
  format: [`one of ${Object.keys(FORMATS).join(", ")}`, oneOf(...Object.keys(FORMATS))[1]],
  columns: [
    "two names, or two numbers from 1",
    (value) => Array.isArray(value) && value.length === 2 && value.every((c) => isFrom(1, c)),
  ],
  decimal: oneOf(".", ","),
  tolerance: POSITIVE,
  encoding: ['an encoding such as "windows-1251"', (value) => isEncoding(value as string)],
};

/** Throws unless every option is known, has a value of its kind, and suits the others. */
export function checkReadOptions(options: ReadOptions): void {
  checkOptions(options, RULES);
  const refuse = (message: string): never => {
    throw new InputError("bad-option", message);
  };
  if (options.pick !== undefined && (options.at !== undefined || options.gap)) {
    const other = options.at !== undefined ? "at" : "gap";
    refuse(`Leave out the option pick or the option ${other}: pick takes a shape as it is drawn`);
  }
  if (options.joinRooms && !options.gap) {
    refuse("Give the option gap, the width of the outer doors, with the option joinRooms");
  }
}

/** `given` over `base`, for a file that has been read already. */
export function withFloorOptions(base: ReadOptions, given: FloorOptions): ReadOptions {
  checkOptions(given, FLOOR_RULES);
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  const chooses = given.at !== undefined || given.pick !== undefined;
  const options = { ...base, ...chooses && { at: undefined, pick: undefined } };
  if (given.pick !== undefined) options.gap = options.joinRooms = undefined;
  checkReadOptions(Object.assign(options, Object.fromEntries(set)));
  return options;
}

/** Tells the user of something that was left out, approximated or assumed. */
export function notify({ onNotice = console.warn }: ReadOptions, ...messages: string[]): void {
  for (const message of messages) onNotice(message);
}

function isPoint(value: unknown): boolean {
  try {
    return !!Point.from(value as PointLike);
  } catch {
    return false;
  }
}

/** Whether this runtime can decode the named encoding. */
export function isEncoding(label: string): boolean {
  try {
    new TextDecoder(label);
    return true;
  } catch {
    return false;
  }
}
