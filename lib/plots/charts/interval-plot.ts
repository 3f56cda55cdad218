import { distinct, groupBy } from "../../core/group-by.ts";
import type { Drawing, Panel, PlotModule } from "../drawing/drawing.ts";
import { COLOURS } from "../drawing/palette.ts";
import { shorten, widest } from "../drawing/text.ts";
import type { FigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";
import { numberScale } from "./scales.ts";

type Row = { group: string; solver: string; estimate: number; low: number; high: number };

const ROW_HEIGHT = 15;
const MAX_LABEL_WIDTH = 320;
const PANEL_WIDTH = 270;

/** Means with their intervals, with one row per solver and one panel per group. Rows leave room for many long names. */
export function intervalPlot(
  rows: Row[],
  { label, note, ...options }: FigureOptions & { label: string; note: string },
): Figure<Row> {
  const solvers = distinct(rows, ({ solver }) => solver);
  const draw = (Plot: PlotModule): Drawing => {
    const panels = Array.from(groupBy(rows, ({ group }) => group), ([title, own]): Panel => ({
      title,
      x: {
        ...numberScale(own.flatMap(({ low, high }) => [low, high])),
        label,
        nice: true,
        grid: true,
        line: true,
        inset: 6,
      },
      y: {
        type: "point",
        domain: solvers,
        label: null,
        tickSize: 0,
        tickFormat: (name) => shorten(name, MAX_LABEL_WIDTH),
      },
      marks: [
        Plot.ruleY(own, { y: "solver", x1: "low", x2: "high", stroke: COLOURS[0], strokeWidth: 1.6 }),
        Plot.dot(own, { y: "solver", x: "estimate", fill: COLOURS[0], r: 3 }),
      ],
    }));
    const each = PANEL_WIDTH + Math.min(MAX_LABEL_WIDTH, widest(solvers));
    const columns = Math.min(panels.length, each > 400 || panels.length === 4 ? 2 : 3);
    const frameHeight = Math.max(60, ROW_HEIGHT * solvers.length);
    return { panels, columns, width: Math.max(640, Math.ceil(each * columns)), frameHeight, note };
  };
  return new Figure("Means with intervals", { data: rows, options, draw });
}
