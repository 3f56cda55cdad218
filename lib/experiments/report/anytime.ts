// How the deviations develop during the runs.
import { max, mean, quantile } from "simple-statistics";
import { distinct, groupBy } from "../../core/group-by.ts";
import { InputError } from "../../core/input-error.ts";
import { counted } from "../../core/wording.ts";
import { type Table, table, type TableRow } from "../../notebook/display/table.ts";
import type { ConvergencePlotOptions } from "../../plots/charts/convergence-plot.ts";
import type { Figure } from "../../plots/figure.ts";
import type { FigureOptions } from "../../plots/figure-options.ts";
import { optionsOn } from "../plan/solvers.ts";
import type { Results } from "../results.ts";
import type { Run } from "../run/run.ts";
import { deviationFor, type DeviationOptions } from "./deviations.ts";
import { solverCurves } from "./solver-colours.ts";
import { missingCell, missingNote, partialTitle } from "./tables.ts";

/** The shares of the budget that the table shows by default. */
export const FRACTIONS: readonly number[] = [0.1, 0.25, 0.5, 1];
/** The shares of the budget at which the figures look at a run, evenly spaced on a logarithmic axis. */
const LOGARITHMIC = Array.from({ length: 46 }, (_, step) => 10 ** (step / 15 - 3));
const BUDGET_SCALE = { type: "log", nice: false, tickFormat: "," } as const;

/** The runs' best objectives at some shares of the budget. */
interface Profiles {
  /** Time if every solver has a time limit or one is an outside program, and else evaluations. */
  along: "seconds" | "evaluations";
  /** The budget, if all problems have the same. */
  common?: number;
  /** NaN stands where a run has no solution yet. */
  at(run: Run, share: number): number;
}

const KNOWN = new WeakMap<Results["runs"], Profiles>();

/** A problem's budget is the largest that any solver has on it. Reading the traces is slow, so the usual shares are kept. */
function profilesOf({ outline, runs }: Results, others: readonly number[] = []): Profiles {
  const shares = [...new Set([...FRACTIONS, ...LOGARITHMIC, ...others])];
  const isUsual = others.every((share) => FRACTIONS.includes(share));
  if (isUsual && KNOWN.has(runs)) return KNOWN.get(runs)!;
  const limits = outline.problems.map((problem) => outline.solvers.map(({ settings }) => optionsOn(problem, settings)));
  const isTimed = limits.flat().every(({ seconds }) => seconds) || limits.flat().some(({ command }) => command);
  const along = isTimed ? "seconds" : "evaluations";
  const byProblem = groupBy(runs, ({ problem }) => problem);
  const budgets = new Map(outline.problems.map(({ name }, at) => {
    const used = (solver: number): number[] =>
      (byProblem.get(name) ?? []).filter((run) => run.solver === outline.solvers[solver].name).map((run) => run[along]);
    return [name, max([0, ...limits[at].flatMap((own, solver) => own[along] as number ?? used(solver))])];
  }));
  const sampled = new Map(runs.map((run) => {
    const { trace, objective } = run, budget = budgets.get(run.problem)!;
    // A timed run ends a little after its budget, and its result counts in full.
    const valueAt = (share: number): number =>
      share === 1 ? objective : trace.findLast((step) => step[along] <= share * budget)?.objective ?? NaN;
    return [run, Float64Array.from(shares, valueAt)];
  }));
  const places = new Map(shares.map((share, place) => [share, place]));
  const [common, ...different] = new Set(budgets.values());
  const profiles: Profiles = {
    along,
    common: different.length === 0 ? common : undefined,
    at: (run, share) => sampled.get(run)![places.get(share)!],
  };
  if (isUsual) KNOWN.set(runs, profiles);
  return profiles;
}

/** The mean over the problems of the mean over their runs. */
function meanByProblem(runs: Run[]): (value: (run: Run) => number) => number {
  const problems = [...groupBy(runs, ({ problem }) => problem).values()];
  return (value) => mean(problems.map((own) => mean(own.map(value))));
}

/** Each solver's runs, if it has one on every problem that any has. Otherwise its mean could not be compared. */
function comparable({ outline }: Results, runs: Run[]): [string, Run[]][] {
  const count = (some: Run[]): number => new Set(some.map(({ problem }) => problem)).size;
  const [bySolver, all] = [groupBy(runs, ({ solver }) => solver), count(runs)];
  return outline.solvers.map(({ name }): [string, Run[]] => [name, bySolver.get(name) ?? []]).filter(([, own]) =>
    own.length > 0 && count(own) === all
  );
}

/** The rows of a figure that compares means over problems. An unfinished experiment may have none. */
export function comparableRows<Row>(rows: Row[], results: Results): Row[] {
  if (rows.length > 0) return rows;
  throw new InputError(
    `There is nothing to plot yet: no solver has a run on each of the problems${missingNote(results)}. ` +
      "Make the missing runs, or select some of the problems.",
  );
}

/** Whether the figure of `groupConvergenceFigure` has a curve. */
export function hasGroupCurve(results: Results, groupOf: (problem: string) => string): boolean {
  return [...groupBy(results.runs, ({ problem }) => groupOf(problem)).values()].some((runs) =>
    comparable(results, runs).length > 0
  );
}

