import type { TextFile } from "../../../../io/read-text.ts";
import type { Report } from "../../../../io/report.ts";
import type { Shop } from "../../shop.ts";
import { applySetups } from "./apply-setups.ts";
import { buildJobs } from "./build-jobs.ts";
import { floorIndex } from "./floor-index.ts";
import { implyFloor } from "./imply-floor.ts";
import { readMachines } from "./read-machines.ts";
import { readOperations } from "./read-operations.ts";
import { readSetups } from "./read-setups.ts";

/** The files of a shop's folder. */
export interface ShopTables {
  /** operations.csv. */
  operations: TextFile;
  /** machines.csv. */
  machines?: TextFile;
  /** setups.csv. */
  setups?: TextFile;
}

/** The shop that these files describe. It throws the faults of all of them at once. */
export function shopFromTables({ operations, machines, setups }: ShopTables, report: Report): Shop {
  const rowsByJob = [...readOperations(operations, report).values()];
  const floor = machines ? readMachines(machines, report) : implyFloor(rowsByJob, report);
  const index = floorIndex(floor, { source: machines ? "machines.csv" : "operations.csv", report });
  const shop: Shop = { ...floor, jobs: buildJobs(rowsByJob, { index, report }) };
  if (setups) applySetups(shop, { rules: readSetups(setups, { shop, index, report }), path: setups.path, report });
  report.check();
  return shop;
}
