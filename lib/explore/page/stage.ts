// What mouse, fingers and keys do on the picture. picture.tsx draws the outcome.
import type { Point } from "../../exact/point.ts";
import type { XY } from "../../plot/scene/viewport.ts";
import { Lens } from "../lens.ts";
import type { Drag, Handle } from "../modes/view.ts";
import { draftShown } from "../places.ts";
import { Pointer } from "../pointer.ts";
import type { Session } from "../session.ts";
import type { Change } from "../state.ts";

/** How many pixels away a mouse, a finger and an arrow key still mean a thing. */
const MOUSE = 11, FINGER = 20, KEY = 3.5;
/** The pixels that a press may stray and still be a click, and that an arrow key moves. */
const SLOP = 4, STEP = 8;
/** The radius of a disc with a number in it. */
export const BADGE = 9;
const DOUBLE_CLICK_MS = 500;

const ARROWS: Record<string, XY> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

interface Press {
  from: XY;
  /** From the pointer to the middle of its handle, so that nothing jumps when picked up. */
  offset: XY;
  handle?: Handle;
  drag?: Drag;
  moved: boolean;
}

const plus = (a: XY, b: XY, times = 1): XY => [a[0] + times * b[0], a[1] + times * b[1]];
export const distance = (a: XY, b: XY): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

export class Stage {
  /** The handle under the pointer, or where a press would add something. */
  hot?: string;
  ghost?: Point;
  /** The keyboard's own pointer. */
  crosshair?: XY;
  /** A handle on its way, while the picture waits for the release. */
  carried?: { pixel: XY; tethers: readonly Point[] };

  /** Where each number or letter was last drawn. */
  badges: ReadonlyMap<string, XY> = new Map();

  /** Whether the handles are too many to be drawn. A press then only pans. */
  isCrowded = false;

  #size: XY = [600, 400];
  #lens?: Lens;
  #frame?: readonly Point[];
  #press?: Press;
  #lastClick = { name: "", time: -Infinity };
  readonly #down = new Map<number, XY>();

  constructor(
    private readonly session: Session,
    private readonly repaint: () => void,
    /** Gives the keyboard to a handle, or with no name to the picture. */
    private readonly focus: (name?: string) => void,
  ) {}

