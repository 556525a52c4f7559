import type { Label } from "./contents.ts";

/** The places of x and y in a list of column names or keys. */
export interface Axes {
  readonly x: number;
  readonly y: number;
  readonly geographic: boolean;
}

const NAMES = [
  { x: ["x", "xcoord"], y: ["y", "ycoord"], geographic: false },
  { x: ["lon", "long", "lng", "longitude"], y: ["lat", "latitude"], geographic: true },
  {
    x: ["easting", "east", "rechtswert", "ost"],
    y: ["northing", "north", "hochwert", "nord"],
    geographic: false,
  },
];

/** The words of a name, without its unit: "Point_X (m)" has "point" and "x". */
function wordsOf(name: string): string[] {
  return name.slice(0, 100).normalize("NFKC").replace(/[([].*/, "")
    .replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().match(/[a-z\d\u00c0-\uffff]+/g) ?? [];
}

/** The first few pairs of names that could be x and y. More than one is a doubt. */
export function axesAmong(names: readonly string[]): Axes[] {
  const words = names.map(wordsOf);
  const places = (wanted: string[], most: number): number[] =>
    [...words.keys()].filter((i) =>
      words[i].length <= most && words[i].some((word) => wanted.includes(word))
    ).slice(0, 2);
  // A bare "x" beats an "x error".
  for (const most of [1, 3]) {
    const found = NAMES.flatMap(({ x, y, geographic }) =>
      places(x, most).flatMap((x) => places(y, most).map((y) => ({ x, y, geographic })))
    ).filter(({ x, y }) => x !== y);
    if (found.length > 0) return found;
  }
  // Surveyors write E and N, which beside other names may mean anything.
  const [[x], [y]] = [places(["e"], 1), places(["n"], 1)];
  return x === undefined || y === undefined ? [] : [{ x, y, geographic: false }];
}

/** The names of longitude and latitude on WGS 84, which GeoJSON means when it names no system. */
const WGS_84 = /(?:CRS:?84h?|\b(?:4326|4979))$/i;
/** EPSG keeps most systems of degrees from 4001 to 4999. The others are GDA2020 and JGD2011. */
const DEGREES = /(?:CRS:?(?:83|27)|\b(?:4\d{3}|7844|6668))$/i;

/** What the name of a coordinate system, or its EPSG code, says about a shape. */
export function systemNamed(name: string): Pick<Label, "geographic" | "crs"> {
  if (WGS_84.test(name)) return { geographic: true };
  const code = /^(?:EPSG:)?([1-9]\d*)$/i.exec(name)?.[1];
  const crs = code ? `urn:ogc:def:crs:EPSG::${code}` : /[a-z]/i.test(name) ? name : undefined;
  return { geographic: DEGREES.test(name), crs };
}
