import { loadKernel } from "../../../kernels/load.ts";
import type { Order } from "../../../core/order.ts";
import { Goal } from "../objectives.ts";
import type { TimeScale } from "../time-scale.ts";
import { setupRows } from "./setup-rows.ts";
import { routeOf, type Shop } from "../shop.ts";

type Kernel = Record<"decode8" | "decode16" | "decode32", () => number>;

/** How the machines are assigned to the lanes of the kernel's vectors. */
interface Lanes {
  /** For each stage that has machines, its number of vectors. */
  widths: number[];
  /** For each machine: its number within its stage, and its lane counted over all stages. */
  places: { number: number; lane: number }[];
}

const LANES = 4;
const NEVER = 1 << 29;
const ATTACHED = 1 << 30;
const SKIPPED = 1 << 31;
const MAX_IN_16_BITS = 0xffff;
const MAX_BYTES = 1 << 28;
const MAX_CHECKPOINTS = 10;
const MIN_STRIDE = 4;
/** Per checkpoint, as in the kernel. */
const SLOTS = 32;
const PAGE = 0x10000;
const SETUP_ARRAYS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array };

/**
 * The goal's value under the decoder, by default the makespan, from the kernel in kernels/source/decoder.ts, which describes the tables laid out
 * here. Returns undefined for a shop that does not fit the kernel's integers or would need too much memory.
 */
export function fastDecoder(
  shop: Shop,
  timeScale: TimeScale,
  goal: Goal = new Goal(shop, timeScale),
): ((order: Order) => number) | undefined {
  const { widths, places } = assignLanes(shop);
  const shift = 32 - Math.clz32(LANES * Math.max(1, ...widths));
  if (!timeScale.exact || timeScale.horizon >= NEVER >> shift) return undefined;
  const rows = setupRows(shop, timeScale);
  const jobs = shop.jobs.length;
  const groups = widths.reduce((sum, width) => sum + width, 0);
  const rowStep = rows.sequenceDependent ? rows.bytes : 0;
  const rowBytes = rows.bytes + jobs * rowStep;
  const after = (address: number, bytes: number): number => Math.ceil((address + bytes) / 64) * 64;
  const stride = Math.max(MIN_STRIDE, Math.ceil(jobs / MAX_CHECKPOINTS));
  const checkpoints = Math.floor(jobs / stride);
  const orderAt = 128;
  const slotsAt = after(orderAt, 2 * jobs);
  const widthsAt = after(slotsAt, 4 * checkpoints);
  const freeAt = after(widthsAt, 4 * widths.length);
  const lastAt = after(freeAt, 4 * LANES * groups);
  const makespanAt = after(lastAt, 2 * LANES * groups);
  const onlyMakespan = goal.name === "makespan";
  const initialAt = onlyMakespan ? makespanAt + 4 * LANES : after(makespanAt + 4 * LANES, 4 * jobs);
  const releasesAt = after(initialAt, initialAt - freeAt);
  const endsAt = onlyMakespan ? after(releasesAt, 4 * jobs) : makespanAt + 4 * LANES;
  const choicesAt = after(after(releasesAt, 4 * jobs), 4 * jobs);
  const setupsAt = after(choicesAt, 4 * LANES * groups * jobs);
  const cacheAt = after(setupsAt, jobs * groups * LANES * rowBytes);
  const slotBytes = after(initialAt - freeAt, 2 * jobs);
  const bytes = cacheAt + checkpoints * SLOTS * slotBytes;
  if (Math.max(jobs, LANES * rowBytes) > MAX_IN_16_BITS || bytes > MAX_BYTES) return undefined;

  const kernel = loadKernel<Kernel>("decoder");
  kernel.memory.grow(Math.ceil(bytes / PAGE));
  const { buffer } = kernel.memory;
  // These are the fields of the kernel's `Layout`, in its order.
  const sizes = [
    jobs,
    widths.length,
    groups,
    shift,
    rows.unit << shift,
    rowBytes,
    rowStep,
    stride,
    checkpoints,
    slotBytes,
  ];
  const addresses = [orderAt, slotsAt, widthsAt, freeAt, lastAt, makespanAt, initialAt, choicesAt, setupsAt, cacheAt];
  new Int32Array(buffer).set([...sizes, ...addresses, releasesAt, endsAt]);
  // No job has this number, so an empty slot matches no order.
  new Uint16Array(buffer, cacheAt).fill(MAX_IN_16_BITS);
  new Int32Array(buffer, widthsAt).set(widths);
  const initial = new Int32Array(buffer, initialAt);
  places.forEach(({ lane }, machine) => initial[lane] = timeScale.ticks(shop.machines[machine].release) << shift);

  const releases = shop.jobs.map((job, index) => routeOf(job).length > 0 ? goal.releases[index] << shift : 0);
  new Int32Array(buffer, releasesAt).set(releases);

  const table = new Int32Array(buffer, choicesAt);
  const setups = new SETUP_ARRAYS[rows.bytes](buffer, setupsAt);
  const allSkipped = widths.flatMap((width) => Array(LANES * width).fill(NEVER).with(0, SKIPPED | LANES * width));
  shop.jobs.forEach((job, index) => {
    table.set(allSkipped, index * groups * LANES);
    for (const { attached, choices } of routeOf(job)) {
      const first = places[choices[0].machine];
      table[index * groups * LANES + first.lane - first.number] = NEVER;
      for (const choice of choices) {
        const { number, lane } = places[choice.machine];
        const at = index * groups * LANES + lane;
        table[at] = (job.batchSize * timeScale.ticks(choice.unitTime) << shift) + number | (attached ? ATTACHED : 0);
        setups.set(rows.rowOf(choice), at * rowBytes / rows.bytes);
      }
    }
  });

  const input = new Uint16Array(buffer, orderAt, jobs);
  const run = { 1: kernel.decode8, 2: kernel.decode16, 4: kernel.decode32 }[rows.bytes];
  const [shifted, ends] = [new Int32Array(buffer, endsAt, jobs), new Float64Array(jobs)];
  return (order) => {
    for (let position = 0; position < jobs; position++) input[position] = order[position];
    const makespan = run();
    if (onlyMakespan) return makespan;
    for (let job = 0; job < jobs; job++) ends[job] = shifted[job] >> shift;
    return goal.value(ends);
  };
}

function assignLanes({ machines }: Shop): Lanes {
  const widths: number[] = [];
  let [groups, number] = [0, 0];
  const places = machines.map(({ stage }, machine) => {
    number = stage === machines[machine - 1]?.stage ? number + 1 : 0;
    if (number === 0) widths.push(0);
    if (number % LANES === 0) [groups, widths[widths.length - 1]] = [groups + 1, widths.at(-1)! + 1];
    return { number, lane: LANES * (groups - 1) + number % LANES };
  });
  return { widths, places };
}
