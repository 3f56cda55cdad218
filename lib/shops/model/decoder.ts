// What a user's decoder is given.
import type { Order } from "../../core/order.ts";
import type { Parts } from "../../core/solution.ts";

/** Where and when an operation is done. Times are in the shop's own unit. */
export interface Placement {
  /** An index into the shop's machines. */
  readonly machine: number;
  /** When the setup begins; equal to `start` when there is none. */
  readonly setupStart: number;
  /** When processing begins. */
  readonly start: number;
  /** When processing ends. */
  readonly end: number;
}

/** How to place an operation. */
export interface PlaceOptions {
  /**
   * The index of one of its eligible machines. Default: the one on which it ends first. In an open shop the machine also
   * chooses the operation.
   */
  machine?: number;
  /** The earliest `start`. Default 0. */
  notBefore?: number;
  /** The processing time, in place of the shop's. */
  time?: number;
}

/** A schedule that a decoder builds one operation at a time. Jobs are indices into the shop's. */
export interface Timetable {
  /** Places the job's next operation after all that its machine has so far, as early as it can start. */
  place(job: number, options?: PlaceOptions): Placement;
  /** What `place` would return, without placing anything. */
  earliest(job: number, options?: PlaceOptions): Placement;
}

/** Turns a solution into a schedule, by placing every operation once. The same solution must always give the same one. */
export type Decoder = (solution: { order: Order } & Parts, timetable: Timetable) => void;
