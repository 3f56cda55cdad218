import { max, min } from "simple-statistics";
import { groupBy } from "../../core/group-by.ts";
import type { Drawing, Panel, PlotModule } from "../drawing/drawing.ts";
import { COLOURS, seriesStyle } from "../drawing/palette.ts";
import type { FigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";
import { panelGrid } from "./panels.ts";
import { numberScale } from "./scales.ts";

const MARGIN = 0.05;

/** A corner of a solver's attainment surface on a problem, in two objectives. */
export interface Corner {
  problem: string;
  solver: string;
  xLabel: string;
  yLabel: string;
  x: number;
  y: number;
}

/** A staircase for each solver, with one panel for each problem and pair of objectives. Corners are sorted by `x`, and the order of `solvers` gives the colours. */
export function attainmentPlot(
  corners: readonly Corner[],
  solvers: readonly string[],
  { note, ...options }: FigureOptions & { note: string },
): Figure<Corner> {
  const series = solvers
    .map((label, index) => ({ label, colour: COLOURS[index % COLOURS.length], dash: seriesStyle(index).dash }))
    .filter(({ label }) => corners.some(({ solver }) => solver === label));

  function panel(Plot: PlotModule, own: Corner[]): Panel {
    const [x, y] = [withMargin(own.map(({ x }) => x)), withMargin(own.map(({ y }) => y))];
    const [right, top] = [x, y].map(({ domain }) => [...domain!][1]);
    return {
      title: own[0].problem,
      x: { ...x, label: own[0].xLabel, line: true, inset: 8 },
      y: { ...y, label: own[0].yLabel, grid: true, inset: 8 },
      marks: series.map(({ label, colour, dash }) => {
        const steps = own.filter(({ solver }) => solver === label);
        if (steps.length === 0) return null;
        const line = [{ x: steps[0].x, y: top }, ...steps, { x: right, y: steps.at(-1)!.y }];
        return [
          Plot.line(line, {
            x: "x",
            y: "y",
            curve: "step-after",
            stroke: colour,
            strokeWidth: 1.6,
            strokeDasharray: dash,
          }),
          steps.length === 1 ? Plot.dot(steps, { x: "x", y: "y", fill: colour }) : null,
        ];
      }),
    };
  }

  const panels = [
    ...groupBy(corners, ({ problem, xLabel, yLabel }) => JSON.stringify([problem, xLabel, yLabel])).values(),
  ];
  const draw = (Plot: PlotModule): Drawing => ({
    ...panelGrid(panels.map((own) => panel(Plot, own))),
    legend: series,
    note,
  });
  return new Figure("Attainment surfaces", { data: corners, options, draw });
}

/** A scale that goes on beyond the worst value, so that the first and the last step of a staircase show. */
function withMargin(values: number[]): ReturnType<typeof numberScale> {
  const [least, greatest] = [min(values), max(values)];
  return numberScale([least, greatest + MARGIN * (greatest - least)]);
}
