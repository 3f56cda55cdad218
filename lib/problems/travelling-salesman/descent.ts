import type { Order } from "../../core/order.ts";
import type { Scored, Search, Steps } from "../../search/interfaces.ts";
import { Chain } from "./chain.ts";
import type { Geography } from "./neighbours.ts";
import { Tour } from "./tour.ts";

const CITIES_BETWEEN_PAUSES = 32;

/** Shortens a tour by Lin-Kernighan chains, revisiting only cities whose edges have changed (Bentley 1992). */
export class Descent {
  /** The tour's length by `geography.distances`. */
  length: number;
  readonly #search: Search;
  readonly #geography: Geography;
  readonly #tour: Tour;
  readonly #chain: Chain;
  readonly #waiting: Set<number>;
  #keptLength: number;

  constructor(search: Search, geography: Geography, start: Order) {
    this.#search = search;
    this.#geography = geography;
    this.#tour = new Tour(start);
    this.#chain = new Chain(this.#tour, geography, search);
    this.#waiting = new Set(start);
    this.length = this.#keptLength = geography.distances.around(start);
  }

  /** Shortens the tour until no chain from a waiting city does. */
  *run(): Steps {
    const chain = this.#chain, { symmetric } = this.#geography.distances;
    let looks = 0;
    for (const city of this.#waiting) {
      this.#waiting.delete(city);
      const gain = chain.improve(city, 1) || (symmetric ? chain.improve(city, -1) : 0);
      this.length -= gain;
      if (gain > 0) { for (const end of chain.ends) this.#waiting.add(end); }
      if (looks++ % CITIES_BETWEEN_PAUSES === 0) yield [];
    }
  }

  /** The double bridge that visits three pieces of these lengths, which follow `city`, in the opposite order. */
  kick(city: number, lengths: readonly number[]): void {
    const tour = this.#tour, { distances } = this.#geography;
    this.#search.spend(1);
    const cuts = [city];
    for (const length of lengths) cuts.push(tour.step(cuts.at(-1)!, length));
    const lengthAtCuts = (): number => cuts.reduce((sum, cut) => sum + distances.between(cut, tour.step(cut, 1)), 0);
    for (const cut of cuts) this.#waiting.add(cut).add(tour.step(cut, 1));
    this.length -= lengthAtCuts();
    tour.bridge(cuts);
    this.length += lengthAtCuts();
  }

  /** Makes the changes so far final. */
  keep(): void {
    this.#tour.keep();
    this.#keptLength = this.length;
  }

  /** Goes back to the last `keep`. */
  undo(): void {
    this.#tour.undo();
    this.length = this.#keptLength;
  }

  /** Offers the current tour to the search, and returns it. It is measured afresh, so rounding errors do not add up. */
  offer(): Scored {
    const order = this.#tour.order();
    const found = { order, cost: this.#search.problem.cost(order) };
    this.length = this.#geography.distances.around(order);
    this.#search.offer(found);
    return found;
  }
}
