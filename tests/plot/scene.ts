// What a figure draws, for tests to look at.
import { loadVega, loadVegaLite } from "../../lib/plot/render/packages.ts";
import type { Figure } from "../../mod.ts";
import { type Drawn, run } from "./scenegraph.ts";

/** What a figure draws. */
export async function drawn(figure: Figure, position?: number): Promise<Drawn[]> {
  const { shapes, complaints } = await run(
    await loadVega(),
    (await loadVegaLite()).compile(structuredClone(figure.spec) as never).spec,
    position,
  );
  if (complaints.length > 0) throw new Error(complaints.join("\n"));
  return shapes;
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
