import {
  ArtNetwork,
  clusterQuality,
  type NetworkOptions,
  type PerturbationName,
  type PerturbedSeeds,
  type PerturbedSeedsOptions,
  type Quality,
} from "../../../../lib/mod.ts";
import { batchesOf, type Method, METHODS } from "./design.ts";

/** How a reading of the paper departs from the kit's. */
export interface Reading extends Pick<NetworkOptions, "tie" | "neurons" | "reset"> {
  perturbation?: PerturbationName;
  /** Whether each seed's copies are presented together, and not shuffled. */
  grouped?: boolean;
}

/** The settings that all readings share. */
export interface Design {
  data: PerturbedSeedsOptions & { seed: number };
  network: NetworkOptions;
  /** Numbers of objects. Figure 5's experiment uses the last. */
  sizes: readonly number[];
  seedCounts: readonly number[];
  runs: number;
}

/** What the paper's clustering experiments give under one reading. */
export interface Evidence {
  /** The results for Table 2. Runs with the same index and size share their batch. */
  results: (Method & { objects: number; runs: Quality[] })[];
  /** The results for Figure 5: the number of clusters that method 1 makes in each run. */
  counts: { network: Method["network"]; seeds: number; found: number[] }[];
}

/** Runs the experiments of the paper's section 4.3 under a reading. */
export function gatherEvidence({ perturbation, grouped, ...rules }: Reading, design: Design): Evidence {
  const draw = (size: PerturbedSeedsOptions): PerturbedSeeds[] =>
    batchesOf({ ...design.data, perturbation, ...size }, design.runs).map((batch) => grouped ? bySeed(batch) : batch);
  const label = ({ permutations }: PerturbedSeeds, method: Method): number[] =>
    new ArtNetwork({ ...design.network, ...rules, ...method }).learnAll(permutations);

  const results = design.sizes.flatMap((objects) => {
    const batches = draw({ objects });
    return METHODS.map((method) => ({
      objects,
      ...method,
      runs: batches.map((batch) =>
        clusterQuality(batch.permutations, label(batch, method), { origins: batch.origins })
      ),
    }));
  });
  const counts = design.seedCounts.flatMap((seeds) => {
    const batches = draw({ objects: design.sizes.at(-1), seeds });
    return METHODS.filter(({ encoder }) => encoder === "matrix").map((method) => ({
      network: method.network,
      seeds,
      found: batches.map((batch) => new Set(label(batch, method)).size),
    }));
  });
  return { results, counts };
}

function bySeed({ permutations, origins, seeds }: PerturbedSeeds): PerturbedSeeds {
  const rows = [...origins.keys()].sort((a, b) => origins[a] - origins[b]);
  return { permutations: rows.map((row) => permutations[row]), origins: rows.map((row) => origins[row]), seeds };
}
