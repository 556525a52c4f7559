// The page: a shell round the script, and what the script is to start with.
import { printable } from "../plot/scene/text.ts";
import { type Saved, saved } from "./saved.ts";
import { type SavedDrawing, savedDrawing } from "./saved_drawing.ts";
import type { State } from "./state.ts";

/** What a page starts with. */
export interface Setup {
  state: Saved;
  drawing?: SavedDrawing;
  /** In a notebook, the address at which the kernel listens, token included, or "" if it cannot. */
  link?: string;
}

/** Text that is safe in an element, or in an attribute between single quotes. */
export function escaped(text: string): string {
  return text.replace(/[&<']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function pageOf(script: string, state: State, link?: string): string {
  const drawing = state.drawing && savedDrawing(state.drawing), { name } = state.draft.options;
  const setup: Setup = { state: saved(state), drawing, link };
  // No tag that would end a script is spelt out, as this function is itself part of the script.
  const element = (attributes: string, text: string): string =>
    `<script ${attributes}>${text}<${"/"}script>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${escaped(printable(name ? `${name}: contiguous guarding` : "Contiguous guarding"))}</title>
<body>
<noscript>The explorer needs JavaScript.</noscript>
${element('id="setup" type="application/json"', JSON.stringify(setup).replaceAll("<", "\\u003c"))}
${element('id="program"', script)}
</html>
`;
}
