import { show } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import { type NameIndex, nameIndex, naturally } from "../tables/name-index.ts";
import { namedColumns } from "../tables/named-columns.ts";
import { isNumber, parseNumber } from "../tables/parse-number.ts";
import type { TextFile } from "../tables/read-text.ts";
import type { Place, Report } from "../tables/report.ts";
import type { Shop } from "../../shops/model/shop.ts";
import { MACHINE_COLUMNS, nameError } from "./columns.ts";
import type { OperationRow } from "./read-operations.ts";

const REMEDY = "Add a machines.csv that lists the stages in order, or number them.";

/** A shop without its jobs. */
export type Machinery = Pick<Shop, "stages" | "machines">;

/** Reads machines.csv, whose rows give the order of the stages and of each stage's machines. */
export function readMachines(file: TextFile, report: Report): Machinery {
  const { at, rows, amount } = namedColumns(file, MACHINE_COLUMNS, report);
  const byStage = new Map<string, Map<string, { release: number; line: number }>>();
  let count = 0;
  for (const row of rows) {
    const [stage, name] = [row.cells[at.stage], row.cells[at.machine]];
    const release = at.release < 0 ? 0 : amount(row, at.release);
    const earlier = byStage.get(stage)?.get(name);
    const error = nameError("stage", stage) ?? nameError("machine", name) ??
      (earlier && `machine ${show(name)} of stage ${show(stage)} is already on line ${earlier.line}. Remove one row.`);
    if (error) report.error(row, error);
    else byStage.set(stage, (byStage.get(stage) ?? new Map()).set(name, { release, line: row.line }));
    report.checkLimits(row, { machine: ++count, stage: byStage.size });
  }
  if (byStage.size === 0) report.fail(file, "there are no machines below the header. Add them, or remove the file.");

  const stages = [...byStage.keys()];
  if (stages.some((stage, index) => index > 0 && parseNumber(stage) < parseNumber(stages[index - 1]))) {
    report.warn(file, `jobs visit the stages in the order of these rows, not of their numbers: ${listed(stages)}.`);
  }
  const machines = [...byStage.values()].flatMap((named, stage) =>
    [...named].map(([name, { release }]) => ({ name, stage, release }))
  );
  return { stages, machines };
}

/** Finds stages and machines by name.   */
export interface MachineIndex {
  stage: NameIndex;
  /** For each stage, finds one of its machines and gives its index in the whole shop. */
  machine: readonly NameIndex[];
}

/** `source` is the file that the names come from, for error messages. */
export function indexMachines(machinery: Machinery, source: string, report: Report): MachineIndex {
  return {
    stage: nameIndex(machinery.stages, { kind: "stage", among: `in ${source}`, report }),
    machine: machinery.stages.map((stageName, stage) => {
      const first = machinery.machines.findIndex((machine) => machine.stage === stage);
      const names = machinery.machines.filter((machine) => machine.stage === stage).map(({ name }) => name);
      const find = nameIndex(names, { kind: "machine", among: `at stage ${show(stageName)} in ${source}`, report });
      return (name, place) => {
        const index = find(name, place);
        return index === undefined ? undefined : first + index;
      };
    }),
  };
}

/** For each stage, the stages that some job visits just before it, and a row that shows this. */
type Predecessors = Map<string, Map<string, OperationRow>>;

/** The stages and machines of a shop that has no machines.csv, from each job's rows. */
export function inferMachines(jobs: readonly OperationRow[][], report: Report): Machinery {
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
        report.checkLimits(row, { stage: machinesAt.size });
      }
      if (!machinesAt.get(row.stage)!.has(row.machine)) report.checkLimits(row, { machine: ++count });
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
    : onlyOrder(before, { path: jobs[0][0].path }, report);
  const machines = stages.flatMap((stageName, stage) =>
    [...machinesAt.get(stageName)!].sort(naturally).map((name) => ({ name, stage, release: 0 }))
  );
  return { stages, machines };
}

/** The one order of the stages that every job follows. It empties `before`. */
function onlyOrder(before: Predecessors, place: Place, report: Report): string[] {
  const stages: string[] = [];
  while (before.size > 0) {
    const [next, other] = [...before.keys()].filter((stage) => before.get(stage)!.size === 0);
    if (next === undefined) {
      report.fail(place, `the stage orders contradict each other: ${describeCycle(before)}. ${REMEDY}`);
    }
    if (other !== undefined) {
      report.fail(place, `no job shows whether stage ${show(next)} or ${show(other)} comes first. ${REMEDY}`);
    }
    stages.push(next);
    before.delete(next);
    for (const earlier of before.values()) earlier.delete(next);
  }
  return stages;
}

/** Every stage has a predecessor, so walking back must reach some stage twice. */
function describeCycle(before: Predecessors): string {
  const steps = new Map<string, string>();
  let [stage] = before.keys();
  while (!steps.has(stage)) {
    const [[earlier, { job, line }]] = before.get(stage)!;
    steps.set(stage, `job ${show(job)} has ${show(earlier)} before ${show(stage)} (line ${line})`);
    stage = earlier;
  }
  return [...steps.values()].slice([...steps.keys()].indexOf(stage)).reverse().join(", and ");
}
