import type { Markish } from "@observablehq/plot";
import { groupBy } from "../../../core/group-by.ts";
import type { ScheduledMachine } from "../../../core/schedule.ts";
import type { PlotModule } from "../../drawing/drawing.ts";
import { INK, LATE_COLOUR } from "../../drawing/palette.ts";
import { type Box, boxes, middle, type Placement, within } from "../../drawing/pixels.ts";
import { SMALL } from "../../drawing/text.ts";
import { fits, jobColour } from "./job-labels.ts";
import type { Bar } from "./rows.ts";

/** The colour of a setup. */
export const SETUP_COLOUR: string = "#707070";

/** The colour of the time for which a finished job keeps its machine. */
export const BLOCKED_COLOUR: string = "#332288";

/** The colour of a machine's break. */
export const BREAK_COLOUR: string = "#cfcfcf";

/** Beyond this many bars, each is too thin to point at, and an element for each would slow the page. */
const MAX_HOVERABLE = 10_000;

/** A tint behind every other stage, when stages have several machines. */
export function stageBands(machines: readonly ScheduledMachine[], { y, frame }: Placement): Markish[] {
  const stages = [...groupBy(machines.keys(), (row) => machines[row].stage).values()];
  const rows = stages.length < machines.length ? stages.filter((_, index) => index % 2 === 1) : [];
  const bands = rows.map((own) => ({ ...frame, top: y(own[0]), bottom: y(own.at(-1)) + y.bandwidth() }));
  return [boxes(bands, { fill: "#f1f1f1" })];
}

/** The breaks, the setups, the operations with the labels that fit in them, the blocked time and the release dates. */
export function scheduleMarks(
  Plot: PlotModule,
  { bars, machines, labels }: { bars: readonly Bar[]; machines: readonly ScheduledMachine[]; labels: string[] },
  { x, y, frame }: Placement,
): Markish[] {
  const span = (row: number, [from, to]: number[], thickness: number): Box => {
    const [centre, half] = [y(row) + y.bandwidth() / 2, y.bandwidth() * thickness / 2];
    return within(frame, { left: x(from), right: x(to), top: centre - half, bottom: centre + half });
  };
  const length = ({ left, right }: Box): number => right - left;
  const setups = bars.map(({ row, setupStart, start }) => span(row, [setupStart, start], 0.36)).filter(length);
  const blocked = bars.map(({ row, end, leave = end }) => span(row, [end, leave], 0.14)).filter(length);
  const breaks = machines.flatMap(({ breaks = [] }, row) => breaks.map(({ start, end }) => span(row, [start, end], 1)));
  const placed = bars.map((bar) => ({ ...bar, box: span(bar.row, [bar.start, bar.end], 0.8) }))
    .filter(({ box }) => length(box) > 0);
  // Outlines around thousands of slivers would turn the chart black.
  const outlined = placed.filter(({ box }) => length(box) >= 5).length >= placed.length / 2;
  const outline = { stroke: outlined ? INK : "none", "stroke-width": 0.5 };
  const named = y.bandwidth() < 10 ? [] : placed.filter(({ box, jobIndex }) => fits(labels[jobIndex], length(box)));
  const releases = machines.flatMap(({ release }, row) => release > 0 ? span(row, [0, release], 0) : []).filter(length);
  return [
    boxes(breaks.filter(length), { "aria-label": "breaks", fill: BREAK_COLOUR }),
    boxes(blocked, { "aria-label": "blocked", fill: BLOCKED_COLOUR }),
    boxes(setups, { "aria-label": "setups", fill: SETUP_COLOUR }),
    Array.from(
      groupBy(placed, ({ jobIndex }) => jobColour(jobIndex)),
      ([fill, own]) => boxes(own.map(({ box }) => box), { "aria-label": "operations", fill, ...outline }),
    ),
    boxes(placed.filter(({ due }) => due !== undefined).map(({ box }) => box), {
      "aria-label": "late",
      fill: "none",
      stroke: LATE_COLOUR,
      "stroke-width": 2,
    }),
    Plot.text(named.map(({ box }) => middle(box)), { text: named.map(({ jobIndex }) => labels[jobIndex]), ...SMALL }),
    Plot.dot(releases, { x: "right", y: "top", symbol: "diamond", fill: INK, r: 2.8, ariaDescription: "releases" }),
    placed.length > MAX_HOVERABLE
      ? null
      : Plot.rect(placed.map((bar) => span(bar.row, [bar.setupStart, bar.leave ?? bar.end], 0.8)), {
        ...{ x1: "left", x2: "right", y1: "top", y2: "bottom", fill: "white", fillOpacity: 0 },
        title: placed.map(hoverText),
      }),
  ];
}

function hoverText({ job, stage, machine, setupStart, start, end, leave = end, due }: Bar): string {
  const setup = setupStart < start ? `setup from ${setupStart} to ${start}` : "no setup";
  const blocked = leave > end ? `; blocked until ${leave}` : "";
  return `Job ${job} at stage ${stage}, machine ${machine}: from ${start} to ${end}; ${setup}${blocked}${
    due === undefined ? "" : `; the job misses its due date, ${due}`
  }`;
}
