// The step cuts a core several times for each corner that it tries. So here a core is only a list of
// its lines, in flat arrays, and a corner becomes a `Point` when it is tried or when doubles leave
// its side of a line in doubt. A search of a whole region needs the `Core` of visibility/core.ts.
import { BOUNDS } from "../../exact/bounds.ts";
import { meet } from "../../exact/constructions.ts";
import type { Line, Point } from "../../exact/point.ts";
import { side, turn } from "../../exact/predicates.ts";
import type { Boundary } from "../../polygon/boundary.ts";
import { EdgeRun, FEW_EDGES, NO_EDGE } from "../../visibility/edge_run.ts";

const { ULP, UNDERFLOW } = BOUNDS;

/** The sides of the box, which are the first lines. */
const BOX = 4;
/** No outline. */
const EMPTY = -1;

/** The core of a chain within the polygon's box. Each polygon has one, which serves step after step. */
export class FlatCore {
  /** By line: its edge, or the line itself if it is none. */
  readonly #lines: (number | Line)[] = [];
  /**
   * By line: a, b, c and e. From the box's least corner, ax + by + c is positive on its left. As
   * |a| + |b| is 1, a and b are within e of the truth, and c is within 4e spans while e is below 1/16.
   */
  readonly #terms: number[] = [];
  #lineCount = 0;
  /** Outlines, one after another: a count, then so many lines, each a strict left turn from the last. */
  readonly #outlines = [BOX, 0, 1, 2, 3];
  #end = 0;
  /** The outline in use, and those of the chain's first edges: none, one, and so on, as far as `#made`. */
  #outline = 0;
  readonly #prefixes = [0];
  #made = 0;
  #first = 0;
  /** The edges of a long chain, which are cut by only when a corner is behind one. */
  #pending: EdgeRun | null = null;
  /** The last corner made, and its two lines. */
  #corner: Point | null = null;
  #before = 0;
  #after = 0;
  readonly #least: Point;
  /** The box's width and height together. */
  readonly #span: number;

  private constructor(private readonly boundary: Boundary) {
    const { lines } = boundary.box(), least = this.#least = lines[0].p, most = lines[2].p;
    this.#span = (most.ax - least.ax) + (most.ay - least.ay);
    for (const line of lines) this.#add(line);
  }

  static readonly #make = (boundary: Boundary): FlatCore => new FlatCore(boundary);

