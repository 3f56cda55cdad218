import type { Markish } from "@observablehq/plot";
import type { Drawing, Panel, PlotModule } from "../drawing/drawing.ts";
import { COLOURS, seriesStyle } from "../drawing/palette.ts";
import type { FigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";
import { panelGrid } from "./panels.ts";
import { numberScale } from "./scales.ts";

type Column = "clusters" | "stability" | "silhouette" | "randomStability" | "randomSilhouette";
type Row = { vigilance: number; clusters: number } & Partial<Record<Column, number>>;

const SERIES = ["The data", "Random rankings"];

/** The number of clusters by vigilance, and their stability and silhouette if the rows have them. */
export function sweepPlot<Given extends Row>(rows: Given[], options: FigureOptions): Figure<Given> {
  const sorted = rows.toSorted((a, b) => a.vigilance - b.vigilance);
  const isJudged = rows[0].stability !== undefined;
  const draw = (Plot: PlotModule): Drawing => {
    const line = (y: Column, series: number): Markish => [
      Plot.line(sorted, { x: "vigilance", y, stroke: COLOURS[series], strokeDasharray: seriesStyle(series).dash }),
      Plot.dot(sorted, { x: "vigilance", y, fill: COLOURS[series], symbol: seriesStyle(series).symbol, r: 2.5 }),
    ];
    const panel = (y: Panel["y"], columns: Column[]): Panel => ({
      x: { domain: [0, 1], ticks: [0, 0.25, 0.5, 0.75, 1], label: "Vigilance", line: true, inset: 8 },
      y: { grid: true, inset: 6, ...y },
      marks: columns.map(line).reverse(),
    });
    const criterion = (label: string, columns: Column[]): Panel =>
      panel({
        ...numberScale([0, 1, ...rows.flatMap((row) => columns.map((column) => row[column]!))]),
        ticks: 5,
        label,
      }, columns);
    // On a linear scale, the thousands of clusters at high vigilance would flatten every plateau.
    const domain = [1, Math.max(10, ...rows.map(({ clusters }) => clusters))];
    return {
      ...panelGrid([
        panel({ type: "log", domain, label: "Clusters" }, ["clusters"]),
        ...isJudged
          ? [
            criterion("Stability", ["stability", "randomStability"]),
            criterion("Silhouette", ["silhouette", "randomSilhouette"]),
          ]
          : [],
      ]),
      legend: isJudged
        ? SERIES.map((label, series) => ({ label, colour: COLOURS[series], ...seriesStyle(series) }))
        : [],
    };
  };
  return new Figure("Clusters by vigilance", { data: rows, options, draw });
}
