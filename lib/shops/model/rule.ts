import type { Schedule } from "../../core/schedule.ts";
import type { Placement } from "./decoder.ts";
import type { Shop } from "./shop.ts";

/** An operation in a timetable, as a rule sees it. Its times are those so far, and it is valid only during the call. */
export interface PlacedOperation extends Placement {
  /** An index into the shop's jobs. */
  readonly job: number;
  /** When the job must be at the machine: `setupStart` if the setup is attached, and otherwise `start`. */
  readonly arrival: number;
  /** The job's next operation, once that is placed. */
  readonly next?: PlacedOperation;
  /** The operation before it on its machine. */
  readonly before?: PlacedOperation;
  /** All operations that were placed before it. */
  readonly earlier: readonly PlacedOperation[];
}

/** A further condition on a shop's schedules. A rule can only delay operations. */
export interface Rule {
  /** What summaries call it. */
  readonly name: string;
  /** How much later the operation must start, or at most 0 if it may start now. It is asked again after every delay. */
  delay(operation: PlacedOperation, shop: Shop): number;
  /** Every way in which a finished schedule breaks the rule, one sentence each. */
  check(schedule: Schedule, shop: Shop): string[];
  /** Whether `delay` reads a `next` operation, so that placing one may delay those before it. Default false. */
  readonly looksAhead?: boolean;
  /** When the job leaves the machine, if it may stay after the operation's end. The schedule gives that as `leave`. */
  leave?(operation: PlacedOperation): number;
  /** Whether it needs a shop whose jobs all pass the stages in their order. Default false. */
  readonly flowShopsOnly?: boolean;
}
