// How shops and schedules show in a notebook and under console.log.
import type { Schedule } from "../../core/schedule.ts";
import { counted } from "../../core/wording.ts";
import { alignedLines, displayAs } from "../../notebook/display/display.ts";
import { displayAsRows, firstItems } from "../../notebook/display/rows.ts";
import type { Shop } from "./shop.ts";

/** Makes a shop, and its lists, show as short summaries. */
export function shownShop(shop: Shop): Shop {
  displayAs(shop.jobs, () => jobsText(shop));
  displayAsRows(shop.machines);
  return displayAs(shop, () => shopText(shop));
}

/** A shop in a few lines, with any warnings from reading it. */
export function shopText({ stages, machines, jobs }: Shop, warnings: readonly string[] = []): string {
  const widths = stages.map((name, stage) => `${name} (${machines.filter((one) => one.stage === stage).length})`);
  return alignedLines([
    [
      "Shop",
      [
        counted(jobs.length, "job"),
        stages.length && counted(stages.length, "stage"),
        counted(machines.length, "machine"),
      ]
        .filter(Boolean).join(", "),
    ],
    stages.length > 0
      ? ["Stages (machines)", firstItems(widths)]
      : ["Machines", firstItems(machines.map(({ name }) => name))],
    ["Jobs", firstItems(jobs.map(({ name }) => name))],
    ...warnings.map((warning) => ["Warning", warning] as const),
  ]);
}

function jobsText({ jobs }: Shop): string {
  return `${counted(jobs.length, "job")}, each with its operations: ${firstItems(jobs.map(({ name }) => name))}`;
}

/** Makes a schedule, and its lists, show as short summaries. */
export function shownSchedule(schedule: Schedule): Schedule {
  const { makespan, jobs, machines, operations } = schedule;
  for (const rows of [machines, operations]) displayAsRows(rows);
  return displayAs(schedule, () =>
    alignedLines([
      [
        "Schedule",
        `${counted(operations.length, "operation")} of ${counted(jobs.length, "job")} on ${
          counted(machines.length, "machine")
        }`,
      ],
      ["Makespan", String(makespan)],
      ["See", "gantt(schedule), machineUse(schedule), schedule.operations"],
    ]));
}
