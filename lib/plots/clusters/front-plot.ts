import * as z from "zod";
import { cluster } from "../../clustering/cluster.ts";
import { distinct } from "../../core/group-by.ts";
import { InputError, show } from "../../core/input-error.ts";
import { wholeNumber } from "../../core/options.ts";
import { identity, type Order } from "../../core/order.ts";
import { withoutNoise } from "../../core/rounding.ts";
import { counted, headingOf } from "../../core/wording.ts";
import { panelGrid } from "../charts/panels.ts";
import { numberScale } from "../charts/scales.ts";
import type { Drawing, LegendEntry, Panel, PlotModule } from "../drawing/drawing.ts";
import { COLOURS, INK, seriesStyle } from "../drawing/palette.ts";
import { type FigureOptions, parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";

/** How to draw a front. */
export interface FrontPlotOptions extends FigureOptions {
  /** Colours the points by the groups that `cluster` finds in their orders. A number asks for that many groups. Default false. */
  groups?: boolean | number;
}

/** What the chart needs of a result of `solveFront`. */
export interface PlottedFront {
  /** The axes' labels. */
  objectiveNames: readonly string[];
  /** The points, sorted by the first objective. */
  front: readonly { objectives: readonly number[]; order: Order }[];
  /** The indices of the ends. */
  ends: readonly number[];
  /** The index of the knee. */
  knee: number;
}

/** A point of the chart. */
export interface PlottedPoint {
  /** Its place in the front, counted from 1. */
  point: number;
  /** Its value in each objective. */
  objectives: readonly number[];
  /** With the option `groups`: its group, counted from 1 along the front. */
  group?: number;
}

const OPTIONS = {
  groups: z.union([z.boolean(), wholeNumber(1)], { error: "true, false or a number of groups" }).default(false),
};
const PLOTTED_FRONT = z.object({
  objectiveNames: z.array(z.string()).min(2),
  front: z.array(z.object({ objectives: z.array(z.number()), order: z.array(z.number()) })),
  ends: z.array(wholeNumber(0)),
  knee: wholeNumber(0),
}).refine(({ front, ends, knee }) => [...ends, knee].every((at) => at < front.length));
const MARKS = { end: { symbol: "square", r: 7 }, knee: { symbol: "circle", r: 8 } } as const;

/**
 * A front with its ends and its knee marked, and with a panel for each pair of objectives. With `groups`, similar solutions
 * share a colour, which shows where along the front the plan really changes.
 *
 * ```ts
 * import { frontPlot, readProblem, solveFront } from "@permart/kit";
 *
 * const result = await solveFront(await readProblem("ta011"), { objectives: ["makespan", "flow-time"], seconds: 0.2 });
 * await frontPlot(result, { groups: true }).svg();
 * ```
 */
export function frontPlot(result: PlottedFront, options?: FrontPlotOptions): Figure<PlottedPoint> {
  if (!PLOTTED_FRONT.safeParse(result).success) {
    throw new InputError(`frontPlot needs what solveFront returns, not ${show(result)}.`);
  }
  const { groups, ...settings } = parseFigureOptions("frontPlot", OPTIONS, options);
  const { front, ends, knee } = result, names = result.objectiveNames.map(headingOf);
  const labels = groups ? groupsOf(front.map(({ order }) => order), groups) : undefined;
  const points = front.map(({ objectives }, at): PlottedPoint => ({
    point: at + 1,
    objectives,
    ...labels && { group: labels[at] + 1 },
  }));
  const series = distinct(points, ({ group }) => group).map((group, index) => ({
    own: points.filter((point) => point.group === group),
    label: `Group ${group}`,
    colour: COLOURS[index % COLOURS.length],
    symbol: seriesStyle(index).symbol,
  }));
  const title = ({ point, objectives }: PlottedPoint): string =>
    [`Point ${point}`, ...objectives.map((value, at) => `${names[at]}: ${withoutNoise(value)}`)].join("\n");

  function panel(Plot: PlotModule, [across, up]: number[]): Panel {
    const [x, y] = [across, up].map((at) => ({ objectives }: PlottedPoint): number => objectives[at]);
    const marked = [...new Set([...ends, knee])].map((at) => points[at]);
    return {
      x: { ...numberScale(points.map(x)), label: names[across], line: true, insetLeft: 14, insetRight: 32 },
      y: { ...numberScale(points.map(y)), label: names[up], grid: true, insetBottom: 14, insetTop: 22 },
      marks: [
        names.length === 2 ? Plot.line(points, { x, y, curve: "step-after", stroke: "#b0b0b0", strokeWidth: 1 }) : null,
        series.map(({ own, colour, symbol }) => Plot.dot(own, { x, y, title, fill: colour, symbol, r: 3.4 })),
        Plot.dot(ends.map((at) => points[at]), { x, y, ...MARKS.end, stroke: INK, strokeWidth: 1 }),
        Plot.dot([points[knee]], { x, y, ...MARKS.knee, stroke: INK }),
        Plot.text(marked, {
          x,
          y,
          text: ({ point }) => String(point),
          dx: 9,
          dy: -12,
          textAnchor: "start",
          fill: INK,
          stroke: "white",
        }),
      ],
    };
  }

  const pairs = identity(names.length).flatMap((up) => identity(up).map((across) => [across, up]));
  const legend: LegendEntry[] = [
    ...labels ? series.map(({ label, colour, symbol }) => ({ label, colour, symbol })) : [],
    { label: "End", colour: INK, symbol: MARKS.end.symbol, hollow: true },
    { label: "Knee", colour: INK, symbol: MARKS.knee.symbol, hollow: true },
  ];
  const grouped = series.length > 1
    ? " A group's points have similar orders."
    : " Their orders form no separate groups.";
  const note = `${counted(points.length, "point")}, numbered as in the table.${
    labels && points.length > 1 ? grouped : ""
  }`;
  const draw = (Plot: PlotModule): Drawing => ({ ...panelGrid(pairs.map((pair) => panel(Plot, pair))), legend, note });
  return new Figure("Front", { data: points, options: settings, draw });
}

/** Each order's group, numbered from 0 in the order in which they first appear. */
function groupsOf(orders: readonly Order[], groups: true | number): number[] {
  if (orders.length < 2 || orders[0].length < 2) return orders.map(() => 0);
  const { labels } = cluster(orders, groups === true ? {} : { groups: Math.min(groups, orders.length) });
  const along = distinct(labels, (label) => label);
  return labels.map((label) => along.indexOf(label));
}
