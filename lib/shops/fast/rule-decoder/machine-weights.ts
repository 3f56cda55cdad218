import type { Random } from "../../../core/random.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import type { ShopTables } from "../../model/timetable-kernel.ts";

/** Each pass draws, from 0 up to these, how much more the busiest stages and the first stages count. */
const MAX_PREFERENCE = { busy: 4, early: 0.7 };

/** What each machine's time counts for in one pass of the beam. The weights sum to 1, and are equal within a stage. */
export function machineWeights(
  { shop: { stages, machines }, timetable: { tables } }: ShopModel,
  random: Random,
): number[] {
  const counts = stages.map(() => 0), loads = stages.map(() => 0);
  for (const { stage } of machines) counts[stage]++;
  for (let operation = 0; operation < tables.attached.length; operation++) {
    const { machine, time } = quickestChoice(tables, operation), { stage } = machines[machine];
    loads[stage] += time / counts[stage];
  }
  const highest = Math.max(...loads) || 1;
  const [busy, early] = [MAX_PREFERENCE.busy * random.next(), MAX_PREFERENCE.early * random.next()];
  const weights = machines.map(({ stage }) =>
    Math.exp(busy * loads[stage] / highest - early * stage / stages.length) / counts[stage]
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / total);
}

/** The machine on which an operation takes the least time, and that time. */
export function quickestChoice(
  { firstChoice, machine, processing }: ShopTables,
  operation: number,
): { machine: number; time: number } {
  let best = firstChoice[operation];
  for (let choice = best + 1; choice < firstChoice[operation + 1]; choice++) {
    if (processing[choice] < processing[best]) best = choice;
  }
  return { machine: machine[best], time: processing[best] };
}
