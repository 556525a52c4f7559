// The rooms in which the proofs are drawn. The notebooks' claims check that each shows its case.
import { parsePolygon, type PointLike, type Polygon } from "../../mod.ts";

const room = (corners: string): Polygon => parsePolygon(corners.replaceAll(",", "\n"));

/** Four reflex vertices, for visibility and covering regions. */
export const cave = room("0 0, 6 2, 11 0, 10 3, 14 1, 21 2, 20 11, 13 12, 14 8, 8 12, 1 11, 3 6");

/** Three reflex vertices that see one another, for Q and S. */
export const clover = room("0 0, 7 -1, 8 3, 10 0, 16 1, 15 9, 11 10, 10 6, 7 10, 1 9, 3 5");

const SPIKES = "0 0, 3 0, 5 6, 7 0, 8 0, 10 6, 12 0";

/** Two spikes of one height, and a ledge that hangs from the top wall. */
export const spikes = room(`${SPIKES}, 22 0, 22 14, 14 14, 14 12, 10 14, 0 14`);

const POSTS = "0 0, 3 0, 5 7, 7 0, 10 0, 10 3, 12 0";

/** A tall spike and a short one. */
export const posts = room(`${POSTS}, 22 0, 22 14, 0 14`);

/** The same, with a ledge on the top wall. */
export const postsAndHighLedge = room(`${POSTS}, 22 0, 22 14, 16 14, 16 12.5, 12 14, 0 14`);

/** The same, with a ledge on the bottom wall. */
export const postsAndLowLedge = room(`${POSTS}, 13 0, 16 1.5, 16 0, 22 0, 22 14, 0 14`);

const COUNTER = "0 0, 9 0, 7 4, 13 4, 11 0, 23 0";

/** A counter that juts from the bottom wall. */
export const bar = room(`${COUNTER}, 23 11, 0 11`);

/** The counter, with a ledge on the right wall. */
export const counter = room(`${COUNTER}, 23 8, 20 8, 23 13, 0 13`);

/** The same with a dent in the top wall, which makes more vertex-extensions. */
export const dented = room(`${COUNTER}, 23 8, 20 8, 23 13, 10 12, 0 13`);

/** The counter, with a ledge on the top wall. */
export const hall = room(`${COUNTER}, 23 14, 14 14, 10 12, 10 14, 0 14`);

/** Two rooms with a doorway between them, and a ledge in each. */
export const door = room(
  "0 0, 22 0, 22 2, 19 2, 22 4, 22 6, 13 7, 22 8, 22 14, 14 14, 10 12.5, 10 14, 0 14, 0 8, 7 7, 0 6",
);

const LOWER = "0 -6, 6 -3, 10 0, 20 -2, 22 -6", UPPER = "24.5 14, 20 8, 16 9, 15 5, 8 9";

/** A room that takes two guards, with a ledge on the left for the first one's track. */
export const pair = room(`${LOWER}, 30 -6, 30 14, ${UPPER}, 3 5, 0 6`);

/** The same, with that ledge on the right. */
export const pairWithStep = room(`${LOWER}, 28.5 -6, 28.5 -3.5, 33 -5, 33 14, ${UPPER}, 0 9`);

/** A corridor that bends round a block, and so has one pocket inside another. */
export const horseshoe = room(
  "2 -14, 12 -14, 20 -7, 20 7, 12 14, -12 14, -20 7, -20 -7, -12 -14, -2 -14, -2 -11, -10 -10, " +
    "-16 -4, -16 3, -11 9, -3 11, 3 11, 11 9, 16 2, 15 -5, 10 -10, 2 -11",
);

type Places = Record<string, PointLike>;

/** Where to write the names by which the text knows the parts of some rooms. */
export const landmarks: ReadonlyMap<Polygon, Places> = new Map<Polygon, Places>([
  [counter, { counter: [10, 3.6], ledge: [22.4, 9.6] }],
  [hall, { ledge: [11.4, 13.7] }],
]);
