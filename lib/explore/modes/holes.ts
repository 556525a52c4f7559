// Moving and deleting a hole as a whole.
import { between } from "../../exact/constructions.ts";
import { Point } from "../../exact/point.ts";
import { Rational } from "../../exact/rational.ts";
import { Polygon } from "../../polygon/polygon.ts";
import { attempt, plainly, remembered, type Ring, withRing } from "../draft.ts";
import { Pointer } from "../pointer.ts";
import type { State } from "../state.ts";
import type { Drag, Handle } from "./view.ts";

/** The ring by itself, if it is simple. */
const shapeOf = remembered((ring: Ring) => attempt(() => Polygon.from(ring)));

/** Halfway across a ring, from its first corner to the opposite one. */
const middleOf = remembered((ring: Ring): Point => {
  const [first, opposite] = [Math.floor, Math.ceil].map((round) => ring[round(ring.length / 2)]);
  const across = between(first, opposite, new Rational(1n, 2n));
  return between(ring[0], across, ring.length === 3 ? new Rational(2n, 3n) : new Rational(1n, 2n));
});

/** The drag that takes a hole along, exactly, from where it is held. */
function carry({ draft, snap }: State, index: number, held: (pointer: Pointer) => Pointer): Drag {
  return (pointer) => {
    const from = held(pointer).point(snap), to = pointer.point(snap);
    const [fromX, fromY] = from.rationals(), [toX, toY] = to.rationals();
    const ring = draft.rings[index].map((corner) => {
      const [x, y] = corner.rationals();
      return plainly(Point.ofRationals(x.add(toX).sub(fromX), y.add(toY).sub(fromY)));
    });
    return {
      draft: to.equals(from) ? draft : withRing(draft, index, ring),
      selected: `Hole ${index}`,
    };
  };
}

export function holeHandles(state: State): Handle[] {
  return state.draft.rings.slice(1).map((ring, i) => ({
    name: `Hole ${i + 1}`,
    at: middleOf(ring),
    look: "grip",
    move: carry(state, i + 1, ({ lens }) => new Pointer(lens, lens.pixelOf(middleOf(ring)), 0)),
    remove: () => ({ draft: withRing(state.draft, i + 1) }),
  }));
}

/** A hole can be picked up anywhere within it. */
export function holeDrag(state: State, pointer: Pointer): Drag | undefined {
  const point = pointer.point(),
    index = state.draft.rings.findLastIndex((ring, k) => {
      const shape = k > 0 && shapeOf(ring);
      return shape instanceof Polygon && shape.contains(point);
    });
  return index > 0 ? carry(state, index, () => pointer) : undefined;
}
