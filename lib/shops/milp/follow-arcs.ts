import type { Assignment, FlatTimetable } from "../model/flat-timetable.ts";
import type { Arc, Task } from "./network.ts";

/**
 * Puts the schedule for a choice of one arc per operation into the timetable, which times it again since the solver's own
 * times are rounded. `cut` lists arcs that no shorter schedule contains all of: a longest path or, if the arcs form cycles and
 * no schedule, the cycles and what waits for them.
 */
export function followArcs(
  chosen: readonly Arc[],
  timetable: FlatTimetable,
): { assignments?: Assignment[]; cut: Arc[] } {
  const placed = new Set<Task | undefined>([undefined]);
  const arcs: Arc[] = [];
  for (let left = chosen; left.length > 0;) {
    const ready = left.filter(({ from, to }) => placed.has(from) && placed.has(to.earlier));
    if (ready.length === 0) return { cut: [...left] };
    for (const arc of ready) arcs.push(arc), placed.add(arc.to);
    left = left.filter(({ to }) => !placed.has(to));
  }
  const indexOf = (task?: Task): number => arcs.findIndex(({ to }) => to === task);
  const assignments = arcs.map(({ to, machine }) => ({ job: to.job, machine }));
  const { placements, tables } = timetable.follow(assignments), { start, setup, end } = placements;
  const cut: Arc[] = [];
  for (let index = end.subarray(0, arcs.length).indexOf(timetable.makespan()); index >= 0;) {
    const { from, to, machine } = arcs[index];
    cut.push(arcs[index]);
    const machineFree = from ? end[indexOf(from)] : tables.machineRelease[machine];
    index = indexOf(machineFree + setup[index] >= start[index] ? from : to.earlier);
  }
  return { assignments, cut };
}
