import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { InputError, show } from "../core/input-error.ts";
import { lookUp } from "../core/names.ts";
import { toCsv } from "../io/csv.ts";
import { writeFileAtomic } from "../io/write-file.ts";
import { type PerturbationName, perturbedSeeds } from "../clustering/perturbed-seeds.ts";
import { writeShop } from "../problems/scheduling/flexible-flow-shop/files/write-shop.ts";
import { generateShop } from "../problems/scheduling/flexible-flow-shop/generate.ts";
import { taillardInstance } from "../problems/scheduling/flow-shop/taillard.ts";
import { taillardTimes } from "../problems/scheduling/flow-shop/taillard-times.ts";
import { flowShopText } from "../problems/formats/flow-shop-pairs.ts";
import { milpText } from "../problems/scheduling/flexible-flow-shop/milp/write-milp.ts";
import { parseCall } from "./arguments.ts";
import { readInput } from "./problem-input.ts";
import { protectInputs } from "./user-path.ts";

const HELP = `Usage: permart generate shop --out DIR [--problem 1…6] [--jobs N] [--stages N] [--machines 2-4]
                             [--batch-size 20-50] [--skipped X] [--eligible X] [--attached X] [--seed N]
       permart generate permutations [--objects N] [--seeds N] [--per-seed N] [--degree N] [--perturbation NAME]
                             [--seed N] [--out FILE] [--origins FILE]
       permart generate taillard [--name ta051 | --jobs N --machines N --seed N] [--out FILE]
       permart generate milp SHOP [--makespan X] [--format NAME] [--instance NAME] [--out FILE]

shop          A random flexible flow shop, as a folder. --problem takes the sizes from the paper's Table 7 (default 1).
permutations  The paper's perturbed seeds, one permutation a row, from 1. --origins writes each row's seed.
              --perturbation is near-swaps (the default), shifts, swaps or adjacent-swaps.
taillard      A flow shop from Taillard's generator: a row a job of machine and time pairs.
milp          A flexible flow shop's MILP as an LP file, for the schedules of up to --makespan (default: the given
              order's). A good schedule's makespan makes it tighter.

Without --out, a file goes to standard output. Nothing that exists is replaced, unless --force is given.`;

const COMMON = { seed: "number", out: "text", force: "switch" } as const;

/** `permart generate`. Returns the exit status. */
export async function run([kind, ...args]: string[]): Promise<number> {
  if (kind === undefined) {
    throw new InputError("say what to generate: shop, permutations, taillard or milp. See --help.");
  }
  if (kind === "--help" || kind === "-h") console.log(HELP);
  else await lookUp({ shop, permutations, taillard, milp }, kind, "kind")(args);
  return 0;
}

async function shop(args: string[]): Promise<void> {
  const sizes = {
    problem: "number",
    jobs: "number",
    stages: "number",
    machines: "text",
    "batch-size": "text",
  } as const;
  const flags = { ...COMMON, ...sizes, skipped: "number", eligible: "number", attached: "number" } as const;
  const call = parseCall(args, { help: HELP, operands: [], flags });
  if (!call) return;
  const { out, force, machines, "batch-size": batchSize, ...options } = call.flags;
  if (out === undefined) throw new InputError("a shop is a folder, so it needs --out DIR.");
  for (const table of ["operations", "machines", "setups"]) refuseExisting(join(out, `${table}.csv`), force);
  const made = generateShop({
    ...options,
    machines: range(machines, "--machines"),
    batchSize: range(batchSize, "--batch-size"),
  });
  await writeShop(made, out);
  console.log(
    `Written to ${out} (jobs: ${made.jobs.length}, stages: ${made.stages.length}, machines: ${made.machines.length})`,
  );
}

async function permutations(args: string[]): Promise<void> {
  const sizes = { objects: "number", seeds: "number", "per-seed": "number", degree: "number" } as const;
  const flags = { ...COMMON, ...sizes, perturbation: "text", origins: "text" } as const;
  const call = parseCall(args, { help: HELP, operands: [], flags });
  if (!call) return;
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
  const call = parseCall(/^ta\d+$/i.test(args[0] ?? "") ? ["--name", ...args] : args, {
    help: HELP,
    operands: [],
    flags,
  });
  if (!call) return;
  const { out, force, name, ...options } = call.flags;
  refuseExisting(out, force);
  const [surplus] = name === undefined ? [] : Object.keys(options);
  if (surplus) throw new InputError(`${name} has its own size and seed. Leave out --${surplus}.`);
  const times = taillardTimes(name === undefined ? options : taillardInstance(name).settings);
  await emit([flowShopText(times)], out);
}

async function milp(args: string[]): Promise<void> {
  const flags = { makespan: "number", format: "text", instance: "text", out: "text", force: "switch" } as const;
  const call = parseCall(args, { help: HELP, operands: ["SHOP"], flags });
  if (!call) return;
  const { out, force, format, instance, makespan } = call.flags;
  refuseExisting(out, force);
  const problem = await readInput(call.operands[0], { format, instance });
  if (out) await protectInputs([out], problem.files);
  await emit([await milpText(problem, { makespan })], out);
}

function range(text: string | undefined, flag: string): [number, number] | undefined {
  if (text === undefined) return undefined;
  const [, least, most = least] = /^(\d+)(?:(?:-|–|\.\.|,)(\d+))?$/.exec(text) ?? [];
  if (!least) throw new InputError(`${flag} must be a number or a range such as 2-4, not ${show(text)}.`);
  return [Number(least), Number(most)];
}

function refuseExisting(path: string | undefined, force: boolean | undefined): void {
  if (path && !force && existsSync(path)) throw new InputError(`${path} exists. Choose another place, or add --force.`);
}

async function emit(lines: string[], path: string | undefined): Promise<void> {
  if (path) return await writeFileAtomic(path, lines);
  for (let line = 0; line < lines.length; line += 1000) process.stdout.write(lines.slice(line, line + 1000).join(""));
}
