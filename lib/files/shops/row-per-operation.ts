// The layout of operations.csv: one row for each machine that can do an operation. Or the machines are the columns.
import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import type { TimeScale } from "../tables/amounts.ts";
import { isAmount } from "../tables/cell-types.ts";
import {
  cellAt,
  cellsOf,
  columnFor,
  leaveOutOthers,
  listedColumns,
  namedColumns,
  nameOf,
  stakeOf,
} from "../tables/columns.ts";
import { bodyRows, type Column, type HeadedTable } from "../tables/header.ts";
import { naturally } from "../tables/name-index.ts";
import { isNumber, parseNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/read-text.ts";
import type { Role } from "../tables/roles.ts";
import { isSummaryName, warnOfSummary } from "../tables/summary-rows.ts";
import { factColumns, jobColumn, readFacts, timesAmong } from "./job-facts.ts";
import { type JobRows, type Layout, type LayoutOptions, nameError } from "./layout.ts";

const SETUP_TYPES = ["attached", "detached"];
const ANSWERS = ["no", "yes"];

/** In a machine's column: it cannot do the operation. */
const NOT_ELIGIBLE = /^([-–—]*|x|n\/?a|none|inf|∞)$/i;

function has({ columns }: HeadedTable, ...roles: Role[]): boolean {
  return columns.some(({ role, number }) => !number && roles.includes(role!));
}

/** Whether a table names each row's machine or stage and has one column of times, or has several rows for a job. */
export function listsOperations(table: HeadedTable): boolean {
  if (has(table, "machine", "stage") && has(table, "unit_time")) return true;
  const job = table.columns.find(({ role, number }) => role === "job" && !number);
  if (!job) return false;
  // Without a column of machines, "Sequence" or "Process" may as well stand beside a flow shop's times.
  const steps = table.columns.find(({ role, number, words }) =>
    role === "step" && !number && /^(step|op)/.test(words[0])
  );
  const rows = table.body.filter(({ cells }) => cells[job.index] || (steps && cells[steps.index]));
  return (has(table, "machine", "stage") || steps !== undefined) && new Set(cellsOf(job)).size < rows.length;
}

/** Columns of times are alternative machines if they are headed like "M1", or if each has gaps. */
function machineColumns(table: HeadedTable): Column[] {
  const numbered = table.columns.filter(({ role, number }) => role === "machine" && number);
  if (numbered.length > 0) return numbered;
  const named = table.columns.filter((column) =>
    column.heading && !column.role && (stakeOf(column) ?? "unit_time") === "unit_time" && cellsOf(column).some(isAmount)
  );
  const hasGap = ({ index }: Column): boolean => table.body.some(({ cells }) => NOT_ELIGIBLE.test(cells[index]));
  if (named.length > 1 && named.every(hasGap)) return named;
  const remedy = 'Add a column "machine" or, if each machine has a column of times, name those with --columns.';
  return table.report.fail(table.header[0], `the table has one row per operation, but no machines. ${remedy}`);
}

export function rowPerOperation(table: HeadedTable, { columns }: LayoutOptions): Layout {
  const { file, report, header: [header] } = table;
  const listed = columns && listedColumns(table, columns);
  const isWide = !has(table, "machine", "stage") && (listed ? listed.length > 1 : !has(table, "unit_time"));
  if (listed && listed.length > 1 && !isWide) {
    report.fail(header, "the table has one row per operation. Give --columns its one column of times.");
  }
  const times = listed ?? (isWide ? machineColumns(table) : [
    columnFor(table, "unit_time") ??
      report.fail(header, 'the header has no column of times. Head it "unit_time", or name it with --columns.'),
  ]);
  const job = jobColumn(table) ?? namedColumns(table, ["job"]).job;
  const own = { ...table, columns: table.columns.filter((column) => !times.includes(column)) };
  const at = namedColumns(own, [], ["stage", "machine", "setup_type", "setup_time", "any_route"]);
  const machine = isWide ? undefined : at.machine ?? at.stage ?? namedColumns(table, ["machine"]).machine;
  const step = stepColumn(table, job), facts = factColumns(table, listed);
  const used = [job, step, ...times, ...Object.values(at), ...facts];
  const remedy = isWide ? "name the machines with --columns" : `give --columns ${show(nameOf(times[0]))}`;
  leaveOutOthers(table, used, { listed: listed !== undefined, remedy });
  // Merged cells that are saved as text leave each job's name only in its first row.
  const isNamedOnce = step !== undefined && new Set(cellsOf(job)).size === cellsOf(job).length;

  function eligibleIn(row: Row): Column[] {
    const eligible = times.filter(({ index }) => !NOT_ELIGIBLE.test(row.cells[index]));
    const zero = eligible.find(({ index }) => parseNumber(row.cells[index]) === 0);
    if (zero) {
      const advice = "If so, empty the cell. Otherwise write one row per operation and machine.";
      report.fail(cellAt(row, zero), `0 may mean that ${nameOf(zero)} cannot do the operation. ${advice}`);
    }
    if (eligible.length === 0) report.error(row, "no machine has a time for this operation.");
    return eligible;
  }

  function wordAt(row: Row, column: Column | undefined, words: readonly string[]): number {
    if (!column) return 0;
    const written = row.cells[column.index],
      index = words.indexOf(words.includes(written) ? written : written.toLowerCase());
    if (index >= 0) return index;
    const error = `is ${show(written)}, not ${words.join(" or ")}.${didYouMean(written, words)}`;
    report.error(cellAt(row, column), `${nameOf(column)} ${error}`);
    return 0;
  }

  function read(scale: TimeScale): JobRows[] {
    const jobs = new Map<string, JobRows>();
    const naming = Object.entries({ job, step, stage: at.stage, machine }).flatMap(([kind, column]) =>
      column ? { kind, column } : []
    );
    let [count, name] = [0, ""];
    for (const row of bodyRows(table, used)) {
      const { path, line, cells } = row;
      name = cells[job.index] || (isNamedOnce ? name : "");
      const unnamed = naming.find(({ kind, column }) => nameError(kind, column === job ? name : cells[column.index]));
      if (unnamed) {
        const first = cells.find(Boolean)!;
        if (isSummaryName(first)) warnOfSummary({ ...row, name: first }, report);
        else report.error(cellAt(row, unnamed.column), nameError(unnamed.kind, cells[unnamed.column.index])!);
        continue;
      }
      const anyRoute = wordAt(row, at.any_route, ANSWERS) === 1;
      if (!jobs.has(name)) jobs.set(name, { name, place: row, facts: {}, rows: [], anyRoute });
      const found = jobs.get(name)!;
      if (at.any_route && anyRoute !== jobs.values().next().value!.anyRoute) {
        report.error(cellAt(row, at.any_route), "any_route must be the same in every row.");
      }
      readFacts(row, found, facts, scale);
      for (const time of machine ? times : eligibleIn(row)) {
        found.rows.push({
          path,
          line,
          step: step && cells[step.index],
          stage: at.stage && cells[at.stage.index],
          machine: machine ? cells[machine.index] : nameOf(time),
          attached: wordAt(row, at.setup_type, SETUP_TYPES) === 0,
          unitTime: scale.timeAt(row, time),
          setup: at.setup_time && (cells[at.setup_time.index] ? scale.timeAt(row, at.setup_time) : 0),
        });
        report.checkLimits(row, { operation: ++count, job: jobs.size });
      }
    }
    const all = [...jobs.values()];
    if (all.length === 0) report.fail(file, "there are no operations below the header.");
    if (!step && !at.stage) numberRows(all, table);
    if (step || !at.stage) orderSteps(all, table);
    return all;
  }

  const order = step ? `, in the order of ${show(step.heading)}` : at.stage ? "" : ", in the order of the rows";
  return {
    description: `one row per operation${order}${isWide ? ", one column per machine" : ""}`,
    durations: times,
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
