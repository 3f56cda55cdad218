import type { Order } from "../../core/order.ts";
import type { Solution } from "../../core/solution.ts";
import { annealing } from "../../search/algorithms/annealing.ts";
import { generalAuto, hasFewSolutions } from "../../search/algorithms/auto.ts";
import type { Search, Steps } from "../../search/interfaces.ts";
import { withRestarts } from "../../search/local/restarts.ts";
import { priorityOrders } from "../model/priorities.ts";
import type { ShopModel } from "../model/shop-model.ts";

/** A run dispatches by this many priorities, but for no more than this share of its budget. */
const SAMPLE = { size: 30, share: 0.05 };
const FIRST_RUN_PER_SQUARED_OPERATION = 10;

/** The search for an order of operations. A random one leaves long gaps, so each run anneals, coolly, a dispatched schedule. */
export function annealFromDispatching(
  search: Search,
  { shop, objective }: ShopModel,
  dispatch: (jobs: Order) => Order | Solution,
): Steps {
  const { problem, random } = search, { size } = problem;
  if (hasFewSolutions(problem)) return generalAuto(search);
  const anneal = annealing.make({ acceptance: Math.min(0.3, 1 / size), cooling: 0.1 });
  const priorities = priorityOrders(shop, objective);
  return withRestarts(search, function* (part): Steps {
    const starts = [...part.starts];
    for (let tried = 0; tried < SAMPLE.size && part.progress() < SAMPLE.share; tried++) {
      starts.push(...part.evaluate([dispatch(priorities.shift() ?? random.permutation(shop.jobs.length))]));
      yield [];
    }
    yield* anneal({ ...part, starts }) as Steps;
  }, FIRST_RUN_PER_SQUARED_OPERATION * size * size);
}
