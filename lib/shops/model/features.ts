// What sets one shop's problem apart from the plainest one, in the words in which a fast path says what it handles.
import type { Rule } from "./rule.ts";
import { choicesOf, isFlexible, routeOf, type Shop } from "./shop.ts";

/** How a solution becomes a schedule. The last two suit any shop: the paper's decoder, and a user's. */
export type KindName =
  | "flexible flow shop"
  | "permutation flow shop"
  | "job shop"
  | "flexible job shop"
  | "open shop"
  | "job by job"
  | "own decoder";

/** How to tell each feature of a shop's data. Batch sizes are none, since they only multiply the times. */
const IN_DATA = {
  "parallel machines": (shop) =>
    isFlexible(shop) || shop.machines.some(({ stage }, at) => stage >= 0 && stage === shop.machines[at + 1]?.stage),
  "skipped stages": ({ stages, jobs }) => jobs.some((job) => routeOf(job).length < stages.length),
  "job releases": ({ jobs }) => jobs.some(({ release = 0 }) => release > 0),
  "machine releases": ({ machines }) => machines.some(({ release }) => release > 0),
  "first setups": (shop) => Array.from(choicesOf(shop)).some(({ firstSetup }) => firstSetup > 0),
  "attached setups": (shop) => hasSetups(shop, true),
  "detached setups": (shop) => hasSetups(shop, false),
} satisfies Record<string, (shop: Shop) => boolean>;

/** A problem has one kind, one sort of objective, any features of the data, and any rules. */
export type Feature =
  | KindName
  | "makespan"
  | "other objective"
  | "own objective"
  | keyof typeof IN_DATA
  | Rule;

/** The features that a shop's data have. */
export function featuresOf(shop: Shop): Feature[] {
  return (Object.keys(IN_DATA) as (keyof typeof IN_DATA)[]).filter((feature) => IN_DATA[feature](shop));
}

/** Whether an operation of this sort has a setup after some job. */
function hasSetups({ jobs }: Shop, attached: boolean): boolean {
  const lists = new Set<ArrayLike<number>>();
  for (const operation of jobs.flatMap(routeOf)) {
    if (operation.attached === attached) { for (const { setupAfter } of operation.choices) lists.add(setupAfter); }
  }
  return [...lists].some((list) => Array.prototype.some.call(list, (setup) => setup > 0));
}
