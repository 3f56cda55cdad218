import loadHighs, { type Highs } from "highs";
import { TimeScale } from "../../time-scale.ts";
import type { Placement } from "../../timetable.ts";
import type { Shop } from "../../shop.ts";
import { followArcs } from "./follow-arcs.ts";
import { formulate, MAKESPAN } from "./formulate.ts";
import { stepFor } from "./grid.ts";
import { lpText } from "./lp-text.ts";
import { type Arc, networkOf } from "./network.ts";

/** A shop, and the makespan in ticks of a schedule that is known. */
export interface Challenge {
  shop: Shop;
  makespan: number;
  /** Shared memory. Setting its one cell ends the solver at its next check. */
  halt?: Int32Array;
}

/** What the solver has to tell. */
export interface News {
  /** The nodes of its tree since the last news. */
  nodes: number;
  /** No makespan is shorter, in ticks. */
  bound: number;
  /** A schedule that is shorter than all before. */
  placements?: Placement[];
}

const NODES_BETWEEN_NEWS = 50;
/** What the solver's bound may be too high by, in steps. */
const BOUND_TOLERANCE = 0.01;

/**
 * Has HiGHS look for a shorter schedule, until it has proved that there is none. This blocks the thread.
 *
 * HiGHS gets the times rounded down to whole steps, so its bound holds for the true times too. If rounding made a
 * schedule look better than it is, the longest path of that schedule is forbidden and HiGHS starts again.
 */
export async function branchAndCut({ shop, makespan, halt }: Challenge, tell: (news: News) => void): Promise<void> {
  const timeScale = new TimeScale(shop);
  const tasks = networkOf(shop, timeScale);
  const step = stepFor(tasks, makespan);
  let [shortest, bound, nodesTold] = [makespan, 0, 0];
  const ceiling = (): number => Math.ceil(shortest / step) - 1;
  const rounded = networkOf(shop, timeScale, (ticks) => Math.min(Math.floor(ticks / step), ceiling() + 1));
  const text = lpText({ ...formulate(rounded, { ceiling: ceiling(), unit: 1 }), integers: [MAKESPAN] });

  // The package types its ES module as if it were CommonJS.
  const highs = await (loadHighs as unknown as () => Promise<Highs>)();
  const { callbackType, modelStatus } = highs.constants;
  const model = highs.createModel({ format: "lp", data: text });
  model.options.set({ output_flag: false, mip_rel_gap: 0 });
  const columns = new Map(tasks.flatMap(({ arcs }) => arcs.map((arc) => [arc, model.getColByName(arc.name)])));
  const cuts: Arc[][] = [];

  function onSolution(values: Float64Array): void {
    const found = followArcs([...columns].filter(([, column]) => values[column] > 0.5).map(([arc]) => arc));
    cuts.push(found.culprits);
    if (found.makespan >= shortest) return;
    shortest = found.makespan;
    tell({ nodes: 0, bound, placements: found.placements });
  }

  function onProgress(nodes: number, steps: number, leastNodes: number): void {
    const proved = Math.min(shortest, step * Math.ceil(steps - BOUND_TOLERANCE));
    if (proved <= bound && nodes < nodesTold + leastNodes) return;
    tell({ nodes: Math.max(0, nodes - nodesTold), bound: bound = Math.max(bound, proved) });
    nodesTold = Math.max(nodes, nodesTold);
  }

  while (bound < shortest) {
    nodesTold = 0;
    const run = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => void onSolution(data.mip_solution!),
      [callbackType.mipInterrupt]: (event) => {
        if (halt && Atomics.load(halt, 0)) event.interrupt();
        onProgress(Number(event.data.mip_node_count), event.data.mip_dual_bound!, NODES_BETWEEN_NEWS);
      },
    });
    const solved = run.modelStatus === modelStatus.optimal;
    if (!solved && run.modelStatus !== modelStatus.infeasible) break;
    if (solved) onSolution(model.getSolution().colValue);
    const nodes = Math.max(1, Number(model.info.get("mip_node_count")));
    onProgress(nodes, solved ? Number(model.info.get("mip_dual_bound")) : Infinity, 1);
    model.changeColBounds(model.getColByName(MAKESPAN), 0, Math.max(0, ceiling()));
    for (const cut of cuts.splice(0)) {
      model.addRow(0, cut.length - 1, { indices: cut.map((arc) => columns.get(arc)!), values: cut.map(() => 1) });
    }
  }
  model.dispose();
}
