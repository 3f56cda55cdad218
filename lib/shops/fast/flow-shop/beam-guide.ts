// How the beam search for a flow shop without setups ranks its nodes. kernels/source/flow-beam.ts explains the terms.
import { mean, sum } from "simple-statistics";
import type { Random } from "../../../core/random.ts";

/** The settings of the ranking. */
export interface GuideStyle {
  /** The weight of the idle times relative to the bound. */
  idleWeight: number;
  /** The bound takes over as the share of fixed jobs, raised to this power, goes to 1. */
  handOver: number;
  /** A machine's idle time is divided by its time so far plus this many makespans. */
  cushion: number;
  /** From 0 to 1: how much more the first machines count at the front, and the last at the back. */
  slope: number;
  /** How fast a machine's weight falls with its slack, measured in units of makespan ÷ jobs. */
  focus: number;
  /** A machine's lead counts up to this many mean processing times. */
  cap: number;
  /** What a lead earns, as shares of the mean weight of idle time and of the weights of the machines that it shields. */
  lead: number;
  shield: number;
  /** The share of a lead's protection that reaches the next machine. */
  reach: number;
  /** Leads count with the share of free jobs, raised to this power. */
  fading: number;
  /** What fixing a job earns, as a share of what it cost on average in the first pass. */
  price: number;
}

// Both were tuned by an evolution strategy, on generated shops of 50 to 400 jobs.
const FOR_20_MACHINES: GuideStyle = {
  idleWeight: 2.7,
  handOver: 0.39,
  cushion: 0.065,
  slope: 0.48,
  focus: 0.52,
  cap: 1.8,
  lead: 0.44,
  shield: 0.16,
  reach: 0.895,
  fading: 0.25,
  price: 0.12,
};
const FOR_50_MACHINES: GuideStyle = {
  idleWeight: 20,
  handOver: 0.35,
  cushion: 0.007,
  slope: 0.97,
  focus: 0.095,
  cap: 2.05,
  lead: 0.57,
  shield: 0.115,
  reach: 0.82,
  fading: 0.14,
  price: 0.13,
};

/** The style for this many machines. */
export function styleFor(machines: number): GuideStyle {
  const share = Math.max(0, Math.min(1, (machines - 20) / 30));
  const blend = (name: keyof GuideStyle): number =>
    FOR_20_MACHINES[name] * Math.exp(share * Math.log(FOR_50_MACHINES[name] / FOR_20_MACHINES[name]));
  return Object.fromEntries(
    Object.keys(FOR_20_MACHINES).map((name) => [name, blend(name as keyof GuideStyle)]),
  ) as unknown as GuideStyle;
}

/** The style with some settings changed at random, each by a factor of up to exp(`spread`). */
export function varied(style: GuideStyle, spread: number, random: Random): GuideStyle {
  const changed = { ...style };
  for (const name of ["idleWeight", "cushion", "focus", "shield"] as const) {
    changed[name] *= Math.exp(spread * (2 * random.next() - 1));
  }
  return changed;
}

/** What the weights of a level follow from. */
interface LevelState {
  level: number;
  jobs: number;
  /** Each machine's work plus its mean idle time in the level's nodes. */
  loads: number[];
  /** For the front and the mirrored back: when each machine is free in one node. */
  heads: Int32Array[];
  makespan: number;
  meanTime: number;
}

/** For each side, what each machine's idle time costs and its lead earns; and the weights of a score's three parts. */
export function levelWeights(
  style: GuideStyle,
  { level, jobs, loads, heads, makespan, meanTime }: LevelState,
): { sides: number[][][]; ofBound: number; ofIdleness: number; ofPrices: number } {
  const power = (base: number, exponent: number): number => Math.exp(exponent * Math.log(base + 1e-6));
  const machines = loads.length, highest = Math.max(...loads), fixed = (level + 1) / jobs;
  // Idling matters most on the machines that are nearest to setting the makespan.
  const urgencies = loads.map((load) => level < 2 ? 1 : Math.exp(style.focus * (load - highest) * jobs / makespan));
  const [scale, offset] = [style.idleWeight / sum(urgencies), style.cushion * makespan + meanTime];
  const fading = power(1 - fixed, style.fading);
  const sides = [urgencies, urgencies.toReversed()].map((own, side) => {
    const costs = own.map((urgency, machine) =>
      scale * urgency * (1 + style.slope * (1 - (2 * machine + 1) / machines)) / (heads[side][machine] + offset)
    );
    const [gains, even] = [costs.map(() => 0), style.lead * mean(costs)];
    for (let machine = machines - 1, shielded = 0; machine > 0; machine--) {
      shielded = costs[machine] + style.reach * shielded;
      gains[machine] = fading * (even + style.shield * shielded);
    }
    return [costs, gains];
  });
  const depth = Math.min(1, power(fixed, style.handOver));
  const span = mean([...heads[0], ...heads[1]]);
  return { sides, ofBound: depth / makespan, ofIdleness: 1 - depth, ofPrices: style.idleWeight / (span + offset) };
}
