// Guards, their chains and their wedges.
import type { Point } from "../../exact/point.ts";
import type { Guard, Guarding } from "../../guarding/guarding.ts";
import type { Chain } from "../../polygon/chain.ts";
import type { Polygon } from "../../polygon/polygon.ts";
import { plural } from "../../text.ts";
import type { Placement } from "../../theory/place_guards.ts";
import type { Camera } from "../../visibility/camera/camera.ts";
import { LOOKS } from "../colors.ts";
import { guardColors } from "./guard_colors.ts";
import { Sector } from "./sector.ts";
import { brief, type Drawing, type Pen, ringMarks } from "./pen.ts";
import type { Mark } from "../marks.ts";

/** Up to so many guards are numbered. */
const MOST_BADGES = 40;
/** Up to so many wedges have their rays drawn. */
const MOST_OUTLINED = 300;
/** Up to so many guards have wedges, and light up under the pointer. */
const MOST_WEDGES = 1500;

/** How wide a chain can be before it hides the shape of the wall. */
export function wallWidth({ size }: Polygon): number {
  return size <= 150 ? 4 : size <= 600 ? 3 : size <= 3000 ? 2 : size <= 20_000 ? 1.25 : 0.75;
}

/** How one of several guards is drawn. */
export interface GuardStyle {
  color: string;
  /** Its group under the pointer. */
  group?: number;
  /** Its place in its guarding, which it bears if there is room. */
  index?: number;
  /** What the tooltips call it, if not "guard" and its index. */
  name?: string;
  /** How many guards the picture must have room for. */
  count?: number;
  /** The width of its chain, if not the one that suits the whole polygon. */
  width?: number;
  /** The limits of a camera, whose sector is then drawn. */
  camera?: Camera;
}

/** The floor between a guard and its chain. */
function fanMarks({ at, chain }: Guard, { color, group, count = 1 }: GuardStyle): Mark[] {
  const look = { color, group, role: "wedge" } as const, width = count <= MOST_BADGES ? 1 : 0.5;
  const fan: Mark = { kind: "area", points: [at, ...chain.points], opacity: 0.17, ...look };
  if (chain.isWhole || count > MOST_OUTLINED) return [fan];
  return [fan, {
    kind: "stroke",
    points: [chain.from, at, chain.to],
    width,
    opacity: 0.8,
    ...look,
  }];
}

/**
 * The floor that a camera has in view; with no limit on its angle, the least that it needs. It is
 * strongest near the camera, to tell which way that faces, and faintest beyond its own chain.
 */
function sectorMarks(
  guard: Guard,
  camera: Camera,
  { color, group, count = 1 }: GuardStyle,
): Mark[] {
  const degrees = camera.fieldOfView ?? guard.fieldOfView,
    look = { color, group, role: "wedge" } as const;
  const whole = new Sector(guard, camera, degrees), used = whole.rangeFor(guard.chain.points);
  const upTo = (range: number) => new Sector(guard, { ...camera, range }, degrees).outline();
  const [far, points, near] = [
    whole.outline(),
    upTo(used),
    count > MOST_OUTLINED ? [] : upTo(used / 3),
  ];
  const tint = (points: Point[], opacity: number, legend?: string): Mark[] =>
    points.length < 3 ? [] : [{ kind: "area", points, opacity, legend, ...look }];
  // Sectors overlap far more than wedges do, so among many only the part in use is outlined.
  const few = count <= 4, rim = few ? far : points, width = count <= MOST_BADGES ? 0.75 : 0.4;
  return [
    ...tint(far, few ? 0.08 : 0.04),
    ...tint(points, 0.1, "in a camera's view"),
    ...tint(near, 0.3, "in view and near it"),
    ...ringMarks(rim.length < 3 ? [] : [rim], width).map((mark) => ({
      ...mark,
      opacity: 0.7,
      ...look,
    })),
  ];
}

/** A guard, its chain, and the floor between the two, or in a camera's view. */
export function guardMarks(guard: Guard, style: GuardStyle): Mark[] {
  const { at, chain } = guard, { color, group, index, camera, count = 1 } = style;
  const { width = wallWidth(chain.polygon) } = style;
  const name = style.name ?? (index === undefined ? "guard" : `guard ${index}`);
  if (count > MOST_WEDGES) {
    return [
      { kind: "wall", chain, color, width },
      { kind: "dot", at, color, radius: count > 5000 ? 1 : 1.5, tip: name },
    ];
  }
  const few = count <= MOST_BADGES, radius = few ? 5 : count <= 120 ? 3 : 2;
  const badge = few && index !== undefined ? `${index}` : undefined;
  const tip = `chain of ${name}: ${plural(chain.edgeCount, "edge")}`;
  const aimed = camera && `${name}, aimed ${Math.round(guard.aim) % 360}°,`;
  return [
    ...camera ? sectorMarks(guard, camera, style) : fanMarks(guard, style),
    { kind: "wall", chain, color, width, group, tip },
    { kind: "dot", at, color, radius, badge, group, tip: aimed ?? name, role: "guard" },
  ];
}

export function drawGuard(guard: Guard, pen: Pen): Drawing {
  const { polygon } = guard.chain;
  const marks = guardMarks(guard, { color: pen.color(), group: pen.groups(1) });
  return { polygon, marks, caption: brief(guard, polygon) };
}

/** A guarding in a line, in which guards that have a camera's limits are called cameras. */
export function captionOf(guarding: Guarding): string {
  return guarding.problem.camera ? `${guarding}`.replace("guard", "camera") : `${guarding}`;
}

export function drawGuarding(guarding: Guarding, pen: Pen): Drawing {
  const { polygon, guards, problem: { camera } } = guarding;
  const first = pen.groups(guards.length), colors = guardColors(guards);
  // In a close-up there is room to draw more of the few guards that it holds.
  const shown = new Set(guards.filter(({ at }) => pen.shows?.(at) ?? true));
  const width = pen.shows && Math.max(wallWidth(polygon), 2.5);
  const marks = guards.flatMap((guard, index) => {
    const color = pen.chosen ?? colors[index],
      count = shown.has(guard) ? shown.size : guards.length;
    return guardMarks(guard, { color, group: first + index, index, count, camera, width });
  });
  return { polygon, marks, caption: captionOf(guarding) };
}

/** Wall that no guard watches. Width and blackness set it apart without one more hue. */
export function unseenMarks(chains: readonly Chain[]): Mark[] {
  const { color, legend } = LOOKS.unseen;
  return chains.flatMap((chain): Mark[] => [
    { kind: "wall", chain, color, width: wallWidth(chain.polygon) + 2, tip: legend, legend },
    ...(chain.isWhole ? [] : [chain.from, chain.to]).map((at): Mark => (
      { kind: "dot", at, color, radius: 3, tip: `end of ${legend}` }
    )),
  ]);
}

export function drawPlacement(placement: Placement, pen: Pen): Drawing {
  const drawing = drawGuarding(placement, pen);
  return { ...drawing, marks: [...drawing.marks, ...unseenMarks(placement.unseen)] };
}
