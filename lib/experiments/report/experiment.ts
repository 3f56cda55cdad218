import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { checkPath, parseOptions, positiveNumber } from "../../core/options.ts";
import type { BoxPlotOptions } from "../../plots/charts/box-plot.ts";
import type { ConvergencePlotOptions } from "../../plots/charts/convergence-plot.ts";
import {
  criticalDifferencePlot,
  type CriticalDifferencePlotOptions,
} from "../../plots/charts/critical-difference-plot.ts";
import { displayAs } from "../../notebook/display/display.ts";
import { displayAsRows } from "../../notebook/display/rows.ts";
import { type Figure, SAVE_OPTIONS } from "../../plots/figure.ts";
import type { Table } from "../../notebook/display/table.ts";
import type { ForceOptions } from "../../files/system/output-folder.ts";
import type { Outline } from "../plan/outline.ts";
import type { Missing, Results } from "../results.ts";
import type { Failure, Run } from "../run/run.ts";
import { type FigureOptions, parseFigureOptions } from "../../plots/figure-options.ts";
import { budgetTable, FRACTIONS, targetFigure } from "./anytime.ts";
import { deviationTable } from "./deviation-table.ts";
import { DEVIATION_OPTIONS, type DeviationOptions } from "./deviations.ts";
import { analyse, baselineOption, saveReport } from "./full-report.ts";
import { attainmentFigure, frontsTable } from "./fronts.ts";
import { methodText } from "./method.ts";
import { type TrajectoryNetwork, trajectoryNetwork, type TrajectoryOptions } from "./trajectory-network.ts";
import { compare, type CompareOptions, type Comparison } from "./compare.ts";
import { boxFigure, convergenceFigure, meansFigure, measureFigure, withRuns } from "./figures.ts";
import { describeMissing } from "./missing-runs.ts";
import { reportNotes, warningsOf } from "./notes.ts";
import { rank, type Ranking, type RankOptions } from "./rank.ts";
import { type ExperimentPart, select } from "./select.ts";
import { comparisonTable, missingNote, partialTitle, rankingTable, summaryTable } from "./tables.ts";

/** How a report is written. */
export interface ReportOptions extends ForceOptions {
  /** The solver that the others are compared with. Default: the first. */
  baseline?: string;
  /** The figures' width in print, such as `"85mm"`. Default: what suits a screen. */
  width?: string;
}

/** An experiment's runs, and the tables, tests and figures that follow from them. It shows as its summary. */
export class Experiment implements Results {
  /** The plan as plain data, with its grids expanded. */
  readonly outline: Outline;
  /** The finished runs, by problem, trial and solver. */
  readonly runs: Run[];
  /** The runs that failed, each with its error. */
  readonly failures: Failure[];
  /** Every run that has no result, the failed ones too. */
  readonly missing: Missing[];
  /** In a selected part, the solvers of the whole experiment, which decide the colours. */
  readonly allSolvers?: string[];

  /** For `runExperiment` and `readExperiment`. */
  constructor({ outline, runs, failures, missing, allSolvers }: Results) {
    this.outline = outline;
    this.runs = runs;
    this.failures = failures;
    this.missing = missing;
    this.allSolvers = allSolvers;
    displayAsRows(runs, ["problem", "solver", "trial", "objective", "evaluations", "seconds", "stopped"]);
    for (const rows of [failures, missing]) displayAsRows(rows);
    displayAs(this, () => {
      const notes = reportNotes(this);
      return notes.length === 0 ? this.summary() : [this.summary().text(), ...notes].join("\n\n");
    });
  }

  /** What the readers ignored or assumed, once per file, and what the runs warn of. */
  get warnings(): string[] {
    return warningsOf(this);
  }

  /** The experiment itself if every run has a result. Otherwise it throws, so that no conclusion rests on a part. */
  whole(): Experiment {
    if (this.missing.length === 0) return this;
    return this.#refuse(`The experiment is partial${missingNote(this)}. Run it again to get all runs.`);
  }

  /** The part of the experiment that has only these problems or solvers, in the order given. */
  select(selection: ExperimentPart): Experiment {
    return new Experiment(select(this, selection));
  }

  /** A table with one row per problem and solver, with the members of a `SummaryRow`. */
  summary(): Table {
    return summaryTable(this);
  }

  /**
   * The standard table of a paper: the average deviation by group and solver. The best solver is bold, and marks show who
   * differs significantly from the `baseline`, by default the first solver.
   */
  deviationTable(options?: DeviationOptions & { baseline?: string }): Table {
    return deviationTable(
      this,
      parseOptions("deviationTable", { ...DEVIATION_OPTIONS, baseline: baselineOption(this) }, options),
    );
  }

