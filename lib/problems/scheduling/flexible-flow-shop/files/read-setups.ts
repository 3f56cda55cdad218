import { nameIndex } from "../../../../io/name-index.ts";
import { namedColumns } from "../../../../io/named-columns.ts";
import type { TextFile } from "../../../../io/read-text.ts";
import type { Report } from "../../../../io/report.ts";
import { countLines } from "../../../../io/split-rows.ts";
import type { Shop } from "../../shop.ts";
import { ANY, SETUP_COLUMNS } from "./columns.ts";
import type { FloorIndex } from "./floor-index.ts";
import { checkLimit } from "../../../../io/limits.ts";
import { FIRST, SetupRules, WILD } from "./setup-rules.ts";

/** Reads setups.csv. Rows about a machine that the job cannot use are checked, and then left out. */
export function readSetups(
  file: TextFile,
  { shop, index, report }: { shop: Shop; index: FloorIndex; report: Report },
): SetupRules {
  let lines = 0;
  for (const block of file.blocks()) lines += countLines(block);
  checkLimit(lines - 1, { of: "setup row", place: file, report });
  const { at, rows, amount } = namedColumns(file, { columns: SETUP_COLUMNS, report });
  const findJob = nameIndex(shop.jobs.map(({ name }) => name), { kind: "job", among: "in operations.csv", report });
  const usable = shop.jobs.map(({ operations }) =>
    new Set(operations.flatMap(({ choices }) => choices.map(({ machine }) => machine)))
  );

  const rules = new SetupRules(lines);
  for (const row of rows) {
    const { cells, line } = row;
    if (cells[at.stage] === ANY) {
      report.fault(row, `stage cannot be "${ANY}". Write a row for each stage.`);
      continue;
    }
    const stage = index.stage(cells[at.stage], row);
    const machine = cells[at.machine] === ANY
      ? WILD
      : stage === undefined
      ? undefined
      : index.machine[stage](cells[at.machine], row);
    const before = cells[at.previous_job];
    const previous = before === "" ? FIRST : before === ANY ? WILD : findJob(before, row);
    const job = cells[at.job] === ANY ? WILD : findJob(cells[at.job], row);
    const time = amount(row, at.setup_time);
    if (stage === undefined || machine === undefined || previous === undefined || job === undefined) continue;
    if (Number.isNaN(time) || (machine !== WILD && job !== WILD && !usable[job].has(machine))) continue;
    rules.add({ stage, machine, job }, { previous, time, line });
  }

  for (const [earlier, later] of rules.repeats()) {
    const [was, is] = [rules.time[earlier], rules.time[later]];
    const fault = was === is ? `this row repeats` : `setup_time ${is} contradicts the ${was} for the same setup on`;
    report.fault({ path: file.path, line: rules.line[later] }, `${fault} line ${rules.line[earlier]}. Remove one row.`);
  }
  return rules;
}
