import { chunk } from "simple-statistics";
import * as z from "zod";
import { type FigureOptions, objectNames, parseFigureOptions } from "../figure-options.ts";
import { CELL, type CellRow, cellRows, SHADES } from "./cells.ts";
import { diagram, drawableOrder } from "../drawing/diagram.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { shorten, widest } from "../drawing/text.ts";
import { Figure } from "../figure.ts";

/** How an order is labelled. */
export interface OrderPlotOptions extends FigureOptions {
  /** Each object's name. By default its number, from 1. */
  names?: readonly string[];
  /** What the objects are. Default `"Job"`. */
  label?: string;
}

const MAX_LINE_WIDTH = 660;
const LINE_HEIGHT = 2 * CELL + 6;

/**
 * An order of up to 2,000 objects as a chromosome: a row of cells under their positions (the paper's Figures 7 and 9).
 *
 * ```ts
 * import { orderPlot } from "@permart/kit";
 *
 * await orderPlot([2, 0, 1], { names: ["Shelf", "Door", "Frame"] }).svg();
 * ```
 */
export function orderPlot(
  order: ArrayLike<number>,
  options?: OrderPlotOptions,
): Figure<{ position: number; object: string }> {
  const settings = parseFigureOptions("orderPlot", {
    names: z.array(z.string()).optional(),
    label: z.string().default("Job"),
  }, options);
  const objects = drawableOrder(order, "orderPlot: the order", 2000);
  const names = objectNames("orderPlot", objects.length, settings.names);
  const data = objects.map((object, index) => ({ position: index + 1, object: names[object] }));
  const draw = (Plot: PlotModule): Drawing => {
    const heading = shorten(settings.label, 120);
    const cells = data.map(({ position, object }) => ({ position, text: shorten(object, 150) }));
    const width = Math.ceil(Math.max(32, 10 + widest([String(data.length), ...cells.map(({ text }) => text)])));
    const left = Math.ceil(widest([heading, "Position"])) + 8;
    const lines = chunk(cells, Math.floor(MAX_LINE_WIDTH / width));
    const rows = lines.flatMap((line, index): CellRow[] => {
      const top = index * LINE_HEIGHT;
      return [
        { heading: "Position", texts: line.map(({ position }) => position), left, top, width },
        { heading, texts: line.map(({ text }) => text), left, top: top + CELL, width, fill: () => SHADES.light },
      ];
    });
    return diagram(cellRows(Plot, rows), { width: left + lines[0].length * width, height: lines.length * LINE_HEIGHT });
  };
  return new Figure("Order", { data, options: settings, draw });
}
