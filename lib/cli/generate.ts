import { existsSync } from "node:fs";
import { resolve } from "node:path";
import process from "node:process";
import { type PerturbationName, perturbedSeeds } from "../clustering/perturbed-seeds.ts";
import { InputError, show } from "../core/input-error.ts";
import { toCsv } from "../files/tables/csv.ts";
import { protectInputs } from "../files/system/output-folder.ts";
import { fileHolds, writeFilesAtomic } from "../files/system/write-file.ts";
import { flowShopText } from "../files/benchmarks/route-pairs.ts";
import { checkWritable, SHOP_FILES, writeTables } from "../files/shops/write-shop.ts";
import { generateShop } from "../shops/generators/generate-shop.ts";
import { milpText } from "../files/write-milp.ts";
import { taillardInstance, taillardTimes } from "../shops/generators/taillard.ts";
import { type Command, parseCall, runCommand } from "./shared/arguments.ts";
import { OUT_FLAGS, writeFiles } from "./shared/output-files.ts";
import { READ_FLAGS, readInput } from "./shared/problem-input.ts";
import { print } from "./shared/terminal.ts";

const HELP = `Usage: permart generate shop --out DIR [--problem 1…6] [--jobs N] [--stages N] [--machines 2-4]
                             [--batch-size 20-50] [--skipped X] [--eligible X] [--attached X] [--seed N]
                             [--tardiness T] [--due-range R] [--weights 1-5]
       permart generate permutations [--objects N] [--seeds N] [--per-seed N] [--degree N] [--perturbation NAME]
                             [--seed N] [--out FILE] [--origins FILE]
       permart generate taillard [--name ta051 | --jobs N --machines N --seed N] [--out FILE]
       permart generate milp SHOP [--makespan X] [--format NAME] [--instance NAME] [--sheet NAME]
                             [--transpose] [--objective NAME] [--out FILE]

shop          A random flexible flow shop, as a folder. --problem takes the sizes from the paper's Table 7 (default 1).
              --tardiness and --due-range give the jobs due dates around 1 − T of the given order's makespan.
permutations  The paper's perturbed seeds, one permutation per row, counted from 1. --origins writes each row's seed.
              --perturbation is near-swaps (the default), shifts, swaps or adjacent-swaps.
taillard      A flow shop from Taillard's generator, with one row of machine and time pairs per job.
milp          A flexible flow shop's mixed-integer linear program, as an LP file. It allows schedules that end by
              --makespan (default: the makespan of the given order). A lower value gives a tighter model.
              With --objective, --makespan limits that objective.

Without --out, a file goes to standard output. No file that exists is changed, unless --force is given.`;

const COMMON = { seed: "number", ...OUT_FLAGS } as const;

export const run: Command = (args) =>
  runCommand(args, { commands: { shop, permutations, taillard, milp }, kind: "kind of data", help: HELP });

async function shop(args: string[]): Promise<void> {
  const counts = { problem: "number", jobs: "number", stages: "number" } as const;
  const chances = {
    skipped: "number",
    eligible: "number",
    attached: "number",
    tardiness: "number",
    "due-range": "number",
  } as const;
  const flags = { ...COMMON, ...counts, ...chances, machines: "text", weights: "text", "batch-size": "text" } as const;
  const call = parseCall(args, { help: HELP, operands: [], flags });
  const { out, force, machines, "batch-size": batchSize, weights, "due-range": dueRange, ...options } = call.flags;
  if (out === undefined) throw new InputError("a shop is a folder, so it needs --out DIR.");
  const ranges = {
    machines: range(machines, "--machines"),
    batchSize: range(batchSize, "--batch-size"),
    weights: range(weights, "--weights"),
  };
  const shop = generateShop({ ...options, ...ranges, dueRange });
  checkWritable(shop, out);
  await writeFiles({ folder: out, names: SHOP_FILES, force }, (folder) => writeTables(shop, folder));
  const sizes = `jobs: ${shop.jobs.length}, stages: ${shop.stages.length}, machines: ${shop.machines.length}`;
  print(`Written to ${out} (${sizes})`);
}

async function permutations(args: string[]): Promise<void> {
  const sizes = { objects: "number", seeds: "number", "per-seed": "number", degree: "number" } as const;
  const flags = { ...COMMON, ...sizes, perturbation: "text", origins: "text" } as const;
  const call = parseCall(args, { help: HELP, operands: [], flags });
  const { out, force, origins, "per-seed": perSeed, perturbation, ...options } = call.flags;
  if (out && origins && resolve(out) === resolve(origins)) {
    throw new InputError("--out and --origins must be different files.");
  }
  const data = perturbedSeeds({ ...options, perSeed, perturbation: perturbation as PerturbationName });
  const rows = data.permutations.map((order) => `${order.map((object) => object + 1).join(",")}\n`);
  const files: File[] = [[out, rows]];
  if (origins) files.push([origins, [toCsv([["origin"], ...data.origins.map((origin) => [origin + 1])])]]);
  await emit(files, force);
}

async function taillard(args: string[]): Promise<void> {
  const flags = { ...COMMON, name: "text", jobs: "number", machines: "number" } as const;
  // `generate taillard ta051` is what people try first.
  if (/^ta\d+$/i.test(args[0] ?? "")) args = ["--name", ...args];
  const call = parseCall(args, { help: HELP, operands: [], flags });
  const { out, force, name, ...options } = call.flags;
  const [surplus] = name === undefined ? [] : Object.keys(options);
  if (surplus) throw new InputError(`${name} has its own size and seed. Leave out --${surplus}.`);
  const times = taillardTimes(name === undefined ? options : taillardInstance(name).settings);
  await emit([[out, [flowShopText(times)]]], force);
}

async function milp(args: string[]): Promise<void> {
  const flags = { makespan: "number", ...READ_FLAGS, ...OUT_FLAGS } as const;
  const call = parseCall(args, { help: HELP, operands: ["SHOP"], flags });
  const { out, force, makespan } = call.flags;
  const problem = await readInput(call.operands[0], call.flags);
  if (out) await protectInputs([out], problem.files);
  await emit([[out, [await milpText(problem, { makespan })]]], force);
}

function range(text: string | undefined, flag: string): [number, number] | undefined {
  if (text === undefined) return undefined;
  const [, min, max = min] = /^(\d+)(?:(?:-|–|\.\.|,)(\d+))?$/.exec(text) ?? [];
  if (!min) throw new InputError(`${flag} must be a number or a range such as 2-4, not ${show(text)}.`);
  return [Number(min), Number(max)];
}

/** A file's path and its text in pieces. Without a path it goes to standard output. */
type File = [path: string | undefined, lines: string[]];

async function emit(files: readonly File[], force: boolean | undefined): Promise<void> {
  const named = files.filter((file): file is [string, string[]] => file[0] !== undefined);
  const changed = named.filter(([path, lines]) => !fileHolds(path, lines));
  const [taken] = changed.find(([path]) => existsSync(path)) ?? [];
  if (taken && !force) throw new InputError(`${taken} exists. Choose another place, or add --force.`);
  await writeFilesAtomic(changed);
  const [, lines = []] = files.find(([path]) => path === undefined) ?? [];
  for (let line = 0; line < lines.length; line += 1000) process.stdout.write(lines.slice(line, line + 1000).join(""));
}
