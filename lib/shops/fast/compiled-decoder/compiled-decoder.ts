import type { Order } from "../../../core/order.ts";
import { groupBy } from "../../../core/group-by.ts";
import { loadKernel } from "../../../kernels/load.ts";
import { ObjectiveFunction } from "../../model/objectives.ts";
import type { ShopModel, ShopObjective } from "../../model/shop-model.ts";
import { routeOf, type Shop } from "../../model/shop.ts";
import type { TimeScale } from "../../model/time-scale.ts";
import type { Shortcuts } from "../fast-path.ts";
import { type Checkpoints, compileDecoder, type DecoderLayout, type Group } from "./decoder-code.ts";
import { type SetupRows, setupRows } from "./setup-rows.ts";

const LANES = 4;
const NEVER = 1 << 29;
const DETACHED = 1 << 31;
const MAX_IN_16_BITS = 0xffff;
const MAX_BYTES = 1 << 28;
const MAX_CHECKPOINTS = 10;
/** Saving a state must be worth it: the jobs between two checkpoints have at least this many operations. */
const MIN_OPERATIONS_PER_STRIDE = 50;
/** Up to this many stages, the time between two jobs on a machine is too short to read the setups in. */
const FEW_STAGES = 2;
/** Per checkpoint, as in the kernel. */
const SLOTS = 32;
const ORDER_AT = 64;
const PAGE = 0x10000;
const SETUP_ARRAYS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array };

/** Where a machine's data are. `stage` counts only the stages that have machines. */
type Place = { stage: number; number: number; group: Group };

const aligned = (address: number, bytes: number = 16): number => Math.ceil(address / bytes) * bytes;

/** The timetable computes this many costs first, so `auto` and `evaluate` never compile a decoder. */
const PLAIN_CALLS = 8;

/** The costs of a flow shop's orders under the paper's decoder. */
export function compiledDecoding({ shop, timeScale, objective, timetable }: ShopModel): Shortcuts {
  const plain = (order: Order): number => objective.value(timetable.clear().addJobs(order).placements.jobEnds);
  let compiled: typeof plain | undefined;
  let calls = 0;
  return {
    value(order): number {
      if (!compiled && ++calls > PLAIN_CALLS) compiled = compiledDecoder(shop, timeScale, objective) ?? plain;
      return (compiled ?? plain)(order);
    },
  };
}

/**
 * The objective's value under the decoder, by default the makespan, from the code of decoder-code.ts. Returns undefined for a shop
 * that does not fit its integers or would need too much memory.
 */
