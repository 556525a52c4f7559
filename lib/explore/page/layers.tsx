// The layers of the picture that change only with the view or the lens: shapes, grid and handles.
import { FLOOR } from "../../plot/colors.ts";
import type { Mark } from "../../plot/marks.ts";
import { type Shape, shapesOf, short } from "../../plot/scene/shapes.ts";
import { FONT } from "../../plot/scene/text.ts";
import type { XY } from "../../plot/scene/viewport.ts";
import type { Lens } from "../lens.ts";
import { type Handle, LIGHT, type View } from "../modes/view.ts";
import type { Session } from "../session.ts";
import type { VNode } from "preact";
import { BADGE, distance } from "./stage.ts";
import { element, joined } from "./svg.tsx";

const DUSK = "#2f3554";
/** The radius of a handle that goes round a mark. */
const RING = 12;
/** With more handles than this in sight, none is drawn until one zooms in. */
const MOST_HANDLES = 1200;
/** How far outside the picture a shape may lie and still show a part. */
const SPILL = 60;
/** How long a large polygon's picture is only stretched, after a pan or a zoom. */
const REST_MS = 150;

/** The part of the picture that stays until the view or the lens changes. */
interface Drawn {
  view: View;
  lens: Lens;
  shapes: VNode;
  /** Absent where they are too many to tell apart. */
  handles?: VNode;
  badges: Map<string, XY>;
}

let drawn: Drawn | undefined;
let resting: ReturnType<typeof setTimeout> | undefined;

/** With a lamp the floor is dark, and what it lights fades with the distance. */
function lit(shape: Shape): Shape {
  if (shape.kind !== "path") return shape;
  if (shape.fill === FLOOR) return { ...shape, fill: DUSK };
  return shape.fill === LIGHT ? { ...shape, fill: "url(#glow)", opacity: 1 } : shape;
}

function isInSight(shape: Shape, { width, height }: Lens): boolean {
  const pixels = shape.kind === "path" ? shape.parts.flat() : [[shape.x, shape.y]];
  return [width, height].every((size, axis) =>
    pixels.some((pixel) => pixel[axis] > -SPILL) &&
    pixels.some((pixel) => pixel[axis] < size + SPILL)
  );
}

function draw(view: View, lens: Lens, tolerance: number): Drawn {
  // Unseen dots keep labels off the rings.
  const room = view.handles.filter(({ look, badge }) => look === "ring" && !badge)
    .map(({ at }): Mark => ({ kind: "dot", at, color: "none", radius: RING - 2, shape: "ring" }));
  const all = shapesOf({ ...view, marks: [...view.marks, ...room] }, lens, tolerance)
    .filter((shape) => isInSight(shape, lens));
  const badges = new Map<string, XY>();
  for (const shape of all) {
    if (shape.kind === "text" && shape.bold) {
      badges.set(shape.text, [shape.x, shape.y - shape.size / 3]);
    }
  }
  return {
    view,
    lens,
    badges,
    shapes: shapes(all, view, lens),
    handles: handles(view, lens, badges),
  };
}

function shapes(all: Shape[], view: View, lens: Lens): VNode {
  const [cx, cy] = view.lamp ? lens.pixelOf(view.lamp) : [];
  const radius = 0.6 * Math.max(lens.width, lens.height) * lens.zoom;
  return (
    <g id="shapes" font-family={FONT} stroke-linejoin="round" paint-order="stroke">
      {view.lamp && (
        <radialGradient id="glow" gradientUnits="userSpaceOnUse" cx={cx} cy={cy} r={radius}>
          <stop offset="0" stop-color="#fffbe6" />
          <stop offset="0.25" stop-color="#ffe9a0" />
          <stop offset="1" stop-color="#d9a441" />
        </radialGradient>
      )}
      {joined(view.lamp ? all.map(lit) : all).map(element)}
    </g>
  );
}

/** A corner is drawn the smaller the nearer its neighbours are, so as not to hide the wall. */
function radiusOf({ look, tethers = [] }: Handle, pixel: XY, lens: Lens): number {
  if (look !== "corner") return { ring: RING, hidden: BADGE, grip: 2.5 }[look];
  const gaps = tethers.map((end) => distance(lens.pixelOf(end), pixel));
  return Math.max(1.5, Math.round(2 * Math.min(4, ...gaps.map((gap) => gap / 5))) / 2);
}

function handles(view: View, lens: Lens, badges: Drawn["badges"]): VNode | undefined {
  const numbers = [...badges.values()];
  // A corner under a guard's number leaves the number in sight.
  const lookAt = ({ look }: Handle, pixel: XY): string =>
    look === "corner" && numbers.some((at) => distance(at, pixel) < BADGE) ? "hidden" : look;
  const inSight = view.handles
    .map((handle) => ({ handle, pixel: badges.get(handle.badge ?? "") ?? lens.pixelOf(handle.at) }))
    .filter(({ pixel: [x, y] }) => x > -9 && y > -9 && x < lens.width + 9 && y < lens.height + 9);
  if (inSight.length > MOST_HANDLES) return undefined;
  return (
    <g class="handles">
      {inSight.map(({ handle, pixel }) => (
        <circle
          key={handle.name}
          class={lookAt(handle, pixel)}
          cx={short(pixel[0])}
          cy={short(pixel[1])}
          r={radiusOf(handle, pixel, lens)}
          tabindex={0}
          role="button"
          aria-label={handle.name}
        />
      ))}
    </g>
  );
}

export function grid(lens: Lens): VNode {
  const lines = (step: number): string =>
    [0, 1].flatMap((axis) => {
      const ends = [lens.placeAt([0, 0]), lens.placeAt([lens.width, lens.height])];
      const [low, high] = ends.map((end) => end[axis] / step).sort((a, b) => a - b);
      return Array.from({ length: Math.min(high - low + 1, 1000) }, (_, i) => {
        const value = (Math.ceil(low) + i) * step;
        const at = Math.round(lens.pixel([value, value])[axis] - 0.5) + 0.5;
        return axis ? `M0,${at}H${lens.width}` : `M${at},0V${lens.height}`;
      });
    }).join("");
  return (
    <g class="grid">
      <path d={lines(lens.gridStep)} />
      <path d={lines(10 * lens.gridStep)} />
    </g>
  );
}

/** The picture for a lens, or for a large polygon the last one, stretched to fit for a moment. */
export function layers({ view, isLarge }: Session, lens: Lens, repaint: () => void) {
  clearTimeout(resting);
  if (drawn?.view === view && drawn.lens !== lens && isLarge) {
    resting = setTimeout(() => {
      drawn = undefined;
      repaint();
    }, REST_MS);
    const [x, y] = lens.pixel(drawn.lens.placeAt([0, 0]));
    const scale = lens.perUnit(1) / drawn.lens.perUnit(1);
    return { ...drawn, transform: `translate(${x},${y}) scale(${scale})` };
  }
  if (drawn?.view !== view || drawn.lens !== lens) drawn = draw(view, lens, isLarge ? 0.5 : 0);
  return { ...drawn, transform: undefined };
}
