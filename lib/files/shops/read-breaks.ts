import { type Machine, NO_STAGE } from "../../shops/model/shop.ts";
import type { TimeScale } from "../tables/amounts.ts";
import { cellAt, leaveOutOthers, namedColumns } from "../tables/columns.ts";
import { bodyRows, type HeadedTable } from "../tables/header.ts";
import { ANY } from "./layout.ts";
import type { MachineIndex } from "./machines.ts";

/** Gives the machines the breaks in breaks.csv. `*` is every machine of the row's stage, or of the shop if it names none. */
export function readBreaks(
  table: HeadedTable,
  { machines, index, scale }: { machines: readonly Machine[]; index: MachineIndex; scale: TimeScale },
): void {
  const { report } = table;
  const at = namedColumns(table, ["machine", "start", "end"], ["stage"]);
  leaveOutOthers(table, Object.values(at), { harmless: ["unit_time"] });
  const lists = machines.map((): { start: number; end: number }[] => []);
  let count = 0;
  for (const row of bodyRows(table, Object.values(at))) {
    const [written, name] = [at.stage && row.cells[at.stage.index], row.cells[at.machine.index]];
    const [start, end] = [at.start, at.end].map((column) => scale.timeAt(row, column));
    if (end < start) report.error(cellAt(row, at.end), `the break ends at ${end}, before its start at ${start}.`);
    const stage = !written || written === ANY ? NO_STAGE : index.stage(written, row);
    if (stage === undefined) continue;
    const covered = name === ANY
      ? lists.filter((_, machine) => stage === NO_STAGE || machines[machine].stage === stage)
      : [lists[index.machine(name, row, stage)!] ?? []];
    for (const list of covered) list.push({ start, end });
    report.checkLimits(row, { break: count += covered.length });
  }
  lists.forEach((breaks, machine) => breaks.length > 0 && Object.assign(machines[machine], { breaks }));
}
