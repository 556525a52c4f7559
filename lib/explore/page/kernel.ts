// The page's end of the link to a notebook's kernel.
import { InputError } from "../../errors.ts";
import { attempt } from "../draft.ts";
import { polygonShown } from "../places.ts";
import { restored, saved } from "../saved.ts";
import type { Session } from "../session.ts";
import type { State } from "../state.ts";

const APART = "Not linked to the kernel: use Copy as code or Download.";
/** How long a state that is still changing waits before it is sent, and the wait for a kernel. */
const PAUSE_MS = 120, PATIENCE_MS = 1500;

export class Kernel {
  /** What the page says of the link. */
  note = "Looking for the notebook's kernel…";
  isLinked = false;
  #answered = false;
  #wanted?: Session;
  #sent?: State;
  #busy = false;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly address: string, private readonly repaint: () => void) {}

  /**
   * Asks for the kernel's state, which is newer than the page's own if the cell has been moved.
   * Nothing is sent before this succeeds, as an old notebook's port may now be another program's.
   */
  async connect(): Promise<State | undefined> {
    // A kernel that is busy with a later cell answers when it is done.
    const impatience = setTimeout(() => this.#tell(false, APART), PATIENCE_MS);
    try {
      if (!this.address) throw new Error("The kernel does not listen");
      const latest = restored(await (await fetch(this.address)).json());
      this.#answered = true;
      this.#tell(true);
      return latest;
    } catch {
      this.#tell(false, APART);
    } finally {
      clearTimeout(impatience);
    }
  }

  send(session: Session, now: boolean): void {
    this.#wanted = session;
    clearTimeout(this.#timer);
    if (now) this.#flush();
    else this.#timer = setTimeout(() => this.#flush(), PAUSE_MS);
  }

  /** One report at a time, so that they arrive in order and only the latest waits. */
  async #flush(): Promise<void> {
    if (this.#busy || !this.#answered || !this.#wanted) return;
    const { state, view } = this.#wanted;
    if (state === this.#sent) return;
    this.#sent = state;
    if (attempt(() => polygonShown(state)) instanceof InputError) {
      return this.#tell(
        false,
        "Linked, but the kernel keeps the last valid polygon.",
      );
    }
    this.#busy = true;
    try {
      const reply = await fetch(this.address, {
        method: "POST",
        body: JSON.stringify(saved(state, view.guards)),
      });
      this.#tell(reply.ok, reply.ok ? undefined : `The kernel refused this: ${await reply.text()}`);
    } catch {
      this.#tell(false, APART);
    }
    this.#busy = false;
    await this.#flush();
  }

  #tell(
    isLinked: boolean,
    note = "Linked: the next cell gets what you see.",
  ): void {
    if (note === this.note) return;
    [this.isLinked, this.note] = [isLinked, note];
    this.repaint();
  }
}
