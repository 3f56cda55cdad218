import type { Markish } from "@observablehq/plot";
import { distinct, groupBy } from "../../core/group-by.ts";
import { chartPanels } from "./panels.ts";
import type { Point } from "./points.ts";
import { nameScale, shortNumber } from "./scales.ts";
import { colourScale, readSeries, type SeriesOptions } from "./series.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { FILLS, INK } from "../drawing/palette.ts";
import { type Box, boxes, inPixels, middle, overlap, type Placement, within } from "../drawing/pixels.ts";
import { SMALL, textWidth } from "../drawing/text.ts";
import { Figure } from "../figure.ts";

const MAX_BAR_WIDTH = 60;

/**
 * A bar chart with one bar per row, grouped by series. Bars start at zero, and show intervals and values that fit.
 *
 * ```ts
 * import { barPlot } from "@permart/kit";
 *
 * const rows = [{ network: "ART-1", clusters: 176 }, { network: "Improved ART-1", clusters: 5 }];
 * await barPlot(rows, { x: "network", y: "clusters" }).svg();
 * ```
 */
export function barPlot<Row extends object>(rows: readonly Row[], options: SeriesOptions): Figure<Row> {
  const { settings, points } = readSeries("barPlot", rows, options);
  const names = distinct(points, ({ series }) => series);
  const draw = (Plot: PlotModule): Drawing => ({
    ...chartPanels(points, settings, {
      fromZero: true,
      color: colourScale(names, FILLS),
      content: (own) => ({
        x: { ...nameScale(distinct(own, ({ x }) => String(x))), paddingInner: 0.16, paddingOuter: 0.08 },
        marks: [inPixels(Plot, (placement) => barMarks(Plot, own, { ...placement, names }))],
      }),
    }),
    legend: settings.series === undefined ? [] : names.map((label) => ({ label })),
  });
  return new Figure("Bar chart", { data: rows, options: settings, draw });
}

function barMarks(Plot: PlotModule, points: Point[], placement: Placement & { names: string[] }): Markish[] {
  const { x, y, color, frame, names } = placement;
  const alone = groupBy(points, (point) => String(point.x)).size === points.length;
  const slots = alone ? 1 : names.length;
  const width = Math.min(MAX_BAR_WIDTH, x.bandwidth() / slots);
  // A logarithmic scale has no zero, so its bars stand on the axis.
  const base = Number.isFinite(y(0)) ? y(0) : frame.bottom;
  const bars = points.filter((point) => Number.isFinite(x(String(point.x)))).map((point) => {
    const slot = alone ? 0 : names.indexOf(point.series);
    const left = x(String(point.x)) + x.bandwidth() / 2 + (slot - slots / 2) * width;
    const span = (from: number, to: number): Box =>
      within(frame, { left, right: left + width, top: Math.min(from, to), bottom: Math.max(from, to) });
    const box = span(base, Number.isFinite(y(point.y)) ? y(point.y) : base);
    return { point, box, interval: point.low === undefined ? undefined : span(y(point.low), y(point.high)) };
  });
  // The caps of a shorter interval would be drawn upright.
  const intervals = bars.flatMap(({ interval }) => interval && interval.bottom - interval.top >= 1 ? interval : []);
  const values = bars.map(({ point }) => shortNumber(point.y));
  const labels = bars.map(({ box, interval = box }, index): Box => {
    const [centre] = middle(box);
    const half = textWidth(values[index], SMALL) / 2;
    const bottom = Math.min(box.top, interval.top) - 1;
    return { left: centre - half, right: centre + half, top: bottom - 10, bottom };
  });
  const taken = [...labels, ...intervals, ...bars.map(({ box }) => box)];
  const legible = labels.every((label) => taken.every((other) => other === label || !overlap(label, other)));
  return [
    Array.from(groupBy(bars, ({ point }) => point.series), ([name, own]) => {
      return boxes(own.map(({ box }) => box), {
        "aria-label": "bars",
        fill: color(name),
        stroke: INK,
        "stroke-width": 0.5,
      });
    }),
    Plot.ruleX(intervals, { x: (box) => middle(box)[0], y1: "top", y2: "bottom", marker: "tick" }),
    legible ? Plot.text(labels.map(middle), { text: values, ...SMALL }) : null,
  ];
}
