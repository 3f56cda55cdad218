import * as z from "zod";
import { InputError } from "../core/input-error.ts";
import { callback, parseOptions, wholeNumber } from "../core/options.ts";
import { hasParts, PART_OPTIONS } from "../core/solution.ts";
import { announced, buildProblem, type Kind, type ShopProblem } from "./build-problem.ts";
import { rebuild as jobByJob } from "./kinds/flexible-flow-shop.ts";
import { checkedShop } from "./model/check-shop.ts";
import type { Decoder } from "./model/decoder.ts";
import type { Shop, ShopData } from "./model/shop.ts";
import { SHOP_OPTIONS, type ShopOptions } from "./options.ts";

/** How a solution becomes a schedule, and the options of every shop. */
export interface DecoderOptions extends ShopOptions {
  /** Places every operation. Default: the paper's decoder, which takes whole jobs in their order. */
  decode?: Decoder;
  /** The number of objects in an order. Default: the number of jobs. */
  size?: number;
  /** For each further decision that `decode` gets, such as a machine, the number of its options. Default: none. */
  choices?: readonly number[];
  /** How many numbers from 0 to 1 `decode` gets. Default: none. */
  numbers?: number;
  /** The objects' names. Default: the jobs' names if there are as many objects as jobs, and otherwise numbers from 1. */
  names?: readonly string[];
}

const OPTIONS = {
  ...SHOP_OPTIONS,
  ...PART_OPTIONS,
  decode: callback<Decoder>().optional(),
  size: wholeNumber(0).optional(),
  names: z.array(z.string()).optional(),
};

/**
 * The problem of any shop under a decoder of your own. Its objectives, checker and charts follow from the schedule that the
 * decoder builds. A decoder may shorten times, so the problem has no bound, and an optimum is the best of its orders.
 *
 * ```ts
 * import { readShop, shopProblem, solve } from "@permart/kit";
 *
 * const { shop } = await readShop("ta001");
 * const problem = shopProblem(shop, {
 *   decode({ order }, timetable) {
 *     for (const job of order) for (const _ of shop.jobs[job].operations) timetable.place(job); // the paper's decoder
 *   },
 * });
 * await solve(problem, { objective: "flow-time", evaluations: 2000 });
 * ```
 */
export function shopProblem(shop: ShopData, options?: DecoderOptions): ShopProblem {
  const { decode, size, choices, numbers, names, ...common } = parseOptions("shopProblem", OPTIONS, options);
  return announced("shopProblem", common, (options) => {
    if (!decode && (size !== undefined || names)) {
      throw new InputError(
        "shopProblem: the paper's decoder orders the jobs. For other objects, give your own decode.",
      );
    }
    if (!decode && hasParts({ choices, numbers })) {
      throw new InputError("shopProblem: the paper's decoder reads no choices or numbers. Give your own decode.");
    }
    if (!decode) return jobByJob({ data: { shop }, options });
    const checked = checkedShop(shop);
    return buildProblem(checked, ownKind(checked.shop, { decode, size, choices, numbers, names }), options);
  });
}

function ownKind(
  { jobs, machines }: Shop,
  { decode, size = jobs.length, names, choices, numbers }: DecoderOptions,
): Kind {
  const ordersJobs = size === jobs.length;
  return {
    name: "own decoder",
    title: "shop with your own decoder",
    counts: { jobs: jobs.length, machines: machines.length },
    ...{ size, choices, numbers },
    names: names ?? (ordersJobs ? jobs.map(({ name }) => name) : undefined),
    encoder: "matrix",
    decode(order, timetable, { choices, numbers }): void {
      // The decoder may change its solution, and the same one may be decoded again.
      decode!({ order: order.slice(), choices: choices.slice(), numbers: numbers.slice() }, timetable);
      timetable.checkComplete();
    },
    dispatch: ordersJobs && !hasParts({ choices, numbers }) ? (priority) => priority : undefined,
  };
}
