import { mean } from "simple-statistics";
import { InputError, show } from "../../core/input-error.ts";
import { lookUp } from "../../core/names.ts";
import { groupBy } from "../../core/group-by.ts";
import { Random } from "../../core/random.ts";
import { boxPlot, type BoxPlotOptions } from "../../plots/charts/box-plot.ts";
import { capitalised } from "../../plots/charts/panels.ts";
import type { ConvergencePlotOptions } from "../../plots/charts/convergence-plot.ts";
import { intervalPlot } from "../../plots/charts/interval-plot.ts";
import type { Figure } from "../../plots/figure.ts";
import type { FigureOptions } from "../../plots/figure-options.ts";
import { bootstrapInterval } from "../../statistics/bootstrap-interval.ts";
import { groupRuns, type Results } from "../results.ts";
import type { Run, Sample } from "../run/run.ts";
import { hasFronts } from "../score-fronts.ts";
import { comparableRows, groupConvergenceFigure } from "./anytime.ts";
import { deviationFor, type DeviationOptions, groupsAndAll, groupsOf } from "./deviations.ts";
import { solverCurves } from "./solver-colours.ts";
import { partialTitle } from "./tables.ts";

/** More trials would hardly change a band, and a plot keeps every curve in memory. */
const MAX_CURVES = 200;
/** On a linear axis the start of a run is left out: its poor objectives would take up most of the height. */
const SKIPPED_SHARE = 0.01;
/** Solvers share an axis of generations only if their evaluations per generation differ by at most this factor. */
const MAX_GENERATION_RATIO = 3;

/** With more problems than this, a figure has one panel per group. With many more groups, it has one for all. */
const MAX_PANELS = 12;
/** With more solvers than this, their bands would hide each other. */
const MAX_BANDS = 7;

/** The panel of each problem, if there are too many for a panel each. */
export function panelOf({ outline }: Results): ((problem: string) => string) | undefined {
  if (outline.problems.length <= MAX_PANELS) return undefined;
  const groups = new Map(outline.problems.map(({ name, group = name }) => [name, group]));
  return groupsOf(outline).size > 2 * MAX_PANELS ? () => "All problems" : (problem) => groups.get(problem)!;
}

function spreadFor({ outline }: Results): ConvergencePlotOptions["spread"] {
  return outline.solvers.length > MAX_BANDS ? "none" : undefined;
}

/** The best objective so far, against time if the budgets are in seconds, and else against evaluations. */
export function convergenceFigure(results: Results, options?: ConvergencePlotOptions): Figure {
  const groupOf = panelOf(results);
  if (groupOf) return groupConvergenceFigure(withRuns(results), groupOf, options);
  const { solvers } = results.outline;
  const timed = solvers.every(({ settings }) => settings.seconds !== undefined) ||
    solvers.some(({ settings }) => settings.command);
  const { x = timed ? "seconds" : "evaluations", plot } = options ?? {};
  const skipped = plot?.x?.type === "log" ? 0 : SKIPPED_SHARE;
  const { rows, title } = curves(results, ({ trace, evaluations, seconds, objective }) => {
    const steps = [...trace, { evaluations, seconds, objective }];
    const along = x === "seconds" ? "seconds" : "evaluations";
    const start = skipped * steps.at(-1)![along];
    const first = steps.findLastIndex((step) => step[along] <= start);
    return first < 0 ? steps : [{ ...steps[first], [along]: start }, ...steps.slice(first + 1)];
  }, options?.title);
  const yLabel = hasFronts(results.outline) ? "Hypervolume" : "Best objective";
  return solverCurves(results, rows, { x, yLabel, spread: spreadFor(results), ...options, title });
}

