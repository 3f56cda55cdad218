import { convergencePlot, type ConvergencePlotOptions } from "../../plots/charts/convergence-plot.ts";
import type { Figure } from "../../plots/figure.ts";
import type { Results } from "../results.ts";

/** The solvers in the order that gives them their colours. It is the same in every part of an experiment. */
export function colourOrder({ outline, allSolvers }: Results): string[] {
  return allSolvers ?? outline.solvers.map(({ name }) => name);
}

/** A line for each solver, which has the same colour and dashes whichever other solvers are shown. */
export function solverCurves(results: Results, rows: readonly object[], options: ConvergencePlotOptions): Figure {
  if (options.series !== undefined) return convergencePlot(rows, options);
  const color = { domain: colourOrder(results), ...options.plot?.color };
  return convergencePlot(rows, { ...options, plot: { ...options.plot, color } });
}
