// What is on show, as code that makes it again exactly.
import type { Point } from "../exact/point.ts";
import { written } from "./draft.ts";
import type { View } from "./modes/view.ts";
import { chainOf, draftShown, startOf, viewpointOf } from "./places.ts";
import { showOf, type State } from "./state.ts";

const WIDTH = 96;

const pair = (point: Point): string =>
  `[${written(point).map((value) => JSON.stringify(value)).join(", ")}]`;

const fieldsOf = (options: object): string[] =>
  Object.entries(options).filter(([, value]) => value)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}`);

/** An array with as many items on each line as fit. */
function array(items: readonly string[], indent = ""): string {
  const lines: string[] = [];
  for (const item of items) {
    const longer = `${lines.at(-1)} ${item},`;
    if (lines.length > 0 && longer.length <= WIDTH) lines[lines.length - 1] = longer;
    else lines.push(`${indent}  ${item},`);
  }
  return ["[", ...lines, `${indent}]`].join("\n");
}

export function codeOf(state: State, { polygon, guards }: View): string {
  const { rings: [outer, ...holes], options } = draftShown(state);
  const fields = fieldsOf(options);
  if (holes.length > 0) {
    fields.push(`holes: ${array(holes.map((hole) => array(hole.map(pair), "  ")))}`);
  }
  const more = fields.length > 0 ? `, { ${fields.join(", ")} }` : "";
  const first = `const polygon = Polygon.from(${array(outer.map(pair))}${more});\n`;
  if (!polygon || state.sketch) return first;

  const show = showOf(state), limits = fieldsOf(state.camera ?? {});
  const camera = limits.length > 0 ? `, { camera: { ${limits.join(", ")} } }` : "";
  if (show === "point") {
    return `${first}const region = visibilityRegion(polygon, ${
      pair(viewpointOf(state, polygon))
    });\n`;
  }
  if (show === "chain") {
    const { from, to } = chainOf(state, polygon);
    return `${first}const region = coveringRegion(polygon.chain(${pair(from)}, ${
      pair(to)
    })${camera});\n`;
  }
  if (state.mode === "walk") {
    const start = pair(startOf(state, polygon));
    if (show === "reach") {
      return `${first}const reach = farthestReach(polygon, ${start}${camera});\n`;
    }
    const backward = state.backwardStep ? "" : ", backwardStep: false";
    return `${first}const trace = greedy(polygon, { start: ${start}${backward} });\n`;
  }
  if (show) return `${first}const guarding = solve(polygon${camera});\n`;
  const placed = guards.map(({ at, from, to }) =>
    `{ at: ${pair(at)}, from: ${pair(from)}, to: ${pair(to)} }`
  );
  return `${first}const guarding = placeGuards(polygon, ${array(placed)});\n`;
}
