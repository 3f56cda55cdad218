import { show } from "../../../../core/input-error.ts";
import { namedColumns } from "../../../../io/named-columns.ts";
import { parseNumber } from "../../../../io/parse-number.ts";
import type { TextFile } from "../../../../io/read-text.ts";
import type { Report } from "../../../../io/report.ts";
import { listed } from "../../../../core/wording.ts";
import type { Shop } from "../../shop.ts";
import { MACHINE_COLUMNS, nameFault } from "./columns.ts";
import { checkLimit } from "../../../../io/limits.ts";

/** A shop without its jobs. */
export type Floor = Pick<Shop, "stages" | "machines">;

/** Reads machines.csv, whose rows fix the order of the stages and of each stage's machines. */
export function readMachines(file: TextFile, report: Report): Floor {
  const { at, rows, amount } = namedColumns(file, { columns: MACHINE_COLUMNS, report });
  const byStage = new Map<string, Map<string, { release: number; line: number }>>();
  let count = 0;
  for (const row of rows) {
    const [stage, name] = [row.cells[at.stage], row.cells[at.machine]];
    const release = at.release < 0 ? 0 : amount(row, at.release);
    const earlier = byStage.get(stage)?.get(name);
    const fault = nameFault("stage", stage) ?? nameFault("machine", name) ??
      (earlier && `machine ${show(name)} of stage ${show(stage)} is already on line ${earlier.line}. Remove one row.`);
    if (fault) report.fault(row, fault);
    else byStage.set(stage, (byStage.get(stage) ?? new Map()).set(name, { release, line: row.line }));
    checkLimit(++count, { of: "machine", place: row, report });
    checkLimit(byStage.size, { of: "stage", place: row, report });
  }
  if (byStage.size === 0) report.fail(file, "there are no machines below the header. Add them, or remove the file.");

  const stages = [...byStage.keys()];
  if (stages.some((stage, index) => index > 0 && parseNumber(stage) < parseNumber(stages[index - 1]))) {
    report.warn(file, `jobs visit the stages in the order of these rows, not of their numbers: ${listed(stages)}.`);
  }
  const machines = [...byStage.values()].flatMap((named, stage) =>
    [...named].map(([name, { release }]) => ({ name, stage, release }))
  );
  return { stages, machines };
}
