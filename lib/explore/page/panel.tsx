// The words and controls beside the picture.
import type { Choice, Control, Fact, Limit } from "../modes/view.ts";
import type { Session } from "../session.ts";
import { draftShown } from "../places.ts";
import type { VNode } from "preact";
import { diagram, legend } from "./svg.tsx";

function limit({ label, title, unit, stops, lazy, value, set }: Limit, session: Session): VNode {
  const step = stops.findLastIndex((stop) => stop === value || (stop ?? NaN) < (value ?? NaN));
  const slid = (input: HTMLInputElement) => set(stops[input.valueAsNumber]);
  return (
    <div key={label} class="limit" title={title}>
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={value === undefined ? "none" : `${value}${unit}`}
        max={stops.length - 1}
        value={Math.max(step, 0)}
        onInput={({ currentTarget }) =>
          lazy || session.isSlow || session.preview(slid(currentTarget))}
        onChange={({ currentTarget }) => session.commit(slid(currentTarget))}
      />
      <input
        type="number"
        aria-label={`${label}, exactly`}
        placeholder="none"
        step="any"
        ref={(input) => {
          if (input && input !== document.activeElement) input.value = `${value ?? ""}`;
        }}
        onChange={({ currentTarget }) => session.commit(set(currentTarget.valueAsNumber))}
      />
      <span>{unit}</span>
    </div>
  );
}

function control(one: Control, session: Session): VNode {
  const { label } = one;
  if (one.kind === "button") {
    return (
      <button
        key={label}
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
      <label key={label} class="toggle">
        <input type="checkbox" checked={one.on} onChange={() => session.commit(one.set(!one.on))} />
        {label}
      </label>
    );
  }
  if (one.kind === "limit") return limit(one, session);
  if (one.kind === "fold") {
    return (
      <details key={label} open={one.open}>
        <summary>{label}</summary>
        <div class="controls">{one.controls.map((each) => control(each, session))}</div>
      </details>
    );
  }
  if (one.kind === "menu") {
    return (
      <select
        key={label}
        aria-label={label}
        value={one.value ?? ""}
        class={one.value && "wide"}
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
  return (
    <div key={label} class={one.kind} role="group" aria-label={label}>
      {one.choices.map(button)}
    </div>
  );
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
  const { notice } = state;
  return (
    <div class="panel">
      {name && <p class="name">{name}</p>}
      <p class={`status ${view.tone ?? ""}`} role="status">{view.status}</p>
      <p class="invitation">{view.invitation}</p>
      <div class="controls">
        {view.controls.map((one) => control(one, session))}
      </div>
      <p class={`reading ${view.tone ?? ""}`} role="status">{view.reading}</p>
      {notice && (
        <p class={notice.bad ? "notice bad" : "notice"} role="alert">
          {notice.text}{" "}
          <button type="button" onClick={() => session.commit({ notice: undefined })}>
            Dismiss
          </button>
        </p>
      )}
      {view.facts && <ul class="facts">{view.facts.map(fact)}</ul>}
      {view.beside && diagram(view.beside)}
      {legend(view)}
    </div>
  );
}
