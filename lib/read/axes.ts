/** The places of x and y in a list of column names or keys. */
export interface Axes {
  readonly x: number;
  readonly y: number;
  readonly geographic: boolean;
}

const NAMES = [
  { x: ["x", "xcoord"], y: ["y", "ycoord"], geographic: false },
  { x: ["lon", "long", "lng", "longitude"], y: ["lat", "latitude"], geographic: true },
  { x: ["easting", "east", "rechtswert"], y: ["northing", "north", "hochwert"], geographic: false },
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
  return [];
}

/** WGS 84, NAD83, NAD27, ETRS89, GDA94, GDA2020, SIRGAS 2000, CGCS2000, JGD2011 and NZGD2000. */
const GEOGRAPHIC_CRS =
  /(?:CRS:?(?:84h?|83|27)|\b(?:4326|4979|4269|4267|4258|4283|7844|4674|4490|6668|4167))$/i;

/** Whether a name or an EPSG code is that of a common system of longitude and latitude. */
export function isGeographicCrs(name: string): boolean {
  return GEOGRAPHIC_CRS.test(name);
}
