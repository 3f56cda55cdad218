import * as z from "zod";
import { FastNetwork } from "./networks/fast/fast-network.ts";
import { fraction } from "../core/options.ts";
import { type Batch, checkBatch } from "./criteria/check-batch.ts";
import { inSteps, Stopped } from "../display/stop-button.ts";
import type { Figure } from "../plots/figure.ts";
import { type FigureOptions, parseFigureOptions } from "../plots/figure-options.ts";
import { linePlot } from "../plots/charts/line-plot.ts";
import { type ClusterOptions, clusterShape } from "./settings.ts";

/** The network to sweep, the values to try, and the figure's size. */
export interface VigilanceSweepOptions extends Omit<ClusterOptions, "vigilance">, FigureOptions {
  /** The values to try, each from 0 to 1. Default: 0.05 to 0.95 in steps of 0.05. */
  vigilances?: readonly number[];
}

/** What one vigilance gives. */
export type SweepRow = { vigilance: number; clusters: number };

const TWENTIETHS = Array.from({ length: 19 }, (_, step) => (step + 1) / 20);

/**
 * Plots the number of clusters against the vigilance. A plateau suggests real groups, and its middle is a good
 * vigilance. The figure's `data` has the numbers. After a notebook's stop button it shows the values that were done,
 * and its title says so.
 *
 * ```ts
 * import { perturbedSeeds, vigilanceSweep } from "@permart/kit";
 *
 * const { permutations } = perturbedSeeds({ seeds: 3, perSeed: 50 });
 * vigilanceSweep(permutations, { vigilances: [0.4, 0.6] }).data; // 3 clusters at both
 * ```
 */
export function vigilanceSweep(permutations: Batch, options?: VigilanceSweepOptions): Figure<SweepRow> {
  checkBatch(permutations, "vigilanceSweep");
  const objects = permutations[0].length;
  const { vigilance: _swept, ...network } = clusterShape(objects, options);
  const { vigilances, width, height, title, plot, ...settings } = parseFigureOptions("vigilanceSweep", {
    ...network,
    vigilances: z.array(fraction()).min(1).default(TWENTIETHS),
  }, options);
  const values = [...new Set(vigilances)];
  const rows: SweepRow[] = [];
  try {
    inSteps("The sweep", (step) => {
      for (const vigilance of values) {
        const swept = new FastNetwork(objects, { ...settings, vigilance });
        swept.learnAll(permutations, (share) => step((rows.length + share) / values.length));
        rows.push({ vigilance, clusters: swept.clusters });
      }
    });
  } catch (error) {
    if (!(error instanceof Stopped) || rows.length === 0) throw error;
  }
  const partial = rows.length < values.length && `Partial: stopped after ${rows.length} of ${values.length} vigilances`;
  const heading = partial ? [title, partial].filter(Boolean).join(". ") : title;
  // On a linear scale, the thousands of clusters at high vigilance would flatten every plateau.
  const y = { type: "log" as const, domain: [1, Math.max(10, ...rows.map(({ clusters }) => clusters))], ...plot?.y };
  return linePlot(rows, { x: "vigilance", y: "clusters", width, height, title: heading, plot: { ...plot, y } });
}
