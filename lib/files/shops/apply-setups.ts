import { show } from "../../core/input-error.ts";
import { counted } from "../../core/wording.ts";
import type { Report } from "../tables/report.ts";
import type { Shop } from "../../shops/model/shop.ts";
import { FIRST, type Group, machineUsers, NONE, returningJobs, type SetupRules, type Target } from "./setup-rules.ts";

/** In place of a time: no rule gives one. */
const MISSING = -1;
/** In place of a time: the rules with the fewest wildcards disagree. */
const CONFLICT = -2;

interface Context {
  rules: SetupRules;
  path: string;
  report: Report;
}

/** One setup: a job on a machine, after a previous job or `FIRST`. */
type Pair = Target & { previous: number };

/**
 * Gives every choice in `shop` its setups. Choices to which the same rules apply share one list. Only pairs that can
 * occur count as missing or conflicting.
 */
export function applySetups(shop: Shop, context: Context): void {
  const { rules, path, report } = context;
  const jobs = shop.jobs.length;
  const lists = new Map<string, Float64Array>();
  const conflicts = new Set<string>();
  let missing = 0;
  let example: Pair | undefined;

  machineUsers(shop).forEach((users, machine) => {
    const { stage } = shop.machines[machine];
    const active = [...new Set(users.map(({ job }) => job))].filter((job) => shop.jobs[job].batchSize > 0);
    const returning = returningJobs(users);
    const unresolved = new Map<Float64Array, { gaps: number[]; conflicting: number[] }>();
    for (const { job, step, choice } of users) {
      const groups = rules.covering({ stage, machine, job, step });
      const key = listKey(groups, rules);
      if (!lists.has(key)) {
        report.checkLimits({ path }, { "stored setup time": (lists.size + 1) * jobs });
        lists.set(key, resolveSetups(groups, rules, jobs));
      }
      const list = lists.get(key)!;
      const firsts = winningRules(groups, rules, FIRST).map((rule) => rules.time[rule]);
      choice.setupAfter = list;
      choice.firstSetup = firsts[0] ?? 0;
      if (shop.jobs[job].batchSize === 0) continue;

      if (!unresolved.has(list)) {
        const marked = (mark: number): number[] => active.filter((previous) => list[previous] === mark);
        unresolved.set(list, { gaps: marked(MISSING), conflicting: marked(CONFLICT) });
      }
      const { gaps, conflicting } = unresolved.get(list)!;
      const isOther = (previous: number): boolean => previous !== job || returning.has(job);
      missing += gaps.length - Number(list[job] === MISSING && !isOther(job)) + Number(firsts.length === 0);
      if (missing > 0) example ??= { stage, machine, job, step, previous: gaps.find(isOther) ?? FIRST };
      const previous = firsts.some((time) => time !== firsts[0]) ? FIRST : conflicting.find(isOther);
      if (previous !== undefined) {
        reportConflict({ stage, machine, job, step, previous }, { ...context, shop, conflicts });
      }
    }
  });

  for (const list of lists.values()) for (let job = 0; job < jobs; job++) if (list[job] < 0) list[job] = 0;
  if (!example) return;
  const count = `${counted(missing, "pair")} of jobs that can occur ${missing === 1 ? "has" : "have"} no row`;
  report.warn({ path }, `${count}, so the setup is 0. One is ${describe(example, shop)}.`);
}

function reportConflict(
  pair: Pair,
  { rules, path, report, shop, conflicts }: Context & { shop: Shop; conflicts: Set<string> },
): void {
  const [one, ...others] = winningRules(rules.covering(pair), rules, pair.previous).sort((a, b) => a - b);
  const other = others.find((rule) => rules.time[rule] !== rules.time[one])!;
  if (conflicts.has(`${one},${other}`)) return;
  conflicts.add(`${one},${other}`);
  report.error(
    { path, line: rules.line[other] },
    `setup_time ${rules.time[other]} contradicts the ${rules.time[one]} on line ${rules.line[one]} for ` +
      `${describe(pair, shop)}. Both rows have as many "*": add one with fewer, or remove one.`,
  );
}

function describe({ stage, machine, job, previous }: Pair, { stages, machines, jobs }: Shop): string {
  const when = previous === FIRST ? "as the first job" : `after ${show(jobs[previous].name)}`;
  const where = stages.length > 0 ? ` of stage ${show(stages[stage])}` : "";
  return `${show(jobs[job].name)} ${when} on machine ${show(machines[machine].name)}${where}`;
}

/** The setup time after each of `jobs` jobs, from the rule with the fewest wildcards. */
function resolveSetups(groups: readonly Group[], rules: SetupRules, jobs: number): Float64Array {
  const times = new Float64Array(jobs).fill(MISSING);
  const fewest = new Uint8Array(jobs).fill(255);

  function offer(previous: number, time: number, wildcards: number): void {
    if (wildcards > fewest[previous]) return;
    times[previous] = wildcards < fewest[previous] || times[previous] === time ? time : CONFLICT;
    fewest[previous] = wildcards;
  }

  for (const group of groups) {
    rules.forEachNamed(group, (rule) => offer(rules.previous[rule], rules.time[rule], group.wildcards));
    if (group.any === NONE) continue;
    for (let previous = 0; previous < jobs; previous++) offer(previous, rules.time[group.any], group.wildcards + 1);
  }
  return times;
}

/** Equal for two lists of groups only if `resolveSetups` gives them equal times. */
function listKey(groups: readonly Group[], rules: SetupRules): string {
  return groups.map(({ wildcards, any, last }) => `${wildcards}:${any === NONE ? "" : rules.time[any]}:${last}`).join();
}

/** The rules with the fewest wildcards for one previous job, or for `FIRST`. */
function winningRules(groups: readonly Group[], rules: SetupRules, previous: number): number[] {
  const byWildcards: number[][] = [[], [], [], [], []];
  for (const group of groups) {
    if (previous === FIRST) byWildcards[group.wildcards].push(group.first);
    else {
      byWildcards[group.wildcards + 1].push(group.any);
      rules.forEachNamed(group, (rule) => rules.previous[rule] === previous && byWildcards[group.wildcards].push(rule));
    }
  }
  return byWildcards.map((found) => found.filter((rule) => rule !== NONE)).find((found) => found.length > 0) ?? [];
}
