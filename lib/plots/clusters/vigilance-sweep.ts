import * as z from "zod";
import { fraction } from "../../core/options.ts";
import { checkDataset, objectsIn, type PartialRankings } from "../../core/partial-rankings.ts";
import { inSteps, Stopped } from "../../notebook/display/stop-button.ts";
import { sweepPlot } from "../charts/sweep-plot.ts";
import type { Figure } from "../figure.ts";
import { type FigureOptions, parseFigureOptions } from "../figure-options.ts";
import type { Batch } from "../../clustering/criteria/check-batch.ts";
import type { Reliability } from "../../clustering/criteria/reliability.ts";
import { judge, labelRows } from "../../clustering/labelling.ts";
import { type ClusterOptions, clusterShape } from "../../clustering/settings.ts";

/** The network to sweep, the values to try, and the figure's size. */
export interface VigilanceSweepOptions extends Omit<ClusterOptions, "vigilance" | "clusterer">, FigureOptions {
  /** The values to try, each from 0 to 1. Default: 0.05 to 0.95 in steps of 0.05. */
  vigilances?: readonly number[];
  /** Whether to measure the stability and the silhouette too, which takes longer. Default true. */
  reliability?: boolean;
}

/** What one vigilance gives. */
export type SweepRow =
  & { vigilance: number; clusters: number }
  & {
    [Name in keyof Reliability]?: Reliability[Name];
  };

const TWENTIETHS = Array.from({ length: 19 }, (_, step) => (step + 1) / 20);

/**
 * Plots the number of clusters, their stability and their silhouette against the vigilance, beside those of random
 * rankings. The figure's `data` has the numbers. After a
 * notebook's stop button it shows the values that were done, and its title says so.
 *
 * ```ts
 * import { perturbedSeeds, vigilanceSweep } from "@permart/kit";
 *
 * const { permutations } = perturbedSeeds({ seeds: 3, perSeed: 50 });
 * vigilanceSweep(permutations, { vigilances: [0.4, 0.6] }).data; // 3 clusters at both
 * ```
 */
export function vigilanceSweep(
  permutations: Batch | PartialRankings,
  options?: VigilanceSweepOptions,
): Figure<SweepRow> {
  checkDataset(permutations, "vigilanceSweep");
  const { vigilance: _swept, clusterer: _without, ...network } = clusterShape(objectsIn(permutations), options);
  const { vigilances, reliability, width, height, title, plot, ...settings } = parseFigureOptions("vigilanceSweep", {
    ...network,
    vigilances: z.array(fraction()).min(1).default(TWENTIETHS),
    reliability: z.boolean().default(true),
  }, options);
  const values = [...new Set(vigilances)];
  const rows: SweepRow[] = [];
  try {
    inSteps("The sweep", (report) => {
      const reliabilityAt = reliability ? judge(permutations, { ...settings, vigilance: values[0] }) : undefined;
      const step = (share: number): void => report((rows.length + share) / values.length);
      for (const vigilance of values) {
        const clusters = new Set(labelRows(permutations, { ...settings, vigilance }, { step })).size;
        rows.push({ vigilance, clusters, ...reliabilityAt?.(vigilance) });
      }
    });
  } catch (error) {
    if (!(error instanceof Stopped) || rows.length === 0) throw error;
  }
  const partial = rows.length < values.length && `Partial: stopped after ${rows.length} of ${values.length} vigilances`;
  const heading = partial ? [title, partial].filter(Boolean).join(". ") : title;
  return sweepPlot(rows, { width, height, title: heading, plot });
}
