// Turns the marks of one scene into rows of data, each with the look of the layer that draws it.
import type { Point } from "../../exact/point.ts";
import { FLOOR, INK, inkOn } from "../colors.ts";
import { LabelPlacer } from "./label_placer.ts";
import { Lanes } from "./lanes.ts";
import type { Angle, Area, Dot, Label, Mark, Scene, Stroke, Wall } from "../marks.ts";
import { printable } from "./text.ts";
import type { Viewport, XY } from "./viewport.ts";

/** What lies over what, from the bottom up. */
const DEPTHS = ["floor", "area", "line", "outline", "wall", "raised", "dot", "badge", "label"];

/** What the rows of one layer have in common. */
export interface Look {
  type: "area" | "line" | "dot" | "text";
  depth: number;
  /** The width of a line, the radius of a dot or the size of text. */
  size?: number;
  opacity?: number;
  dashed?: boolean;
  shape?: Dot["shape"] | "arrow";
  /** For text: bold and without a halo, as inside a dot. */
  inset?: boolean;
}

/** One shape. A path's numbers are strung together, since notebooks give each number a line. */
export interface Row {
  x: number | string;
  y: number | string;
  /** Offsets in pixels, which do not grow with the zoom. */
  dx?: number | string;
  dy?: number | string;
  color: string;
  text?: string;
  angle?: number;
  tip?: string;
  group?: number;
}

export interface Item {
  look: Look;
  row: Row;
}

const BADGE_RADIUS = 9;
const tenth = (value: number): number => Math.round(10 * value) / 10 + 0;
const distance = (a: XY, b: XY): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** The rows of one scene. */
export class Layout {
  readonly items: Item[] = [];
  /** Whether any point or dot was left out. */
  simplified = false;
  readonly #view: Viewport;
  readonly #tolerance: number;
  readonly #placer?: LabelPlacer;
  readonly #lanes = new Lanes();
  readonly #labels: Label[] = [];

  /** Lays out a scene, leaving out detail finer than `tolerance` pixels. */
  constructor({ marks, polygon }: Scene, view: Viewport, tolerance: number) {
    this.#view = view;
    this.#tolerance = tolerance;
    if (marks.some((mark) => mark.kind === "label" || (mark.kind === "dot" && mark.badge))) {
      this.#placer = new LabelPlacer(view.width, view.height);
    }
    if (polygon) {
      const look: Look = { type: "area", depth: DEPTHS.indexOf("floor") };
      this.#path(look, polygon.vertices, { color: FLOOR });
    }
    for (const mark of marks) {
      if (mark.kind === "area") this.#area(mark);
      else if (mark.kind === "stroke") this.#stroke(mark);
      else if (mark.kind === "wall") this.#wall(mark);
      else if (mark.kind === "angle") this.#angle(mark);
      else if (mark.kind === "label") this.#labels.push(mark);
    }
    // Where chains paint every edge of a large polygon, an outline would only add weight.
    if (polygon && (polygon.size <= 500 || this.#lanes.edgesTaken(polygon) < polygon.size)) {
      const { vertices, size } = polygon, width = size > 2000 ? 0.5 : size > 200 ? 1 : 1.5;
      const look: Look = { type: "line", depth: DEPTHS.indexOf("outline"), size: width };
      this.#path(look, [...vertices, vertices[0]], { color: INK });
    }
    this.#dots(marks.filter((mark) => mark.kind === "dot"));
    for (const label of this.#labels) this.#label(label);
  }

  #pixel(point: Point): XY {
    return this.#view.pixel(this.#view.place(point));
  }

  #add(look: Look, at: Point, row: Omit<Row, "x" | "y">): void {
    const [x, y] = this.#view.place(at);
    this.items.push({
      look,
      row: { x: this.#view.round(x, 0), y: this.#view.round(y, 1), ...row },
    });
  }

  /** Adds a path. `offsets` is given the pixels of the points that were kept. */
  #path(
    look: Look,
    points: readonly Point[],
    style: Pick<Mark, "color" | "tip" | "group">,
    offsets?: (pixels: XY[]) => XY[],
  ): XY[] {
    const view = this.#view, xs: number[] = [], ys: number[] = [], pixels: XY[] = [];
    points.forEach((point, i) => {
      const place = view.place(point), pixel = view.pixel(place);
      const inner = i > 0 && i < points.length - 1 && point !== points[i - 1];
      if (inner && distance(pixel, pixels.at(-1)!) < this.#tolerance) {
        this.simplified = true;
        return;
      }
      xs.push(view.round(place[0], 0));
      ys.push(view.round(place[1], 1));
      pixels.push(pixel);
    });
    const row: Row = { x: xs.join(" "), y: ys.join(" "), ...styleOf(style) };
    const shifts = offsets?.(pixels);
    if (shifts) [row.dx, row.dy] = [0, 1].map((k) => shifts.map((by) => tenth(by[k])).join(" "));
    this.items.push({ look, row });
    if (look.type === "line") {
      const drawn = pixels.map((
        [x, y],
        i,
      ): XY => [x + (shifts?.[i][0] ?? 0), y + (shifts?.[i][1] ?? 0)]);
      this.#placer?.avoidLine(drawn, look.depth >= DEPTHS.indexOf("outline") ? 3 : 0.5);
    }
    return pixels;
  }

