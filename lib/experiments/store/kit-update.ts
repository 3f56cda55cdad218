import { InputError, show } from "../../core/input-error.ts";
import { partsOf, type Solution } from "../../core/solution.ts";
import { agree, costAsGiven } from "../../search/rescore.ts";
import type { FrontProblem } from "../../search/fronts/interfaces.ts";
import type { Problem } from "../../search/interfaces.ts";
import type { FrontPoint } from "../../solve/fronts/result.ts";
import type { LoadedPlan } from "../plan/load-plan.ts";
import { isFailure, type Run, type RunName } from "../run/run.ts";
import { givenCost, type StoredOutline } from "./stored-outline.ts";
import type { Store } from "./store.ts";

type Accepted = NonNullable<StoredOutline["accepted"]>;

/** What the folder has accepted from other versions of the kit, for the problems that have not changed since. */
export function acceptedBefore(store: Store): Accepted {
  const before = store.outlineOnDisk();
  if (before?.kit !== store.outline.kit) return {};
  const digests = new Map(before.problems.map(({ name, digest }) => [name, digest]));
  const same = new Set(
    store.outline.problems.filter(({ name, digest }) => digests.get(name) === digest).map(({ name }) => name),
  );
  return Object.fromEntries(
    Object.entries(before.accepted ?? {})
      .map(([kit, problems]) => [kit, Object.fromEntries(Object.entries(problems).filter(([name]) => same.has(name)))]),
  );
}

/**
 * Accepts those of these runs that other versions of the kit have made. A problem's digest covers some of the kit's code, so
 * it cannot tell whether the data are the same. Each stored solution is scored again instead.
 */
export function acceptUpdate(plan: LoadedPlan, store: Store, runs: Iterable<RunName>): Accepted {
  const accepted = acceptedBefore(store);
  for (const name of runs) {
    const stored = store.read(name);
    if (typeof stored === "string" || isFailure(stored.outcome) || stored.basis.kit === store.outline.kit) continue;
    const { problem: own, withCosts } = plan.problems.get(name.problem)!, { front } = stored.outcome;
    const isSame = front
      ? withCosts && front.every((point) => hasItsCosts(withCosts, point))
      : scoresAsStored(own, stored.outcome, stored.givenCost);
    if (!isSame) {
      throw new InputError(
        `${store.folder} holds runs on ${
          show(name.problem)
        } whose orders now score differently, so its data or its cost ` +
          "have changed. Write to another folder, or undo the change.",
      );
    }
    const { kit, problem } = stored.basis;
    accepted[kit] = { ...accepted[kit], [name.problem]: problem };
  }
  return accepted;
}

function scoresAsStored(problem: Problem, run: Run, stored?: number | null): boolean {
  const { schedule, objective, trace } = run;
  const sign = problem.maximise ? -1 : 1;
  if (!fits(run, problem) || (schedule && problem.check?.(schedule).length)) return false;
  const cost = schedule ? problem.scheduleCost?.(schedule) ?? sign * objective : costAsGiven(problem, run);
  // In a record without a cost of the given order, the trace starts with it, unless an outside program made the run.
  const given = stored === undefined && trace[0].evaluations > 0 ? sign * trace[0].objective : stored;
  return agree(cost, sign * objective) && (typeof given !== "number" || agree(givenCost(problem) ?? NaN, given));
}

function hasItsCosts(problem: FrontProblem, point: FrontPoint): boolean {
  const { schedule, objectives } = point;
  if (!fits(point, problem) || (schedule && problem.check?.(schedule).length)) return false;
  const costs = schedule ? problem.scheduleCosts?.(schedule) : problem.costs(point.order, partsOf(point));
  return costs?.length === objectives.length && costs.every((cost, at) => agree(cost, objectives[at]));
}

function fits({ order, choices = [], numbers = [] }: Solution, problem: Problem): boolean {
  const options = problem.choices ?? [];
  return order.length === problem.size && numbers.length === (problem.numbers ?? 0) &&
    choices.length === options.length && choices.every((choice, index) => choice < options[index]);
}
