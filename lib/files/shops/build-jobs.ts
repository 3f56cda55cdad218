import { show } from "../../core/input-error.ts";
import { type Choice, type Job, NO_STAGE, type Operation } from "../../shops/model/shop.ts";
import { checkSpellings } from "../tables/name-index.ts";
import type { Report } from "../tables/report.ts";
import { isMisspelling } from "../tables/roles.ts";
import { type JobRows, nameError } from "./layout.ts";
import type { MachineIndex, Machinery } from "./machines.ts";

interface Context {
  machinery: Machinery;
  index: MachineIndex;
  report: Report;
}

/** Makes the jobs, still without the setups of setups.csv, and reports rows that repeat or contradict each other. */
export function buildJobs(jobs: readonly JobRows[], context: Context): Job[] {
  const lists = new Map<number, Float64Array>();
  function constant(setup: number): Float64Array {
    if (!lists.has(setup)) {
      context.report.checkLimits(jobs[0].place, { "stored setup time": (lists.size + 1) * jobs.length });
      lists.set(setup, new Float64Array(jobs.length).fill(setup));
    }
    return lists.get(setup)!;
  }
  const lines = new Map<string, number | undefined>();
  return jobs.map((job) => {
    const { name, place, facts: { batch_size: size, ...terms } } = job;
    const error = lines.has(name) ? `job ${show(name)} is already on line ${lines.get(name)}.` : nameError("job", name);
    if (error) context.report.error(place, error);
    lines.set(name, place.line);
    const given = Object.fromEntries(Object.entries(terms).map(([term, { value }]) => [term, value]));
    return { name, batchSize: size?.value ?? 1, operations: operationsOf(job, context, constant), ...given };
  });
}

function operationsOf(
  { name, rows, steps }: JobRows,
  context: Context,
  constant: (setup: number) => Float64Array,
): Operation[] {
  const { machinery: { machines }, index, report } = context;
  const positions = steps && new Map(steps.map((step, position) => [step, position]));
  const placed = rows.flatMap((row) => {
    const stage = row.stage === undefined ? NO_STAGE : index.stage(row.stage, row);
    const machine = stage === undefined ? undefined : index.machine(row.machine, row, stage);
    return machine === undefined ? [] : { row, machine, position: positions?.get(row.step!) ?? stage! };
  }).sort((a, b) => a.position - b.position || a.machine - b.machine);
  const operations: (Operation & { choices: Choice[] })[] = [];
  placed.forEach(({ row, machine, position }, at) => {
    const { attached, unitTime, setup = 0 } = row, { stage } = machines[machine], last = placed[at - 1];
    if (last?.position !== position) operations.push({ stage, attached, choices: [] });
    else if (last.machine === machine || last.row.attached !== attached || machines[last.machine].stage !== stage) {
      const error = last.machine === machine
        ? `is already on machine ${
          show(row.machine)
        } on line ${last.row.line}. Remove one row, or give each its own step.`
        : `has another ${last.row.attached === attached ? "stage" : "setup_type"} on line ${last.row.line}.`;
      report.error(
        row,
        `job ${show(name)} at ${steps ? `step ${show(row.step)}` : `stage ${show(row.stage)}`} ${error}`,
      );
    }
    operations.at(-1)!.choices.push({ machine, unitTime, firstSetup: setup, setupAfter: constant(setup) });
  });
  return operations;
}

const MAX_SUSPECTS = 50;

/**
 * A slip in a job's name among the operations makes a new job, so it shows only by being like another name. A job that
 * another table names too is `confirmed`.
 */
export function checkJobNames(all: readonly JobRows[], confirmed: ReadonlySet<number>, report: Report): void {
  const doubtful = all.filter(({ facts }, job) => !confirmed.has(job) && facts.batch_size?.value !== 0);
  const keyOf = ({ name }: JobRows): string => name.toLowerCase().replace(/[\s_.]/g, "");
  const keys = new Set(doubtful.map(keyOf));
  checkSpellings(
    "job",
    new Map(all.filter((job) => keys.has(keyOf(job))).map(({ name, place }) => [name, place])),
    report,
  );
  report.check();

  // A single row is suspect if it would fill a gap in a job of nearly that name. Names often differ in a number on purpose.
  const marks = ({ name }: JobRows): string => name.match(/\d+|\b\p{L}\b/gu)?.join() ?? "";
  for (const job of doubtful.filter(({ name, rows }) => rows.length === 1 && name.length > 3).slice(0, MAX_SUSPECTS)) {
    const [{ step, stage, machine }] = job.rows;
    const owner = all.find((other) =>
      other.rows.length > 1 && isMisspelling(job.name, other.name) && marks(other) === marks(job) &&
      !other.rows.some((row) => row.step === step && row.stage === stage && row.machine === machine)
    );
    if (!owner) continue;
    const remedy = "If it is a job of its own, rename it, or list it in jobs.csv.";
    report.error(job.place, `${show(job.name)} has only this row. Did you mean ${show(owner.name)}? ${remedy}`);
  }
}