  get lens(): Lens {
    const { frame, options } = draftShown(this.session.state);
    if (frame !== this.#frame) [this.#frame, this.#lens] = [frame, undefined];
    return this.#lens ??= Lens.fitting(frame, options, this.#size);
  }

  get isDragging(): boolean {
    return this.#press?.moved ?? false;
  }

  resize(size: XY): void {
    if (size[0] === 0 || distance(size, this.#size) === 0) return;
    this.#size = size;
    this.fit();
  }

  fit(): void {
    const { rings, options, frame } = draftShown(this.session.state);
    this.#frame = frame;
    this.#look(Lens.fitting(rings.flat(), options, this.#size));
  }

  zoom(factor: number, about: XY = [this.#size[0] / 2, this.#size[1] / 2]): void {
    this.#look(this.lens.moved(about, about, factor));
  }

  #look(lens: Lens): void {
    this.#lens = lens;
    this.repaint();
  }

  #pointer(event: PointerEvent | WheelEvent, offset: XY = [0, 0]): Pointer {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    const reach = (event as PointerEvent).pointerType === "touch" ? FINGER : MOUSE;
    return new Pointer(this.lens, plus([event.clientX - left, event.clientY - top], offset), reach);
  }

  #handleAt(pointer: Pointer): Handle | undefined {
    const handles = this.isCrowded ? [] : this.session.view.handles;
    return handles.find(({ badge = "" }) => {
      const pixel = this.badges.get(badge);
      return pixel && distance(pixel, pointer.pixel) <= BADGE;
    }) ?? pointer.nearest(handles, (handle) => handle.at);
  }

  down(event: PointerEvent): void {
    if (event.button === 2) return;
    event.preventDefault();
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const pointer = this.#pointer(event), from = pointer.pixel;
    this.crosshair = this.ghost = undefined;
    // A second finger makes it a pinch, and takes back what the first began.
    if (this.#down.set(event.pointerId, from).size > 1) return this.#abandon();
    const handle = event.button === 0 ? this.#handleAt(pointer) : undefined;
    const drag = handle || event.button !== 0 || this.isCrowded
      ? undefined
      : this.session.view.grab?.(pointer);
    const offset: XY = handle ? plus(this.lens.pixelOf(handle.at), from, -1) : [0, 0];
    this.#press = { from, offset, handle, drag: drag ?? handle?.move, moved: false };
    if (drag) this.session.preview(drag(pointer));
    if (handle) this.session.commit({ selected: handle.name });
    this.focus(handle || drag ? this.session.state.selected : undefined);
  }

  move(event: PointerEvent): void {
    const pointer = this.#pointer(event), { pixel } = pointer, press = this.#press;
    const last = this.#down.get(event.pointerId);
    if (!last) return this.#down.size > 0 ? undefined : this.#hover(pointer);
    if (press && !press.moved && distance(pixel, press.from) < SLOP) return;
    const [other] = [...this.#down].filter(([id]) => id !== event.pointerId).map(([, at]) => at);
    this.#down.set(event.pointerId, pixel);
    if (press) press.moved = true;
    if (other) {
      const middle = (at: XY): XY => plus(other, plus(at, other, -1), 0.5);
      const factor = distance(pixel, other) / distance(last, other);
      if (factor > 0 && factor < Infinity) {
        this.#look(this.lens.moved(middle(last), middle(pixel), factor));
      }
    } else if (!press?.drag) this.#look(this.lens.moved(last, pixel));
    else if (this.session.isSlow) {
      this.carried = { pixel: plus(pixel, press.offset), tethers: press.handle?.tethers ?? [] };
      this.repaint();
    } else this.session.preview(press.drag(this.#pointer(event, press.offset)));
  }

  up(event: PointerEvent): void {
    const press = this.#press, { session } = this;
    this.#down.delete(event.pointerId);
    this.#press = this.carried = undefined;
    if (!press) return;
    const { handle, drag, moved, offset } = press;
    if (moved) session.commit(drag?.(this.#pointer(event, offset)));
    else if (handle) session.commit(this.#click(handle, event.timeStamp));
    else if (drag || event.button !== 0) session.commit();
    else session.commit(session.view.tap?.(this.#pointer(event)) ?? { selected: undefined });
  }

  /** The browser has taken the pointer away. */
  cancel(event: PointerEvent): void {
    this.#down.delete(event.pointerId);
    this.#abandon();
  }

  leave(): void {
    this.hot = this.ghost = undefined;
    this.session.preview({ cursor: undefined });
  }

  /** In a notebook the bare wheel is left to scroll. A pinch counts as Ctrl and the wheel. */
  wheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey && parent !== self) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20);
    this.zoom(Math.exp(-Math.max(-50, Math.min(pixels, 50)) / 200), this.#pointer(event).pixel);
  }

  #abandon(): void {
    const editing = this.#press?.drag;
    this.#press = this.carried = undefined;
    if (editing) this.session.abandon();
  }

  #click(handle: Handle, time: number): Change | undefined {
    const last = this.#lastClick;
    const twice = last.name === handle.name && time - last.time < DOUBLE_CLICK_MS;
    this.#lastClick = { name: handle.name, time: twice ? -Infinity : time };
    const removal = twice && handle.remove?.();
    return removal ? { ...removal, selected: undefined } : handle.use?.();
  }

  #hover(pointer: Pointer): void {
    const { view, isLarge } = this.session, handle = this.#handleAt(pointer);
    this.hot = handle?.name;
    this.ghost = handle || isLarge ? undefined : view.ghost?.(pointer);
    this.session.preview((isLarge ? undefined : view.hover?.(pointer)) ?? {});
  }

  /** A key on the named handle, or on the picture itself. Returns whether it meant anything. */
  key({ key, shiftKey }: KeyboardEvent, name?: string): boolean {
    const { session, lens } = this, { view } = session, arrow = ARROWS[key];
    const handle = view.handles.find((each) => each.name === name);
    const cell = view.grid ? lens.gridStep * Math.abs(lens.perUnit(1)) : STEP;
    const step = cell * (shiftKey ? 5 : 1);
    if (key === "Escape") {
      if (this.#press) this.#abandon();
      else session.commit(view.cancel?.() ?? { selected: undefined });
      this.focus();
    } else if (handle) {
      const to = arrow && plus(lens.pixelOf(handle.at), arrow, step);
      const change = to
        ? handle.move?.(new Pointer(lens, to, KEY))
        : ["Delete", "Backspace"].includes(key)
        ? handle.remove?.()
        : ["Insert", "+"].includes(key)
        ? handle.add?.()
        : ["Enter", " "].includes(key)
        ? handle.use?.()
        : undefined;
      if (!change) return Boolean(arrow) || key === " ";
      if (to) this.#keepInSight(to);
      session.commit({ selected: name, ...change });
      this.focus(session.state.selected);
    } else if (arrow) {
      const from = this.crosshair ?? [lens.width / 2, lens.height / 2];
      this.crosshair = this.#keepInSight(plus(from, arrow, this.crosshair ? step : 0));
      this.#hover(new Pointer(this.lens, this.crosshair, MOUSE));
      this.repaint();
    } else if (key === "Enter" || key === " ") this.#pressAtCrosshair();
    else if (key === "+" || key === "=" || key === "-") this.zoom(key === "-" ? 2 / 3 : 1.5);
    else if (key === "0") this.fit();
    else return false;
    return true;
  }

  #pressAtCrosshair(): void {
    const { session, lens } = this, { view } = session;
    this.crosshair ??= [lens.width / 2, lens.height / 2];
    const pointer = new Pointer(lens, this.crosshair, MOUSE), handle = this.#handleAt(pointer);
    if (handle && !handle.use) return this.focus(handle.name);
    session.commit(handle?.use?.() ?? view.grab?.(pointer)?.(pointer) ?? view.tap?.(pointer));
  }

  /** Pans until a pixel is in the picture, and returns where it then is. */
  #keepInSight(pixel: XY): XY {
    const inside = pixel.map((at, axis) => Math.max(12, Math.min(at, this.#size[axis] - 12))) as XY;
    if (distance(inside, pixel) > 0) this.#lens = this.lens.moved(pixel, inside);
    return inside;
  }
}
