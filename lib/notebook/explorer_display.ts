// Loading this module teaches an explorer to show itself in a notebook.
import { Explorer } from "../explore/explorer.ts";
import { escaped } from "../explore/html.ts";
import { notebookKernel } from "./kernel.ts";
import { Link } from "./link.ts";

let link: Link | undefined;

/** Where the page finds this kernel; nowhere outside a notebook, or if nothing may listen. */
function addressOf(explorer: Explorer): string | undefined {
  try {
    return notebookKernel() && (link ??= new Link()).addressOf(explorer);
  } catch {
    return undefined;
  }
}

/**
 * The page in a sandbox, and a picture after it. A notebook that is not trusted strips the frame,
 * and with that the picture is no longer hidden.
 */
async function show(this: Explorer): Promise<Record<string, string>> {
  const { Buffer } = await import("node:buffer");
  const page = await this.page(addressOf(this) ?? "");
  const png = Buffer.from(await this.still().toPng(1)).toString("base64");
  const frame = `<iframe class="contiguous-guarding" title="Contiguous guarding explorer" ` +
    `sandbox="allow-scripts allow-downloads" allow="clipboard-write *" ` +
    `style="width: 100%; max-width: 1100px; height: ${this.height}px; box-sizing: border-box; ` +
    `border: 1px solid #d9dce1; border-radius: 10px" srcdoc='${escaped(page)}'></iframe>`;
  return {
    "text/html":
      `<div>${frame}<img alt='${escaped(`${this}`)}' src="data:image/png;base64,${png}">` +
      "<style>iframe.contiguous-guarding + img { display: none !important }</style></div>",
    "image/png": png,
    "text/plain": `${this}`,
  };
}

Object.defineProperties(Explorer.prototype, {
  [Symbol.for("Jupyter.display")]: { value: show },
  [Symbol.for("nodejs.util.inspect.custom")]: { value: Explorer.prototype.toString },
});
