import { InputError, show } from "../../core/input-error.ts";
import { parseOptions } from "../../core/options.ts";
import type { Order } from "../../core/order.ts";
import { announced, buildProblem, type Kind, type ShopProblem } from "../build-problem.ts";
import type { FlatTimetable } from "../model/flat-timetable.ts";
import { type OperationObject, operationObjects } from "../model/operation-objects.ts";
import type { Shop, ShopData } from "../model/shop.ts";
import { MACHINE_CHOICE, type MachineChoice, SHOP_OPTIONS, type ShopOptions } from "../options.ts";
import { byOperations } from "./by-operations.ts";
import { checkedVisit, type ShopDetails, shopFrom, type ShortForm, type Visit } from "./short-forms.ts";

/** A flexible job shop as plain data. */
export interface FlexibleJobShop extends ShopDetails {
  /** Each job's operations in their order, and for each of them the machines that can do it, with their times. */
  routes: readonly (readonly (readonly Visit[])[])[];
}

/** The options of a flexible job shop's problem. */
export interface FlexibleJobShopOptions extends ShopOptions {
  /** How an operation gets its machine. Default `"searched"`. */
  machineChoice?: MachineChoice;
}

const ROUTES: ShortForm<"routes", FlexibleJobShop["routes"][number]> = {
  owner: "flexibleJobShop",
  member: "routes",
  flexible: true,
  checked: (rows, subject) =>
    rows.map((route, job) =>
      Array.from(route, (visits, step) => {
        const place = `${subject}[${job}][${step}]`;
        if (Array.isArray(visits)) return Array.from(visits, (one, at) => checkedVisit(one, () => `${place}[${at}]`));
        throw new InputError(`${place} must be a list like [{ machine: 0, time: 5 }], not ${show(visits)}.`);
      })
    ),
  routes: (rows) => rows,
};

/**
 * The flexible job shop problem: each job has its own route, each operation has a choice of machines, and by default the
 * makespan is minimised. An order lists the operations, as in `jobShop`, and a solution's `choices` give each
 * operation's machine, as an index among its eligible ones.
 *
 * ```ts
 * import { flexibleJobShop, solve } from "@permart/kit";
 *
 * const problem = flexibleJobShop({
 *   routes: [
 *     [[{ machine: 0, time: 3 }, { machine: 1, time: 5 }], [{ machine: 1, time: 2 }]],
 *     [[{ machine: 0, time: 2 }, { machine: 1, time: 4 }]],
 *   ],
 * });
 * await solve(problem); // a makespan of 5
 * ```
 */
export function flexibleJobShop(data: FlexibleJobShop | ShopData, options?: FlexibleJobShopOptions): ShopProblem {
  const { machineChoice, ...common } = parseOptions("flexibleJobShop", { ...SHOP_OPTIONS, ...MACHINE_CHOICE }, options);
  return announced("flexibleJobShop", common, (options) => rebuild({ data: { given: data, machineChoice }, options }));
}

/** Workers call this too. */
export function rebuild({ data: { given, machineChoice }, options }: {
  data: { given: FlexibleJobShop | ShopData; machineChoice?: MachineChoice };
  options: ShopOptions;
}): ShopProblem {
  const { data, ...checked } = shopFrom(given, ROUTES), { shop } = checked;
  if (shop.anyRoute) throw new InputError("flexibleJobShop needs fixed routes, and this shop has anyRoute.");
  const objects = operationObjects(shop);
  const labels = shop.jobs.map(({ name }, job) => name === String(job + 1) ? `J${name}` : name);
  const byOrder = byOperations(shop, objects);
  return buildProblem(checked, {
    ...byOrder,
    ...machineChoice === "earliest-end"
      ? { title: "flexible job shop with the earliest-end rule", beyondOrders: true }
      : withChoices(shop, { objects, dispatch: byOrder.dispatch }),
    name: "flexible job shop",
    counts: { jobs: shop.jobs.length, machines: shop.machines.length, operations: objects.length },
    names: objects.map(({ job, step }) => `${labels[job]}.${step + 1}`),
    source: { module: import.meta.url, data: { given: data, machineChoice } },
  }, options);
}

/** A solution also chooses each operation's machine, wherever the operation stands in the order. */
function withChoices(
  { jobs }: Shop,
  { objects, dispatch }: {
    objects: readonly OperationObject[];
    dispatch: (jobs: Order, timetable: FlatTimetable) => Order;
  },
): Pick<Kind, "choices" | "decode" | "choicesIn" | "dispatch"> {
  const eligible = objects.map(({ job, step }) => jobs[job].operations[step].choices.map(({ machine }) => machine));
  const jobOf = Int32Array.from(objects, ({ job }) => job);

  function choicesIn({ placements: { operation, machine }, count }: FlatTimetable): number[] {
    const choices = eligible.map(() => 0);
    for (let at = 0; at < count; at++) choices[operation[at]] = eligible[operation[at]].indexOf(machine[at]);
    return choices;
  }

  return {
    choices: eligible.map(({ length }) => length),
    decode(order, timetable, { choices }): void {
      for (const object of order) {
        const job = jobOf[object], operation = timetable.placements.nextOperation[job];
        timetable.add(job, eligible[operation][choices[operation]]);
      }
    },
    choicesIn,
    dispatch: (jobs, timetable) => ({ order: dispatch(jobs, timetable), choices: choicesIn(timetable), numbers: [] }),
  };
}
