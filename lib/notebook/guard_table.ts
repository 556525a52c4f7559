// A guarding's guards as a table.
import type { Guard } from "../guarding/guarding.ts";
import { guardColors } from "../plot/draw/guard_colors.ts";
import { brief } from "../plot/draw/pen.ts";
import { chainLength } from "../polygon/chain_length.ts";
import { grouped } from "../text.ts";

/** A longer table is cut short. */
const MOST_ROWS = 60;

/** The heading of each column, and what it holds. Only numbers go in, so nothing needs quoting. */
function columnsFor(
  guards: readonly Guard[],
): Record<string, (guard: Guard, i: number) => unknown> {
  const polygon = guards[0]?.chain.polygon, near = (value: unknown) => brief(value, polygon);
  return {
    "guard": (_, i) => i,
    "at": ({ at }) => near(at),
    ...polygon?.holes.length && { "ring": ({ ring }: Guard) => ring ? `hole ${ring}` : "outer" },
    "aim": ({ aim }) => `${Number(aim.toFixed(1)) % 360}°`,
    "view needed": ({ fieldOfView }) => `${Number(fieldOfView.toFixed(1))}°`,
    "from": ({ from }) => near(from),
    "to": ({ to }) => near(to),
    "edges": ({ chain }) => chain.edgeCount,
    [polygon?.geographic ? "wall (m)" : "wall"]: (guard) =>
      Number(chainLength(guard.chain).toPrecision(4)),
  };
}

/** The table as HTML, with each guard's colour in the figures, and as plain text. */
export function guardTable(guards: readonly Guard[]): Record<string, string> {
  const columns = columnsFor(guards), head = Object.keys(columns), colors = guardColors(guards);
  const rows = guards.slice(0, MOST_ROWS)
    .map((guard, i) => Object.values(columns).map((cell) => `${cell(guard, i)}`));
  const more = guards.length - rows.length;
  const note = more > 0 ? `… and ${grouped(more)} more; toCsv(guarding) lists them all` : "";

  const line = (tag: string, cells: string[]) =>
    `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join("")}</tr>`;
  const body = rows.map(([number, ...cells], i) =>
    line("td", [`${number} <span style="color: ${colors[i]}">●</span>`, ...cells])
  );
  const widths = head.map((_, k) => Math.max(...[head, ...rows].map((row) => row[k].length)));
  const text = [head, ...rows].map((row) =>
    row.map((cell, k) => cell.padStart(widths[k])).join("  ")
  );
  return {
    "text/html": `<table><thead>${line("th", head)}</thead><tbody>\n${
      body.join("\n")
    }\n</tbody></table>${note && `<p>${note}</p>`}`,
    "text/plain": [...text, note].join("\n").trimEnd(),
  };
}
