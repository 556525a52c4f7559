// Plane geometry in pixels. It decides how things look, and nothing else.
import type { View, XY } from "./viewport.ts";
import type { Trail } from "./rows.ts";

/** The pixels between two lines of hatching, measured across the page. */
const HATCH = 8;

export function distance(a: XY, b: XY): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

export function mix(a: XY, b: XY, share: number): XY {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

/** A bit for each side of the view that a pixel lies beyond, by more than the view's own size. */
export function sidesBeyond([x, y]: XY, { width, height }: View): number {
  return +(x < -width) | +(x > 2 * width) << 1 | +(y < -height) << 2 | +(y > 2 * height) << 3;
}

/** Where a trail is drawn. */
export function pixelsOf({ places, shifts }: Trail, view: Pick<View, "pixel">): XY[] {
  return places.map((place, i) => {
    const pixel = view.pixel(place);
    return shifts ? [pixel[0] + shifts[i][0], pixel[1] + shifts[i][1]] : pixel;
  });
}

/** A figure of fixed size that is pinned to one place. */
export function pinned(place: XY, shifts: XY[]): Trail {
  return { places: shifts.map(() => place), shifts };
}

/** The offsets that move a path `shift` pixels to its right, with sharp corners cut short. */
export function sideways(pixels: readonly XY[], shift: number): XY[] {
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

/** A way between two places that bows to the left by a share of its length, and stops short. */
export function bowed(from: XY, to: XY, bend: number, gap: number, view: View): Trail {
  const a = view.pixel(from), b = view.pixel(to), steps = bend ? 16 : 1;
  const cut = Math.min(gap / distance(a, b) || 0, 0.25);
  const shares = Array.from({ length: steps + 1 }, (_, k) => cut + (1 - 2 * cut) * k / steps);
  return {
    places: shares.map((share) => mix(from, to, share)),
    shifts: shares.map((share) => {
      const aside = 4 * bend * share * (1 - share);
      return [aside * (b[1] - a[1]), aside * (a[0] - b[0])];
    }),
  };
}

/** An arrowhead whose tip is just short of a trail's end, unless the trail is too short to point. */
export function arrowhead(trail: Trail, width: number, view: View): Trail | undefined {
  const pixels = pixelsOf(trail, view), tip = pixels.at(-1)!;
  const tail = pixels.findLast((pixel) => distance(pixel, tip) > 4);
  if (!tail) return undefined;
  const size = 3.5 + width, [sx, sy] = trail.shifts?.at(-1) ?? [0, 0];
  const [ux, uy] = [0, 1].map((k) => (tip[k] - tail[k]) / distance(tip, tail));
  const corners = [[0, 0], [1.9, 0.85], [1.45, 0], [1.9, -0.85]].map(([back, aside]): XY => {
    const along = -back * size - width / 2;
    return [sx + along * ux - aside * size * uy, sy + along * uy + aside * size * ux];
  });
  return pinned(trail.places.at(-1)!, corners);
}

/** Slanting lines across the inside of some rings, as far as a pan is likely to show. */
export function hatching(rings: readonly Trail[], view: View): Trail[] {
  const reach = view.width + view.height;
  const crossings = new Map<number, { place: XY; x: number; way: number }[]>();
  for (const { places } of rings) {
    places.forEach((from, i) => {
      const to = places[(i + 1) % places.length], p = view.pixel(from), q = view.pixel(to);
      const a = (p[0] + p[1]) / HATCH, b = (q[0] + q[1]) / HATCH;
      const end = Math.min(Math.max(a, b), 2 * reach / HATCH);
      for (let line = Math.ceil(Math.max(Math.min(a, b), -reach / HATCH)); line < end; line++) {
        const share = (line - a) / (b - a), all = crossings.get(line) ?? [];
        all.push({ place: mix(from, to, share), x: mix(p, q, share)[0], way: Math.sign(b - a) });
        crossings.set(line, all);
      }
    });
  }
  return [...crossings.values()].flatMap((all) => {
    let winding = 0;
    return all.sort((a, b) => a.x - b.x).flatMap(({ place, way }, i) =>
      (winding += way) === 0 ? [] : [{ places: [place, all[i + 1].place] }]
    );
  });
}
