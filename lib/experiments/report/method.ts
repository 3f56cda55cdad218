import { distinct, groupBy } from "../../core/group-by.ts";
import { counted } from "../../core/wording.ts";
import { BUDGET_OPTIONS, isRecord, type Options } from "../plan/solvers.ts";
import type { Results } from "../results.ts";
import { hasFronts, REFERENCE_POINT } from "../score-fronts.ts";
import { deviationFor, groupsOf } from "./deviations.ts";

const LIST = new Intl.ListFormat("en-GB");

/** A paragraph for a paper that says how the experiment was made and tested. */
export function methodText(results: Results, baseline: string): string {
  const { outline, runs, missing } = results;
  const { problems, solvers, trials, seed } = outline;
  const groups = groupsOf(outline).size;
  const known = problems.filter(({ bestKnown }) => bestKnown !== undefined).length;
  const reference = known === problems.length
    ? "the best-known value"
    : known === 0
    ? "the best value that any run found"
    : `the best-known value on ${counted(known, "problem")}, and from the best that any run found on the others`;
  const budgets = groupBy(solvers, ({ settings }) => budgetText(settings));
  const made = (part: "kit" | "runtime" | "processor"): string =>
    LIST.format(distinct(runs, ({ madeBy }) => madeBy?.[part] ?? `an unrecorded ${part}`));
  const programs = solvers.filter(({ settings }) => settings.command).map(({ name }) => name);
  return [
    `We ran ${counted(solvers.length, "solver")} on ${counted(problems.length, "problem")}${
      groups > 1 && groups < problems.length ? ` in ${groups} groups` : ""
    }, ` +
    `with ${counted(trials, "trial")} each.`,
    missing.length > 0 && `Of these runs, ${missing.length} ${missing.length === 1 ? "has" : "have"} no result.`,
    `A run's budget was ${
      LIST.format(Array.from(budgets, ([text, own]) =>
        budgets.size > 1
          ? `${text} for ${
            LIST.format(own.map(({ name }) => name))
          }`
          : text))
    }.`,
    `In each trial all solvers got the same seed, which was derived from the number ${seed}, the problem and the trial.`,
    runs.length > 0 &&
    `The runs were made with permart ${made("kit")} under ${made("runtime")}, on ${made("processor")}.`,
    programs.length < solvers.length && "Each search by the kit used one thread.",
    programs.length > 0 &&
    `The solutions of the outside ${programs.length === 1 ? "program" : "programs"} ${
      LIST.format(programs)
    } were scored by the kit.`,
    ...describeMakers(results),
    hasFronts(outline) &&
    "Each run's front was measured by its exact hypervolume. Each objective was scaled from 0 for its best to 1 for its " +
      `worst value in all runs' fronts on the problem, and the reference point was ${REFERENCE_POINT} in each.`,
    `We report the ${deviationFor(results).words} from ${reference}.`,
    solvers.length > 1 &&
    `The solvers were compared with ${baseline} by Wilcoxon's two-sided signed-rank test on the paired runs at the 5% level, with ` +
      "Holm's adjustment for the number of solvers, and were ranked by Friedman's test.",
    "Intervals are 95% percentile bootstrap intervals.",
  ].filter(Boolean).join(" ");
}

function budgetText(settings: Options): string {
  const limits = BUDGET_OPTIONS.filter((limit) => settings[limit] !== undefined).map((limit) => {
    const given = settings[limit];
    const amount = isRecord(given)
      ? [...given.per as string[], given.factor].join(" × ")
      : (given as number).toLocaleString("en", { maximumFractionDigits: 9 });
    return `${amount} ${limit}`;
  });
  const hasOwn = Object.values(settings.perProblem ?? {}).some((own) => BUDGET_OPTIONS.some((limit) => limit in own));
  return limits.join(" or ") + (limits.length > 1 ? ", whichever came first" : "") +
    (hasOwn ? " (on some problems another)" : "");
}

/** A sentence for each way in which the runs were not all made alike. */
export function describeMakers({ runs }: Pick<Results, "runs">): string[] {
  const subjects = { kit: "versions of permart", runtime: "runtimes", processor: "processors" } as const;
  return (["kit", "runtime", "processor"] as const).flatMap((part) => {
    const made = groupBy(runs.filter(({ madeBy }) => madeBy?.[part]), ({ madeBy }) => madeBy![part]);
    const shares = Array.from(
      made,
      ([name, own]) =>
        `${name} for ${counted(own.length, "run")} of ${LIST.format(distinct(own, ({ solver }) => solver))}`,
    );
    return made.size > 1 ? `The runs come from different ${subjects[part]}: ${shares.join("; ")}.` : [];
  });
}
