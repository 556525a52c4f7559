// A witness on its polygon: all its steps, then each ring's, then each step with its best guard.
import type { Point } from "../../exact/point.ts";
import { reachFrom } from "../../guarding/walk/reach.ts";
import type { RingWitness, Witness } from "../../guarding/witness.ts";
import { Chain } from "../../polygon/chain.ts";
import { INK, ringColor } from "../colors.ts";
import type { Mark, Scene, Wall } from "../marks.ts";
import type { Style } from "../scene/rows.ts";
import { namedPoints, reachMarks } from "./greedy.ts";
import { wallWidth } from "./guards.ts";
import { type Drawing, type Frame, type Pen, spread } from "./pen.ts";
import {
  MOST_NAMED,
  ringTitle,
  spiral,
  stepsOf,
  tally,
  TWO,
  w,
  windingOf,
} from "./witness_count.ts";

/** Up to so many turns are drawn side by side on the wall. */
const MOST_LANES = 3;
/** Up to so many steps light up under the pointer, and have their guards shown. */
const MOST_STEPS = 400;
/** Up to so many points are named in a picture of several rings, most of which are small. */
const MOST_NAMED_AMONG_HOLES = 12;

const CLAIM =
  "No guard covers a step and goes on past its end, so two chains must meet in every step.";

/** The pictures of the part of a witness that lies on one ring. It must have a step. */
class RingPictures {
  readonly steps: number;
  readonly #witness: Witness;
  readonly #part: RingWitness;
  readonly #winding: ReturnType<typeof windingOf>;
  readonly #group?: number;
  readonly #before: number;
  #spiral?: (lit?: number) => Scene;

  /** The colours run on from the `before` steps of earlier rings. */
  constructor(witness: Witness, part: RingWitness, before: number, pen: Pen | undefined) {
    this.#before = before;
    this.steps = stepsOf(part);
    this.#witness = witness;
    this.#part = part;
    this.#winding = windingOf(witness, part);
    this.#group = pen?.groups(this.steps);
  }

  #look(i: number): Style {
    const color = ringColor(i, this.steps, this.#before);
    if (this.#group === undefined) return { color };
    return { color, group: this.#group + i, tip: `step ${i + 1}, from ${w(i)} to ${w(i + 1)}` };
  }

  #wall(i: number): Wall {
    const { polygon } = this.#witness, { stops, turns } = this.#part;
    const width = Math.min(wallWidth(polygon), turns > 1 ? 3.5 : 4);
    const chain = new Chain(polygon, stops[i], stops[i + 1]);
    return { kind: "wall", chain, width, ...this.#look(i) };
  }

  #names(indices: number[]): Mark[] {
    return namedPoints(indices.map((i): [Point, string] => [this.#part.stops[i].point, w(i)]));
  }

  #beside(lit?: number): Scene {
    this.#spiral ??= spiral(this.#witness, this.#part, this.#winding, (i) => this.#look(i));
    return this.#spiral(lit);
  }

  get #prefix(): string {
    return this.#witness.polygon.holes.length > 0 ? `${ringTitle(this.#part.ring)}. ` : "";
  }

  /** The steps of the first few turns. */
  walls(): Wall[] {
    const { along, places } = this.#winding;
    return along.slice(0, -1).flatMap((place, i) =>
      place < MOST_LANES * places ? [this.#wall(i)] : []
    );
  }

  /** Those steps as arrows, between points with names. */
  arrows(): Mark[] {
    const walls = this.walls().map((wall): Wall => ({ ...wall, arrow: "to" }));
    return [...walls, ...this.#names(spread(this.steps + 1))];
  }

  overview(): Frame {
    const { steps } = this, walls = this.walls();
    return {
      marks: steps < MOST_NAMED ? this.arrows() : [...walls, ...this.#names([0, steps])],
      caption: this.#prefix + CLAIM +
        (walls.length < steps ? ` The first ${MOST_LANES} turns are drawn.` : ""),
      beside: this.#beside(),
    };
  }

  step(i: number): Frame {
    const { polygon, problem } = this.#witness, { stops } = this.#part, { camera } = problem;
    // The reach of Lemma 4 is the best that a guard can do only when nothing restricts it.
    const free = !problem.vertexGuards && !problem.wholeEdges;
    const reach = free ? reachFrom(polygon, stops[i], { camera }) : undefined;
    const ends = reach && !reach.end.equals(stops[i + 1].point)
      ? "stops short of"
      : "gets no farther than";
    const style = { ...this.#look(i), camera };
    return {
      marks: [...reach ? reachMarks(reach, style) : [this.#wall(i)], ...this.#names([i, i + 1])],
      caption: `${this.#prefix}Step ${i + 1}: the best guard from ${w(i)} ${ends} ${w(i + 1)}. ` +
        "So in any guarding, two chains meet in this step.",
      beside: this.#beside(i),
    };
  }
}

/** The first picture of a witness, and the pictures of each ring that has a step. */
function pictured(witness: Witness, pen: Pen): [Frame, RingPictures[], steps: number] {
  const { parts, bound } = witness, steps = parts.reduce((sum, part) => sum + stepsOf(part), 0);
  const stepped = parts.filter(stepsOf);
  let before = 0;
  const rings = stepped.map((part) => {
    const ring = new RingPictures(witness, part, before, steps <= MOST_STEPS ? pen : undefined);
    before += ring.steps;
    return ring;
  });
  if (parts.length === 1) {
    const caption = bound > 1 ? TWO : "It takes no witness to show that one guard is needed.";
    return [rings[0]?.overview() ?? { marks: [], caption }, rings, steps];
  }
  const few = steps + rings.length <= MOST_NAMED_AMONG_HOLES;
  const marks = rings.flatMap((ring) => few ? ring.arrows() : ring.walls());
  const dotted = few || steps > MOST_STEPS ? [] : stepped.flatMap((part) => part.stops);
  for (const { point: at } of dotted) {
    marks.push({ kind: "dot", at, color: INK, radius: steps < 60 ? 2.75 : 1.5 });
  }
  return [
    {
      marks: [...marks, ...holeNumbers(witness)],
      caption: steps > 0 ? `${CLAIM} ${TWO}` : TWO,
      beside: tally(witness),
    },
    rings,
    steps,
  ];
}

/** The number of each hole beside it, if they are few. */
function holeNumbers({ polygon: { holes } }: Witness): Mark[] {
  if (holes.length > 12) return [];
  return holes.map(([at], k) => ({
    kind: "label",
    at,
    text: `hole ${k + 1}`,
    size: 11,
    color: INK,
  }));
}

/** All the steps of a witness at once, with the count beside them. */
export function witnessOverview(witness: Witness, pen: Pen): Frame {
  return pictured(witness, pen)[0];
}

export function drawWitness(witness: Witness, pen: Pen): Drawing {
  const { polygon, parts } = witness, [first, rings, steps] = pictured(witness, pen);
  if (!first.beside) return { polygon, ...first };
  const large = steps > MOST_STEPS || polygon.size > 5000;
  const shown = spread(rings.length, large ? 6 : 15).map((k) => rings[k]);
  const frames = shown.flatMap((ring) => [
    ...parts.length > 1 ? [ring.overview()] : [],
    ...spread(ring.steps, large ? 0 : Math.ceil(40 * ring.steps / steps)).map((i) => ring.step(i)),
  ]);
  return {
    polygon,
    marks: [],
    slider: { label: "step", start: 0, frames: [first, ...frames], title: "A witness" },
  };
}
