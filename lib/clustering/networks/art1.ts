import { and, type Bits, type Network, norm } from "./network.ts";
import { searchWithOneReset, type Winner } from "./one-reset.ts";
import type { LearningRules } from "./settings.ts";

/** The constant L of the bottom-up weights. The paper gives no value, and 2 is the usual one. */
const L = 2;

/**
 * ART-1, the adaptive resonance theory network for binary vectors, in the steps of the paper's section 2.1. This plain
 * form is the reference: the kit runs `fast/fast-network.ts`, and tests hold that to the same labels and prototypes.
 */
export class Art1 implements Network<Bits> {
  /** Each cluster's prototype t, which is its neuron's top-down weights. The bottom-up weights follow from it. */
  readonly prototypes: Bits[] = [];

  /** Step 1: the vigilance is set, and no neuron is in use yet. */
  constructor(protected readonly rules: LearningRules) {}

  get clusters(): number {
    return this.prototypes.length;
  }

  /** The neuron that takes the input, if any does. */
  #search(input: Bits): Winner | undefined {
    const matches = this.prototypes.map((prototype) => ({
      overlap: norm(and(input, prototype)),
      norm: norm(prototype),
    }));
    if (this.rules.reset === "once") {
      return searchWithOneReset({ norm: norm(input), length: input.length }, matches, this.rules);
    }
    // Step 2: a neuron's net output ψ is the input times its bottom-up weights, which are L / (L − 1 + |t|) wherever its
    // prototype t has a one. The highest output wins, and of equal ones the oldest.
    const outputs = matches.map(({ overlap, norm }) => L * overlap / (L - 1 + norm));
    const winners = [...outputs.keys()].sort((a, b) => outputs[b] - outputs[a]);
    for (const winner of winners) {
      // Step 3, the vigilance test (equation 2): the prototype must contain more than the share `vigilance`, the
      // paper's ρ, of the input's ones. The paper divides ψ here; we divide the overlap, as textbook ART-1 does.
      if (matches[winner].overlap / norm(input) > this.rules.vigilance) return { neuron: winner, passed: true };
      // Step 4, the reset: a winner that fails is set aside, and the next best is tried.
    }
    // Step 5: an input that passes no test gets a new neuron. (The option `neurons` can limit their number.)
    if (this.clusters !== this.rules.neurons) return { neuron: this.clusters, passed: false };
  }

  learn(input: Bits): number {
    const choice = this.#search(input);
    // All neurons are in use and none passed: the input gets the last label, and nothing is learnt.
    if (!choice) return this.clusters - 1;
    const { neuron, passed } = choice;
    // A neuron that passed the test learns. Any other, such as a new one, takes the input as its prototype.
    this.prototypes[neuron] = passed ? this.updated(this.prototypes[neuron], input) : input;
    return neuron;
  }

  /** Step 6, the learning rule: the prototype keeps only the ones that it shares with the input (equations 3 and 4). */
  protected updated(prototype: Bits, input: Bits): Bits {
    return and(input, prototype);
  }

  /** Step 7: the inputs are presented one after another, each once. */
  learnAll(inputs: readonly Bits[]): number[] {
    return inputs.map((input) => this.learn(input));
  }

  predict(input: Bits): number | undefined {
    const choice = this.#search(input);
    return choice?.passed ? choice.neuron : undefined;
  }
}
