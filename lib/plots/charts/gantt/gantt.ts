import { quantile } from "simple-statistics";
import * as z from "zod";
import { type Schedule, type ScheduledOperation, scheduleOf } from "../../../core/schedule.ts";
import type { Drawing, LegendEntry, PlotModule } from "../../drawing/drawing.ts";
import { INK } from "../../drawing/palette.ts";
import { inPixels } from "../../drawing/pixels.ts";
import { shorten, SMALL, textWidth, widest } from "../../drawing/text.ts";
import { type FigureOptions, parseFigureOptions } from "../../figure-options.ts";
import { Figure } from "../../figure.ts";
import { jobColour, jobLabels } from "./job-labels.ts";
import { scheduleMarks, SETUP_COLOUR, stageBands } from "./marks.ts";
import { type Bar, barsOf, machineLabels } from "./rows.ts";

/** How a Gantt chart is labelled. */
export interface GanttOptions extends FigureOptions {
  /** The label of the time axis, such as `"Time (min)"`. Default `"Time"`. */
  xLabel?: string;
}

const FRAME = { min: 620, maxForNames: 1200, max: 1700, numberedBar: 14 };
/** The width of the page's padding and the vertical axis's label, in pixels. */
const OUTER_WIDTH = 34;
const MAKESPAN_DASH = "5 3";

/**
 * The Gantt chart of a schedule, or of a result that has one: a row for every machine, with setups, release dates and
 * the makespan. A bar is labelled if its label fits. Names that are too long become numbers, with a key below.
 *
 * ```ts
 * import { gantt } from "@permart/kit";
 *
 * const saw = { stage: "Cutting", machine: "Saw" };
 * const operations = [{ ...saw, job: "Shelf", setupStart: 5, start: 10, end: 40 }];
 * await gantt({ makespan: 40, jobs: ["Shelf"], machines: [{ ...saw, release: 5 }], operations }).svg();
 * ```
 */
export function gantt(source: Schedule | { schedule?: Schedule }, options?: GanttOptions): Figure<ScheduledOperation> {
  const settings = parseFigureOptions("gantt", { xLabel: z.string().default("Time") }, options);
  const schedule = scheduleOf(source, "gantt");
  const { jobs, machines, makespan } = schedule;
  const bars = barsOf(schedule);
  const horizon = machines.reduce((latest, { release }) => Math.max(latest, release), makespan) || 1;

  const draw = (Plot: PlotModule, asked?: number): Drawing => {
    const rowLabels = machineLabels(machines).map((name) => shorten(name, (asked ?? Infinity) / 3));
    const marginLeft = Math.ceil(widest(rowLabels)) + 10;
    const marginRight = Math.ceil(textWidth(Math.round(horizon).toLocaleString("en-GB")) / 2) + 4;
    const around = OUTER_WIDTH + marginLeft + marginRight;
    const width = asked ?? around + frameWidth(bars, horizon);
    const { labels, key } = jobLabels(jobs, { bars, pixelsPerTime: (width - around) / horizon });
    const tickFormat = (row: number): string => rowLabels[row];
    return {
      width,
      frameHeight: Math.max(1, machines.length) * (machines.length <= 20 ? 26 : machines.length <= 80 ? 16 : 13),
      legend: legendOf(schedule),
      key,
      panels: [{
        marginLeft,
        marginRight,
        x: { type: "linear", domain: [0, horizon], label: settings.xLabel, line: true, insetRight: 1 },
        y: {
          type: "band",
          domain: [...machines.keys()],
          padding: 0,
          round: false,
          tickSize: 0,
          tickFormat,
          label: "Machine",
        },
        marks: [
          inPixels(Plot, (placement) => stageBands(machines, placement)),
          Plot.gridX(),
          inPixels(Plot, (placement) => scheduleMarks(Plot, { bars, machines, labels }, placement)),
          Plot.ruleX([makespan], { stroke: INK, strokeWidth: 1.4, strokeDasharray: MAKESPAN_DASH, clip: true }),
        ],
      }],
    };
  };
  return new Figure("Gantt chart", { data: schedule.operations, options: settings, draw });
}

/** A width at which nearly every bar has space for its job's name or, if that is too wide, for its number. */
function frameWidth(bars: readonly Bar[], horizon: number): number {
  const timed = bars.filter(({ start, end }) => end > start);
  if (timed.length === 0) return FRAME.min;
  const needed = (room: (job: string) => number): number =>
    quantile(timed.map(({ job, start, end }) => room(job) * horizon / (end - start)), 0.98);
  const forNames = needed((job) => textWidth(job, SMALL) + 3);
  const wanted = forNames <= FRAME.maxForNames ? forNames : needed(() => FRAME.numberedBar);
  return Math.round(Math.min(FRAME.max, Math.max(FRAME.min, wanted)));
}

function legendOf({ operations, machines, makespan }: Schedule): LegendEntry[] {
  const legend: LegendEntry[] = [{ label: "Processing, by job", colour: jobColour(0) }];
  if (operations.some(({ setupStart, start }) => setupStart < start)) {
    legend.push({ label: "Setup", colour: SETUP_COLOUR });
  }
  if (machines.some(({ release }) => release > 0)) {
    legend.push({ label: "Release date", colour: INK, symbol: "diamond" });
  }
  const length = makespan.toLocaleString("en-GB", { maximumSignificantDigits: 12 });
  return [...legend, { label: `Makespan ${length}`, colour: INK, dash: MAKESPAN_DASH }];
}
