import { InputError, quote } from "../errors.ts";
import { refuseNew } from "../options.ts";
import { writeWhole } from "../write/whole_file.ts";
import type { Panel } from "./marks.ts";
import { ipeOf } from "./render/ipe.ts";
import { pdfOf } from "./render/pdf.ts";
import { renderHtml, renderPng, renderSheet, renderSvg } from "./render/pictures.ts";
import { playable } from "./render/vega_lite_slider.ts";
import { specOf } from "./render/vega_lite_spec.ts";

/** What makes the contents of a file, by its ending. */
const WRITERS: Record<string, (figure: Figure) => Promise<string | Uint8Array> | string> = {
  ".svg": (figure) => figure.toSvg(),
  ".png": (figure) => figure.toPng(),
  ".pdf": (figure) => figure.toPdf(),
  ".ipe": (figure) => figure.toIpe(),
  ".json": (figure) => `${JSON.stringify(figure.spec)}\n`,
  ".html": (figure) => figure.toHtml(),
};

/** The endings of the files that a figure can be saved as. */
export const PICTURE_EXTENSIONS: readonly string[] = Object.keys(WRITERS);

/** The most pixels in a PNG. */
const MAX_PIXELS = 100e6;

/**
 * A picture from {@linkcode plot}, which shows itself in a notebook and can be saved.
 *
 * @example
 * ```ts
 * import { plot, Polygon } from "../../mod.ts";
 *
 * const figure = plot(Polygon.from([[0, 0], [4, 0], [0, 3]]));
 * console.log(figure.spec.width, (await figure.toSvg()).slice(0, 4));
 * ```
 */
export class Figure {
  /** @internal The pictures, in reading order. */
  readonly panels: readonly Panel[];
  /** @internal How many panels stand in a row. */
  readonly columns: number;
  /** @internal The title over all the panels. */
  readonly title: string | undefined;
  #spec?: Record<string, unknown>;

  /** @internal Use {@linkcode plot}. */
  constructor(panels: readonly Panel[], columns: number = panels.length, title?: string) {
    if (!Array.isArray(panels) || !panels.every((panel) => panel?.scenes ?? panel?.chart)) {
      refuseNew("Figure", "plot(thing)");
    }
    this.panels = panels;
    this.columns = columns;
    this.title = title;
  }

  /** The figure in plain Vega-Lite. Changes made to it show in every output. */
  get spec(): Record<string, unknown> {
    return this.#spec ??= specOf(this.panels, this.columns, this.title);
  }

  /**
   * Draws the figure as vectors.
   *
   * @returns The text of an SVG file.
   */
  toSvg(): Promise<string> {
    return renderSvg(this.spec);
  }

  /**
   * Draws the figure as pixels.
   *
   * @param scale The pixels in the file for each one on a screen.
   * @returns The bytes of a PNG file.
   */
  async toPng(scale = 2): Promise<Uint8Array> {
    const svg = await this.toSvg();
    const [width, height] = /width="([\d.]+)" height="([\d.]+)"/.exec(svg)!.slice(1).map(Number);
    const most = Math.floor(Math.sqrt(MAX_PIXELS / (width * height)) * 10) / 10;
    if (typeof scale !== "number" || !(scale >= 0.1 && scale <= most)) {
      const message = `Expected a scale from 0.1 to ${most} for this figure, found ${quote(scale)}`;
      throw new InputError("bad-option", message);
    }
    return renderPng(svg, scale);
  }

  /**
   * Draws the figure as vectors for a paper, with its font embedded.
   *
   * @returns The bytes of a PDF file.
   */
  async toPdf(): Promise<Uint8Array> {
    return pdfOf(await renderSheet(this.spec), this.#name ?? "Figure");
  }

  /**
   * Draws the figure for the editor Ipe, with its words in LaTeX.
   *
   * @returns The text of an Ipe file.
   */
  async toIpe(): Promise<string> {
    return ipeOf(await renderSheet(this.spec));
  }

  /**
   * Makes a web page of the figure, with its sliders and tooltips, that works offline.
   *
   * @returns The text of an HTML file.
   */
  toHtml(): Promise<string> {
    return renderHtml(playable(this.spec), this.#name ?? "Figure");
  }

  /**
   * Writes the figure to a file, whole or not at all.
   *
   * @param path A name that ends in `.svg`, `.png`, `.pdf`, `.ipe`, `.json` (Vega-Lite) or `.html`.
   * @returns A promise that the file is written.
   */
  async save(path: string): Promise<void> {
    const write = typeof path === "string" && WRITERS[/\.\w+$/.exec(path.toLowerCase())?.[0] ?? ""];
    if (write) return await writeWhole(path, await write(this));
    const message = `Expected a file name ending in ${PICTURE_EXTENSIONS.join(", ")}`;
    throw new InputError("bad-option", `${message}; found ${quote(path)}`);
  }

  /** The spec, so that `JSON.stringify(figure)` is a Vega-Lite file. */
  toJSON(): Record<string, unknown> {
    return this.spec;
  }

  get #name(): string | undefined {
    const names = this.panels.map((panel) => {
      if ("chart" in panel) return panel.title;
      const { title, caption } = panel.scenes[panel.slider?.start ?? 0];
      return title || caption?.split("\n")[0];
    });
    return this.title ?? (names.filter(Boolean).join("; ") || undefined);
  }

  /** A one-line description. */
  toString(): string {
    return this.#name ? `Figure: ${this.#name}` : "Figure";
  }
}
