// The words and controls beside the picture.
import type { Choice, Control, Fact } from "../modes/view.ts";
import type { Session } from "../session.ts";
import { draftShown } from "../places.ts";
import type { VNode } from "preact";
import { diagram, legend } from "./svg.tsx";

function control(one: Control, session: Session): VNode {
  const { label } = one;
  if (one.kind === "button") {
    return (
      <button
        type="button"
        class={one.primary ? "primary" : undefined}
        disabled={one.disabled}
        onClick={() => session.commit(one.press())}
      >
        {label}
      </button>
    );
  }
  if (one.kind === "toggle") {
    return (
      <label class="toggle">
        <input type="checkbox" checked={one.on} onChange={() => session.commit(one.set(!one.on))} />
        {label}
      </label>
    );
  }
  if (one.kind === "menu") {
    return (
      <select
        aria-label={label}
        value=""
        onChange={(event) => session.commit(one.set(event.currentTarget.value))}
      >
        <option value="" disabled>{label}</option>
        {one.choices.map(({ value, text }) => <option key={value} value={value}>{text}</option>)}
      </select>
    );
  }
  const button = ({ value, text, title, done }: Choice): VNode => (
    <button
      type="button"
      class={done ? "done" : undefined}
      title={title && `${title}${done ? " (solved)" : ""}`}
      aria-pressed={value === one.value}
      onClick={() => session.commit(one.set(value))}
    >
      {text}
    </button>
  );
  return <div class={one.kind} role="group" aria-label={label}>{one.choices.map(button)}</div>;
}

function fact({ name, text, holds }: Fact): VNode {
  const [word, sign] = holds === null ? ["silent", "–"] : holds ? ["true", "✓"] : ["false", "✗"];
  return (
    <li class={word}>
      <i role="img" aria-label={word}>{sign}</i>
      <span>
        <b>{name}</b> {text}
      </span>
    </li>
  );
}

export function panel(session: Session): VNode {
  const { view, state } = session, name = view.title ?? draftShown(state).options.name;
  const selected = view.handles.find((handle) => handle.name === state.selected);
  // A finger has no Delete key.
  const removal: Control[] = !selected?.remove ? [] : [{
    kind: "button",
    label: `Delete ${selected.name.toLowerCase()}`,
    press: () => ({ ...selected.remove!(), selected: undefined }),
  }];
  return (
    <div class="panel">
      {name && <p class="name">{name}</p>}
      <p class={`status ${view.tone ?? ""}`} role="status">{view.status}</p>
      <p class="invitation">{view.invitation}</p>
      <div class="controls">
        {[...view.controls, ...removal].map((one) => control(one, session))}
      </div>
      <p class={`reading ${view.tone ?? ""}`} role="status">{view.reading}</p>
      {view.facts && <ul class="facts">{view.facts.map(fact)}</ul>}
      {view.beside && diagram(view.beside)}
      {legend(view)}
    </div>
  );
}
