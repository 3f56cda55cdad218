import { InputError, show } from "../../core/input-error.ts";
import { fraction } from "../../core/options.ts";
import { distinct, groupBy } from "../../core/group-by.ts";
import { counted } from "../../core/wording.ts";
import { titleOf } from "./panels.ts";
import { cellReader, checkDistinct } from "./points.ts";
import { numberScale } from "./scales.ts";
import { type GenerationClusters, type Layer, meanShares, stackLayers } from "./clusters/shares.ts";
import type { Drawing, Panel, PlotModule } from "../drawing/drawing.ts";
import { COLOURS, INK } from "../drawing/palette.ts";
import { type FigureOptions, parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";

/** Which clusters get a colour. */
export interface ClusterSharePlotOptions extends FigureOptions {
  /** Clusters that never reach this share of the population are drawn as one. From 0 to 1; default 0.1. */
  leastShare?: number;
}

const OWNER = "clusterSharePlot";
const MAX_STEPS = 250;
/** About 200 kB of SVG. */
const MAX_POINTS = 8000;
const MERGED_COLOUR = "#e8e8e8";
const LAYER_COLOURS = COLOURS.filter((colour) => colour !== "#000000");

/**
 * Each cluster's share of the population by generation, with a panel for each run (the paper's Figure 12). It takes
 * one row per generation. In a long run neighbouring generations are averaged, and the figure says how many.
 *
 * ```ts
 * import { clusterSharePlot } from "@permart/kit";
 *
 * await clusterSharePlot([{ generation: 1, clusters: [0, 1, 2, 3] }, { generation: 2, clusters: [1, 1, 1, 3] }]).svg();
 * ```
 */
export function clusterSharePlot<Row extends GenerationClusters>(
  rows: readonly Row[],
  options?: ClusterSharePlotOptions,
): Figure<Row> {
  const settings = parseFigureOptions(OWNER, { leastShare: fraction().default(0.1) }, options);
  const { leastShare } = settings;
  checkGenerations(rows);
  const runs = [...groupBy(rows, ({ problem }) => problem).values()]
    .flatMap((own) => [...groupBy(own, ({ solver }) => solver).values()])
    .map((run) => run.sort((a, b) => a.generation - b.generation));

  const draw = (Plot: PlotModule): Drawing => {
    const { stride, stacks } = stacksWithinLimit(runs, leastShare);
    const columns = Math.min(3, distinct(rows, ({ solver }) => solver).length);
    return {
      panels: runs.map((run, index) => runPanel(Plot, run, stacks[index])),
      columns,
      width: Math.max(560, 380 * columns),
      frameHeight: 150,
      legend: [
        { label: "One cluster (colours repeat)", colour: LAYER_COLOURS[0] },
        { label: `All clusters that stay below ${Number((100 * leastShare).toPrecision(6))}%`, colour: MERGED_COLOUR },
      ],
      note: stride > 1 ? `Shares are means over ${stride} generations.` : undefined,
    };
  };
  return new Figure("Clusters' shares of the population", { data: rows, options: settings, draw });
}

function checkGenerations(rows: readonly GenerationClusters[]): void {
  const cells = cellReader(OWNER, rows);
  const places = rows.map((row, index) => {
    const generation = cells.number(index, "generation");
    if (!(row.clusters?.length > 0) || !Array.prototype.every.call(row.clusters, Number.isInteger)) {
      const wanted = "a list with each individual's cluster number";
      throw new InputError(
        `${OWNER}: row ${index + 1}, column "clusters" must be ${wanted}, not ${show(row.clusters)}.`,
      );
    }
    return [row.problem ?? "", row.solver ?? "", generation];
  });
  checkDistinct(OWNER, places, "Give one trial of each problem and solver.");
}

/** Stacks the layers, averaging as few generations as the limit on the file's size allows. */
function stacksWithinLimit(runs: GenerationClusters[][], leastShare: number): { stride: number; stacks: Layer[][] } {
  const longest = Math.max(...runs.map((run) => run.length));
  for (let stride = Math.ceil(longest / MAX_STEPS);; stride = Math.ceil(stride * 1.5)) {
    const stacks = runs.map((run) => stackLayers(run, { stride, leastShare }));
    const points = stacks.flat().reduce((total, layer) => total + layer.points.length + 2, 0);
    if (points <= MAX_POINTS || stride >= longest) return { stride, stacks };
  }
}

function runPanel(Plot: PlotModule, run: GenerationClusters[], layers: Layer[]): Panel {
  const { problem = "", solver = "", generation: first } = run[0];
  const points = layers.flatMap(({ rank, points }, layer) => points.map((point) => ({ ...point, rank, layer })));
  const colours = groupBy(points, ({ rank }) => LAYER_COLOURS[rank % LAYER_COLOURS.length]);
  const area = { x: "x", y1: "low", y2: "high", z: "layer", stroke: INK, strokeWidth: 0.25, clip: true };
  return {
    title: [titleOf(String(problem), "problem"), solver].filter(Boolean).join(", "),
    subtitle: `${counted(meanShares(run).size, "cluster")} visited`,
    x: { ...numberScale([first, Math.max(first + 1, run.at(-1)!.generation)]), label: "Generation" },
    y: { type: "linear", domain: [0, 100], ticks: 4, label: "Share of population (%)" },
    marks: [
      Plot.frame({ fill: MERGED_COLOUR }),
      Array.from(colours, ([fill, own]) => Plot.areaY(own, { ...area, fill })),
    ],
  };
}
