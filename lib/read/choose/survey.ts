// Every floor that a file may mean, with the options that take it.
import { InputError } from "../../errors.ts";
import type { Point } from "../../exact/point.ts";
import type { Contents } from "../contents.ts";
import { BoxIndex } from "../floor/edges.ts";
import { Floors, sizeOfPlan, type Wall } from "../floor/floors.ts";
import type { FloorOptions, ReadOptions } from "../options.ts";
import { boxArea, boxOf, distance, sizeOf } from "../rings.ts";
import { layerOf, levelsOf, ringsIn, select, shortName, wallsOf } from "./selection.ts";
import { Space, spacesOf } from "./space.ts";

/** A closed shape of a file, or a space between its lines. */
export interface Floor {
  /** What pictures call it: a closed shape by its number, and a space between lines by letters. */
  readonly label: string;
  /** Its name in the file, or the words that stand in it. */
  readonly name: string | undefined;
  /** The layer of a closed shape that is on one. */
  readonly layer: string | undefined;
  /** Its area: in square metres on the ground, or else in the square of the input's unit. */
  readonly area: number;
  /** Its outer wall and then its holes, as drawn; none if the shape cannot be read. */
  readonly rings: readonly (readonly Point[])[];
  /** A point well inside it, or null for a sliver. */
  readonly at: Point | null;
  /** The options that take it, for {@linkcode Plan.polygon} or {@linkcode readPolygon}. */
  readonly options: Pick<FloorOptions, "pick" | "at" | "layers" | "gap" | "joinRooms">;
}

type Reading = Floor["options"];

interface Found {
  readonly space: Space;
  readonly options: Reading;
  readonly name?: string;
  readonly layer?: string;
  readonly isLast?: boolean;
  /** The sum of the squares of the openings that were shut round it. */
  readonly shut?: number;
}

/** What drawing offices call the layer of the walls. */
const WALL =
  /(?<!\p{L})(?:walls?|wand|wände|mauern?|murs?|muros?|muri|muur|muren|pared(?:es?)?|pareti|väggar|ściany|стен[аы])(?!\p{L})|[墙壁]/iu;
/** Layers that have "wall" in their name and lie under the floor or over the head, or are notes. */
const NO_WALL = /stem|found|foot|below|above|cabinet|text|dim|note|anno|iden|patt|hatch/i;
/** The most points of a drawing for which gaps are tried unasked. */
const MOST_TO_TRY = 20_000;
const METRES_PER_DEGREE = 111_250;

/** Whether the floor may lie between a file's shapes. The lines on a map are roads and fences. */
export function isLinework(contents: Contents, { gap }: ReadOptions, geographic: boolean): boolean {
  return contents.isDrawing || !!gap || (contents.strokes.length > 0 && !geographic);
}

/** The floors of a file, the likeliest first. */
export function survey(contents: Contents, options: ReadOptions, geographic: boolean): Floor[] {
  const { outlines } = select(contents, options.layers);
  const shapes = [...outlines].map(([pick, outline]): Found => ({
    space: new Space(() => ringsIn(outline)),
    options: { pick },
    name: outline.name,
    layer: outline.layers && layerOf(outline),
    isLast: !!outline.backdrop,
  }));
  const between = isLinework(contents, options, geographic) || outlines.size === 0
    ? spacesBetween(contents, options)
    : [];

  const [best] = between.map(({ space }) => space).sort((a, b) => b.likeness - a.likeness);
  const fresh = unlike(shapes, between.filter(({ space }) => isRoomy(space, best)))
    .flatMap(({ space, options }): Found[] =>
      space.middle ? [{ space, options: { ...options, at: space.middle.toJSON() } }] : []
    );
  let spaces = 0;
  return [...shapes, ...fresh]
    .sort((a, b) => +!!a.isLast - +!!b.isLast || b.space.likeness - a.space.likeness)
    .map((found) => {
      const { space, options, name = captionOf(space, contents) } = found;
      const scale = METRES_PER_DEGREE ** 2 * Math.cos(space.box[1] * Math.PI / 180);
      const area = geographic && space.area > 0 ? space.area * scale : space.area;
      return new Listed(
        `${options.pick ?? lettersOf(spaces++)}`,
        name,
        found.layer,
        area,
        options,
        space,
      );
    });
}

/** A floor whose rings and middle are worked out when they are wanted. */
class Listed implements Floor {
  readonly #space: Space;

  constructor(
    readonly label: string,
    readonly name: string | undefined,
    readonly layer: string | undefined,
    readonly area: number,
    readonly options: Reading,
    space: Space,
  ) {
    this.#space = space;
  }

  get rings(): Floor["rings"] {
    return this.#space.rings;
  }

  get at(): Point | null {
    return this.#space.middle;
  }
}

