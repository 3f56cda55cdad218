import loadHighs, { type Highs } from "highs";
import { commonDivisor, TimeScale } from "../../time-scale.ts";
import { lastEnd, type Placement } from "../../timetable.ts";
import type { Shop } from "../../shop.ts";
import { followArcs } from "./follow-arcs.ts";
import { formulate, MAKESPAN } from "./formulate.ts";
import { type Arc, networkOf, type Task } from "./network.ts";

/** A shop, and the makespan in ticks of a schedule that is known. */
export interface SolverInput {
  shop: Shop;
  makespan: number;
  /** Shared memory. Setting its one cell ends the solver at its next check. */
  halt?: Int32Array;
}

/** A progress report from the solver. */
export interface Report {
  /** The nodes that it has explored since the last report. */
  nodes: number;
  /** A lower bound on the makespan, in ticks. */
  bound: number;
  /** A schedule that is shorter than all before. */
  placements?: Placement[];
}

const NODES_PER_REPORT = 50;
/** The solver's bound may be too high by this many steps. */
const BOUND_TOLERANCE = 0.01;
/** With more steps per makespan, the solver's tolerance of a millionth would come near a whole step. */
const MAX_STEPS = 100_000;

/**
 * Has HiGHS look for a shorter schedule, until it has proved that there is none. This blocks the thread.
 *
 * HiGHS gets the times rounded down to whole steps, so its bound holds for the true times too. If rounding made a
 * schedule look better than it is, the longest path of that schedule is forbidden and HiGHS starts again.
 */
export async function branchAndCut(
  { shop, makespan, halt }: SolverInput,
  send: (report: Report) => void,
): Promise<void> {
  const timeScale = new TimeScale(shop);
  const tasks = networkOf(shop, timeScale);
  const step = stepFor(tasks, makespan);
  let [shortest, bound, nodesSent] = [makespan, 0, 0];
  const maxSteps = (): number => Math.ceil(shortest / step) - 1;
  const rounded = networkOf(shop, timeScale, (ticks) => Math.min(Math.floor(ticks / step), maxSteps() + 1));
  const text = formulate(rounded, { maxMakespan: maxSteps(), unit: 1, integer: true });

  // The package types its ES module as if it were CommonJS.
  const highs = await (loadHighs as unknown as () => Promise<Highs>)();
  const { callbackType, modelStatus } = highs.constants;
  const model = highs.createModel({ format: "lp", data: text });
  model.options.set({ output_flag: false, mip_rel_gap: 0 });
  const columns = new Map(tasks.flatMap(({ arcs }) => arcs.map((arc) => [arc, model.getColByName(arc.name)])));
  const cuts: Arc[][] = [];

  function onSolution(values: Float64Array): void {
    const chosen = [...columns].filter(([, column]) => values[column] > 0.5).map(([arc]) => arc);
    const { placements, cut } = followArcs(chosen, shop, timeScale);
    cuts.push(cut);
    if (!placements || lastEnd(placements) >= shortest) return;
    shortest = lastEnd(placements);
    send({ nodes: 0, bound, placements });
  }

  function onProgress(nodes: number, steps: number, minNodes: number): void {
    const proved = Math.min(shortest, step * Math.ceil(steps - BOUND_TOLERANCE));
    if (proved <= bound && nodes < nodesSent + minNodes) return;
    send({ nodes: Math.max(0, nodes - nodesSent), bound: bound = Math.max(bound, proved) });
    nodesSent = Math.max(nodes, nodesSent);
  }

  while (bound < shortest) {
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
    model.changeColBounds(model.getColByName(MAKESPAN), 0, Math.max(0, maxSteps()));
    for (const cut of cuts.splice(0)) {
      model.addRow(0, cut.length - 1, { indices: cut.map((arc) => columns.get(arc)!), values: cut.map(() => 1) });
    }
  }
  model.dispose();
}

/**
 * The ticks in one step of the solver's time. Where it can, a step divides all times, and then the solver's answer is
 * exact. Otherwise it is a power of two, by which division is free of rounding.
 */
function stepFor(tasks: readonly Task[], makespan: number): number {
  const times = tasks.flatMap(({ arcs }) => arcs)
    .flatMap(({ setup, processing, release }) => [setup, processing, release])
    .filter((time) => time <= makespan);
  const divisor = times.every(Number.isSafeInteger) ? times.reduce(commonDivisor, 0) : 0;
  if (makespan <= divisor * MAX_STEPS) return divisor;
  let step = 1;
  while (makespan < step * MAX_STEPS) step /= 2;
  while (makespan > step * MAX_STEPS) step *= 2;
  return step;
}
