import * as z from "zod";
import { checkPath, parseOptions } from "../../core/options.ts";
import { haveTerms, TERM_NAMES } from "../../shops/model/job-terms.ts";
import { checkedShop } from "../../shops/model/check-shop.ts";
import { join } from "node:path";
import { show } from "../../core/input-error.ts";
import { printWarnings } from "../../notebook/display/warnings.ts";
import { rulesLeftBehind } from "../../shops/rules/left-behind.ts";
import { toCsv } from "../tables/csv.ts";
import { type ForceOptions, writeOutput } from "../system/output-folder.ts";
import { Report } from "../tables/report.ts";
import { writeFileAtomic } from "../system/write-file.ts";
import { isFlowShop, type Shop, type ShopData } from "../../shops/model/shop.ts";
import { ANY, MACHINE_COLUMNS, nameError, OPERATION_COLUMNS, SETUP_COLUMNS } from "./columns.ts";
import { type MachineUser, machineUsers } from "./setup-rules.ts";
import { TABLE_NAMES } from "./shop-tables.ts";

/** The files that would be read as part of the shop, so that another shop's must not stay in its folder. */
export const SHOP_FILES: readonly string[] = TABLE_NAMES.flatMap((table) =>
  ["csv", "tsv", "txt", "xlsx"].map((extension) => `${table}.${extension}`)
);

/**
 * Writes a shop as the folder that `readShop` reads. A job that visits no stage would have no row, so it is written
 * with batch size 0, which has the same effect. It replaces the files of an earlier `writeShop` that nobody has edited.
 * Any other shop in the folder needs the option `force`.
 *
 * ```ts
 * import { readShop, writeShop } from "@permart/kit";
 *
 * const { shop } = await readShop("data/example-shop");
 * const folder = await Deno.makeTempDir();
 * await writeShop({ ...shop, jobs: shop.jobs.map((job) => ({ ...job, batchSize: 2 * job.batchSize })) }, folder);
 * await Deno.remove(folder, { recursive: true });
 * ```
 */
export async function writeShop(data: ShopData, folder: string, options?: ForceOptions): Promise<void> {
  checkPath(folder, "writeShop");
  const { force } = parseOptions("writeShop", { force: z.boolean().optional() }, options);
  const { shop } = checkedShop(data);
  checkWritable(shop, folder);
  await writeOutput({ folder, owner: "writeShop", names: SHOP_FILES, force }, (staging) => writeTables(shop, staging));
  printWarnings(
    rulesLeftBehind(data).map((name) =>
      `A shop's tables hold no rule. Give the rule ${show(name)} again when you read ${folder}.`
    ),
  );
}

/** Writes a shop's tables into an empty folder. */
export async function writeTables(shop: Shop, folder: string): Promise<void> {
  const machines = shop.machines.map(({ stage, name, release }) => [shop.stages[stage], name, release]);
  await writeFileAtomic(join(folder, "setups.csv"), setupsCsv(shop));
  await writeFileAtomic(join(folder, "machines.csv"), toCsv([MACHINE_COLUMNS.all, ...machines]));
  await writeFileAtomic(join(folder, "operations.csv"), operationsCsv(shop));
  if (!haveTerms(shop.jobs)) return;
  const rows = shop.jobs.map((job) => [job.name, ...TERM_NAMES.map((term) => job[term] ?? "")]);
  await writeFileAtomic(join(folder, "jobs.csv"), toCsv([["job", ...TERM_NAMES], ...rows]));
}

/** Refuses what could not be read back. */
export function checkWritable(shop: Shop, path: string): void {
  const report = new Report();

  function checkNames(kind: string, names: readonly string[]): void {
    const seen = new Set<string>();
    for (const name of names.map((name) => name.trim().normalize())) {
      const error = seen.has(name) ? `${kind} ${show(name)} appears twice. Rename one.` : nameError(kind, name);
      if (error) report.error({ path }, error);
      seen.add(name);
    }
  }

  if (!isFlowShop(shop) || shop.machines.some(({ breaks }) => breaks)) {
    report.fail({ path }, "these tables hold only a shop without breaks whose jobs pass the stages in their order.");
  }
  checkNames("stage", shop.stages);
  checkNames("job", shop.jobs.map(({ name }) => name));
  for (const stage of shop.stages.keys()) {
    const names = shop.machines.filter((machine) => machine.stage === stage).map(({ name }) => name);
    if (names.length === 0) report.error({ path }, `stage ${show(shop.stages[stage])} has no machine.`);
    checkNames("machine", names);
  }
  if (shop.jobs.length === 0 || shop.stages.length === 0) report.error({ path }, "a shop needs a job and a stage.");
  report.check();
  let rows = 0;
  for (const users of machineUsers(shop)) {
    for (const user of users) rows += sameAfterAll(user, users) === undefined ? users.length : 2;
  }
  report.checkLimits({ path }, { "setup row": rows });
}

function* operationsCsv({ stages, machines, jobs }: Shop): Generator<string, void> {
  yield toCsv([OPERATION_COLUMNS.all]);
  for (const { name, batchSize, operations } of jobs) {
    const rows = operations.flatMap(({ stage, attached, choices }) =>
      choices.map(({ machine, unitTime }) => {
        return [name, batchSize, stages[stage], attached ? "attached" : "detached", machines[machine].name, unitTime];
      })
    );
    yield toCsv(rows.length > 0 ? rows : [[name, 0, stages[machines[0].stage], "attached", machines[0].name, 0]]);
  }
}

function* setupsCsv(shop: Shop): Generator<string, void> {
  yield toCsv([SETUP_COLUMNS.all]);
  for (const [machine, users] of machineUsers(shop).entries()) {
    const where = [shop.stages[shop.machines[machine].stage], shop.machines[machine].name];
    for (const user of users) {
      const { job, choice } = user;
      const { name } = shop.jobs[job];
      const same = sameAfterAll(user, users);
      const after = same !== undefined ? [[...where, ANY, name, same]] : users.filter((other) => other.job !== job)
        .map((other) => [...where, shop.jobs[other.job].name, name, choice.setupAfter[other.job]]);
      yield toCsv([[...where, "", name, choice.firstSetup], ...after]);
    }
  }
}

/** The setup of a job on a machine, when no previous job changes it and so one `*` row can stand for several. */
function sameAfterAll({ job, choice: { setupAfter } }: MachineUser, users: readonly MachineUser[]): number | undefined {
  if (users.length < 3) return undefined;
  const time = setupAfter[users[users[0].job === job ? 1 : 0].job];
  return users.every((other) => other.job === job || setupAfter[other.job] === time) ? time : undefined;
}
