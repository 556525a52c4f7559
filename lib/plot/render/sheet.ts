// A whole figure as flat shapes, for the writers of PDF and Ipe. Vega paints it on a canvas that
// only takes notes, so axes, charts and a user's changes to the spec all come along.
import { mix } from "../scene/pixels.ts";
import type { DiscShape, Paint, PathShape, Shape, TextShape } from "../scene/shapes.ts";
import type { XY } from "../scene/viewport.ts";

/** A rectangle in pixels. */
export type Box = [left: number, top: number, right: number, bottom: number];

/** A page of shapes. Every colour on it is `#rrggbb`. */
export interface Sheet {
  width: number;
  height: number;
  background?: string;
  /** Runs of shapes, from the bottom up. One has a `clip` only if that cuts something off. */
  runs: { shapes: Shape[]; clip?: Box }[];
}

/** A CSS pixel, in the points that paper is measured in. */
export const POINT = 0.75;

/** A CSS colour as `#rrggbb`, and its own opacity. */
export type ColorReader = (css: string) => [hex: string, opacity: number];

/** How far beyond its clip a path may run. Viewers lose their way on huge coordinates. */
const OVERRUN = 50;

/** A path within a box. What lay outside runs along the box instead. */
function cutTo(box: Box, points: XY[], closed: boolean): XY[] {
  return box.reduce((points, limit, side) => {
    const out = (point: XY) => (point[side % 2] - limit) * (side < 2 ? -1 : 1);
    return points.flatMap((b, i) => {
      const a = i > 0 || closed ? points.at(i - 1)! : b, kept = out(b) > 0 ? [] : [b];
      return out(a) > 0 === out(b) > 0 ? kept : [mix(a, b, out(a) / (out(a) - out(b))), ...kept];
    });
  }, points);
}

const holds = (box: Box, [x, y]: XY): boolean =>
  x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3];

/** What `save` and `restore` keep. Vega only ever moves and turns its canvas. */
interface Frame {
  origin: XY;
  angle: number;
  clip?: Box;
}

/** As much of a canvas's context as Vega uses. */
export class NoteTaker {
  fillStyle = "";
  strokeStyle = "";
  globalAlpha = 1;
  lineWidth = 1;
  lineCap = "butt";
  font = "";
  textAlign: TextShape["align"] = "left";
  readonly sheet: Sheet = { width: 0, height: 0, runs: [] };
  readonly #color: ColorReader;
  readonly #frames: Frame[] = [];
  #frame: Frame = { origin: [0, 0], angle: 0 };
  #dash: number[] = [];
  #path: PathShape = { kind: "path", parts: [], closed: false };
  #disc?: DiscShape;
  /** The shape that the present path or text was filled as, which its stroke may join. */
  #filled?: Shape;
  /** The texts that have a halo, by their place and words. */
  readonly #haloed = new Set<string>();

  constructor(color: ColorReader) {
    this.#color = color;
  }

  save(): void {
    this.#frames.push({ ...this.#frame });
  }

  restore(): void {
    this.#frame = this.#frames.pop()!;
  }

  scale(): void {}

  translate(x: number, y: number): void {
    this.#frame.origin = this.#at(x, y);
  }

  rotate(angle: number): void {
    this.#frame.angle += angle;
  }

