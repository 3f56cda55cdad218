import * as z from "zod";
import { distinct } from "../../core/group-by.ts";
import { CHART_OPTIONS, type ChartOptions, chartPanels } from "./panels.ts";
import { columnIfPresent, readPoints } from "./points.ts";
import { nameScale } from "./scales.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { INK, LIGHT_COLOURS } from "../drawing/palette.ts";
import { parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";

/** Which columns a box plot shows. */
export interface BoxPlotOptions extends ChartOptions {
  /** The column whose values each get a box. Default `"solver"`. */
  x?: string;
  /** The column of values. Default `"objective"`. */
  y?: string;
  /** The column whose values each get a panel. Default `"problem"`, if the rows have it. */
  panel?: string;
}

/**
 * Tukey's boxes: the median, the quartiles, whiskers to the furthest values within 1.5 times the box's height, and a
 * dot for each value beyond.
 *
 * ```ts
 * import { boxPlot } from "@permart/kit";
 *
 * await boxPlot([1835, 1790, 1785, 1810].map((objective) => ({ solver: "pure", objective }))).svg();
 * ```
 */
export function boxPlot<Row extends object>(rows: readonly Row[], options?: BoxPlotOptions): Figure<Row> {
  const settings = parseFigureOptions("boxPlot", {
    ...CHART_OPTIONS,
    x: z.string().default("solver"),
    y: z.string().default("objective"),
    panel: columnIfPresent(rows, "problem"),
    sharedY: z.boolean().default(false),
  }, options);
  const points = readPoints("boxPlot", rows, settings).map((point) => ({ ...point, x: String(point.x) }));
  const x = { ...nameScale(distinct(points, ({ x }) => x as string)), paddingInner: 0.45, paddingOuter: 0.3 };
  const style = { x: "x", y: "y", fill: LIGHT_COLOURS[0], stroke: INK, r: 2.5, clip: true };
  const draw = (Plot: PlotModule): Drawing =>
    chartPanels(points, settings, { content: (own) => ({ x, marks: [Plot.boxY(own, style)] }) });
  return new Figure("Box plot", { data: rows, options: settings, draw });
}
