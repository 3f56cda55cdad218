import * as z from "zod";
import { parseOptions } from "../core/options.ts";
import { formatOf, writeFileAtomic } from "../files/system/write-file.ts";
import { type MimeBundle, setDisplays } from "../notebook/display/display.ts";
import { channelsIn } from "./drawing/channels.ts";
import { compose } from "./drawing/compose.ts";
import type { Draw, Plotter } from "./drawing/drawing.ts";
import { serialise } from "./drawing/serialise.ts";
import { withExactTicks } from "./drawing/ticks.ts";
import { printable } from "../notebook/display/escape.ts";
import { toPdf } from "./export/pdf.ts";
import { toPng } from "./export/png.ts";
import { type FigureOptions, WIDTHS } from "./figure-options.ts";

/** How a figure is saved. */
export interface SaveOptions {
  /**
   * The width in print, such as `"85mm"` or `"3.5in"` (also cm, pt and px), from 20 mm to 1 m. A chart that has no
   * width of its own is laid out afresh, so that its text is about 7 points; any other figure is scaled. A PNG gets
   * 300 dots per inch. By default, the figure's width, and twice as many dots in a PNG.
   */
  width?: string;
}

const PIXELS_PER_UNIT: Readonly<Record<string, number>> = { mm: 96 / 25.4, cm: 96 / 2.54, in: 96, pt: 96 / 72, px: 1 };
/** Text is smaller in print than on a screen. This turns 11 pixels into 7 points. */
const PRINT_SCALE = 0.85;
const MAX_PNG_DOTS = 50e6;

function toPixels(length: unknown): number {
  const [, amount, unit] = /^([\d.]+) ?(mm|cm|in|pt|px)$/.exec(String(length)) ?? [];
  return Number(amount) * PIXELS_PER_UNIT[unit];
}

/** The schemas of {@linkcode SaveOptions}. */
export const SAVE_OPTIONS: { width: z.ZodType<string | undefined> } = {
  width: z.custom<string>((length) => toPixels(length) >= toPixels("20mm") && toPixels(length) <= toPixels("1000mm"), {
    error: 'a length from 20 mm to 1 m with its unit, such as "85mm" or "3.5in"',
  }).optional(),
};

/** A notebook shows an SVG as an image, which has no hover text. So a figure that has some also comes as HTML. */
function formsOf(svg: string): MimeBundle {
  if (!svg.includes("<title>")) return { "image/svg+xml": svg };
  const inline = svg.replace("<svg ", '<svg style="max-width:100%;height:auto" ');
  return { "image/svg+xml": svg, "text/html": `<div class="tex2jax_ignore mathjax_ignore">${inline}</div>` };
}

type Drawn = { svg: string; width: number; height: number };

/** A picture that shows in a notebook and saves as SVG, PNG or PDF. It is drawn only then, and always to the same bytes. */
export class Figure<Row = unknown> {
  /** The rows that are plotted, for a table or a plot of your own. */
  readonly data: readonly Row[];
  readonly #draw: Draw;
  readonly #options: FigureOptions;
  readonly #label: string;
  /** The latest drawing, since a figure is often saved in several formats. */
  #latest?: { printWidth?: number; drawn: Promise<Drawn> };

  /** For plot functions. `kind` says in a few words what the figure is. */
  constructor(kind: string, content: { data: readonly Row[]; options: FigureOptions; draw: Draw }) {
    const { width, height, title, ...plot } = content.options.plot ?? {};
    channelsIn(plot.marks); // It refuses a misspelt column.
    this.data = content.data;
    this.#draw = content.draw;
    this.#options = {
      width: width ?? content.options.width,
      height: height ?? content.options.height,
      title: typeof title === "string" ? title : content.options.title,
      plot,
    };
    this.#label = printable(this.#options.title || kind);
    const line = (): string => `[Figure: ${this.#label}]`;
    setDisplays(this, {
      notebook: async () => ({ ...formsOf(await this.svg()), "text/plain": line() }),
      console: line,
    });
  }

  /** The figure as a standalone SVG document. */
  async svg(): Promise<string> {
    return (await this.#render()).svg;
  }

  /** Writes the figure in the format that the extension names: `.svg`, `.png`, or `.pdf` (vector, font embedded). */
  async save(path: string, options?: SaveOptions): Promise<void> {
    const format = formatOf(path, "figure", ["svg", "png", "pdf"]);
    const length = parseOptions("save", SAVE_OPTIONS, options).width;
    const printWidth = length === undefined ? undefined : toPixels(length);
    const { svg, width, height } = await this.#render(printWidth);
    if (format === "svg") return await writeFileAtomic(path, svg);
    if (format === "pdf") return await writeFileAtomic(path, await toPdf(svg, { width, height }));
    const dotsPerPixel = Math.min(printWidth ? 300 / 96 : 2, Math.sqrt(MAX_PNG_DOTS / (width * height)));
    await writeFileAtomic(path, await toPng(svg, width * dotsPerPixel));
  }

  #render(printWidth?: number): Promise<Drawn> {
    if (!this.#latest || this.#latest.printWidth !== printWidth) {
      this.#latest = { printWidth, drawn: this.#drawAt(printWidth) };
    }
    return this.#latest.drawn;
  }

  async #drawAt(printWidth?: number): Promise<Drawn> {
    const [Plot, { document }] = await Promise.all([import("@observablehq/plot"), import("./drawing/document.ts")]);
    const plot: Plotter = (options) => Plot.plot({ ...withExactTicks(options), document, figure: false });

    const { height, title, plot: user = {} } = this.#options;
    const asked = this.#options.width ?? (printWidth && Math.max(WIDTHS.min, Math.round(printWidth / PRINT_SCALE)));
    const drawing = this.#draw(Plot, asked, plot);
    const natural = Math.ceil(drawing.width ?? 640);
    const wanted = drawing.rigid ? { width: natural } : { width: asked ?? natural, height };
    const page = compose(drawing, { ...wanted, title, plot: user }, { Plot, plot });

    const shape = page.height / page.width;
    const ownWidth = this.#options.width ?? (drawing.rigid && height ? height / shape : page.width);
    const ownHeight = (drawing.rigid && height) || ownWidth * shape;
    const width = printWidth ?? ownWidth;
    const size = { width, height: ownHeight * width / ownWidth };
    return { svg: serialise(page, size, this.#label), ...size };
  }
}
