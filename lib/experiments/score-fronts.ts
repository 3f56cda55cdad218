// A front counts in tables and tests by its hypervolume, on a scale that all runs on its problem share.
import { groupBy } from "../core/group-by.ts";
import { nonDominated } from "../search/fronts/archive.ts";
import { type Costs, type Ranges, rangesOf, scaled } from "../search/fronts/costs.ts";
import { epsilonIndicator, hypervolume } from "../search/fronts/indicators.ts";
import type { Snapshot } from "../search/fronts/interfaces.ts";
import type { Outline } from "./plan/outline.ts";
import type { Run } from "./run/run.ts";

/** In each scaled objective. It lies beyond the worst value, so that the ends of a front count too. */
export const REFERENCE_POINT: number = 1.1;

/** Whether an experiment compares fronts. */
export function hasFronts({ problems }: Outline): boolean {
  return problems.some(({ objectiveNames }) => objectiveNames);
}

/** The runs with their hypervolumes as their objectives, and the outline with each problem's scale. */
export function scoreFronts(outline: Outline, runs: readonly Run[]): { outline: Outline; runs: Run[] } {
  const scales = new Map<string, Ranges>();
  const scored = [...groupBy(runs, ({ problem }) => problem)].flatMap(([problem, own]) => {
    const fronts = own.map(({ front }) => front!.map(({ objectives }) => objectives));
    const [scale, best] = [rangesOf(fronts.flat()), nonDominated(fronts.flat())];
    scales.set(problem, scale);
    const volumeOf = (front: readonly Costs[]): number =>
      hypervolume(front.map((costs) => scaled(costs, scale)), scale.best.map(() => REFERENCE_POINT));
    return own.map((run, at) =>
      withMembers(run, {
        objective: { value: volumeOf(fronts[at]) },
        ...scale.best.every((cost) => cost > 0) && { epsilon: { value: epsilonIndicator(fronts[at], best) } },
        trace: {
          get: () =>
            (run.trace as unknown as Snapshot[]).map(({ front, ...when }) => ({ ...when, objective: volumeOf(front) })),
        },
      })
    );
  });
  const problems = outline.problems.map((problem) => ({ ...problem, maximise: true, scale: scales.get(problem.name) }));
  return { outline: { ...outline, problems }, runs: scored };
}

/** A stored run reads its large parts on demand, and so does this copy. */
function withMembers(run: Run, members: PropertyDescriptorMap): Run {
  const copy = {};
  for (const name of new Set([...Object.keys(run), ...Object.keys(members)])) {
    Object.defineProperty(copy, name, { enumerable: true, ...members[name] ?? { get: () => run[name as keyof Run] } });
  }
  return copy as Run;
}
