import type { Random } from "../../../core/random.ts";
import type { Steps } from "../../../search/interfaces.ts";
import type { Graph, Listing } from "./graph.ts";

/** A priority is raised at random by up to this share. */
const PRIORITY_NOISE = 0.5;
const PLACEMENTS_BETWEEN_PAUSES = 2000;
const BALANCING_ROUNDS = 4;

/**
 * A choice for each operation that keeps the total work low and spreads it evenly. The operations take turns to move to the
 * machine where they add least to the sum of the squared loads.
 */
export function balancedChoices({ model: { timetable }, count }: Graph, random: Random): Int32Array {
  const { firstChoice, machine, processing, machineRelease } = timetable.tables;
  const chosen = firstChoice.slice(0, count);
  if (machine.length === count) return chosen;
  const [load, turns] = [machineRelease.slice(), random.permutation(count)];
  for (let round = 0; round < BALANCING_ROUNDS; round++) {
    for (const operation of turns) {
      if (round > 0) load[machine[chosen[operation]]] -= processing[chosen[operation]];
      let least = Infinity;
      for (let choice = firstChoice[operation]; choice < firstChoice[operation + 1]; choice++) {
        const added = processing[choice] * (2 * load[machine[choice]] + processing[choice]);
        if (added < least) [least, chosen[operation]] = [added, choice];
      }
      load[machine[chosen[operation]]] += processing[chosen[operation]];
    }
  }
  return chosen;
}

/**
 * Builds a non-delay schedule for these choices: no machine is idle while a job could use it. Of the operations that can start,
 * it picks the one with the highest of `priorities` or, without them, one whose job and machine have much work left. It takes
 * no account of setups.
 */
export function* dispatch(
  { model: { shop, timetable }, count, jobOf, operationOf }: Graph,
  { chosen, random, priorities }: { chosen: Int32Array; random: Random; priorities?: ArrayLike<number> },
): Steps<Listing> {
  const { machine, processing, firstOperation, jobRelease, machineRelease } = timetable.tables;
  const [jobFree, machineFree] = [jobRelease.slice(), machineRelease.slice()];
  const [leftOfJob, leftOfMachine] = [jobFree.map(() => 0), machineFree.map(() => 0)];
  const waiting = Array.from(machineFree, (): number[] => []);
  chosen.forEach((choice, operation) => {
    leftOfJob[jobOf[choice]] += processing[choice];
    leftOfMachine[machine[choice]] += processing[choice];
    if (shop.anyRoute || operation === firstOperation[jobOf[choice]]) waiting[machine[choice]].push(choice);
  });

  function priorityOf(choice: number): number {
    if (priorities) return priorities[operationOf[choice]];
    return (leftOfJob[jobOf[choice]] + leftOfMachine[machine[choice]]) * (1 + PRIORITY_NOISE * random.next());
  }

  const listing = new Int32Array(count);
  for (let now = 0, placed = 0; placed < count;) {
    let [next, highest, soonest] = [-1, -Infinity, Infinity];
    for (let idle = 0; idle < waiting.length; idle++) {
      const queue = waiting[idle];
      if (machineFree[idle] > now) soonest = Math.min(soonest, machineFree[idle]);
      else {
        for (const choice of queue) {
          const free = jobFree[jobOf[choice]], priority = free > now ? -Infinity : priorityOf(choice);
          if (free > now) soonest = Math.min(soonest, free);
          else if (next < 0 || priority > highest) next = choice, highest = priority;
        }
      }
    }
    if (next < 0) {
      now = soonest;
      continue;
    }
    const [job, queue, follower] = [jobOf[next], waiting[machine[next]], operationOf[next] + 1];
    jobFree[job] = machineFree[machine[next]] = now + processing[next];
    leftOfJob[job] -= processing[next];
    leftOfMachine[machine[next]] -= processing[next];
    queue.splice(queue.indexOf(next), 1);
    if (!shop.anyRoute && follower < firstOperation[job + 1]) waiting[machine[chosen[follower]]].push(chosen[follower]);
    listing[placed++] = next;
    if (placed % PLACEMENTS_BETWEEN_PAUSES === 0) yield [];
  }
  return listing;
}