  #area(area: Area): void {
    const { points, opacity, outlined, color, group } = area;
    const look: Look = {
      type: "area",
      depth: DEPTHS.indexOf(area.under ? "floor" : "area"),
      opacity,
    };
    const pixels = this.#path(look, points, area);
    if (!outlined) return;
    const outline: Look = { type: "line", depth: DEPTHS.indexOf("line"), size: 1.25 };
    this.#path(outline, [...points, points[0]], { color, group });
    if (pixels.every((pixel) => distance(pixel, pixels[0]) < 5)) {
      this.#add({ type: "dot", depth: DEPTHS.indexOf("dot"), size: 4 }, points[0], styleOf(area));
    }
  }

  #stroke(stroke: Stroke): void {
    const { points, width: size, dashed, opacity, raised } = stroke;
    const depth = DEPTHS.indexOf(raised ? "raised" : "line");
    this.#path({ type: "line", depth, size, dashed, opacity }, points, stroke);
    if (stroke.arrow) this.#arrow(points, stroke, [0, 0]);
  }

  #wall(wall: Wall): void {
    const { width, opacity, arrow } = wall, runs = this.#lanes.take(wall.chain);
    const look: Look = { type: "line", depth: DEPTHS.indexOf("wall"), size: width, opacity };
    runs.forEach(({ lane, points }, i) => {
      // The outside is on a chain's right, unless the picture is turned over.
      const shift = lane * (width + 0.5) * (this.#view.yDown ? -1 : 1);
      const offsets = (pixels: XY[]) => sideways(pixels, shift);
      // A repeated end gets no offset, and so joins a part beside the wall to a part on it.
      const before = runs[i - 1]?.lane === 0 ? [points[0]] : [];
      const after = runs[i + 1]?.lane === 0 ? [points.at(-1)!] : [];
      const path = [...before, ...points, ...after];
      const shifts = offsets(this.#path(look, path, wall, lane > 0 ? offsets : undefined));
      if (arrow === "from" && i === 0) this.#arrow(points.toReversed(), wall, shifts[0]);
      if (arrow === "to" && i === runs.length - 1) this.#arrow(points, wall, shifts.at(-1)!);
    });
  }

  /** An arrowhead whose tip is just short of the last point. */
  #arrow(points: readonly Point[], { color, group, width }: Wall | Stroke, shift: XY): void {
    const tip = this.#pixel(points.at(-1)!);
    const tail = points.findLast((point) => distance(this.#pixel(point), tip) > 4);
    if (!tail) return;
    const [x, y] = this.#pixel(tail), angle = Math.atan2(tip[1] - y, tip[0] - x);
    const size = 3.5 + width, back = size + 2;
    this.#add(
      { type: "dot", depth: DEPTHS.indexOf("raised"), size, shape: "arrow" },
      points.at(-1)!,
      {
        dx: tenth(shift[0] - back * Math.cos(angle)),
        dy: tenth(shift[1] - back * Math.sin(angle)),
        angle: Math.round(angle * 180 / Math.PI) + 90,
        ...styleOf({ color, group }),
      },
    );
  }

  #angle(mark: Angle): void {
    const [x, y] = this.#pixel(mark.at), up = this.#view.yDown ? 1 : -1;
    const [from, to] = [mark.from, mark.to].map((point) => {
      const [px, py] = this.#pixel(point);
      return Math.atan2(up * (py - y), px - x);
    });
    const turn = 2 * Math.PI, sweep = mark.full ? turn : (to - from + turn) % turn;
    const steps = Math.ceil(sweep * 5) + 1;
    const arc = Array.from({ length: steps + 1 }, (_, k): XY => {
      const angle = from + sweep * k / steps;
      return [mark.radius * Math.cos(angle), up * mark.radius * Math.sin(angle)];
    });
    this.#placer?.avoid([x, y], [0.8 * mark.radius, 0.8 * mark.radius], 0.05);
    const rim: XY[] = mark.full ? arc : [[0, 0], ...arc, [0, 0]], apex = rim.map(() => mark.at);
    this.#path(
      { type: "area", depth: DEPTHS.indexOf("area"), opacity: 0.35 },
      apex,
      mark,
      () => rim,
    );
    this.#path({ type: "line", depth: DEPTHS.indexOf("line"), size: 1.25 }, apex, mark, () => rim);
  }

  #dots(dots: Dot[]): void {
    const depth = DEPTHS.indexOf("dot"), taken = new Set<string>();
    const badges = dots.filter((dot) => dot.badge).map((dot) => ({ dot, at: this.#pixel(dot.at) }));
    for (const dot of dots) {
      const { at, color, shape, badge, group } = dot, pixel = this.#pixel(at);
      if (this.#tolerance > 0 && dots.length > 1000) {
        const cell = pixel.map((value) => Math.round(value / (2 * dot.radius))).join();
        if (taken.size === taken.add(cell).size) {
          this.simplified = true;
          continue;
        }
      }
      let size = dot.radius;
      if (badge) {
        const near = badges.filter((other) => distance(other.at, pixel) < 2 * BADGE_RADIUS - 1);
        if (near.length === 1) {
          size = BADGE_RADIUS;
          const look: Look = {
            type: "text",
            depth: DEPTHS.indexOf("badge"),
            size: 11,
            inset: true,
          };
          this.#add(look, at, { text: badge, ...styleOf({ color: inkOn(color), group }) });
        } else {
          // Guards on one spot become rings round each other.
          const piled = near.filter((other) => distance(other.at, pixel) < 3);
          size += 3 * piled.findIndex((other) => other.dot === dot);
          this.#labels.push({ kind: "label", at, text: badge, color: INK, group });
        }
      }
      this.#placer?.avoid(pixel, [size, size], 8);
      this.#add({ type: "dot", depth, size, shape }, at, styleOf(dot));
    }
  }

  #label({ at, text, size = 13, centred, color, group }: Label): void {
    const words = printable(text);
    const [dx, dy] = centred ? [0, 0] : this.#placer!.place(this.#pixel(at), words, size);
    this.#add({ type: "text", depth: DEPTHS.indexOf("label"), size }, at, {
      dx,
      dy,
      text: words,
      ...styleOf({ color, group }),
    });
  }
}

function styleOf({ color, tip, group }: Pick<Mark, "color" | "tip" | "group">) {
  return { color, ...tip && { tip: printable(tip) }, ...group !== undefined && { group } };
}

/** The offsets that move a path `shift` pixels to its right, with sharp corners cut short. */
function sideways(pixels: readonly XY[], shift: number): XY[] {
  const normal = (i: number): XY | undefined => {
    const a = pixels[i], b = pixels[i + 1], length = a && b ? distance(a, b) : 0;
    return length > 0 ? [(a[1] - b[1]) / length, (b[0] - a[0]) / length] : undefined;
  };
  return pixels.map((_, i) => {
    const [ax, ay] = normal(i - 1) ?? normal(i) ?? [0, 0], [bx, by] = normal(i) ?? [ax, ay];
    const scale = shift / Math.max(1 + ax * bx + ay * by, 0.4);
    return [(ax + bx) * scale, (ay + by) * scale];
  });
}
