// `permart solve` with several objectives.
import { join } from "node:path";
import type { ProblemWithSource } from "../files/benchmarks/format.ts";
import { writeFileAtomic } from "../files/system/write-file.ts";
import { toCsv } from "../files/tables/csv.ts";
import { alignedLines } from "../notebook/display/display.ts";
import { type FrontOptions, prepareFront } from "../solve/fronts/prepare-front.ts";
import type { FrontResult } from "../solve/fronts/result.ts";
import { solveFrontQuietly } from "../solve/fronts/solve-front.ts";
import { frontLines, frontTable, markOf } from "../solve/fronts/summary.ts";
import { savePictures, writeFiles } from "./shared/output-files.ts";
import {
  nameOf,
  operationsOf,
  prepareOut,
  saveOperations,
  solutionCells,
  solutionHeadings,
  sourceLines,
  writeSchedule,
} from "./shared/solution-output.ts";
import { catchCtrlC, INTERRUPTED, print, progressBar, warn } from "./shared/terminal.ts";

/** Searches for a front, prints it and writes it. Returns the exit status. */
export async function runFront(
  problem: ProblemWithSource,
  options: FrontOptions,
  { json, out, force }: { json?: boolean; out?: string; force?: boolean },
): Promise<number> {
  prepareFront(problem, options);
  const signal = catchCtrlC();
  const output = await prepareOut(problem, { out, force, front: true });
  const bar = await progressBar();
  const onProgress = (share: number): void => bar.update(share);
  const result = await solveFrontQuietly(problem, { ...options, signal, onProgress }).finally(bar.close);

  // The reader's warnings were shown when the problem was read.
  const warnings = result.warnings?.filter((warning) => !problem.warnings.includes(warning)) ?? [];
  if (json) warn(warnings);
  print(json ? JSON.stringify(toJson(problem, result)) : toText(problem, { ...result, warnings }));
  if (output) {
    await writeFiles(output, (folder) => writeFront(problem, result, folder));
    if (!json) print(`\nWritten to ${output.folder}. Its schedule.csv and its Gantt chart are the knee's.`);
  }
  return signal.aborted ? INTERRUPTED : 0;
}

async function writeFront(problem: ProblemWithSource, result: FrontResult, folder: string): Promise<void> {
  const { frontPlot } = await import("../plots/clusters/front-plot.ts");
  const { front, objectiveNames, knee } = result, chart = frontPlot(result, { groups: true });
  await writeFileAtomic(join(folder, "result.json"), `${JSON.stringify(toJson(problem, result), undefined, 2)}\n`);
  await writeFileAtomic(join(folder, "summary.txt"), `${toText(problem, result, Infinity)}\n`);
  const rows = front.map((point, index) => [
    ...[index + 1, ...point.objectives, markOf(result, index), chart.data[index].group!],
    ...solutionCells(problem, point),
  ]);
  const headings = ["point", ...objectiveNames, "mark", "group", ...solutionHeadings(front[0])];
  await writeFileAtomic(join(folder, "front.csv"), toCsv([headings, ...rows]));
  await savePictures(chart, join(folder, "front"));
  await writeSchedule(front[knee].schedule!, folder);
  for (const [index, { schedule }] of front.entries()) {
    await saveOperations(schedule!, join(folder, `schedule-${index + 1}.csv`));
  }
}

function toText(problem: ProblemWithSource, result: FrontResult, maxRows?: number): string {
  const [first, ...rest] = frontLines(problem, result);
  const lines = alignedLines([first, ...sourceLines(problem), ...rest, ["Time", `${result.seconds.toFixed(2)} s`]]);
  return `${lines}\n\n${frontTable(problem, result, maxRows).text()}`;
}

function toJson(problem: ProblemWithSource, { front, trace: _, ...result }: FrontResult): object {
  const { name, format, layout, columns, ruleNames } = problem;
  return {
    ...{ problem: name, format, layout, columns, rules: ruleNames },
    ...result,
    front: front.map((point) => ({
      ...point,
      order: point.order.map((object) => nameOf(problem, object)),
      schedule: operationsOf(problem, point.schedule),
    })),
  };
}
