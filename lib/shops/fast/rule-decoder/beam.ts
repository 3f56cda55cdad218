import { quickselect } from "simple-statistics";
import type { Order } from "../../../core/order.ts";
import type { Shop } from "../../model/shop.ts";
import type { Work } from "../flow-shop/greedy.ts";
import type { Forecast } from "./forecast.ts";
import type { RuleDecoder } from "./rule-decoder.ts";

/** The start of an order. */
interface Node {
  parent?: Node;
  job: number;
  /** The objective of its jobs, and the sum of their hashes. */
  value: number;
  hash: number;
}

/** The nodes of one depth, with a row for each: its machines' state, and its other jobs in the reference's order. */
interface Level {
  nodes: Node[];
  free: Float64Array;
  lastJob: Int32Array;
  left: Int32Array;
}

const CHILDREN_PER_STEP = 1000;
/** A node's children take only the next few jobs of the reference, so that a large shop gets many passes. */
export const CHILDREN = { perWidth: 12, max: 100 };
const MAX_WORDS = 1 << 23;

/** The greatest width that fits into a few dozen megabytes. */
export function widestBeam({ jobs, machines }: Shop): number {
  return Math.ceil(MAX_WORDS / (10 * jobs.length + 3 * machines.length));
}

/** One pass of a beam search that appends jobs, after the first `kept` of the forecast's reference. It returns its best order. */
export function* beamPass(
  decoder: RuleDecoder,
  forecast: Forecast,
  { width, kept, hashes }: { width: number; kept: number; hashes: Int32Array },
): Work<Order> {
  const { reference } = forecast, machines = decoder.free.length, jobs = reference.length;
  let [level, next]: Level[] = [0, 0].map(() => ({
    nodes: [],
    free: new Float64Array(width * machines),
    lastJob: new Int32Array(width * machines),
    left: new Int32Array(width * jobs),
  }));
  const maxChildren = Math.min(jobs, CHILDREN.max, CHILDREN.perWidth * width);
  const scores = new Float64Array(width * maxChildren), left = new Int32Array(jobs);

  function load(index: number, count: number): Node {
    for (let machine = 0; machine < machines; machine++) {
      decoder.free[machine] = level.free[index * machines + machine];
      decoder.lastJob[machine] = level.lastJob[index * machines + machine];
    }
    for (let at = 0; at < count; at++) left[at] = level.left[index * jobs + at];
    return level.nodes[index];
  }

  /** Adds to the next level the node that is loaded, with the job at `taken` placed. */
  function addChild(parent: Node, taken: number, count: number): void {
    const job = left[taken], index = next.nodes.length;
    const value = forecast.withEnd(parent.value, job, decoder.tryJob(job));
    decoder.keep(job);
    next.nodes.push({ parent, job, value, hash: parent.hash + hashes[job] | 0 });
    next.free.set(decoder.free, index * machines);
    next.lastJob.set(decoder.lastJob, index * machines);
    for (let at = 0; at < count - 1; at++) next.left[index * jobs + at] = left[at < taken ? at : at + 1];
  }

  decoder.clear();
  level.nodes.push({ job: -1, value: forecast.nothing, hash: 0 });
  level.free.set(decoder.free);
  level.lastJob.set(decoder.lastJob);
  level.left.set(reference);
  for (let count = jobs; count > 0; count--, [level, next] = [next, level]) {
    next.nodes = [];
    if (jobs - count < kept) {
      addChild(load(0, count), 0, count);
      continue;
    }
    const children = Math.min(count, maxChildren), nodesPerStep = Math.ceil(CHILDREN_PER_STEP / children);
    for (let index = 0; index < level.nodes.length; index++) {
      if (index % nodesPerStep === 0) yield children * Math.min(nodesPerStep, level.nodes.length - index);
      const { value } = load(index, count), clock = forecast.clockOf(decoder);
      for (let taken = 0; taken < children; taken++) {
        const withJob = forecast.withEnd(value, left[taken], decoder.tryJob(left[taken]));
        scores[index * children + taken] = forecast.estimate(
          withJob,
          clock + forecast.stepOf(decoder),
          left,
          count,
          taken,
        );
      }
    }
    // Of the children with the same jobs and the same last one, only the best stays. Near twins would soon fill the beam.
    const seen = new Set<number>();
    for (const child of least(scores.subarray(0, level.nodes.length * children), 2 * width)) {
      const [index, taken] = [Math.floor(child / children), child % children];
      const key = level.nodes[index].hash + 3 * hashes[level.left[index * jobs + taken]] | 0;
      if (next.nodes.length === width || (count > 1 && seen.has(key))) continue;
      seen.add(key);
      addChild(load(index, count), taken, count);
    }
  }
  const order: number[] = [];
  let node = level.nodes.reduce((best, other) => other.value < best.value ? other : best);
  for (; node.parent; node = node.parent) order.push(node.job);
  return order.reverse();
}

/** The indices of about this many of the least scores, least first. */
function least(scores: Float64Array, count: number): number[] {
  const sorted = scores.slice(), rank = Math.min(count, scores.length) - 1;
  quickselect(sorted as unknown as number[], rank);
  const indices: number[] = [];
  for (let index = 0; index < scores.length; index++) if (scores[index] <= sorted[rank]) indices.push(index);
  return indices.sort((a, b) => scores[a] - scores[b]);
}
