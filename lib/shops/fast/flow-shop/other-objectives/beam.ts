import { identity, type Order } from "../../../../core/order.ts";
import type { Work } from "../greedy.ts";
import type { Line } from "../line.ts";
import { Shortlist } from "../shortlist.ts";
import { goalKernel } from "./kernel.ts";

const CHILDREN_PER_STEP = 50_000;
/** Every level's nodes are remembered, in 4 bytes each. */
const MAX_NODES = 16_000_000;

/** The widest beam that there is memory for. */
export function widestForwardBeam({ jobs }: Line): number {
  return Math.floor(Math.min(MAX_NODES / jobs, 200_000));
}

/**
 * One pass of a beam search for the total flow time, after Libralesso, Focke, Secardin and Jost (2022). It adds jobs at
 * the end, and ranks a level's nodes by their cost and by their idle time, which counts for less as the order fills. A job
 * costs the later of its end and its due date, so the same search serves the total tardiness. Returns its best order.
 */
export function* forwardBeam(line: Line, dues: ArrayLike<number>, width: number): Work<Order> {
  const { jobs, machines } = line;
  const groups = Math.ceil(jobs / 4);
  const nodeBytes = 16 * Math.ceil((8 + 4 * machines + groups) / 16);
  const kernel = goalKernel();
  const addresses = [16 * (machines + 1) * groups, 4 * machines, 16 * groups, 16 * groups + 16].map(kernel.allocate);
  const nodesAt = kernel.allocate(2 * width * nodeBytes);
  kernel.setUpBeam(groups, machines, nodeBytes, ...addresses);
  const { buffer } = kernel.memory;
  const [times, weights, , scores] = addresses.map((address) => new Float32Array(buffer, address));
  const children = new Int32Array(buffer, addresses[2]);
  const free = new Uint8Array(buffer, nodesAt + 8 + 4 * machines);
  for (let job = 0; job < jobs; job++) {
    free[job >> 2] |= 1 << (job & 3);
    for (let machine = 0; machine <= machines; machine++) {
      const time = machine < machines ? line.times[job * machines + machine] : dues[job];
      times[4 * ((machines + 1) * (job >> 2) + machine) + (job & 3)] = time;
    }
  }
  const addressOf = (level: number, node: number): number => nodesAt + ((level & 1) * width + node) * nodeBytes;
  const shortlist = new Shortlist(width);

  function offerChildren(level: number, from: number, to: number): void {
    const idleFactor = (jobs - level - 1) / machines;
    for (let node = from; node < to; node++) {
      const count = kernel.expand(addressOf(level, node), idleFactor, shortlist.toBeat);
      for (let child = 0; child < count; child++) shortlist.offer(node * jobs + children[child], scores[child]);
    }
  }

  /** By level: each node's parent and job, as parent × jobs + job. */
  const levels: Int32Array[] = [];
  for (let level = 0, nodes = 1; level < jobs; level++) {
    const filled = (level + 1) / jobs;
    // Idling on an early machine delays all that follows, the more so the later it happens.
    for (let machine = 1; machine < machines; machine++) {
      weights[machine] = 1 + 2 * filled * (1 - machine / machines);
    }
    const nodesPerStep = Math.ceil(CHILDREN_PER_STEP / (jobs - level));
    for (let from = 0; from < nodes; from += nodesPerStep) {
      const to = Math.min(nodes, from + nodesPerStep);
      yield (jobs - level) * (to - from);
      offerChildren(level, from, to);
    }
    const entries = shortlist.entries.slice(0, nodes = shortlist.count).sort();
    shortlist.count = 0;
    entries.forEach((entry, node) =>
      kernel.makeChild(addressOf(level, Math.floor(entry / jobs)), entry % jobs, addressOf(level + 1, node))
    );
    levels.push(entries);
  }

  const costs = new Float32Array(buffer, addressOf(jobs, 0));
  let node = identity(levels.at(-1)!.length).reduce((best, other) =>
    costs[other * nodeBytes / 4] < costs[best * nodeBytes / 4] ? other : best
  );
  return levels.reverse().map((entries) => {
    const entry = entries[node];
    node = Math.floor(entry / jobs);
    return entry % jobs;
  }).reverse();
}
