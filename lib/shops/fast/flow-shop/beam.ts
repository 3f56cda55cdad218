import { identity } from "../../../core/order.ts";
import type { Scored } from "../../../search/interfaces.ts";
import { runLevels } from "./beam-levels.ts";
import type { Work } from "./greedy.ts";
import type { Kernel } from "./kernel.ts";
import { Shortlist } from "./shortlist.ts";

/** How a beam search branches, and how it ranks nodes. */
export interface BeamStyle {
  /** Whether jobs are fixed at the front and the back in turn, instead of on the side with fewer children. */
  alternate: boolean;
  /** The weight of a node's idle time relative to its bound. */
  idleWeight: number;
  /**
   * A machine's idle time is divided by its time so far plus this many makespans. At 0, idle time is thus relative, and
   * with a large value it is nearly absolute.
   */
  cushion: number;
  /** From 0 to 1: how much more the first machines count at the front, and the last at the back. */
  slope: number;
  /** How fast a machine's weight falls with its slack, measured in units of makespan ÷ jobs. */
  focus: number;
}

/** The style of Libralesso and others. It prunes most, so it proves an optimum soonest. */
export const PROVING: BeamStyle = { alternate: false, idleWeight: 2.5, cushion: 0, slope: 0, focus: 0 };

/** The style that finds the shortest schedules on generated shops with setups, which count as idle time. */
export const WITH_SETUPS: BeamStyle = { alternate: true, idleWeight: 12, cushion: 1, slope: 0.7, focus: 0.25 };

/** One pass of the beam search. */
export interface Pass extends BeamStyle {
  /** The nodes that a level keeps, at most `widestBeam`. */
  width: number;
  /** The makespan to beat, which may fall during the pass. */
  limit(): number;
}

export interface PassResult {
  /** Its best order, if any got through. */
  best?: Scored;
  /** No node was dropped for lack of width, so nothing beats both `best` and the limit. */
  complete: boolean;
}

/** The kernel memory for two levels of the beam: 64 MB, of which a narrow beam touches little. */
export const BEAM_WORDS = 1 << 24;

const CHILDREN_PER_STEP = 2000;
const SAMPLED_NODES = 16;

/** The most nodes that a level has room for. */
export function widestBeam(kernel: Kernel): number {
  return Math.floor(kernel.spare.length / 2 / nodeWords(kernel));
}

/**
 * The beam search of Libralesso, Focke, Secardin and Jost (2022). It fixes jobs from both ends inward, and ranks a
 * level's nodes at first by their idle time and in the end by their bound.
 */
export function* beamSearch(kernel: Kernel, pass: Pass): Work<PassResult> {
  const { width, alternate, limit } = pass;
  const { run, spare, costs: bounds, block, addresses, machines, totals, weights, width: row } = kernel;
  const jobs = kernel.list.length;
  const idleness = new Float32Array(block.buffer, block.byteOffset, jobs);
  const [words, listStart] = [nodeWords(kernel), 4 * row + 2];
  const indexOf = (level: number, node: number): number => ((level & 1) * width + node) * words;
  const addressOf = (level: number, node: number): number => addresses.spare + 4 * indexOf(level, node);
  const shortlist = new Shortlist(width);
  spare.fill(0, 0, words).set(identity(jobs), listStart);
  const cushion = pass.cushion * limit();

  /** Sets the weights by the mean loads in a sample of the level. They are equal until both sides have a job. */
  function weighMachines(level: number, nodes: number): void {
    const sampled = level < 2 ? 0 : Math.min(nodes, SAMPLED_NODES);
    const loads = new Array<number>(machines).fill(0);
    for (let sample = 0; sample < sampled; sample++) {
      const node = indexOf(level, Math.floor(sample * nodes / sampled));
      for (let machine = 0; machine < machines; machine++) {
        const idle = spare[node + row + machine] + spare[node + 3 * row + machine];
        loads[machine] += (totals[machine] + idle) * jobs / (limit() * sampled);
      }
    }
    machineWeights(loads, pass).forEach((side, index) => weights.set(side, index * row));
  }

  function offerChildren(level: number, from: number, to: number): void {
    const toBeat = limit();
    const depth = (level + 1) / jobs;
    const wanted = alternate ? level & 1 : -1;
    for (let node = from; node < to; node++) {
      const side = run.branch(addressOf(level, node), wanted, toBeat, cushion, addresses.costs, addresses.block);
      for (let child = 0; child < jobs - level; child++) {
        if (bounds[child] >= toBeat) continue;
        shortlist.offer(2 * (node * jobs + child) + side, bounds[child] * (depth + (1 - depth) * idleness[child]));
      }
    }
  }

  function end(level: number): number {
    const kept = shortlist.take();
    kept.forEach((entry, node) => {
      const parent = addressOf(level, Math.floor((entry >> 1) / jobs));
      run.makeChild(parent, entry & 1, (entry >> 1) % jobs, addressOf(level + 1, node));
    });
    return kept.length;
  }

  const begin = (
    level: number,
    nodes: number,
  ): number => (weighMachines(level, nodes), (alternate ? 1 : 2) * (jobs - level));
  const nodes = yield* runLevels(jobs, { childrenPerStep: CHILDREN_PER_STEP, begin, offerChildren, end });
  let best: Scored | undefined;
  for (let node = 0; node < nodes; node++) {
    yield 1;
    const start = indexOf(jobs, node) + listStart;
    const cost = run.makespan(addresses.spare + 4 * start, jobs);
    if (!best || cost < best.cost) best = { order: Array.from(spare.subarray(start, start + jobs)), cost };
  }
  return { best, complete: !shortlist.overflowed };
}

function nodeWords({ width, list }: Kernel): number {
  return 4 * width + 4 * Math.ceil((2 + list.length) / 4);
}

/**
 * What each machine's idle time counts for at the front, and at the back. Idling matters most on the machines that are
 * nearest to setting the makespan, so the weights follow the machines' `loads`: their work and idle time, in jobs.
 */
function machineWeights(loads: readonly number[], style: BeamStyle): [number[], number[]] {
  const highest = loads.reduce((highest, load) => Math.max(highest, load));
  const urgencies = loads.map((load) => Math.exp(style.focus * (load - highest)));
  const scale = style.idleWeight * (1 + style.cushion) / urgencies.reduce((sum, urgency) => sum + urgency);
  const tilted = (slope: number): number[] =>
    urgencies.map((urgency, machine) => scale * urgency * (1 + slope * (1 - (2 * machine + 1) / loads.length)));
  return [tilted(style.slope), tilted(-style.slope)];
}
