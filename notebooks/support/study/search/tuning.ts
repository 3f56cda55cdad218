import { mean } from "simple-statistics";
import { type Experiment, Random, type Solver } from "../../../../lib/mod.ts";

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
  const deviation = (solver: string): number => mean(rows.get(solver)!.map(({ rpd }) => Number(rpd)));
  return [...rows.keys()].sort((a, b) => deviation(a) - deviation(b));
}
