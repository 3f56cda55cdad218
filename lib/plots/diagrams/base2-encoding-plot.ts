import { CELL, type CellRow, cellRows, fromOne, SHADES } from "./cells.ts";
import { diagram, drawableOrder } from "../drawing/diagram.ts";
import { MAX_ENCODED, type ObjectBits, objectBits } from "./object-bits.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { type FigureOptions, parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";

const LEFT = 105;
const GAP = 12;

/**
 * Method 2 for up to 60 objects (the paper's Figure 2). From the bottom up, it shows the permutation, each object's
 * position, and that position's bits.
 *
 * ```ts
 * import { base2EncodingPlot } from "@permart/kit";
 *
 * await base2EncodingPlot([2, 0, 4, 1, 3]).svg();
 * ```
 */
export function base2EncodingPlot(order: ArrayLike<number>, options?: FigureOptions): Figure<ObjectBits> {
  const settings = parseFigureOptions("base2EncodingPlot", {}, options);
  const objects = drawableOrder(order, "base2EncodingPlot: the order", MAX_ENCODED);
  const data = objectBits(objects, { encoder: "base2" });
  const count = data[0].bits.length;
  const rows = data[0].bits.map((_, bit): CellRow => ({
    heading: `Bit worth ${1 << (count - 1 - bit)}`,
    texts: data.map(({ bits }) => bits[bit]),
    left: LEFT,
    top: bit * CELL,
    fill: (object) => data[object].bits[bit] ? SHADES.light : SHADES.plain,
  }));
  const [middle, foot] = [count * CELL + GAP, (count + 2) * CELL + 2 * GAP];
  const [counted, fill] = [fromOne(objects.keys()), (): string => SHADES.plain];
  rows.push(
    { heading: "Object's position", texts: data.map(({ position }) => position), left: LEFT, top: middle, fill },
    { heading: "Object", texts: counted, left: LEFT, top: middle + CELL },
    { heading: "Permutation", texts: fromOne(objects), left: LEFT, top: foot, fill },
    { heading: "Position", texts: counted, left: LEFT, top: foot + CELL },
  );
  const draw = (Plot: PlotModule): Drawing => ({
    ...diagram(cellRows(Plot, rows), { width: LEFT + objects.length * CELL, height: foot + 2 * CELL }),
    note: "The vector is the columns of bits, each read downwards, from left to right.",
  });
  return new Figure("Encoding by method 2", { data, options: settings, draw });
}
