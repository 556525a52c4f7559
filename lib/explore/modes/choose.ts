// Choosing a floor by eye: switch layers off, and click in a room.
import { InputError } from "../../errors.ts";
import { FAINT } from "../../plot/colors.ts";
import { drawPlan, holds } from "../../plot/draw/plan.ts";
import type { Mark } from "../../plot/marks.ts";
import { shortName } from "../../read/choose/selection.ts";
import type { FloorOptions } from "../../read/options.ts";
import { boxOf } from "../../read/rings.ts";
import { plural } from "../../text.ts";
import { attempt } from "../draft.ts";
import { type Drawing, framingOf, inPageWords, planShown, storeysOf, taking } from "../drawing.ts";
import type { Change, State } from "../state.ts";
import { type Control, type Handle, roundNumbers, type View } from "./view.ts";

export function chooseView(state: State, drawing: Drawing): View {
  const plan = planShown(drawing), drawn = attempt(() => drawPlan(plan));
  const floors = drawn instanceof InputError ? [] : plan.floors;
  const marks = drawn instanceof InputError ? [] : drawn.marks;
  const hidden = drawing.plan.layers.filter(({ name }) => drawing.off.includes(name))
    .flatMap(({ lines }) => lines)
    .map((points): Mark => ({ kind: "stroke", points, color: FAINT, width: 0.5, opacity: 0.5 }));

  /** Takes the first of some floors that can be taken, or tells why the first cannot. */
  const take = (first: FloorOptions, other?: FloorOptions): Change => {
    const taken = taking(plan, first);
    if (!(taken instanceof InputError)) return { ...taken, camera: state.camera };
    return other ? take(other) : { notice: { text: inPageWords(taken), bad: true } };
  };
  const labels = new Map(
    marks.flatMap((mark) => mark.kind === "dot" ? [[mark.badge, mark.at]] : []),
  );
  return {
    marks: [...hidden, ...marks],
    guards: [],
    title: "Choose a floor",
    status: plural(floors.length, "possible floor"),
    invitation: "Click in a room to guard all that can be reached from there, or on a label to " +
      "take that floor. Switch off the layers that are no wall.",
    reading: drawn instanceof InputError ? inPageWords(drawn) : undefined,
    controls: controls(state, drawing),
    handles: floors.filter(({ label }) => labels.has(label)).map((floor): Handle => ({
      name: [`Floor ${floor.label}`, floor.name].filter(Boolean).join(", "),
      at: labels.get(floor.label)!,
      look: "hidden",
      badge: floor.label,
      outline: floor.rings,
      use: () => take(floor.options),
    })),
    // A shaded floor may be one that is enclosed only once its doors are shut.
    tap: (pointer) =>
      take({ at: pointer.point() }, floors.find((floor) => holds(floor, pointer.point()))?.options),
    cancel: () => state.choosing === "freely" ? { choosing: undefined } : {},
  };
}

function controls({ choosing }: State, drawing: Drawing): Control[] {
  const { plan, off, gap } = drawing, storeys = storeysOf(plan);
  const set = (change: Partial<Drawing>): Change => (
    { drawing: { ...drawing, ...change }, notice: undefined }
  );
  const flag = (key: "joinRooms" | "repair", label: string): Control => (
    { kind: "toggle", label, on: drawing[key] ?? false, set: (on) => set({ [key]: on }) }
  );
  const [left, low, right, high] = boxOf(framingOf(plan).frame);
  const across = Math.max(right - left, high - low);
  const layers = plan.layers.filter(({ name }) => !storeys.includes(name));
  const all: (Control | false)[] = [
    storeys.length > 1 && {
      kind: "menu",
      label: "Storey",
      choices: storeys.map((value) => ({ value, text: value })),
      value: drawing.storey ?? storeys[0],
      set: (storey) => set({ storey }),
    },
    {
      kind: "limit",
      label: "Shut gaps",
      title: "Openings up to this wide, such as doors, count as wall",
      unit: "",
      stops: [undefined, ...roundNumbers(across / 500, across / 4)],
      value: gap,
      lazy: true,
      set: (gap) => set({ gap: gap !== undefined && gap >= 0 ? gap : undefined }),
    },
    Boolean(gap) && flag("joinRooms", "Only those to the outside"),
    flag("repair", "Repair"),
    choosing === "freely" &&
    { kind: "button", label: "Cancel", press: () => ({ choosing: undefined, notice: undefined }) },
    layers.length > 1 && {
      kind: "fold",
      label: "Layers",
      open: true,
      controls: [
        { kind: "button", label: "All", press: () => set({ off: [] }) },
        {
          kind: "button",
          label: "None",
          press: () => set({ off: layers.map(({ name }) => name) }),
        },
        ...layers.map(({ name }): Control => ({
          kind: "toggle",
          label: shortName(name),
          on: !off.includes(name),
          set: (on) => set({ off: on ? off.filter((other) => other !== name) : [...off, name] }),
        })),
      ],
    },
  ];
  return all.filter((control) => control !== false);
}
