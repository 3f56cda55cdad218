// Search trajectory networks (Ochoa, Malan and Blum, 2021), with clusters as the partition of the search space.
import { sum } from "simple-statistics";
import type * as z from "zod";
import { rowOf } from "../../clustering/encoders/solution.ts";
import { describeSettings } from "../../clustering/networks/settings.ts";
import { type ClusterOptions, type ClusterSettings, clusterShape } from "../../clustering/settings.ts";
import { InputError, show } from "../../core/input-error.ts";
import { oneOf, wholeNumber } from "../../core/options.ts";
import { isClose } from "../../core/rounding.ts";
import { displayAs } from "../../notebook/display/display.ts";
import { type Table, table, type TableRow } from "../../notebook/display/table.ts";
import { networkPlot, type TrajectoryEdge, type TrajectoryNode } from "../../plots/charts/network-plot.ts";
import type { Figure } from "../../plots/figure.ts";
import { type FigureOptions, parseFigureOptions } from "../../plots/figure-options.ts";
import type { Results } from "../results.ts";
import type { Run, TrajectoryStep } from "../run/run.ts";
import { unusedName } from "./deviations.ts";
import { meetOften, mostTellingPartition, type Partition, partitionAt } from "./meetings.ts";
import { colourOrder } from "./solver-colours.ts";
import { missingCell, missingNote, partialTitle } from "./tables.ts";

/** Which runs to draw, and how to cluster their solutions. Without a `vigilance`, the one that best shows where runs meet is found. */
export interface TrajectoryOptions extends ClusterOptions, FigureOptions {
  /** The problem's name. It is needed if there are several. */
  problem?: string;
  /** The most nodes that the picture should have; at least 1. Default 150. */
  maxNodes?: number;
  /** At how many evenly spaced moments a run is looked at, apart from its best; 2 to 1,000. More give more arrows. Default 10. */
  moments?: number;
}

/** Where the runs on one problem went. It shows as its table. */
export interface TrajectoryNetwork {
  /** The clusters that were visited. */
  nodes: TrajectoryNode[];
  /** The steps between them. */
  edges: TrajectoryEdge[];
  /** The settings of the clustering. */
  settings: ClusterSettings;
  /** In a sentence, how often runs with different seeds meet, and whether that is more than chance. */
  meetings: string;
  /** The graph. */
  figure: Figure<TrajectoryNode>;
  /** Its measures, for each solver and for all. */
  table: Table;
}

/** A run's solutions, as the clusters that it entered one after another, and those in which it reached the best objective. */
type Path = { solver: string; clusters: number[]; best: number[] };

/** Clusters the trajectories of all runs on a problem with one network, and links the clusters as the runs did. */
export function trajectoryNetwork(results: Results, options?: TrajectoryOptions): TrajectoryNetwork {
  const { outline } = results;
  if (!outline.trajectories) throw new InputError("No trajectories were recorded. Add trajectories: true to the plan.");
  const names = outline.problems.map(({ name }) => name);
  const name = options?.problem ?? (names.length === 1 ? names[0] : undefined);
  const problem = outline.problems.find((problem) => problem.name === name) ?? outline.problems[0];
  const isOwn = options?.clusterer || options?.network === "fuzzy";
  const given = {
    ...options,
    problem: name,
    ...!isOwn && { encoder: options?.encoder ?? problem.encoder as ClusterOptions["encoder"] },
  };
  const { problem: _checked, maxNodes, moments, width, height, title, plot, ...chosen } = parseFigureOptions(
    "trajectoryNetwork",
    {
      ...clusterShape(problem.dimensions!.size, given),
      problem: oneOf(names) as z.ZodType<string>,
      maxNodes: wholeNumber(1).default(150),
      moments: wholeNumber(2, 1000).default(10),
    },
    given,
  );
  const runs = results.runs.filter((run) => run.problem === name).map((run) => ({
    solver: run.solver,
    trial: run.trial,
    steps: stepsAt(run, moments),
  }));
  if (runs.length === 0) throw new InputError(`No run on ${show(name)} has finished.`);

  // With the best first, good solutions create the clusters, and the order of the solvers does not matter.
  const sign = problem.maximise ? -1 : 1;
  const steps = runs.flatMap(({ steps, trial }) => steps.map((step) => ({ step, trial, key: rowOf(step).join() })))
    .sort((a, b) => sign * (a.step.objective - b.step.objective) || (a.key < b.key ? -1 : Number(a.key > b.key)));
  const visits = steps.map(({ step, trial }) => ({ solution: step, search: trial }));
  const whole = { ...chosen, shape: { ...problem, size: problem.dimensions!.size } };
  const isFree = options?.vigilance === undefined && !options?.clusterer;
  const partition = isFree ? mostTellingPartition(visits, whole, maxNodes) : partitionAt(visits, whole);
  const settings = { ...chosen, vigilance: partition.vigilance };
  const labelOf = new Map(steps.map(({ key }, at) => [key, partition.labels[at]]));
  const meetings = meetingsText(partition, new Set(runs.map(({ trial }) => trial)).size);

  const nodes: TrajectoryNode[] = [];
  const isBest = ({ objective }: TrajectoryStep): boolean => isClose(objective, steps[0].step.objective);
  for (const { key, step } of steps) {
    const cluster = labelOf.get(key)!;
    nodes[cluster] ??= {
      cluster,
      visits: 0,
      objective: step.objective,
      solvers: [],
      starts: 0,
      ends: 0,
      best: isBest(step),
    };
  }
  const paths = runs.map(({ solver, steps }): Path => ({
    solver,
    clusters: steps.map((step) => labelOf.get(rowOf(step).join())!).filter((cluster, at, all) =>
      cluster !== all[at - 1]
    ),
    best: steps.filter(isBest).map((step) => labelOf.get(rowOf(step).join())!),
  }));
  const edges = link(nodes, paths);
  const solvers = outline.solvers.map(({ name }) => name).filter((name) => runs.some(({ solver }) => solver === name));
  const gaps = (solver?: string): TableRow =>
    missingCell(results, (run) => run.problem === name && run.solver === (solver ?? run.solver));
  const measures = table([
    ...solvers.map((solver) => ({
      ...measuresOf(solver, nodes, paths.filter((path) => path.solver === solver)),
      ...gaps(solver),
    })),
    ...solvers.length > 1 ? [{ ...measuresOf(unusedName("All", solvers), nodes, paths), ...gaps() }] : [],
  ], {
    title: `Trajectories on ${name}${missingNote(results)}`,
    note: `Nodes are clusters of ${describeSettings(settings)}. ${meetings}`,
  });
  const graph = { solvers, colours: colourOrder(results), nodes, edges, note: meetings };
  const figure = networkPlot(graph, { width, height, plot, title: partialTitle(results, title) });
  return displayAs({ nodes, edges, settings, meetings, figure, table: measures }, () => measures);
}

