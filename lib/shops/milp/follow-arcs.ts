import { lastEnd, place, type Placement } from "../model/timetable.ts";
import type { Shop } from "../model/shop.ts";
import type { TimeScale } from "../model/time-scale.ts";
import type { Arc } from "./network.ts";

/**
 * The schedule for a choice of one arc per operation, timed again since the solver's own times are rounded. `cut` lists
 * arcs that no shorter schedule contains all of: a longest path or, if the arcs form cycles and no schedule, the cycles.
 */
export function followArcs(
  chosen: readonly Arc[],
  shop: Shop,
  timeScale: TimeScale,
): { placements?: Placement[]; cut: Arc[] } {
  const next = new Map(chosen.map((arc) => [arc.from, arc]));
  const arcs: Arc[] = [];
  for (const first of chosen.filter(({ from }) => !from).sort((a, b) => a.machine - b.machine)) {
    for (let arc: Arc | undefined = first; arc; arc = next.get(arc.to)) arcs.push(arc);
  }
  if (arcs.length < chosen.length) return { cut: chosen.filter((arc) => !arcs.includes(arc)) };
  const placements = place(shop, arcs.map(({ to, machine }) => ({ job: to.job, machine })), timeScale);
  const cut: Arc[] = [];
  const makespan = lastEnd(placements);
  for (let index = placements.findIndex(({ end }) => end === makespan); index >= 0;) {
    const { machineFree, jobReady, setup, attached } = placements[index];
    const { from, to } = arcs[index];
    cut.push(arcs[index]);
    const awaited = machineFree + setup >= jobReady + (attached ? setup : 0) ? from : to.earlier;
    index = arcs.findIndex((arc) => arc.to === awaited);
  }
  return { placements, cut };
}
