import { show } from "../../../../core/input-error.ts";
import { naturally } from "../../../../io/name-index.ts";
import { isNumber, parseNumber } from "../../../../io/parse-number.ts";
import type { Report } from "../../../../io/report.ts";
import { checkLimit } from "../../../../io/limits.ts";
import type { Floor } from "./read-machines.ts";
import type { OperationRow } from "./read-operations.ts";

const REMEDY = "Add a machines.csv that lists the stages in order, or number them.";

/** For each stage, the stages that some job visits just before it, and a row that shows this. */
type Predecessors = Map<string, Map<string, OperationRow>>;

/** The stages and machines of a shop that has no machines.csv, from each job's rows. */
export function implyFloor(jobs: readonly OperationRow[][], report: Report): Floor {
  const machinesAt = new Map<string, Set<string>>();
  const before: Predecessors = new Map();
  let count = 0;
  for (const rows of jobs) {
    const visited = new Set<string>();
    let last: string | undefined;
    for (const row of rows) {
      if (!machinesAt.has(row.stage)) {
        machinesAt.set(row.stage, new Set());
        before.set(row.stage, new Map());
        checkLimit(machinesAt.size, { of: "stage", place: row, report });
      }
      if (!machinesAt.get(row.stage)!.has(row.machine)) checkLimit(++count, { of: "machine", place: row, report });
      machinesAt.get(row.stage)!.add(row.machine);
      if (visited.has(row.stage)) continue;
      if (last !== undefined && !before.get(row.stage)!.has(last)) before.get(row.stage)!.set(last, row);
      visited.add(last = row.stage);
    }
  }
  const names = [...machinesAt.keys()];
  const numbered = names.every(isNumber) && new Set(names.map(parseNumber)).size === names.length;
  const stages = numbered
    ? names.sort((a, b) => parseNumber(a) - parseNumber(b))
    : onlyOrder(before, { path: jobs[0][0].path, report });
  const machines = stages.flatMap((stageName, stage) =>
    [...machinesAt.get(stageName)!].sort(naturally).map((name) => ({ name, stage, release: 0 }))
  );
  return { stages, machines };
}

/** The one order of the stages that every job follows. It empties `before`. */
function onlyOrder(before: Predecessors, { path, report }: { path: string; report: Report }): string[] {
  const stages: string[] = [];
  while (before.size > 0) {
    const [next, rival] = [...before.keys()].filter((stage) => before.get(stage)!.size === 0);
    if (next === undefined) {
      report.fail({ path }, `the stage orders contradict each other: ${circle(before)}. ${REMEDY}`);
    }
    if (rival !== undefined) {
      report.fail({ path }, `no job shows whether stage ${show(next)} or ${show(rival)} comes first. ${REMEDY}`);
    }
    stages.push(next);
    before.delete(next);
    for (const earlier of before.values()) earlier.delete(next);
  }
  return stages;
}

/** Every stage has a predecessor, so walking back must come round to a stage again. */
function circle(before: Predecessors): string {
  const steps = new Map<string, string>();
  let [stage] = before.keys();
  while (!steps.has(stage)) {
    const [[earlier, { job, line }]] = before.get(stage)!;
    steps.set(stage, `job ${show(job)} has ${show(earlier)} before ${show(stage)} (line ${line})`);
    stage = earlier;
  }
  return [...steps.values()].slice([...steps.keys()].indexOf(stage)).reverse().join(", and ");
}
