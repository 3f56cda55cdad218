// The speed of clustering: ART-1 beside the same method in C, and time and memory on a very large batch.
import { join } from "node:path";
import process from "node:process";
import { median } from "simple-statistics";
import { ArtNetwork } from "../../lib/clustering/networks/art-network.ts";
import type { Order } from "../../lib/core/order.ts";
import { perturbedSeeds, type PerturbedSeedsOptions } from "../../lib/clustering/perturbed-seeds.ts";
import { type BenchRow, outputOf } from "./row.ts";

interface Timing {
  clusters: number;
  seconds: number;
}

const SIZES = [{ rows: 25_000, objects: 40 }, { rows: 20_000, objects: 90 }];

/** Measures on one thread, in processor time. `art1` is the path of the compiled C baseline. */
export async function benchClustering({ art1 }: { art1?: string } = {}): Promise<BenchRow[]> {
  const results: BenchRow[] = [];
  for (const { rows, objects } of SIZES) {
    // C takes half a minute on random permutations, each of which creates a cluster, so those are timed once.
    const kinds: [name: string, data: PerturbedSeedsOptions, repeats: number][] = [
      ["5 seeds", { seeds: 5, perSeed: rows / 5 }, 7],
      ["random", { seeds: rows, perSeed: 1, degree: 0 }, 1],
    ];
    for (const [name, data, repeats] of kinds) {
      const { permutations } = perturbedSeeds({ objects, ...data });
      const work = `ART-1, ${rows.toLocaleString("en-GB")} × ${objects}, ${name}`;
      results.push({ work, ...await besideC(permutations, { art1, repeats }) });
    }
  }
  for (const network of ["art1", "improved"]) {
    results.push(await largeBatch(network, "near-swaps"), await largeBatch(network, "shifts"));
  }
  return results;
}

async function besideC(
  permutations: Order[],
  { art1, repeats }: { art1?: string; repeats: number },
): Promise<Omit<BenchRow, "work">> {
  const [ours, theirs]: Timing[][] = [[], []];
  for (let repeat = 0; repeat < repeats; repeat++) {
    ours.push(timeOurs(permutations));
    if (art1) theirs.push(await timeC(art1, permutations));
  }
  const [{ clusters }] = ours;
  const seconds = median(ours.map((timing) => timing.seconds));
  const measured = `${clusters} clusters in ${seconds.toFixed(2)} s`;
  if (!art1) return { measured };
  if (theirs[0].clusters !== clusters) {
    throw new Error(`C finds ${theirs[0].clusters} clusters, but the kit finds ${clusters}.`);
  }
  const secondsInC = median(theirs.map((timing) => timing.seconds));
  return { measured: `${measured}; C ${secondsInC.toFixed(2)} s`, ratio: secondsInC / seconds };
}

/** Includes checking the input, which C does not do. */
function timeOurs(permutations: Order[]): Timing {
  const before = process.cpuUsage();
  const network = new ArtNetwork({ network: "art1", encoder: "matrix", halfWidth: 3, vigilance: 0.5 });
  network.learnAll(permutations);
  const { user, system } = process.cpuUsage(before);
  return { clusters: network.clusters, seconds: (user + system) / 1e6 };
}

async function timeC(program: string, permutations: Order[]): Promise<Timing> {
  const folder = await Deno.makeTempDir();
  try {
    const file = join(folder, "permutations.csv");
    await Deno.writeTextFile(file, permutations.map((order) => `${order.map((object) => object + 1)}\n`).join(""));
    const output = await outputOf(program, [file, String(permutations[0].length)]);
    const [, clusters, seconds] = /^clusters (\d+)\nseconds ([\d.]+)/.exec(output) ?? [];
    if (!seconds) throw new Error(`${program} did not print its clusters and seconds.`);
    return { clusters: Number(clusters), seconds: Number(seconds) };
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

async function largeBatch(network: string, perturbation: string): Promise<BenchRow> {
  const script = join(import.meta.dirname!, "clustering-large.ts");
  const output = await outputOf(Deno.execPath(), ["run", "-A", script, network, perturbation]);
  const { clusters, seconds, megabytes } = JSON.parse(output);
  return {
    work: `${
      network === "art1" ? "ART-1" : "Improved ART-1"
    } and the criteria, 100,000 × 500, 20 seeds, ${perturbation}`,
    measured: `${clusters} clusters in ${seconds.toFixed(1)} s and ${Math.round(megabytes)} MB`,
  };
}
