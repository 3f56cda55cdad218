import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { type PerturbationName, perturbedSeeds } from "../clustering/perturbed-seeds.ts";
import { InputError, show } from "../core/input-error.ts";
import { toCsv } from "../io/csv.ts";
import { writeFileAtomic } from "../io/write-file.ts";
import { flowShopText } from "../problems/formats/route-pairs.ts";
import { writeShop } from "../problems/scheduling/flexible-flow-shop/files/write-shop.ts";
import { generateShop } from "../problems/scheduling/flexible-flow-shop/generate.ts";
import { milpText } from "../problems/scheduling/flexible-flow-shop/milp/write-milp.ts";
import { taillardInstance, taillardTimes } from "../problems/scheduling/flow-shop/taillard.ts";
import { type Command, parseCall, runCommand } from "./shared/arguments.ts";
import { protectInputs } from "./shared/output-folder.ts";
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

Without --out, a file goes to standard output. Nothing that exists is replaced, unless --force is given.`;

const COMMON = { seed: "number", out: "text", force: "switch" } as const;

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
  for (const table of ["operations", "machines", "setups", "jobs"]) refuseExisting(join(out, `${table}.csv`), force);
  const ranges = {
    machines: range(machines, "--machines"),
    batchSize: range(batchSize, "--batch-size"),
    weights: range(weights, "--weights"),
  };
  const shop = generateShop({ ...options, ...ranges, dueRange });
  await writeShop(shop, out);
  const sizes = `jobs: ${shop.jobs.length}, stages: ${shop.stages.length}, machines: ${shop.machines.length}`;
  print(`Written to ${out} (${sizes})`);
}

async function permutations(args: string[]): Promise<void> {
  const sizes = { objects: "number", seeds: "number", "per-seed": "number", degree: "number" } as const;
  const flags = { ...COMMON, ...sizes, perturbation: "text", origins: "text" } as const;
  const call = parseCall(args, { help: HELP, operands: [], flags });
  const { out, force, origins, "per-seed": perSeed, perturbation, ...options } = call.flags;
  for (const path of [out, origins]) refuseExisting(path, force);
  if (out && origins && resolve(out) === resolve(origins)) {
    throw new InputError("--out and --origins must be different files.");
  }
  const data = perturbedSeeds({ ...options, perSeed, perturbation: perturbation as PerturbationName });
  await emit(data.permutations.map((order) => `${order.map((object) => object + 1).join(",")}\n`), out);
  if (origins) await writeFileAtomic(origins, toCsv([["origin"], ...data.origins.map((origin) => [origin + 1])]));
}

async function taillard(args: string[]): Promise<void> {
  const flags = { ...COMMON, name: "text", jobs: "number", machines: "number" } as const;
  // `generate taillard ta051` is what people try first.
  if (/^ta\d+$/i.test(args[0] ?? "")) args = ["--name", ...args];
  const call = parseCall(args, { help: HELP, operands: [], flags });
  const { out, force, name, ...options } = call.flags;
  refuseExisting(out, force);
  const [surplus] = name === undefined ? [] : Object.keys(options);
  if (surplus) throw new InputError(`${name} has its own size and seed. Leave out --${surplus}.`);
  const times = taillardTimes(name === undefined ? options : taillardInstance(name).settings);
  await emit([flowShopText(times)], out);
}

async function milp(args: string[]): Promise<void> {
  const flags = { makespan: "number", ...READ_FLAGS, out: "text", force: "switch" } as const;
  const call = parseCall(args, { help: HELP, operands: ["SHOP"], flags });
  const { out, force, makespan } = call.flags;
  refuseExisting(out, force);
  const problem = await readInput(call.operands[0], call.flags);
  if (out) await protectInputs([out], problem.files);
  await emit([await milpText(problem, { makespan })], out);
}

function range(text: string | undefined, flag: string): [number, number] | undefined {
  if (text === undefined) return undefined;
  const [, min, max = min] = /^(\d+)(?:(?:-|–|\.\.|,)(\d+))?$/.exec(text) ?? [];
  if (!min) throw new InputError(`${flag} must be a number or a range such as 2-4, not ${show(text)}.`);
  return [Number(min), Number(max)];
}

function refuseExisting(path: string | undefined, force: boolean | undefined): void {
  if (path && !force && existsSync(path)) throw new InputError(`${path} exists. Choose another place, or add --force.`);
}

async function emit(lines: string[], path: string | undefined): Promise<void> {
  if (path) return await writeFileAtomic(path, lines);
  for (let line = 0; line < lines.length; line += 1000) process.stdout.write(lines.slice(line, line + 1000).join(""));
}
