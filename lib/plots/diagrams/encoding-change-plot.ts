import { sum } from "simple-statistics";
import { toOrder } from "../../core/order.ts";
import { CELL, type CellRow, cellRows, fromOne, SHADES } from "./cells.ts";
import { diagram, drawableOrder, label } from "../drawing/diagram.ts";
import { MAX_ENCODED, objectBits } from "./object-bits.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { textWidth } from "../drawing/text.ts";
import { parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";
import { ENCODING_OPTIONS, type EncodingPlotOptions } from "./matrix-encoding-plot.ts";

/** What a change of order does to one encoder's vector. */
export interface EncodingChange {
  /** Method 1 or method 2. */
  encoder: "matrix" | "base2";
  /** The vector's length. */
  bits: number;
  /** How many of them differ. */
  flipped: number;
}

const LEFT = 160;
const GAP = 8;
const METHODS = [["matrix", "Method 1 (matrix)"], ["base2", "Method 2 (base 2)"]] as const;

/**
 * The bits that a change of order flips under each method, for up to 60 objects (the paper's Figure 3). Only the
 * objects that moved are shown, since no other's bits change.
 *
 * ```ts
 * import { encodingChangePlot } from "@permart/kit";
 *
 * encodingChangePlot([0, 1, 2, 3, 4], [0, 1, 3, 2, 4], { halfWidth: 1 }).data; // 4 of 25 bits, and 6 of 15
 * ```
 */
export function encodingChangePlot(
  before: ArrayLike<number>,
  after: ArrayLike<number>,
  options?: EncodingPlotOptions,
): Figure<EncodingChange> {
  const settings = parseFigureOptions("encodingChangePlot", ENCODING_OPTIONS, options);
  const first = drawableOrder(before, "encodingChangePlot: the first order", MAX_ENCODED);
  const second = toOrder(after, "encodingChangePlot: the second order", first.length);
  const fill = (position: number): string => first[position] === second[position] ? SHADES.plain : SHADES.marked;
  const rows: CellRow[] = [
    { heading: "Position", texts: fromOne(first.keys()), left: LEFT, top: 0 },
    { heading: "Permutation before", texts: fromOne(first), left: LEFT, top: CELL, fill },
    { heading: "Permutation after", texts: fromOne(second), left: LEFT, top: 2 * CELL, fill },
  ];
  const headings: { text: string; top: number }[] = [];
  let top = 3 * CELL + GAP;
  const data = METHODS.map(([encoder, name]): EncodingChange => {
    const [old, changed] = [first, second].map((order) =>
      objectBits(order, { encoder, halfWidth: settings.halfWidth })
    );
    const flips = old.map(({ bits }, object) => bits.map((bit, index) => bit ^ changed[object].bits[index]));
    const [bits, flipped] = [flips.flat().length, sum(flips.flat())];
    headings.push({ text: `${name}: ${flipped} of ${bits} bits flip (${(100 * flipped / bits).toFixed(1)}%)`, top });
    top += CELL + GAP;
    for (const object of first.filter((object, position) => object !== second[position])) {
      for (const { position, bits } of [old[object], changed[object]]) {
        const fill = (index: number): string =>
          flips[object][index] ? SHADES.marked : bits[index] ? SHADES.light : SHADES.plain;
        rows.push({ heading: `Object ${object + 1} at position ${position}`, texts: bits, left: LEFT, top, fill });
        top += CELL;
      }
      top += GAP;
    }
    return { encoder, bits, flipped };
  });
  const draw = (Plot: PlotModule): Drawing => {
    const style = { textAnchor: "start", fontWeight: "bold" } as const;
    const width = LEFT + Math.max(first.length * CELL, ...headings.map(({ text }) => textWidth(text, style)));
    const titles = headings.map(({ text, top }) => label(Plot, text, { at: [LEFT, top + CELL - 4], ...style }));
    return {
      ...diagram([cellRows(Plot, rows), titles], { width, height: top - GAP }),
      legend: [{ label: "Changed", colour: SHADES.marked }, { label: "A 1 that stays", colour: SHADES.light }],
    };
  };
  return new Figure("A change of order under both encodings", { data, options: settings, draw });
}
