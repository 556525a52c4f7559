// What a figure draws, for tests to look at.
import { loadVega, loadVegaLite } from "../../lib/plot/render/packages.ts";
import type { Figure } from "../../mod.ts";
import { type Drawn, run } from "./scenegraph.ts";

/** What a figure draws at first, and after each move of its sliders. */
export async function pictures(spec: object, moves: readonly number[] = []): Promise<Drawn[][]> {
  const compiled = (await loadVegaLite()).compile(structuredClone(spec) as never).spec;
  const { pictures, complaints } = await run(await loadVega(), compiled, moves);
  if (complaints.length > 0) throw new Error(complaints.join("\n"));
  return pictures;
}

/** What a figure draws, with its slider moved to `position` if one is given. */
export async function drawn(figure: Figure, position?: number): Promise<Drawn[]> {
  return (await pictures(figure.spec, position === undefined ? [] : [position])).at(-1)!;
}

/** All the words in a figure. */
export async function words(figure: Figure, position?: number): Promise<string> {
  return (await drawn(figure, position)).flatMap(({ text }) => text ?? []).join(" ");
}

/** The width and height of the box round some points. */
export function extent(points: readonly [number, number][]): [number, number] {
  const span = (values: number[]) => Math.max(...values) - Math.min(...values);
  return [span(points.map(([x]) => x)), span(points.map(([, y]) => y))];
}
