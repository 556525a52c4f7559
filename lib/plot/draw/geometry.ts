// Polygons, points, chains, regions and paths.
import type { Point } from "../../exact/point.ts";
import type { Chain } from "../../polygon/chain.ts";
import type { NotSimpleError } from "../../polygon/not_simple_error.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { plural } from "../../text.ts";
import type { Region } from "../../visibility/region.ts";
import { coveringRegion, visibilityRegion } from "../../visibility/regions.ts";
import type { Path } from "../../visibility/shortest_path.ts";
import { BLUE, INK, LOOKS, MUTED, ORANGE } from "../colors.ts";
import { wallWidth } from "./guards.ts";
import { brief, type Drawing, type Frame, ghost, type Pen, ringMarks, spread } from "./pen.ts";
import type { Mark, Wall } from "../marks.ts";

function vertexMarks(at: Point, number: number): Mark[] {
  return [
    { kind: "dot", at, color: INK, radius: 2, tip: `vertex ${number}` },
    { kind: "label", at, text: `${number}`, color: MUTED, size: 11 },
  ];
}

/** Each vertex with its number in the input. */
export function vertexNumbers({ boundary }: Polygon): Mark[] {
  return Array.from(boundary.numbers, (number, i) => vertexMarks(boundary.point(i), number)).flat();
}

export function drawPolygon(polygon: Polygon, { alone }: Pen): Drawing {
  if (!alone) return { polygon, marks: [] };
  const reflex = polygon.reflexVertices.length || "none", { length } = polygon.holes;
  const holes = length > 0 ? `, and ${plural(length, "hole")}` : "";
  const caption = `${plural(polygon.size, "vertex", "vertices")}, ${reflex} of them reflex${holes}`;
  return { polygon, marks: [], caption, axes: true };
}

export function drawFault({ rings, edges, ends, at, message, view }: NotSimpleError): Drawing {
  const marks: Mark[] = [
    ...ringMarks(rings, rings.flat().length > 200 ? 0.75 : 1.5),
    ...edges.map((points, i): Mark => (
      // The second is the thinner, as the two may lie on one another.
      { kind: "stroke", points, color: i ? BLUE : ORANGE, width: i ? 2.5 : 5, raised: true }
    )),
    { kind: "dot", at, ...LOOKS.fault, radius: 11, shape: "ring", tip: "the fault" },
    ...[...ends].flatMap(([number, end]) => vertexMarks(end, number)),
  ];
  return { marks, view, caption: brief(message), axes: true };
}

export function drawPoint(at: Point, pen: Pen): Drawing {
  return { marks: [{ kind: "dot", at, color: pen.chosen ?? INK, radius: 4, tip: "point" }] };
}

/** A chain, with a dot at each end. */
export function chainMarks(chain: Chain, color: string, style: Partial<Wall> = {}): Mark[] {
  const width = Math.max(wallWidth(chain.polygon), 2.5), tip = brief(chain, chain.polygon);
  const wall: Mark = { kind: "wall", chain, color, width, tip, ...style };
  if (chain.isWhole) return [wall];
  const end = (at: Point, tip: string): Mark => ({ kind: "dot", at, color, radius: 3.5, tip });
  return [wall, end(chain.from, "first endpoint"), end(chain.to, "last endpoint")];
}

export function drawChain(chain: Chain, pen: Pen): Drawing {
  const marks = chainMarks(chain, pen.color(), pen.alone ? { arrow: "to" } : {});
  return { polygon: chain.polygon, marks, caption: brief(chain, chain.polygon) };
}

