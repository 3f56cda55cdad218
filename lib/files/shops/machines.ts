// A shop's stages and machines: from machines.csv, or else from the operations.
import { show } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import { type Machine, NO_STAGE, type Shop } from "../../shops/model/shop.ts";
import type { TimeScale } from "../tables/amounts.ts";
import { cellAt, leaveOutOthers, namedColumns } from "../tables/columns.ts";
import { bodyRows, type HeadedTable } from "../tables/header.ts";
import { checkSpellings, type NameIndex, nameIndex, naturally } from "../tables/name-index.ts";
import { isNumber, parseNumber } from "../tables/parse-number.ts";
import type { Place, Report } from "../tables/report.ts";
import { type JobRows, nameError, type OperationRow } from "./layout.ts";

const REMEDY = 'Add a machines.csv that lists the stages in order or, if each job has its own route, a column "step".';

/** A shop without its jobs. */
export type Machinery = Pick<Shop, "stages" | "machines">;

/** Machines by name, under their stage's name or under `undefined`. */
type ByStage<Value> = Map<string | undefined, Map<string, Value>>;

function machineryOf(byStage: readonly [string | undefined, Omit<Machine, "stage">[]][]): Machinery {
  return {
    stages: byStage.flatMap(([stage]) => stage ?? []),
    machines: byStage.flatMap(([name, machines], stage) =>
      machines.map(({ name: own, release }) => ({ name: own, stage: name === undefined ? NO_STAGE : stage, release }))
    ),
  };
}

/** Reads machines.csv, whose rows give the order of the stages and of each stage's machines. */
export function readMachines(table: HeadedTable, { staged, scale }: { staged: boolean; scale: TimeScale }): Machinery {
  const { file, report } = table;
  const at = namedColumns(table, staged ? ["stage", "machine"] : ["machine"], ["stage", "release"]);
  leaveOutOthers(table, Object.values(at));
  const byStage: ByStage<{ name: string; release: number; line: number }> = new Map();
  let count = 0;
  for (const row of bodyRows(table, Object.values(at))) {
    const [stage, name] = [at.stage && row.cells[at.stage.index], row.cells[at.machine.index]];
    const release = at.release ? scale.timeAt(row, at.release) : 0;
    const earlier = byStage.get(stage)?.get(name);
    const error = nameError("stage", stage ?? "-") ?? nameError("machine", name) ??
      (earlier && `machine ${show(name)} is already on line ${earlier.line}. Remove one row.`);
    if (error) report.error(cellAt(row), error);
    else byStage.set(stage, (byStage.get(stage) ?? new Map()).set(name, { name, release, line: row.line }));
    report.checkLimits(row, { machine: ++count, stage: byStage.size });
  }
  if (byStage.size === 0) report.fail(file, "there are no machines below the header. Add them, or remove the file.");
  const machinery = machineryOf([...byStage].map(([stage, named]) => [stage, [...named.values()]])),
    { stages } = machinery;
  if (stages.some((stage, index) => index > 0 && parseNumber(stage) < parseNumber(stages[index - 1]))) {
    report.warn(file, `the stages are in the order of these rows, not of their numbers: ${listed(stages)}.`);
  }
  return machinery;
}

/** Finds stages and machines by name. An unknown name is reported. */
export interface MachineIndex {
  stage: NameIndex;
  /** The machine's index in the whole shop. Without a stage, its name must be unique. */
  machine(name: string, place: Place, stage?: number): number | undefined;
}

/** `among` says where the names come from, for error messages: "in machines.csv". */
export function indexMachines({ stages, machines }: Machinery, among: string, report: Report): MachineIndex {
  const names = machines.map(({ name }) => name);
  const anywhere = nameIndex(names, { kind: "machine", among, report });
  const shared = new Set(names.toSorted().filter((name, at, sorted) => name === sorted[at - 1]));
  const byStage = stages.map((name, stage) => {
    const first = machines.findIndex((machine) => machine.stage === stage);
    const own = names.slice(first, machines.findLastIndex((machine) => machine.stage === stage) + 1);
    return { first, find: nameIndex(own, { kind: "machine", among: `at stage ${show(name)} ${among}`, report }) };
  });
  function machine(name: string, place: Place, stage: number = NO_STAGE): number | undefined {
    if (stage === NO_STAGE) {
      if (shared.has(name)) {
        report.fail(place, `several stages have a machine ${show(name)}. Say which in a column "stage".`);
      }
      return anywhere(name, place);
    }
    const index = byStage[stage].find(name, place);
    return index === undefined ? undefined : byStage[stage].first + index;
  }
  return { stage: nameIndex(stages, { kind: "stage", among, report }), machine };
}

/** For each stage, the stages that some job visits just before it, and a sentence that shows this. */
type Predecessors = Map<string, Map<string, string>>;

/** The stages and machines of a shop that has no machines.csv, from each job's rows. */
export function inferMachines(jobs: readonly JobRows[], report: Report): Machinery {
  const byStage: ByStage<OperationRow> = new Map();
  const before: Predecessors = new Map();
  let count = 0;
  for (const { name, rows, steps } of jobs) {
    const visited = new Set<string>();
    let last: string | undefined;
    for (
      const row of steps && rows[0]?.stage
        ? rows.toSorted((a, b) => steps.indexOf(a.step!) - steps.indexOf(b.step!))
        : rows
    ) {
      const { stage, machine } = row;
      if (!byStage.has(stage)) report.checkLimits(row, { stage: byStage.set(stage, new Map()).size });
      if (!byStage.get(stage)!.has(machine)) {
        byStage.get(stage)!.set(machine, row);
        report.checkLimits(row, { machine: ++count });
      }
      if (stage === undefined || visited.has(stage)) continue;
      if (!before.has(stage)) before.set(stage, new Map());
      if (last !== undefined && !before.get(stage)!.has(last)) {
        before.get(stage)!.set(last, `job ${show(name)} has ${show(last)} before ${show(stage)} (line ${row.line})`);
      }
      visited.add(last = stage);
    }
  }
  const names = [...before.keys()];
  checkSpellings("stage", new Map(names.map((name) => [name, byStage.get(name)!.values().next().value!])), report);
  for (const machines of byStage.values()) checkSpellings("machine", machines, report);
  const numbered = names.every(isNumber) && new Set(names.map(parseNumber)).size === names.length;
  const stages = numbered ? names.sort((a, b) => parseNumber(a) - parseNumber(b)) : orderOf(before, jobs[0], report);
  return machineryOf((stages.length > 0 ? stages : [undefined]).map((stage) => [
    stage,
    [...byStage.get(stage)?.keys() ?? []].sort(naturally).map((name) => ({ name, release: 0 })),
  ]));
}

/** An order of the stages that every job follows. Unless the jobs have steps, there must be exactly one. It empties `before`. */
function orderOf(before: Predecessors, { steps, place: { path } }: JobRows, report: Report): string[] {
  const stages: string[] = [];
  while (before.size > 0) {
    const [next = steps && [...before.keys()][0], other] = [...before.keys()].filter((stage) =>
      before.get(stage)!.size === 0
    );
    if (next === undefined) {
      report.fail({ path }, `the stage orders contradict each other: ${describeCycle(before)}. ${REMEDY}`);
    }
    if (other !== undefined && !steps) {
      report.fail({ path }, `no job shows whether stage ${show(next)} or ${show(other)} comes first. ${REMEDY}`);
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
    const [[earlier, evidence]] = before.get(stage)!;
    steps.set(stage, evidence);
    stage = earlier;
  }
  return [...steps.values()].slice([...steps.keys()].indexOf(stage)).reverse().join(", and ");
}
