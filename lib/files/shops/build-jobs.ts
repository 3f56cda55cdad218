import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import type { Report } from "../tables/report.ts";
import type { Job, Operation } from "../../shops/model/shop.ts";
import type { MachineIndex } from "./machines.ts";
import type { OperationRow } from "./read-operations.ts";

interface Context {
  index: MachineIndex;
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
      report.error(row, `${job()} has batch_size ${row.batchSize} here, but ${above.batchSize} on line ${above.line}.`);
    }
    const stage = index.stage(row.stage, row);
    const machine = stage === undefined ? undefined : index.machine[stage](row.machine, row);
    if (stage === undefined || machine === undefined) continue;
    const byMachine = byStage.get(stage) ?? new Map<number, OperationRow>();
    const [first = row] = byMachine.values();
    if (row.setupType && first.setupType && row.setupType !== first.setupType) {
      const types = `${row.setupType} here, but ${first.setupType} on line ${first.line}`;
      report.error(row, `the setup_type of ${job()} at stage ${show(row.stage)} is ${types}.`);
    }
    const earlier = byMachine.get(machine);
    if (earlier) {
      const times = earlier.unitTime === row.unitTime
        ? ""
        : `, with unit_time ${earlier.unitTime}, not ${row.unitTime}`;
      const where = `machine ${show(row.machine)} of stage ${show(row.stage)}`;
      report.error(row, `${job()} on ${where} is already on line ${earlier.line}${times}. Remove one row.`);
    } else byStage.set(stage, byMachine.set(machine, row));
  }
  return byStage;
}

function sorted<Value>(map: ReadonlyMap<number, Value>): [number, Value][] {
  return [...map].sort(([a], [b]) => a - b);
}

const MAX_SUSPECTS = 10;

/** A misspelling in operations.csv creates a new job, so it can only be noticed by its similarity to another name. */
function warnOfMisspeltJobs(rowsByJob: readonly OperationRow[][], report: Report): void {
  const seen = new Map<string, OperationRow>();
  for (const [row] of rowsByJob) {
    const key = row.job.toLowerCase().replace(/[\s_]/g, "");
    const earlier = seen.get(key);
    if (earlier) {
      return report.warn(
        row,
        `${show(row.job)} and ${show(earlier.job)} (line ${earlier.line}) were read as two jobs.`,
      );
    }
    seen.set(key, row);
  }

  // A job with a single row is suspect if that row would fill a gap in a similarly named job. Short names, and names
  // that differ in a number, are often similar on purpose.
  const digits = ({ job }: OperationRow): string => job.replace(/\D/g, "");
  const suspects = rowsByJob.filter((rows) => rows.length === 1 && rows[0].job.length > 3);
  for (const [row] of suspects.slice(0, MAX_SUSPECTS)) {
    const owners = rowsByJob.filter((rows) =>
      rows.length > 1 && digits(rows[0]) === digits(row) &&
      !rows.some(({ stage, machine }) => stage === row.stage && machine === row.machine)
    );
    const hint = didYouMean(row.job, owners.map(([{ job }]) => job));
    if (hint) report.warn(row, `${show(row.job)} has only this row, and was read as a job of its own.${hint}`);
  }
}
