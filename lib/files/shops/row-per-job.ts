// The simplest shop: one row per job, and one column per stage, each with one machine.
import { show } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import type { TimeScale } from "../tables/amounts.ts";
import { isAmount } from "../tables/cell-types.ts";
import { cellAt, cellsOf, leaveOutOthers, listedColumns, nameOf, stakeOf } from "../tables/columns.ts";
import { bodyRows, type Column, type HeadedTable } from "../tables/header.ts";
import { isNumber, parseNumber } from "../tables/parse-number.ts";
import type { Row } from "../tables/read-text.ts";
import { hasRole } from "../tables/roles.ts";
import { isSummaryName, summariesIn, warnOfSummary } from "../tables/summary-rows.ts";
import { countsUp } from "../tables/table.ts";
import { factColumns, jobColumn, readFacts, timesAmong } from "./job-facts.ts";
import { type JobRows, type Layout, type LayoutOptions, nameError, NONE, type OperationRow } from "./layout.ts";
import { checkOrientation, isStageName } from "./orientation.ts";

const NAME_STAGES = "name the stages with --columns";
/** These have another role in other tables. */
const ALSO_WORK = /^(label|place|sample)\b(?! ?(id|no|nr|number|code)\b)/i;
const TERMS = ["capacity", "setup_time", "unit_time", "release", "due", "weight", "quantity", "batch_size"] as const;

export function rowPerJob(table: HeadedTable, options: LayoutOptions): Layout {
  const { report, header: [header] } = table;
  const all: Row[] = [];
  for (const row of table.rows(table.start)) report.checkLimits(row, { cell: all.push(row) * table.columns.length });
  const chosen = options.columns && listedColumns(table, options.columns);
  const job = namesColumn(table, all, chosen);
  const facts = factColumns(table, chosen);
  const candidates = table.columns.filter((column) =>
    column !== job && !facts.includes(column) && (column.heading || column.index > (job?.index ?? 0))
  );
  const found = chosen ?? candidates.filter((column) => isStage(column, all, options));
  if (!options.confirmed) checkOrientation(table, { job, isShop: chosen !== undefined });
  const stages = chosen ??
    withoutDoubts(found, { facts, rows: all.filter((row) => !isSummaryName(row.cells[job?.index ?? 0] ?? "")) });
  const used = [job, ...stages, ...facts];

  leaveOutOthers(table, used, { listed: chosen !== undefined, remedy: NAME_STAGES });
  if (stages.length === 0) report.fail(header, "no column holds times. Each stage needs a column of numbers.");
  report.checkLimits(header, { stage: stages.length });
  const names = stages.map(({ heading }) => heading);
  stages.forEach((column, at) => {
    const repeated = names.indexOf(names[at]) < at ? `stage ${show(names[at])} heads two columns.` : undefined;
    const error = names[at]
      ? nameError("stage", names[at]) ?? repeated
      : `${nameOf(column)} needs a stage's name above it.`;
    if (error) report.fail(column.place, error);
  });

  function read(scale: TimeScale): JobRows[] {
    const rows = Array.from(bodyRows(table, used), (row, at) => (
      {
        ...row,
        name: job || isSummaryName(row.cells[0]) ? row.cells[job?.index ?? 0] : String(at + 1),
        values: valuesOf(stages, [row]),
      }
    ));
    const { sure, suspect } = summariesIn(rows);
    if (suspect && !options.confirmed) {
      const remedy = 'If so, name it "Total" or delete it. If it is a job, give --format shop.';
      report.fail(suspect, `the row ${show(suspect.name)} seems to sum up or average the others. ${remedy}`);
    }
    const fact = [rows[0], ...rows.slice(-3)].find((row) => row && !sure.includes(row) && isTerm(row.name));
    if (fact && !options.confirmed && fact.values.some((value) => value >= 0)) {
      const remedy = "Remove it, or give --transpose if the columns are jobs. If it is a job, give --format shop.";
      report.fail(fact, `the row ${show(fact.name)} seems to describe the columns. ${remedy}`);
    }
    for (const row of sure) warnOfSummary(row, report);
    const isFilled = ({ cells }: Row): boolean => [...stages, ...facts].some(({ index }) => !NONE.test(cells[index]));
    const notes = rows.filter((row) => !sure.includes(row) && !isFilled(row));
    if (notes.length > 0) {
      report.warn(notes[0], `ignored, for lack of times: ${listed(notes.map(({ name }) => name))}.`);
    }
    const kept = rows.filter((row) => !sure.includes(row) && isFilled(row));
    report.checkLimits(header, { job: kept.length, operation: kept.length * stages.length });
    const skips = rows.filter((row) => !sure.includes(row)).filter(({ cells }) =>
      stages.some(({ index }) => !cells[index])
    );
    if (table.file.lacksFinalNewline && skips[0] === rows.at(-1) && skips[0]?.cells[stages.at(-1)!.index] === "") {
      report.fail(
        skips[0],
        `the file ends in its only empty time, and may be cut off. If ${
          show(skips[0].name)
        } skips that stage, end the line.`,
      );
    }
    return kept.map((row) => {
      const { path, line, name } = row;
      const operations = stages.filter(({ index }) => !NONE.test(row.cells[index])).map((column): OperationRow => (
        {
          path,
          line,
          stage: column.heading,
          machine: column.heading,
          attached: true,
          unitTime: scale.timeAt(row, column),
        }
      ));
      const found = { name, place: cellAt(row, job), facts: {}, rows: operations };
      readFacts(row, found, facts, scale);
      return found;
    });
  }

  const description = options.transpose
    ? "one row per stage, one column per job"
    : "one row per job, one column per stage";
  return { description, durations: stages, otherTimes: timesAmong(facts), stages: names, read };
}

