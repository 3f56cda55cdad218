import { sumDifferences } from "../../../core/distances.ts";
import { identity, type Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Scored } from "../../../search/interfaces.ts";
import { Graph, JOB, MACHINE } from "./graph.ts";
import type { Operations } from "./operations.ts";

/** A schedule, described in a way that is the same for all the orders that decode to it. */
interface Member {
  solution: Scored;
  /** By place (see graph.ts): the operation's position in its queue. */
  rank: Int32Array;
  /** By operation: the middle of the span in which it can run without delaying the end, up to scale and shift. */
  midpoint: Float64Array;
}

/** A few short schedules that differ from each other. */
export class Elite {
  readonly #operations: Operations;
  /** Best first. */
  readonly #members: Member[] = [];

  constructor(operations: Operations) {
    this.#operations = operations;
  }

  get solutions(): Scored[] {
    return this.#members.map(({ solution }) => solution);
  }

  /** The mean distance between two members. */
  spread(): number {
    const distances = this.#pairs().map(({ distance }) => distance);
    return distances.reduce((sum, distance) => sum + distance, 0) / distances.length;
  }

  add(solution: Scored): void {
    const { sequence, before, end, tail } = new Graph(this.#operations, solution.order);
    const rank = new Int32Array(before.length);
    for (const operation of sequence) {
      for (const queue of [JOB, MACHINE]) {
        rank[2 * operation + queue] = rank[2 * before[2 * operation + queue] + queue] + 1;
      }
    }
    // A newcomer goes before its equals, so that the elite can drift across a plateau.
    this.#members.unshift({ solution, rank, midpoint: end.map((ends, operation) => ends - tail[operation]) });
    this.#members.sort((a, b) => a.solution.cost - b.solution.cost);
  }

  remove(solution: Scored): void {
    this.#members.splice(this.solutions.indexOf(solution), 1);
  }

  /** Drops the worse of the two nearest members if they are within `minDistance` of each other, or else the worst. */
  dropOne(minDistance: number): void {
    const nearest = this.#pairs().reduce((nearest, pair) => pair.distance < nearest.distance ? pair : nearest);
    this.#members.splice(nearest.distance <= minDistance ? nearest.worse : -1, 1);
  }

  /**
   * An order between two random members: each operation runs at a weighted mean of its two midpoints. An operation that
   * precedes another in both members still does.
   */
  blend(random: Random): Order {
    const [one, other] = random.shuffle(this.#members.slice());
    const weight = 0.3 + 0.4 * random.next();
    const midpoint = one.midpoint.map((midpoint, operation) =>
      weight * midpoint + (1 - weight) * other.midpoint[operation]
    );
    return identity(this.#operations.count).sort((a, b) => midpoint[a] - midpoint[b]);
  }

  /** All pairs of members, each with the worse one's index and the total difference of their queue positions. */
  #pairs(): { worse: number; distance: number }[] {
    return this.#members.flatMap(({ rank }, worse) =>
      this.#members.slice(0, worse).map((better) => ({ worse, distance: sumDifferences(rank, better.rank) }))
    );
  }
}
