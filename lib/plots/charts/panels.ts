import type { Markish, ScaleOptions } from "@observablehq/plot";
import * as z from "zod";
import { wholeNumber } from "../../core/options.ts";
import { groupBy } from "../../core/group-by.ts";
import type { Drawing, Panel } from "../drawing/drawing.ts";
import type { FigureOptions } from "../figure-options.ts";
import type { Point } from "./points.ts";
import { numberScale } from "./scales.ts";

/** The options of every chart of rows. Series, panels and categories keep the order in which they first appear. */
export interface ChartOptions extends FigureOptions {
  /** The column whose values each get a panel. */
  panel?: string;
  /** The maximum number of panels in a row, at least 1. By default 3, or 2 when there are four. */
  columns?: number;
  /** The label of the horizontal axis. By default, its column's name. */
  xLabel?: string;
  /** The label of the vertical axis, or a function from a panel's name to it. By default, its column's name. */
  yLabel?: string | ((panel: string) => string);
  /** Whether all panels have one vertical scale. Default: true for lines and bars with one `yLabel`, or else false. */
  sharedY?: boolean;
}

/** The schemas of {@linkcode ChartOptions}. */
export const CHART_OPTIONS: {
  [Name in Exclude<keyof ChartOptions, keyof FigureOptions>]-?: z.ZodType<ChartOptions[Name]>;
} = {
  panel: z.string().optional(),
  columns: wholeNumber(1).optional(),
  xLabel: z.string().optional(),
  yLabel: z.custom<ChartOptions["yLabel"]>((label) => ["string", "function"].includes(typeof label), {
    error: "text or a function",
  }).optional(),
  sharedY: z.boolean().optional(),
};

/** The part of a drawing that places its panels. */
export type PanelGrid = Required<Pick<Drawing, "panels" | "columns" | "width">>;

/** The horizontal scale and the marks of one panel. */
export interface PanelContent {
  x: ScaleOptions;
  marks: Markish[];
}

/** A panel for each value of the points' `row` and `panel`, with its title, axis labels and vertical scale. */
export function chartPanels(
  points: readonly Point[],
  settings: ChartOptions & { x: string; y: string; row?: string },
  chart: { content: (points: Point[]) => PanelContent; color?: ScaleOptions; fromZero?: boolean },
): PanelGrid {
  const { xLabel = capitalised(settings.x), yLabel = capitalised(settings.y) } = settings;
  const inRows = settings.row !== undefined;
  const { sharedY = inRows || typeof yLabel === "string" } = settings;
  const verticalScale = (shown: readonly Point[]): ScaleOptions => {
    const values = shown.flatMap(({ y, low = y, high = y }) => [y, low, high]);
    return chart.fromZero ? { ...numberScale([0, ...values]), insetTop: 12 } : { ...numberScale(values), inset: 6 };
  };
  const columns = groupBy(points, ({ panel }) => panel);
  const panels = Array.from(groupBy(points, ({ row }) => row)).flatMap(([row, inRow]) => {
    const shared = verticalScale(inRow);
    return Array.from(columns, ([name, inColumn]): Panel => {
      const own = inColumn.filter((point) => point.row === row);
      const empty = own.length === 0;
      const { x, marks } = chart.content(empty ? inColumn : own);
      const label = typeof yLabel === "string" ? yLabel : String(yLabel(inRows ? row : name));
      const title = [[row, settings.row], [name, settings.panel]]
        .flatMap(([part, column]) => part && part !== label ? titleOf(part, column) : []);
      return {
        title: title.join(", "),
        x: { ...x, label: xLabel, line: true },
        y: { ...sharedY || empty ? shared : verticalScale(own), label, nice: true, grid: true },
        color: chart.color,
        marks: empty ? [] : marks,
      };
    });
  });
  return panelGrid(panels, inRows ? columns.size : settings.columns);
}

/** Panels in rows, and a width that suits them. */
export function panelGrid(panels: Panel[], columns: number = panels.length === 4 ? 2 : 3): PanelGrid {
  return { panels, columns, width: Math.min(1200, Math.max(560, 300 * Math.min(columns, panels.length))) };
}

/** A name as a title. A bare number gets the name of its column too, as in "Problem 4". */
export function titleOf(name: string, column: string = ""): string {
  return name !== "" && Number.isFinite(Number(name)) ? `${capitalised(column)} ${name}` : name;
}

/** A column's name as a label. */
export function capitalised(name: string): string {
  return name.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}
