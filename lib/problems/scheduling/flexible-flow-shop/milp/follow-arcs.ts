import type { Placement } from "../../timetable.ts";
import type { Arc, Task } from "./network.ts";

/** What a choice of one arc for each operation comes to. */
export interface Followed {
  /** In ticks. It is infinite if some arcs form a ring. */
  makespan: number;
  placements: Placement[];
  /** Arcs that no shorter schedule has all of: those of a longest path, or of the rings. */
  culprits: Arc[];
}

/** An operation with its end, and the one that it had to wait for. */
interface Timed {
  arc: Arc;
  end: number;
  awaited?: Timed;
}

/** Starts each operation as soon as its arc allows. The solver's own times are not used, since it rounds. */
export function followArcs(chosen: readonly Arc[]): Followed {
  const next = new Map(chosen.map((arc) => [arc.from, arc]));
  const timed = new Map<Task | undefined, Timed>();
  for (const first of chosen.filter(({ from }) => !from).sort((a, b) => a.machine - b.machine)) {
    for (let arc: Arc | undefined = first; arc; arc = next.get(arc.to)) {
      const [onMachine, ofJob] = [timed.get(arc.from), timed.get(arc.to.earlier)];
      const byMachine = (onMachine?.end ?? arc.release) + arc.setup;
      const byJob = (ofJob?.end ?? 0) + (arc.delay === arc.work ? arc.setup : 0);
      const end = Math.max(byMachine, byJob) + arc.processing;
      timed.set(arc.to, { arc, end, awaited: byMachine >= byJob ? onMachine : ofJob });
    }
  }
  const rings = chosen.filter(({ to }) => !timed.has(to));
  if (rings.length > 0) return { makespan: Infinity, placements: [], culprits: rings };
  const all = [...timed.values()];
  const last = all.reduce((last, other) => other.end > last.end ? other : last);
  const culprits: Arc[] = [];
  for (let step: Timed | undefined = last; step; step = step.awaited) culprits.push(step.arc);
  const placements = all.map(({ arc: { to, machine, setup, processing }, end }) => (
    { job: to.job, machine, setup, processing, end }
  ));
  return { makespan: last.end, placements, culprits };
}