/** Whether a row is named like a column of data, as "Due date", "Machines" and "Idle time" are. */
function isTerm(name: string): boolean {
  return /^(machines|makespan)$|\b(time|hours|minutes)$/i.test(name) || TERMS.some((role) => hasRole(name, role));
}

function valuesOf(columns: readonly Column[], rows: readonly Row[]): number[] {
  return columns.flatMap(({ index }) => rows.map(({ cells }) => parseNumber(cells[index] ?? "")));
}

/** Under an unknown heading, the first column names the jobs if it holds words or counts the rows. Some tables have none. */
function namesColumn(table: HeadedTable, rows: readonly Row[], chosen?: readonly Column[]): Column | undefined {
  const { report, header: [header] } = table;
  const free = table.columns.filter((column) => !chosen?.includes(column));
  const named = jobColumn({ ...table, columns: free });
  const first = named ?? table.columns.find((column) => cellsOf(column).length > 0);
  const others = table.columns.filter((column) => column !== first && column.heading).map(({ heading }) => heading);
  if (!first || (!named && others.every(isNumber) && !countsUp(others))) {
    return report.fail(
      header,
      'a shop needs a header with a column "job" and a column for each stage, and rows below it.',
    );
  }
  if (!free.includes(first)) return undefined;
  const cells = cellsOf(first, rows).filter((cell) => !isSummaryName(cell));
  if (named || !first.heading || !cells.every(isAmount) || first.role === "id") return first;
  if (isStageName(first) || factColumns(table, chosen).includes(first) || first.unit) return undefined;
  if (cells.length > 2 && countsUp(cells)) {
    report.warn(first.place, `the column ${show(first.heading)} counts the rows, so it was read as the jobs' names.`);
  } else if (chosen) return undefined;
  else if (first.role !== "machine") {
    report.fail(
      first.place,
      `the column ${show(first.heading)} may hold job numbers or a stage's times. Head it "job", or ${NAME_STAGES}.`,
    );
  }
  return first;
}

/** Stages may have any name, so a column of amounts is one unless its heading speaks of something else. */
function isStage(column: Column, rows: readonly Row[], { confirmed }: LayoutOptions): boolean {
  const { role, index, number, heading } = column;
  if (isStageName(column)) return rows.some(({ cells }) => cells[index]) || number !== undefined && role !== "step";
  const stake = stakeOf(column);
  const isFree = !role || ["x", "y", "z"].includes(role) || (role === "job" && number !== undefined) ||
    ALSO_WORK.test(heading) || (role === "foreign" && confirmed === true);
  return isFree && (!stake || stake === "unit_time") && rows.some(({ cells }) => isAmount(cells[index]));
}

/** The stages without the columns that are named as their sums. It refuses any that may well be something else. */
function withoutDoubts(found: readonly Column[], { facts, rows }: { facts: Column[]; rows: Row[] }): Column[] {
  const refuse = (column: Column, doubt: string): never =>
    column.table.report.fail(column.place, `${doubt} Say which columns are stages with --columns.`);
  const columns = found.map((column) => ({ column, name: column.heading, values: valuesOf([column], rows) }));
  const { sure, suspect } = summariesIn(columns);
  if (suspect) refuse(suspect.column, `the column ${show(suspect.name)} seems to sum up or average the others.`);
  for (const { column } of sure) column.role = "total";
  const kept = columns.filter((one) => !sure.includes(one)), stages = kept.map(({ column }) => column);
  if (stages.length === 0) return stages;

  const isInside = ({ index }: Column): boolean => index > stages[0].index && index < stages.at(-1)!.index;
  const inside = facts.filter((column) =>
    isInside(column) && /^\p{L}{2,}$/u.test(column.heading) && column.role !== "due"
  );
  if (inside.length > 0) {
    refuse(inside[0], `a column between two stages may be one too: ${listed(inside.map(nameOf))}.`);
  }
  const machines = stages.map(({ heading }) => /^(m|machine)\W?\d+(?= )/i.exec(heading)?.[0]);
  const again = machines.findIndex((name, at) => name && machines.indexOf(name) < at);
  if (again >= 0) refuse(stages[again], `several columns speak of ${show(machines[again])}.`);
  const named = stages.filter(isStageName);
  const odd = stages.find((column) => !isStageName(column) && stakeOf(column) !== "unit_time");
  const bare = named.find(({ number }) => !number);
  if (odd && (named.length > 1 || bare)) {
    refuse(odd, `${show(odd.heading)} is not headed like ${show(named[0].heading)}, and may not be a stage.`);
  }
  if (bare && stages.length > 1) refuse(bare, `${show(bare.heading)} may be a stage or the sum of the others.`);

  const last = kept.at(-1)!;
  const others = (row: number): number => kept.reduce((sum, { values }) => sum + (values[row] || 0), -last.values[row]);
  const isLate = kept.length > 2 && rows.length > 3 && !isStageName(last.column) &&
    last.values.every((value, row) => value > others(row));
  if (isLate && !facts.some(({ role }) => role === "due")) {
    refuse(
      last.column,
      `${show(last.name)} exceeds all other times together in every row. If it holds due dates, head it "due".`,
    );
  }
  const isRoute = ({ cells }: Row): boolean =>
    countsUp(stages.map(({ index }) => cells[index]).sort((a, b) => Number(a) - Number(b)));
  if (stages.length > 2 && rows.length > 2 && rows.every(isRoute)) {
    refuse(stages[0], "each row numbers the machines, like a route. A job shop needs one row per operation.");
  }
  return stages;
}
