import type { Order } from "../../../../core/order.ts";
import type { Random } from "../../../../core/random.ts";
import { loadKernel } from "../../../../kernels/load.ts";
import type { ObjectiveFunction } from "../../../model/objectives.ts";
import type { FlowTables } from "../tables.ts";

/** What kernels/source/flow-objectives.ts exports. Each member is explained where it is defined. */
interface Exports {
  allocate(bytes: number): number;
  seed(high: number, low: number): void;
  setUpAnnealing(...layout: number[]): void;
  start(): void;
  value(): number;
  bestValue(): number;
  lateWeight(): number;
  anneal(moves: number, temperature: number, reach: number): void;
  setUpBeam(...layout: number[]): void;
  expand(node: number, idleFactor: number, limit: number): number;
  makeChild(node: number, job: number, result: number): void;
}

/** A fresh instance of the kernel. */
export function objectivesKernel(): Exports & { memory: WebAssembly.Memory } {
  return loadKernel<Exports>("flow-objectives");
}

/** One order of a flow shop that is being annealed. Values are in the ticks of the tables. */
export interface Annealer extends Pick<Exports, "value" | "bestValue" | "lateWeight" | "anneal"> {
  start(order: Order): void;
  order(): Order;
  best(): Order;
}

/** Copies a flow shop into a kernel. Its times must be whole numbers, and `scale` times those of the objective. */
export function annealerFor(
  tables: FlowTables,
  objective: ObjectiveFunction,
  { scale, random }: { scale: number; random: Random },
): Annealer {
  const { jobs, machines, hasSetups } = tables;
  const width = 4 * Math.ceil(machines / 4);
  const setupRows = tables.setups.length / machines;
  const kernel = objectivesKernel();
  const addresses = [8 * width * jobs, 4 * width * setupRows, 24 * jobs, 4 * jobs, 4 * jobs].map(kernel.allocate);
  const combine = ["max", "sum", "count"].indexOf(objective.combine);
  kernel.setUpAnnealing(
    jobs,
    4 * width,
    hasSetups ? 4 * width : 0,
    combine,
    Number(objective.hasReleases),
    ...addresses,
  );
  kernel.seed(random.next() * 0x100000000, random.next() * 0x100000000);
  // Nothing is allocated from here on, so the views stay valid.
  const [sums, setups, , order, best] = addresses.map((address) => new Int32Array(kernel.memory.buffer, address));
  const terms = new Float64Array(kernel.memory.buffer, addresses[2]);
  for (let job = 0; job < jobs; job++) {
    terms.set(
      [Math.floor(scale * objective.releases[job]), scale * objective.from[job], objective.weights[job]],
      3 * job,
    );
    for (let machine = 0, sum = 0; machine < width; machine++) {
      sums[2 * job * width + machine] = sum;
      sums[(2 * job + 1) * width + machine] = sum += machine < machines ? tables.times[job * machines + machine] : 0;
    }
  }
  for (let row = 0; row < setupRows; row++) {
    setups.set(tables.setups.subarray(row * machines, (row + 1) * machines), row * width);
  }
  return {
    ...kernel,
    start: (from) => (order.set(from), kernel.start()),
    order: () => Array.from(order.subarray(0, jobs)),
    best: () => Array.from(best.subarray(0, jobs)),
  };
}
