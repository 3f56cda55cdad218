// Cases in which a search or a command could be far worse than usual. Each ratio is to a reference from the same run.
import { join } from "node:path";
import { mean } from "simple-statistics";
import * as kit from "../../lib/mod.ts";
import { type BenchRow, outputOf } from "./row.ts";

/** With 0 workers, their number is the default. */
const objectiveOf = async (
  problem: kit.Problem | kit.Shop,
  seconds: number,
  workers: number = 1,
  seed: number = 1,
): Promise<number> => (await kit.solve(problem, { seconds, seed, ...workers > 0 && { workers } })).objective;
const seeds = [1, 2, 3];

/** Ratios of objectives and of times, so lower is better. */
export async function benchWeakSpots(): Promise<BenchRow[]> {
  const folder = await Deno.makeTempDir();
  try {
    return [await oneTable(folder), ...await largeTours(), ...await manyJobs(), await manyClusters(folder)];
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

async function meanRatio(ratioFor: (seed: number) => Promise<number>): Promise<Omit<BenchRow, "work">> {
  const ratios: number[] = [];
  for (const seed of seeds) ratios.push(await ratioFor(seed));
  return { measured: ratios.map((ratio) => ratio.toFixed(4)).join(", "), ratio: mean(ratios) };
}

async function oneTable(folder: string): Promise<BenchRow> {
  const measured = await meanRatio(async (seed) => {
    const [times, path] = [kit.taillardTimes({ jobs: 100, machines: 20, seed }), join(folder, "shop.csv")];
    const header = ["job", ...times[0].map((_, machine) => `M${machine + 1}`)];
    await Deno.writeTextFile(path, [header, ...times.map((row, job) => [`J${job + 1}`, ...row])].join("\n"));
    return await objectiveOf(await kit.readProblem(path), 2) / await objectiveOf(kit.permutationFlowShop({ times }), 2);
  });
  return { work: "Makespan of a 100 × 20 flow shop as one table, against a flow shop's, 2 s", ...measured };
}

async function largeTours(): Promise<BenchRow[]> {
  const random = new kit.Random(2);
  const centres = Array.from({ length: 100 }, () => [random.next(), random.next()]);
  const cities = (count: number, place: () => number[]): kit.Problem =>
    kit.travellingSalesman({ coordinates: Array.from({ length: count }, place) });
  const layouts = {
    uniform: () => [random.next(), random.next()],
    clustered: () => centres[random.below(100)].map((centre) => centre + 0.01 * (random.next() - random.next())),
  };
  const rows: BenchRow[] = [];
  for (const [name, place] of Object.entries(layouts)) {
    const problem = cities(100_000, place);
    const [short, long] = [await objectiveOf(problem, 1), await objectiveOf(problem, 10)];
    rows.push({
      work: `Tour of 100,000 ${name} cities, 1 s against 10 s`,
      measured: `${short.toFixed(2)}, ${long.toFixed(2)}`,
      ratio: short / long,
    });
  }
  const length = await objectiveOf(cities(30_000, () => [[0, 0], [3, 0], [3, 4]][random.below(3)]), 2);
  return [...rows, {
    work: "Tour of 30,000 cities on three points, 2 s, against the optimum",
    measured: `${length}`,
    ratio: length / 12,
  }];
}

async function manyJobs(): Promise<BenchRow[]> {
  const shop = kit.permutationFlowShop({ times: kit.taillardTimes({ jobs: 5000, machines: 20 }) });
  await objectiveOf(shop, 1);
  const measured = await meanRatio(async (seed) =>
    await objectiveOf(shop, 1, 0, seed) / await objectiveOf(shop, 1, 1, seed)
  );
  return [{ work: "Makespan of 5,000 jobs, 1 s, default workers against one", ...measured }];
}

async function manyClusters(folder: string): Promise<BenchRow> {
  const [random, path, seconds] = [new kit.Random(1), join(folder, "rankings.csv"), [] as number[]];
  for (const rows of [25_000, 100_000]) {
    await Deno.writeTextFile(path, Array.from({ length: rows }, () => random.permutation(40).join()).join("\n"));
    const started = performance.now();
    await outputOf(Deno.execPath(), [
      "run",
      "-A",
      join(import.meta.dirname!, "../../lib/cli/main.ts"),
      "cluster",
      path,
      "--network=improved",
    ]);
    seconds.push((performance.now() - started) / 1000);
  }
  const measured = seconds.map((time) => `${time.toFixed(1)} s`).join(", ");
  return {
    work: "Time of a network in permart cluster, 100,000 against 25,000 random rankings",
    measured,
    ratio: seconds[1] / seconds[0],
  };
}

/** How far `auto`'s makespans lie above the plain and the tighter lower bound, on the sizes of the paper's Table 7. */
export async function benchBounds(): Promise<BenchRow[]> {
  const excesses: number[][] = [];
  for (const problem of [1, 2, 3, 4, 5, 6]) {
    const shop = kit.flexibleFlowShop(kit.generateShop({ problem }));
    const { objective, bound } = await kit.solve(shop, { seconds: 5, workers: 1 });
    excesses.push([shop.bound!, bound!].map((one) => 100 * (objective / one - 1)));
  }
  return ["plain", "tighter"].map((name, at) => ({
    work: `Per cent above the ${name} bound, 5 s`,
    measured: `${excesses.map((pair) => pair[at].toFixed(1)).join(", ")}; mean ${
      mean(excesses.map((pair) => pair[at])).toFixed(1)
    }`,
  }));
}
