/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// Where the page's script starts. `deno task bundle` makes it into ../script.generated.js.
import { App } from "./app.tsx";
import style from "./style.css" with { type: "text" };

document.head.appendChild(document.createElement("style")).textContent = style;
const setup = JSON.parse(document.getElementById("setup")!.textContent!);
new App(setup, document.body.appendChild(document.createElement("div"))).start();
