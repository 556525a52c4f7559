import type { Point } from "../../exact/point.ts";
import type { Step } from "./step.ts";

/**
 * The steps that the two rounded walks of a ring have taken, by where each started. The walks meet
 * again and again at vertices, so little need be done anew on a later turn or at a higher precision.
 */
export class Trails {
  forward = new Map<Point, Step>();
  back = new Map<Point, Step>();

  /**
   * Keeps only the runs that lead from one meeting to the next in as many steps forward as back. The
   * true walk lies between the two, so no precision could improve on those.
   */
  keepAgreed(): void {
    const { forward, back } = this,
      meets = (point: Point): boolean => forward.has(point) && back.has(point);
    this.forward = new Map();
    this.back = new Map();
    for (const start of [...forward.keys()].filter(meets)) {
      const run: [ahead: Point, behind: Point][] = [];
      let [ahead, behind] = [start, start];
      do {
        run.push([ahead, behind]);
        [ahead, behind] = [forward.get(ahead)!.to.point, back.get(behind)!.to.point];
      } while (
        forward.has(ahead) && back.has(behind) && !meets(ahead) && !meets(behind) &&
        run.length < forward.size
      );
      for (const [early, late] of ahead === behind ? run : []) {
        this.forward.set(early, forward.get(early)!);
        this.back.set(late, back.get(late)!);
      }
    }
  }
}
