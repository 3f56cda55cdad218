// docs/whole-schedules.md states this model in symbols, under the same names.
import { groupBy } from "../../core/group-by.ts";
import { lpText, row, type Term } from "./lp-text.ts";
import { type Arc, earliestEnd, minOver, type Task } from "./network.ts";
import { latestEnds, type ModelObjective, objectiveRows, VALUE } from "./objective-rows.ts";

/** The makespan's variable. */
export const MAKESPAN: string = "cmax";

/** What a model depends on besides its shop. */
export interface ModelOptions {
  /** The longest makespan that it allows. The lower it is, the tighter the model. */
  maxMakespan: number;
  /** What the network's times are divided by. */
  unit: number;
  /** Whether the value that is minimised must be a whole number. */
  integer?: boolean;
  /** What to minimise. Default: the makespan. */
  objective?: ModelObjective;
}

const begin = ({ label }: Task): string => `b_${label}`;
const end = ({ label }: Task): string => `c_${label}`;
const rank = ({ label }: Task): string => `r_${label}`;
const uses = ({ name }: Task, machine: number): string => `y_${machine + 1}_${name}`;
const closes = ({ name }: Task, machine: number): string => `z_${machine + 1}_${name}`;

/** The model of a shop's schedules up to `maxMakespan`, in LP format. Each machine is a path through its arcs. */
export function formulate(tasks: readonly Task[], options: ModelOptions): string {
  const { maxMakespan, unit, integer, objective } = options;
  const latest = objective ? latestEnds(tasks, objective, maxMakespan) : (): number => maxMakespan;
  const added = objective && objectiveRows(tasks, objective, { end, latest, unit });
  const minimised = objective ? VALUE : MAKESPAN;
  const arcs = tasks.flatMap((task) => task.arcs);
  const machines = [...groupBy(arcs, ({ machine }) => machine)];
  return lpText(minimised, {
    rows: [
      ...tasks.flatMap((task) => taskRows(task, unit)),
      ...machines.flatMap(([machine, arcs]) => machineRows(machine, arcs, unit)),
      ...tasks.flatMap((task) => sequenceRows(task, { latest, unit }, tasks.length)),
      ...added?.rows ?? [],
    ],
    bounds: [
      `0 <= ${MAKESPAN} <= ${maxMakespan / unit}`,
      ...tasks.map((task) => `${task.head / unit} <= ${end(task)} <= ${(latest(task.job) - task.tail) / unit}`),
      ...added ? [added.bound] : [],
    ],
    binaries: [
      ...arcs.map(({ name }) => name),
      ...arcs.filter(isFirst).map(({ to, machine }) => uses(to, machine)),
      ...added?.binaries ?? [],
    ],
    integers: integer ? [minimised] : [],
  });
}

function taskRows(task: Task, unit: number): string[] {
  const { label, arcs, earlier, tail } = task;
  const minus = (time: (arc: Arc) => number): Term[] => arcs.map((arc) => [-time(arc) / unit, arc.name]);
  return [
    row(`once_${label}`, arcs.filter(isFirst).map(({ machine }) => [1, uses(task, machine)]), "=", 1),
    row(`work_${label}`, [[1, end(task)], [-1, begin(task)], ...minus(({ work }) => work)], "=", 0),
    row(`release_${label}`, [[1, end(task)], ...minus(earliestEnd)], ">=", 0),
    row(`tail_${label}`, [[1, MAKESPAN], [-1, end(task)]], ">=", tail / unit),
    ...earlier
      ? [row(`route_${label}`, [[1, end(task)], [-1, end(earlier)], ...minus(({ delay }) => delay)], ">=", 0)]
      : [],
    // Where jobs can meet on a machine in either order, a cycle of operations that take no time may run along a route.
    ...earlier && arcs.some(({ delay }) => delay === 0)
      ? [row(`step_${label}`, [[1, rank(task)], [-1, rank(earlier)]], ">=", 1)]
      : [],
  ];
}

function machineRows(machine: number, arcs: readonly Arc[], unit: number): string[] {
  const firsts = arcs.filter(isFirst);
  const [entering, leaving] = [groupBy(arcs, ({ to }) => to), groupBy(arcs, ({ from }) => from)];
  const flows = firsts.flatMap(({ to }) => {
    const [label, used]: [string, Term] = [`${machine + 1}_${to.name}`, [-1, uses(to, machine)]];
    return [
      row(`enter_${label}`, [...sum(entering.get(to)!), used], "=", 0),
      row(`leave_${label}`, [...sum(leaving.get(to) ?? []), [1, closes(to, machine)], used], "=", 0),
    ];
  });
  // The other rows imply this one for integer solutions, but it raises the bound of the linear relaxation.
  const load: Term[] = [
    ...arcs.map((arc): Term => [-(isFirst(arc) ? earliestEnd(arc) : arc.work) / unit, arc.name]),
    ...firsts.map(({ to }): Term => [-to.tail / unit, closes(to, machine)]),
  ];
  return [
    row(`first_${machine + 1}`, sum(firsts), "<=", 1),
    ...flows,
    row(`load_${machine + 1}`, [[1, MAKESPAN], ...load], ">=", 0),
  ];
}

/** The rows that hold when the task comes right after another, on whichever machine. */
function sequenceRows(
  task: Task,
  { latest, unit }: { latest: (job: number) => number; unit: number },
  ranks: number,
): string[] {
  const earliestBegin = minOver(task.arcs, (arc) => earliestEnd(arc) - arc.work);
  return [...groupBy(task.arcs, ({ from }) => from)].flatMap(([from, arcs]) => {
    if (!from) return [];
    const label = `${from.name}_${task.label}`;
    const bigM = Math.max(0, latest(from.job) - from.tail - earliestBegin) / unit;
    const rows = [row(`after_${label}`, [[1, begin(task)], [-1, end(from)], ...sum(arcs, -bigM)], ">=", -bigM)];
    if (from.job < task.job) {
      rows.push(row(`either_${label}`, sum([...arcs, ...from.arcs.filter((arc) => arc.from === task)]), "<=", 1));
    }
    // Operations that take no time could follow each other in a cycle, and so avoid the first setup.
    const instant = arcs.filter(({ work }) => work === 0);
    if (instant.length > 0) {
      rows.push(row(`rank_${label}`, [[1, rank(task)], [-1, rank(from)], ...sum(instant, -ranks)], ">=", 1 - ranks));
    }
    return rows;
  });
}

function isFirst({ from }: Arc): boolean {
  return from === undefined;
}

function sum(arcs: readonly Arc[], coefficient: number = 1): Term[] {
  return arcs.map(({ name }) => [coefficient, name]);
}
