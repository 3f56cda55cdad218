import { FastNetwork } from "../clustering/networks/fast/fast-network.ts";
import { lookUp } from "../core/names.ts";
import { parseOptions } from "../core/options.ts";
import { describeClusters } from "../clustering/cluster.ts";
import { clusterShape } from "../clustering/settings.ts";
import { vigilanceSweep } from "../clustering/vigilance-sweep.ts";
import { ENCODERS } from "../clustering/encoders/encode.ts";
import { readPermutations } from "../io/read-permutations.ts";
import { parseCall } from "./arguments.ts";
import { deliverClusters, prepareClusterFolder } from "./cluster-output.ts";

const HELP = `Usage: permart cluster FILE [OPTION]…

Clusters permutations or rankings with an ART network. Clusters count from 1.

  --network NAME     art1 or improved. Default improved.
  --encoder NAME     ${Object.keys(ENCODERS).join(", ")}. Default matrix, the paper's method 1.
  --half-width N     For matrix: how many places on each side of an object count as near.
                     Default 3; 2 below 18 objects, 1 below 12.
  --vigilance X      From 0 to 1; a higher one gives more clusters. Default 0.5; 0.75 for precedence.
  --sweep            Also count the clusters at each vigilance from 0.05 to 0.95.
  --ranks            Each column is an object, named in the header, and a cell is its rank.
  --json             Print one JSON object and nothing else.
  --out DIR          Write the summary, each row's label, the clusters and a picture of them.

FILE has one permutation a row, as names or as numbers from 0 or 1, or is a PrefLib .soc file.`;

const FLAGS = {
  "network": "text",
  "encoder": "text",
  "half-width": "number",
  "vigilance": "number",
  "sweep": "switch",
  "ranks": "switch",
  "json": "switch",
  "out": "text",
} as const;

/** `permart cluster`. Returns the exit status. */
export async function run(args: string[]): Promise<number> {
  const call = parseCall(args, { help: HELP, operands: ["FILE"], flags: FLAGS });
  if (!call) return 0;
  const { network, encoder, "half-width": halfWidth, vigilance, ranks, json, out } = call.flags;
  if (encoder !== undefined) lookUp(ENCODERS, encoder, "encoder");
  const input = await readPermutations(call.operands[0], { ranks });
  for (const warning of input.warnings) console.error(`permart: warning: ${warning}`);
  const { permutations } = input;
  const objects = permutations[0].length;
  const settings = parseOptions("cluster", clusterShape(objects, encoder), { network, encoder, halfWidth, vigilance });
  if (out !== undefined) await prepareClusterFolder(out, input.files);

  const started = performance.now();
  const labels = new FastNetwork(objects, settings).learnAll(permutations);
  const seconds = (performance.now() - started) / 1000;

  const clustering = describeClusters(permutations, { labels, settings });
  const sweep = call.flags.sweep
    ? vigilanceSweep(permutations, { network: settings.network, encoder: settings.encoder, halfWidth })
    : undefined;
  await deliverClusters({ input, clustering, seconds, sweep }, { json, out });
  return 0;
}
