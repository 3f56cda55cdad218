import { mean } from "simple-statistics";
import { InputError, show } from "../../core/input-error.ts";
import { lookUp } from "../../core/names.ts";
import { groupBy } from "../../core/group-by.ts";
import { boxPlot, type BoxPlotOptions } from "../../plots/charts/box-plot.ts";
import { capitalised } from "../../plots/charts/panels.ts";
import { convergencePlot, type ConvergencePlotOptions } from "../../plots/charts/convergence-plot.ts";
import type { Figure } from "../../plots/figure.ts";
import { groupRuns, type Results } from "../results.ts";
import type { Run, Sample } from "../run/run.ts";
import { missingNote } from "./tables.ts";

/** More trials would hardly change a band, and a plot keeps every curve in memory. */
const MAX_CURVES = 200;
/** On a linear axis the start of a run is left out: its poor objectives would take up most of the height. */
const SKIPPED_SHARE = 0.01;
/** Solvers share an axis of generations only if their evaluations per generation differ by at most this factor. */
const MAX_GENERATION_RATIO = 3;

/** The best objective so far, against time if the budgets are in seconds, and else against evaluations. */
export function convergenceFigure(results: Results, options?: ConvergencePlotOptions): Figure {
  const timed = results.outline.solvers.every(({ settings }) => settings.seconds !== undefined);
  const { x = timed ? "seconds" : "evaluations", plot } = options ?? {};
  const skipped = plot?.x?.type === "log" ? 0 : SKIPPED_SHARE;
  const { rows, title } = curves(results, ({ trace, evaluations, seconds, objective }) => {
    const steps = [...trace, { evaluations, seconds, objective }];
    const along = x === "seconds" ? "seconds" : "evaluations";
    const start = skipped * steps.at(-1)![along];
    const first = steps.findLastIndex((step) => step[along] <= start);
    return first < 0 ? steps : [{ ...steps[first], [along]: start }, ...steps.slice(first + 1)];
  });
  return convergencePlot(rows, { x, yLabel: "Best objective", title, ...options });
}

/** A measure's samples, against generations, or against evaluations if the solvers' generations differ much in size. */
export function measureFigure(results: Results, measure: string, options?: ConvergencePlotOptions): Figure {
  const { measures } = results.outline;
  if (measures.length === 0) throw new InputError(`Nothing was measured. Add ${show(measure)} to the plan's measures.`);
  lookUp(Object.fromEntries(measures.map((name) => [name, name])), measure, "measure");
  const { rows, title } = curves(results, (run) => evenlySpaced(run.measures[measure]));
  const x = haveSimilarGenerations(results) ? "generation" : "evaluations";
  const yLabel = capitalised(measure);
  return convergencePlot(rows, { x, y: "value", yLabel, bestSoFar: false, title, ...options });
}

/** The runs' objectives. */
export function boxFigure(results: Results, options?: BoxPlotOptions): Figure {
  const row = ({ problem, solver, trial, objective }: Run): object => ({ problem, solver, trial, objective });
  return boxPlot(inPlanOrder(results).map(row), { title: partialTitle(results), ...options });
}

/** A solver with 100 evaluations per generation would get a very short curve beside a solver with one. */
function haveSimilarGenerations({ runs }: Results): boolean {
  const sizes = Array.from(
    groupBy(runs.filter(({ generations }) => generations > 1), ({ solver }) => solver).values(),
    (own) => mean(own.map(({ evaluations, generations }) => evaluations / generations)),
  );
  return Math.max(...sizes) <= MAX_GENERATION_RATIO * Math.min(...sizes);
}

/** Drops an irregular last sample. Trials end in different generations, so such samples would make the mean jump. */
function evenlySpaced(samples: Sample[]): Sample[] {
  const gap = (at: number): number => samples.at(at)!.generation - samples.at(at - 1)!.generation;
  return samples.length > 2 && gap(-1) !== gap(1) ? samples.slice(0, -1) : samples;
}

function curves(results: Results, points: (run: Run) => object[]): { rows: object[]; title?: string } {
  const runs = inPlanOrder(results);
  const drawn = runs.filter(({ trial }) => trial <= MAX_CURVES);
  return {
    rows: drawn.flatMap((run) =>
      points(run).map((point) => ({ problem: run.problem, solver: run.solver, trial: run.trial, ...point }))
    ),
    title: partialTitle(results) ?? (drawn.length < runs.length ? `The first ${MAX_CURVES} trials` : undefined),
  };
}

/** The default title of an unfinished experiment's figure. */
export function partialTitle(results: Results): string | undefined {
  return results.missing.length > 0 ? `Partial results${missingNote(results)}` : undefined;
}

function inPlanOrder(results: Results): Run[] {
  if (results.runs.length === 0) throw new InputError("There is nothing to plot: no run has finished.");
  return [...groupRuns(results).values()].flatMap((solvers) => [...solvers.values()].flat());
}