  /** Each solver's average deviation at these `fractions` of the budget, by default 0.1, 0.25, 0.5 and 1. */
  budgetTable(options?: DeviationOptions & { fractions?: readonly number[] }): Table {
    const fractions = z.array(positiveNumber().max(1, { error: "above 0 and at most 1" })).min(1).default([
      ...FRACTIONS,
    ]);
    return budgetTable(this, parseOptions("budgetTable", { ...DEVIATION_OPTIONS, fractions }, options));
  }

  /** For fronts: each solver's mean number of points, hypervolume and epsilon indicator on each problem. */
  frontsTable(): Table {
    return frontsTable(this);
  }

  /** A paragraph on the versions, processor, budgets, seeds and tests. */
  method(options?: { baseline?: string }): string {
    return methodText(this, parseOptions("method", { baseline: baselineOption(this) }, options).baseline);
  }

  /** Compares two solvers trial by trial, on each problem and pooled. Positive numbers favour `solver`. */
  compare(solver: string, baseline: string, options?: CompareOptions): Comparison & { table: Table } {
    const comparison = compare(this, { solver, baseline }, options) ??
      this.#refuse(`compare: ${show(solver)} and ${show(baseline)} have no finished trial in common.`);
    return withTable(comparison, comparisonTable(comparison, this));
  }

  /** Ranks all solvers by Friedman's test, and tests each pair with Holm's adjustment. */
  rank(options?: RankOptions): Ranking & { table: Table } {
    const ranking = rank(this, options) ??
      this.#refuse("rank needs two solvers or more, and a trial that all of them have finished.");
    return withTable(ranking, rankingTable(ranking, this));
  }

  /** Each solver's best objective so far, with a band for its trials and one panel per problem. Past 12 problems it is the mean deviation by group. */
  convergencePlot(options?: ConvergencePlotOptions): Figure {
    return convergenceFigure(this, options);
  }

  /** Each solver's objectives, with one panel per problem. Past 12 problems they are the deviations by group. */
  boxPlot(options?: BoxPlotOptions): Figure {
    return boxFigure(this, options);
  }

  /** Each solver's mean deviation with its 95% interval, with one panel per group. */
  meansPlot(options?: DeviationOptions & FigureOptions): Figure {
    return meansFigure(this, parseFigureOptions("meansPlot", DEVIATION_OPTIONS, options));
  }

  /** The share of each solver's runs that have reached a deviation over time. By default the `targets` suit the results. */
  targetPlot(options?: DeviationOptions & FigureOptions & { targets?: readonly number[] }): Figure {
    const shape = { ...DEVIATION_OPTIONS, targets: z.array(z.number()).min(1).optional() };
    return targetFigure(withRuns(this), parseFigureOptions("targetPlot", shape, options));
  }

  /** For fronts: each solver's median attainment surface, the line that half of its runs reach. Past 12 problems it shows each group's first. */
  attainmentPlot(options?: FigureOptions): Figure {
    return attainmentFigure(this, parseFigureOptions("attainmentPlot", {}, options));
  }

  /** Where the runs on one problem went, as a graph of clusters with its measures. The plan needs `trajectories: true`. */
  trajectoryNetwork(options?: TrajectoryOptions): TrajectoryNetwork {
    return trajectoryNetwork(this, options);
  }

  /** One of the plan's measures by generation, drawn like the convergence. */
  measurePlot(measure: string, options?: ConvergencePlotOptions): Figure {
    return measureFigure(this, measure, options);
  }

  /** The solvers by mean rank. A bar joins those that Friedman's test, and then Holm's, do not tell apart. */
  criticalDifferencePlot({ within, ...options }: RankOptions & CriticalDifferencePlotOptions = {}): Figure {
    return criticalDifferencePlot(this.rank({ within }), { ...options, title: partialTitle(this, options.title) });
  }

  /** Writes the runs, and every table and figure in every format, into a folder. */
  async save(folder: string, options?: ReportOptions): Promise<void> {
    checkPath(folder, "save");
    const shape = { baseline: z.string().optional(), force: z.boolean().optional(), ...SAVE_OPTIONS };
    const { baseline, width, force } = parseOptions("save", shape, options);
    await saveReport({ results: this, analysis: analyse(this, baseline) }, folder, { width, force });
  }

  #refuse(message: string): never {
    throw new InputError([message, ...describeMissing(this).slice(0, 3)].join("\n"));
  }
}

/** The table is not enumerable, so that the data stay plain. */
function withTable<Data extends object>(data: Data, table: Table): Data & { table: Table } {
  return displayAs(Object.defineProperty(data, "table", { value: table }) as Data & { table: Table }, () => table);
}
