// Annealing on the graph, for any function of the jobs' ends. Each move is scored in full.
import type { Search, Steps } from "../../../search/interfaces.ts";
import { AcceptanceRule } from "../../../search/local/acceptance.ts";
import { type Range, valueAt } from "../../../search/local/phase.ts";
import { Recent } from "../../../search/solutions.ts";
import type { CostOfEnds, Graph, Listing } from "./graph.ts";

/** A batch of moves is paid for at once, and aims at the same jobs. It is at most a share of the evaluations. */
const MAX_BATCH = 200;
const MAX_BATCH_SHARE = 0.002;
const MOVES_PER_GENERATION = 10_000;
/** So many random jobs are asked whether they add to the cost. Most moves of a batch aim at those that do. */
const FOCUS_JOBS = 10;

/** One run of annealing. */
export interface Annealing {
  start: Listing;
  /** The share of worse moves to accept, at first and at last. */
  acceptance: Range;
  /** What to minimise. Default: the problem's cost. */
  cost?: CostOfEnds;
  /** What the annealing follows in its place, where the cost has wide plateaus. */
  smoothed?: CostOfEnds;
  /** Gets each schedule that is better than all before it in this run. */
  onBest?(listing: Listing, cost: number): void;
}

/** Anneals over the whole budget, and offers the best schedules that it meets. */
export function* anneal(search: Search, graph: Graph, run: Annealing): Steps {
  const { start, acceptance, cost: costOf = graph.cost, smoothed: energyOf = costOf, onBest } = run;
  const { problem, random, limits } = search, { kernel, buffers: { listing, jobEnds, jobs } } = graph;
  const { jobRelease } = graph.model.timetable.tables;
  const batch = Math.min(MAX_BATCH, Math.ceil(MAX_BATCH_SHARE * (limits.evaluations ?? Infinity)));
  const [rule, recent, keptEnds] = [new AcceptanceRule(acceptance[0], random), new Recent(), jobEnds.slice()];
  let [energy, lowest, offered] = [Infinity, Infinity, Infinity];

  /** Notes the schedule that the kernel has just kept. The best one stays in the buffer `listing` until it is offered. */
  function note(newEnergy: number): void {
    keptEnds.set(jobEnds);
    energy = newEnergy;
    const cost = energyOf === costOf ? energy : costOf(jobEnds);
    if (cost < lowest) kernel.list(listing.byteOffset), lowest = cost;
  }

  function offerBest(): void {
    if (lowest === offered) return;
    const best = listing.slice(), found = graph.solution(best, costOf);
    offered = lowest;
    onBest?.(best, found.cost);
    search.offer(found);
  }

  function load(schedule: Listing): void {
    graph.load(schedule);
    kernel.startTrials(jobEnds.byteOffset);
    note(energyOf(jobEnds));
    offerBest();
  }

  function focus(): void {
    let count = 0;
    for (let tries = Math.min(FOCUS_JOBS, jobs.length); tries > 0; tries--) {
      const job = random.below(jobs.length), end = keptEnds[job];
      keptEnds[job] = jobRelease[job];
      if (energyOf(keptEnds) < energy) jobs[count++] = job;
      keptEnds[job] = end;
    }
    kernel.focusOn(jobs.byteOffset, count);
  }

  function makeMoves(): void {
    for (let move = 0; move < batch; move++) {
      if (!kernel.tryMove()) continue;
      const candidate = energyOf(jobEnds);
      if (rule.accepts(candidate, energy)) kernel.keepTrial(), note(candidate);
      else kernel.undoTrial();
    }
  }

  load(start);
  while (true) {
    for (let moves = 0; moves < MOVES_PER_GENERATION; moves += batch) {
      rule.acceptance = valueAt(acceptance, search.progress());
      search.spend(batch);
      focus();
      makeMoves();
      offerBest();
      yield [];
    }
    const shown = graph.solution(graph.listing(), costOf), next = yield* recent.review(shown);
    if (next !== shown && next.trueCost === undefined) load(graph.listingOf(next, problem));
  }
}
