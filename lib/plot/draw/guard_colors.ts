// Six colours for any number of guards, so that two of one colour keep apart.
import type { Guard } from "../../guarding/guarding.ts";
import { PALETTE, ringColor } from "../colors.ts";
import { distance, mix } from "../scene/pixels.ts";
import { boxOf, coordinatesFor, type XY } from "../scene/viewport.ts";
import { spread } from "./pen.ts";

/** Of more guards than this, only the neighbours on a ring are told apart. */
const MOST_COMPARED = 60;
/** The cells across the grid on which guards are compared, and with its border. */
const CELLS = 20, ROW = CELLS + 3;
const AROUND = [-ROW, 0, ROW].flatMap((row) => [row - 1, row, row + 1]);

/** Places from `a` to `b`, at most a cell apart. */
function stepsFrom(a: XY, b: XY): XY[] {
  const steps = Math.ceil(distance(a, b)) || 1;
  return Array.from({ length: steps + 1 }, (_, k) => mix(a, b, k / steps));
}

/** For each guard, the cells that hold it, its chain or the floor between the two. */
function footprints(guards: readonly Guard[]): number[][] {
  const fans = guards.map(({ at, chain }) => {
    const { points } = chain;
    return [at, ...spread(points.length, CELLS).map((i) => points[i])];
  });
  const { place } = coordinatesFor(fans), [left, low, right, high] = boxOf(fans, place);
  const side = Math.max(right - left, high - low) / CELLS;
  return fans.map((fan) => {
    const [at, ...wall] = fan.map(place).map(([x, y]): XY => [(x - left) / side, (y - low) / side]);
    const cells = new Set<number>();
    for (const end of wall.slice(1).flatMap((to, i) => stepsFrom(wall[i], to))) {
      for (const [x, y] of stepsFrom(at, end)) {
        cells.add(Math.round(x + 1) + ROW * Math.round(y + 1));
      }
    }
    return [...cells];
  });
}

/**
 * The colour of each guard. They take the palette in turn, but one that would lie on or beside
 * another of its colour takes the colour that it meets least. Neighbours on a ring always differ.
 */
export function guardColors(guards: readonly Guard[]): string[] {
  const compares = guards.length > PALETTE.length && guards.length <= MOST_COMPARED;
  const cells = compares ? footprints(guards) : [], colors: string[] = [];
  const taken = new Map(PALETTE.map((color) => [color, new Set<number>()]));
  for (let first = 0, end = 0; first < guards.length; first = end) {
    while (guards[end]?.ring === guards[first].ring) end++;
    for (let i = first; i < end; i++) {
      colors[i] = ringColor(i - first, end - first, first);
      if (!compares) continue;
      const neighbours = i === first ? [] : [colors[i - 1], i === end - 1 && colors[first]];
      const met = (color: string) => cells[i].filter((cell) => taken.get(color)!.has(cell)).length;
      const turn = PALETTE.indexOf(colors[i]);
      colors[i] = [...PALETTE.slice(turn), ...PALETTE.slice(0, turn)].filter((color) =>
        !neighbours.includes(color)
      )
        .reduce((best, color) => met(color) < met(best) ? color : best);
      for (const cell of cells[i]) for (const by of AROUND) taken.get(colors[i])!.add(cell + by);
    }
  }
  return colors;
}
