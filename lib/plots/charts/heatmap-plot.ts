import type { Markish } from "@observablehq/plot";
import { extent } from "simple-statistics";
import * as z from "zod";
import { distinct, groupBy } from "../../core/group-by.ts";
import { capitalised, CHART_OPTIONS, type ChartOptions, panelGrid, titleOf } from "./panels.ts";
import { cellReader, checkDistinct } from "./points.ts";
import { nameScale, shortNumber } from "./scales.ts";
import type { Drawing, LegendEntry, PlotModule } from "../drawing/drawing.ts";
import { inkOn } from "../drawing/palette.ts";
import { inPixels, type Placement } from "../drawing/pixels.ts";
import { SMALL, widest } from "../drawing/text.ts";
import { parseFigureOptions } from "../figure-options.ts";
import { exactNumber } from "../drawing/ticks.ts";
import { Figure } from "../figure.ts";

/** Which columns a heat map shows. Numbers along an axis are sorted; names keep their order. */
export interface HeatmapPlotOptions extends Omit<ChartOptions, "yLabel" | "sharedY"> {
  /** The column whose values each get a column of cells. */
  x: string;
  /** The column whose values each get a row of cells. */
  y: string;
  /** The column of numbers that colour the cells, on one scale for all panels. */
  value: string;
  /** The label of the vertical axis. By default, its column's name. */
  yLabel?: string;
  /** The legend's heading. By default, the name of the column of values. */
  valueLabel?: string;
  /** For gains and losses: blue above 0 and red below, equally strong at equal sizes. Default false. */
  diverging?: boolean;
}

interface Cell {
  x: string;
  y: string;
  panel: string;
  value: number;
}

const { panel, columns, xLabel } = CHART_OPTIONS;
const [name, text] = [z.string(), z.string().optional()];
const diverging = z.boolean().optional();
const OPTIONS = { x: name, y: name, value: name, panel, columns, xLabel, yLabel: text, valueLabel: text, diverging };

/**
 * A grid with one coloured cell per row of data, showing the values that fit. A cell without a row stays white.
 *
 * ```ts
 * import { heatmapPlot } from "@permart/kit";
 *
 * const rows = [{ vigilance: 0.5, width: 3, clusters: 5 }, { vigilance: 0.9, width: 3, clusters: 80 }];
 * await heatmapPlot(rows, { x: "vigilance", y: "width", value: "clusters" }).svg();
 * ```
 */
export function heatmapPlot<Row extends object>(rows: readonly Row[], options: HeatmapPlotOptions): Figure<Row> {
  const settings = parseFigureOptions("heatmapPlot", OPTIONS, options);
  const reader = cellReader("heatmapPlot", rows);
  const cells = rows.map((_, index): Cell => {
    const [x, y, panel] = [settings.x, settings.y, settings.panel].map((column) => String(reader.key(index, column)));
    return { x, y, panel, value: reader.number(index, settings.value) };
  });
  checkDistinct("heatmapPlot", cells.map(({ panel, x, y }) => [panel, x, y]), "Average them first, or give a panel.");
  const [across, down] = [settings.x, settings.y].map((column) =>
    distinct(rows, (_, index) => reader.key(index, column))
  );
  const [min, max] = extent(cells.flatMap(({ value }) => settings.diverging ? [value, -value] : [value]));
  const colours = settings.diverging
    ? { scheme: "rdbu" as const, range: [0, 1] }
    : { scheme: "ylgnbu" as const, range: [0.08, 1] };

  const draw = (Plot: PlotModule): Drawing => {
    const valueWidth = widest(cells.map(({ value }) => shortNumber(value)), SMALL) + 3;
    const panels = Array.from(groupBy(cells, ({ panel }) => panel), ([name, own]) => ({
      title: titleOf(name, settings.panel),
      x: { ...nameScale(inOrder(across, 1)), padding: 0, label: settings.xLabel ?? capitalised(settings.x) },
      y: { ...nameScale(inOrder(down, -1)), padding: 0, label: settings.yLabel ?? capitalised(settings.y) },
      color: { type: "linear", domain: [min, max], ...colours } as const,
      marks: [
        Plot.cell(own, { x: "x", y: "y", fill: "value" }),
        inPixels(Plot, (placement) => {
          const fit = placement.y.bandwidth() >= 11 && placement.x.bandwidth() >= valueWidth;
          return fit ? valueMarks(Plot, own, placement) : [];
        }),
      ],
    }));
    const samples = [0, 0.25, 0.5, 0.75, 1].map((share): LegendEntry => {
      // The value is rounded before it gets its colour, so that each label is true of its swatch.
      const decimals = max > min ? 1 - Math.floor(Math.log10(max - min)) : 12;
      const value = Number((min + share * (max - min)).toFixed(Math.min(100, Math.max(0, decimals))));
      return { label: exactNumber(value), value };
    });
    const grid = panelGrid(panels, settings.columns);
    const roomy = Math.min(grid.columns, panels.length) * (across.length * valueWidth + 80);
    return {
      ...grid,
      width: roomy <= 1200 ? Math.max(grid.width, roomy) : grid.width,
      frameHeight: Math.min(480, Math.max(72, 26 * down.length)),
      legend: [
        { label: `${settings.valueLabel ?? capitalised(settings.value)}:`, colour: "none" },
        ...new Map(samples.map((sample) => [sample.label, sample])).values(),
      ],
    };
  };
  return new Figure("Heat map", { data: rows, options: settings, draw });
}

function inOrder(keys: (string | number)[], direction: number): string[] {
  const numeric = keys.every((key) => typeof key === "number");
  return (numeric ? keys.toSorted((a, b) => direction * (a - b)) : keys).map(String);
}

function valueMarks(Plot: PlotModule, cells: Cell[], { x, y, color }: Placement): Markish[] {
  return Array.from(groupBy(cells, ({ value }) => inkOn(color(value) ?? "")), ([fill, own]) =>
    Plot.text(own, {
      x: (cell) => x(cell.x) + x.bandwidth() / 2,
      y: (cell) => y(cell.y) + y.bandwidth() / 2,
      text: ({ value }) => shortNumber(value),
      fill,
      ...SMALL,
    }));
}
