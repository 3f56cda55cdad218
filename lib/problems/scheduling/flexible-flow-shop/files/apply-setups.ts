import { show } from "../../../../core/input-error.ts";
import type { Report } from "../../../../io/report.ts";
import { counted } from "../../../../core/wording.ts";
import type { Shop } from "../../shop.ts";
import { checkLimit } from "../../../../io/limits.ts";
import { machineUsers } from "./machine-users.ts";
import { DISPUTED, listKey, MISSING, settleList, winningRules } from "./settle-setups.ts";
import { FIRST, type SetupRules, type Target } from "./setup-rules.ts";

interface Context {
  rules: SetupRules;
  path: string;
  report: Report;
}

/** One setup: a job on a machine, after a previous job or `FIRST`. */
type Pair = Target & { previous: number };

/**
 * Gives every choice in `shop` its setups. Choices that the same rules govern share one list. Only pairs that can occur
 * count as missing or disputed.
 */
export function applySetups(shop: Shop, context: Context): void {
  const { rules, path, report } = context;
  const jobs = shop.jobs.length;
  const lists = new Map<string, Float64Array>();
  const disputes = new Set<string>();
  let missing = 0;
  let example: Pair | undefined;

  machineUsers(shop).forEach((users, machine) => {
    const { stage } = shop.machines[machine];
    const active = users.map(({ job }) => job).filter((job) => shop.jobs[job].batchSize > 0);
    const unsettled = new Map<Float64Array, { gaps: number[]; disputed: number[] }>();
    for (const { job, choice } of users) {
      const groups = rules.covering({ stage, machine, job });
      const key = listKey(groups, rules);
      if (!lists.has(key)) {
        checkLimit((lists.size + 1) * jobs, { of: "stored setup time", place: { path }, report });
        lists.set(key, settleList(groups, { rules, jobs }));
      }
      const list = lists.get(key)!;
      const firsts = winningRules(groups, { rules, previous: FIRST }).map((rule) => rules.time[rule]);
      choice.setupAfter = list;
      choice.firstSetup = firsts[0] ?? 0;
      if (shop.jobs[job].batchSize === 0) continue;

      if (!unsettled.has(list)) {
        const marked = (mark: number): number[] => active.filter((previous) => list[previous] === mark);
        unsettled.set(list, { gaps: marked(MISSING), disputed: marked(DISPUTED) });
      }
      const { gaps, disputed } = unsettled.get(list)!;
      const isOther = (previous: number): boolean => previous !== job;
      missing += gaps.length - Number(list[job] === MISSING) + Number(firsts.length === 0);
      if (missing > 0) example ??= { stage, machine, job, previous: gaps.find(isOther) ?? FIRST };
      const previous = firsts.some((time) => time !== firsts[0]) ? FIRST : disputed.find(isOther);
      if (previous !== undefined) reportDispute({ stage, machine, job, previous }, { ...context, shop, disputes });
    }
  });

  for (const list of lists.values()) for (let job = 0; job < jobs; job++) if (list[job] < 0) list[job] = 0;
  if (!example) return;
  const count = `${counted(missing, "pair")} of jobs that can occur ${missing === 1 ? "has" : "have"} no row`;
  report.warn({ path }, `${count}, so the setup is 0. One is ${describe(example, shop)}.`);
}

function reportDispute(
  pair: Pair,
  { rules, path, report, shop, disputes }: Context & { shop: Shop; disputes: Set<string> },
): void {
  const [one, ...others] = winningRules(rules.covering(pair), { rules, previous: pair.previous }).sort((a, b) => a - b);
  const other = others.find((rule) => rules.time[rule] !== rules.time[one])!;
  if (disputes.has(`${one},${other}`)) return;
  disputes.add(`${one},${other}`);
  report.fault(
    { path, line: rules.line[other] },
    `setup_time ${rules.time[other]} contradicts the ${rules.time[one]} on line ${rules.line[one]} for ` +
      `${describe(pair, shop)}. Both rows have as many "*": add one with fewer, or remove one.`,
  );
}

function describe({ stage, machine, job, previous }: Pair, { stages, machines, jobs }: Shop): string {
  const when = previous === FIRST ? "as the first job" : `after ${show(jobs[previous].name)}`;
  return `${show(jobs[job].name)} ${when} on machine ${show(machines[machine].name)} of stage ${show(stages[stage])}`;
}
