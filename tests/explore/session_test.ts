// A restless user without a browser: every control and gesture, in a seeded order.
import * as library from "../../mod.ts";
import { codeOf } from "../../lib/explore/code.ts";
import { Lens } from "../../lib/explore/lens.ts";
import { viewOf } from "../../lib/explore/modes/mod.ts";
import { firstState } from "../../lib/explore/options.ts";
import { draftShown } from "../../lib/explore/places.ts";
import { Pointer } from "../../lib/explore/pointer.ts";
import { restored, saved } from "../../lib/explore/saved.ts";
import { Session } from "../../lib/explore/session.ts";
import { type Change, MODES } from "../../lib/explore/state.ts";
import { shapesOf } from "../../lib/plot/scene/shapes.ts";
import { assert, assertEquals } from "../assert.ts";

const { Polygon, shapes } = library;
const exactly = (guards: readonly library.Guard[]) =>
  guards.map((guard) => JSON.stringify(guard.toJSON().exact)).sort();

/** One thing that the view offers. */
function anything({ view, state }: Session, lens: Lens, random: () => number): Change | undefined {
  const pick = <T>(list: readonly T[]) => list[Math.floor(random() * list.length)];
  const anywhere = () => new Pointer(lens, [random() * lens.width, random() * lens.height], 11);
  const handle = pick(view.handles),
    control = pick(view.controls.flatMap((one) => one.kind === "fold" ? one.controls : [one]));
  const nudged = (at: library.Point) => {
    const [x, y] = lens.pixelOf(at);
    return new Pointer(lens, [x + 60 * random() - 30, y + 60 * random() - 30], 11);
  };
  return pick<() => Change | undefined>([
    () => state.sketch ? undefined : { mode: pick(MODES) },
    () => handle?.move?.(nudged(handle.at)),
    () => handle?.move?.(view.grid ? nudged(handle.at) : anywhere()),
    () => handle && { ...pick([handle.use, handle.add, handle.remove])?.(), selected: handle.name },
    () => view.grab?.(anywhere())?.(anywhere()) ?? view.tap?.(anywhere()),
    () => view.hover?.(anywhere()),
    () => {
      if (control?.kind === "button") return control.disabled ? undefined : control.press();
      if (control?.kind === "toggle") return control.set(!control.on);
      if (control?.kind === "limit") return control.set(pick(control.stops.slice(-4)));
      if (!control || control.kind === "fold") return undefined;
      // The random shapes are not seeded.
      return control.set(pick(control.choices.filter(({ text }) => !/Random/.test(text))).value);
    },
  ])();
}

Deno.test("whatever is done, the view draws, the state travels exactly, and undo goes back", () => {
  const starts = [shapes.figure7(), shapes.colonnade(2, 1), shapes.randomSimple(14, 3)];
  const reached = new Set<string>();
  for (const [i, polygon] of [...starts, ...starts].entries()) {
    let seed = 7 + 1000 * i;
    const random = () => (seed = seed * 48271 % 2147483647) / 2147483647;
    const first = firstState(polygon, {}), session = new Session(first);
    for (let step = 0, faulty = 0; step < 120; step++) {
      const { frame, options } = draftShown(session.state);
      const lens = Lens.fitting(frame, options, [600, 400]);
      if (faulty > 3) session.undo();
      else session.commit(anything(session, lens, random));
      const { view, state } = session;
      faulty = view.polygon || state.sketch ? 0 : faulty + 1;
      reached.add(state.sketch ? "sketch" : view.polygon ? state.mode : "fault");
      assert(
        !/NaN|Infinity/.test(JSON.stringify(shapesOf(view, lens), (_, v) => v !== v ? "NaN" : v)),
      );
      if (state.sketch) continue;

      const back = viewOf(restored(JSON.parse(JSON.stringify(saved(state)))));
      assertEquals([back.status, exactly(back.guards)], [view.status, exactly(view.guards)]);
      if (!view.polygon || view.tone === "bad") continue;
      const code = `${
        codeOf(state, view)
      }; return [polygon, typeof guarding === "object" && guarding]`;
      const [copy, guarding] = new Function(...Object.keys(library), code)(
        ...Object.values(library),
      );
      assertEquals(copy.toJSON(), view.polygon.toJSON());
      if (guarding) assertEquals(exactly(guarding.guards), exactly(view.guards));
    }
    while (session.canUndo) session.undo();
    assert(session.state.draft === first.draft);
  }
  assertEquals([...reached].sort(), [...MODES, "fault", "sketch"].sort());
});

Deno.test("undo takes back a whole drag, passes over a change of mode, and a new edit ends redo", () => {
  const square = Polygon.from([[0, 0], [9, 0], [9, 9], [0, 9]]);
  const session = new Session(firstState(square, {})), [a, b, c] = square.vertices;
  for (const start of [a, b, c]) session.preview({ start });
  session.commit();
  session.commit({ mode: "see" });
  session.undo();
  assertEquals([session.state.start, session.canUndo], [undefined, false]);
  session.redo();
  assertEquals([session.state.start, session.state.mode], [c, "see"]);
  session.undo();
  session.commit({ start: b });
  assertEquals(session.canRedo, false);
  session.preview({ start: a });
  session.abandon();
  assertEquals(session.state.start, b);
});