/** The mean deviation that each solver had reached at these shares of the budget. */
export function budgetTable(
  results: Results,
  { fractions, ...options }: DeviationOptions & { fractions: readonly number[] },
): Table {
  const [deviation, profiles] = [deviationFor(results, options), profilesOf(results, fractions)];
  const columns = fractions.map((share) => `${Number((100 * share).toPrecision(6))}%`);
  const whole = new Map(comparable(results, results.runs));
  const rows = results.outline.solvers.map(({ name: solver }) => {
    const averaged = whole.has(solver) ? meanByProblem(whole.get(solver)!) : () => NaN;
    const means = fractions.map((share) => averaged((run) => deviation.of(run.problem, profiles.at(run, share))));
    return {
      solver,
      ...Object.fromEntries(means.map((value, at) => [columns[at], Number.isNaN(value) ? undefined : value])),
      ...missingCell(results, (run) => run.solver === solver),
    };
  });
  const started = new Set(results.runs.map(({ problem }) => problem)).size;
  const notes = [
    "These are moments of the same runs. An algorithm that plans by its budget would do better in a shorter run of its own.",
    started < results.outline.problems.length &&
    `Only ${started} of the ${counted(results.outline.problems.length, "problem")} can count so far.`,
    rows.some((row: TableRow) => columns.some((column) => row[column] === undefined)) &&
    "A cell is empty if the solver has no run on one of the problems, or a run had no solution by then.",
  ];
  return table(rows, {
    title: `Average ${deviation.words} at shares of the ${profiles.along === "seconds" ? "time" : "evaluations"}${
      missingNote(results)
    }`,
    note: notes.filter(Boolean).join(" "),
    digits: 3,
  });
}

/** A logarithmic axis of the budget, in its own unit if all problems have the same. */
function budgetAxis({ along, common }: Profiles): { unit: number; xLabel: string } {
  const label = along === "seconds" ? "Seconds" : "Evaluations";
  return common
    ? { unit: common, xLabel: label }
    : { unit: 100, xLabel: `Share of the ${along === "seconds" ? "time" : along} (%)` };
}

/** The share of the runs that have reached each target over time: an empirical cumulative distribution function (ECDF). */
export function targetFigure(
  results: Results,
  { targets: given, deviation: kind, plot, ...options }: DeviationOptions & FigureOptions & {
    targets?: readonly number[];
  },
): Figure {
  const [deviation, profiles] = [deviationFor(results, { deviation: kind }), profilesOf(results)];
  const targets = distinct(
    given ?? roundTargets(results.runs.map((run) => deviation.of(run.problem, run.objective))),
    (target) => target,
  );
  const { unit, xLabel } = budgetAxis(profiles);
  const rows = comparable(results, results.runs).flatMap(([solver, runs]) =>
    LOGARITHMIC.flatMap((share) => {
      const values = runs.map((run) => deviation.of(run.problem, profiles.at(run, share)));
      return targets.map((target) => ({
        target: `${deviation.label} at most ${target}`,
        solver,
        used: unit * share,
        reached: 100 * values.filter((value) => value <= target + 1e-9).length / runs.length,
      }));
    })
  );
  return solverCurves(results, comparableRows(rows, results), {
    ...{
      x: "used",
      y: "reached",
      panel: "target",
      xLabel,
      yLabel: "Runs that have reached it (%)",
    },
    ...options,
    title: partialTitle(results, options.title),
    plot: { ...plot, x: { ...BUDGET_SCALE, ...plot?.x }, y: { domain: [0, 100], ...plot?.y } },
  });
}

/** Numbers from the series 1, 2, 5 that about a quarter, a half and nine tenths of the runs reach in the end. */
function roundTargets(finals: number[]): number[] {
  return quantile(finals, [0.25, 0.5, 0.9]).map((value) => {
    if (value <= 0) return 0;
    const power = Math.floor(Math.log10(value));
    return [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((round) => round >= value)!;
  });
}

/** The mean deviation over the budget, with one panel per group. */
export function groupConvergenceFigure(
  results: Results,
  groupOf: (problem: string) => string,
  options?: ConvergencePlotOptions,
): Figure {
  const [deviation, profiles] = [deviationFor(results), profilesOf(results)];
  const { unit, xLabel } = budgetAxis(profiles);
  const rows = [...groupBy(results.runs, ({ problem }) => groupOf(problem))].flatMap(([group, inGroup]) =>
    comparable(results, inGroup).flatMap(([solver, runs]) => {
      const averaged = meanByProblem(runs);
      return LOGARITHMIC.filter((share) => share > 0.0099)
        .map((share) => ({
          group,
          solver,
          used: unit * share,
          deviation: averaged((run) => deviation.of(run.problem, profiles.at(run, share))),
        }));
    })
  ).filter(({ deviation }) => !Number.isNaN(deviation));
  return solverCurves(results, comparableRows(rows, results), {
    ...{ xLabel, yLabel: deviation.label, bestSoFar: false },
    ...options,
    title: partialTitle(results, options?.title),
    ...{ x: "used", y: "deviation", panel: "group" },
    plot: { ...options?.plot, x: { ...BUDGET_SCALE, ...options?.plot?.x } },
  });
}
