// The search for the best mixture of each size.
import type { Random } from "../../core/random.ts";
import type { Family } from "./family.ts";
import { Fitter, type Mixture } from "./fit.ts";
import type { Observation } from "./observations.ts";
import type { Proposer } from "./propose.ts";
import { split } from "./split.ts";

/** How to search. */
export interface SelectOptions {
  /** The families to try. The first starts from the proposals, and each later one also from the best before it. */
  families: readonly Family[];
  propose: Proposer;
  /** A number of components that is fitted with care, whatever its score. */
  size?: number;
  /** Whether to fit only that size, from one start. */
  quick: boolean;
  random: Random;
  /** Called with the share that is done. */
  step: (share: number) => void;
}

const PROPOSALS = 60;
/** The sizes above the best that are fitted too, to show that the score falls there. */
const BEYOND_BEST = 2;
const MIN_LARGEST = 6;
/** Mixtures of up to this many components are cheap enough for extra care. */
const MAX_POLISHED = 8;
const AT_FIRST = { steps: 4, tolerance: 1 };
const BRIEFLY = { steps: 3, tolerance: 1 };
const ONCE = { steps: 1, tolerance: 1 };
const STEPS = { min: 15, max: 1000 };
/** While dropping components raises the score, the others are fitted again only when this share of them is left. */
const REFIT_AT = 0.8;
/** The work, in positions read, that any one fit may take. Small data get more steps from it. */
const WORK_PER_FIT = 1.5e6;
/** Data of few positions get further starts, in each family whose score is within `margin` of the best. */
const RESTARTS = { max: 40, positions: 12_500, margin: 10 };
/** A family whose first fits are this far behind, in all and for each row, cannot catch up and is not refined. */
const HOPELESS = { total: 100, perRow: 0.05 };

/** For each family, the best mixture that was found of each size, from one component up. */
export function selectMixtures(observations: readonly Observation[], options: SelectOptions): Mixture[][] {
  const { families, propose, size = 1, quick, random, step } = options;
  const expectedWork = 10 * WORK_PER_FIT + 500 * observations.length * observations[0].order.length;
  let work = 0;
  const onWork = (more: number): void => step(-Math.expm1(-(work += more) / expectedWork));
  const searches: SizeSearch[] = [];
  const leader = (): SizeSearch => searches.reduce((a, b) => b.best.score > a.best.score ? b : a);
  const rows = observations.reduce((sum, { count }) => sum + count, 0);
  const hopeless = (): number =>
    searches.length ? leader().best.score - HOPELESS.total - HOPELESS.perRow * rows : -Infinity;
  for (const family of families) {
    const proposals = searches.length > 0
      ? leader().found.at(-1)!.responsibilities
      : propose(observations, Math.max(quick ? 0 : PROPOSALS, 3 * size), random);
    const search = new SizeSearch(new Fitter(family, observations, onWork), options);
    search.sketch(proposals, hopeless());
    searches.push(search);
  }
  if (quick) return searches.map(({ found }) => [found[size - 1]]);
  for (const search of searches.filter(({ best }) => best.score >= hopeless())) search.refine();
  for (const search of searches.filter(({ best }) => best.score >= leader().best.score - RESTARTS.margin)) {
    for (let start = 1; start <= Math.min(RESTARTS.max, RESTARTS.positions / search.fitter.positions); start++) {
      search.restart(random.sample(propose(observations, PROPOSALS, random), search.found.length + 1));
    }
    if (search.fitter.positions <= RESTARTS.positions / 5) search.polish();
  }
  return searches.map(({ found }) => found);
}

/** The best mixtures of one family so far. */
class SizeSearch {
  readonly fitter: Fitter;
  /** By size, from one component up to a few more than the best has. */
  readonly found: Mixture[] = [];
  readonly #size: number;
  readonly #quick: boolean;
  readonly #random: Random;

