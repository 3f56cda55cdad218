// Best-known values and other people's results, from a table with one row per problem.
import { parse, resolve } from "node:path";
import * as z from "zod";
import { show } from "../../core/input-error.ts";
import { parseOptions } from "../../core/options.ts";
import { isClose } from "../../core/rounding.ts";
import { counted, listed } from "../../core/wording.ts";
import { amountAt } from "../../files/tables/amounts.ts";
import { isAmount } from "../../files/tables/cell-types.ts";
import { cellsOf } from "../../files/tables/columns.ts";
import { bodyRows, type Column, findHeader, type HeadedTable, warnOfTitle } from "../../files/tables/header.ts";
import { isNumber } from "../../files/tables/parse-number.ts";
import type { Row } from "../../files/tables/read-text.ts";
import { Report } from "../../files/tables/report.ts";
import { headingKey } from "../../files/tables/roles.ts";
import { chooseSheet, readSheets } from "../../files/tables/sheets.ts";
import { openTable } from "../../files/tables/table.ts";
import type { LoadedProblem } from "./load-problem.ts";

const NAME_HEADINGS = ["problem", "instance", "name", "file"];
const RESULT_HEADINGS = ["objective", "makespan", "value"];
const VALUE_HEADINGS = ["bestknown", "bks", "best", "upperbound", "ub", "optimum", ...RESULT_HEADINGS];
const NO_VALUE = /^(|[-–—]|n\/?a)$/i;
const SHAPE = { path: z.string(), column: z.string().optional(), sheet: z.string().optional() };

/** The values by the problems' names in the plan, and a warning for the problems that have none. */
export async function readValues(
  given: unknown,
  { problems, folder, heading }: { problems: ReadonlyMap<string, LoadedProblem>; folder: string; heading?: string },
): Promise<{ values: Map<string, number>; warnings: string[] }> {
  const { path: written, column, sheet } = parseOptions(
    "The file",
    SHAPE,
    typeof given === "string" ? { path: given } : given,
  );
  const [path, report] = [resolve(folder, written), new Report()];
  const file = chooseSheet(await readSheets(path, report), { path, sheet, fit: () => 1, report });
  const table = findHeader(openTable(file, { report }));
  const at = findColumns(table, { column, heading });
  warnOfTitle(table);
  const rows = [...bodyRows(table, [at.name])];
  const values = new Map<string, number>();
  const owners = new Map<Row, string>();
  for (const [name, loaded] of problems) {
    const [row, twin] = spellings(name, loaded).map((key) =>
      rows.filter(({ cells }) => cells[at.name.index].toLowerCase() === key)
    )
      .find(({ length }) => length > 0) ?? [];
    if (twin) report.error(twin, `${show(twin.cells[at.name.index])} is on line ${row.line} too. Remove one.`);
    if (!row || NO_VALUE.test(row.cells[at.value.index] ?? "")) continue;
    if (owners.has(row)) {
      report.error(
        row,
        `this row fits both ${show(owners.get(row))} and ${show(name)}. Use these names.`,
      );
    }
    owners.set(row, name);
    values.set(name, amountAt(row, at.value, { signed: true }));
    const { bound = -Infinity, maximise } = loaded.problem;
    const cost = (maximise ? -1 : 1) * values.get(name)!;
    if (cost < bound && !isClose(cost, bound)) {
      const advice = "Give objectives, not deviations, and for the objective that the plan uses.";
      report.error(
        row,
        `${row.cells[at.value.index]} is impossible for ${show(name)}, whose bound is ${Math.abs(bound)}. ${advice}`,
      );
    }
  }
  report.check();
  const absent = [...problems.keys()].filter((name) => !values.has(name));
  if (values.size === 0) report.fail(file, `no row has a value for any of the plan's problems, ${listed(absent)}.`);
  if (absent.length > 0) {
    report.warn(file, `there is no value for ${counted(absent.length, "problem")}: ${listed(absent)}.`);
  }
  return { values, warnings: report.warnings };
}

function findColumns(
  { report, columns, header: [header] }: HeadedTable,
  { column, heading }: { column?: string; heading?: string },
): { name: Column; value: Column } {
  const headings = columns.map(({ heading }) => heading);
  if (columns.length < 2) report.fail(header, "the table needs a column of names and a column of values.");
  if (headings.slice(1).every(isNumber)) report.fail(header, 'the table needs a header, such as "problem,best_known".');
  const keys = headings.map(headingKey);
  const name = NAME_HEADINGS.map((key) => keys.indexOf(key)).find((index) => index >= 0) ?? 0;
  const others = [...keys.keys()].filter((index) => index !== name);
  const headed = (wanted: readonly string[]): number[] => others.filter((index) => wanted.includes(keys[index]));
  const unnoted = others.filter((index) => columns[index].role !== "note" || cellsOf(columns[index]).some(isAmount));
  const choices = column !== undefined
    ? [others.filter((index) => headings[index] === column), headed([headingKey(column)])]
    : [
      others,
      ...(heading === undefined ? [VALUE_HEADINGS] : [[headingKey(heading)], RESULT_HEADINGS]).map(headed),
      unnoted,
    ];
  const [value] = choices.find(({ length }) => length === 1) ??
    report.fail(
      header,
      `set "column" to the one that holds the values: ${listed(others.map((index) => headings[index]))}.`,
    );
  return { name: columns[name], value: columns[value] };
}

/** What a table may call a problem, the most exact first. */
function spellings(name: string, { problem, file }: LoadedProblem): string[] {
  const { base, name: stem } = parse(file?.path ?? "");
  const ofFile = file?.instance === undefined ? [base, stem] : [`${base}#${file.instance}`, `${stem}#${file.instance}`];
  return [name, problem.name ?? "", ...ofFile].filter(Boolean).map((text) => text.toLowerCase());
}
