import { isDeepStrictEqual } from "node:util";
import { quantile } from "simple-statistics";
import * as z from "zod";
import { InputError } from "../../../core/input-error.ts";
import { type Schedule, type ScheduledOperation, scheduleOf, timesOfJobs } from "../../../core/schedule.ts";
import type { Drawing, LegendEntry, PlotModule } from "../../drawing/drawing.ts";
import { INK, LATE_COLOUR } from "../../drawing/palette.ts";
import { inPixels } from "../../drawing/pixels.ts";
import { shorten, SMALL, textWidth, widest } from "../../drawing/text.ts";
import { type FigureOptions, parseFigureOptions } from "../../figure-options.ts";
import { Figure } from "../../figure.ts";
import { jobColour, jobLabels } from "./job-labels.ts";
import { BLOCKED_COLOUR, BREAK_COLOUR, scheduleMarks, SETUP_COLOUR, stageBands } from "./marks.ts";
import { onRows } from "./overlay.ts";
import { type GanttSelection, selected } from "./selection.ts";
import { type Bar, barsOf, machineLabels } from "./rows.ts";

/** What a Gantt chart shows, and how it is labelled. */
export interface GanttOptions extends FigureOptions, GanttSelection {
  /** The label of the time axis, such as `"Time (min)"`. Default `"Time"`. */
  xLabel?: string;
}

/** The widest chart that fits a notebook's page, in pixels. */
const PAGE_WIDTH = 960;
const FRAME = { min: 620, numberedBar: 14 };
/** The width of the page's padding and the vertical axis's label, in pixels. */
const OUTER_WIDTH = 34;
const MAKESPAN_DASH = "5 3";

const OPTIONS = {
  xLabel: z.string().default("Time"),
  time: z.tuple([z.number(), z.number()], { error: "a start and an end, such as [0, 500]" })
    .refine(([from, to]) => from < to, { error: "a start and a later end" }).optional(),
  machines: z.array(z.coerce.string()).min(1).optional(),
  jobs: z.array(z.coerce.string()).min(1).optional(),
};

/**
 * The Gantt chart of a schedule, or of a result that has one: a row for every machine, with setups, blocked time,
 * breaks, release dates, late jobs and the makespan. A bar is labelled if its label fits. Names that are too long become numbers, with a key below.
 * In a notebook, hovering over a bar names its job and times. `time`, `machines` and `jobs` pick a part of a large schedule.
 * A list, such as a result's `alternatives`, gives one chart for each on the same time axis.
 *
 * ```ts
 * import { gantt } from "@permart/kit";
 *
 * const saw = { stage: "Cutting", machine: "Saw" };
 * const operations = [{ ...saw, job: "Shelf", setupStart: 5, start: 10, end: 40 }];
 * await gantt({ makespan: 40, jobs: ["Shelf"], machines: [{ ...saw, release: 5 }], operations }).svg();
 * ```
 */
