import type { Markish } from "@observablehq/plot";
import { wholeNumber } from "../../core/options.ts";
import { type Order, toOrder } from "../../core/order.ts";
import { CELL, cellRows, fromOne, SHADES } from "./cells.ts";
import { arrows, diagram, drawableOrder, label } from "../drawing/diagram.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { type FigureOptions, parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";

/** Where the parents are cut. */
export interface CrossoverPlotOptions extends FigureOptions {
  /** How many objects stand before the cut, from 0 to all. By default half, rounded down. */
  cut?: number;
}

const HEADING = 56;
const DROP = 56;
const STEP_TOPS = [40, 170];
const STEPS = [
  "(a) Step 1: copy one parent up to the cut",
  "(b) Step 2: add the missing jobs in the other parent's order",
];
const PARENT_SHADES = [SHADES.light, SHADES.marked];

/**
 * The two steps of single-point crossover, for both children of parents of up to 30 objects (the paper's Figure 8).
 *
 * ```ts
 * import { crossoverPlot } from "@permart/kit";
 *
 * crossoverPlot([0, 1, 2, 3], [3, 2, 1, 0], { cut: 2 }).data; // the children are 0, 1, 3, 2 and 3, 2, 0, 1
 * ```
 */
export function crossoverPlot(
  first: ArrayLike<number>,
  second: ArrayLike<number>,
  options?: CrossoverPlotOptions,
): Figure<{ parent: Order; child: Order }> {
  const one = drawableOrder(first, "crossoverPlot: the first parent", 30);
  const size = one.length;
  const parents = [one, toOrder(second, "crossoverPlot: the second parent", size)];
  const schema = { cut: wholeNumber(0, size).default(Math.floor(size / 2)) };
  const settings = parseFigureOptions("crossoverPlot", schema, options);
  const { cut } = settings;
  const data = parents.map((parent, index) => ({
    parent,
    child: [...new Set([...parent.slice(0, cut), ...parents[1 - index]])],
  }));
  const half = HEADING + size * CELL + 24;

  const childMarks = (Plot: PlotModule, index: number): Markish[] => {
    const { parent, child } = data[index];
    const other = parents[1 - index];
    const [own, others] = [PARENT_SHADES[index], PARENT_SHADES[1 - index]];
    const [[above, below], left] = [STEP_TOPS, HEADING + index * half];
    const kept = (position: number): string => position < cut ? own : SHADES.plain;
    const missing = (position: number): string => child.indexOf(other[position]) >= cut ? others : SHADES.plain;
    const heading = `Child ${index + 1}`;
    const moves = child.map((object, to) => {
      const [from, top] = to < cut ? [to, above] : [other.indexOf(object), below];
      return [left + (from + 0.5) * CELL, top + CELL + 2, left + (to + 0.5) * CELL, top + DROP - 2];
    });
    return [
      cellRows(Plot, [
        { heading: `Parent ${index + 1}`, texts: fromOne(parent), left, top: above, fill: kept },
        { heading, texts: fromOne(child).map((job, at) => at < cut ? job : ""), left, top: above + DROP, fill: kept },
        { heading: `Parent ${2 - index}`, texts: fromOne(other), left, top: below, fill: missing },
        { heading, texts: fromOne(child), left, top: below + DROP, fill: (at) => at < cut ? own : others },
      ]),
      arrows(Plot, moves),
      Plot.ruleX([left + cut * CELL], {
        y1: above - 7,
        y2: above + DROP + CELL + 7,
        strokeWidth: 1.6,
        strokeDasharray: "4 2",
      }),
      label(Plot, "Cut", { at: [left + cut * CELL, above - 14] }),
    ];
  };
  const draw = (Plot: PlotModule): Drawing => ({
    ...diagram([
      STEPS.map((text, step) =>
        label(Plot, text, { at: [0, [8, STEP_TOPS[1] - 18][step]], textAnchor: "start", fontWeight: "bold" })
      ),
      childMarks(Plot, 0),
      childMarks(Plot, 1),
    ], { width: Math.max(390, 2 * half - 12), height: STEP_TOPS[1] + DROP + CELL }),
    legend: PARENT_SHADES.map((colour, index) => ({ label: `From parent ${index + 1}`, colour })),
  });
  return new Figure("Single-point crossover", { data, options: settings, draw });
}