/** Where a run was at evenly spaced moments, and its best. An outside program counts no evaluations, so its steps are spaced. */
function stepsAt({ trajectory: all = [], evaluations, objective }: Run, moments: number): TrajectoryStep[] {
  const kept = new Set([all[0], all.find((step) => step.objective === objective)]);
  for (let moment = 1; moment < moments; moment++) {
    const share = moment / (moments - 1);
    kept.add(
      evaluations > 0
        ? all.findLast((step) => step.evaluations <= share * evaluations)
        : all[Math.round(share * (all.length - 1))],
    );
  }
  return all.filter((step) => kept.has(step));
}

function meetingsText(partition: Partition, trials: number): string {
  if (trials === 1) return "One trial cannot show whether independent runs meet.";
  const [met, byChance] = [partition.met, partition.byChance].map((share) => `${Math.round(100 * share)}%`);
  if (partition.met === 0) return "Runs of different trials never meet.";
  const verdict = meetOften(partition) ? "meet" : "hardly meet more than by chance";
  return `Runs of different trials ${verdict}: ${met} of their solutions share a node, against ${byChance} for unrelated runs.`;
}

/** Counts the paths' visits into the nodes, and returns their steps. */
function link(nodes: TrajectoryNode[], paths: readonly Path[]): TrajectoryEdge[] {
  const edges = new Map<string, TrajectoryEdge>();
  for (const { solver, clusters } of paths) {
    nodes[clusters[0]].starts++;
    nodes[clusters.at(-1)!].ends++;
    clusters.forEach((to, at) => {
      nodes[to].visits++;
      if (!nodes[to].solvers.includes(solver)) nodes[to].solvers.push(solver);
      if (at === 0) return;
      const key = JSON.stringify([clusters[at - 1], to, solver]);
      if (!edges.has(key)) edges.set(key, { from: clusters[at - 1], to, solver, count: 0 });
      edges.get(key)!.count++;
    });
  }
  return [...edges.values()];
}

/** As in Ochoa's code, a node is among a solver's best only if one of its own runs reached the best objective there. */
function measuresOf(solver: string, nodes: readonly TrajectoryNode[], paths: readonly Path[]): TableRow {
  const visited = [...new Set(paths.flatMap(({ clusters }) => clusters))].map((cluster) => nodes[cluster]);
  const steps = paths.flatMap(({ clusters }) => clusters.slice(1).map((to, at) => [clusters[at], to]));
  const best = new Set(paths.flatMap(({ best }) => best));
  return {
    solver,
    nodes: visited.length,
    edges: new Set(steps.map(String)).size,
    "shared nodes": visited.filter(({ solvers }) => solvers.length > 1).length,
    "best nodes": best.size,
    "other ends": new Set(paths.map(({ clusters }) => clusters.at(-1)!).filter((end) => !best.has(end))).size,
    "strength of the best": sum(steps.map(([, to]) => Number(best.has(to)))) / paths.length,
  };
}
