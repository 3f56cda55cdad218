// How rules delay the operations of a timetable. The decisions stay as they were made, and only times move, always later.
import { InputError, show } from "../../core/input-error.ts";
import { isClose } from "../../core/rounding.ts";
import { listed } from "../../core/wording.ts";
import type { PlacedOperation, Rule } from "./rule.ts";
import type { Shop } from "./shop.ts";
import type { TimeScale } from "./time-scale.ts";
import type { Placements, ShopTables } from "./timetable-kernel.ts";

/** What the rules need of a timetable. */
interface Timed {
  shop: Shop;
  timeScale: TimeScale;
  tables: ShopTables;
  placements: Placements;
}

/** No placement. */
const NONE = -1;
/** A rule that still delays an operation after this many delays never stops. */
const MAX_DELAYS = 100_000;
/**
 * If delaying earlier operations delays the new one in turn, it waits for itself, and no times exist. A break can cause that
 * once, and a user's rule may too, so only more rounds than this, plus two for each break, prove it.
 */
const MAX_ROUNDS = 20;

/** Keeps the placements of a timetable within its rules. */
export class RuleTiming {
  /** Whether the decisions so far have no times that keep the rules. The times then mean nothing. */
  isInfeasible: boolean = false;
  /** Whether placing an operation may delay earlier ones. */
  readonly looksAhead: boolean;
  readonly timed: Timed;
  // By placement: the placement before and after it in its job, and the one before it on its machine.
  readonly previous: Int32Array;
  readonly next: Int32Array;
  readonly before: Int32Array;
  readonly operations: readonly PlacedOperation[];
  readonly #rules: readonly Rule[];
  readonly #maxRounds: number;
  readonly #lastOfJob: Int32Array;
  readonly #lastOnMachine: Int32Array;

  constructor(rules: readonly Rule[], timed: Timed) {
    const { shop, placements } = this.timed = timed;
    [this.previous, this.next, this.before] = [0, 0, 0].map(() => new Int32Array(placements.job.length));
    this.operations = Array.from(placements.job, (_, at) => new OperationView(this, at));
    this.#rules = rules;
    this.looksAhead = rules.some(({ looksAhead }) => looksAhead);
    this.#maxRounds = shop.machines.reduce((sum, { breaks = [] }) => sum + 2 * breaks.length, MAX_ROUNDS);
    this.#lastOfJob = new Int32Array(shop.jobs.length);
    this.#lastOnMachine = new Int32Array(shop.machines.length);
  }

  clear(): void {
    this.isInfeasible = false;
    this.#lastOfJob.fill(NONE);
    this.#lastOnMachine.fill(NONE);
  }

  /** Delays the placement that is being tried as far as the rules need. */
  delayNext(at: number): void {
    this.#link(at);
    if (!this.isInfeasible) this.#applyRules(at);
  }

  /** Takes note of a new placement, and delays the earlier ones that have to wait for it. */
  added(at: number): void {
    const { job, machine } = this.timed.placements, { previous } = this;
    this.#lastOfJob[job[at]] = this.#lastOnMachine[machine[at]] = at;
    if (previous[at] === NONE) return;
    this.next[previous[at]] = at;
    if (!this.looksAhead) return;
    // Whatever an operation can delay lies after its job's previous one, so the sweep goes back to there.
    for (let other = previous[at], rounds = 0, delays = 0; other <= at && !this.isInfeasible;) {
      const hasMoved = this.#retime(other);
      if (hasMoved) this.isInfeasible = (other === at && ++rounds > this.#maxRounds) || ++delays > MAX_DELAYS + at * at;
      other = hasMoved && previous[other] !== NONE ? previous[other] : other + 1;
    }
  }

  /** When the job of a placement leaves its machine, in the shop's unit, if a rule says so. */
  leaveOf(at: number): number | undefined {
    const leaves = this.#rules.flatMap((rule) => rule.leave?.(this.operations[at]) ?? []);
    return leaves.length > 0 ? Math.max(...leaves) : undefined;
  }

  /** The rules' names. */
  get names(): string[] {
    return this.#rules.map(({ name }) => name);
  }

  checkFeasible(): void {
    if (!this.isInfeasible) return;
    throw new InputError(
      `The decoder put the operations in an order that no times allow under ${listed(this.names)}. ` +
        "Give shopProblem a decoder that places each job's operations one after another.",
    );
  }

  #link(at: number): void {
    const { job, machine } = this.timed.placements;
    this.previous[at] = this.#lastOfJob[job[at]];
    this.before[at] = this.#lastOnMachine[machine[at]];
    this.next[at] = NONE;
  }

