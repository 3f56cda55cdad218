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
import { isFlowShop, NO_STAGE, type Shop, type ShopData } from "../../shops/model/shop.ts";
import { ANY, nameError } from "./layout.ts";
import { type MachineUser, machineUsers, returningJobs } from "./setup-rules.ts";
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

type Cells = (string | number)[];

/** Writes a shop's tables into an empty folder. */
export async function writeTables(shop: Shop, folder: string): Promise<void> {
  const heading = whereOf(shop),
    all = shop.machines.map((machine, index) => ({ ...machine, where: whereOf(shop, index) }));
  await writeFileAtomic(join(folder, "setups.csv"), setupsCsv(shop));
  await writeFileAtomic(
    join(folder, "machines.csv"),
    toCsv([[...heading, "release"], ...all.map(({ where, release }) => [...where, release])]),
  );
  await writeFileAtomic(join(folder, "operations.csv"), operationsCsv(shop));
  const breaks = all.flatMap(({ where, breaks = [] }) => breaks.map(({ start, end }) => [...where, start, end]));
  if (breaks.length > 0) {
    await writeFileAtomic(join(folder, "breaks.csv"), toCsv([[...heading, "start", "end"], ...breaks]));
  }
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

  checkNames("stage", shop.stages);
  checkNames("job", shop.jobs.map(({ name }) => name));
  for (const stage of shop.stages.length > 0 ? shop.stages.keys() : [NO_STAGE]) {
    const names = shop.machines.filter((machine) => machine.stage === stage).map(({ name }) => name);
    if (names.length === 0 && stage !== NO_STAGE) {
      report.error({ path }, `stage ${show(shop.stages[stage])} has no machine.`);
    }
    checkNames("machine", names);
  }
  if (shop.jobs.length === 0 || shop.machines.length === 0) report.error({ path }, "a shop needs a job and a machine.");
  report.check();
  let rows = 0;
  for (const users of machineUsers(shop)) {
    for (const user of users) rows += sameAfterAll(user, users) === undefined ? users.length : 2;
  }
  report.checkLimits({ path }, { "setup row": rows });
}

/** The cells that name a machine, with its stage if the shop has stages. Without a machine, they are the headings. */
function whereOf({ stages, machines }: Shop, machine?: number): Cells {
  const cells = machine === undefined
    ? ["stage", "machine"]
    : [stages[machines[machine].stage], machines[machine].name];
  return stages.length > 0 ? cells : cells.slice(1);
}

function* operationsCsv(shop: Shop): Generator<string, void> {
  const hasSteps = !isFlowShop(shop);
  const cells = (job: Cells, step: string | number, where: Cells, [type, time, anyRoute]: Cells): Cells => [
    ...job,
    ...hasSteps ? [step] : [],
    ...where.toSpliced(-1, 0, type),
    time,
    ...shop.anyRoute ? [anyRoute] : [],
  ];
  yield toCsv([cells(["job", "batch_size"], "step", whereOf(shop), ["setup_type", "unit_time", "any_route"])]);
  for (const { name, batchSize, operations } of shop.jobs) {
    const rows = operations.flatMap(({ attached, choices }, step) =>
      choices.map(({ machine, unitTime }) =>
        cells([name, batchSize], step + 1, whereOf(shop, machine), [
          attached ? "attached" : "detached",
          unitTime,
          "yes",
        ])
      )
    );
    yield toCsv(rows.length > 0 ? rows : [cells([name, 0], 1, whereOf(shop, 0), ["attached", 0, "yes"])]);
  }
}

function* setupsCsv(shop: Shop): Generator<string, void> {
  const byMachine = machineUsers(shop);
  // Only the step tells two visits to one machine apart.
  const hasSteps = byMachine.some((users) => returningJobs(users).size > 0);
  yield toCsv([[...whereOf(shop), "previous_job", "job", ...hasSteps ? ["step"] : [], "setup_time"]]);
  for (const [machine, users] of byMachine.entries()) {
    const [where, returning] = [whereOf(shop, machine), returningJobs(users)];
    const jobs = [...new Set(users.map(({ job }) => job))];
    for (const user of users) {
      const { job, step, choice } = user;
      const row = (
        previous: string,
        time: number,
      ): Cells => [...where, previous, shop.jobs[job].name, ...hasSteps ? [step + 1] : [], time];
      const same = sameAfterAll(user, users);
      const after = same !== undefined ? [row(ANY, same)] : jobs.filter((other) => other !== job || returning.has(job))
        .map((other) => row(shop.jobs[other].name, choice.setupAfter[other]));
      yield toCsv([row("", choice.firstSetup), ...after]);
    }
  }
}

/** The setup of an operation on a machine, when no previous job changes it and so one `*` row can stand for several. */
function sameAfterAll(user: MachineUser, users: readonly MachineUser[]): number | undefined {
  if (users.length < 3) return undefined;
  const { setupAfter } = user.choice, time = setupAfter[users[users[0] === user ? 1 : 0].job];
  return users.every((other) => other === user || setupAfter[other.job] === time) ? time : undefined;
}
