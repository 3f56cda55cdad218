import { otherPosition } from "../../core/moves.ts";
import type { Order } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Parts, Solution } from "../../core/solution.ts";
import type { Scored, Search, Walk } from "../interfaces.ts";
import { decisionCount, nudged, openChoices, stepped } from "../variation.ts";
import { attributeOf, drawMove, KindHistory, KINDS, orderAfter, SAMPLE_PER_OBJECT } from "./plain-walk.ts";

/** A move. Its solution is made only when it is costed, since tabu search draws many at once. */
interface Change {
  /** What tabu search bans. Orders have the numbers from 0, and the other parts those below. */
  attribute: number;
  /** The parts that are new. */
  make(): Partial<Solution>;
  /**
   * It refines the numbers, and is forbidden if it raises the cost. A short enough step raises it by next to nothing, so
   * such steps would be all that annealing accepts, and all that tabu search chooses.
   */
  refines?: boolean;
}

type Kind = (current: Solution & Parts, random: Random) => Change;

/** The walk of a problem that has choices or numbers. As in `PlainWalk`, kinds of move that succeed are drawn more often. */
export class MixedWalk implements Walk {
  current: Scored;
  readonly #search: Search;
  readonly #kinds: Kind[];
  readonly #history: KindHistory;
  readonly #sample: number;
  /** The numbers of the latest solutions, oldest first. */
  readonly #trail: (readonly number[])[];
  /** The moves that have been drawn since one was made. */
  #drawn: { kind: number; change: Change; cost?: number }[] = [];

  constructor(search: Search, start: Scored) {
    const { problem } = search;
    this.#search = search;
    this.current = start;
    this.#trail = [start.numbers!];
    this.#kinds = [
      ...problem.size > 1 ? Array.from({ length: KINDS }, (_, kind) => orderKind(kind)) : [],
      ...choiceKinds(problem.choices ?? [], openChoices(problem)),
      ...problem.numbers ? numberKinds(this.#trail, problem.choices?.length ?? 0) : [],
    ];
    this.#history = new KindHistory(this.#kinds.length);
    this.#sample = SAMPLE_PER_OBJECT * decisionCount(problem);
  }

  get cost(): number {
    return this.current.cost;
  }

  order(): Order {
    return this.current.order.slice();
  }

  randomMove(random: Random): number {
    if (this.#kinds.length === 0) return -1;
    if (this.#drawn.length >= this.#sample) this.#drawn = [];
    const kind = this.#history.draw(random);
    return this.#drawn.push({ kind, change: this.#kinds[kind](this.current as Scored & Parts, random) }) - 1;
  }

  moves(random: Random): number[] {
    this.#drawn = [];
    return Array.from({ length: this.#sample }, () => this.randomMove(random));
  }

  costAfter(move: number): number {
    const drawn = this.#drawn[move];
    const [found] = this.#search.evaluate([this.#solutionAfter(move)]);
    drawn.cost = found.cost;
    return drawn.change.refines && found.cost >= this.cost ? Infinity : found.cost;
  }

  attribute(move: number): number {
    return this.#drawn[move].change.attribute;
  }

  apply(move: number): void {
    const drawn = this.#drawn[move];
    if (drawn.cost === undefined) this.costAfter(move);
    if (drawn.cost! < this.cost) this.#history.succeeded(drawn.kind);
    const { numbers } = this.current = { ...this.#solutionAfter(move), cost: drawn.cost! };
    if (numbers !== this.#trail.at(-1) && this.#trail.push(numbers!) > trailLength(numbers!)) this.#trail.shift();
    this.#drawn = [];
  }

  #solutionAfter(move: number): Solution {
    const { order, choices, numbers } = this.current;
    return { order, choices, numbers, ...this.#drawn[move].change.make() };
  }
}

function trailLength(numbers: readonly number[]): number {
  return Math.min(100, 10 + 4 * numbers.length);
}

function orderKind(kind: number): Kind {
  return ({ order }, random) => {
    const move = drawMove(kind, order.length, random);
    return { attribute: attributeOf(order, move), make: () => ({ order: orderAfter(order, move) }) };
  };
}

/** Another option for one choice, or for two. Two choices may also exchange their options, which keeps a balance. */
function choiceKinds(options: readonly number[], open: readonly number[]): Kind[] {
  const one: Kind = ({ choices }, random) => {
    const index = open[random.below(open.length)];
    const option = otherPosition(random, options[index], choices[index]);
    return { attribute: -1 - index, make: () => ({ choices: choices.with(index, option) }) };
  };
  const two = (exchange: boolean): Kind => ({ choices }, random) => {
    const first = random.below(open.length);
    const [a, b] = [open[first], open[otherPosition(random, open.length, first)]];
    const fits = exchange && choices[a] !== choices[b] && choices[a] < options[b] && choices[b] < options[a];
    const [forA, forB] = fits
      ? [choices[b], choices[a]]
      : [a, b].map((index) => otherPosition(random, options[index], choices[index]));
    return { attribute: -1 - a, make: () => ({ choices: choices.with(a, forA).with(b, forB) }) };
  };
  return open.length > 1 ? [one, one, two(false), two(true)] : open.map(() => one);
}

/** A new value for one number; a nudge; and a step along the way that the walk has come, which follows a valley. */
function numberKinds(trail: readonly (readonly number[])[], choiceCount: number): Kind[] {
  const refinement = (numbers: readonly number[]): Change => (
    { attribute: -1 - choiceCount - numbers.length, make: () => ({ numbers }), refines: true }
  );
  const redraw: Kind = ({ numbers }, random) => {
    const [index, value] = [random.below(numbers.length), random.next()];
    return { attribute: -1 - choiceCount - index, make: () => ({ numbers: numbers.with(index, value) }) };
  };
  const nudge: Kind = ({ numbers }, random) => refinement(nudged(numbers, random));
  const follow: Kind = (current, random) => {
    if (trail.length < 2) return nudge(current, random);
    const first = random.below(trail.length);
    const [from, to] = [trail[first], trail[otherPosition(random, trail.length, first)]];
    const share = Math.exp(1 - 4 * random.next());
    return refinement(stepped(current.numbers, (index) => share * (to[index] - from[index])));
  };
  return [redraw, nudge, nudge, follow];
}
