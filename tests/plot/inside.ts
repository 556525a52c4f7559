/** Whether some rings are filled at a point, by the nonzero rule. */
export function fills(
  rings: readonly (readonly Iterable<number>[])[],
  [x, y]: Iterable<number>,
): boolean {
  let winding = 0;
  for (const ring of rings) {
    ring.forEach(([bx, by], i) => {
      const [ax, ay] = ring.at(i - 1)!;
      if (ay > y !== by > y && x < ax + (bx - ax) * (y - ay) / (by - ay)) {
        winding += Math.sign(by - ay);
      }
    });
  }
  return winding !== 0;
}
