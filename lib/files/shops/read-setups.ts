import { nameIndex } from "../tables/name-index.ts";
import { namedColumns } from "../tables/named-columns.ts";
import type { TextFile } from "../tables/read-text.ts";
import type { Report } from "../tables/report.ts";
import { countLines } from "../tables/split-rows.ts";
import type { Shop } from "../../shops/model/shop.ts";
import { ANY, SETUP_COLUMNS } from "./columns.ts";
import type { MachineIndex } from "./machines.ts";
import { FIRST, SetupRules, WILDCARD } from "./setup-rules.ts";

/** Reads setups.csv. Rows about a machine that the job cannot use are checked, and then left out. */
export function readSetups(
  file: TextFile,
  { shop, index, report }: { shop: Shop; index: MachineIndex; report: Report },
): SetupRules {
  let lines = 0;
  for (const block of file.blocks()) lines += countLines(block);
  report.checkLimits(file, { "setup row": lines - 1 });
  const { at, rows, amount } = namedColumns(file, SETUP_COLUMNS, report);
  const findJob = nameIndex(shop.jobs.map(({ name }) => name), { kind: "job", among: "in operations.csv", report });
  const usable = shop.jobs.map(({ operations }) =>
    new Set(operations.flatMap(({ choices }) => choices.map(({ machine }) => machine)))
  );

  const rules = new SetupRules(lines);
  for (const row of rows) {
    const { cells, line } = row;
    if (cells[at.stage] === ANY) {
      report.error(row, `stage cannot be "${ANY}". Write a row for each stage.`);
      continue;
    }
    const stage = index.stage(cells[at.stage], row);
    const findMachine = stage === undefined ? undefined : index.machine[stage];
    const machine = cells[at.machine] === ANY ? WILDCARD : findMachine?.(cells[at.machine], row);
    const before = cells[at.previous_job];
    const previous = before === "" ? FIRST : before === ANY ? WILDCARD : findJob(before, row);
    const job = cells[at.job] === ANY ? WILDCARD : findJob(cells[at.job], row);
    const time = amount(row, at.setup_time);
    if (stage === undefined || machine === undefined || previous === undefined || job === undefined) continue;
    if (Number.isNaN(time) || (machine !== WILDCARD && job !== WILDCARD && !usable[job].has(machine))) continue;
    rules.add({ stage, machine, job }, { previous, time, line });
  }

  for (const [earlier, later] of rules.repeats()) {
    const [was, is] = [rules.time[earlier], rules.time[later]];
    const error = was === is ? `this row repeats` : `setup_time ${is} contradicts the ${was} for the same setup on`;
    report.error({ path: file.path, line: rules.line[later] }, `${error} line ${rules.line[earlier]}. Remove one row.`);
  }
  return rules;
}