  /** Starts on the chains from an edge. It is the same object each time. */
  static from(boundary: Boundary, first: number): FlatCore {
    const core = boundary.derived(FlatCore.#make);
    core.#first = first;
    core.#lineCount = BOX;
    core.#end = BOX + 1;
    core.#outline = core.#made = 0;
    core.#corner = core.#pending = null;
    return core;
  }

  /** Becomes the core of `count` edges, and gives that count; or of fewer, if one more leaves nothing. */
  take(count: number): number {
    const { boundary } = this, prefixes = this.#prefixes;
    this.#pending = count > FEW_EDGES ? new EdgeRun(boundary, this.#first, count) : null;
    if (this.#pending) {
      this.#outline = 0;
      for (const edge of this.#pending.suspects()) this.#outline = this.#cut(this.#outline, edge);
      return count;
    }
    while (this.#made < count) {
      const outline = this.#cut(prefixes[this.#made], boundary.advance(this.#first, this.#made));
      if (outline === EMPTY) count = this.#made;
      else prefixes[++this.#made] = outline;
    }
    this.#outline = prefixes[count];
    return count;
  }

  /** Cuts away what is right of a line through two points of the box, unless that would leave nothing. */
  narrow(line: Line): boolean {
    const whole = this.#outline;
    this.#outline = this.#cut(whole, line);
    if (this.#pending ? this.rightmost(line, true) : this.#outline !== EMPTY) return true;
    this.#outline = whole;
    return false;
  }

  /** As `Convex.rightmost`; null if the core is empty. */
  rightmost(line: Line, last: boolean): Point | null {
    while (this.#outline !== EMPTY) {
      const corner = this.#extreme(line, last), edge = this.#pending?.hiding(corner) ?? NO_EDGE;
      if (edge === NO_EDGE) return corner;
      this.#outline = this.#cut(this.#outline, edge);
    }
    return null;
  }

  /** The corner at which the outline's sides turn past the direction of a line. */
  #extreme(line: Line, last: boolean): Point {
    const terms = this.#terms, outlines = this.#outlines, start = this.#outline;
    const { p, q } = line, ux = q.ax - p.ax, uy = q.ay - p.ay, error = p.error + q.error;
    const size = Math.abs(ux) + Math.abs(uy) + 2 * error;
    for (let k = start + outlines[start], next = start + 1, i = 0, wasBefore = false;; k = next++) {
      const j = outlines[k], det = terms[4 * j] * ux + terms[4 * j + 1] * uy;
      const isBefore = Math.abs(det) > 4 * (terms[4 * j + 3] * size + error) + UNDERFLOW
        ? det > 0
        : turn(this.#line(j), line) >= (last ? 0 : 1);
      if (wasBefore && !isBefore) return this.#cornerOf(i, j);
      i = j;
      wasBefore = isBefore;
    }
  }

  /** What is left of an outline on or left of a line, as a new one. */
  #cut(outline: number, by: number | Line): number {
    if (outline === EMPTY) return EMPTY;
    const line = this.#add(by), terms = this.#terms, outlines = this.#outlines;
    // A corner's side is a sum of three products, each within 10e spans. Where that fails, as e is
    // large or the sum overflows, the bound is too large to pass.
    const scale = 64 * this.#span;
    const a = terms[4 * line], b = terms[4 * line + 1], c = terms[4 * line + 2];
    const e = terms[4 * line + 3], size = outlines[outline], fresh = this.#end;
    while (outlines.length < fresh + size + 3) outlines.push(0);
    // Each side is dealt with once the corners at both its ends are, so the first corner comes twice.
    let end = fresh + 1, i = outlines[outline + size], wasLost = 1, firstLost = 0;
    for (let k = 0; k <= size; k++) {
      let lost = firstLost;
      const j = outlines[outline + 1 + k];
      if (k < size) {
        const ai = terms[4 * i], bi = terms[4 * i + 1], aj = terms[4 * j], bj = terms[4 * j + 1];
        const det = c * (ai * bj - aj * bi) + terms[4 * i + 2] * (aj * b - a * bj) +
          terms[4 * j + 2] * (a * bi - ai * b);
        const bound = (e + terms[4 * i + 3] + terms[4 * j + 3]) * scale + UNDERFLOW;
        lost = Math.abs(det) > bound
          ? +(det < 0)
          : +(side(this.#line(line), this.#cornerOf(i, j)) < 0);
      }
      if (k === 0) firstLost = lost;
      else {
        outlines[end] = i;
        end += 1 - (wasLost & lost);
        outlines[end] = line;
        end += lost & ~wasLost;
      }
      i = j;
      wasLost = lost;
    }
    this.#end = end;
    return (outlines[fresh] = end - fresh - 1) > 0 ? fresh : EMPTY;
  }

  /** Gives a line its number and its terms. */
  #add(line: number | Line): number {
    const { boundary } = this, { xs, ys } = boundary, terms = this.#terms, k = 4 * this.#lineCount;
    const isEdge = typeof line === "number", next = isEdge ? boundary.next(line) : 0;
    const x = isEdge ? xs[line] : line.p.ax, y = isEdge ? ys[line] : line.p.ay;
    const ux = (isEdge ? xs[next] : line.q.ax) - x, uy = (isEdge ? ys[next] : line.q.ay) - y;
    const slack = isEdge ? boundary.slack : line.p.error + line.q.error;
    const length = Math.abs(ux) + Math.abs(uy), a = -uy / length, b = ux / length;
    terms[k] = a;
    terms[k + 1] = b;
    terms[k + 2] = a * (this.#least.ax - x) + b * (this.#least.ay - y);
    terms[k + 3] = 2 * ULP + slack / Math.min(length, this.#span);
    this.#lines[this.#lineCount] = line;
    return this.#lineCount++;
  }

  #line(k: number): Line {
    const line = this.#lines[k];
    return typeof line === "number" ? this.boundary.line(line) : line;
  }

  /** Where two lines cross; the same object if it is asked for twice running. */
  #cornerOf(before: number, after: number): Point {
    if (this.#corner && before === this.#before && after === this.#after) return this.#corner;
    this.#before = before;
    this.#after = after;
    return this.#corner = meet(this.#line(before), this.#line(after));
  }
}
