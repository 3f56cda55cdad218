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
import { type Flag, flag, parseCall, type Run, runCommand } from "./shared/arguments.ts";
import { outFlags, writeFiles } from "./shared/output-files.ts";
import { PROBLEM, READ_FLAGS, readInput } from "./shared/problem-input.ts";
import { print } from "./shared/terminal.ts";

export const run: Run = (args) =>
  runCommand(args, {
    name: "permart generate",
    about: "Makes data. Each command has its own --help. No file that exists is changed, unless --force is given.",
    kind: "kind of data",
    commands: {
      shop: ["A random flexible flow shop, as a folder.", shop],
      permutations: ["The paper's perturbed seeds.", permutations],
      taillard: ["A flow shop from Taillard's generator.", taillard],
      milp: ["A shop's mixed-integer linear program.", milp],
    },
  });

const SEED = { seed: flag.number("N", "The seed of all random choices. Default 1.") };
const TO_FILE = outFlags("FILE", "Where it goes. Default: standard output.");

async function shop(args: string[]): Promise<void> {
  const { out, force, ...options } = parseCall(args, {
    name: "permart generate shop",
    about: "Writes a random flexible flow shop as a folder. A RANGE is written like 2-4.",
    flags: {
      problem: flag.number("N", "Take the sizes from this problem of the paper's Table 7, from 1 to 6. Default 1."),
      jobs: flag.number("N", "The number of jobs."),
      stages: flag.number("N", "The number of stages."),
      machines: range("The number of machines at a stage."),
      batchSize: range("The number of parts in a job."),
      skipped: flag.number("X", "The chance that a job skips a stage. Default 0.15."),
      eligible: flag.number("X", "The chance that a machine can do a job. Default 0.85."),
      attached: flag.number("X", "The chance that a setup needs the job to be present. Default 0.5."),
      tardiness: flag.number(
        "T",
        "Give the jobs due dates around 1 − T of the given order's makespan. Default 0.4 with --due-range.",
      ),
      dueRange: flag.number(
        "R",
        "The width of the due dates' range, as a share of that makespan. Default 0.6 with --tardiness.",
      ),
      weights: range("The jobs' weights."),
      ...SEED,
      ...outFlags("DIR", "The shop's folder. Required."),
    },
  }).flags;
  if (out === undefined) throw new InputError("a shop is a folder, so it needs --out DIR.");
  const shop = generateShop(options);
  checkWritable(shop, out);
  await writeFiles({ folder: out, names: SHOP_FILES, force }, (folder) => writeTables(shop, folder));
  const sizes = `jobs: ${shop.jobs.length}, stages: ${shop.stages.length}, machines: ${shop.machines.length}`;
  print(`Written to ${out} (${sizes})`);
}

async function permutations(args: string[]): Promise<void> {
  const { out, force, origins, perturbation, ...options } = parseCall(args, {
    name: "permart generate permutations",
    about: "Writes the paper's perturbed seeds, one permutation per row, counted from 1.",
    flags: {
      objects: flag.number("N", "The length of a permutation. Default 40."),
      seeds: flag.number("N", "The number of seed permutations. Default 5."),
      perSeed: flag.number("N", "The number of rows made from each. Default 500."),
      degree: flag.number("N", "How strongly a row is perturbed. Default 4."),
      perturbation: flag.text("NAME", "near-swaps (the default), shifts, swaps or adjacent-swaps."),
      origins: flag.text("FILE", "Also write each row's seed."),
      ...SEED,
      ...TO_FILE,
    },
  }).flags;
  if (out && origins && resolve(out) === resolve(origins)) {
    throw new InputError("--out and --origins must be different files.");
  }
  const data = perturbedSeeds({ ...options, perturbation: perturbation as PerturbationName });
  const rows = data.permutations.map((order) => `${order.map((object) => object + 1).join(",")}\n`);
  const files: File[] = [[out, rows]];
  if (origins) files.push([origins, [toCsv([["origin"], ...data.origins.map((origin) => [origin + 1])])]]);
  await emit(files, force);
}

async function taillard(args: string[]): Promise<void> {
  // `generate taillard ta051` is what people try first.
  if (/^ta\d+$/i.test(args[0] ?? "")) args = ["--name", ...args];
  const { out, force, name, ...options } = parseCall(args, {
    name: "permart generate taillard",
    about: "Writes a flow shop from Taillard's generator, with one row of machine and time pairs per job.",
    flags: {
      name: flag.text("NAME", "One of ta001 to ta120, which has its own size and seed."),
      jobs: flag.number("N", "The number of jobs. Default 20."),
      machines: flag.number("N", "The number of machines. Default 5."),
      ...SEED,
      ...TO_FILE,
    },
  }).flags;
  const [surplus] = name === undefined ? [] : Object.keys(options);
  if (surplus) throw new InputError(`${name} has its own size and seed. Leave out --${surplus}.`);
  const times = taillardTimes(name === undefined ? options : taillardInstance(name).settings);
  await emit([[out, [flowShopText(times)]]], force);
}

async function milp(args: string[]): Promise<void> {
  const call = parseCall(args, {
    name: "permart generate milp",
    about: "Writes a shop's mixed-integer linear program as an LP file.",
    operands: { "<SHOP>": PROBLEM },
    flags: {
      makespan: flag.number("X", "A limit on the objective; lower gives a tighter model. Default: the given order's."),
      ...READ_FLAGS,
      ...TO_FILE,
    },
  });
  const { out, force, makespan } = call.flags;
  const problem = await readInput(call.operands[0], call.flags);
  if (out) await protectInputs([out], problem.files);
  await emit([[out, [await milpText(problem, { makespan })]]], force);
}

function range(help: string): Flag<[number, number]> {
  function read(text: string, name: string): [number, number] {
    const [, min, max = min] = /^(\d+)(?:(?:-|–|\.\.|,)(\d+))?$/.exec(text) ?? [];
    if (!min) throw new InputError(`${name} must be a number or a range such as 2-4, not ${show(text)}.`);
    return [Number(min), Number(max)];
  }
  return { value: "RANGE", help, read };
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
