import { show } from "../../core/input-error.ts";
import { amountReader } from "../tables/amounts.ts";
import { bodyRows, headingKey, warnOfColumns, warnOfTitle } from "../tables/headings.ts";
import { naturally, plainName } from "../tables/name-index.ts";
import { isNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/split-rows.ts";
import { withoutTotals } from "../tables/summary-rows.ts";
import type { Table } from "../tables/table.ts";
import { isJobHeading } from "../shops/one-table-layout.ts";
import { termReader } from "../shops/job-columns.ts";
import { jobShop } from "../../shops/kinds/job-shop.ts";
import { type Format, layoutOf, type Source, tableOf } from "./format.ts";
import { warnOfZeroTimes } from "./routes.ts";

const MACHINE = /^(op(eration)?|step)?\d*(machine|mach|mc|m|resource|station)(no|id)?\d*$/;
const TIME = /^(op(eration)?|step)?\d*((proc(essing)?)?time|duration|dur|pt|p|t)\d*$/;

/** A job shop as a table with the columns "Machine 1", "Time 1", "Machine 2" and so on. */
export const jobShopTable: Format = {
  description: "a job shop's table, with a machine and a time for each step of a job's route",
  transposes: true,
  fit: (source) => Number(source.table() !== undefined && findSteps(source.table()!) !== undefined),
  read,
};

/** The header, and the columns of each step. Machines and times may alternate, or come as two blocks. */
function findSteps({ sample }: Table): { header: Row; machines: number[]; times: number[] } | undefined {
  for (const header of sample.slice(0, 20)) {
    const keys = header.cells.map(headingKey);
    const [machines, times] = [MACHINE, TIME].map((pattern) => [...keys.keys()].filter((at) => pattern.test(keys[at])));
    if (machines.length > 1 && times.length > 1) return { header, machines, times };
  }
}

function read(source: Source): ReturnType<Format["read"]> {
  const { name, report, transpose } = source;
  const table = tableOf(source);
  const { header, machines, times } = findSteps(table) ??
    report.fail(
      table.sample[0],
      'the header needs the columns "Machine 1", "Time 1", "Machine 2", "Time 2" and so on.',
    );
  if (machines.length !== times.length) {
    report.fail(header, "each step needs one column for its machine and one for its time.");
  }
  const others = [...header.cells.keys()].filter((column) => !machines.includes(column) && !times.includes(column));
  const job = others.find((column) => isJobHeading(header.cells[column])) ?? others.find((column) => column === 0);
  const terms = termReader(table, header, { beside: true });
  warnOfTitle(table, header);
  warnOfColumns(table, others.filter((column) => column !== job && !terms.columns.includes(column)), header);
  const amount = amountReader(table, header, times);
  // Among numbered machines, any other text is a slip and not one more machine.
  const sampled = table.sample.filter(({ line }) => line > header.line).flatMap(({ cells }) =>
    machines.map((at) => cells[at])
  ).filter(Boolean);
  const numbered = sampled.filter(isNumber).length > 0.75 * sampled.length;
  const jobNames = new Set<string>();
  const read = Array.from(
    withoutTotals(bodyRows(table, header, Math.max(...machines, ...times) + 1), report),
    (row, index) => {
      report.checkLimits(row, { job: index + 1, operation: (index + 1) * times.length });
      const own = job === undefined ? String(index + 1) : row.cells[job];
      if (!own || jobNames.has(own)) report.error({ ...row, column: job }, `job ${show(own)} needs a name of its own.`);
      jobNames.add(own);
      const visits = machines.flatMap((column, step) => {
        if (!row.cells[column] && !row.cells[times[step]]) return [];
        if (!row.cells[column] || (numbered && !isNumber(row.cells[column]))) {
          report.error(
            { ...row, column },
            `${header.cells[column]} is ${show(row.cells[column])}, which is not a machine.`,
          );
        }
        return [{ machine: plainName(row.cells[column]), time: amount(row, times[step]) }];
      });
      return { visits, place: row, details: { name: own, ...terms.read(row) } };
    },
  );
  report.check();
  if (read.length === 0) report.fail(header, "there are no jobs below the header.");
  warnOfZeroTimes(read.map(({ visits, place }) => ({ times: visits.map(({ time }) => time), place })), report);
  const machineNames = [...new Set(read.flatMap(({ visits }) => visits.map(({ machine }) => machine)))].sort(naturally);
  const indices = new Map(machineNames.map((machine, index) => [machine, index]));
  const routes = read.map(({ visits }) =>
    visits.map(({ machine, time }) => ({ machine: indices.get(machine)!, time }))
  );
  const problem = jobShop({ routes, jobs: read.map(({ details }) => details), machineNames }, { name });
  return Object.assign(problem, { layout: layoutOf("job", "machine or time", transpose) });
}
