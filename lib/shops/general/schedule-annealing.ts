// Annealing on whole schedules for any cost. Each move is scored in full, so it is slower than the searches that know theirs.
import type { Random } from "../../core/random.ts";
import { partsOf } from "../../core/solution.ts";
import type { Scored, Search, Steps } from "../../search/interfaces.ts";
import { AcceptanceRule } from "../../search/local/acceptance.ts";
import { type Range, valueAt } from "../../search/local/phase.ts";
import { costOfSchedule } from "../../search/rescore.ts";
import type { Assignment } from "../model/flat-timetable.ts";
import type { ShopModel } from "../model/shop-model.ts";
import type { Shop } from "../model/shop.ts";
import { assignmentsOf, lazySchedule, solutionOf, toSchedule } from "../model/to-schedule.ts";

/** A schedule as its operations by start. A job's k-th entry is its k-th operation, so every such list keeps the routes. */
interface Listing {
  assignments: readonly Assignment[];
  /** The same in the order in which they were timed, since a user's rule may depend on that. */
  placed: readonly Assignment[];
  cost: number;
}

const MOVES_PER_GENERATION = 100;
/** The shares of moves that take one operation, and that shift a job. The rest exchange two jobs. */
const SHARES = { operation: 0.6, shift: 0.25 };

/**
 * Anneals from a solution over the whole budget. `acceptance` is the share of worse moves to accept, at first and at last.
 * `score` gives the cost of what the timetable holds, if that is not the problem's.
 */
export function* annealSchedules(
  search: Search,
  { shop, timeScale, timetable, objective, features, encoding }: ShopModel,
  { start, acceptance, score }: { start: Scored; acceptance: Range; score?: () => number },
): Steps {
  const { problem, random } = search;
  const rule = new AcceptanceRule(acceptance[0], random);
  let lowest = Infinity;

  const solution = ({ placed, cost }: Listing): Scored => solutionOf({ timetable, encoding }, () => placed, cost);

  /** Decisions that the rules do not allow cost Infinity. */
  function costOf(assignments: readonly Assignment[]): number {
    const { placements, ruleTiming } = timetable.follow(assignments);
    if (ruleTiming?.isInfeasible) return Infinity;
    if (score) return score();
    if (!features.has("own objective")) return objective.cost(objective.value(placements.jobEnds));
    const makespan = timeScale.time(timetable.makespan());
    return costOfSchedule(problem, lazySchedule(makespan, () => toSchedule(timetable.follow(assignments))));
  }

  /** Scores decisions, and returns their listing if they are accepted in place of `current`. */
  function tried(assignments: readonly Assignment[], current?: Listing): Listing {
    search.spend(1);
    const cost = costOf(assignments);
    if (current && (cost === Infinity || !rule.accepts(cost, current.cost))) return current;
    const { placements } = timetable;
    const placed = assignments.map(({ job }, at) => ({ job, machine: placements.machine[at] }));
    const listing = { assignments: timetable.byStart().map((at) => placed[at]), placed, cost };
    if (cost < lowest) search.offer(solution(listing));
    lowest = Math.min(lowest, cost);
    return listing;
  }

  const load = (found: Scored): Listing =>
    tried(assignmentsOf(shop, found.schedule ?? problem.schedule!(found.order, partsOf(found))));
  let current = load(start);
  while (current.assignments.length > 0) {
    rule.acceptance = valueAt(acceptance, search.progress());
    for (let move = 0; move < MOVES_PER_GENERATION; move++) {
      current = tried(neighbour(shop, current.assignments, random), current);
      yield [];
    }
    const shown = solution(current);
    const [reviewed] = yield [shown];
    if (reviewed !== shown && reviewed.trueCost === undefined) current = load(reviewed);
  }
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
