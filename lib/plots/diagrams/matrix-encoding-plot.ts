import type { ZodType } from "zod";
import { wholeNumber } from "../../core/options.ts";
import { PAPER_HALF_WIDTH } from "../../clustering/encoders/encode.ts";
import { CELL, type CellRow, cellRows, fromOne, SHADES } from "./cells.ts";
import { diagram, drawableOrder, label } from "../drawing/diagram.ts";
import { MAX_ENCODED, type ObjectBits, objectBits } from "./object-bits.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { type FigureOptions, parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";

/** How a picture of method 1 is drawn. */
export interface EncodingPlotOptions extends FigureOptions {
  /** How many columns on each side of an object's position are set. At least 0; default 3. */
  halfWidth?: number;
}

/** The schemas of {@linkcode EncodingPlotOptions}. */
export const ENCODING_OPTIONS: { halfWidth: ZodType<number> } = { halfWidth: wholeNumber(0).default(PAPER_HALF_WIDTH) };

const LEFT = 80;

/**
 * The matrix of method 1 above the permutation that it encodes, for up to 60 objects (the paper's Figure 1).
 *
 * ```ts
 * import { matrixEncodingPlot } from "@permart/kit";
 *
 * await matrixEncodingPlot([2, 0, 4, 1, 3], { halfWidth: 1 }).svg();
 * ```
 */
export function matrixEncodingPlot(order: ArrayLike<number>, options?: EncodingPlotOptions): Figure<ObjectBits> {
  const settings = parseFigureOptions("matrixEncodingPlot", ENCODING_OPTIONS, options);
  const objects = drawableOrder(order, "matrixEncodingPlot: the order", MAX_ENCODED);
  const data = objectBits(objects, { encoder: "matrix", halfWidth: settings.halfWidth });
  const side = objects.length * CELL;
  const rows = data.map(({ object, position, bits }, row): CellRow => ({
    heading: String(object),
    texts: bits,
    left: LEFT,
    top: row * CELL,
    fill: (column) => column + 1 === position ? SHADES.strong : bits[column] ? SHADES.light : SHADES.plain,
  }));
  rows.push(
    { heading: "Permutation", texts: fromOne(objects), left: LEFT, top: side + 10, fill: () => SHADES.plain },
    { heading: "Position", texts: fromOne(objects.keys()), left: LEFT, top: side + 10 + CELL },
  );
  const draw = (Plot: PlotModule): Drawing => ({
    ...diagram([cellRows(Plot, rows), label(Plot, "Object", { at: [LEFT - 38, side / 2], rotate: -90 })], {
      width: LEFT + side,
      height: side + 10 + 2 * CELL,
    }),
    legend: [
      { label: "The object's position", colour: SHADES.strong },
      { label: `Within the half-width of ${settings.halfWidth}`, colour: SHADES.light },
    ],
  });
  return new Figure("Encoding by method 1", { data, options: settings, draw });
}
