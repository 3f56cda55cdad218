import { mean } from "simple-statistics";
import { type Experiment, Random, type Solver } from "../../../../lib/mod.ts";
import { combinations } from "../clustering/design.ts";

/** The values that each option may take. */
export type Space = Readonly<Record<string, readonly unknown[]>>;

/** Draws `count` distinct settings at random, or all if the space has fewer. Each is a solver named after its values. */
export function drawSettings(fixed: Solver, space: Space, count: number): Record<string, Solver> {
  const random = new Random("tuning");
  const size = Object.values(space).reduce((product, values) => product * values.length, 1);
  const solvers: Record<string, Solver> = {};
  while (Object.keys(solvers).length < Math.min(count, size)) {
    const drawn = Object.entries(space).map(([option, values]) => [option, values[random.below(values.length)]]);
    solvers[drawn.map((pair) => pair.join(" ")).join(", ")] = { ...fixed, ...Object.fromEntries(drawn) };
  }
  return solvers;
}

/** The solvers' names, best first, by their mean relative deviation over the problems. */
export function bestFirst(experiment: Experiment): string[] {
  const rows = Map.groupBy(experiment.summary().rows, ({ solver }) => String(solver));
  // A solver without a result has no deviation, and comes last.
  const deviation = (solver: string): number =>
    mean(rows.get(solver)!.map(({ rpd }) => typeof rpd === "number" ? rpd : Number.MAX_SAFE_INTEGER));
  return [...rows.keys()].sort((a, b) => deviation(a) - deviation(b));
}

/** A method with the best point of its grid. */
export interface Tuned {
  name: string;
  /** The point as the experiment names it, such as "vigilance=0.3". It is empty for a method without a grid. */
  setting: string;
  solver: Solver;
}

/** The best setting of each method. `experiment` must have had these methods as its solvers. */
export function bestOfEach(methods: Record<string, Solver>, experiment: Experiment): Tuned[] {
  // An experiment lists the points of the grids in this same order, so a point is found by its position.
  const points = Object.entries(methods).flatMap(([name, { grid = {}, ...fixed }]) => {
    const levels = Object.entries(grid).map(([option, values]) => [option, Object.values(values)]);
    return combinations(Object.fromEntries(levels)).map((point) => ({ name, solver: { ...fixed, ...point } }));
  });
  const labels = experiment.outline.solvers.map(({ name }) => name);
  const ranked = bestFirst(experiment).map((label) => ({ label, ...points[labels.indexOf(label)] }));
  return Object.keys(methods).map((name) => {
    const { label, solver } = ranked.find((point) => point.name === name)!;
    return { name, setting: label.slice(name.length + 1), solver };
  });
}
