import type { Algorithm } from "@permart/kit";

/**
 * Threshold accepting (Dueck and Scheuer, 1990): a random shift is made unless it raises the cost by more than a threshold.
 * The threshold starts at `start` times the cost, and falls to 0 at the end of the budget.
 */
export default function thresholdAccepting({ start }: { start: number }): Algorithm {
  return function* (search) {
    const { problem: { size }, random } = search;
    let [current] = search.evaluate([random.permutation(size)]);
    while (true) {
      const threshold = start * current.cost * (1 - search.progress());
      for (let move = 0; move < 100; move++) {
        const order = current.order.slice();
        order.splice(random.below(size), 0, ...order.splice(random.below(size), 1));
        const [next] = search.evaluate([order]);
        if (next.cost <= current.cost + threshold) current = next;
      }
      [current] = yield [current];
    }
  };
}