  constructor(fitter: Fitter, { size = 1, quick, random }: SelectOptions) {
    this.fitter = fitter;
    [this.#size, this.#quick, this.#random] = [size, quick, random];
  }

  get best(): Mixture {
    return bestMixture(this.found);
  }

  /** Fits the proposals in a few steps, and drops one after another. It spends little on a family below `hopeless`. */
  sketch(proposals: readonly Float64Array[], hopeless: number): void {
    const { fitter, found } = this;
    let mixture = this.#keep(fitter.improve(fitter.start(proposals), AT_FIRST));
    for (let fitted = proposals.length, count = fitted - 1; count > 0; count--) {
      const { score } = mixture;
      mixture = fitter.withoutWeakest(mixture);
      const needsCare = mixture.score < score && (count <= MAX_POLISHED || this.best.score >= hopeless);
      if (needsCare || count <= REFIT_AT * fitted) {
        [mixture, fitted] = [fitter.improve(mixture, needsCare ? BRIEFLY : ONCE), count];
      }
      this.#keep(mixture);
    }
    while (found.length < Math.max(this.#size, this.#quick ? 1 : Math.min(MIN_LARGEST, fitter.observations.length))) {
      this.#keep(fitter.improve(split(fitter, found.at(-1)!, this.#random), AT_FIRST));
    }
    if (this.#size > 1) this.#fit(found[this.#size - 1]);
  }

  /** Fits the sizes near the best with care. Splitting finds groups that were proposed as one, for as long as it gains. */
  refine(): void {
    const { fitter, found } = this;
    for (let count = Math.max(1, this.best.components.length - 1); count <= this.#largest(); count++) {
      const isNear = count <= this.best.components.length + 1;
      if (found[count - 1] && isNear) this.#fit(found[count - 1]);
      if (count > 1 && (!found[count - 1] || isNear)) this.#fit(split(fitter, found[count - 2], this.#random));
    }
  }

  /** Fits other proposals with care, at each size. */
  restart(proposals: readonly Float64Array[]): void {
    let mixture = this.#fit(this.fitter.start(proposals));
    while (mixture.components.length > 1) mixture = this.#fit(this.fitter.withoutWeakest(mixture));
  }

  /** Starts each size from the best of the next larger, and lets all converge, which overlapping components do slowly. */
  polish(): void {
    for (let count = Math.min(this.found.length, MAX_POLISHED); count > 2; count--) {
      const { components } = this.found[count - 1] ?? this.found.at(-1);
      components.forEach((_, dropped) => this.#fit(this.fitter.start([], components.toSpliced(dropped, 1))));
    }
    for (const mixture of this.found.slice()) {
      const steps = 3 * WORK_PER_FIT / (this.fitter.positions * mixture.components.length);
      this.#keep(this.fitter.improve(mixture, { steps: Math.min(3 * STEPS.max, steps), tolerance: 1e-4 }));
    }
  }

  #fit(mixture: Mixture): Mixture {
    const affordable = this.#quick ? 0 : WORK_PER_FIT / (this.fitter.positions * mixture.components.length);
    const steps = Math.min(STEPS.max, Math.max(STEPS.min, affordable));
    const tolerance = Math.max(3 / steps, affordable < STEPS.min ? this.fitter.rows / 5000 : 0);
    return this.#keep(this.fitter.improve(mixture, { steps, tolerance }));
  }

  #keep(mixture: Mixture): Mixture {
    const { found } = this, index = mixture.components.length - 1;
    if (!(found[index]?.score >= mixture.score)) found[index] = mixture;
    // Larger mixtures would take most of the memory.
    found.length = Math.min(found.length, this.#largest());
    return mixture;
  }

  #largest(): number {
    const wanted = Math.max(this.#size, MIN_LARGEST, this.best.components.length + BEYOND_BEST);
    return Math.min(this.fitter.observations.length, wanted);
  }
}

/** The first of the mixtures with the highest score. */
export function bestMixture(mixtures: readonly Mixture[]): Mixture {
  return mixtures.reduce((best, mixture) => mixture.score > best.score ? mixture : best);
}