export function compiledDecoder(
  shop: Shop,
  timeScale: TimeScale,
  objective: ObjectiveFunction = new ObjectiveFunction(shop, timeScale),
): ((order: Order) => number) | undefined {
  const jobs = shop.jobs.length;
  const byStage = [...groupBy(shop.machines.keys(), (machine) => shop.machines[machine].stage).values()];
  const shift = 32 - Math.clz32(Math.max(1, ...byStage.map(({ length }) => length)) - 1);
  if (!timeScale.exact || timeScale.horizon >= NEVER >> shift || jobs === 0) return undefined;
  const rows = setupRows(shop, timeScale);
  const rowBytes = rows.bytes * (rows.sequenceDependent ? jobs + 1 : 1);
  const deferred = rows.sequenceDependent && byStage.length <= FEW_STAGES;
  const stride = Math.max(
    Math.ceil(jobs / MAX_CHECKPOINTS),
    Math.ceil(MIN_OPERATIONS_PER_STRIDE / (byStage.length || 1)),
  );
  const checkpoints = Math.floor((jobs - 1) / stride);
  const slotsAt = aligned(ORDER_AT + 2 * jobs);
  const stateAt = aligned(slotsAt + 4 * checkpoints, 64);

  const places: Place[] = [];
  let [stateEnd, recordEnd] = [stateAt, aligned(4 + 4 * Math.ceil(byStage.length / 32))];
  const stages = byStage.map((machines, stage) =>
    Array.from(groupBy(machines.keys(), (number) => Math.floor(number / LANES)).values(), (numbers) => {
      const group: Group = { stateAt: stateEnd, choicesAt: recordEnd, setupsAt: [] };
      for (const number of numbers) places[machines[number]] = { stage, number, group };
      stateEnd += deferred ? 64 : rows.sequenceDependent ? 32 : 16;
      recordEnd += 16;
      return group;
    })
  );
  places.forEach(({ group }, machine) => group.setupsAt.push(recordEnd + machine * rowBytes));
  const onlyMakespan = objective.name === "makespan";
  const [makespanAt, endsAt] = [stateEnd, onlyMakespan ? 0 : stateEnd + 16];
  const initialAt = aligned(makespanAt + 16 + (onlyMakespan ? 0 : 4 * jobs));
  const [recordsAt, recordBytes] = [
    aligned(2 * initialAt - stateAt, 64),
    aligned(recordEnd + places.length * rowBytes, 64),
  ];
  const [cacheAt, slotBytes] = [recordsAt + jobs * recordBytes, aligned(initialAt - stateAt + 2 * jobs, 64)];
  const bytes = cacheAt + checkpoints * SLOTS * slotBytes;
  if (Math.max(slotsAt, rowBytes) > MAX_IN_16_BITS || bytes > MAX_BYTES) return undefined;

  const kernel = loadKernel<Checkpoints>("checkpoints");
  kernel.memory.grow(Math.ceil(bytes / PAGE));
  const { buffer } = kernel.memory;
  const words = new Int32Array(buffer);
  // These are the fields of the kernel's `Layout`, in its order.
  words.set([jobs, stride, checkpoints, slotBytes, ORDER_AT, slotsAt, stateAt, initialAt, cacheAt]);
  // No job has this number, so an empty slot matches no order.
  new Uint16Array(buffer, cacheAt).fill(MAX_IN_16_BITS);
  places.forEach(({ group, number }, machine) =>
    words[(initialAt - stateAt + group.stateAt) / 4 + number % LANES] =
      timeScale.ticks(shop.machines[machine].release) << shift
  );
  const setups = { ...rows, unit: rows.unit << shift };
  const layout = {
    jobs,
    stages,
    shift,
    setups,
    deferred,
    stride,
    orderAt: ORDER_AT,
    makespanAt,
    endsAt,
    recordsAt,
    recordBytes,
  };
  writeRecords(buffer, { shop, timeScale, objective }, { layout, places, rows });

  const run = compileDecoder(layout, kernel);
  const [input, ends] = [new Uint16Array(buffer, ORDER_AT, jobs), new Float64Array(jobs)];
  return (order) => {
    for (let position = 0; position < jobs; position++) input[position] = order[position];
    run();
    if (onlyMakespan) return words[makespanAt >> 2] >> shift;
    for (let job = 0; job < jobs; job++) ends[job] = words[(endsAt >> 2) + job] >> shift;
    return objective.value(ends);
  };
}

/** Writes each job's record. A machine that is not eligible takes longer than any schedule. */
function writeRecords(
  buffer: ArrayBuffer,
  { shop, timeScale, objective }: ShopObjective,
  { layout, places, rows }: { layout: DecoderLayout; places: Place[]; rows: SetupRows },
): void {
  const { stages, shift, recordsAt, recordBytes } = layout;
  shop.jobs.forEach((job, index) => {
    const words = new Int32Array(buffer, recordsAt + index * recordBytes, recordBytes / 4);
    const setups = new SETUP_ARRAYS[rows.bytes](buffer, words.byteOffset);
    words[0] = routeOf(job).length > 0 ? objective.releases[index] << shift : 0;
    words.fill(-1, 1, 1 + Math.ceil(stages.length / 32));
    for (const { attached, choices } of routeOf(job)) {
      const [{ stage }, sign] = [places[choices[0].machine], attached ? 0 : DETACHED];
      words[1 + (stage >> 5)] &= ~(1 << stage % 32);
      for (const { choicesAt } of stages[stage]) words.fill(NEVER | sign, choicesAt / 4, choicesAt / 4 + LANES);
      for (const choice of choices) {
        const { number, group } = places[choice.machine];
        words[group.choicesAt / 4 + number % LANES] =
          (job.batchSize * timeScale.ticks(choice.unitTime) << shift) + number | sign;
        setups.set(rows.rowOf(choice), group.setupsAt[number % LANES] / rows.bytes);
      }
    }
  });
}
