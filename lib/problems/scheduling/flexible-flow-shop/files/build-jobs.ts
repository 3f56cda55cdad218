import { show } from "../../../../core/input-error.ts";
import type { Report } from "../../../../io/report.ts";
import type { Job, Operation } from "../../shop.ts";
import type { FloorIndex } from "./floor-index.ts";
import { warnOfMisspeltJobs } from "./misspelt-jobs.ts";
import type { OperationRow } from "./read-operations.ts";

interface Context {
  index: FloorIndex;
  report: Report;
}

/** Makes a job, still without setups, of each list of rows, and reports rows that repeat or contradict each other. */
export function buildJobs(rowsByJob: readonly OperationRow[][], context: Context): Job[] {
  const none = new Float64Array(rowsByJob.length);
  warnOfMisspeltJobs(rowsByJob, context.report);
  return rowsByJob.map((rows) => {
    const operations = sorted(groupRows(rows, context)).map(([stage, byMachine]): Operation => {
      const choices = sorted(byMachine);
      return {
        stage,
        attached: choices[0][1].setupType === "attached",
        choices: choices.map(([machine, { unitTime }]) => ({ machine, unitTime, firstSetup: 0, setupAfter: none })),
      };
    });
    return { name: rows[0].job, batchSize: rows[0].batchSize, operations };
  });
}

/** One job's rows by stage and machine. */
function groupRows(rows: readonly OperationRow[], { index, report }: Context): Map<number, Map<number, OperationRow>> {
  const byStage = new Map<number, Map<number, OperationRow>>();
  let above: OperationRow | undefined;
  for (const row of rows) {
    const job = (): string => `job ${show(row.job)}`;
    if (!Number.isNaN(row.batchSize) && (above ??= row).batchSize !== row.batchSize) {
      report.fault(row, `${job()} has batch_size ${row.batchSize} here, but ${above.batchSize} on line ${above.line}.`);
    }
    const stage = index.stage(row.stage, row);
    const machine = stage === undefined ? undefined : index.machine[stage](row.machine, row);
    if (stage === undefined || machine === undefined) continue;
    const byMachine = byStage.get(stage) ?? new Map<number, OperationRow>();
    const [first = row] = byMachine.values();
    if (row.setupType && first.setupType && row.setupType !== first.setupType) {
      const types = `${row.setupType} here, but ${first.setupType} on line ${first.line}`;
      report.fault(row, `the setup_type of ${job()} at stage ${show(row.stage)} is ${types}.`);
    }
    const twin = byMachine.get(machine);
    if (twin) {
      const times = twin.unitTime === row.unitTime ? "" : `, with unit_time ${twin.unitTime}, not ${row.unitTime}`;
      const where = `machine ${show(row.machine)} of stage ${show(row.stage)}`;
      report.fault(row, `${job()} on ${where} is already on line ${twin.line}${times}. Remove one row.`);
    } else byStage.set(stage, byMachine.set(machine, row));
  }
  return byStage;
}

function sorted<Value>(map: ReadonlyMap<number, Value>): [number, Value][] {
  return [...map].sort(([a], [b]) => a - b);
}
