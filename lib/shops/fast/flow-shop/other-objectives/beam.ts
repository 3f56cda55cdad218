import type { Order } from "../../../../core/order.ts";
import { bestPath, runLevels } from "../beam-levels.ts";
import type { Work } from "../greedy.ts";
import type { FlowTables } from "../tables.ts";
import { Shortlist } from "../shortlist.ts";
import { objectivesKernel } from "./kernel.ts";

const CHILDREN_PER_STEP = 50_000;
/** Every level's nodes are remembered, in 4 bytes each. */
const MAX_NODES = 16_000_000;

/** The widest beam that there is memory for. */
export function widestForwardBeam({ jobs }: FlowTables): number {
  return Math.floor(Math.min(MAX_NODES / jobs, 200_000));
}

/**
 * One pass of a beam search for the total flow time, after Libralesso, Focke, Secardin and Jost (2022). It adds jobs at
 * the end, and ranks a level's nodes by their cost and by their idle time, which counts for less as the order fills. A job
 * costs the later of its end and its due date, so the same search serves the total tardiness. Returns its best order.
 */
export function* forwardBeam(tables: FlowTables, dues: ArrayLike<number>, width: number): Work<Order> {
  const { jobs, machines } = tables;
  const groups = Math.ceil(jobs / 4);
  const nodeBytes = 16 * Math.ceil((8 + 4 * machines + groups) / 16);
  const kernel = objectivesKernel();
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
      const time = machine < machines ? tables.times[job * machines + machine] : dues[job];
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

  function begin(level: number): number {
    const filled = (level + 1) / jobs;
    // Idling on an early machine delays all that follows, the more so the later it happens.
    for (let machine = 1; machine < machines; machine++) weights[machine] = 1 + 2 * filled * (1 - machine / machines);
    return jobs - level;
  }

  const entries: Int32Array[] = [];
  function end(level: number): number {
    (entries[level] = shortlist.take()).forEach((entry, node) =>
      kernel.makeChild(addressOf(level, Math.floor(entry / jobs)), entry % jobs, addressOf(level + 1, node))
    );
    return entries[level].length;
  }

  const nodes = yield* runLevels(jobs, { childrenPerStep: CHILDREN_PER_STEP, begin, offerChildren, end });
  const costs = new Float32Array(buffer, addressOf(jobs, 0));
  return bestPath(jobs, {
    nodes,
    costOf: (node) => costs[node * nodeBytes / 4],
    entryOf: (level, node) => entries[level][node],
  });
}
