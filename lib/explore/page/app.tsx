// The whole page: tabs above, the picture and its panel, and a line of tools below.
import { codeOf } from "../code.ts";
import type { Setup } from "../html.ts";
import { TITLES } from "../modes/mod.ts";
import { restored } from "../saved.ts";
import { restoredDrawing } from "../saved_drawing.ts";
import { Session } from "../session.ts";
import { MODES } from "../state.ts";
import { copy, downloadPage, downloadResult, reading } from "./files.ts";
import { Kernel } from "./kernel.ts";
import { panel } from "./panel.tsx";
import { picture } from "./picture.tsx";
import { render, type VNode } from "preact";
import { Stage } from "./stage.ts";

const KEYS = [
  ["Tab", "goes from handle to handle"],
  ["Arrows", "move the handle, or a pointer on the picture; Shift goes faster"],
  ["Enter", "clicks there"],
  ["Insert or +", "adds a corner, or gives a guard its next chain"],
  ["Delete", "removes the corner, hole or guard"],
  ["Escape", "lets go"],
  ["+, − and 0", "on the picture zoom and fit, as do Ctrl with the wheel, and a pinch"],
  ["Ctrl+Z", "undoes, and with Shift redoes"],
];

const ICONS = {
  "Undo": "M6 3 2.5 6.5 6 10M3 6.5h6.5a3.5 3.5 0 0 1 0 7H7",
  "Redo": "M10 3l3.5 3.5L10 10M13 6.5H6.5a3.5 3.5 0 0 0 0 7H9",
  "Zoom in": "M3 8h10M8 3v10",
  "Zoom out": "M3 8h10",
  "Fit": "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
};

const icon = (label: keyof typeof ICONS, press: () => void, enabled = true): VNode => (
  <button
    type="button"
    class="icon"
    aria-label={label}
    title={label}
    disabled={!enabled}
    onClick={press}
  >
    <svg viewBox="0 0 16 16">
      <path d={ICONS[label]} />
    </svg>
  </button>
);

const tool = (label: string, press: () => void): VNode => (
  <button type="button" onClick={press}>{label}</button>
);

const byId = <T extends Element>(id: string): T => document.getElementById(id) as Element as T;

export class App {
  readonly #session: Session;
  readonly #stage: Stage;
  readonly #kernel?: Kernel;
  #code = { text: "", copied: false };

  constructor({ state, drawing, link }: Setup, private readonly root: Element) {
    this.#kernel = link === undefined ? undefined : new Kernel(link, this.#paint);
    this.#session = new Session({
      ...restored(state),
      drawing: drawing && restoredDrawing(drawing),
    }, (done) => {
      this.#paint();
      this.#kernel?.send(this.#session, done);
    });
    this.#stage = new Stage(this.#session, this.#paint, (name) => {
      const handles = [...root.querySelectorAll<SVGElement>(".handles > *")];
      const target = handles.find((one) => one.ariaLabel === name) ?? byId<SVGElement>("picture");
      target.focus({ preventScroll: true });
    });
  }

  async start(): Promise<void> {
    const session = this.#session, first = session.state;
    this.#paint();
    const stage = byId("picture").parentElement!;
    const measure = () => this.#stage.resize([stage.clientWidth, stage.clientHeight]);
    measure();
    new ResizeObserver(measure).observe(stage);
    addEventListener("keydown", (event) => this.#shortcut(event));
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
      event.preventDefault();
      this.#open(event.dataTransfer?.files[0]);
    });
    const latest = await this.#kernel?.connect();
    if (latest && session.state === first) session.reset({ ...latest, drawing: first.drawing });
    else this.#kernel?.send(session, true);
  }

  #shortcut(event: KeyboardEvent): void {
    const key = event.key.toLowerCase(),
      typing = (event.target as Element).matches("textarea, [type=number]");
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || typing) return;
    event.preventDefault();
    if (this.#stage.isDragging) return;
    if (key === "y" || event.shiftKey) this.#session.redo();
    else this.#session.undo();
  }

  async #open(file?: File): Promise<void> {
    if (!file) return;
    this.root.ariaBusy = "true";
    // A large drawing holds up the page, so let it first be seen to be busy.
    await new Promise((resolve) => setTimeout(resolve, 40));
    this.#session.commit(await reading(file));
    this.root.ariaBusy = null;
  }

  async #showCode(): Promise<void> {
    const text = codeOf(this.#session.state, this.#session.view);
    this.#code = { text, copied: false };
    this.#paint();
    byId<HTMLDialogElement>("code").showModal();
    this.root.querySelector("textarea")!.select();
    this.#code = { text, copied: await copy(text) };
    this.#paint();
  }

  readonly #paint = (): void => {
    const session = this.#session, stage = this.#stage;
    const focused = document.activeElement;
    render(
      <main>
        <header>
          {session.state.alone ? <h1>{TITLES[session.state.mode]}</h1> : this.#tabs()}
          <div class="history">
            {icon("Undo", () => session.undo(), session.canUndo)}
            {icon("Redo", () => session.redo(), session.canRedo)}
          </div>
        </header>
        {panel(session)}
        {picture(session, stage, this.#paint)}
        <div class="zoom">
          {icon("Zoom in", () => stage.zoom(1.5))}
          {icon("Zoom out", () => stage.zoom(2 / 3))}
          {icon("Fit", () => stage.fit())}
        </div>
        {this.#footer()}
        {this.#dialogs()}
      </main>,
      this.root,
    );
    // A control that has just gone hands the keyboard on.
    if (focused && !focused.isConnected) byId<SVGElement>("picture").focus({ preventScroll: true });
  };

  #tabs(): VNode {
    const session = this.#session;
    return (
      <nav aria-label="Modes">
        {MODES.map((mode) => (
          <button
            type="button"
            key={mode}
            disabled={session.state.choosing === "first"}
            aria-pressed={mode === session.state.mode}
            onClick={() =>
              session.commit({ mode, selected: undefined, sketch: undefined, choosing: undefined })}
          >
            {TITLES[mode]}
          </button>
        ))}
      </nav>
    );
  }

  #footer(): VNode {
    const kernel = this.#kernel,
      note = kernel?.note ?? "No notebook: Copy as code or Download keeps your work.";
    return (
      <footer>
        {tool("Open…", () => byId<HTMLInputElement>("file").click())}
        {tool("Copy as code", () => this.#showCode())}
        {tool("Download", () => downloadResult(this.#session))}
        {tool("Save page", () => downloadPage(this.#session))}
        {tool("Keys", () => byId<HTMLDialogElement>("help").showModal())}
        <p id="link" title={note} class={kernel?.isLinked ? "linked" : undefined}>
          {note}
        </p>
        <input
          id="file"
          type="file"
          hidden
          onChange={({ currentTarget: input }) => {
            this.#open(input.files?.[0]);
            // The same file may be chosen again.
            input.value = "";
          }}
        />
      </footer>
    );
  }

  #dialogs(): VNode[] {
    const close = (id: string) => tool("Close", () => byId<HTMLDialogElement>(id).close());
    return [
      <dialog key="code" id="code" aria-label="Code">
        <p>{this.#code.copied ? "Copied." : "Copy this."} Every number in it is exact.</p>
        <textarea readOnly aria-label="Code" rows={10} value={this.#code.text} />
        {close("code")}
      </dialog>,
      <dialog key="help" id="help" aria-label="Keys">
        <ul id="keys">
          {KEYS.map(([key, does]) => (
            <li key={key}>
              <b>{key}</b> {does}.
            </li>
          ))}
        </ul>
        {close("help")}
      </dialog>,
    ];
  }
}
