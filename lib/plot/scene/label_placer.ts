// Chooses the side of its point on which each label is easiest to read.
import { distance } from "./pixels.ts";
import type { XY } from "./viewport.ts";

/** The side of a cell of the grid that records what is drawn where, in pixels. */
const CELL = 3;
const DIRECTIONS = 16;

/** A coarse map of the ink in a picture. All lengths are pixels. */
export class LabelPlacer {
  readonly #columns: number;
  readonly #rows: number;
  #ink?: Float32Array;
  /** What is yet to be put on the map. Many pictures have no label, and so never need one. */
  #pending: (() => void)[] = [];

  constructor(readonly width: number, readonly height: number) {
    this.#columns = Math.ceil(width / CELL);
    this.#rows = Math.ceil(height / CELL);
  }

  /** Raises the ink in a box to `weight`, and returns how much it held. */
  #visit(x: number, y: number, halfX: number, halfY: number, weight = 0): number {
    const ink = this.#ink ??= new Float32Array(this.#columns * this.#rows);
    const right = Math.min(Math.floor((x + halfX) / CELL), this.#columns - 1);
    const bottom = Math.min(Math.floor((y + halfY) / CELL), this.#rows - 1);
    let sum = 0;
    for (let row = Math.max(0, Math.floor((y - halfY) / CELL)); row <= bottom; row++) {
      for (let column = Math.max(0, Math.floor((x - halfX) / CELL)); column <= right; column++) {
        const cell = row * this.#columns + column;
        sum += ink[cell];
        if (ink[cell] < weight) ink[cell] = weight;
      }
    }
    return sum;
  }

  /** Records a box that labels should keep off, the more so the greater its `weight`. */
  avoid(centre: XY, half: XY, weight: number): void {
    this.#pending.push(() => this.#visit(...centre, ...half, weight));
  }

  /** Records a line that labels should keep off. Its pixels are asked for only if they matter. */
  avoidLine(pixels: () => readonly XY[], weight: number): void {
    this.#pending.push(() => {
      const points = pixels();
      for (let i = 1; i < points.length; i++) {
        const [ax, ay] = points[i - 1], [bx, by] = points[i];
        if (Math.max(ax, bx) < 0 || Math.min(ax, bx) > this.width) continue;
        if (Math.max(ay, by) < 0 || Math.min(ay, by) > this.height) continue;
        const steps = Math.min(Math.ceil(Math.hypot(bx - ax, by - ay) / CELL), 2000) || 1;
        for (let k = 0; k <= steps; k++) {
          this.#visit(ax + (bx - ax) * k / steps, ay + (by - ay) * k / steps, 1, 1, weight);
        }
      }
    });
  }

  /**
   * Finds room for a box at least `clear` from a point, and returns the offset of its centre. It
   * should not seem to belong to one of the `others`.
   */
  place([x, y]: XY, [halfX, halfY]: XY, clear = 6, others: readonly XY[] = []): XY {
    // What is out of view is not to be dragged into it.
    if (Math.min(x, y, this.width - x, this.height - y) < -CELL) {
      return [
        Math.sign(x - this.width / 2) * (halfX + clear),
        Math.sign(y - this.height / 2) * halfY,
      ];
    }
    for (const record of this.#pending.splice(0)) record();
    const rivals = others.filter((other) => distance(other, [x, y]) < 60);
    let best: XY = [0, 0], least = Infinity;
    for (const gap of [clear, clear + 5, clear + 11, clear + 18]) {
      for (let k = 0; k < DIRECTIONS && gap / 2 - 2 < least; k++) {
        const angle = 2 * Math.PI * k / DIRECTIONS, cos = Math.cos(angle), sin = Math.sin(angle);
        const toEdge = Math.min(halfX / Math.abs(cos), halfY / Math.abs(sin));
        const dx = Math.round(cos * (toEdge + gap)), dy = Math.round(sin * (toEdge + gap));
        const cx = x + dx, cy = y + dy;
        const spill = Math.max(0, halfX - cx, cx + halfX - this.width) +
          Math.max(0, halfY - cy, cy + halfY - this.height);
        // Other things equal, a label keeps close, and faces away from the middle of the picture.
        const outward = cos * (x / this.width - 0.5) + sin * (y / this.height - 0.5);
        const astray = rivals.some((other) => distance(other, [cx, cy]) < Math.hypot(dx, dy) - 0.5);
        const cost = gap / 2 + (astray ? 12 : 0) + 30 * spill - 2 * outward +
          this.#visit(cx, cy, halfX, halfY) +
          this.#visit(cx, cy, halfX + 5, halfY + 5) / 20;
        if (cost < least) [least, best] = [cost, [dx, dy]];
      }
    }
    this.#visit(x + best[0], y + best[1], halfX + 1, halfY, 12);
    return best;
  }
}