export function gantt(
  source: Schedule | { schedule?: Schedule } | readonly (Schedule | { schedule?: Schedule })[],
  options?: GanttOptions,
): Figure<ScheduledOperation> {
  const settings = parseFigureOptions("gantt", OPTIONS, options);
  const several = Array.isArray(source) && source.length > 0;
  const wholes = (several ? source : [source]).map((one) => scheduleOf(one, "gantt"));
  const [whole] = wholes;
  const partsOf = ({ jobs, machines }: Schedule): unknown[] => [jobs, machines];
  if (wholes.slice(1).some((other) => !isDeepStrictEqual(partsOf(other), partsOf(whole)))) {
    throw new InputError("gantt: the schedules in a list must have the same jobs and machines.");
  }
  const schedules = wholes.map((one) => selected(one, settings));
  const [schedule] = schedules;
  const { jobs, machines } = schedule;
  const barsByPanel = schedules.map((one, index) => barsOf(one, timesOfJobs(wholes[index])));
  const bars = barsByPanel.flat();
  const latest = Math.max(...schedules.map(({ makespan }) => makespan), ...machines.map(({ release }) => release)) || 1;
  const [from, horizon] = settings.time ?? [0, latest];
  const { marks: overlay = [], ...userOptions } = settings.plot ?? {};

  const draw = (Plot: PlotModule, asked?: number): Drawing => {
    const rowLabels = machineLabels(whole.machines).filter((_, row) => machines.includes(whole.machines[row])).map((
      name,
    ) => shorten(name, (asked ?? Infinity) / 3));
    const marginLeft = Math.ceil(widest(rowLabels)) + 10;
    const marginRight = Math.ceil(textWidth(Math.round(horizon).toLocaleString("en-GB")) / 2) + 4;
    const around = OUTER_WIDTH + marginLeft + marginRight;
    const width = asked ?? around + frameWidth(bars, { span: horizon - from, max: PAGE_WIDTH - around });
    const { labels, key, mostlyFit } = jobLabels(jobs, { bars, pixelsPerTime: (width - around) / (horizon - from) });
    const tickFormat = (row: number): string => rowLabels[row];
    return {
      width,
      frameHeight: Math.max(1, machines.length) * (machines.length <= 20 ? 26 : machines.length <= 80 ? 16 : 13),
      legend: legendOf(schedule, bars, { several }),
      key,
      note: mostlyFit ? undefined : "Most bars are too narrow for a label. Pick a part with time, machines or jobs.",
      userMarks: onRows(Plot, overlay, { all: whole.machines, shown: machines, time: settings.time }),
      panels: schedules.map(({ makespan }, index) => ({
        title: several ? titleOf(source[index], index) : undefined,
        marginLeft,
        marginRight,
        x: { type: "linear", domain: [from, horizon], label: settings.xLabel, line: true, insetRight: 1 },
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
          inPixels(Plot, (placement) => scheduleMarks(Plot, { bars: barsByPanel[index], machines, labels }, placement)),
          inPixels(Plot, ({ x, frame }) => {
            const shown = [x(makespan)].filter((at) => at >= frame.left && at <= frame.right);
            return [
              Plot.ruleX(shown, {
                y1: frame.top,
                y2: frame.bottom,
                stroke: INK,
                strokeWidth: 1.4,
                strokeDasharray: MAKESPAN_DASH,
              }),
            ];
          }),
        ],
      })),
    };
  };
  return new Figure("Gantt chart", {
    data: several ? schedules.flatMap(({ operations }) => operations) : schedule.operations,
    options: {
      ...settings,
      plot: settings.time ? { ...userOptions, x: { domain: settings.time, ...userOptions.x } } : userOptions,
    },
    draw,
  });
}

/** A width at which nearly every bar has space for its job's name or, if that is too wide, for its number. */
function frameWidth(bars: readonly Bar[], { span, max }: { span: number; max: number }): number {
  const timed = bars.filter(({ start, end }) => end > start);
  if (timed.length === 0) return FRAME.min;
  const needed = (room: (job: string) => number): number =>
    quantile(timed.map(({ job, start, end }) => room(job) * span / (end - start)), 0.98);
  const forNames = needed((job) => textWidth(job, SMALL) + 3);
  const wanted = forNames <= max ? forNames : needed(() => FRAME.numberedBar);
  return Math.round(Math.min(max, Math.max(FRAME.min, wanted)));
}

function legendOf(
  { operations, machines, makespan }: Schedule,
  bars: readonly Bar[],
  { several }: { several: boolean },
): LegendEntry[] {
  const legend: LegendEntry[] = [{ label: "Processing, by job", colour: jobColour(0) }];
  if (operations.some(({ setupStart, start }) => setupStart < start)) {
    legend.push({ label: "Setup", colour: SETUP_COLOUR });
  }
  if (bars.some(({ end, leave = end }) => leave > end)) {
    legend.push({ label: "Blocked", colour: BLOCKED_COLOUR, dash: "none" });
  }
  if (machines.some(({ breaks }) => breaks)) legend.push({ label: "Break", colour: BREAK_COLOUR });
  if (machines.some(({ release }) => release > 0)) {
    legend.push({ label: "Release date", colour: INK, symbol: "diamond" });
  }
  if (bars.some(({ due }) => due !== undefined)) {
    legend.push({ label: "Late job", colour: LATE_COLOUR, symbol: "square", hollow: true });
  }
  return [...legend, {
    label: several ? "Makespan" : `Makespan ${inFull(makespan)}`,
    colour: INK,
    dash: MAKESPAN_DASH,
  }];
}

function titleOf(source: { objective?: number }, index: number): string {
  const { makespan } = scheduleOf(source, "gantt");
  const { objective = makespan } = source;
  return `Schedule ${index + 1}: ${objective === makespan ? "" : `objective ${inFull(objective)}, `}makespan ${
    inFull(makespan)
  }`;
}

function inFull(value: number): string {
  return value.toLocaleString("en-GB", { maximumSignificantDigits: 12 });
}