/** A measure's samples, against generations, or against evaluations if the solvers' generations differ much in size. */
export function measureFigure(results: Results, measure: string, options?: ConvergencePlotOptions): Figure {
  const { measures } = results.outline;
  if (measures.length === 0) throw new InputError(`Nothing was measured. Add ${show(measure)} to the plan's measures.`);
  lookUp(Object.fromEntries(measures.map((name) => [name, name])), measure, "measure");
  const { rows, title } = curves(results, (run) => evenlySpaced(run.measures[measure]), options?.title);
  if (rows.length === 0) {
    throw new InputError(`There is nothing to plot: no finished run has a sample of ${show(measure)}.`);
  }
  const x = haveSimilarGenerations(results) ? "generation" : "evaluations";
  const yLabel = capitalised(measure);
  return solverCurves(results, rows, {
    x,
    y: "value",
    yLabel,
    bestSoFar: false,
    spread: spreadFor(results),
    ...options,
    title,
  });
}

/** The runs' objectives, or by group their deviations. */
export function boxFigure(results: Results, options?: BoxPlotOptions): Figure {
  const [runs, groupOf, title] = [inPlanOrder(results), panelOf(results), partialTitle(results, options?.title)];
  const rows = runs.map(({ problem, solver, trial, objective }) => ({ problem, solver, trial, objective }));
  if (!groupOf) return boxPlot(rows, { ...hasFronts(results.outline) && { yLabel: "Hypervolume" }, ...options, title });
  const { of, label } = deviationFor(results);
  const grouped = rows.map((row) => ({
    ...row,
    group: groupOf(row.problem),
    deviation: of(row.problem, row.objective),
  }));
  return boxPlot(grouped, { panel: "group", y: "deviation", yLabel: label, ...options, title });
}

/** Each solver's mean deviation with its interval, by group and over all. */
export function meansFigure(
  results: Results,
  { deviation: kind, ...options }: DeviationOptions & FigureOptions,
): Figure {
  const { of, label } = deviationFor(withRuns(results), { deviation: kind });
  const runs = groupRuns(results);
  const groups = groupsAndAll(results.outline);
  const rows = groups.slice(groups.length > 2 * MAX_PANELS + 1 ? -1 : 0).flatMap(([group, problems]) =>
    results.outline.solvers.flatMap(({ name: solver }) => {
      const own = problems.map(({ name }) => runs.get(name)!.get(solver)!.map(({ objective }) => of(name, objective)));
      if (own.some(({ length }) => length === 0)) return [];
      // The trials on one problem are alike, so only the problems are independent.
      return { group, solver, ...bootstrapInterval(own.length > 1 ? own.map(mean) : own[0], { resamples: 2000 }) };
    })
  );
  const note = "Means with 95% bootstrap intervals over a group's problems, or over the trials of a single problem.";
  return intervalPlot(comparableRows(rows, results), {
    ...options,
    title: partialTitle(results, options.title),
    label,
    note,
  });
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

/** The points of each panel's curves. Where a solver has too many runs, they are drawn at random. */
function curves(results: Results, points: (run: Run) => object[], title?: string): { rows: object[]; title?: string } {
  const groupOf = panelOf(results);
  const panel = groupOf ?? ((problem: string) => problem);
  const random = new Random("curves");
  const cells = [...groupBy(inPlanOrder(results), (run) => JSON.stringify([panel(run.problem), run.solver])).values()];
  const rows = cells.flatMap((runs) => {
    const drawn = runs.length > MAX_CURVES ? random.shuffle([...runs]).slice(0, MAX_CURVES) : runs;
    return drawn.flatMap((run, at) =>
      points(run).map((point) => ({
        problem: panel(run.problem),
        solver: run.solver,
        trial: groupOf ? at + 1 : run.trial,
        ...point,
      }))
    );
  });
  const isSample = cells.some(({ length }) => length > MAX_CURVES);
  return {
    rows,
    title: partialTitle(results, title ?? (isSample ? `${MAX_CURVES} runs per curve, drawn at random` : undefined)),
  };
}

/** The results, which must have a run. */
export function withRuns(results: Results): Results {
  if (results.runs.length === 0) throw new InputError("There is nothing to plot: no run has finished.");
  return results;
}

function inPlanOrder(results: Results): Run[] {
  return [...groupRuns(withRuns(results)).values()].flatMap((solvers) => [...solvers.values()].flat());
}
