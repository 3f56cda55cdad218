import { identity, type Order } from "../../core/order.ts";
import type { Steps } from "../../search/interfaces.ts";
import type { Geography } from "./neighbours.ts";

/** The tour that always goes to the `preferred` successor, or else the nearest neighbour or city that is left. */
export function* nearestNeighbourTour(
  { distances, neighbours }: Geography,
  first: number,
  preferred?: Int32Array,
): Steps<Order> {
  const left = identity(distances.size);
  /** Each city's index in `left`, or −1 once it is visited. */
  const indices = identity(distances.size);
  const order: number[] = [];
  let city = first;
  while (true) {
    order.push(city);
    const last = left.pop()!;
    if (left.length === 0) return order;
    if (last !== city) left[indices[last] = indices[city]] = last;
    indices[city] = -1;
    if (preferred && indices[preferred[city]] >= 0) city = preferred[city];
    else city = neighbours.of(city).find((other) => indices[other.city] >= 0)?.city ?? nearestLeft(city);
    yield [];
  }

  function nearestLeft(from: number): number {
    let nearest = left[0], least = Infinity;
    for (const other of left) {
      const distance = distances.between(from, other);
      if (distance < least) nearest = other, least = distance;
    }
    return nearest;
  }
}
