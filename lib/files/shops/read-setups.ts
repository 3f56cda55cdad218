import { NO_STAGE, type Shop } from "../../shops/model/shop.ts";
import type { TimeScale } from "../tables/amounts.ts";
import { cellAt, leaveOutOthers, namedColumns } from "../tables/columns.ts";
import { bodyRows, type HeadedTable } from "../tables/header.ts";
import { type NameIndex, nameIndex } from "../tables/name-index.ts";
import { countLines } from "../tables/split-rows.ts";
import { ANY, type JobRows } from "./layout.ts";
import type { MachineIndex } from "./machines.ts";
import { FIRST, SetupRules, WILDCARD } from "./setup-rules.ts";

interface Context {
  shop: Shop;
  jobs: readonly JobRows[];
  index: MachineIndex;
  scale: TimeScale;
  /** Gets the jobs that a row names. */
  named: Set<number>;
}

/** Reads setups.csv. Rows about a machine that the job cannot use are checked, and then left out. */
export function readSetups(table: HeadedTable, { shop, jobs, index, scale, named }: Context): SetupRules {
  const { file, report } = table;
  let lines = 0;
  for (const block of file.blocks()) lines += countLines(block);
  report.checkLimits(file, { "setup row": lines - 1 });
  const needed = ["machine", "previous_job", "job", "setup_time"] as const;
  const at = namedColumns(table, shop.stages.length > 0 ? ["stage", ...needed] : needed, ["stage", "step"]);
  leaveOutOthers(table, Object.values(at));
  const findJob = nameIndex(jobs.map(({ name }) => name), { kind: "job", among: "among the operations", report });
  const stepIndices: NameIndex[] = [];
  const findStep = (job: number): NameIndex =>
    stepIndices[job] ??= nameIndex(jobs[job]?.steps ?? [], { kind: "step", among: "a step of the row's job", report });
  const usable = shop.jobs.map(({ operations }) =>
    new Set(operations.flatMap(({ choices }) => choices.map(({ machine }) => machine)))
  );

  const rules = new SetupRules(lines);
  for (const row of bodyRows(table, Object.values(at))) {
    const { cells, line } = row;
    const stageName = at.stage && cells[at.stage.index], machineName = cells[at.machine.index];
    const before = cells[at.previous_job.index], name = cells[at.job.index], stepName = at.step && cells[at.step.index];
    if (stageName === ANY) {
      report.error(cellAt(row, at.stage), `stage cannot be "${ANY}". Write a row for each stage.`);
      continue;
    }
    const stage = stageName || shop.stages.length > 0 ? index.stage(stageName, row) : NO_STAGE;
    const machine = machineName === ANY || stage === undefined ? WILDCARD : index.machine(machineName, row, stage);
    const previous = before === "" ? FIRST : before === ANY ? WILDCARD : findJob(before, row);
    const job = name === ANY ? WILDCARD : findJob(name, row);
    const time = scale.timeAt(row, at.setup_time);
    if (stage === undefined || machine === undefined || previous === undefined || job === undefined) continue;
    const step = !stepName || stepName === ANY ? WILDCARD : findStep(job)(stepName, row);
    named.add(job);
    if (
      Number.isNaN(time) || step === undefined ||
      (machine !== WILDCARD && job !== WILDCARD && !usable[job].has(machine))
    ) continue;
    rules.add({ stage, machine, job, step }, { previous, time, line });
  }

  for (const [earlier, later] of rules.repeats()) {
    const [was, is] = [rules.time[earlier], rules.time[later]];
    const error = was === is ? `this row repeats` : `setup_time ${is} contradicts the ${was} for the same setup on`;
    report.error({ path: file.path, line: rules.line[later] }, `${error} line ${rules.line[earlier]}. Remove one row.`);
  }
  return rules;
}
