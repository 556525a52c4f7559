// The state as it changes, with undo and redo.
import { viewOf } from "./modes/mod.ts";
import type { View } from "./modes/view.ts";
import { draftShown } from "./places.ts";
import { type Change, isEdit, type State } from "./state.ts";

const MOST_UNDONE = 200;
/** Up to so many vertices, and with a camera so many milliseconds, the answer follows a drag. */
const MOST_LIVE = 2000, SLOW_MS = 150;

export class Session {
  #state: State;
  #view?: View;
  /** The state before the gesture that is under way. */
  #settled: State;
  readonly #past: State[] = [];
  #future: State[] = [];
  #timed: unknown[] = [];
  #solveMs = 0;

  /** `onChange` is told of each new state, and whether the gesture that made it is over. */
  constructor(state: State, private readonly onChange: (done: boolean) => void = () => {}) {
    this.#state = this.#settled = state;
  }

  get state(): State {
    return this.#state;
  }

  get view(): View {
    if (!this.#view) {
      const start = performance.now();
      this.#view = viewOf(this.#state);
      const { draft, camera } = this.#state, [lastDraft, lastCamera] = this.#timed;
      // Only the first view of a problem solves it.
      if (draft !== lastDraft || camera !== lastCamera) this.#solveMs = performance.now() - start;
      this.#timed = [draft, camera];
    }
    return this.#view;
  }

  /** Whether the polygon is too large to be drawn again for each frame. */
  get isLarge(): boolean {
    return draftShown(this.#state).rings.reduce((sum, ring) => sum + ring.length, 0) > MOST_LIVE;
  }

  /** Whether a drag is to be solved only on release. What cameras cost, size does not tell. */
  get isSlow(): boolean {
    return this.isLarge || (this.#state.camera !== undefined && this.#solveMs > SLOW_MS);
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Makes a change that is part of a gesture, such as one move of a drag. */
  preview(change: Change): void {
    this.#become(this.#with(change), false);
  }

  /** Makes a change and ends the gesture. Undo takes back the whole of it. */
  commit(change: Change = {}): void {
    const state = this.#with(change);
    if (isEdit(this.#settled, state)) {
      if (this.#past.push(this.#settled) > MOST_UNDONE) this.#past.shift();
      this.#future = [];
    }
    this.#become(state, true);
  }

  /** Takes back the gesture that is under way. */
  abandon(): void {
    this.#become(this.#settled, true);
  }

  /** Goes to a state without a way back. */
  reset(state: State): void {
    this.#become(state, true);
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: State[], to: State[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.#settled);
    this.#become(state, true);
  }

  #with(change: Change): State {
    const same = Object.entries(change).every(([key, to]) => this.#state[key as "mode"] === to);
    return same ? this.#state : { ...this.#state, ...change };
  }

  #become(state: State, done: boolean): void {
    if (state !== this.#state) [this.#state, this.#view] = [state, undefined];
    if (done) this.#settled = state;
    this.onChange(done);
  }
}
