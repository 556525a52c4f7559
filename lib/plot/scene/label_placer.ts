// Chooses the side of its point on which each label is easiest to read.
import { widthOf } from "./text.ts";
import type { XY } from "./viewport.ts";

/** The side of a cell of the grid that records what is drawn where, in pixels. */
const CELL = 3;
const DIRECTIONS = 16;

/** A coarse map of the ink in a picture. All lengths are pixels. */
export class LabelPlacer {
  readonly #columns: number;
  readonly #rows: number;
  readonly #ink: Float32Array;

  constructor(readonly width: number, readonly height: number) {
    this.#columns = Math.ceil(width / CELL);
    this.#rows = Math.ceil(height / CELL);
    this.#ink = new Float32Array(this.#columns * this.#rows);
  }

  #cells([x, y]: XY, [halfX, halfY]: XY, visit: (cell: number) => void): void {
    const right = Math.min(Math.floor((x + halfX) / CELL), this.#columns - 1);
    const bottom = Math.min(Math.floor((y + halfY) / CELL), this.#rows - 1);
    for (let row = Math.max(0, Math.floor((y - halfY) / CELL)); row <= bottom; row++) {
      for (let column = Math.max(0, Math.floor((x - halfX) / CELL)); column <= right; column++) {
        visit(row * this.#columns + column);
      }
    }
  }

  /** Records a box that labels should keep off, the more so the greater its `weight`. */
  avoid(centre: XY, half: XY, weight: number): void {
    this.#cells(centre, half, (cell) => this.#ink[cell] = Math.max(this.#ink[cell], weight));
  }

  /** Records a line that labels should keep off. */
  avoidLine(points: readonly XY[], weight: number): void {
    for (let i = 1; i < points.length; i++) {
      const [ax, ay] = points[i - 1], [bx, by] = points[i];
      if (Math.max(ax, bx) < 0 || Math.min(ax, bx) > this.width) continue;
      if (Math.max(ay, by) < 0 || Math.min(ay, by) > this.height) continue;
      const steps = Math.min(Math.ceil(Math.hypot(bx - ax, by - ay) / CELL), 2000) || 1;
      for (let k = 0; k <= steps; k++) {
        this.avoid([ax + (bx - ax) * k / steps, ay + (by - ay) * k / steps], [1, 1], weight);
      }
    }
  }

  /** Finds room for a label, and returns the offset of its centre from its point. */
  place([x, y]: XY, text: string, size: number): XY {
    const halfX = widthOf(text, size) / 2, halfY = size / 2;
    let best: XY = [0, 0], least = Infinity;
    for (const gap of [6, 11, 17]) {
      for (let k = 0; k < DIRECTIONS; k++) {
        const angle = 2 * Math.PI * k / DIRECTIONS, cos = Math.cos(angle), sin = Math.sin(angle);
        const toEdge = Math.min(halfX / Math.abs(cos), halfY / Math.abs(sin));
        const dx = Math.round(cos * (toEdge + gap)), dy = Math.round(sin * (toEdge + gap));
        const centre: XY = [x + dx, y + dy];
        const spill = Math.max(0, halfX - centre[0], centre[0] + halfX - this.width) +
          Math.max(0, halfY - centre[1], centre[1] + halfY - this.height);
        // Other things equal, a label keeps close, and faces away from the middle of the picture.
        const outward = cos * (x / this.width - 0.5) + sin * (y / this.height - 0.5);
        let cost = gap / 2 + 30 * spill - 2 * outward;
        this.#cells(centre, [halfX, halfY], (cell) => cost += this.#ink[cell]);
        this.#cells(centre, [halfX + 5, halfY + 5], (cell) => cost += this.#ink[cell] / 20);
        if (cost < least) [least, best] = [cost, [dx, dy]];
      }
    }
    this.avoid([x + best[0], y + best[1]], [halfX + 1, halfY], 12);
    return best;
  }
}
