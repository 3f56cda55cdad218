import { inverted, otherPosition, shifted, swapped } from "../../../core/moves.ts";
import type { Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";

/** Makes a slightly changed order. */
export type Mutation = (order: Order, random: Random) => Order;

/** The built-in mutations. */
export type MutationName = "swap-or-shift" | "swap" | "shift" | "inversion";

const swap = atRandomPositions(swapped);
const shift = atRandomPositions(shifted);

/** The built-in mutations by name. The paper (section 6.2.3) uses swaps and shifts; here they are equally likely. */
export const MUTATIONS: Readonly<Record<MutationName, Mutation>> = {
  "swap-or-shift": (order, random) => (random.chance(0.5) ? swap : shift)(order, random),
  swap,
  shift,
  inversion: atRandomPositions(inverted),
};

function atRandomPositions(move: typeof swapped): Mutation {
  return (order, random) => {
    if (order.length < 2) return order;
    const first = random.below(order.length);
    return move(order, first, otherPosition(random, order.length, first));
  };
}
