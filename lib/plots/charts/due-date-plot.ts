import * as z from "zod";
import { InputError } from "../../core/input-error.ts";
import { type JobTime, type Schedule, scheduleOf, timesOfJobs } from "../../core/schedule.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { INK, LATE_COLOUR, LIGHT_COLOURS } from "../drawing/palette.ts";
import { type FigureOptions, parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";
import { nameScale, numberScale } from "./scales.ts";

/** How a chart of due dates is labelled. */
export interface DueDatePlotOptions extends FigureOptions {
  /** The label of the time axis. Default `"Time"`. */
  xLabel?: string;
}

const WAITING_COLOUR = "#999999";

/**
 * One row per job, by due date: its wait from its release, its time in the shop, and how far it runs past its due date.
 *
 * ```ts
 * import { dueDatePlot, generateShop, solve } from "@permart/kit";
 *
 * const shop = generateShop({ jobs: 8, stages: 3, tardiness: 0.4 });
 * await dueDatePlot(await solve(shop, { objective: "tardiness", evaluations: 20_000 })).svg();
 * ```
 */
export function dueDatePlot(source: Schedule | { schedule?: Schedule }, options?: DueDatePlotOptions): Figure<JobTime> {
  const settings = parseFigureOptions("dueDatePlot", { xLabel: z.string().default("Time") }, options);
  const jobs = timesOfJobs(scheduleOf(source, "dueDatePlot"))
    .sort((a, b) => (a.due ?? Number.MAX_VALUE) - (b.due ?? Number.MAX_VALUE));
  const dated = jobs.filter(({ due }) => due !== undefined);
  if (dated.length === 0) throw new InputError("dueDatePlot: no job of this schedule has a due date.");
  const late = dated.filter(({ lateness }) => lateness! > 0);
  const title = ({ job, due, completion }: JobTime): string =>
    `Job ${job}: complete at ${completion}, due ${due === undefined ? "never" : `at ${due}`}`;

  const draw = (Plot: PlotModule): Drawing => ({
    width: 720,
    frameHeight: Math.min(1200, jobs.length * (jobs.length <= 30 ? 20 : 12)),
    legend: [
      { label: "Waiting", colour: WAITING_COLOUR, dash: "none" },
      { label: "In the shop", colour: LIGHT_COLOURS[0] },
      { label: `Late (${late.length} of ${jobs.length})`, colour: LATE_COLOUR },
      { label: "Due date", colour: INK, symbol: "diamond" },
    ],
    panels: [{
      x: {
        ...numberScale([0, ...jobs.flatMap(({ completion, due = 0 }) => [completion, due])]),
        label: settings.xLabel,
        line: true,
        grid: true,
        insetRight: 6,
      },
      y: { ...nameScale(jobs.map(({ job }) => job)), label: "Job", tickSize: 0, padding: 0.25 },
      marks: [
        Plot.ruleY(jobs, { y: "job", x1: "release", x2: "start", stroke: WAITING_COLOUR }),
        Plot.barX(jobs, { y: "job", x1: "start", x2: "completion", fill: LIGHT_COLOURS[0], title }),
        Plot.barX(late, {
          y: "job",
          x1: ({ due, start }) => Math.max(due, start),
          x2: "completion",
          fill: LATE_COLOUR,
          title,
        }),
        Plot.dot(dated, {
          y: "job",
          x: "due",
          symbol: "diamond",
          fill: INK,
          stroke: "white",
          strokeWidth: 0.6,
          r: 3.5,
        }),
      ],
    }],
  });
  return new Figure("Jobs against their due dates", { data: jobs, options: settings, draw });
}
