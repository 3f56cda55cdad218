// Clusters 100,000 permutations of 500 objects, as a process of its own so that the peak memory is this work's alone.
// The memory includes the permutations; the time leaves out generating them.
import process from "node:process";
import { cluster } from "../../lib/clustering/cluster.ts";
import { type PerturbationName, perturbedSeeds } from "../../lib/clustering/perturbed-seeds.ts";

const [network, perturbation] = Deno.args as ["art1" | "improved", PerturbationName];
const { permutations, origins } = perturbedSeeds({ objects: 500, seeds: 20, perSeed: 5000, degree: 4, perturbation });

const before = process.cpuUsage();
const { clusters } =
  cluster(permutations, { network, encoder: "matrix", halfWidth: 3, vigilance: 0.5, origins }).quality;
const { user, system } = process.cpuUsage(before);

const megabytes = process.resourceUsage().maxRSS * 1024 / 1e6;
console.log(JSON.stringify({ clusters, seconds: (user + system) / 1e6, megabytes }));
