// Expectation-maximisation for a mixture of any family.
import type { Family, Fitted } from "./family.ts";
import type { Observation } from "./observations.ts";

/** One distribution of a mixture. */
export interface Component extends Fitted<unknown> {
  /** Its share of the rows. */
  share: number;
  /** By observation: how many of its rows the component was fitted to. */
  weights: Float64Array;
  /** Whether its last update gained next to nothing. */
  converged: boolean;
}

/** A mixture that has been fitted to some observations. */
export interface Mixture {
  family: Family;
  components: Component[];
  /** By component and observation: how many of its rows the component accounts for. */
  responsibilities: Float64Array[];
  logLikelihood: number;
  /** The log-likelihood less the family's penalty. Higher is better. */
  score: number;
}

/** A smaller probability counts as 0, so that an update reads only the rows near its component. */
const LOG_NEGLIGIBLE = Math.log(1e-6);
/** A component is not updated while its rows, and its log-likelihood, change by less than this. */
const UNCHANGED = 1e-3;
/** Ties before the last place take this much longer. */
const WORK_PER_TIED_OBJECT = 8;

/** Fits mixtures of one family to the observations, and counts the work. */
export class Fitter {
  readonly family: Family;
  readonly observations: readonly Observation[];
  readonly rows: number;
  /** Roughly the work of reading all observations once. */
  readonly positions: number;
  readonly #counts: Float64Array;
  readonly #onWork: (work: number) => void;

  /** `onWork` gets roughly the number of positions that each step has read. */
  constructor(family: Family, observations: readonly Observation[], onWork: (work: number) => void) {
    this.family = family;
    this.observations = observations;
    this.#counts = Float64Array.from(observations, ({ count }) => count);
    this.rows = this.#counts.reduce((sum, count) => sum + count);
    this.positions = observations.reduce((sum, { order: { length }, shape: { tieStart, ties } }) => {
      const tied = ties.reduce((own, size) => own + size, 0) - (length - tieStart[length - 1]);
      return sum + length + WORK_PER_TIED_OBJECT * Math.max(0, tied);
    }, 0);
    this.#onWork = onWork;
  }

  /** The mixture with a new component for each list of weights, beside any that it keeps. */
  start(weights: readonly Float64Array[], kept: readonly Component[] = []): Mixture {
    return this.#expect([...kept, ...weights.map((own) => this.#maximise(own))]);
  }

  /** Takes steps until one gains less than `tolerance`. */
  improve(mixture: Mixture, { steps, tolerance }: { steps: number; tolerance: number }): Mixture {
    for (; steps > 0; steps--) {
      const { components, responsibilities, logLikelihood } = mixture;
      const next = this.#expect(components.map((component, at) => this.#maximise(responsibilities[at], component)));
      if (next.logLikelihood >= logLikelihood) mixture = next;
      if (!(next.logLikelihood - logLikelihood >= tolerance)) break;
    }
    return mixture;
  }

  /** The mixture without the component whose loss lowers the log-likelihood least. */
  withoutWeakest({ components, responsibilities }: Mixture): Mixture {
    const counts = this.#counts;
    const losses = components.map(({ share, logProbabilities }, index) => {
      let loss = this.rows * Math.log1p(-Math.min(share, 1 - 1e-9));
      const own = responsibilities[index];
      for (let row = 0; row < counts.length; row++) {
        if (own[row] === 0) continue;
        if (own[row] < counts[row]) loss -= counts[row] * Math.log1p(-own[row] / counts[row]);
        else loss += counts[row] * (Math.log(share) + logProbabilities[row] - bestOther(index, row));
      }
      return loss;
    });
    function bestOther(index: number, row: number): number {
      let [best, highest] = [0, -Infinity];
      for (let other = 0; other < components.length; other++) {
        const value = components[other].logProbabilities[row];
        if (other !== index && value > highest) [best, highest] = [other, value];
      }
      return Math.log(components[best].share) + highest;
    }
    return this.#expect(components.toSpliced(losses.indexOf(Math.min(...losses)), 1));
  }

  #maximise(weights: Float64Array, previous?: Component): Component {
    let [rows, change, gain] = [0, 0, 0];
    for (let row = 0; row < weights.length; row++) rows += weights[row];
    const share = Math.max(rows, 1e-9) / this.rows;
    if (previous?.converged) {
      for (let row = 0; row < weights.length; row++) change += Math.abs(weights[row] - previous.weights[row]);
      if (change < UNCHANGED) return { ...previous, share };
    }
    const fitted = this.family.update(this.observations, weights, previous);
    this.#onWork(this.positions);
    for (let row = 0; previous && row < weights.length; row++) {
      gain += weights[row] * (fitted.logProbabilities[row] - previous.logProbabilities[row]);
    }
    // An update is a heuristic, and now and then loses.
    if (gain < 0) return { ...previous!, share, weights, converged: true };
    return { ...fitted, share, weights, converged: previous !== undefined && gain < UNCHANGED };
  }

  #expect(given: readonly Component[]): Mixture {
    const counts = this.#counts;
    const total = given.reduce((sum, { share }) => sum + share, 0);
    const components = given.map((component) => ({ ...component, share: component.share / total }));
    const [highest, sums] = [new Float64Array(counts.length).fill(-Infinity), new Float64Array(counts.length)];
    for (const { share, logProbabilities } of components) {
      const logShare = Math.log(share);
      for (let row = 0; row < counts.length; row++) {
        highest[row] = Math.max(highest[row], logShare + logProbabilities[row]);
      }
    }
    const responsibilities = components.map(({ share, logProbabilities }) => {
      const [logShare, own] = [Math.log(share), new Float64Array(counts.length)];
      for (let row = 0; row < counts.length; row++) {
        const relative = logShare + logProbabilities[row] - highest[row];
        if (relative > LOG_NEGLIGIBLE) sums[row] += own[row] = Math.exp(relative);
      }
      return own;
    });
    let logLikelihood = 0;
    for (let row = 0; row < counts.length; row++) {
      logLikelihood += counts[row] * (highest[row] + Math.log(sums[row]));
      sums[row] = counts[row] / sums[row];
    }
    for (const own of responsibilities) for (let row = 0; row < counts.length; row++) own[row] *= sums[row];
    this.#onWork(4 * counts.length * components.length);
    const { family, rows, observations: [{ order }] } = this;
    const penalty = family.penalty({ components: components.length, objects: order.length, rows });
    return { family, components, responsibilities, logLikelihood, score: logLikelihood - penalty };
  }
}
