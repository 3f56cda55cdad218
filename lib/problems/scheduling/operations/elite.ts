import { sumDifferences } from "../../../core/distances.ts";
import { identity, type Order } from "../../../core/order.ts";
import type { Random } from "../../../core/random.ts";
import type { Scored } from "../../../search/interfaces.ts";
import { Graph, JOB, MACHINE } from "./graph.ts";
import type { Operations } from "./operations.ts";

/** A schedule, described so that the many orders which decode to it all look alike. */
interface Member {
  solution: Scored;
  /** By place: how many operations its queue has up to there. */
  rank: Int32Array;
  /** By operation: the middle of the span in which it can run without delaying the end, up to scale and shift. */
  moment: Float64Array;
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
    this.#members.unshift({ solution, rank, moment: end.map((ends, operation) => ends - tail[operation]) });
    this.#members.sort((a, b) => a.solution.cost - b.solution.cost);
  }

  remove(solution: Scored): void {
    this.#members.splice(this.solutions.indexOf(solution), 1);
  }

  /** Drops the worse of the two nearest members if they are within `crowded` of each other, or else the worst. */
  thin(crowded: number): void {
    const nearest = this.#pairs().reduce((nearest, pair) => pair.distance < nearest.distance ? pair : nearest);
    this.#members.splice(nearest.distance <= crowded ? nearest.worse : -1, 1);
  }

  /**
   * An order about halfway between two members: each operation runs at a weighted mean of its two moments. So what
   * comes first in both still does, and the rest is split between them.
   */
  blend(random: Random): Order {
    const [one, other] = random.shuffle(this.#members.slice());
    const weight = 0.3 + 0.4 * random.next();
    const moment = one.moment.map((moment, operation) => weight * moment + (1 - weight) * other.moment[operation]);
    return identity(this.#operations.count).sort((a, b) => moment[a] - moment[b]);
  }

  /** Every two members, by the index of the worse, and how far the operations are apart in their queues. */
  #pairs(): { worse: number; distance: number }[] {
    return this.#members.flatMap(({ rank }, worse) =>
      this.#members.slice(0, worse).map((better) => ({ worse, distance: sumDifferences(rank, better.rank) }))
    );
  }
}