/** The pieces of a region, the thin ones drawn thick enough to see. */
export function regionMarks(region: Region, color: string, legend?: string): Mark[] {
  const tip = brief(region, region.polygon), { outline } = region, look = { color, tip, legend };
  const [points, ...rings] = outline.filter((piece) => piece.length > 2);
  const marks: Mark[] = [];
  if (points) marks.push({ kind: "area", points, rings, opacity: 0.3, outlined: true, ...look });
  for (const points of outline.filter((piece) => piece.length <= 2)) {
    // A pale band with a broken line down it cannot be taken for a wall.
    marks.push(
      ...points.length === 2
        ? [
          { kind: "stroke", points, width: 9, opacity: 0.3, ...look },
          { kind: "stroke", points, color, width: 1.25, dashed: true, raised: true },
        ] as const
        : [
          { kind: "dot", at: points[0], radius: 4, ...look },
          { kind: "dot", at: points[0], color, radius: 10, shape: "ring" },
        ] as const,
    );
  }
  return marks;
}

export function drawRegion(region: Region, pen: Pen): Drawing {
  const { polygon, viewpoint, chain } = region;
  const color = pen.color(viewpoint ? undefined : LOOKS.coveringRegion.color);
  const marks = regionMarks(region, color);
  let caption = `${region}`;
  if (viewpoint) {
    marks.push({ kind: "dot", at: viewpoint, color, radius: 5, tip: "viewpoint" });
    caption = `What ${viewpoint} sees\n${caption}`;
  } else if (chain) {
    marks.push(...chainMarks(chain, color));
    caption = `Where a guard covers the marked chain\n${caption}`;
  }
  return { polygon, marks, caption: brief(caption, polygon) };
}

export function drawPath(path: Path, pen: Pen): Drawing {
  const { polygon, points } = path, color = pen.color(), caption = brief(path, polygon);
  const dots = points.map((at, i): Mark => {
    const bend = i > 0 && i < points.length - 1;
    return {
      kind: "dot",
      at,
      color,
      radius: bend ? 2.5 : 4.5,
      tip: bend ? "bend" : i ? "end" : "start",
    };
  });
  const line: Mark = { kind: "stroke", points, color, width: 2.5, raised: true, tip: caption };
  return { polygon, marks: [line, ...dots], caption };
}

/** The covering region of a chain that grows one vertex at a time, until it is empty (Lemma 2). */
export function drawGrowth(chain: Chain): Drawing {
  const { polygon, points } = chain, frames: Frame[] = [];
  const regions = [visibilityRegion(polygon, points[0])];
  // Only as far as the first empty region: the later ones are empty too.
  while (regions.length < points.length && !regions.at(-1)!.isEmpty) {
    // The whole edge, as a column may hide its middle from a point that sees both its ends.
    const edge = polygon.chain(points[regions.length - 1], points[regions.length]);
    regions.push(regions.at(-1)!.intersect(coveringRegion(edge)));
  }
  // A still picture shows the edge that takes the most away, short of everything.
  let start = 0, greatestLoss = 0;
  for (const k of spread(regions.length)) {
    const at = points[k], region = regions[k];
    const loss = k > 0 && !region.isEmpty ? regions[k - 1].area - region.area : 0;
    if (loss > greatestLoss) [start, greatestLoss] = [frames.length, loss];
    const { color } = LOOKS.coveringRegion, marks = regionMarks(region, color, "covering region");
    if (k > 0) {
      marks.push(...ghost(regionMarks(regions[k - 1], color), "one edge ago"));
      const view = visibilityRegion(polygon, at).outline.filter(({ length }) => length > 2);
      const legend = "view from the chain's end";
      marks.push(...ringMarks(view, 1.5, BLUE).map((mark) => ({ ...mark, legend })));
      marks.push(...chainMarks(polygon.chain(chain.from, at), color, { legend: "chain" }));
    }
    marks.push({ kind: "dot", at, color: BLUE, radius: 6, tip: "the chain's end" });
    const length = k === 0 ? "The first point alone" : `A chain of ${plural(k, "edge")}`;
    const outcome = region.isEmpty ? "Empty region: no one guard covers this chain" : region;
    frames.push({ marks, caption: brief(`${length}\n${outcome}`, polygon) });
  }

  return { polygon, marks: [], slider: { label: "chain", start, frames } };
}
