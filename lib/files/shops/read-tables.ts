// Puts a shop together from its main table and any others.
import { usualKind } from "../../shops/kinds/usual-kind.ts";
import type { Shop } from "../../shops/model/shop.ts";
import type { Problem } from "../../search/interfaces.ts";
import { timeScale } from "../tables/amounts.ts";
import { nameOf } from "../tables/columns.ts";
import { findHeader, type HeadedTable } from "../tables/header.ts";
import { visible } from "../tables/sheets.ts";
import { openTable } from "../tables/table.ts";
import { applySetups } from "./apply-setups.ts";
import { buildJobs, checkJobNames } from "./build-jobs.ts";
import { readJobs } from "./job-facts.ts";
import type { Layout, LayoutOptions } from "./layout.ts";
import { indexMachines, inferMachines, type Machinery, readMachines } from "./machines.ts";
import { readBreaks } from "./read-breaks.ts";
import { readSetups } from "./read-setups.ts";
import { rowPerJob } from "./row-per-job.ts";
import { listsOperations, rowPerOperation } from "./row-per-operation.ts";
import { listsRoutes, rowPerRoute } from "./row-per-route.ts";
import type { Companions } from "./shop-tables.ts";

interface ShopRequest extends LayoutOptions {
  name: string;
  companions?: Companions;
  /** Default: the one that the columns' roles show. */
  layout?: (table: HeadedTable, options: LayoutOptions) => Layout;
}

const TIME_ROLES: readonly unknown[] = ["release", "due", "setup_time", "start", "end"];

/** The problem that a shop's tables describe. It throws the errors of all of them at once. */
export function shopFromTables(
  main: HeadedTable,
  request: ShopRequest,
): Problem & { layout: string; columns: string[] } {
  const { report } = main;
  const { layout: layoutOf = listsRoutes(main) ? rowPerRoute : listsOperations(main) ? rowPerOperation : rowPerJob } =
    request;
  const layout = layoutOf(main, request);
  const tables: Partial<Record<keyof Companions, HeadedTable>> = Object.fromEntries(
    Object.entries(request.companions ?? {}).map((
      [name, file],
    ) => [name, findHeader(openTable(visible(file, report), { report }))]),
  );
  // In a table of setups, a column "time" holds those.
  for (const column of tables.setups?.columns ?? []) if (column.role === "unit_time") column.role = "setup_time";
  const moments = Object.values(tables).flatMap(({ columns }) =>
    columns.filter(({ role }) => TIME_ROLES.includes(role))
  );
  const scale = timeScale(layout.durations, [...layout.otherTimes, ...moments]);

  const jobs = layout.read(scale);
  if (jobs.length === 0) report.fail(main.header[0], "there are no jobs below the header.");
  const named = new Set(tables.jobs && readJobs(tables.jobs, jobs, scale));
  const staged = layout.stages !== undefined || jobs[0].rows[0]?.stage !== undefined;
  const machinery: Machinery = tables.machines
    ? readMachines(tables.machines, { staged, scale })
    : layout.stages
    ? { stages: layout.stages, machines: layout.stages.map((name, stage) => ({ name, stage, release: 0 })) }
    : inferMachines(jobs, report);
  const index = indexMachines(machinery, tables.machines ? "in the table of machines" : "among the operations", report);
  const shop: Shop = {
    ...machinery,
    jobs: buildJobs(jobs, { machinery, index, report }),
    ...jobs[0].anyRoute && { anyRoute: true },
  };
  if (tables.setups) {
    const { path } = tables.setups.file;
    if (jobs[0].rows[0]?.setup !== undefined) {
      report.fail({ path }, "the operations have a column of setups too. Keep one or the other.");
    }
    applySetups(shop, { rules: readSetups(tables.setups, { shop, jobs, index, scale, named }), path, report });
  }
  if (tables.breaks) readBreaks(tables.breaks, { machines: shop.machines, index, scale });
  if (layoutOf === rowPerOperation) checkJobNames(jobs, named, report);
  report.check();
  return Object.assign(usualKind(shop)(shop, { name: request.name }), {
    layout: layout.description + (scale.unit ? `; times in ${scale.unit.name}` : ""),
    columns: layout.durations.map(nameOf),
  });
}
