// A lower bound on the makespan from the linear relaxation of one stage's sequencing.
//
// A machine's *length* is the earliest end of its first operation, plus the setups and processing of its others, plus the
// least time that its last job still needs. The makespan is at least any weighted mean of these lengths. The choice of
// machines and predecessors is relaxed to a linear program, in which each operation has one successor on its own machine,
// and subgradient steps on the prices and the weights approach its optimum.
import { mean } from "simple-statistics";
import { type Demand, demandsByStage, lowerBound } from "../../model/lower-bound.ts";
import type { Shop } from "../../model/shop.ts";
import type { TimeScale } from "../../model/time-scale.ts";

/** The pairs of operations that may be looked at in all. That takes less than a tenth of a second. */
const MAX_WORK = 1e7;
const MAX_ROUNDS = 200;
const MIN_ROUNDS = 5;
/** Every stage gets a short try, which takes this share of the work. The best few then get the rest. */
const TRIAL_SHARE = 0.3;
const FINALISTS = 2;
/** The first and the last step of a price, as a share of an operation's mean work. */
const STEPS = [0.1, 0.002];
/** How much faster than the prices the machines' weights change. */
const WEIGHT_STEP = 2;

/** A makespan in ticks that no schedule can beat. It is at least `lowerBound`, and equals it on a shop that is too large. */
export function sequencingBound(shop: Shop, timeScale: TimeScale): number {
  const known = lowerBound(shop, timeScale);
  const stages = demandsByStage(shop, timeScale).filter(({ length }) => length > 1);
  const workOf = (demands: Demand[]): number =>
    demands.reduce((sum, { machines }) => sum + machines.length * demands.length, 0);
  const roundsFor = (some: Demand[][], share: number): number =>
    Math.min(MAX_ROUNDS, Math.floor(share * MAX_WORK / some.reduce((sum, demands) => sum + workOf(demands), 0)));
  const rounds = roundsFor(stages, TRIAL_SHARE);
  if (rounds < MIN_ROUNDS) return known;
  const tried = stages.map((demands) => {
    const machines = machinesOf(demands, shop, timeScale);
    return { demands, machines, bound: relax(demands, machines, { known, rounds }) };
  }).sort((a, b) => b.bound - a.bound);
  const finalists = tried.slice(0, FINALISTS);
  const more = roundsFor(finalists.map(({ demands }) => demands), 1 - TRIAL_SHARE);
  const bounds = finalists.map(({ demands, machines, bound }) =>
    more > rounds ? Math.max(bound, relax(demands, machines, { known, rounds: more })) : bound
  );
  // The sums of prices have rounding errors, which must not raise the bound.
  return Math.max(known, ...bounds.map((bound) => timeScale.safeBound(bound * (1 - 1e-9))));
}

/** One machine's times in ticks, by operation. They are infinite where it is not eligible. */
interface MachineTimes {
  /** The operation's end if it comes first. */
  first: Float64Array;
  /** Its setup and processing after each other operation, one row per operation. */
  after: Float64Array;
}

function machinesOf(demands: readonly Demand[], shop: Shop, timeScale: TimeScale): MachineTimes[] {
  const count = demands.length;
  return [...new Set(demands.flatMap(({ machines }) => machines))].map((machine) => {
    const [first, after] = [count, count * count].map((length) => new Float64Array(length).fill(Infinity));
    const eligible = [...demands.keys()].filter((index) => demands[index].machines.includes(machine));
    for (const index of eligible) {
      const { job, ready, operation: { attached, choices } } = demands[index];
      const { unitTime, firstSetup, setupAfter } = choices.find((choice) => choice.machine === machine)!;
      const [setup, processing] = [timeScale.ticks(firstSetup), shop.jobs[job].batchSize * timeScale.ticks(unitTime)];
      first[index] = Math.max(timeScale.ticks(shop.machines[machine].release) + setup, ready + (attached ? setup : 0)) +
        processing;
      for (const other of eligible) {
        if (other !== index) {
          after[index * count + other] = timeScale.ticks(setupAfter[demands[other].job]) + processing;
        }
      }
    }
    return { first, after };
  });
}