  #at(x: number, y: number): XY {
    const { origin, angle } = this.#frame, cos = Math.cos(angle), sin = Math.sin(angle);
    return [origin[0] + x * cos - y * sin, origin[1] + x * sin + y * cos];
  }

  setLineDash(dash: number[]): void {
    this.#dash = dash;
  }

  beginPath(): void {
    this.#path = { kind: "path", parts: [], closed: false };
    this.#disc = this.#filled = undefined;
  }

  moveTo(x: number, y: number): void {
    this.#path.parts.push([this.#at(x, y)]);
  }

  lineTo(x: number, y: number): void {
    if (this.#path.parts.length === 0) this.#path.parts.push([]);
    this.#path.parts.at(-1)!.push(this.#at(x, y));
  }

  closePath(): void {
    this.#path.closed = true;
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.moveTo(x, y);
    for (const [i, j] of [[1, 0], [1, 1], [0, 1]]) this.lineTo(x + i * width, y + j * height);
    this.closePath();
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const part = this.#path.parts.at(-1)!;
    const controls = [part.at(-1)!, this.#at(x1, y1), this.#at(x2, y2), this.#at(x, y)];
    for (let k = 1; k <= 12; k++) {
      let row = controls;
      while (row.length > 1) row = row.slice(1).map((next, i) => mix(row[i], next, k / 12));
      part.push(row[0]);
    }
  }

  arc(x: number, y: number, radius: number, from: number, to: number, back = false): void {
    const turn = 2 * Math.PI, way = back ? -1 : 1, whole = Math.abs(to - from) >= turn;
    const [cx, cy] = this.#at(x, y), alone = this.#path.parts.flat().length <= 1;
    this.#disc = whole && alone ? { kind: "disc", x: cx, y: cy, radius } : undefined;
    const sweep = whole ? turn : (way * (to - from) + turn) % turn,
      steps = Math.ceil(sweep * 10) || 1;
    for (let k = 0; k <= steps; k++) {
      const angle = from + way * sweep * k / steps;
      this.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
  }

  clip(): void {
    const [xs, ys] = [0, 1].map((axis) => this.#path.parts.flat().map((point) => point[axis]));
    this.#frame.clip = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  }

  /** Vega fills one rectangle this way: the background. */
  fillRect(_x: number, _y: number, width: number, height: number): void {
    const [color, opacity] = this.#color(this.fillStyle);
    Object.assign(this.sheet, { width, height }, opacity > 0 && { background: color });
  }

  fill(): void {
    this.#filled = this.#note(this.#disc ?? { ...this.#path, closed: true }, this.#paint("fill"));
  }

  stroke(): void {
    const paint = this.#paint("stroke"), shape = this.#disc ?? this.#path;
    if (!paint) return;
    const line = { ...paint, width: this.lineWidth, round: this.lineCap === "round" };
    if (this.#dash.length > 0) line.dash = this.#dash;
    const joins = this.#filled?.opacity === paint.opacity &&
      (shape.kind === "disc" || shape.closed);
    if (joins) Object.assign(this.#filled!, line);
    else this.#note(shape, line);
  }

  fillText(text: string, left: number, top: number): void {
    const [x, y] = this.#at(left, top), angle = this.#frame.angle * 180 / Math.PI;
    // A label is drawn with its halo, and then again on top of that. Once is enough here.
    const again = this.#haloed.delete(`${x} ${y} ${text}`);
    const size = Number(/([\d.]+)px/.exec(this.font)![1]),
      bold = /\b(bold|[6-9]00) /.test(this.font);
    const shape: TextShape = { kind: "text", x, y, text, size, bold, align: this.textAlign, angle };
    this.#filled = again || !text.trim() ? undefined : this.#note(shape, this.#paint("fill"));
  }

  strokeText(): void {
    const shape = this.#filled;
    if (shape?.kind !== "text") return;
    Object.assign(shape, { stroke: this.#paint("stroke")?.stroke, width: this.lineWidth });
    this.#haloed.add(`${shape.x} ${shape.y} ${shape.text}`);
  }

  /** Neither format is given gradients: one is painted in a colour from its middle. */
  createLinearGradient(): object {
    const stops: string[] = [];
    return {
      addColorStop: (_offset: number, color: string) => stops.push(color),
      toString: () => stops[stops.length >> 1],
    };
  }

  createRadialGradient = this.createLinearGradient;

  #paint(part: "fill" | "stroke"): Paint | undefined {
    const [color, own] = this.#color(`${part === "fill" ? this.fillStyle : this.strokeStyle}`);
    return own > 0 ? { [part]: color, opacity: own * this.globalAlpha } : undefined;
  }

  /** Adds a shape to the sheet, unless nothing of it would show. */
  #note(outline: Shape, paint: Paint | undefined): Shape | undefined {
    if (!paint) return undefined;
    const shape = { ...outline, ...paint }, { runs } = this.sheet;
    let { clip } = this.#frame;
    const points = shape.kind === "path" ? shape.parts.flat() : [[shape.x, shape.y] as XY];
    if (clip && points.every((point) => holds(clip!, point))) clip = undefined;
    if (clip && shape.kind !== "path") return undefined;
    if (shape.kind === "path") {
      const box = clip?.map((limit, side) => limit + (side < 2 ? -OVERRUN : OVERRUN)) as Box;
      shape.parts = shape.parts.map((part) => box ? cutTo(box, part, shape.closed) : part)
        .filter((part) => part.length > 1);
      if (shape.parts.length === 0) return undefined;
    }
    if (runs.length === 0 || `${runs.at(-1)!.clip}` !== `${clip}`) runs.push({ clip, shapes: [] });
    runs.at(-1)!.shapes.push(shape);
    return shape;
  }
}
