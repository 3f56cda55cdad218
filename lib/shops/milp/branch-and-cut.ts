import loadHighs, { type Highs } from "highs";
import { ObjectiveFunction, type ObjectiveName } from "../model/objectives.ts";
import { TimeScale } from "../model/time-scale.ts";
import { type Assignment, FlatTimetable } from "../model/flat-timetable.ts";
import type { Shop } from "../model/shop.ts";
import { followArcs } from "./follow-arcs.ts";
import { type Arc, networkOf } from "./network.ts";
import { roundedModel } from "./steps.ts";

/** A shop, and the objective's value for a schedule that is known. */
export interface SolverInput {
  shop: Shop;
  /** Default: the makespan. */
  objective?: ObjectiveName;
  value: number;
  /** Shared memory. Setting its one cell ends the solver at its next check. */
  halt?: Int32Array;
}

/** A progress report from the solver. */
export interface Report {
  /** The nodes that it has explored since the last report. */
  nodes: number;
  /** A lower bound on the objective's value. */
  bound: number;
  /** A schedule that is better than all before. */
  assignments?: Assignment[];
}

const NODES_PER_REPORT = 50;
/** The solver's bound may be too high by this many steps. */
const BOUND_TOLERANCE = 0.01;

/**
 * Has HiGHS look for a better schedule, until it has proved that there is none. This blocks the thread. If rounding
 * made a schedule look better than it is, that schedule, or for the makespan its longest path, is forbidden and HiGHS
 * starts again.
 */
export async function branchAndCut(
  { shop, objective: name, value, halt }: SolverInput,
  send: (report: Report) => void,
): Promise<void> {
  const timeScale = new TimeScale(shop);
  const tasks = networkOf(shop, timeScale);
  const objective = new ObjectiveFunction(shop, timeScale, name);
  const timetable = new FlatTimetable(shop, timeScale);
  const { text, variable, worth } = roundedModel({ shop, timeScale, objective }, tasks, value);
  const least = objective.name === "max-lateness" ? -Infinity : 0;
  let [lowest, bound, nodesSent] = [value, least, 0];

  // The package types its ES module as if it were CommonJS.
  const highs = await (loadHighs as unknown as () => Promise<Highs>)();
  const { callbackType, modelStatus } = highs.constants;
  const model = highs.createModel({ format: "lp", data: text });
  model.options.set({ output_flag: false, mip_rel_gap: 0 });
  const columns = new Map(tasks.flatMap(({ arcs }) => arcs.map((arc) => [arc, model.getColByName(arc.name)])));
  const cuts: Arc[][] = [];

  function onSolution(values: Float64Array): void {
    const chosen = [...columns].filter(([, column]) => values[column] > 0.5).map(([arc]) => arc);
    const { assignments, cut } = followArcs(chosen, timetable);
    cuts.push(assignments && objective.name !== "makespan" ? chosen : cut);
    const found = assignments ? objective.value(timetable.placements.jobEnds) : Infinity;
    if (found >= lowest) return;
    lowest = found;
    send({ nodes: 0, bound, assignments });
  }

  function onProgress(nodes: number, steps: number, minNodes: number): void {
    const proved = Math.min(lowest, worth * Math.ceil(steps - BOUND_TOLERANCE));
    if (proved <= bound && nodes < nodesSent + minNodes) return;
    send({ nodes: Math.max(0, nodes - nodesSent), bound: bound = Math.max(bound, proved) });
    nodesSent = Math.max(nodes, nodesSent);
  }

  while (bound < lowest) {
    nodesSent = 0;
    const run = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => void onSolution(data.mip_solution!),
      [callbackType.mipInterrupt]: (event) => {
        if (halt && Atomics.load(halt, 0)) event.interrupt();
        onProgress(Number(event.data.mip_node_count), event.data.mip_dual_bound!, NODES_PER_REPORT);
      },
    });
    const solved = run.modelStatus === modelStatus.optimal;
    if (!solved && run.modelStatus !== modelStatus.infeasible) break;
    if (solved) onSolution(model.getSolution().colValue);
    const nodes = Math.max(1, Number(model.info.get("mip_node_count")));
    onProgress(nodes, solved ? Number(model.info.get("mip_dual_bound")) : Infinity, 1);
    model.addRow(-Infinity, Math.ceil(lowest / worth) - 1, { indices: [model.getColByName(variable)], values: [1] });
    for (const cut of cuts.splice(0)) {
      model.addRow(0, cut.length - 1, { indices: cut.map((arc) => columns.get(arc)!), values: cut.map(() => 1) });
    }
  }
  model.dispose();
}