/** Of some spaces, those that differ from all before them, so that each has its simplest options. */
function unlike(shapes: readonly Found[], spaces: readonly Found[]): Found[] {
  if (spaces.length === 0) return [];
  const all = [...shapes.filter(({ space }) => space.area > 0), ...spaces];
  const corners = new BoxIndex(all, ({ space: { box: [left, low] } }) => [left, low, left, low]);
  return spaces.filter(({ space }) => {
    const { box, area } = space, slack = sizeOf(box) / 100, [left, low] = box;
    const first = corners.meeting([left - slack, low - slack, left + slack, low + slack])
      .find(({ space: other }) =>
        Math.abs(other.area - area) <= area / 500 &&
        other.box.every((side, i) => Math.abs(side - box[i]) <= slack)
      );
    return first?.space === space;
  });
}

/** A, B, ..., Z, AA and so on. */
function lettersOf(number: number): string {
  const last = String.fromCharCode(65 + number % 26);
  return number < 26 ? last : lettersOf(Math.floor(number / 26) - 1) + last;
}

/** The first words that stand in a space. A measure, such as "4.5 m", is no name. */
export function captionOf(space: Space, { captions }: Contents): string | undefined {
  const inside = captions.filter(({ text, at }) => space.holds(at) && /\p{L}{2}/u.test(text));
  const words = [...new Set(inside.map(({ text }) => text.slice(0, 40)))];
  return words.slice(0, 3).join(", ") + (words.length > 3 ? ", ..." : "") || undefined;
}

/** The spaces as the options have them, and as they would be with likely layers or gaps. */
function spacesBetween(contents: Contents, options: ReadOptions): Found[] {
  const { layers, gap, joinRooms, repair } = options;
  const all = wallsOf(select(contents, layers));
  const readings: Reading[] = [{ ...layers && { layers }, ...gap !== undefined && { gap } }];
  if (joinRooms) readings[0] = { ...readings[0], joinRooms };
  const levels = levelsOf(all), names = [...new Set(all.map(({ shape }) => layerOf(shape)))];
  const named = names.filter((name) => WALL.test(name) && !NO_WALL.test(shortName(name)));
  if (levels.length > 1) {
    readings.splice(0, 1, ...levels.map((level) => ({ ...readings[0], layers: [level] })));
  } else if (!layers && named.length > 0 && named.length < names.length) {
    readings.push({ ...readings[0], layers: [...new Set(named.map(shortName))] });
  }
  return readings.flatMap((reading) => {
    const walls = reading.layers === layers ? all : wallsOf(select(contents, reading.layers));
    const found = enclosed(walls, reading, repair);
    // Where a layer says what is wall, the gaps in all else mean nothing.
    const mayLeak = gap === undefined && (levels.length > 1 || reading === readings.at(-1));
    return mayLeak ? [...found, ...withDoorsShut(walls, reading, found)] : found;
  });
}

function enclosed(walls: readonly Wall[], reading: Reading, repair?: boolean): Found[] {
  let spaces;
  try {
    spaces = spacesOf(new Floors(walls, { ...reading, repair }));
  } catch (error) {
    // The shapes and layers of a drawing that is too large to fill are what leads to a smaller one.
    if (error instanceof InputError && error.code === "limit") return [];
    throw error;
  }
  return spaces.filter(({ space }) => isRoomy(space, spaces[0].space)).map(({ space, face }) => {
    const doors = face[0].sides.filter(({ edge }) => edge.added === "door");
    const shut = doors.reduce((sum, { from, to }) => sum + distance(from, to) ** 2, 0);
    return { space, shut, options: reading };
  });
}

/** Whether a space is worth a mention beside the likeliest. */
function isRoomy({ area, width }: Space, best: Space): boolean {
  return area >= best.area / 500 && width >= best.width / 12;
}

/** If walls enclose little of what they span: the floors with the gap that gains most. */
function withDoorsShut(walls: readonly Wall[], reading: Reading, open: readonly Found[]): Found[] {
  // A room lies behind a door that is narrow beside it. A yard lies behind a wide opening.
  const worth = (found: readonly Found[]): number =>
    found.reduce((sum, { space, shut = 0 }) => sum + space.area - 3 * shut, 0);
  if (worth(open) > 0.7 * boxArea(boxOf(walls.flatMap(({ points }) => points)))) return [];
  const tries = likelyGaps(walls).map((gap) => {
    return { gap, found: enclosed(walls, { ...reading, gap, joinRooms: true }) };
  });
  const most = Math.max(...tries.map(({ found }) => worth(found)));
  const best = tries.find(({ found }) => worth(found) >= 0.9 * most);
  if (!best || worth(best.found) <= 1.5 * worth(open)) return [];
  // With both, a floor that has no inner doors is listed without the needless option.
  return [...enclosed(walls, { ...reading, gap: best.gap }), ...best.found];
}

/** Round widths from about a hundredth to a quarter of a drawing's size; none for a large one. */
export function likelyGaps(walls: readonly Wall[]): number[] {
  const count = walls.reduce((sum, { points }) => sum + points.length, 0), size = sizeOfPlan(walls);
  if (count > MOST_TO_TRY || !(size > 0 && size < Infinity)) return [];
  const power = Math.floor(Math.log10(size));
  return [-3, -2, -1, 0].flatMap((step) =>
    [1, 1.5, 2, 3, 5, 7].map((n) => Number(`${n}e${power + step}`))
  )
    .filter((gap) => gap >= size / 150 && gap <= size / 4);
}
