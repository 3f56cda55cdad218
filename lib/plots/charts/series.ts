import type { ChannelValueSpec, ScaleOptions } from "@observablehq/plot";
import * as z from "zod";
import { parseFigureOptions } from "../figure-options.ts";
import { CHART_OPTIONS, type ChartOptions } from "./panels.ts";
import { checkDistinct, type Point, readPoints } from "./points.ts";

/** Which columns a line or bar chart shows. */
export interface SeriesOptions extends ChartOptions {
  /** The column along the horizontal axis: numbers, or names of categories. */
  x: string;
  /** The column of values. */
  y: string;
  /** The column whose values each get a colour and an entry in the legend. */
  series?: string;
  /**
   * The column whose values each get a row of panels, with one vertical scale. A function as `yLabel` is then given the
   * row's name, and without one that name is part of each panel's title.
   */
  row?: string;
  /** The column with the lower end of each value's interval. A row may have none. */
  low?: string;
  /** The column with the upper end. */
  high?: string;
}

const OPTIONS = {
  ...CHART_OPTIONS,
  x: z.string(),
  y: z.string(),
  series: z.string().optional(),
  row: z.string().optional(),
  low: z.string().optional(),
  high: z.string().optional(),
};

/** The checked options and points of a chart that has one value for each panel, series and x. */
export function readSeries(
  owner: string,
  rows: readonly object[],
  options: SeriesOptions,
): { settings: SeriesOptions; points: Point[] } {
  const settings = parseFigureOptions(owner, OPTIONS, options);
  const points = readPoints(owner, rows, settings);
  const places = points.map(({ row, panel, series, x }) => [row, panel, series, x]);
  checkDistinct(owner, places, "Average them first, or tell them apart with the option series or panel.");
  return { settings, points };
}

/** A colour for each series. */
export function colourScale(names: readonly string[], colours: readonly string[]): ScaleOptions {
  return { type: "ordinal", domain: names, range: colours };
}

/** The channel that colours a mark by series. Without the scale, Plot would paint a series named "red" red. */
export const BY_SERIES: ChannelValueSpec = { value: "series", scale: "color" };
