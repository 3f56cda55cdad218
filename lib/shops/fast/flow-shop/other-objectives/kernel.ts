import type { Order } from "../../../../core/order.ts";
import type { Random } from "../../../../core/random.ts";
import { loadKernel } from "../../../../kernels/load.ts";
import type { ObjectiveFunction } from "../../../model/objectives.ts";
import type { FlowTables } from "../tables.ts";

/** What kernels/source/flow-objectives.ts exports. Each member is explained where it is defined. */
interface Exports {
  allocate(bytes: number): number;
  seed(high: number, low: number): void;
  setUpLine(...layout: number[]): void;
  writeEnds(count: number, endsAt: number): void;
  setUpAnnealing(...layout: number[]): void;
  start(): void;
  value(): number;
  bestValue(): number;
  lateWeight(): number;
  anneal(moves: number, temperature: number, reach: number): void;
  setUpTradeOffs(...layout: number[]): void;
  startTradeOffs(): void;
  annealSum(moves: number, temperature: number, reach: number): number;
  explore(moves: number, reach: number): number;
  found(): number;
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

/** Copies a flow shop into a kernel, and says where its order is. Its times must be whole numbers, and `scale` times the objective's. */
export function loadLine(
  tables: FlowTables,
  { releases, hasReleases }: ObjectiveFunction,
  { scale, random }: { scale: number; random?: Random },
): { kernel: ReturnType<typeof objectivesKernel>; orderAt: number } {
  const { jobs, machines, hasSetups } = tables;
  const width = 4 * Math.ceil(machines / 4);
  const setupRows = tables.setups.length / machines;
  const kernel = objectivesKernel();
  const addresses = [8 * width * jobs, 4 * width * setupRows, 4 * jobs, 4 * jobs].map(kernel.allocate);
  kernel.setUpLine(jobs, 4 * width, hasSetups ? 4 * width : 0, Number(hasReleases), ...addresses);
  if (random) kernel.seed(random.next() * 0x100000000, random.next() * 0x100000000);
  const [sums, setups, starts] = addresses.map((address) => new Int32Array(kernel.memory.buffer, address));
  for (let job = 0; job < jobs; job++) {
    starts[job] = Math.floor(scale * releases[job]);
    for (let machine = 0, sum = 0; machine < width; machine++) {
      sums[2 * job * width + machine] = sum;
      sums[(2 * job + 1) * width + machine] = sum += machine < machines ? tables.times[job * machines + machine] : 0;
    }
  }
  for (let row = 0; row < setupRows; row++) {
    setups.set(tables.setups.subarray(row * machines, (row + 1) * machines), row * width);
  }
  return { kernel, orderAt: addresses[3] };
}

/** The jobs' ends in a whole or partial order, as `FlowTables.timeJobs` gives them. The next call overwrites the list. */
export function endsInKernel(tables: FlowTables, objective: ObjectiveFunction): (order: Order) => Float64Array {
  const { jobs } = tables, { kernel, orderAt } = loadLine(tables, objective, { scale: 1 });
  const endsAt = kernel.allocate(8 * jobs), { buffer } = kernel.memory;
  const [input, ends] = [new Int32Array(buffer, orderAt, jobs), new Float64Array(buffer, endsAt, jobs)];
  return (order) => {
    if (order.length < jobs) ends.fill(0);
    for (let place = 0; place < order.length; place++) input[place] = order[place];
    kernel.writeEnds(order.length, endsAt);
    return ends;
  };
}

/** An annealer for one objective. It takes what `loadLine` takes. */
export function annealerFor(
  tables: FlowTables,
  objective: ObjectiveFunction,
  options: { scale: number; random: Random },
): Annealer {
  const { jobs } = tables;
  const { kernel, orderAt } = loadLine(tables, objective, options);
  const [termsAt, bestAt] = [16 * jobs, 4 * jobs].map(kernel.allocate);
  kernel.setUpAnnealing(["max", "sum", "count"].indexOf(objective.combine), termsAt, bestAt);
  // Nothing is allocated from here on, so the views stay valid.
  const [order, best] = [orderAt, bestAt].map((address) => new Int32Array(kernel.memory.buffer, address, jobs));
  const terms = new Float64Array(kernel.memory.buffer, termsAt);
  for (let job = 0; job < jobs; job++) {
    terms.set([options.scale * objective.from[job], objective.weights[job]], 2 * job);
  }
  return {
    ...kernel,
    start: (from) => (order.set(from), kernel.start()),
    order: () => Array.from(order),
    best: () => Array.from(best),
  };
}
