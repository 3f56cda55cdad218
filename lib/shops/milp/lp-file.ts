import type { ShopObjective } from "../model/shop-model.ts";
import { isFlowShop } from "../model/shop.ts";
import { formulate } from "./formulate.ts";
import { checkSize, MAX_ARCS_WRITTEN, networkOf } from "./network.ts";
import { constantOf } from "./objective-rows.ts";

const MAX_NAME_LENGTH = 30;

const FLOW_LEGEND = [
  "A flexible flow shop. cmax is the makespan.",
  "x_m_i_j: job j comes right after job i on machine m, or first if i is 0.",
  "y_m_j: job j uses machine m. z_m_j: it comes last there.",
  "b_j_s and c_j_s: when job j's setup begins at stage s, and when its processing ends.",
];
const ROUTE_LEGEND = [
  "A shop in which each job has its own route. cmax is the makespan. The operation j.s is step s of job j.",
  "x_m_i_j: operation j comes right after operation i on machine m, or first if i is 0.",
  "y_m_j: operation j uses machine m. z_m_j: it comes last there.",
  "b_j_s and c_j_s: when the setup of step s of job j begins, and when its processing ends.",
];

/** The MILP in the shop's own unit of time, as an LP file's text. It allows the schedules of up to this cost. */
export function lpFile({ shop, timeScale, objective }: ShopObjective, maxCost: number): string {
  checkSize(shop, MAX_ARCS_WRITTEN);
  const unit = timeScale.ticks(1);
  const tasks = networkOf(shop, timeScale);
  const isMakespan = objective.name === "makespan";
  // A weighted sum need not be a whole number of ticks, and rounding must not cut the schedule of that cost off.
  const maxValue = objective.combine === "count" ? maxCost : Math.max(timeScale.ticks(maxCost), maxCost * unit);
  const model = isMakespan ? formulate(tasks, { maxMakespan: timeScale.ticks(maxCost), unit }) : formulate(tasks, {
    maxMakespan: timeScale.horizon,
    unit,
    objective: { ...objective, constant: constantOf(objective, tasks), maxValue },
  });
  const comments = [
    ...isFlowShop(shop) ? FLOW_LEGEND : ROUTE_LEGEND,
    "r_j_s: a rank that keeps operations which take no time out of cycles.",
    ...isMakespan
      ? []
      : [`value: the objective, ${objective.name}. t_j: the time of job j that counts in it. u_j: job j is late.`],
    ...shop.stages.map((name, stage) => `stage ${stage + 1}: ${quoted(name)}`),
    ...shop.machines.map(({ name, stage }, machine) =>
      `machine ${machine + 1}: ${quoted(name)}${stage < 0 ? "" : ` of stage ${stage + 1}`}`
    ),
    ...shop.jobs.map(({ name }, job) => `job ${job + 1}: ${quoted(name)}`),
  ];
  return comments.map((comment) => `\\ ${comment}\n`).join("") + model;
}

/** A name on one short line of ASCII, since some solvers accept nothing else, even in a comment. */
function quoted(name: string): string {
  const short = name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH)}...` : name;
  return JSON.stringify(short).replace(/[^ -~]/g, (other) => `\\u${other.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
