import { architecturePlot } from "../../lib/plots/diagrams/architecture-plot.ts";
import { barPlot } from "../../lib/plots/charts/bar-plot.ts";
import { base2EncodingPlot } from "../../lib/plots/diagrams/base2-encoding-plot.ts";
import { boxPlot } from "../../lib/plots/charts/box-plot.ts";
import { clusterPlot } from "../../lib/plots/charts/cluster-plot.ts";
import { clusterSharePlot } from "../../lib/plots/charts/cluster-share-plot.ts";
import { convergencePlot } from "../../lib/plots/charts/convergence-plot.ts";
import { criticalDifferencePlot } from "../../lib/plots/charts/critical-difference-plot.ts";
import { crossoverPlot } from "../../lib/plots/diagrams/crossover-plot.ts";
import { encodingChangePlot } from "../../lib/plots/diagrams/encoding-change-plot.ts";
import type { FigureOptions } from "../../lib/plots/figure-options.ts";
import type { Figure } from "../../lib/plots/figure.ts";
import { gantt } from "../../lib/plots/charts/gantt/gantt.ts";
import { heatmapPlot } from "../../lib/plots/charts/heatmap-plot.ts";
import { linePlot } from "../../lib/plots/charts/line-plot.ts";
import { matrixEncodingPlot } from "../../lib/plots/diagrams/matrix-encoding-plot.ts";
import { orderPlot } from "../../lib/plots/diagrams/order-plot.ts";

export const HOSTILE = ["<b>&", "=1+1", "a|b", "50%_x", "__proto__", 'red "1"'];

/** A flow shop's schedule in which each operation takes 10, after a setup of 2. */
export function flowSchedule(jobs: string[], places: string[][]) {
  const machines = places.map(([stage, machine], row) => ({ stage, machine, release: 12 * row }));
  const operations = machines.flatMap(({ stage, machine, release }) =>
    jobs.map((job, index) => {
      const setupStart = release + 12 * index;
      return { job, stage, machine, setupStart, start: setupStart + 2, end: setupStart + 12 };
    })
  );
  return { jobs, machines, operations, makespan: operations.at(-1)!.end };
}

/** A small figure of each kind that shows users' names. */
export function namedExamples(names: string[], options: FigureOptions = {}): Record<string, Figure> {
  const runs = names.flatMap((solver, index) =>
    [1, 2, 3].map((trial) => ({ problem: names[0], solver, trial, objective: 1800 + 10 * trial * (index + 1) }))
  );
  const curves = runs.flatMap((
    run,
  ) => [{ ...run, evaluations: 1, objective: 2200 }, { ...run, evaluations: 50_000 * run.trial }]);
  const intervals = runs.map((run) => ({ ...run, low: run.objective - 90, high: run.objective + 40 }));
  const series = { ...options, x: "trial", y: "objective", series: "solver", low: "low", high: "high" };
  const order = [...names.keys()];
  const pairs = names.flatMap((better, at) =>
    names.slice(at + 1).map((worse, gap) => ({ better, worse, adjustedP: gap ? 0.01 : 0.5 }))
  );
  const generations = names.flatMap((solver) =>
    [[0, 1, 2, 3], [1, 1, 2, 4], [1, 1, 1, 1]].map((clusters, generation) => ({ solver, generation, clusters }))
  );
  return {
    "bar": barPlot(intervals, series),
    "box": boxPlot(runs, options),
    "cluster": clusterPlot([order, order, order.toReversed()], [0, 0, 1], { ...options, names }),
    "cluster-share": clusterSharePlot(generations, { ...options, leastShare: 0.5 }),
    "convergence": convergencePlot(curves, options),
    "critical-difference": criticalDifferencePlot({
      solvers: names.map((solver, at) => ({ solver, meanRank: at + 1 })),
      pairs,
    }, options),
    "gantt": gantt(flowSchedule(names, names.map((name) => [name, "A"])), options),
    "heatmap": heatmapPlot(runs, { ...options, x: "solver", y: "trial", value: "objective" }),
    "line": linePlot(intervals, series),
    "order": orderPlot(order.toReversed(), { ...options, names }),
  };
}

/** A small figure of each other kind. */
export function diagramExamples(): Record<string, Figure> {
  return {
    "architecture": architecturePlot(),
    "base2-encoding": base2EncodingPlot([2, 0, 3, 1]),
    "crossover": crossoverPlot([0, 1, 2, 3], [3, 2, 1, 0]),
    "encoding-change": encodingChangePlot([0, 1, 2, 3], [0, 1, 3, 2], { halfWidth: 1 }),
    "matrix-encoding": matrixEncodingPlot([2, 0, 3, 1], { halfWidth: 1 }),
  };
}
