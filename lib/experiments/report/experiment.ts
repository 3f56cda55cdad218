import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { checkPath, parseOptions } from "../../core/options.ts";
import type { BoxPlotOptions } from "../../plots/charts/box-plot.ts";
import type { ConvergencePlotOptions } from "../../plots/charts/convergence-plot.ts";
import {
  criticalDifferencePlot,
  type CriticalDifferencePlotOptions,
} from "../../plots/charts/critical-difference-plot.ts";
import { displayAs } from "../../display/display.ts";
import { displayAsRows } from "../../display/rows.ts";
import { type Figure, SAVE_OPTIONS } from "../../plots/figure.ts";
import type { Table } from "../../display/table.ts";
import type { Outline } from "../plan/outline.ts";
import type { Missing, Results } from "../results.ts";
import type { Failure, Run } from "../run/run.ts";
import { analyse, saveReport } from "./full-report.ts";
import { compare, type CompareOptions, type Comparison } from "./compare.ts";
import { boxFigure, convergenceFigure, measureFigure, partialTitle } from "./figures.ts";
import { describeMissing } from "./missing-runs.ts";
import { rank, type Ranking, type RankOptions } from "./rank.ts";
import { type ExperimentPart, select } from "./select.ts";
import { comparisonTable, missingNote, rankingTable, summaryTable } from "./tables.ts";

/** How a report is written. */
export interface ReportOptions {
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

  /** For `runExperiment` and `readExperiment`. */
  constructor({ outline, runs, failures, missing }: Results) {
    this.outline = outline;
    this.runs = runs;
    this.failures = failures;
    this.missing = missing;
    displayAsRows(runs, ["problem", "solver", "trial", "objective", "evaluations", "seconds", "stopped"]);
    for (const rows of [failures, missing]) displayAsRows(rows);
    displayAs(
      this,
      () => missing.length === 0 ? this.summary() : [this.summary().text(), "", ...describeMissing(this)].join("\n"),
    );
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

  /** Each solver's best objective so far, with a band for its trials and one panel per problem. */
  convergencePlot(options?: ConvergencePlotOptions): Figure {
    return convergenceFigure(this, options);
  }

  /** Each solver's objectives, with one panel per problem. */
  boxPlot(options?: BoxPlotOptions): Figure {
    return boxFigure(this, options);
  }

  /** One of the plan's measures by generation, drawn like the convergence. */
  measurePlot(measure: string, options?: ConvergencePlotOptions): Figure {
    return measureFigure(this, measure, options);
  }

  /** The solvers by mean rank. A bar joins those that Holm's test does not tell apart. */
  criticalDifferencePlot({ within, ...options }: RankOptions & CriticalDifferencePlotOptions = {}): Figure {
    return criticalDifferencePlot(this.rank({ within }), { title: partialTitle(this), ...options });
  }

  /** Writes the runs, and every table and figure in every format, into a folder. */
  async save(folder: string, options?: ReportOptions): Promise<void> {
    checkPath(folder, "save");
    const { baseline, width } = parseOptions("save", { baseline: z.string().optional(), ...SAVE_OPTIONS }, options);
    await saveReport({ results: this, analysis: analyse(this, baseline) }, folder, { width });
  }

  #refuse(message: string): never {
    throw new InputError([message, ...describeMissing(this).slice(0, 3)].join("\n"));
  }
}

/** The table is not enumerable, so that the data stay plain. */
function withTable<Data extends object>(data: Data, table: Table): Data & { table: Table } {
  return displayAs(Object.defineProperty(data, "table", { value: table }) as Data & { table: Table }, () => table);
}