  /** Delays a placement as far as its job, its machine and the rules now need. Returns whether it has moved. */
  #retime(at: number): boolean {
    const { placements, tables } = this.timed, { job, machine, setup, start, end, jobEnds, machineFree } = placements;
    const previous = this.previous[at], before = this.before[at], was = start[at];
    if (previous !== NONE) this.#delayTo(at, end[previous] + tables.attached[placements.operation[at]] * setup[at]);
    if (before !== NONE) this.#delayTo(at, end[before] + setup[at]);
    this.#applyRules(at);
    if (this.#lastOfJob[job[at]] === at) jobEnds[job[at]] = end[at];
    if (this.#lastOnMachine[machine[at]] === at) machineFree[machine[at]] = end[at];
    return start[at] !== was;
  }

  /** Asks the rules in turn, until none delays the placement. */
  #applyRules(at: number): void {
    const { shop, timeScale, placements: { start } } = this.timed, rules = this.#rules;
    for (let index = 0, content = 0, delays = 0; content < rules.length; index = (index + 1) % rules.length) {
      const delay = rules[index].delay(this.operations[at], shop);
      if (typeof delay !== "number" || !(delay < Infinity) || delays > MAX_DELAYS) {
        const cause = delays > MAX_DELAYS ? "delays an operation without end" : `gave the delay ${show(delay)}`;
        throw new InputError(
          `The rule ${show(rules[index].name)} ${cause}. It must give 0 once the operation may start.`,
        );
      }
      if (delay > 0 && this.#delayTo(at, timeScale.fractionalTicks(timeScale.time(start[at]) + delay))) {
        content = 0, delays++;
      } else content++;
    }
  }

  /** Returns false if the placement starts that late already, apart from rounding. */
  #delayTo(at: number, later: number): boolean {
    const { start, end } = this.timed.placements;
    if (later <= start[at] || isClose(end[at], end[at] + later - start[at])) return false;
    end[at] = later + (end[at] - start[at]);
    start[at] = later;
    return true;
  }
}

/** One placement in the shop's own unit of time. It reads the timetable's arrays, so it always has the present times. */
class OperationView implements PlacedOperation {
  readonly #timing: RuleTiming;
  readonly #placements: Placements;
  readonly #timeScale: TimeScale;
  readonly #at: number;

  constructor(timing: RuleTiming, at: number) {
    this.#timing = timing;
    this.#placements = timing.timed.placements;
    this.#timeScale = timing.timed.timeScale;
    this.#at = at;
  }

  get job(): number {
    return this.#placements.job[this.#at];
  }

  get machine(): number {
    return this.#placements.machine[this.#at];
  }

  get setupStart(): number {
    return this.#timeScale.time(this.#placements.start[this.#at] - this.#placements.setup[this.#at]);
  }

  get start(): number {
    return this.#timeScale.time(this.#placements.start[this.#at]);
  }

  get end(): number {
    return this.#timeScale.time(this.#placements.end[this.#at]);
  }

  get arrival(): number {
    return this.#timing.timed.tables.attached[this.#placements.operation[this.#at]] ? this.setupStart : this.start;
  }

  get next(): PlacedOperation | undefined {
    return this.#linked(this.#timing.next);
  }

  get before(): PlacedOperation | undefined {
    return this.#linked(this.#timing.before);
  }

  get earlier(): PlacedOperation[] {
    return this.#timing.operations.slice(0, this.#at);
  }

  #linked(links: Int32Array): PlacedOperation | undefined {
    return links[this.#at] === NONE ? undefined : this.#timing.operations[links[this.#at]];
  }
}
