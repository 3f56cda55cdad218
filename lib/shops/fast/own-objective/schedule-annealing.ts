// Annealing on whole schedules for any cost. Each move is scored in full, so it is slower than the searches that know theirs.
import type { Random } from "../../../core/random.ts";
import { machineKey, type Schedule } from "../../../core/schedule.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import { AcceptanceRule } from "../../../search/local/acceptance.ts";
import { type Range, valueAt } from "../../../search/local/phase.ts";
import { costOfSchedule } from "../../../search/rescore.ts";
import type { Shop } from "../../model/shop.ts";
import type { TimeScale } from "../../model/time-scale.ts";
import { type Assignment, byFirstStart, place, type Placement, toSchedule } from "../../model/timetable.ts";

/** A schedule as its operations by start. A job's k-th entry is its k-th operation, so every such list is feasible. */
interface Listing {
  placements: Placement[];
  cost: number;
}

const MOVES_PER_GENERATION = 100;
/** The shares of moves that take one operation, and that shift a job. The rest exchange two jobs. */
const SHARES = { operation: 0.6, shift: 0.25 };

/** Anneals from a solution over the whole budget. `acceptance` is the share of worse moves to accept, at first and at last. */
export function* annealSchedules(
  search: Search,
  { shop, timeScale }: { shop: Shop; timeScale: TimeScale },
  { start, acceptance }: { start: Scored; acceptance: Range },
): Steps {
  const { problem, random } = search;
  const rule = new AcceptanceRule(acceptance[0], random);
  let lowest = Infinity;

  function solutionOf({ placements, cost }: Listing): Scored {
    const schedule = toSchedule(shop, placements, timeScale);
    return { order: byFirstStart(placements, shop.jobs.length), cost, schedule };
  }

  function score(assignments: readonly Assignment[]): Listing {
    search.spend(1);
    const placements = place(shop, assignments, timeScale);
    const listing = { placements, cost: costOfSchedule(problem, toSchedule(shop, placements, timeScale)) };
    if (listing.cost < lowest) search.offer(solutionOf(listing));
    lowest = Math.min(lowest, listing.cost);
    return listing;
  }

  const load = ({ order, schedule }: Scored): Listing =>
    score(assignmentsOf(shop, schedule ?? problem.schedule!(order)));
  let current = load(start);
  while (current.placements.length > 0) {
    rule.acceptance = valueAt(acceptance, search.progress());
    for (let move = 0; move < MOVES_PER_GENERATION; move++) {
      current.placements.sort((a, b) => a.end - a.processing - (b.end - b.processing));
      const next = score(neighbour(shop, current.placements, random));
      if (rule.accepts(next.cost, current.cost)) current = next;
      yield [];
    }
    const shown = solutionOf(current);
    const [reviewed] = yield [shown];
    if (reviewed !== shown && reviewed.trueCost === undefined) current = load(reviewed);
  }
}

/** The decisions behind a schedule, in an order that agrees with every job's and machine's. */
function assignmentsOf(shop: Shop, { operations, machines }: Schedule): Assignment[] {
  const jobs = new Map(shop.jobs.map(({ name }, job) => [name, job]));
  const indices = new Map(machines.map((machine, index) => [machineKey(machine), index]));
  return operations.map((done) => ({ job: jobs.get(done.job)!, machine: indices.get(machineKey(done)) }));
}

function neighbour(shop: Shop, listing: readonly Assignment[], random: Random): Assignment[] {
  const [at, kind] = [random.below(listing.length), random.next()];
  if (kind < SHARES.operation) return withOperationMoved(shop, listing, at, random);
  // From a job's first operation as often as from a later one, at which it then overtakes.
  const { job } = listing[at];
  const from = random.chance(0.5) ? listing.findIndex((other) => other.job === job) : at;
  return kind < SHARES.operation + SHARES.shift
    ? withJobShifted(listing, from, random)
    : withJobsExchanged(listing, from, listing[random.below(listing.length)].job);
}

/** The operation goes to any of its machines, at any place between its job's previous and next operations. */
function withOperationMoved(shop: Shop, listing: readonly Assignment[], at: number, random: Random): Assignment[] {
  const { job } = listing[at];
  const own = placesOf(listing, job);
  const step = own.indexOf(at);
  const { choices } = shop.jobs[job].operations[step];
  const to = random.between((own[step - 1] ?? -1) + 1, (own[step + 1] ?? listing.length) - 1);
  return listing.toSpliced(at, 1).toSpliced(to, 0, { job, machine: choices[random.below(choices.length)].machine });
}

/** The operation and the rest of its job move by one distance, and may lose their machines to those that end first. */
function withJobShifted(listing: readonly Assignment[], at: number, random: Random): Assignment[] {
  const { job } = listing[at];
  const distance = random.below(listing.length) - at;
  const keepsMachines = random.chance(0.5);
  const previous = placesOf(listing, job).findLast((place) => place < at) ?? -1;
  return listing.map((assignment, place) =>
    assignment.job !== job || place < at ? { assignment, place } : {
      assignment: keepsMachines ? assignment : { job },
      place: Math.max(previous, place + distance) + 0.5,
    }
  ).sort((a, b) => a.place - b.place).map(({ assignment }) => assignment);
}

/** From this operation on, its job and another take each other's places, on the machines that end first. */
function withJobsExchanged(listing: readonly Assignment[], at: number, other: number): Assignment[] {
  const { job } = listing[at];
  const [own, others] = [placesOf(listing, job).filter((place) => place >= at), placesOf(listing, other)];
  const exchanged = listing.slice();
  for (let back = 1; back <= Math.min(own.length, others.length); back++) {
    exchanged[own.at(-back)!] = { job: other };
    exchanged[others.at(-back)!] = { job };
  }
  // An operation that has changed places with one of its own job's would be on that one's machine.
  const first = Math.min(own[0], others.at(-Math.min(own.length, others.length))!);
  return exchanged.map((one, place) =>
    place >= first && (one.job === job || one.job === other) ? { job: one.job } : one
  );
}

function placesOf(listing: readonly Assignment[], job: number): number[] {
  const places: number[] = [];
  for (let place = 0; place < listing.length; place++) if (listing[place].job === job) places.push(place);
  return places;
}
