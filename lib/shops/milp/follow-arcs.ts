import type { Assignment, FlatTimetable } from "../model/flat-timetable.ts";
import type { Arc } from "./network.ts";

/**
 * Puts the schedule for a choice of one arc per operation into the timetable, which times it again since the solver's own times are rounded. `cut` lists
 * arcs that no shorter schedule contains all of: a longest path or, if the arcs form cycles and no schedule, the cycles.
 */
export function followArcs(
  chosen: readonly Arc[],
  timetable: FlatTimetable,
): { assignments?: Assignment[]; cut: Arc[] } {
  const next = new Map(chosen.map((arc) => [arc.from, arc]));
  const arcs: Arc[] = [];
  for (const first of chosen.filter(({ from }) => !from).sort((a, b) => a.machine - b.machine)) {
    for (let arc: Arc | undefined = first; arc; arc = next.get(arc.to)) arcs.push(arc);
  }
  if (arcs.length < chosen.length) return { cut: chosen.filter((arc) => !arcs.includes(arc)) };
  const assignments = arcs.map(({ to, machine }) => ({ job: to.job, machine }));
  const { placements, tables } = timetable.follow(assignments), { start, setup, end } = placements;
  const cut: Arc[] = [];
  for (let index = end.subarray(0, arcs.length).indexOf(timetable.makespan()); index >= 0;) {
    const { from, to, machine } = arcs[index];
    cut.push(arcs[index]);
    const machineFree = from ? end[index - 1] : tables.machineRelease[machine];
    const awaited = machineFree + setup[index] >= start[index] ? from : to.earlier;
    index = arcs.findIndex((arc) => arc.to === awaited);
  }
  return { assignments, cut };
}
