import { FIRST, type Group, NONE, type SetupRules } from "./setup-rules.ts";

/** In place of a time: no rule gives one. */
export const MISSING: number = -1;
/** In place of a time: the rules with the fewest stars disagree. */
export const DISPUTED: number = -2;

/** The setup time after each of `jobs` jobs, from the rule with the fewest stars. */
export function settleList(
  groups: readonly Group[],
  { rules, jobs }: { rules: SetupRules; jobs: number },
): Float64Array {
  const times = new Float64Array(jobs).fill(MISSING);
  const fewest = new Uint8Array(jobs).fill(255);

  function offer(previous: number, time: number, stars: number): void {
    if (stars > fewest[previous]) return;
    times[previous] = stars < fewest[previous] || times[previous] === time ? time : DISPUTED;
    fewest[previous] = stars;
  }

  for (const group of groups) {
    rules.forEachNamed(group, (rule) => offer(rules.previous[rule], rules.time[rule], group.stars));
    if (group.any === NONE) continue;
    for (let previous = 0; previous < jobs; previous++) offer(previous, rules.time[group.any], group.stars + 1);
  }
  return times;
}

/** Equal for two lists of groups only if `settleList` gives them equal times. */
export function listKey(groups: readonly Group[], rules: SetupRules): string {
  return groups.map(({ stars, any, last }) => `${stars}:${any === NONE ? "" : rules.time[any]}:${last}`).join();
}

/** The rules with the fewest stars for one previous job, or for `FIRST`. */
export function winningRules(
  groups: readonly Group[],
  { rules, previous }: { rules: SetupRules; previous: number },
): number[] {
  const byStars: number[][] = [[], [], [], []];
  for (const group of groups) {
    if (previous === FIRST) byStars[group.stars].push(group.first);
    else {
      byStars[group.stars + 1].push(group.any);
      rules.forEachNamed(group, (rule) => rules.previous[rule] === previous && byStars[group.stars].push(rule));
    }
  }
  return byStars.map((found) => found.filter((rule) => rule !== NONE)).find((found) => found.length > 0) ?? [];
}
