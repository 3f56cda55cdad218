// The no-wait flow shop's makespan is the length of a tour through the jobs and a dummy, which is the last city.
import type { Order } from "../../../core/order.ts";
import { auto } from "../../../problems/travelling-salesman/auto.ts";
import type { Distances } from "../../../problems/travelling-salesman/distances.ts";
import { Neighbours } from "../../../problems/travelling-salesman/neighbours.ts";
import { FEW_OBJECTS, generalAuto } from "../../../search/algorithms/auto.ts";
import type { Scored, Search, Steps } from "../../../search/interfaces.ts";
import type { TimeScale } from "../../model/time-scale.ts";

/** The jobs of a tour, from the one after the dummy. */
function orderOfTour(tour: Order): Order {
  const dummy = tour.indexOf(tour.length - 1);
  return tour.slice(dummy + 1).concat(tour.slice(0, dummy));
}

/** Runs the travelling salesman's search, and shows its tours to the driver as orders. The distances are in ticks. */
export function* searchAsTour(search: Search, distances: Distances, timeScale: TimeScale): Steps {
  if (search.problem.size <= FEW_OBJECTS) return yield* generalAuto(search);
  const lengthOf = (tour: Order): number => distances.around(tour);
  const asTour = ({ order }: Scored): Scored => {
    const tour = [...order, order.length];
    return { order: tour, cost: lengthOf(tour) };
  };
  const asOrder = ({ order, cost }: Scored): Scored => ({ order: orderOfTour(order), cost: timeScale.time(cost) });
  const steps = auto({
    ...search,
    problem: { size: distances.size, cost: lengthOf },
    starts: search.starts.map(asTour),
    evaluate: (tours) => search.evaluate((tours as Order[]).map(orderOfTour)).map(asTour),
    offer: (found) => search.offer(asOrder(found)),
    prove: (bound) => search.prove(timeScale.time(timeScale.safeBound(bound))),
  }, { distances, neighbours: new Neighbours(distances) });
  try {
    for (let step = steps.next([]); !step.done;) {
      const tours = step.value, shown = tours.map(asOrder);
      const reviewed = yield shown;
      step = steps.next(reviewed.map((one, index) => one === shown[index] ? tours[index] : asTour(one)));
    }
  } finally {
    steps.return();
  }
}
