// Runs a compiled spec in any version of Vega, and reports what was drawn, in pixels.

/** A shape on the screen. A path has one entry in `points` for each of its points. */
export interface Drawn {
  type: "line" | "symbol" | "text" | "rect";
  /** "mark", or the part of an axis, a legend or a title. */
  role: string;
  points: [number, number][];
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  text?: string;
  tooltip?: string;
}

// deno-lint-ignore no-explicit-any
type Node = any;

function collect(mark: Node, into: Drawn[]): Drawn[] {
  const { marktype: type, items, role } = mark;
  if (type === "group") {
    for (const group of items) for (const child of group.items ?? []) collect(child, into);
  } else if (role === "mark" || type === "text") {
    for (const set of type === "line" ? [items] : items.map((item: Node) => [item])) {
      if (set.length === 0) continue;
      const { fill, stroke, strokeWidth, text, tooltip } = set[0];
      const points = set.filter((item: Node) => item.defined !== false).map((
        { x, y }: Node,
      ) => [x, y]);
      into.push({ type, role, points, fill, stroke, strokeWidth, text, tooltip });
    }
  }
  return into;
}

/**
 * What a compiled spec draws: at first, and after each move of its sliders. A move is a position,
 * which is cut to each slider's range.
 */
export async function run(vega: Node, compiled: Node, moves: readonly number[] = []) {
  const complaints: string[] = [];
  const logger = vega.logger(
    vega.Warn,
    undefined,
    (_method: string, _level: string, words: unknown[]) => {
      const text = [...words].join(" ");
      // Panning listens to the window, and there is none here.
      if (text !== "Can not resolve event source: window") complaints.push(text);
    },
  );
  const view = new vega.View(vega.parse(compiled), { renderer: "none", logger });
  await view.runAsync();
  const pictures = [collect(view.scenegraph().root, [])];
  const sliders = (compiled.signals ?? []).filter(({ bind }: Node) => bind?.input === "range");
  for (const position of sliders.length > 0 ? moves : []) {
    for (const { name, bind } of sliders) view.signal(name, Math.min(position, bind.max));
    await view.runAsync();
    pictures.push(collect(view.scenegraph().root, []));
  }
  view.finalize();
  return { pictures, complaints };
}
