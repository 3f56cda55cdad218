import type { Order } from "../../../core/order.ts";
import { operationObjects } from "../../model/operation-objects.ts";
import type { ShopModel } from "../../model/shop-model.ts";
import type { ShopTables } from "../../model/timetable-kernel.ts";

/** The decoder of kinds/by-operations.ts, for a shop without setups, rules or a choice of machines. */
export class Decoder {
  /** By object: its operation, as the timetable numbers them, or −1 for a machine that a job of an open shop does not need. */
  readonly operationOf: Int32Array;
  /** The operations in the order in which the last decoding placed them. */
  readonly placed: Int32Array;
  /** When each job ended in the last decoding. */
  readonly jobFree: Float64Array;
  readonly #jobOf: Int32Array;
  readonly #anyRoute: boolean;
  readonly #tables: ShopTables;
  readonly #nextOfJob: Int32Array;
  readonly #machineFree: Float64Array;

  constructor({ shop, timetable: { tables } }: ShopModel) {
    const objects = operationObjects(shop);
    this.operationOf = Int32Array.from(objects, ({ job, step }) => step < 0 ? -1 : tables.firstOperation[job] + step);
    this.placed = new Int32Array(tables.attached.length);
    this.jobFree = tables.jobRelease.slice();
    this.#jobOf = Int32Array.from(objects, ({ job }) => job);
    this.#anyRoute = shop.anyRoute ?? false;
    this.#tables = tables;
    this.#nextOfJob = tables.firstOperation.slice();
    this.#machineFree = tables.machineRelease.slice();
  }

  /** Returns the makespan, in ticks. */
  decode(order: Order): number {
    const { machine: machineOf, processing, jobRelease, firstOperation } = this.#tables;
    const { jobFree, operationOf, placed } = this;
    const [jobOf, anyRoute, nextOfJob, machineFree] = [this.#jobOf, this.#anyRoute, this.#nextOfJob, this.#machineFree];
    jobFree.set(jobRelease);
    machineFree.fill(0);
    nextOfJob.set(firstOperation);
    let makespan = 0;
    for (let position = 0, count = 0; position < order.length; position++) {
      const job = jobOf[order[position]];
      const operation = anyRoute ? operationOf[order[position]] : nextOfJob[job]++;
      if (operation < 0) continue;
      const machine = machineOf[operation];
      const end = Math.max(jobFree[job], machineFree[machine]) + processing[operation];
      jobFree[job] = machineFree[machine] = end;
      placed[count++] = operation;
      if (end > makespan) makespan = end;
    }
    return makespan;
  }
}
