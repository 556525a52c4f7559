// Lays out the marks of one scene.
import type { Point } from "../../exact/point.ts";
import { FLOOR, INK } from "../colors.ts";
import type { Angle, Area, Label, Scene, Stroke, Wall } from "../marks.ts";
import { dotRows, thinned } from "./dots.ts";
import { LabelPlacer } from "./label_placer.ts";
import { Lanes } from "./lanes.ts";
import {
  arrowhead,
  bowed,
  distance,
  hatching,
  pinned,
  pixelsOf,
  sidesBeyond,
  sideways,
} from "./pixels.ts";
import { type Look, type Row, rowOf, type Style, type Trail } from "./rows.ts";
import { printable, widthOf } from "./text.ts";
import type { View, XY } from "./viewport.ts";

const closed = ({ places }: Trail): Trail => ({ places: [...places, places[0]] });

/** The rows of one scene. */
export class Layout {
  readonly rows: Row[] = [];
  /** Whether any point or dot was left out. */
  simplified = false;
  readonly #view: View;
  readonly #tolerance: number;
  readonly #placer: LabelPlacer;
  readonly #lanes = new Lanes();

  /** Lays out a scene, leaving out detail finer than `tolerance` pixels. */
  constructor({ marks, polygon }: Scene, view: View, tolerance: number) {
    this.#view = view;
    this.#tolerance = tolerance;
    this.#placer = new LabelPlacer(view.width, view.height);
    const rings = polygon ? polygon.boundary.rings().map((ring) => this.#trail(ring)) : [];
    if (polygon) this.#add({ type: "area", depth: "floor" }, rings, { color: FLOOR });
    for (const mark of marks) {
      if (mark.kind === "area") this.#area(mark);
      else if (mark.kind === "stroke") this.#stroke(mark);
      else if (mark.kind === "wall") this.#wall(mark);
      else if (mark.kind === "angle") this.#angle(mark);
    }
    // Where chains paint every edge of a large polygon, an outline would only add weight.
    if (polygon && (polygon.size <= 500 || this.#lanes.edgesTaken(polygon) < polygon.size)) {
      const size = polygon.size > 2000 ? 0.5 : polygon.size > 200 ? 1 : 1.5;
      this.#add({ type: "line", depth: "outline", size }, rings.map(closed), { color: INK });
    }
    const all = marks.filter((mark) => mark.kind === "dot");
    const dots = tolerance > 0 && all.length > 1000 ? thinned(all, view) : all;
    this.simplified ||= dots.length < all.length;
    for (const row of dotRows(dots, rings, view, this.#placer)) this.rows.push(row);
    const labels = marks.filter((mark) => mark.kind === "label");
    const anchors = labels.length > 500 ? [] : labels.map(({ at }) => view.pixel(view.place(at)));
    for (const label of labels) this.#label(label, anchors);
  }

  /** The places of some points, less those too near the one before, or too far out, to matter. */
  #trail(points: readonly Point[]): Trail {
    const view = this.#view, places = points.map((point) => view.place(point));
    if (this.#tolerance === 0) return { places };
    const pixels = places.map((place) => view.pixel(place));
    const sides = pixels.map((pixel) => sidesBeyond(pixel, view));
    let last = 0;
    const kept = places.filter((_, i) => {
      const inner = i > 0 && i < points.length - 1 && points[i] !== points[i - 1];
      const idle = distance(pixels[i], pixels[last]) < this.#tolerance ||
        sides[last] & sides[i] & sides[i + 1];
      if (inner && idle) return false;
      last = i;
      return true;
    });
    this.simplified ||= kept.length < places.length;
    return { places: kept };
  }

  /** Whether a trail is left out, as it lies wholly beyond one side of a close-up. */
  #isAway({ places }: Trail): boolean {
    const view = this.#view;
    const away = this.#tolerance > 0 &&
      places.reduce((all, place) => all && all & sidesBeyond(view.pixel(place), view), -1) !== 0;
    this.simplified ||= away;
    return away;
  }

  #add(look: Look, all: Trail[], style: Style): void {
    const trails = all.filter((trail) => !this.#isAway(trail));
    if (trails.length === 0) return;
    this.rows.push(rowOf(look, trails, style));
    if (look.type !== "line" || look.depth === "area") return;
    for (const trail of trails) {
      this.#placer.avoidLine(() => pixelsOf(trail, this.#view), look.depth === "line" ? 0.5 : 3);
    }
  }

  #area(area: Area): void {
    const { opacity, outlined, color, group } = area, view = this.#view;
    const rings = [area.points, ...area.rings ?? []].map((ring) => this.#trail(ring));
    this.#add({ type: "area", depth: area.under ? "floor" : "area", opacity }, rings, area);
    const lines = area.hatched ? hatching(rings, view) : [];
    if (lines.length > 0) {
      this.#add({ type: "line", depth: "area", size: 1, opacity: 0.7 }, lines, { color, group });
    }
    if (!outlined) return;
    const look: Look = { type: "line", depth: "line", size: 1.25, dashed: area.dashed };
    this.#add(look, rings.map(closed), { color, group });
    const [first] = rings[0].places, pixel = view.pixel(first);
    if (rings.every(({ places }) => places.every((at) => distance(view.pixel(at), pixel) < 5))) {
      this.#add({ type: "dot", depth: "dot", size: 4 }, [{ places: [first] }], area);
    }
  }

  #stroke(stroke: Stroke): void {
    const { width: size, dashed, opacity, raised, bend = 0, gap = 0 } = stroke;
    let trail = this.#trail(stroke.points);
    if (bend || gap) trail = bowed(trail.places[0], trail.places.at(-1)!, bend, gap, this.#view);
    const look: Look = { type: "line", depth: raised ? "raised" : "line", size, dashed, opacity };
    this.#add(look, [trail], stroke);
    if (stroke.arrow) this.#arrow(trail, stroke);
  }

  #wall(wall: Wall): void {
    const { width, opacity, dashed, arrow } = wall, runs = this.#lanes.take(wall.chain);
    const look: Look = { type: "line", depth: "wall", size: width, opacity, dashed };
    runs.forEach(({ lane, points }, i) => {
      // A repeated end gets no offset, and so joins a part beside the wall to a part on it.
      const before = runs[i - 1]?.lane === 0 ? [points[0]] : [];
      const after = runs[i + 1]?.lane === 0 ? [points.at(-1)!] : [];
      const trail = this.#trail([...before, ...points, ...after]);
      // The outside is on a chain's right, unless the picture is turned over.
      const shift = lane * (width + 0.5) * (this.#view.yDown ? -1 : 1);
      if (lane > 0) trail.shifts = sideways(pixelsOf(trail, this.#view), shift);
      this.#add(look, [trail], wall);
      if (arrow === "from" && i === 0) {
        this.#arrow(
          { places: trail.places.toReversed(), shifts: trail.shifts?.toReversed() },
          wall,
        );
      }
      if (arrow === "to" && i === runs.length - 1) this.#arrow(trail, wall);
    });
  }

  #arrow(trail: Trail, { color, group, width }: Wall | Stroke): void {
    const head = arrowhead(trail, width, this.#view);
    if (head) this.#add({ type: "area", depth: "head" }, [head], { color, group });
  }

  #angle(mark: Angle): void {
    const view = this.#view, apex = view.place(mark.at), [x, y] = view.pixel(apex);
    const up = view.yDown ? 1 : -1;
    const [from, to] = [mark.from, mark.to].map((point) => {
      const [px, py] = view.pixel(view.place(point));
      return Math.atan2(up * (py - y), px - x);
    });
    const turn = 2 * Math.PI, sweep = mark.full ? turn : (to - from + turn) % turn;
    const steps = Math.ceil(sweep * 5) + 1;
    const arc = Array.from({ length: steps + 1 }, (_, k): XY => {
      const angle = from + sweep * k / steps;
      return [mark.radius * Math.cos(angle), up * mark.radius * Math.sin(angle)];
    });
    this.#placer.avoid([x, y], [0.8 * mark.radius, 0.8 * mark.radius], 0.05);
    const rim = [pinned(apex, mark.full ? arc : [[0, 0], ...arc, [0, 0]])];
    this.#add({ type: "area", depth: "area", opacity: 0.35 }, rim, mark);
    this.#add({ type: "line", depth: "line", size: 1.25 }, rim, mark);
  }

  #label({ at, text: given, size = 13, centred, color, group }: Label, anchors: XY[]): void {
    const text = printable(given), place = this.#view.place(at), pixel = this.#view.pixel(place);
    const half: XY = [widthOf(text, size) / 2, size / 2];
    if (centred) this.#placer.avoid(pixel, half, 12);
    const trail = pinned(place, [centred ? [0, 0] : this.#placer.place(pixel, half, 6, anchors)]);
    const row = rowOf({ type: "text", depth: "label", size }, [trail], { color, group });
    this.rows.push({ ...row, text });
  }
}