function cheapestPredecessor(after: Float64Array, row: number, prices: Float64Array): number {
  let cheapest = 0;
  for (let other = 0, lowest = Infinity; other < prices.length; other++) {
    const length = after[row + other] + prices[other];
    if (length < lowest) cheapest = other, lowest = length;
  }
  return cheapest;
}

/**
 * The best Lagrangian bound of some subgradient steps. Each operation freely picks a machine, a predecessor or none, and
 * whether it comes last. Prices stand for the rules that each has one successor, and each machine one first and one last.
 */
function relax(
  demands: readonly Demand[],
  times: readonly MachineTimes[],
  { known, rounds }: { known: number; rounds: number },
): number {
  const count = demands.length;
  const least = (values: number[]): number => values.sort((a, b) => a - b)[Math.min(times.length, count) >> 1];
  const [head, tail] = [
    least(demands.map(({ end, laterWork }) => end - laterWork)),
    least(demands.map(({ tail }) => tail)),
  ];
  const machines = times.map((own) => ({
    ...own,
    ...{ weight: 1 / times.length, firstPrice: -head, lastPrice: -tail, prices: new Float64Array(count) },
    ...{ length: 0, firsts: 0, lasts: 0, surplus: new Float64Array(count) },
  }));
  const meanWork = mean(demands.map(({ work }) => work));
  let best = 0;
  for (let round = 0; round < rounds; round++) {
    for (const machine of machines) {
      // An unused machine may count with any length that the makespan is known to have.
      const unused = known + machine.firstPrice + machine.lastPrice;
      machine.length = Math.min(0, unused) - machine.firstPrice - machine.lastPrice;
      machine.firsts = machine.lasts = unused < 0 ? 0 : -1;
    }
    for (let operation = 0; operation < count; operation++) {
      let chosen = machines[0], [chosenLength, chosenPrevious, isLast, lowest] = [0, -1, false, Infinity];
      for (const machine of machines) {
        const { first, after, prices } = machine;
        if (first[operation] === Infinity) continue;
        const cheapest = cheapestPredecessor(after, operation * count, prices);
        const [asFirst, asLater] = [
          first[operation] + machine.firstPrice,
          after[operation * count + cheapest] + prices[cheapest],
        ];
        const previous = asLater < asFirst ? cheapest : -1;
        let length = Math.min(asFirst, asLater);
        const asLast = demands[operation].tail + machine.lastPrice;
        length += Math.min(asLast, -prices[operation]);
        if (machine.weight * length >= lowest) continue;
        [chosen, chosenLength, chosenPrevious, isLast, lowest] = [
          machine,
          length,
          previous,
          asLast < -prices[operation],
          machine.weight * length,
        ];
      }
      chosen.length += chosenLength;
      if (chosenPrevious < 0) chosen.firsts++;
      else chosen.surplus[chosenPrevious]++;
      if (isLast) chosen.lasts++;
      else chosen.surplus[operation]--;
    }
    const bound = machines.reduce((sum, { weight, length }) => sum + weight * length, 0);
    best = Math.max(best, bound);

    const step = STEPS[0] * Math.exp(Math.log(STEPS[1] / STEPS[0]) * round / rounds);
    for (const machine of machines) {
      const { prices, surplus } = machine;
      for (let operation = 0; operation < count; operation++) prices[operation] += step * meanWork * surplus[operation];
      surplus.fill(0);
      machine.firstPrice += step * meanWork * machine.firsts;
      machine.lastPrice += step * meanWork * machine.lasts;
      const excess = (machine.length - bound) * times.length / (count * meanWork) || 0;
      machine.weight *= 1 + WEIGHT_STEP * step * Math.max(-1, Math.min(1, excess));
    }
    const total = machines.reduce((sum, { weight }) => sum + weight, 0);
    for (const machine of machines) machine.weight /= total;
  }
  return best;
}
