// The picture, and over it all that follows the hand.
import type { VNode } from "preact";
import { brief } from "../../plot/draw/pen.ts";
import type { XY } from "../../plot/scene/viewport.ts";
import type { Handle, View } from "../modes/view.ts";
import type { Session } from "../session.ts";
import { grid, layers } from "./layers.tsx";
import type { Stage } from "./stage.ts";

const ring = (name: string, [cx, cy]: XY, r: number): VNode => (
  <circle class={name} {...{ cx, cy, r }} />
);
const cross = (name: string, [x, y]: XY, r: number): VNode => (
  <path class={name} d={`M${x - r},${y}h${2 * r}M${x},${y - r}v${2 * r}`} />
);

/** The style that dims all groups but that of the guard at a handle. */
function spotlight({ marks }: View, handle?: Handle): string {
  const group = handle &&
    marks.find((mark) =>
      mark.kind === "dot" && mark.group !== undefined && mark.at.equals(handle.at)
    )?.group;
  return group === undefined
    ? ""
    : `#shapes path[data-group]:not([data-group="${group}"]){opacity:.1}`;
}

export function picture(session: Session, stage: Stage, repaint: () => void): VNode {
  const { view, state } = session, { lens, ghost, crosshair, carried, isDragging } = stage;
  const { shapes, handles, badges, transform } = layers(session, lens, repaint);
  stage.isCrowded = !handles;
  stage.badges = transform ? new Map() : badges;
  const pixelOf = ({ badge = "", at }: Handle): XY => stage.badges.get(badge) ?? lens.pixelOf(at);
  const [hot, selected] = [stage.hot, state.selected]
    .map((name) => view.handles.find((handle) => handle.name === name));
  const told = isDragging ? selected : hot ?? selected;
  const nameOf = (event: Event) => (event.target as Element).closest(".handles > *")?.ariaLabel;
  return (
    <div class="stage">
      <svg
        id="picture"
        class={isDragging ? "dragging" : hot ? "on-handle" : ghost || view.tap ? "adding" : ""}
        role="application"
        aria-label="The polygon"
        aria-describedby="keys"
        tabindex={0}
        onPointerDown={(event) => stage.down(event)}
        onPointerMove={(event) => stage.move(event)}
        onPointerUp={(event) => stage.up(event)}
        onPointerCancel={(event) => stage.cancel(event)}
        onPointerLeave={() => stage.leave()}
        onWheel={(event) => stage.wheel(event)}
        onFocusIn={(event) => {
          const name = nameOf(event);
          if (name && name !== session.state.selected) session.commit({ selected: name });
        }}
        onKeyDown={(event) => {
          if (event.ctrlKey || event.metaKey || event.altKey) return;
          if (stage.key(event, nameOf(event) ?? undefined)) event.preventDefault();
        }}
      >
        <style>{isDragging ? "" : spotlight(view, hot)}</style>
        <g transform={transform}>{shapes}</g>
        {view.grid && grid(lens)}
        <g transform={transform}>{handles}</g>
        <g class="hand">
          {told?.outline?.map((ring) => (
            <polygon
              class="outline"
              points={`${ring.map((point) => lens.pixelOf(point))}`}
            />
          ))}
          {hot && !isDragging && ring("halo", pixelOf(hot), 14)}
          {selected && selected.look !== "ring" && ring("chosen", pixelOf(selected), 12)}
          {ghost && ring("ghost", lens.pixelOf(ghost), 7)}
          {ghost && cross("plus", lens.pixelOf(ghost), 3.5)}
          {carried?.tethers.map((end) => (
            <path class="tether" d={`M${lens.pixelOf(end)}L${carried.pixel}`} />
          ))}
          {carried && ring("ghost", carried.pixel, 6)}
          {crosshair && cross("crosshair", crosshair, 12)}
        </g>
      </svg>
      <p class="in-hand">
        <span class="readout">
          {carried
            ? "Release to solve"
            : !handles
            ? "Zoom in to pick things up"
            : told && `${told.name} ${brief(told.at, view.polygon)}`}
        </span>
        {/* A finger has no Delete key. */}
        {told === selected && selected?.remove && !isDragging && (
          <button
            type="button"
            onClick={() => session.commit({ ...selected.remove!(), selected: undefined })}
          >
            Delete
          </button>
        )}
      </p>
    </div>
  );
}
