import type { Markish } from "@observablehq/plot";
import * as z from "zod";
import { oneOf } from "../../core/options.ts";
import { distinct, groupBy } from "../../core/group-by.ts";
import { CHART_OPTIONS, type ChartOptions, chartPanels } from "./panels.ts";
import { cellReader, columnIfPresent, readPoints } from "./points.ts";
import { numberScale } from "./scales.ts";
import { BY_SERIES, colourScale } from "./series.ts";
import { centreAndBand, corners, placesToDraw, resample, type Sample } from "./trials.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { COLOURS, seriesStyle } from "../drawing/palette.ts";
import { parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";

/** Which columns a convergence plot shows, and how it summarises the trials. */
export interface ConvergencePlotOptions extends ChartOptions {
  /** The column that measures progress. Default `"evaluations"`. */
  x?: string;
  /** The column of values. Default `"objective"`. */
  y?: string;
  /** The column whose values each get a line. Default `"solver"`, if the rows have it. */
  series?: string;
  /** The column whose values each get a panel. Default `"problem"`, if the rows have it. */
  panel?: string;
  /** The column that tells trials apart. Default `"trial"`, if the rows have it. */
  trial?: string;
  /** The line through the trials. Default `"mean"`. */
  centre?: "mean" | "median";
  /** A band between the quartiles (the default) or over the whole range, a thin line for each trial, or nothing. */
  spread?: "quartiles" | "range" | "trials" | "none";
  /**
   * Whether a value applies until the next one, and after its trial ends. Default true. Turn it off for a measure such
   * as diversity, so that a trial counts only while it lasts.
   */
  bestSoFar?: boolean;
}

const SPREADS = {
  quartiles: { band: [0.25, 0.75], note: "Bands: the middle half of the trials." },
  range: { band: [0, 1], note: "Bands: the range of the trials." },
  trials: { band: [0, 1], note: "Thin lines: single trials." },
  none: { band: [0.5, 0.5], note: "" },
} as const;

/**
 * The progress of many trials, with one panel per problem and one line per solver. Give one row per point of a trial.
 * Trials need not share their x values, and long trials are drawn at about 170 values. A panel's lines end at its
 * largest x, so give a row for the end of a search too.
 *
 * ```ts
 * import { convergencePlot } from "@permart/kit";
 *
 * const rows = [[1, 2215], [40, 1900], [300, 1785]].map(([evaluations, objective]) => ({ evaluations, objective }));
 * await convergencePlot(rows, { yLabel: "Makespan" }).svg();
 * ```
 */
export function convergencePlot<Row extends object>(
  rows: readonly Row[],
  options?: ConvergencePlotOptions,
): Figure<Row> {
  const settings = parseFigureOptions("convergencePlot", {
    ...CHART_OPTIONS,
    x: z.string().default("evaluations"),
    y: z.string().default("objective"),
    series: columnIfPresent(rows, "solver"),
    panel: columnIfPresent(rows, "problem"),
    trial: columnIfPresent(rows, "trial"),
    centre: oneOf(["mean", "median"]).default("mean"),
    spread: oneOf(["quartiles", "range", "trials", "none"]).default("quartiles"),
    bestSoFar: z.boolean().default(true),
    sharedY: z.boolean().default(false),
  }, options);
  const { centre, spread, bestSoFar } = settings;
  const cells = cellReader("convergencePlot", rows);
  const samples = readPoints("convergencePlot", rows, settings)
    .map((point, index): Sample => ({ ...point, x: cells.number(index, settings.x) }));
  const names = distinct(samples, ({ series }) => series);

  const styled = [...new Set([...settings.plot?.color?.domain ?? [], ...names])];
  const styleOf = (name: string): ReturnType<typeof seriesStyle> => seriesStyle(styled.indexOf(name));

  const draw = (Plot: PlotModule): Drawing => {
    const curves = [...groupBy(samples, ({ panel }) => panel).values()].flatMap((panel) => {
      const places = placesToDraw(panel);
      return Array.from(groupBy(panel, ({ series }) => series), ([name, own]) => {
        const trials = resample(own, places, bestSoFar);
        const summary = corners(centreAndBand(trials, { centre, bestSoFar, band: SPREADS[spread].band }));
        return { panel: panel[0].panel, style: styleOf(name), trials, summary };
      });
    });
    const place = { x: "x", y: "y", curve: bestSoFar ? "step-after" : "linear", clip: true } as const;
    const behind = ({ trials, summary }: typeof curves[number]): Markish => {
      if (spread === "none" || trials.length === 1) return null;
      // With `opacity`, each line would get a layer of its own, and a PNG would take seconds.
      const thinLine = { z: "trial", stroke: BY_SERIES, strokeWidth: 0.5, strokeOpacity: 0.4 };
      return spread === "trials"
        ? Plot.line(trials.flatMap(corners), { ...place, ...thinLine })
        : Plot.areaY(summary, { ...place, y: undefined, y1: "low", y2: "high", fill: BY_SERIES, fillOpacity: 0.22 });
    };
    const line = ({ summary, style: { dash, symbol } }: typeof curves[number]): Markish =>
      summary.length === 1
        ? Plot.dot(summary, { x: "x", y: "y", fill: BY_SERIES, symbol })
        : Plot.line(summary, { ...place, stroke: BY_SERIES, strokeWidth: 1.8, strokeDasharray: dash });
    const shown = curves.flatMap(({ trials, summary }) => spread === "trials" ? trials.flat() : summary);
    const many = curves.some(({ trials }) => trials.length > 1);
    return {
      ...chartPanels(shown, settings, {
        color: colourScale(names, COLOURS),
        content: (points) => {
          const own = curves.filter(({ panel }) => panel === points[0].panel);
          return {
            x: { ...numberScale(points.map(({ x }) => Number(x))), nice: true },
            marks: [own.map(behind), own.map(line)],
          };
        },
      }),
      legend: settings.series === undefined ? [] : names.map((label) => ({ label, dash: styleOf(label).dash })),
      note: many ? `Lines: the ${centre} of the trials. ${SPREADS[spread].note}` : undefined,
    };
  };
  return new Figure("Convergence", { data: rows, options: settings, draw });
}
