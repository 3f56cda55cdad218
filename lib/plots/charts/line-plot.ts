import type { Markish, ScaleOptions } from "@observablehq/plot";
import { distinct, groupBy } from "../../core/group-by.ts";
import { chartPanels } from "./panels.ts";
import type { Point } from "./points.ts";
import { nameScale, numberScale } from "./scales.ts";
import { BY_SERIES, colourScale, readSeries, type SeriesOptions } from "./series.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { COLOURS, seriesStyle } from "../drawing/palette.ts";
import { Figure } from "../figure.ts";

/** A longer line is drawn without a symbol at each point. */
const MAX_SYMBOLS = 30;

/**
 * A line chart with one point per row, and a band where the rows have intervals.
 *
 * ```ts
 * import { linePlot } from "@permart/kit";
 *
 * const rows = [{ seeds: 2, found: 2 }, { seeds: 4, found: 4 }, { seeds: 8, found: 7 }];
 * await linePlot(rows, { x: "seeds", y: "found", yLabel: "Clusters found" }).svg();
 * ```
 */
export function linePlot<Row extends object>(rows: readonly Row[], options: SeriesOptions): Figure<Row> {
  const { settings, points: given } = readSeries("linePlot", rows, options);
  const numeric = given.every(({ x }) => typeof x === "number");
  const points = numeric ? given : given.map((point) => ({ ...point, x: String(point.x) }));
  const names = distinct(points, ({ series }) => series);
  const lines = groupBy(points, ({ row, panel, series }) => JSON.stringify([row, panel, series]));
  const symbols = [...lines.values()].every((line) => line.length <= MAX_SYMBOLS);

  const draw = (Plot: PlotModule): Drawing => ({
    ...chartPanels(points, settings, {
      color: colourScale(names, COLOURS),
      content: (own) => {
        const places = distinct(own, ({ x }) => x);
        const rank = new Map(places.map((x, index) => [x, numeric ? Number(x) : index]));
        const series = groupBy(own.toSorted((a, b) => rank.get(a.x)! - rank.get(b.x)!), ({ series }) => series);
        const drawn = Array.from(
          series,
          ([name, line]) => lineMarks(Plot, line, { index: names.indexOf(name), symbols }),
        );
        return {
          x: numeric ? horizontalScale(places as number[]) : { ...nameScale(places as string[]), type: "point" },
          marks: [drawn.map(({ band }) => band), drawn.map(({ line }) => line)],
        };
      },
    }),
    legend: settings.series === undefined ? [] : names.map((label, index) => {
      const { dash, symbol } = seriesStyle(index);
      return { label, dash, symbol: symbols ? symbol : undefined };
    }),
  });
  return new Figure("Line chart", { data: rows, options: settings, draw });
}

/** If there are only a few evenly spaced whole numbers, they become the ticks. */
function horizontalScale(places: number[]): ScaleOptions {
  const sorted = places.toSorted((a, b) => a - b);
  const step = sorted[1] - sorted[0];
  const even = sorted.length <= 6 && sorted.every((x, index) => Number.isInteger(x) && x === sorted[0] + index * step);
  return { ...numberScale(places), inset: 8, ...even && { ticks: sorted } };
}

function lineMarks(
  Plot: PlotModule,
  points: Point[],
  { index, symbols }: { index: number; symbols: boolean },
): { band: Markish; line: Markish } {
  const { dash, symbol } = seriesStyle(index);
  const [place, interval] = [{ x: "x", y: "y", clip: true }, { x: "x", y1: "low", y2: "high", clip: true }];
  const dotted = symbols || points.length === 1;
  return {
    band: points.some(({ low }) => low !== undefined)
      ? [
        Plot.areaY(points, { ...interval, fill: BY_SERIES, fillOpacity: 0.18 }),
        dotted ? Plot.ruleX(points, { ...interval, stroke: BY_SERIES }) : null,
      ]
      : null,
    line: [
      Plot.line(points, { ...place, stroke: BY_SERIES, strokeWidth: 1.6, strokeDasharray: dash }),
      dotted ? Plot.dot(points, { ...place, fill: BY_SERIES, symbol, r: 3.2 }) : null,
    ],
  };
}
