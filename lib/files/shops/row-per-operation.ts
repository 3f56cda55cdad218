// The layout of operations.csv: one row for each machine that can do an operation.
import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import type { TimeScale } from "../tables/amounts.ts";
import { cellAt, cellsOf, columnFor, leaveOutOthers, listedColumns, namedColumns, nameOf } from "../tables/columns.ts";
import { bodyRows, type Column, type HeadedTable } from "../tables/header.ts";
import { naturally } from "../tables/name-index.ts";
import { isNumber, parseNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/read-text.ts";
import { isSummaryName, warnOfSummary } from "../tables/summary-rows.ts";
import { factColumns, jobColumn, readFacts, timesAmong } from "./job-facts.ts";
import { type JobRows, type Layout, type LayoutOptions, nameError } from "./layout.ts";

const SETUP_TYPES = ["attached", "detached"];
const ANSWERS = ["no", "yes"];

/** Whether a table names each row's machine or stage, and has one column of times or several rows for a job. */
export function listsOperations(table: HeadedTable): boolean {
  const has = (...roles: string[]): boolean =>
    table.columns.some(({ role, number }) => !number && roles.includes(role!));
  const job = table.columns.find(({ role, number }) => role === "job" && !number);
  const names = job ? cellsOf(job) : [];
  return has("machine", "stage") && (has("unit_time") || new Set(names).size < names.length);
}

export function rowPerOperation(table: HeadedTable, { columns }: LayoutOptions): Layout {
  const { file, report, header: [header] } = table;
  const listed = columns && listedColumns(table, columns);
  if (listed && listed.length > 1) {
    report.fail(header, "the table has one row per operation. Give --columns its one column of times.");
  }
  const time = listed?.[0] ?? columnFor(table, "unit_time") ??
    report.fail(header, 'the header has no column of times. Head it "unit_time", or name it with --columns.');
  const job = jobColumn(table) ?? namedColumns(table, ["job"]).job;
  const own = { ...table, columns: table.columns.filter((column) => column !== time) };
  const at = namedColumns(own, [], ["stage", "machine", "setup_type", "setup_time", "any_route"]);
  const machine = at.machine ?? at.stage ?? namedColumns(table, ["machine"]).machine;
  const step = stepColumn(table, job), facts = factColumns(table, listed);
  const used = [job, step, time, ...Object.values(at), ...facts];
  leaveOutOthers(table, used, { listed: listed !== undefined, remedy: `give --columns ${show(nameOf(time))}` });

  function wordAt(row: Row, column: Column | undefined, words: readonly string[]): number {
    const written = column ? row.cells[column.index] : words[0];
    const index = words.indexOf(written.toLowerCase());
    if (index >= 0) return index;
    const error = `is ${show(written)}, not ${words.join(" or ")}.${didYouMean(written, words)}`;
    report.error(cellAt(row, column), `${nameOf(column!)} ${error}`);
    return 0;
  }

  function read(scale: TimeScale): JobRows[] {
    const jobs = new Map<string, JobRows>();
    const naming = Object.entries({ job, step, stage: at.stage, machine }).filter(([, column]) => column);
    let count = 0;
    for (const row of bodyRows(table, used)) {
      const { path, line, cells } = row, name = cells[job.index];
      const unnamed = naming.find(([kind, column]) => nameError(kind, cells[column!.index]));
      if (unnamed) {
        const first = cells.find(Boolean)!;
        if (isSummaryName(first)) warnOfSummary({ ...row, name: first }, report);
        else report.error(cellAt(row, unnamed[1]), nameError(unnamed[0], cells[unnamed[1]!.index])!);
        continue;
      }
      const anyRoute = wordAt(row, at.any_route, ANSWERS) === 1;
      if (!jobs.has(name)) jobs.set(name, { name, place: row, facts: {}, rows: [], anyRoute });
      const found = jobs.get(name)!;
      if (at.any_route && anyRoute !== jobs.values().next().value!.anyRoute) {
        report.error(cellAt(row, at.any_route), "any_route must be the same in every row.");
      }
      readFacts(row, found, facts, scale);
      found.rows.push({
        path,
        line,
        step: step && cells[step.index],
        stage: at.stage && cells[at.stage.index],
        machine: cells[machine.index],
        attached: wordAt(row, at.setup_type, SETUP_TYPES) === 0,
        unitTime: scale.timeAt(row, time),
        setup: at.setup_time && (cells[at.setup_time.index] ? scale.timeAt(row, at.setup_time) : 0),
      });
      report.checkLimits(row, { operation: ++count, job: jobs.size });
    }
    const all = [...jobs.values()];
    if (all.length === 0) report.fail(file, "there are no operations below the header.");
    if (!step && !at.stage) numberRows(all, table);
    if (step || !at.stage) orderSteps(all, table);
    return all;
  }

  const order = step ? `, in the order of ${show(step.heading)}` : at.stage ? "" : ", in the order of the rows";
  return {
    description: `one row per operation${order}`,
    durations: [time],
    otherTimes: [at.setup_time, ...timesAmong(facts)],
    read,
  };
}

/** A column of numbers gives the order best. Beside "job", a column "order" or "task" is a step if it changes within a job. */
function stepColumn(table: HeadedTable, job: Column): Column | undefined {
  const pairs = (column: Column): number =>
    new Set(table.body.map(({ cells }) => `${cells[job.index]}\n${cells[column.index]}`)).size;
  const isStep = (column: Column): boolean =>
    column.role === "step" ||
    (/^(order|task|pos|rank)/.test(column.words[0]) && column.role !== undefined && pairs(column) > pairs(job));
  const steps = table.columns.filter((column) => column !== job && !column.number && isStep(column));
  const numeric = steps.filter((column) => cellsOf(column).every(isNumber));
  return numeric.find(({ words }) => /^(step|seq|order|pos)/.test(words.at(-1)!) || /^(step|seq)/.test(words[0])) ??
    numeric[0] ?? steps[0];
}

/** Without steps or stages, a job's rows are its route, provided that the order of the machines differs between jobs. */
function numberRows(jobs: readonly JobRows[], { header, report }: HeadedTable): void {
  const pairs = new Set(
    jobs.flatMap(({ rows }) => rows.slice(1).map(({ machine }, at) => `${rows[at].machine}\n${machine}`)),
  );
  const differ = [...pairs].some((pair) => pairs.has(pair.split("\n").reverse().join("\n")));
  const starts = new Set(
    jobs.filter(({ rows }) => rows.length > 1).map(({ rows }) => rows.map(({ machine }) => machine).sort().join()),
  );
  const routes = new Set(
    jobs.filter(({ rows }) => rows.length > 1).map(({ rows }) => rows.map(({ machine }) => machine).join()),
  );
  if (pairs.size > 0 && !differ && routes.size === starts.size && !jobs[0].anyRoute) {
    const remedy = 'Add a column "step" that numbers the steps of each job, with the same number for alternatives.';
    report.fail(header[0], `a job's rows may be the steps of its route, or alternative machines. ${remedy}`);
  }
  for (const { rows } of jobs) rows.forEach((row, at) => row.step = String(at + 1));
}

/** Steps such as 10, 20 or Op1, Op2 go by their numbers. Steps that are only named go by their rows. */
function orderSteps(jobs: readonly JobRows[], { report }: HeadedTable): void {
  for (const job of jobs) {
    const steps = job.steps = [...new Set(job.rows.map(({ step }) => step!))];
    if (steps.every(isNumber)) steps.sort((a, b) => parseNumber(a) - parseNumber(b));
    else if (new Set(steps.map((step) => step.toLowerCase().replace(/\d+/g, "0"))).size === 1) steps.sort(naturally);
    else {
      const starts = job.rows.filter(({ step }, at) => step !== job.rows[at - 1]?.step);
      const stray = starts.find(({ step }, at) => step !== steps[at]) ??
        (steps.some(isNumber) ? starts.find(({ step }) => !isNumber(step!)) : undefined);
      if (stray) {
        report.error(
          stray,
          `the place of step ${show(stray.step)} in the route of job ${show(job.name)} is unclear. Number the steps.`,
        );
      }
    }
  }
}
